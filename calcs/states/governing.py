"""Checks every state of a support at once, and finds those that govern."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from calcs.core import trace
from calcs.core.terms import Term
from calcs.model.support import Support
from calcs.states import hand_over, uplift
from calcs.states.loads import States, states_of
from calcs.states.sweep import AS_THEY_ARE, NO_RATIO, Array, Dimensions, Emphasis, Sweep

_MOST_AT_ONCE = 200_000
# In place of a figure, in a state that has none.
_NONE = -np.inf
# Figures that differ by less than this share are equal but for binary noise.
_TIE = 1e-12


class _Weighing(Sweep):
    """Also keeps, for each reservation, how strongly each state raises it."""

    def __init__(self, *arguments: Any) -> None:
        super().__init__(*arguments)
        self.raised: dict[str, Array] = {}

    def weighs(self, reservation: str) -> bool:
        return True

    def note(
        self,
        kind: trace.MessageKind,
        name: str,
        when: Any = True,
        subject: str = "",
        greatest: bool = False,
        **values: Term,
    ) -> None:
        if kind in trace.RESERVATIONS and self._only is None:
            strength = self.value(next(iter(values.values()))) if greatest else 1.0
            self.raised[name] = np.maximum(self.raised.get(name, _NONE), np.where(when, strength, _NONE))


class Ratings:
    """For one bearing, a figure in every state: for each check, each reservation and each force that is handed over."""

    def __init__(self, support: Support) -> None:
        self.states = states_of(support)
        self.overall = self._blank()
        self.checks: dict[str, Array] = {}
        self.reservations: dict[str, Array] = {}
        self.handed_over: dict[str, Array] = {"least": -self.states.force}
        for group in self.states.alike:
            sweep = _Weighing(support, *self.states.together(group))
            self.overall[group] = sweep.run()
            for name, values in sweep.utilisations.items():
                self.checks.setdefault(name, self._blank())[group] = values
            for name, values in sweep.raised.items():
                self.reservations.setdefault(name, self._blank())[group] = values
            for name, force in hand_over.forces(sweep, self.states.method, support).items():
                # A state in which a force is not determined must be among those that the hand-over sees.
                self.handed_over.setdefault(name, self._blank())[group] = sweep.value(force) if force else np.inf

    def _blank(self) -> Array:
        return np.full(len(self.states.each), _NONE)

    def _tied(self, figures: Array, least_loaded: bool = False) -> Array:
        """The states with the highest figure; of those, the most loaded."""
        top = figures.max()
        tied = np.flatnonzero(figures >= top - _TIE * abs(top) if np.isfinite(top) else figures == top)
        force = -self.states.force[tied] if least_loaded else self.states.force[tied]
        return np.asarray(tied[force >= force.max() - _TIE * abs(force.max())])

    def highest(self, figures: Array) -> int:
        return self._simplest(self._tied(figures))

    def _simplest(self, tied: Array) -> int:
        return int(tied[self.states.actions_present[tied].argmin()])

    def governing(self) -> list[int]:
        """The states that hold the highest utilisation of a check, or raise a reservation; the most loaded first."""
        pressed, force = self.states.pressed, self.states.force
        if np.isinf(self.overall).any():  # out of scope
            return [self.highest(self.overall)]
        wanted = [figures for name, figures in self.checks.items() if name != uplift.CHECK]
        wanted += self.reservations.values()
        # Beside a state in which a check has no ratio, the note shows the worst in which it has one.
        wanted += [np.where(each < NO_RATIO, each, _NONE) for each in self.checks.values() if each.max() >= NO_RATIO]
        # A state can fail where no check shows it: for lack of contact, or of compression.
        shown = np.max([self._blank(), *self.checks.values()], axis=0)
        wanted.append(np.where(pressed & (self.overall > shown), self.overall, _NONE))
        wanted.append(np.where(~pressed & (self.overall >= NO_RATIO), -force, _NONE))
        choices = [self._tied(figures) for figures in wanted if figures.max() > _NONE]
        # `uplift` has factors of its own, so the state's name should not say that the permanent load is raised.
        if uplift.CHECK in self.checks:
            choices.append(self._tied(self.checks[uplift.CHECK], least_loaded=True))
        chosen: set[int] = set()
        # Those with the least choice first, so that one state serves several checks where it can.
        for tied in sorted(choices, key=len):
            if chosen.isdisjoint(tied.tolist()):
                chosen.add(self._simplest(tied))
        return sorted(chosen, key=lambda index: (not pressed[index], -force[index], index))


def with_governing(support: Support) -> Support:
    """A support whose dimensions are all known, with the load cases that its note works."""
    if support.reactions is None:
        return support
    ratings = Ratings(support)
    chosen = ratings.governing()
    further = {ratings.highest(each) for each in ratings.handed_over.values() if each.max() > each[chosen].max()}
    worked = ratings.states.worked
    return replace(support, cases=tuple(map(worked, chosen)), extremes=tuple(map(worked, sorted(further))))


def _highest_by_bearing(states: int, bearings: int, values: Array) -> Array:
    return np.asarray(np.broadcast_to(values, states * bearings).reshape(states, bearings).max(axis=0))


def _in_parts(states: States, bearings: int) -> Iterator[Array]:
    for group in states.alike:
        yield from np.array_split(group, min(group.size * bearings // _MOST_AT_ONCE + 1, group.size))


def sweeps(
    support: Support, dimensions: Dimensions, emphasis: Emphasis = AS_THEY_ARE
) -> Iterator[tuple[Sweep, Callable[[Array], Array]]]:
    """Sweeps that cover every load case or state, each with what reduces its arrays to one value a bearing."""
    bearings = len(next(iter(dimensions.values())))
    if support.reactions is None:
        for case in support.cases:
            yield Sweep(support, case, dimensions, None, emphasis), partial(_highest_by_bearing, 1, bearings)
        return
    states = states_of(support)
    for part in _in_parts(states, bearings):
        case, loads = states.together(part)
        both = {key: np.tile(values, part.size) for key, values in dimensions.items()}
        both |= {key: np.repeat(values, bearings) for key, values in loads.items()}
        yield Sweep(support, case, both, None, emphasis), partial(_highest_by_bearing, part.size, bearings)
