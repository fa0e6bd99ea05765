"""Sets plain lines, with their labels and fractions, as one box each. WeasyPrint would make a dozen of a formula."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from weasyprint.draw.color import get_color
from weasyprint.formatting_structure.boxes import BlockBox, InlineBlockBox, InlineBox, LineBox, TextBox
from weasyprint.layout.inline import iter_line_boxes
from weasyprint.layout.percent import percentage
from weasyprint.text.line_break import split_first_line

from calcs.rendering.pdf.shortcuts.looks import Look, look_of, middle_of
from calcs.rendering.pdf.shortcuts.shaping import NotPlainError, Run
from calcs.rendering.pdf.shortcuts.styles import resolve_lengths

# Each line of a paragraph shapes all that is left of it, so a long one is no quicker here.
_LONGEST = 600
_ROUNDING = 1e-6
_NO_EDGES = ("margin_top", "margin_right", "margin_bottom", "margin_left", "border_top_width", "border_left_width")


class Mark(NamedTuple):
    """A run on its baseline, or a rule from its top left corner with its width and height."""

    x: float
    y: float
    colour: Any
    what: Run | tuple[float, float]


@dataclass(slots=True)
class Line:
    """Its marks are placed from the start of its baseline."""

    width: float
    above: float
    below: float
    marks: list[Mark] = field(default_factory=list)
    # Where WeasyPrint takes over if the next line goes to another page.
    resume_at: Any = None

    def reach(self, above: float, below: float) -> None:
        self.above, self.below = max(self.above, above), max(self.below, below)

    def write(self, text: str, look: Look) -> None:
        if text:
            self.marks.append(Mark(self.width, 0, look.colour, run := look.face.run(text)))
            self.width += run.width

    def take(self, marks: list[Mark], x: float, y: float) -> None:
        self.marks += [Mark(mark.x + x, mark.y + y, mark.colour, mark.what) for mark in marks]


def _sized(box: Any, room: float) -> Any:
    if not look_of(box).fits_in_a_line or box.link or box.is_leader or box.is_table_wrapper:
        raise NotPlainError
    resolve_lengths(box, (room, "auto"))
    return box


def _sides(box: Any) -> tuple[float, float]:
    return box.margin_left + box.border_left_width + box.padding_left, box.margin_right + box.padding_right


def _rule(box: Any, side: str, x: float, y: float, across: float, down: float) -> Mark:
    return Mark(x, y, get_color(box.style, f"border_{side}_color"), (across, down))


def _inline(box: Any, line: Line, room: float) -> None:
    """Bold or small text, or what stands under a root, where it stays on its line."""
    left, right = _sides(_sized(box, room))
    texts, look = box.children, look_of(box)
    if len(texts) != 1 or type(texts[0]) is not TextBox or box.style["vertical_align"] != "baseline":
        raise NotPlainError
    if box.border_bottom_width or box.border_left_width or texts[0].text != texts[0].text.strip():
        raise NotPlainError
    line.width += left
    if thickness := box.border_top_width:
        y = (look.below - look.above - box.style["font_size"]) / 2 - box.padding_top - thickness
        length = look.face.run(texts[0].text).width + box.padding_left + box.padding_right
        line.marks.append(_rule(box, "top", line.width - box.padding_left, y, length, thickness))
    line.write(texts[0].text, look)
    line.width += right
    line.reach(look.above, look.below)


def _storeys(box: Any, room: float) -> Iterator[tuple[Any, list[Line]]]:
    """The blocks in an inline block, with their lines. Lines that stand directly in it count as one with no edges."""
    for child in box.children:
        block = _sized(child, room)
        if type(block) is LineBox:
            yield block, _lines(block, room)
        elif type(block) is BlockBox and [type(each) for each in block.children] == [LineBox]:
            if block.width != "auto" or any(getattr(block, edge) for edge in _NO_EDGES):
                raise NotPlainError
            yield block, _lines(block.children[0], room - sum(_sides(block)))
        else:
            raise NotPlainError


def _inline_block(box: Any, line: Line, around: Any, room: float) -> None:
    """A label, a given value or a fraction."""
    left, right = _sides(_sized(box, room))
    shrinks = box.width == "auto"
    storeys = list(_storeys(box, room - left - right if shrinks else box.width))
    wraps = any(len(lines) > 1 for _, lines in storeys)
    if not storeys or box.border_top_width or box.border_bottom_width or (shrinks and wraps):
        raise NotPlainError
    width = max(lines[0].width + sum(_sides(block)) for block, lines in storeys) if shrinks else box.width
    inner, x, y = Line(0, 0, 0), line.width + left, box.margin_top + box.padding_top
    for block, lines in storeys:
        y += block.padding_top
        for each in lines:
            spare = width - sum(_sides(block)) - each.width
            baseline = y + each.above
            inner.take(each.marks, x + block.padding_left + look_of(block).lead * spare, baseline)
            y = baseline + each.below
        y += block.padding_bottom
        if thickness := block.border_bottom_width:
            inner.marks.append(_rule(block, "bottom", x, y, width, thickness))
            y += thickness
    height = y + box.padding_bottom + box.margin_bottom
    above = height / 2 + middle_of(around) if box.style["vertical_align"] == "middle" else baseline
    if thickness := box.border_left_width:
        down = height - box.margin_top - box.margin_bottom
        inner.marks.insert(0, _rule(box, "left", line.width + box.margin_left, box.margin_top, thickness, down))
    line.take(inner.marks, 0, -above)
    line.width = x + width + right
    line.reach(above, height - above)


def _pieces(box: Any, line: Line, room: float, indent: float) -> Iterator[tuple[str, int | None]]:
    """A text's share of each line, with the byte at which the next line starts. Only WeasyPrint picks a break."""
    data, start, look = box.text.encode(), 0, look_of(box)
    taken, opens_line = line.width, not line.marks and line.width == indent
    while start < len(data):
        rest = data[start:].decode()
        text, newline, _ = rest.partition("\n")
        step = len(text.encode()) + 1 if newline else None
        if len(text) > _LONGEST:
            raise NotPlainError
        if taken + look.face.run(text).width > room + _ROUNDING:
            layout, _, step, *_ = split_first_line(rest, box.style, None, room * (1 + 1e-9) - taken, 0)
            if not (opens_line and step):
                raise NotPlainError
            text = layout.text
        if step is None:
            yield text, None
            return
        start, taken, opens_line = start + step, 0, True
        yield text, start


