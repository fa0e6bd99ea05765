"""Most boxes have no background, and at most a rule below or to the left. WeasyPrint clips a frame for each rule."""

from typing import Any

from weasyprint.draw.border import draw_border
from weasyprint.draw.color import get_color
from weasyprint.layout.background import layout_box_backgrounds

from calcs.render.pdf.shortcuts.styles import is_kept

_SQUARE = {f"border_{y}_{x}_radius": (0, 0) for y in ("top", "bottom") for x in ("left", "right")}


def lay_out_backgrounds(page: Any, box: Any, images: Any, layout_children: bool = True, style: Any = None) -> None:
    if not is_kept(box) or get_color(box.style, "background_color").alpha:
        layout_box_backgrounds(page, box, images, layout_children, style)
        return
    box.__dict__.update(_SQUARE, background=None)
    for child in box.all_children():
        lay_out_backgrounds(page, child, images)


def paint_border(stream: Any, box: Any) -> None:
    if not is_kept(box) or box.border_top_width or box.border_right_width:
        draw_border(stream, box)
    elif box.border_bottom_width or box.border_left_width:
        x, y, width, height = box.hit_area()
        for side, rule in (
            ("bottom", (x, y + height - box.border_bottom_width, width, box.border_bottom_width)),
            ("left", (x, y, box.border_left_width, height)),
        ):
            if all(rule[2:]):
                stream.set_color(get_color(box.style, f"border_{side}_color"))
                stream.rectangle(*rule)
                stream.fill()
