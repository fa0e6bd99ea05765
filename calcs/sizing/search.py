"""Finds the best candidate of a grid. Bigger is not safer, so every candidate before it is tried."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from calcs.core import trace
from calcs.core.calculation import Calculation, Given
from calcs.methods import METHODS, seat
from calcs.methods.method import run_cases
from calcs.project.model import Support
from calcs.sizing.combinations import with_governing
from calcs.sizing.grid import Grid, batches, with_size
from calcs.sizing.sweep import AS_THEY_ARE, NO_RATIO, Array, Emphasis, worst_utilisations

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

    def best(avoided: Iterable[str], reserve: bool = True) -> Choice | None:
        emphasis = Emphasis(avoided=frozenset(avoided), reserve=reserve)
        return None if (index := best_passing(grid, rank, emphasis, first_batch)) is None else Choice(index, emphasis)

    support = grid.supports[0]
    reservations = (*METHODS[support.method].size_reservations, "slender_plan")
    if found := best(reservations):
        return found
    if not (found := best(())) and support.criteria["max_utilisation"].value < 1:
        found = best((), reserve=False)
    if not found:
        return None
    for name in reservations:
        found = best({name, *found.emphasis.avoided}, found.emphasis.reserve) or found
    if found.emphasis.reserve:
        return found
    # None keeps the reserve, so take the one that comes closest.
    closest = _closest(grid, Emphasis(_Every(), found.emphasis.avoided, reserve=True))
    return found if closest is None else found._replace(candidate=closest)


def _closest(grid: Grid, emphasis: Emphasis) -> int | None:
    everything = grid.eligible
    # A sample sets a ceiling, under which the full sweep can drop most candidates early.
    sample = grid.take(everything[:: everything.size // _SAMPLE | 1])
    ceiling = float(np.clip(worst_utilisations(grid.supports, sample, NO_RATIO, emphasis).min(), 1, NO_RATIO))
    parts = np.array_split(everything, everything.size // 100_000 + 1)
    worst = np.concatenate([worst_utilisations(grid.supports, grid.take(part), ceiling, emphasis) for part in parts])
    return grid.least(everything, np.round(np.maximum(worst, 1), 9)) if np.isfinite(worst.min()) else None


def nearest_miss(grid: Grid) -> int:
    """The candidate whose highest utilisation is least; one that fits the seat, if any does."""
    for firm in (seat.CHECKS, frozenset[str]()):
        if (index := _closest(grid, Emphasis(firm))) is None:
            continue
        # A check with no ratio even here has none at any size, so the other checks must decide.
        sized = (with_size(support, grid.size(index)) for support in grid.supports)
        cases = [calc for support in sized for calc in run_cases(METHODS[support.method], support).values()]
        hopeless = frozenset(check.id for calc in cases for check in calc.checks if check.utilisation is None)
        better = _closest(grid, Emphasis(firm, waived=hopeless)) if hopeless else None
        return index if better is None else better
    # All are out of scope. The widest and lowest is the one that breaks the fewest rules.
    return int(grid.eligible[np.argmax((grid.volume / grid.flat(grid.height) ** 2)[grid.eligible])])


def written_bearing(support: Support) -> trace.Bearing:
    bearing: trace.Bearing = {"shape": support.shape}
    for key, given in {**support.bearing, "length": support.length}.items():
        if isinstance(given, Given):
            bearing[key] = {"value": given.value, "unit": given.unit} if given.unit else int(given.value)
    return bearing


def judge(support: Support, calculations: dict[str, Calculation]) -> trace.Candidate:
    """A support's verdict and its governing check, or the rule that puts it out of scope."""
    bearing = written_bearing(support)
    messages = [message for calc in calculations.values() for message in calc.messages]
    if rule := next((message.id for message in messages if message.kind == "scope"), None):
        return {"bearing": bearing, "verdict": "out-of-scope", "utilisation": None, "check": rule, "case": None}
    case, check = max(
        ((name, check) for name, calc in calculations.items() for check in calc.checks),
        key=lambda pair: trace.severity(pair[1].utilisation),
    )
    passes = check.holds and all(message.kind != "failure" for message in messages)
    verdict: trace.Verdict = "pass" if passes else "fail"
    return {"bearing": bearing, "verdict": verdict, "utilisation": check.utilisation, "check": check.id, "case": case}


def try_sizes(grid: Grid, indices: Sequence[int]) -> list[trace.Candidate]:
    """Each as the support that fares worst on it finds it."""
    worst = np.zeros(len(indices), int)
    if len(grid.supports) > 1 and indices:
        sizes = grid.take(np.array(indices))
        worst = np.argmax([worst_utilisations([support], sizes, NO_RATIO) for support in grid.supports], axis=0)
    candidates = []
    for index, support in zip(indices, (grid.supports[at] for at in worst), strict=True):
        sized = with_governing(with_size(replace(support, length=None), grid.size(index)))
        candidates.append(judge(sized, run_cases(METHODS[support.method], sized)))
        if support.type:
            candidates[-1]["support"] = support.id
    return candidates