def _lines(box: Any, room: float) -> list[Line]:
    look = look_of(box)
    indent = percentage(box.style["text_indent"], box.style, room)
    lines = [line := Line(indent, look.above, look.below)]
    for index, child in enumerate(box.children):
        if type(child) is TextBox and child.text:
            for text, resume in _pieces(child, line, room, indent if len(lines) == 1 else 0):
                ends_line = resume is not None or child is box.children[-1]
                if look.drops_spaces and ((text[:1] == " " and not line.marks) or (text[-1:] == " " and ends_line)):
                    raise NotPlainError
                line.write(text, look)
                if resume is not None:
                    line.resume_at = {index: {resume: None}}
                    lines.append(line := Line(0, look.above, look.below))
        elif type(child) is InlineBlockBox:
            _inline_block(child, line, box, room)
        elif type(child) is InlineBox:
            _inline(child, line, room)
        else:
            raise NotPlainError
        if line.width > room + _ROUNDING:
            raise NotPlainError
    if not line.marks and line.width:
        raise NotPlainError
    if not (lines := lines if line.marks else lines[:-1]):
        raise NotPlainError
    return lines


def _as_boxes(box: Any, lines: list[Line], y: float, container: Any) -> Iterator[tuple[Any, Any]]:
    resolve_lengths(box, container)
    for line in lines:
        new = box.copy_with_children(())
        new.position_x = container.content_box_x() + look_of(box).lead * max(0, container.width - line.width)
        new.position_y, new.marks = y, line.marks
        new.width, new.height, new.baseline = line.width, line.above + line.below, line.above
        y += new.height
        yield new, line.resume_at


def line_boxes(context: Any, box: Any, y: float, bottom: float, skipped: Any, container: Any, *more: Any) -> Any:
    """Stands in for `iter_line_boxes`, whose last two arguments are the styles of a first letter and a first line."""
    try:
        if skipped or context.excluded_shapes or any(more[-2:]) or box.text_overflow != "clip":
            raise NotPlainError
        return _as_boxes(box, _lines(box, container.width), y, container)
    except NotPlainError:
        return iter_line_boxes(context, box, y, bottom, skipped, container, *more)
