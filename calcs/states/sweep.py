"""Runs a method on many bearings at once: the same formulas, with arrays in place of the dimensions."""

import contextlib
from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from types import MappingProxyType
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from calcs.core.calculation import Bands, Calculation, Given
from calcs.core.grammar import names
from calcs.core.terms import ARRAYS, Operation, Q, Symbol, Term
from calcs.core.trace import MessageKind
from calcs.core.units import NEXT_TO_NOTHING, at_most, scale
from calcs.methods.geometry import is_slender
from calcs.model.keys import BEARING
from calcs.model.support import LoadCase, Support
from calcs.states import fixing, running, typed, uplift

Array = NDArray[Any]
Dimensions = Mapping[str, Array]

# In place of a utilisation: a check with no finite ratio, and a bearing that is out of the question.
NO_RATIO, EXCLUDED = 1e12, np.inf


class Emphasis(NamedTuple):
    # A bearing that fails a `firm` check, or raises an `avoided` reservation, is out of the question.
    firm: Container[str] = ()
    avoided: frozenset[str] = frozenset()
    # These do not count: the support, the load case and the check.
    waived: Container[tuple[str, str, str]] = ()
    # Those that the loads enter count against max_utilisation, and not against 1.
    reserve: bool = False
    # In its place, for each support that cannot keep it.
    eased: Mapping[str, float] = MappingProxyType({})
    # The checks that no size changes do not count.
    sizes_alone: bool = False


AS_THEY_ARE = Emphasis()


class _NoneLeft(Exception):
    """Every bearing is dropped, so the rest of the method need not run."""


def _ratio(demand: Any, limit: Any) -> Array:
    """demand / limit, or NO_RATIO where that proves nothing."""
    has_a_ratio = (demand >= 0) & (limit > 0)
    ratio = np.fmin(np.divide(demand, limit), NO_RATIO)  # fmin also replaces what is not a number
    return np.where(has_a_ratio, ratio, NO_RATIO)


def _above_its_floor(term: Term) -> Term | None:
    """The x of a formula such as max(x, 2 mm)."""
    if isinstance(term, Operation) and term.operator == "max" and isinstance(term.operands[-1], Q):
        return term.operands[0]
    return None


