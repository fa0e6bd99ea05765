"""What a method declares about the input that it takes."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from types import MappingProxyType
from typing import Any, NamedTuple

from calcs.core.calculation import Given
from calcs.core.trace import DEFAULT, OWN
from calcs.model.keys import BEARING, Criterion, project
from calcs.text.fields import Amount, Field, Record
from calcs.text.nodes import Place, Source, from_data
from calcs.text.problems import Problems
from calcs.text.spellings import FORCE, LENGTH, LINE_FORCE, LINE_STIFFNESS, STIFFNESS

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
    # What the sums cite, where no code combines the actions.
    reference: str = OWN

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
    # It is for one maker's product, which no other method's bearing is the same as.
    is_a_product: bool = False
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


def for_shape(field: Amount, shape: str) -> Amount:
    """A strip's forces, and so its member's stiffness, are per length."""
    if shape != "strip" or field.kind not in (FORCE, STIFFNESS):
        return field
    return replace(field, kind=LINE_FORCE if field.kind is FORCE else LINE_STIFFNESS, unit=f"{field.unit}/m")


@cache
def load_fields(method: InputSpec, shape: str) -> Mapping[str, Amount]:
    return {key: for_shape(field, shape) for key, field in method.loads.items()}


def left_out(field: Amount) -> Given:
    return Given(0.0, field.unit, f"0 {field.unit}", DEFAULT, "load", field.magnitude)


@cache
def default_criteria(method: InputSpec) -> Values:
    problems = Problems()
    place = Place(Source(DEFAULT, DEFAULT, "point"), 0)
    values = {
        key: criterion.field.read(from_data(criterion.default, place), key, problems)
        for key, criterion in method.criteria.items()
        if criterion.default is not None
    }
    problems.raise_if_any()
    return values
