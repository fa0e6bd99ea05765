"""Backgrounds and rules as plain rectangles, where WeasyPrint would lay out layers and clip a frame for each."""

from typing import Any

from weasyprint.draw.border import draw_border
from weasyprint.draw.color import get_color
from weasyprint.formatting_structure.boxes import BlockBox, TableCellBox
from weasyprint.layout.background import layout_box_backgrounds

from calcs.rendering.pdf.shortcuts.styles import is_kept

_SQUARE = {f"border_{y}_{x}_radius": (0, 0) for y in ("top", "bottom") for x in ("left", "right")}


def lay_out_backgrounds(page: Any, box: Any, images: Any, layout_children: bool = True, style: Any = None) -> None:
    colour = get_color(box.style, "background_color")
    if not is_kept(box) or (colour.alpha and type(box) not in (BlockBox, TableCellBox)):
        layout_box_backgrounds(page, box, images, layout_children, style)
        return
    box.__dict__.update(_SQUARE, background=None, fill=colour if colour.alpha else None)
    for child in box.all_children():
        lay_out_backgrounds(page, child, images)


def _fill(stream: Any, colour: Any, *rectangle: float) -> None:
    stream.set_color(colour)
    stream.rectangle(*rectangle)
    stream.fill()


def paint_border(stream: Any, box: Any) -> None:
    if colour := getattr(box, "fill", None):
        _fill(stream, colour, *box.hit_area())
    if not is_kept(box) or box.border_top_width or box.border_right_width:
        draw_border(stream, box)
        return
    if thickness := box.border_bottom_width:
        x, y, width, height = box.hit_area()
        _fill(stream, get_color(box.style, "border_bottom_color"), x, y + height - thickness, width, thickness)
    if thickness := box.border_left_width:
        x, y, _, height = box.hit_area()
        _fill(stream, get_color(box.style, "border_left_color"), x, y, thickness, height)
