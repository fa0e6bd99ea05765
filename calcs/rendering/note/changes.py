"""What changed since the submission that this one supersedes, in words."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any, NamedTuple

from calcs.core import trace
from calcs.core.articles import article
from calcs.rendering.note.bill import BillLine, line_of, particulars, product
from calcs.rendering.note.criteria import typed_text
from calcs.wording.messages import verdict_text
from calcs.wording.voice import Voice

_OF_A_FIXING = ("holds", "other_end", "height", "pad_kept", "tie_down", "description")
# The catalogue's name for what changed, where it is not that of a step.
_NAMES = {
    **{("outcome", key): f"summary.{key}" for key in ("verdict", "bearing", "utilisation")},
    ("outcome", "conditions"): "changes.conditions",
    ("method", ""): "workbook.method",
    ("title", ""): "submission.description",
    ("remarks", ""): "note.remarks",
    ("type", ""): "types.type",
    ("quantity", ""): "submission.quantity",
    ("loads", ""): "summary.load_case",
    ("bearing", "length"): "steps.strip_length",
    ("member", "span"): "steps.member_span",
    ("actions", "kind"): "actions.kind",
    **{("fixing", key): f"steps.fixing_{key}" for key in _OF_A_FIXING},
}
# The part of the catalogue that has the words for its values.
_WORDS = {("actions", "kind"): "kinds.{}", ("combinations", "code"): "codes.{}", ("method", ""): "methods.{}.short"}
# The changes to a support that show in the bill.
_IN_THE_BILL = {("outcome", "bearing"), ("outcome", "verdict"), ("quantity", ""), ("type", "")}
_CAUSE = 3
_RANKS = {
    ("outcome", "verdict"): 0,
    ("outcome", "conditions"): 1,
    ("type", ""): 2,
    ("outcome", "bearing"): 2,
    ("outcome", "utilisation"): 4,
}


def marked_supports(changes: trace.Changes | None) -> set[str]:
    return {*changes["added"], *changes["changed"], *changes.get("renamed", ())} if changes else set()


def with_earlier_id(name: str, changes: trace.Changes | None, voice: Voice) -> str:
    earlier = changes.get("renamed", {}).get(name) if changes else None
    return voice.texts.plain("changes.formerly", id=name, earlier=earlier) if earlier else name


def is_changed(line: BillLine, changes: trace.Changes | None) -> bool:
    """Whether a line of the bill has other supports, another bearing or another number than it had."""
    if not changes:
        return False
    for support in line.supports:
        name = support["id"]
        own = {(change["part"], change["key"]) for change in changes["changed"].get(name, ())}
        if name in changes["added"] or name in changes.get("renamed", ()) or own & _IN_THE_BILL:
            return True
    if not changes["removed"] and not changes["changed"]:
        return False
    # A support that left the line is no longer among its own.
    return any(
        entry["now"] != entry["ordered"]
        for entry in changes.get("order", ())
        if article(entry["bearing"], entry["made"], with_length=True) == line_of(line.supports[0])
    )


class OrderLine(NamedTuple):
    names: str
    product: str
    size: str
    particulars: str
    ordered: int
    needed: int
    to_order: int
    spare: int


def order_lines(changes: trace.Changes | None, voice: Voice) -> list[OrderLine]:
    lines = []
    for entry in changes.get("order", ()) if changes else ():
        bearing, made, ordered, needed = entry["bearing"], entry["made"], entry["ordered"], entry["now"]
        described = product(bearing, made, voice), voice.numbers.size(bearing), particulars(bearing, made, voice)
        numbers = ordered, needed, trace.still_to_order(entry), trace.spare(entry)
        lines.append(OrderLine(", ".join(entry["names"]), *described, *numbers))
    return sorted(lines, key=lambda line: trace.name_order(line.names))


def _value(change: trace.Change, value: Any, voice: Voice) -> str:
    what = change["part"], change["key"]
    if value is None:
        return "—"
    match what:
        case "outcome", "verdict":
            return verdict_text("pass" if value == "reserved" else value, value == "reserved", voice.texts)
        case "outcome", "bearing":
            return voice.numbers.size(value)
        case "outcome", "conditions":
            return str(len(value))
        case "loads", "":
            return change["name"]
        case ("type" | "title" | "remarks", "") | ("actions", "group" | "title") | ("fixing", "description"):
            return str(value)
    return voice.texts[_WORDS[what].format(value)] if what in _WORDS else typed_text(value, voice)


def _without_repeats(own: list[trace.Change]) -> list[trace.Change]:
    """From one type to another, the names say which bearings."""
    if any(change["part"] == "type" and change["old"] and change["new"] for change in own):
        return [change for change in own if (change["part"], change["key"]) != ("outcome", "bearing")]
    return own


def change_lines(
    changes: trace.Changes, supports: Sequence[trace.Support], voice: Voice
) -> list[tuple[str, str, str, str]]:
    """The supports, what changed, and its old and new value. Verdicts come first, then bearings, then their causes."""
    concerned: dict[tuple[int, str, str, str], list[str]] = defaultdict(list)
    with_one_case = {support["id"] for support in supports if len(support["cases"]) == 1}
    for support, own in changes["changed"].items():
        for change in _without_repeats(own):
            part, key = change["part"], change["key"]
            what = voice.texts.plain(
                _NAMES.get((part, key)) or f"{'reactions' if part == 'reactions' else 'steps'}.{key}"
            )
            if change["name"] and key and not (part == "loads" and support in with_one_case):
                what += f" ({change['name']})"
            values = _value(change, change["old"], voice), _value(change, change["new"], voice)
            concerned[_RANKS.get((part, key), _CAUSE), what, *values].append(support)
    return [(", ".join(ids), *line[1:]) for line, ids in sorted(concerned.items(), key=lambda item: item[0][0])]


def change_rows(
    changes: trace.Changes, supports: Sequence[trace.Support], voice: Voice
) -> dict[str, list[tuple[str, str, str]]]:
    """The changes that concern the same supports share a row."""
    rows = defaultdict(list)
    for ids, what, old, new in change_lines(changes, supports, voice):
        rows[ids].append((what, old, new))
    return rows
