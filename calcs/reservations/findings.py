"""What a reservation's rule looks at, and what it gives."""

from collections.abc import Iterator, Mapping
from types import MappingProxyType
from typing import NamedTuple

from calcs.core.calculation import Calculation, Given
from calcs.core.terms import Q, Symbol
from calcs.core.trace import Measure
from calcs.core.units import scale
from calcs.methods.method import Method
from calcs.model.support import Support


class Checked(NamedTuple):
    """A support that is in its method's scope, with its load cases as they were calculated."""

    support: Support
    method: Method
    calculations: Mapping[str, Calculation]
    # The extremes over all its load cases, without those that an earlier row found undetermined.
    forces: Mapping[str, Measure]

    def typed_cases(self) -> Iterator[tuple[str, Calculation]]:
        if self.support.reactions is None:
            yield from self.calculations.items()

    def has_least_load_of_zero(self, calc: Calculation) -> bool:
        return any(calc.has(key) and not calc.nonzero(key) for key in self.method.least_loads)


class Finding(NamedTuple):
    # The figures of its text.
    values: Mapping[str, Q] = MappingProxyType({})
    # The input and the actions that it is about.
    subject: str = ""
    actions: tuple[str, ...] = ()
    # Empty if it holds in every load case.
    case: str = ""


def as_read(given: Given) -> Q:
    return Q(given.value, given.unit)


def figure(calc: Calculation, name: str) -> Q:
    """A step's value, in its own unit."""
    return Q(calc.value(Symbol(name)) / scale(calc.unit(name)), calc.unit(name))
