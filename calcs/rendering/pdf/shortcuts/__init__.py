"""Quicker ways through WeasyPrint for what a note is made of. Each hands back whatever it does not cover.

They stand in for functions inside WeasyPrint, so `press` imports this package only on the versions that it was
tested on. Importing it changes nothing.
"""

import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from weasyprint import css, draw
from weasyprint.layout import background, block, inline, page, table

from calcs.rendering.pdf.shortcuts import borders, lines, painting, styles
from calcs.rendering.pdf.shortcuts.parsing import Page
from calcs.rendering.pdf.shortcuts.shaping import Fonts

__all__ = ["Fonts", "Page", "taken"]

_STAND_INS: tuple[tuple[Any, str, Callable[..., Any]], ...] = (
    (css, "StyleFor", styles.style_for),
    (block, "resolve_percentages", styles.resolve_lengths),
    (inline, "resolve_percentages", styles.resolve_lengths),
    (page, "resolve_percentages", styles.resolve_lengths),
    (table, "resolve_percentages", styles.resolve_lengths),
    (block, "iter_line_boxes", lines.line_boxes),
    (background, "layout_box_backgrounds", borders.lay_out_backgrounds),
    (draw, "draw_border", borders.paint_border),
    (draw, "draw_inline_level", painting.paint_inline),
)


def _in_this_thread(ours: Callable[..., Any], theirs: Callable[..., Any]) -> Callable[..., Any]:
    thread = threading.get_ident()

    def either(*arguments: Any, **options: Any) -> Any:
        function = ours if threading.get_ident() == thread else theirs
        return function(*arguments, **options)

    return either


@contextmanager
def taken() -> Iterator[None]:
    """Meanwhile the calling thread takes the shortcuts, and any other gets what it got before. One caller at a time."""
    found = [(module, name, getattr(module, name)) for module, name, _ in _STAND_INS]
    try:
        for module, name, ours in _STAND_INS:
            setattr(module, name, _in_this_thread(ours, getattr(module, name)))
        yield
    finally:
        for module, name, theirs in found:
            setattr(module, name, theirs)
