"""Makes the note's static fonts from the packaged variable ones, which would cost a second per note."""

import io
import json
from typing import Any

from fontpkg_source_sans_3 import ROOT
from fontTools import subset
from fontTools.pens.recordingPen import DecomposingRecordingPen
from fontTools.pens.transformPen import TransformPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTFont
from fontTools.varLib.instancer import instantiateVariableFont

from calcs.render import glyphs

# Latin, Greek and Cyrillic, punctuation, arrows, and mathematical and geometric signs.
_RANGES = ((0x20, 0x24F), (0x2B9, 0x2DD), (0x384, 0x3D5), (0x400, 0x45F), (0x490, 0x491), (0x1E9E, 0x1EF9), (0x2000, 0x27FF))
_UPRIGHT, _ITALIC = (ROOT / "files" / f"SourceSans3{style}[wght].ttf" for style in ("", "-Italic"))


def _reduced(path: Any) -> bytes:
    font = TTFont(path, recalcTimestamp=False)
    subsetter = subset.Subsetter(subset.Options(layout_features=["kern"], notdef_outline=True, name_IDs=["*"]))
    subsetter.populate(unicodes=[code for first, last in _RANGES for code in range(first, last + 1)])
    subsetter.subset(font)
    return _saved(font)


def _saved(font: Any) -> bytes:
    font.save(buffer := io.BytesIO())
    return buffer.getvalue()


def _instance(variable: bytes, weight: int, family: str, style: str) -> Any:
    font = instantiateVariableFont(TTFont(io.BytesIO(variable), recalcTimestamp=False), {"wght": weight}, inplace=True)
    del font["STAT"]
    # The font's licence reserves its name for the unchanged font. Its copyright and licence records stay.
    font["name"].names = [record for record in font["name"].names if record.nameID in (0, 13, 14)]
    full = f"{family} {style}"
    for number, name in ((1, family), (2, style), (3, full), (4, full), (6, full.replace(" ", ""))):
        font["name"].setName(name, number, 3, 1, 0x409)
    return font


def _add(font: Any, source: Any, weight: int, table: dict[int, int], x: float, y: float, rise: int, gap: int) -> None:
    """Copies glyphs from a variable font to their private code points, scaled by x and y and raised."""
    outlines, names = source.getGlyphSet(location={"wght": weight}), source.getBestCmap()
    for code, private in table.items():
        recording, pen = DecomposingRecordingPen(outlines), TTGlyphPen(None)
        (outline := outlines[names[code]]).draw(recording)
        recording.replay(TransformPen(pen, (x, 0, 0, y, 0, rise)))
        name, glyph = f"uni{private:04X}", pen.glyph()
        font["glyf"][name] = glyph
        glyph.recalcBounds(font["glyf"])
        font["hmtx"][name] = (round(outline.width * x) + gap, glyph.xMin)
        for cmap in font["cmap"].tables:
            cmap.cmap[private] = name
    font.setGlyphOrder(font["glyf"].glyphOrder)


def build(family: str) -> dict[str, bytes]:
    """The font files by name, and metrics.json with each character's width and glyph number."""
    upright, italic = _reduced(_UPRIGHT), _reduced(_ITALIC)
    sources = [TTFont(io.BytesIO(data)) for data in (upright, italic)]
    files = {"italic.ttf": _saved(_instance(italic, 400, family, "Italic"))}
    for style, weight in (("Bold", 600), ("Regular", 400)):
        font = _instance(upright, weight, family, style)
        _add(font, sources[1], weight, glyphs.ITALIC, 1, 1, 0, 25)
        _add(font, sources[0], weight + 70, glyphs.SUBSCRIPT, 0.72, 0.72, -150, 0)
        _add(font, sources[0], weight - 60, glyphs.TALL, 1.2, 2.1, -300, 0)
        files[f"{style.lower()}.ttf"] = _saved(font)
    metrics = {code: (font["hmtx"][name][0], font.getGlyphID(name)) for code, name in font.getBestCmap().items()}
    return files | {"metrics.json": json.dumps(metrics).encode()}
