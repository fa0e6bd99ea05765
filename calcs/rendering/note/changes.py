"""What changed since the submission that this one supersedes, in words."""

from collections import defaultdict
from typing import Any

from calcs.core import trace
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


def change_lines(changes: trace.Changes, voice: Voice) -> list[tuple[str, str, str, str]]:
    """The supports, what changed, and its old and new value. Verdicts come first, then bearings, then their causes."""
    concerned: dict[tuple[int, str, str, str], list[str]] = defaultdict(list)
    for support, own in changes["changed"].items():
        for change in own:
            part, key = change["part"], change["key"]
            what = voice.texts.plain(
                _NAMES.get((part, key)) or f"{'reactions' if part == 'reactions' else 'steps'}.{key}"
            )
            what += f" ({change['name']})" if change["name"] and key else ""
            rank = (
                {"verdict": 0, "conditions": 1, "bearing": 2, "utilisation": 4}.get(key, 3) if part == "outcome" else 3
            )
            concerned[rank, what, _value(change, change["old"], voice), _value(change, change["new"], voice)].append(
                support
            )
    return [(", ".join(ids), *line[1:]) for line, ids in sorted(concerned.items(), key=lambda item: item[0][0])]
