"""Reads a support's `seat`."""

from calcs.core.said import said
from calcs.core.units import at_most
from calcs.model.keys import SEAT
from calcs.model.spec import Values
from calcs.text.nodes import Entries
from calcs.text.problems import Problems

_NEEDS = {
    "fixed": ("front", "side"),
    "nbr-9062": ("cover", "tie_diameter", "tie_anchorage"),
    "en-1992": ("concrete", "span"),
}
_TAKES = _NEEDS | {"en-1992": (*_NEEDS["en-1992"], "member")}
_ALWAYS = ("length", "width", "kind", "edge_rule", "back", "concrete")
_THICKEST_VERTICAL_LOOP = 16


def seat_keys(rule: str) -> list[str]:
    return [key for key in SEAT if key in _ALWAYS or key in _TAKES[rule]]


def _why_needed(key: str, rule: str) -> str:
    if key in ("length", "width"):
        return said("missing", "missing; a seat needs it")
    if key in _NEEDS["fixed"]:
        return said("missing_edge", "missing; edge_rule: {rule} needs it, here or in the criteria", rule=rule)
    return said("missing_for_rule", "missing; edge_rule: {rule} needs it", rule=rule)


def read_seat(own: Entries, inherited: Entries, shape: str, criteria: Values, path: str, problems: Problems) -> Values:
    merged = own.over(inherited)
    seat = {
        key: field.read(merged.entries[key], f"{path}.{key}", problems, "seat")
        for key, field in SEAT.items()
        if key in merged.entries
    }
    rule = seat.setdefault("edge_rule", "fixed")
    if rule is None:
        return seat
    across = ("width", "side") if shape == "strip" else ()
    for key in ("length", "width", *_NEEDS[rule]):
        if key not in seat and key not in criteria and key not in across:
            problems.error(merged.place, f"{path}.{key}", _why_needed(key, rule))
    for key in [key for key in seat if key not in seat_keys(rule)]:
        del seat[key]
        if key in own.entries:
            owner = next(name for name, takes in _TAKES.items() if key in takes)
            text = said(
                "idle_for_rule",
                "of no use to edge_rule: {rule}; remove it, or write edge_rule: {owner}",
                rule=rule,
                owner=owner,
            )
            problems.error(own.place_of(key), f"{path}.{key}", text)
    if "side" in across and "side" in own.entries:
        problems.warn(
            own.place_of("side"),
            f"{path}.side",
            said("strip_has_no_sides", "not checked, as a strip has no sides across the span"),
        )
    tie = seat.get("tie_diameter")
    if seat.get("tie_anchorage") == "vertical-loops" and tie and not at_most(tie.value, _THICKEST_VERTICAL_LOOP):
        text = said(
            "loops_too_thick",
            "vertical-loops go only to {most} mm; use welded-bar or horizontal-loops",
            most=_THICKEST_VERTICAL_LOOP,
        )
        problems.error(merged.place_of("tie_diameter"), f"{path}.tie_diameter", text)
    return seat
