"""Paints the lines that `lines` has set."""

from typing import Any

from weasyprint.draw import draw_inline_level

from calcs.rendering.pdf.shortcuts.shaping import Run


def _show(stream: Any, run: Run, x: float, y: float) -> None:
    face = run.face
    font = stream._fonts.get(face.key) or stream.add_font(face.font)[0]
    if not run.letters.keys() <= font.to_unicode.keys():
        for glyph, letter in run.letters.items():
            font.to_unicode.setdefault(glyph, letter)
            font.widths.setdefault(glyph, face.widths[glyph])
    stream.begin_text()
    stream.set_font_size(font.hash, face.size)
    stream.stream.append(b"1 0 0 -1 %.4f %.4f Tm\n%s" % (x, y, run.shown))
    stream.end_text()


def paint_inline(stream: Any, page: Any, box: Any, *more: Any) -> None:
    if not hasattr(box, "marks"):
        draw_inline_level(stream, page, box, *more)
        return
    left, baseline, current = box.position_x, box.position_y + box.baseline, None
    for x, y, colour, what in box.marks:
        if colour is not current:
            stream.set_color(current := colour)
        if not isinstance(what, Run):
            stream.rectangle(left + x, baseline + y, *what)
            stream.fill()
        elif not "".join(what.letters.values()).isspace() and what.letters:
            _show(stream, what, left + x, baseline + y)
