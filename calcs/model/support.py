"""A support that was read and found valid: its bearing, its loads or actions, and its fixing."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from calcs.core.calculation import Calculation, Given, Siblings
from calcs.model.keys import BEARING, LAMINATE_KEYS, SIDES
from calcs.model.spec import InputSpec, Values
from calcs.text.fields import as_compared


def in_order(bearing: Values) -> dict[str, Any]:
    """The keys that all methods share come first."""
    return {key: bearing[key] for key in (*BEARING, *bearing) if key in bearing}


class Derivation(NamedTuple):
    """How a state's loads follow from its actions."""

    # Each binds steps: the method's loads; what lifts and what holds down.
    loads: Callable[[Calculation], None]
    uplift: Callable[[Calculation], None]
    factors: Mapping[str, float]
    senses: Mapping[str, str]
    expression: str
    stage: str


class LoadCase(NamedTuple):
    """One that was typed, or one state of a support that has reactions."""

    name: str
    loads: Mapping[str, Given]
    # False with no compression.
    pressed: bool = True
    # With no compression, its fixing holds the member and the pad.
    hangs: bool = False
    # The checks that are not made in it.
    lapsed: frozenset[str] = frozenset()
    # For a state: what it knows of the others, and its steps if they are to be recorded.
    siblings: Siblings | None = None
    derivation: Derivation | None = None


class Action(NamedTuple):
    name: str
    kind: str
    group: str | None = None
    # The office's own; otherwise the code's holds.
    psi_0: Given | None = None
    title: str | Mapping[str, str] | None = None


@dataclass(frozen=True, eq=False)
class Reactions:
    """A support's characteristic values by action, and all that it takes to combine them."""

    actions: tuple[Action, ...]
    values: Mapping[str, Mapping[str, Given]]
    member: Values
    # The keys of `combinations`; empty for a method that takes characteristic loads.
    combinations: Values

    def of_kind(self, *kinds: str) -> list[Action]:
        return [action for action in self.actions if action.kind in kinds]

    def gives(self, action: Action, *keys: str) -> bool:
        return any(key in self.values[action.name] for key in keys)

    def force(self, *kinds: str) -> float:
        """Of all the actions of these kinds together."""
        return sum(self.values[action.name]["F"].value for action in self.of_kind(*kinds) if self.gives(action, "F"))


@dataclass(frozen=True, eq=False)
class Fixing:
    """How a support is held. FREE is that of one which only rests on its bearing."""

    given: Values
    # It has holes, or is glued, kerbed or cast in.
    pad_kept: bool = False

    def __bool__(self) -> bool:
        return bool(self.given)

    @property
    def holds(self) -> str:
        return str(self.given.get("holds", ""))

    @property
    def holds_member(self) -> bool:
        return self.holds == "member"

    @property
    def ties_down(self) -> bool:
        return self.given.get("tie_down") == "yes"

    @property
    def pad_stays(self) -> bool:
        return self.pad_kept or self.holds == "pad"


FREE = Fixing({})


class CriteriaLayer(NamedTuple):
    """The criteria of one file, project or support: those for all methods, and those for one."""

    shared: Values
    by_method: Mapping[str, Values]


class Assigned(NamedTuple):
    """A size for a bearing that has `auto` or `max` in it, where a search of its own would give another."""

    # kept, earlier or shared, as in the trace's sizing.
    why: str
    size: Values


@dataclass(frozen=True)
class Support:
    id: str
    method: str
    quantity: int
    title: str | Mapping[str, str] | None
    remarks: str | Mapping[str, str] | None
    shape: str
    # The values that were given; `free` holds the keys that are auto or max.
    bearing: Values
    free: Mapping[str, str]
    seat: Values | None
    cases: tuple[LoadCase, ...]
    criteria: Values
    criteria_layers: tuple[CriteriaLayer, ...]
    # With these, `cases` is empty until some of the states are put there.
    reactions: Reactions | None = None
    # States that govern no check, but have an extreme for the hand-over.
    extremes: tuple[LoadCase, ...] = ()
    type: str | None = None
    # Of a strip, for the bill.
    length: Given | None = None
    fixing: Fixing = FREE
    # "movements" if it is held and inherits some; "share" if it is free and inherits one that may be too low.
    from_defaults: tuple[str, ...] = ()
    # Its id in the submission that this one supersedes.
    was: str | None = None
    assigned: Assigned | None = None

    @property
    def laminated(self) -> bool:
        return "layers" in self.bearing or "layers" in self.free

    @property
    def size_keys(self) -> tuple[str, ...]:
        return (*SIDES[self.shape], *(LAMINATE_KEYS if self.laminated else ("t",)))

    @property
    def materials(self) -> Values:
        """The criteria that an order for its bearing states."""
        names = ("shore", "G", "f_yk", "cover_top", "cover_side") if self.laminated else ("shore", "G")
        return {name: self.criteria[name] for name in names if name in self.criteria}

    @cached_property
    def siblings(self) -> Siblings:
        """What its typed load cases know of each other."""
        loads = [(key, given) for case in self.cases for key, given in case.loads.items()]
        first = self.cases[0].loads
        return Siblings(
            frozenset(key for key, given in loads if not given.absent),
            frozenset(key for key, given in loads if given.value),
            frozenset(key for key, given in loads if key not in first or given.value != first[key].value),
        )


class Fault(NamedTuple):
    """What a later layer finds wrong with a support, under one of its keys."""

    key: str
    text: str


Vet = Callable[[Support], Iterable[Fault]]


def sharing(supports: Iterable[Support]) -> list[list[Support]]:
    """The supports of each type, and each other one alone."""
    groups: dict[str, list[Support]] = {}
    for support in supports:
        groups.setdefault(support.type or support.id, []).append(support)
    return list(groups.values())


def likeness(support: Support, method: InputSpec) -> dict[str, Any]:
    """All that supports must agree on to share a bearing, by dotted key."""
    bearing = {"shape": support.shape, **support.bearing, **support.free}
    made = {key: value for key, value in support.criteria.items() if method.criteria[key].of_the_bearing}
    if support.assigned:
        # With no search, it does not matter how each would have been sized.
        bearing, made = {**bearing, **support.assigned.size}, dict(support.materials)
    return {
        "method": support.method,
        # A bearing that is fixed at its faces has outer plates.
        **({"fixing.holds": "pad"} if support.fixing.holds == "pad" else {}),
        **{f"bearing.{key}": as_compared(value) for key, value in in_order(bearing).items()},
        **{f"criteria.{key}": as_compared(value) for key, value in made.items()},
    }
