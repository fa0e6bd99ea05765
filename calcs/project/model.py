"""The validated model, and what a method declares about the input it takes."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from types import MappingProxyType
from typing import Any, NamedTuple

from calcs.core.calculation import Calculation, Given, Siblings
from calcs.core.trace import Grouping
from calcs.project.fields import Amount, Field, Record
from calcs.project.keys import BEARING, Criterion, project
from calcs.project.spellings import LENGTH

Values = Mapping[str, Any]


class DesignFactors(NamedTuple):
    """For uplift and a fixing, under a method that takes characteristic loads and so has no code to give them."""

    reference: str
    # The message that says where they are from.
    assumption: str
    # On a permanent action that holds down, on one that lifts, on wind, and on any other variable action.
    holding: float
    lifting: float
    wind: float
    variable: float
    horizontal: float
    # In their place, on an action of these kinds that lifts.
    by_kind: Mapping[str, tuple[float, ...]] = MappingProxyType({})


class Takes(NamedTuple):
    """How a method's loads follow from actions."""

    # For each value of an action, the load that it sums to: a design value, or else a long-term and a short-term one.
    sums: Mapping[str, tuple[str, ...]]
    # The least load of a typed case, and the load that presses the bearing in a state.
    least: str
    pressing: str
    permanent: str = ""
    # The long-term and the short-term displacement, added with their signs.
    joint: str = ""
    # On the displacements from temperature.
    thermal_factor: float = 1.0
    design: DesignFactors | None = None

    @property
    def by_duration(self) -> bool:
        return len(self.sums["F"]) == 2


@dataclass(frozen=True, eq=False, kw_only=True)
class InputSpec:
    """The input that a method takes."""

    name: str
    loads: Mapping[str, Amount]
    # Of each group, exactly one key must be given.
    required_loads: tuple[tuple[str, ...], ...]
    # Loads that the method works out if they are not given. The remaining ones default to zero.
    derived_loads: tuple[str, ...]
    # Loads that cannot exceed the greatest, which is computed in kN from a case's loads and the criteria.
    least_loads: tuple[str, ...]
    greatest_load: Callable[[Values, Values], float]
    # Of each, a complete input gives at least one: rotations along the span; displacements and horizontal forces.
    rotations: tuple[str, ...]
    movements: tuple[str, ...]
    takes: Takes
    criteria: Mapping[str, Criterion]
    shapes: tuple[str, ...] = ("rectangle",)
    # Whether it covers plain bearings.
    plain: bool = True
    # Of the keys that all methods share, those that it takes beyond the plan and t; and keys of its own.
    bearing_keys: tuple[str, ...] = ()
    bearing_fields: Mapping[str, Field] = field(default_factory=dict)
    # Criteria that a complete input gives, and that a schedule therefore has columns for.
    column_criteria: tuple[str, ...] = ()
    # Each reservation on its standing, with the source whose confirmation clears it.
    standings: Mapping[str, str] = field(default_factory=dict)

    @cached_property
    def displacements(self) -> tuple[str, ...]:
        return tuple(key for key, load in self.loads.items() if load.kind is LENGTH)

    @property
    def sources(self) -> tuple[str, ...]:
        """What an engineer can confirm of it."""
        return tuple(dict.fromkeys((self.name, *self.standings.values())))


def bearing_fields(methods: Iterable[InputSpec]) -> dict[str, Field]:
    return BEARING | {key: field for method in methods for key, field in method.bearing_fields.items()}


def project_field(methods: Iterable[InputSpec]) -> Record:
    return project(source for method in methods for source in method.sources)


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

    @property
    def laminated(self) -> bool:
        return "layers" in self.bearing or "layers" in self.free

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


class MaxTypes(NamedTuple):
    most: int
    # Where it was given, as an error starts.
    place: str
    names_in_use: frozenset[str]


class Superseded(NamedTuple):
    path: Path
    # Where it was named, as an error starts.
    place: str


class Logo(NamedTuple):
    media_type: str
    data: bytes


@dataclass(frozen=True)
class Project:
    path: Path
    details: Values
    supports: tuple[Support, ...]
    languages: tuple[str, ...] = ("en",)
    display_units: str = "si"
    logo: Logo | None = None
    warnings: tuple[str, ...] = ()
    # Every file that was asked for, with the SHA-256 of what it held.
    files: Mapping[Path, str | None] = field(default_factory=dict)
    max_types: MaxTypes | None = None
    supersedes: Superseded | None = None
    paper: str = "a4"
    # Once the program has given the supports their types.
    grouping: Grouping | None = None


class Context(NamedTuple):
    """What the reader needs from later layers."""

    methods: Mapping[str, InputSpec]
    vet: Vet
    language: Callable[[str], str]
