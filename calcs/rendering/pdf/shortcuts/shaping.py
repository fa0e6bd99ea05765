"""A text as glyphs. Pango shapes it once, where WeasyPrint asks again to measure, to break and to paint."""

from functools import lru_cache
from typing import Any, NamedTuple

from weasyprint.text.ffi import FROM_UNITS, ffi, pango
from weasyprint.text.fonts import FontConfiguration, get_pango_font_key
from weasyprint.text.line_break import Layout

# PangoGlyphInfo, as five integers: glyph, width, x offset, y offset, flags.
_FIELDS = 5
_RUNS_KEPT = 2000
_FACE = ("font_weight", "font_style", "font_size", "font_kerning", "tab_size", "lang")


class NotPlainError(Exception):
    """What is being set needs WeasyPrint's own way."""


class Run(NamedTuple):
    face: "Typeface"
    width: float
    # The PDF operator that shows it, and the character that each of its glyphs stands for.
    shown: bytes
    letters: dict[int, str]


class Typeface:
    """The note's own font in one weight and size."""

    def __init__(self, style: Any) -> None:
        self._layout, self._owner = Layout(style), Layout(style)
        self._owner.set_text("0")
        self.font = self._owner.get_first_line()[0].runs.data.item.analysis.font
        self.key, _, self.size = get_pango_font_key(self.font)
        self._per_mille = 1000 * FROM_UNITS / self.size
        # In thousandths of an em, by glyph.
        self.widths: dict[int, int] = {}
        self.run = lru_cache(_RUNS_KEPT)(self._shaped)

    def _width(self, glyph: int) -> int:
        extents = ffi.new("PangoRectangle *")
        pango.pango_font_get_glyph_extents(self.font, glyph, ffi.NULL, extents)
        return self.widths.setdefault(glyph, round(extents.width * self._per_mille))

    def _glyphs(self, text: str) -> list[int]:
        """One for each character, from left to right on the baseline, and all from this font."""
        self._layout.set_text(text)
        line, next_line = self._layout.get_first_line()
        fields, runs = [], line.runs
        while runs:
            item, glyphs = runs.data.item, runs.data.glyphs
            font = item.analysis.font
            if item.analysis.level % 2 or not font or (font != self.font and get_pango_font_key(font)[0] != self.key):
                raise NotPlainError
            fields += ffi.unpack(ffi.cast("int *", glyphs.glyphs), _FIELDS * glyphs.num_glyphs)
            runs = runs.next
        if next_line or len(fields) != _FIELDS * len(text) or any(fields[2::_FIELDS]) or any(fields[3::_FIELDS]):
            raise NotPlainError
        return fields

    def _shaped(self, text: str) -> Run:
        fields, blank, widths = self._glyphs(text), pango.PANGO_GLYPH_EMPTY, self.widths
        advances, codes, letters = fields[1::_FIELDS], [], dict[int, str]()
        for letter, glyph, advance in zip(text, fields[::_FIELDS], advances, strict=True):
            if glyph > blank:
                raise NotPlainError  # no font has it
            if glyph == blank:
                # A tab. WeasyPrint paints it 2.4 % too wide, and its lines must align with ours.
                kerning = -round(advance / self.size)
            else:
                letters.setdefault(glyph, letter)
                codes.append(f"{glyph:04x}")
                kerning = (widths.get(glyph) or self._width(glyph)) - round(advance * self._per_mille)
            if kerning:
                codes.append(f">{kerning}<")
        shown = f"[<{''.join(codes)}>] TJ".replace("<>", " ").encode()
        return Run(self, sum(advances) * FROM_UNITS, shown, letters)


class Fonts(FontConfiguration):  # type: ignore[misc]
    """Holds what lasts from one document to the next. With no `styles`, each document computes its own."""

    def __init__(self, keep_styles: bool) -> None:
        super().__init__()
        self.styles: dict[Any, Any] | None = {} if keep_styles else None
        self._typefaces: dict[tuple[Any, ...], Typeface] = {}

    def typeface(self, style: Any) -> Typeface:
        key = tuple(style[name] for name in _FACE)
        return self._typefaces.get(key) or self._typefaces.setdefault(key, Typeface(style))
