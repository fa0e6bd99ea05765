"""What a computed style means for a line of text, and whether it asks for more than `lines` can set."""

from typing import Any, NamedTuple

from weasyprint.css.properties import INHERITED
from weasyprint.text.line_break import character_ratio, strut

from calcs.rendering.fonts.metrics import FAMILY
from calcs.rendering.pdf.shortcuts.shaping import Fonts, NotPlainError, Typeface

_SIDES = ("top", "right", "bottom", "left")
_SPACING = {f"{name}_{side}" for name in ("margin", "padding") for side in _SIDES}
_HANDED_DOWN = {
    *("color", "lang", "font_family", "font_size", "font_style", "font_weight", "line_height", "white_space"),
    *("color_scheme", "text_align_all", "text_align_last", "text_indent", "tab_size", "overflow_wrap", "hyphens"),
    # These have no effect within a line.
    *("border_collapse", "border_spacing", "orphans", "widows", "list_style_type"),
}
_UNKNOWN_FROM_ABOVE = (INHERITED | {"text_decoration_line"}) - _HANDED_DOWN
_RULED = ("top", "bottom", "left")
_RULES = {f"border_{side}_{part}" for side in _RULED for part in ("width", "style", "color")}
_OWN = _HANDED_DOWN | _SPACING | _RULES | {"display", "width", "box_sizing", "vertical_align", "unicode_bidi"}
# The part of a line's spare room that stands before it.
_LEAD = {"start": 0, "left": 0, "center": 0.5, "right": 1, "end": 1}


class Look(NamedTuple):
    face: Typeface
    colour: Any
    # From the baseline to the top and to the bottom of a line.
    above: float
    below: float
    lead: float
    drops_spaces: bool
    # Whether a box of this style may stand inside a line.
    fits_in_a_line: bool


def _is_default(style: Any, name: str) -> bool:
    """Shorthands such as `font` set properties that nobody named."""
    return style.cascaded[name][0] in ("normal", "auto", "none", "initial")


def _hands_down_nothing_unknown(style: Any) -> bool:
    if style is None:
        return True
    unknown = _UNKNOWN_FROM_ABOVE.intersection(getattr(style, "cascaded", ()))
    return all(_is_default(style, name) for name in unknown) and _hands_down_nothing_unknown(style.parent_style)


def _fits_in_a_line(style: Any) -> bool:
    lengths = [style[name] for name in _SPACING] + [style["width"]] * (style["width"] != "auto")
    return (
        _OWN.issuperset(getattr(style, "cascaded", ()))
        and all(getattr(length, "unit", "") == "px" for length in lengths)
        and all(style[f"border_{side}_style"] in ("none", "solid") for side in _RULED)
        and style["vertical_align"] in ("baseline", "middle")
    )


def _look(style: Any) -> Look | None:
    if not (
        isinstance(style.font_config, Fonts)
        and _hands_down_nothing_unknown(style)
        and style["font_family"][0] == FAMILY
        and style["font_size"] >= 1
        and style["text_align_all"] in _LEAD
        and style["text_align_last"] in ("auto", style["text_align_all"])
    ):
        return None
    height, baseline = strut(style)
    return Look(
        style.font_config.typeface(style),
        style["color"],
        baseline,
        height - baseline,
        _LEAD[style["text_align_all"]],
        style["white_space"] in ("normal", "nowrap", "pre-line"),
        _fits_in_a_line(style),
    )


def middle_of(box: Any) -> float:
    """From the baseline to the middle of a small letter. Pango loads a font for it, so ask only where it is needed."""
    return float(box.style["font_size"] * character_ratio(box.style, "ex") / 2)


def look_of(box: Any) -> Look:
    known = box.style.__dict__
    look: Look | None = known["look"] if "look" in known else known.setdefault("look", _look(box.style))
    if look is None:
        raise NotPlainError
    return look