class Sweep(Calculation):
    """Keeps each bearing's highest utilisation, and drops those above `ceiling` as it goes.

    With no ceiling it drops none, and keeps every check's utilisation.
    """

    recording = False

    def __init__(
        self,
        support: Support,
        case: LoadCase,
        dimensions: Dimensions,
        ceiling: float | None = None,
        emphasis: Emphasis = AS_THEY_ARE,
    ) -> None:
        self._support, self._case = support, typed.under_its_fixing(support, case)
        super().__init__(*running.split_inputs(support, self._case))
        self._only: Container[str] | None = None
        # No size changes these.
        self._of_the_loads_alone = (uplift.CHECK,) if support.fixing.holds == "pad" else (uplift.CHECK, fixing.CHECK)
        self._ceiling, self._emphasis = ceiling, emphasis
        for name, values in dimensions.items():
            self.used.add(name)
            self._bind(name, values, "")
        self._count = max((values.size for values in dimensions.values()), default=1)
        # The indices of the bearings that are not dropped, and the highest utilisation of each so far.
        self._left = np.arange(self._count)
        self._worst = np.zeros(self._count)
        self.utilisations: dict[str, Array] = {}
        # The utilisation that a check may reach, if the loads enter it.
        self._most = 1.0
        if emphasis.reserve:
            self._most = emphasis.eased.get(support.id, support.criteria["max_utilisation"].value)
        # Each step that a load enters, with its formula less any floor. They matter only for a reserve.
        self._loaded: dict[str, Term] = {}
        if self._most < 1:
            self._loaded = {key: Symbol(key) for key in case.loads}

    def run(self) -> Array:
        """The highest utilisation of each bearing; EXCLUDED for those dropped."""
        worst = np.full(self._count, EXCLUDED)
        with np.errstate(all="ignore"), contextlib.suppress(_NoneLeft):
            if self.weighs("slender_plan"):  # its rule in the table sees only a bearing that is chosen
                self.require(np.logical_not(is_slender(self)), "slender_plan")
            running.run(self._support, self._case, self)
            if not (self._case.pressed or self._case.hangs):
                self._rate(np.array(NO_RATIO))
            worst[self._left] = self._worst
        return worst

    def weighs(self, reservation: str) -> bool:
        return reservation in self._emphasis.avoided

    def has(self, name: str) -> bool:
        return name in self.inputs or name in self.used

    def value(self, term: Term) -> Any:
        return term.evaluate(self._values, ARRAYS)

    def at_most(self, value: Term, limit: Term) -> Any:
        """The dimensions are confirmed when the chosen bearing is calculated."""
        return at_most(self.value(value), self.value(limit))

    def exceeds(self, value: Term, limit: Term) -> Any:
        return np.logical_not(self.at_most(value, limit))

    def step(self, name: str, term: Term, unit: str = "", *, ref: str = "", positive: str = "") -> Symbol:
        self._bind(name, self.value(term), unit)
        self._follow_loads(name, term)
        if positive and self._only is None:
            self._rate(np.where(self._values[name] > NEXT_TO_NOTHING, 0, NO_RATIO))
        return Symbol(name)

    def banded(self, name: str, on: Term, bands: Bands, beyond: Term, unit: str, *, ref: str = "") -> Symbol:
        value, position = self.value(beyond), self.value(on)
        for edge, term in reversed(bands):
            value = np.where(at_most(position, self.value(edge)), self.value(term), value)
        self._bind(name, value, unit)
        self._follow_loads(name, beyond)
        return Symbol(name)

    def derive(self, name: str, term: Term, unit: str, *, positive: str = "") -> Symbol:
        """For a load that follows from other loads, and so is one number for all the bearings."""
        self.used.add(name)
        self.inputs[name] = Given(float(self.value(term)) / scale(unit), unit, "", "", "load")
        return self.step(name, term, unit, positive=positive)

    @contextlib.contextmanager
    def only(self, checks: Container[str], results: Iterable[str]) -> Iterator[None]:
        self._only = checks
        yield
        self._only = None

    def _follow_loads(self, name: str, term: Term) -> None:
        """Enters a step in `_loaded`, if its formula has one that is there."""
        if self._loaded and any(used in self._loaded for used in names(term.text)):
            self._loaded[name] = _above_its_floor(term) or Symbol(name)

    def _with_reserve(self, demand: Symbol, limit: Symbol, utilisation: Array) -> Array:
        """The utilisation over what it may reach, in a check that the loads enter."""
        if demand.text not in self._loaded and limit.text not in self._loaded:
            return utilisation
        from_the_loads = utilisation
        # A plate that is as thin as is ever allowed still has its reserve in strength.
        if limit.text in BEARING and demand.text in self._loaded:
            from_the_loads = self.value(self._loaded[demand.text] / limit)
        against_the_reserve = np.fmin(from_the_loads / self._most, NO_RATIO)
        return np.asarray(np.fmax(utilisation, against_the_reserve))

    def check(self, name: str, demand: Symbol, limit: Symbol, **for_the_note: Any) -> None:
        if self._only is not None and name not in self._only:
            return
        if self._emphasis.sizes_alone and name in self._of_the_loads_alone:
            return
        utilisation = _ratio(self.value(demand), self.value(limit))
        if self._ceiling is None:
            self.utilisations[name] = utilisation
        if name in self._emphasis.firm:
            utilisation = np.where(at_most(utilisation, 1.0), utilisation, EXCLUDED)
        if self._loaded and name not in self._of_the_loads_alone:
            utilisation = np.where(np.isinf(utilisation), EXCLUDED, self._with_reserve(demand, limit, utilisation))
        if (self._support.id, self._case.name, name) not in self._emphasis.waived:
            self._rate(utilisation)

    def require(self, holds: Any, rule: str, **values: Term) -> None:
        if not np.asarray(holds).all():
            self._rate(np.where(holds, 0, EXCLUDED))

    def note(
        self, kind: MessageKind, name: str, when: Any = True, subject: str = "", greatest: bool = False, **values: Term
    ) -> None:
        """A sweep keeps no messages."""
        if name in self._emphasis.avoided and self._only is None:
            self.require(np.logical_not(when), name)

    def _rate(self, utilisation: Array) -> None:
        """Counts it towards each bearing's highest, and drops those that are then above the ceiling."""
        self._worst = np.maximum(self._worst, utilisation)
        if self._ceiling is None:
            return
        is_within = at_most(self._worst, self._ceiling)
        within = np.count_nonzero(is_within)
        if not within:
            raise _NoneLeft
        # Dropping copies every array, so it pays only once many have failed.
        if within < 0.6 * self._left.size:
            keep = np.flatnonzero(is_within)
            self._left, self._worst = self._left[keep], self._worst[keep]
            for name, value in self._values.items():
                if isinstance(value, np.ndarray) and value.ndim:
                    self._values[name] = value[keep]


def load_cases(supports: Sequence[Support]) -> list[tuple[Support, LoadCase]]:
    return [(support, case) for support in supports for case in support.cases]


def worst_utilisations(
    supports: Sequence[Support], dimensions: Dimensions, ceiling: float = 1.0, emphasis: Emphasis = AS_THEY_ARE
) -> Array:
    """Over all load cases of all the supports. A bearing above the ceiling in any of them is EXCLUDED."""
    count = len(next(iter(dimensions.values())))
    left, worst = np.arange(count), np.zeros(count)
    for support, case in load_cases(supports):
        worst = np.maximum(worst, Sweep(support, case, dimensions, ceiling, emphasis).run())
        keep = np.flatnonzero(at_most(worst, ceiling))
        left, worst = left[keep], worst[keep]
        if not left.size:
            break
        dimensions = {name: values[keep] for name, values in dimensions.items()}
    result = np.full(count, EXCLUDED)
    result[left] = worst
    return result
