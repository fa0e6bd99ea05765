"""The movements of a held end and of a free one, as far as reading must refuse or remember them."""

from collections.abc import Iterator
from typing import NamedTuple

from calcs.core.said import said
from calcs.model import codes, keys
from calcs.model.spec import InputSpec
from calcs.model.support import Reactions, Support
from calcs.text.nodes import Entries, Items, Node, Scalar
from calcs.text.numbers import is_number, split
from calcs.text.problems import Problems, shorten

_HELD = said(
    "held_member_moves",
    "a held member does not move here: the movement goes to its other_end if that is free, and else becomes a force. "
    "Remove this, and give that force as an action's H, or a load case's H_ext",
)


class End(NamedTuple):
    """A support with what reading knows of it beyond the model."""

    support: Support
    own: Entries
    path: str
    # Neither the support nor its type gives `share`.
    inherits_share: bool


def _children(node: Node | None) -> Iterator[tuple[str, Entries]]:
    """Each action or load case, with its part of a path."""
    if isinstance(node, Items):
        yield from ((f"[{n}]", case) for n, case in enumerate(node.items, 1) if isinstance(case, Entries))
    elif isinstance(node, Entries):
        yield "", node
        yield from ((f".{shorten(key)}", own) for key, own in node.entries.items() if isinstance(own, Entries))


def _own_movements(own: Entries, method: InputSpec) -> Iterator[tuple[str, Node]]:
    for part, moving in (("loads", method.displacements), ("reactions", ("u", "u_b")), ("member", ("share",))):
        for name, entries in _children(own.entries.get(part)):
            if part == "reactions" and not name:  # its keys are the actions' names
                continue
            for key in moving:
                node = entries.entries.get(key)
                if isinstance(node, Scalar) and is_number(node.text) and split(node.text).value:
                    yield f"{part}{name}.{key}", node


def _has_movements(support: Support, method: InputSpec) -> bool:
    values = [case.loads.get(key) for case in support.cases for key in method.displacements]
    if support.reactions:
        values += [own.get(key) for own in support.reactions.values.values() for key in ("u", "u_b")]
        values.append(support.reactions.member.get("share"))
    return any(given and given.value for given in values)


def _depends_on_share(reactions: Reactions) -> bool:
    height = reactions.member.get("axis_height")
    for action in reactions.actions:
        nonzero = {key for key, given in reactions.values[action.name].items() if given.value}
        turns = bool(nonzero & set(keys.TURNING)) or ("F" in nonzero and "EI" in reactions.member)
        swings = turns and height and height.value and action.kind not in (codes.SELF_WEIGHT, codes.PRESTRESS)
        if swings or nonzero & (set(keys.DISPLACING) - {"u"}):
            return True
    return False


def from_defaults(end: End, method: InputSpec, free_end_of: str | None, problems: Problems) -> tuple[str, ...]:
    """`free_end_of` names a support of the project whose other end is free."""
    support, own, path, _ = end
    node = own.entries.get("from_defaults")
    stated = (keys.FROM_DEFAULTS.read(node, f"{path}.from_defaults", problems) if node else None) or ()
    if support.fixing.holds_member:
        if "movements" not in stated:
            for key, movement in _own_movements(own, method):
                problems.error(movement.place, f"{path}.{key}", _HELD)
        return ("movements",) if _has_movements(support, method) else ()
    reactions = support.reactions
    if reactions is None or not _depends_on_share(reactions):
        return ()
    share = reactions.member.get("share")
    if share is None and free_end_of:
        text = said(
            "missing_share",
            "missing; the other end of {other} is free, and this may be that end. Give share: 1 if its member is held "
            "at the other end, and 0.5 if both ends are free",
            other=shorten(free_end_of),
        )
        problems.error(own.place_of("member"), f"{path}.member.share", text)
    is_doubtful = "share" in stated or (free_end_of and end.inherits_share)
    return ("share",) if share and share.value < 1 and is_doubtful else ()
