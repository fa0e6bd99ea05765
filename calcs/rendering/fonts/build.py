"""Makes the note's static fonts from the packaged variable ones, which would cost a second per note."""

import io
import json
from pathlib import Path
from typing import Any

import uharfbuzz
from fontpkg_source_sans_3 import ROOT
from fontTools.pens.recordingPen import DecomposingRecordingPen
from fontTools.pens.transformPen import TransformPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTFont

from calcs.wording import glyphs

# Latin, Greek and Cyrillic, punctuation, arrows, and mathematical and geometric signs.
_RANGES = (
    (0x20, 0x24F),
    (0x2B9, 0x2DD),
    (0x384, 0x3D5),
    (0x400, 0x45F),
    (0x490, 0x491),
    (0x1E9E, 0x1EF9),
    (0x2000, 0x27FF),
)
_UPRIGHT, _ITALIC = (ROOT / "files" / f"SourceSans3{style}[wght].ttf" for style in ("", "-Italic"))


# Wider than the font's own, which crowds the operators of a formula.
_SPACE = 230


def _instance(path: Path, weight: int) -> Any:
    """One weight, with kerning as its only feature. HarfBuzz does this a hundred times faster than fontTools."""
    face, wanted = uharfbuzz.Face(path.read_bytes()), uharfbuzz.SubsetInput()
    for first, last in _RANGES:
        wanted.unicode_set.add_range(first, last)
    wanted.layout_feature_tag_set.clear()
    wanted.layout_feature_tag_set.add(int.from_bytes(b"kern"))
    wanted.drop_table_tag_set.add(int.from_bytes(b"STAT"))
    wanted.name_id_set.add_range(13, 14)
    wanted.flags = uharfbuzz.SubsetFlags.NOTDEF_OUTLINE
    wanted.pin_axis_location(face, "wght", weight)
    return TTFont(io.BytesIO(uharfbuzz.subset(face, wanted).blob.data), recalcTimestamp=False)


def _add(font: Any, source: Any, table: dict[int, int], transform: tuple[float, ...], gap: int = 0) -> None:
    """Copies glyphs to their private code points, through an affine transform."""
    outlines, names = source.getGlyphSet(), source.getBestCmap()
    for code, private in table.items():
        recording, pen = DecomposingRecordingPen(outlines), TTGlyphPen(None)
        (outline := outlines[names[code]]).draw(recording)
        recording.replay(TransformPen(pen, transform))
        name, glyph = f"uni{private:04X}", pen.glyph()
        font["glyf"][name] = glyph
        glyph.recalcBounds(font["glyf"])
        font["hmtx"][name] = (round(outline.width * transform[0]) + gap, glyph.xMin)
        for cmap in font["cmap"].tables:
            cmap.cmap[private] = name
    font.setGlyphOrder(font["glyf"].glyphOrder)


def _saved(font: Any, family: str, style: str) -> bytes:
    # The font's licence reserves its name for the unchanged font. Its copyright and licence records stay.
    font["name"].names = [record for record in font["name"].names if record.nameID in (0, 13, 14)]
    full = f"{family} {style}"
    for number, name in ((1, family), (2, style), (3, full), (4, full), (6, full.replace(" ", ""))):
        font["name"].setName(name, number, 3, 1, 0x409)
    for space in " \xa0":
        font["hmtx"][font.getBestCmap()[ord(space)]] = (_SPACE, 0)
    font.save(buffer := io.BytesIO())
    return buffer.getvalue()


def build(family: str) -> dict[str, bytes]:
    """The font files by name, and metrics.json with each character's width and glyph number."""
    files = {"italic.ttf": _saved(_instance(_ITALIC, 400), family, "Italic")}
    for style, weight in (("Bold", 600), ("Regular", 400)):
        font = _instance(_UPRIGHT, weight)
        # Slanted, since the true italic a can hardly be told from α.
        _add(font, _instance(_UPRIGHT, weight), glyphs.ITALIC, (1, 0, 0.2, 1, -35, 0), gap=20)
        _add(font, _instance(_UPRIGHT, weight + 70), glyphs.SUBSCRIPT, (0.72, 0, 0, 0.72, 0, -150))
        _add(font, _instance(_UPRIGHT, weight - 60), glyphs.TALL, (1.2, 0, 0, 2.1, 0, -300))
        files[f"{style.lower()}.ttf"] = _saved(font, family, style)
        font.flavor = "woff"
        files[f"{style.lower()}.woff"] = _saved(font, family, style)
    metrics = {code: (font["hmtx"][name][0], font.getGlyphID(name)) for code, name in font.getBestCmap().items()}
    return files | {"metrics.json": json.dumps(metrics).encode()}
