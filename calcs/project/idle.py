"""Finds what the defaults or a type give, and none of their supports takes."""

from collections.abc import Container, Iterator, Mapping, Sequence
from typing import NamedTuple

from calcs.model.spec import InputSpec
from calcs.model.support import Support
from calcs.project.reactions import reaction_fields
from calcs.text.nodes import Entries, Node, Place, one_or_many
from calcs.text.problems import shorten


class Idle(NamedTuple):
    path: str
    place: Place
    # A load or a movement, which then enters no check.
    acts: bool


def _not_taken(node: Node | None, path: str, taken: Container[str], acts: bool = False) -> Iterator[Idle]:
    for entries in one_or_many(node):
        if isinstance(entries, Entries):
            idle = (key for key in entries.entries if key not in taken)
            yield from (Idle(f"{path}.{shorten(key)}", entries.place_of(key), acts) for key in idle)


def idle_keys(shared: Entries, supports: Sequence[Support], methods: Mapping[str, InputSpec]) -> Iterator[Idle]:
    combined = [support.reactions for support in supports if support.reactions]
    taken = {
        "bearing": {"shape", *(key for s in supports for key in (*s.bearing, *s.free))},
        "seat": {key for s in supports for key in s.seat or ()},
        "fixing": {"tie_down", *(key for s in supports for key in s.fixing.given)},
        "member": {"span", *(key for reactions in combined for key in reactions.member)},
    }
    if any(support.length for support in supports):
        taken["bearing"].add("length")
    for part, keys in taken.items():
        yield from _not_taken(shared.entries.get(part), part, keys)
    loads = {key for name in {s.method for s in supports if s.cases} for key in methods[name].loads}
    yield from _not_taken(shared.entries.get("loads"), "loads", {"name", "lifts", *loads}, acts=bool(loads))
    if isinstance(actions := shared.entries.get("reactions"), Entries):
        kinds = {(s.method, s.shape) for s in supports if s.reactions}
        fields = {key for name, shape in kinds for key in reaction_fields(methods[name], shape)}
        for action, values in actions.entries.items():
            path = f"reactions.{shorten(action)}"
            if kinds:
                yield from _not_taken(values, path, fields, acts=True)
            else:
                yield Idle(path, actions.place_of(action), acts=False)
