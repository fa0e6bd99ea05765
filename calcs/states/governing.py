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
        if kind not in trace.RESERVATIONS or self._only is not None:
            return
        strength = 1.0
        if greatest:
            first_value = next(iter(values.values()))
            strength = self.value(first_value)
        by_state = np.where(when, strength, _NONE)
        self.raised[name] = np.maximum(self.raised.get(name, _NONE), by_state)


def _at_the_top(figures: Array) -> Any:
    """True for each figure that is the highest."""
    top = figures.max()
    if not np.isfinite(top):
        return figures == top
    return figures >= top - _TIE * abs(top)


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
        tied = np.flatnonzero(_at_the_top(figures))
        force = self.states.force[tied]
        if least_loaded:
            force = -force
        return np.asarray(tied[_at_the_top(force)])

    def _simplest(self, tied: Array) -> int:
        """Of these states, the first with the fewest actions."""
        counts = self.states.actions_present[tied]
        return int(tied[counts.argmin()])

    def highest(self, figures: Array) -> int:
        return self._simplest(self._tied(figures))

    def is_clear(self, most: float) -> bool:
        """Whether no state has a utilisation above `most`, or raises a reservation."""
        return bool(self.overall.max() <= most) and all(each.max() == _NONE for each in self.reservations.values())

    def _figures_to_show(self) -> list[Array]:
        """For each of these, the note works a state in which it is highest. `uplift` is not among them."""
        wanted = [figures for name, figures in self.checks.items() if name != uplift.CHECK]
        wanted += self.reservations.values()
        # Beside a state in which a check has no ratio, the note shows the worst in which it has one.
        for figures in self.checks.values():
            if figures.max() >= NO_RATIO:
                wanted.append(np.where(figures < NO_RATIO, figures, _NONE))

        # A state can fail where no check shows it: for lack of contact, or of compression.
        highest_check = self._blank()
        for figures in self.checks.values():
            highest_check = np.maximum(highest_check, figures)
        lacks_contact = self.states.pressed & (self.overall > highest_check)
        wanted.append(np.where(lacks_contact, self.overall, _NONE))
        lacks_compression = ~self.states.pressed & (self.overall >= NO_RATIO)
        wanted.append(np.where(lacks_compression, -self.states.force, _NONE))
        return [figures for figures in wanted if figures.max() > _NONE]

    def governing(self) -> list[int]:
        """The states that hold the highest utilisation of a check, or raise a reservation; the most loaded first."""
        if np.isinf(self.overall).any():  # out of scope
            return [self.highest(self.overall)]
        choices = [self._tied(figures) for figures in self._figures_to_show()]
        # `uplift` has factors of its own, so the state's name should not say that the permanent load is raised.
        if uplift.CHECK in self.checks:
            choices.append(self._tied(self.checks[uplift.CHECK], least_loaded=True))
        chosen: set[int] = set()
        # Those with the least choice first, so that one state serves several checks where it can.
        for tied in sorted(choices, key=len):
            if chosen.isdisjoint(tied.tolist()):
                chosen.add(self._simplest(tied))
        pressed, force = self.states.pressed, self.states.force
        return sorted(chosen, key=lambda index: (not pressed[index], -force[index], index))


def with_governing(support: Support) -> Support:
    """A support whose dimensions are all known, with the load cases that its note works."""
    if support.reactions is None:
        return support
    ratings = Ratings(support)
    chosen = ratings.governing()
    # The hand-over also needs the states in which a force is greater than in any of those.
    further = set()
    for forces in ratings.handed_over.values():
        if forces.max() > forces[chosen].max():
            further.add(ratings.highest(forces))
    cases = tuple(ratings.states.worked(index) for index in chosen)
    extremes = tuple(ratings.states.worked(index) for index in sorted(further))
    return replace(support, cases=cases, extremes=extremes)


def _highest_by_bearing(states: int, bearings: int, values: Array) -> Array:
    """`values` runs through all bearings in one state, then all in the next. One number stands for them all."""
    row_for_each_state = np.broadcast_to(values, states * bearings).reshape(states, bearings)
    return np.asarray(row_for_each_state.max(axis=0))


def _in_parts(states: States, bearings: int) -> Iterator[Array]:
    """States that are alike, and few enough to be paired with every bearing at once."""
    for group in states.alike:
        parts = group.size * bearings // _MOST_AT_ONCE + 1
        yield from np.array_split(group, min(parts, group.size))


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
        # Every bearing meets every state: the sizes go A B C A B C, and the loads 1 1 1 2 2 2.
        both = {key: np.tile(values, part.size) for key, values in dimensions.items()}
        both |= {key: np.repeat(values, bearings) for key, values in loads.items()}
        yield Sweep(support, case, both, None, emphasis), partial(_highest_by_bearing, part.size, bearings)


def worst_in_any_state(support: Support, dimensions: Dimensions, emphasis: Emphasis = AS_THEY_ARE) -> Array:
    """The highest utilisation of each bearing, over every load case or state."""
    by_sweep = [highest(sweep.run()) for sweep, highest in sweeps(support, dimensions, emphasis)]
    return np.asarray(np.max(by_sweep, axis=0))
