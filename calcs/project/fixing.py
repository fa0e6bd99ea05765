"""Reads a support's `fixing`, and refuses one that contradicts itself or its bearing."""

from collections.abc import Iterator
from typing import Any

from calcs.core.said import said
from calcs.model import keys
from calcs.model.spec import Values, for_shape
from calcs.model.support import FREE, Fixing
from calcs.text.fields import Amount
from calcs.text.nodes import Entries, Node, Scalar
from calcs.text.problems import Problems

_HELD_MEMBER = said("needs_held_member", "holds: member")
# What each key needs beside it, and how to say that.
_NEEDS = {
    "other_end": _HELD_MEMBER,
    "height": _HELD_MEMBER,
    "H_Rd": said("needs_holds", "holds: member or holds: pad"),
    "T_Rd": said("needs_tie_down", "tie_down: yes"),
    "pad_kept": said("needs_member_or_tie_down", "holds: member or tie_down: yes"),
    "description": said("needs_holds_or_tie_down", "holds or tie_down: yes"),
}


def fixing_over(upper: Entries, lower: Entries, path: str, problems: Problems) -> Entries:
    """The `fixing` of `upper` on top of the one that it inherits."""
    node: Node | None = upper.entries.get("fixing")
    if node is None:
        return lower
    if isinstance(node, Scalar) and node.text:
        keys.NO_FIXING.read(node, f"{path}.fixing", problems)
        return Entries({}, {}, node.place)
    return problems.mapping(node, f"{path}.fixing", keys.FIXING).over(lower)


def _idle(given: Values) -> list[str]:
    holds, ties_down = given.get("holds"), given.get("tie_down") == "yes"
    has_use = {
        "other_end": holds == "member",
        "height": holds == "member",
        "H_Rd": holds is not None,
        "T_Rd": ties_down,
        "pad_kept": holds is not None or ties_down or given.get("pad_kept") == "no",
        "description": holds is not None or ties_down,
    }
    return [key for key in given if not has_use.get(key, True)]


def _faults(given: Values, bearing: Values, laminated: bool, criteria: Values) -> Iterator[tuple[str, str]]:
    if given.get("holds") == "member":
        if "other_end" not in given:
            yield "other_end", said("missing_other_end", "missing; say whether the member's other end is free or held")
        if "height" not in given:
            yield (
                "height",
                said("missing_height", "missing; give the fixing's height above the pad, or 0 for dowels through it"),
            )
    if given.get("holds") == "pad" and not laminated:
        yield (
            "holds",
            said(
                "only_laminated_is_held",
                "only a laminated bearing can be fixed at its faces; for a glued pad give pad_kept: yes",
            ),
        )
    if given.get("pad_kept") == "no" and ("holes" in bearing or given.get("holds") == "pad"):
        yield "pad_kept", said("cannot_wander", "a pad with holes, or one that is held, cannot wander; remove this key")
    if criteria.get("anchored") == "yes":
        yield (
            "holds",
            said("fixing_and_anchored", "stands beside the criterion anchored: yes; keep the fixing, and remove that"),
        )


def read_fixing(
    merged: Entries, stated: Entries, bearing: Values, shape: str, criteria: Values, path: str, problems: Problems
) -> Fixing:
    """`stated` holds the keys that are the support's own. `bearing` has a key for each dimension, given or free."""
    before = problems.count
    given: dict[str, Any] = {}
    for key, field in keys.FIXING.items():
        if key in merged.entries:
            field = for_shape(field, shape) if isinstance(field, Amount) else field
            given[key] = field.read(merged.entries[key], f"{path}.{key}", problems, "fixing")
    if problems.count > before:
        return FREE
    for key in _idle(given):
        # An inherited key may be meant for other supports.
        if key in stated.entries:
            problems.error(
                merged.place_of(key),
                f"{path}.{key}",
                said("idle_without", "of no use without {needs}; add that, or remove this", needs=_NEEDS[key]),
            )
        del given[key]
    if "holds" not in given and given.get("tie_down") != "yes":
        return FREE
    for key, text in _faults(given, bearing, "layers" in bearing, criteria):
        problems.error(merged.place_of(key), f"{path}.{key}", text)
    return Fixing(given, pad_kept=given.get("pad_kept") == "yes" or "holes" in bearing)
