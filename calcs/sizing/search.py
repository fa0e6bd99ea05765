"""Finds the best candidate of a grid. Bigger is not safer, so every candidate before it is tried."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from calcs.core import trace
from calcs.core.units import at_most
from calcs.methods import METHODS, seat
from calcs.model.support import LoadCase, Support
from calcs.reservations.table import CLEARED_BY_SIZE
from calcs.sizing.grid import Grid, batches, with_size
from calcs.states import typed, uplift
from calcs.states.governing import with_governing, worst_in_any_state
from calcs.states.running import run_cases
from calcs.states.sweep import AS_THEY_ARE, NO_RATIO, Array, Emphasis, worst_utilisations
from calcs.states.verdict import judge

_SAMPLE = 3000


class Choice(NamedTuple):
    candidate: int
    # What was asked of it beyond passing.
    emphasis: Emphasis


class _Every:
    def __contains__(self, check: object) -> bool:
        return True


def best_passing(grid: Grid, rank: Array, emphasis: Emphasis = AS_THEY_ARE, first_batch: int = 4000) -> int | None:
    for positions in batches(rank[grid.eligible], first_batch):
        batch = grid.eligible[positions]
        passing = batch[np.isfinite(worst_utilisations(grid.supports, grid.take(batch), 1.0, emphasis))]
        if passing.size:
            return grid.least(passing, rank[passing])
    return None


def choose(grid: Grid, rank: Array, first_batch: int = 4000) -> Choice | None:
    """The candidate of least rank that passes, keeps the reserve, and raises no reservation that another avoids."""

    def best(emphasis: Emphasis) -> Choice | None:
        return None if (index := best_passing(grid, rank, emphasis, first_batch)) is None else Choice(index, emphasis)

    if found := best(Emphasis(avoided=frozenset(CLEARED_BY_SIZE), reserve=True)):
        return found
    found, asked = best(Emphasis(reserve=True)), grid.supports[0].criteria["max_utilisation"].value
    if not found and asked < 1 and best(AS_THEY_ARE):
        # Each support comes as close as it could alone, or else they all come as close as they can together.
        alone = {support.id: _least_utilisation(replace(grid, supports=[support])) for support in grid.supports}
        found = best(Emphasis(reserve=True, eased={name: level for name, level in alone.items() if level > asked}))
        found = found or best(Emphasis(reserve=True, eased=dict.fromkeys(alone, _least_utilisation(grid))))
    if not found:
        return None
    for name in CLEARED_BY_SIZE:
        found = best(found.emphasis._replace(avoided=found.emphasis.avoided | {name})) or found
    return found


def _least_utilisation(grid: Grid) -> float:
    """What max_utilisation would have to be, at the least, for a candidate that passes to keep it."""
    emphasis = Emphasis(_Every(), reserve=True)
    index = _closest(grid, emphasis)
    assert index is not None
    over = max(worst_utilisations(grid.supports, grid.take(np.array([index])), NO_RATIO, emphasis)[0], 1)
    return float(over * grid.supports[0].criteria["max_utilisation"].value)


def _closest(grid: Grid, emphasis: Emphasis) -> int | None:
    everything = grid.eligible
    # A sample sets a ceiling, under which the full sweep can drop most candidates early.
    sample = grid.take(everything[:: everything.size // _SAMPLE | 1])
    ceiling = float(np.clip(worst_utilisations(grid.supports, sample, NO_RATIO, emphasis).min(), 1, NO_RATIO))
    parts = np.array_split(everything, everything.size // 100_000 + 1)
    worst = np.concatenate([worst_utilisations(grid.supports, grid.take(part), ceiling, emphasis) for part in parts])
    return grid.least(everything, np.round(np.maximum(worst, 1), 9)) if np.isfinite(worst.min()) else None


def _lifts(support: Support, case: LoadCase) -> bool:
    case = typed.under_its_fixing(support, case)
    lifting, holding = (case.loads.get(name) for name in (uplift.LIFTING, uplift.HOLDING))
    if lifting and holding and uplift.CHECK not in case.lapsed and not at_most(lifting.value, holding.value):
        return True
    return not (case.pressed or case.hangs)


def _without_uplift(support: Support) -> Support:
    """No size mends uplift, and the states close to it ask for a speck. So the heaviest stands for them all."""
    if not any(_lifts(support, case) for case in support.cases):
        return support
    if not support.reactions:
        return replace(support, cases=tuple(case for case in support.cases if case.pressed) or support.cases)
    pressing = METHODS[support.method].takes.pressing
    return replace(support, cases=(max(support.cases, key=lambda case: case.loads[pressing].value),))


def nearest_miss(grid: Grid) -> int:
    """The candidate whose highest utilisation is least; one that fits the seat, if any does."""
    grid = replace(grid, supports=list(map(_without_uplift, grid.supports)))
    for firm in (seat.CHECKS, frozenset[str]()):
        if (index := _closest(grid, Emphasis(firm, sizes_alone=True))) is None:
            continue
        # A check with no ratio even here has none at any size, so the other checks must decide.
        hopeless = {
            (support.id, case, check.id)
            for support in grid.supports
            for case, calc in run_cases(with_size(support, grid.size(index))).items()
            for check in calc.checks
            if check.utilisation is None
        }
        better = _closest(grid, Emphasis(firm, waived=hopeless, sizes_alone=True)) if hopeless else None
        return index if better is None else better
    # All are out of scope. The widest and lowest is the one that breaks the fewest rules.
    return int(grid.eligible[np.argmax((grid.volume / grid.flat(grid.height) ** 2)[grid.eligible])])


def try_sizes(grid: Grid, indices: Sequence[int]) -> list[trace.Candidate]:
    """Each as the support that fares worst on it finds it."""
    worst = np.zeros(len(indices), int)
    if len(grid.supports) > 1 and indices:
        sizes = grid.take(np.array(indices))
        worst = np.argmax([worst_in_any_state(support, sizes) for support in grid.supports], axis=0)
    candidates = []
    for index, support in zip(indices, (grid.supports[at] for at in worst), strict=True):
        sized = with_governing(with_size(replace(support, length=None), grid.size(index)))
        candidates.append(judge(sized, run_cases(sized)))
        if support.type:
            candidates[-1]["support"] = support.id
    return candidates
