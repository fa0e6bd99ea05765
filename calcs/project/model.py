"""The validated model, and what a method declares about the input it takes."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

from calcs.core.calculation import Calculation, Given, Siblings
from calcs.core.trace import Grouping
from calcs.project.fields import Amount, Field, Record
from calcs.project.keys import BEARING, DISPLACING, Criterion, project

Values = Mapping[str, Any]


class Takes(NamedTuple):
    """How a method's loads follow from actions."""

    # For each value of an action, the load that it sums to: a design value, or else a long-term and a short-term one.
    sums: Mapping[str, tuple[str, ...]]
    least: str
    permanent: str = ""
    # On the displacements from temperature.
    thermal_factor: float = 1.0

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


class LoadCase(NamedTuple):
    name: str
    loads: Mapping[str, Given]
    # For a combination, which binds its loads as steps: what does that, its factors, and the code's expression.
    derive: Callable[[Calculation], None] | None = None
    factors: Mapping[str, float] | None = None
    expression: str = ""


class Action(NamedTuple):
    name: str
    kind: str
    group: str | None = None
    # The office's own; otherwise the code's holds.
    psi_0: Given | None = None


@dataclass(frozen=True, eq=False)
class Reactions:
    """A support's characteristic values by action, and all that it takes to combine them."""

    actions: tuple[Action, ...]
    values: Mapping[str, Mapping[str, Given]]
    member: Values
    # The keys of `combinations`; empty for a method that takes characteristic loads.
    combinations: Values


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
    # With these, `cases` is empty until some of their combinations are put there.
    reactions: Reactions | None = None
    # Combinations that govern no check, but have an extreme for the hand-over.
    extremes: tuple[LoadCase, ...] = ()
    type: str | None = None
    # Of a strip, for the bill.
    length: Given | None = None

    @property
    def laminated(self) -> bool:
        return "layers" in self.bearing or "layers" in self.free

    @cached_property
    def siblings(self) -> Siblings:
        if self.reactions:
            moving = (own[key].value for own in self.reactions.values.values() for key in own.keys() & DISPLACING)
            return Siblings(acting=frozenset({"u"} if any(moving) else ()), combined=True)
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
