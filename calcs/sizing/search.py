"""Finds the best candidate of a grid. Bigger is not safer, so every candidate before it is tried."""

import numpy as np

from calcs.core import trace
from calcs.core.calculation import Calculation, Given
from calcs.methods import METHODS, seat
from calcs.methods.method import run_cases
from calcs.project.model import Support
from calcs.sizing.combinations import with_governing
from calcs.sizing.grid import Grid, Size, batches, with_size
from calcs.sizing.sweep import NO_RATIO, Array, Emphasis, worst_utilisations

_SAMPLE = 3000


def best_passing(grid: Grid, rank: Array, first_batch: int = 4000) -> int | None:
    for batch in batches(rank, first_batch):
        passing = batch[np.isfinite(worst_utilisations(grid.support, grid.take(batch)))]
        if passing.size:
            return grid.least(passing, rank[passing])
    return None


def _closest(grid: Grid, emphasis: Emphasis) -> int | None:
    everything = np.arange(grid.count)
    # A sample sets a ceiling, under which the full sweep can drop most candidates early.
    sample = grid.take(everything[:: grid.count // _SAMPLE | 1])
    ceiling = float(np.clip(worst_utilisations(grid.support, sample, NO_RATIO, emphasis).min(), 1, NO_RATIO))
    parts = np.array_split(everything, grid.count // 100_000 + 1)
    worst = np.concatenate([worst_utilisations(grid.support, grid.take(part), ceiling, emphasis) for part in parts])
    return grid.least(everything, np.round(np.maximum(worst, 1), 9)) if np.isfinite(worst.min()) else None


def nearest_miss(grid: Grid) -> int:
    """The candidate whose highest utilisation is least; one that fits the seat, if any does."""
    for firm in (seat.CHECKS, frozenset[str]()):
        if (index := _closest(grid, Emphasis(firm))) is None:
            continue
        # A check with no ratio even here has none at any size, so the other checks must decide.
        cases = run_cases(METHODS[grid.support.method], with_size(grid.support, grid.size(index))).values()
        hopeless = frozenset(check.id for calc in cases for check in calc.checks if check.utilisation is None)
        better = _closest(grid, Emphasis(firm, hopeless)) if hopeless else None
        return index if better is None else better
    # All are out of scope. The widest and lowest is the one that breaks the fewest rules.
    return int(np.argmax(grid.volume / grid.flat(grid.height) ** 2))


def written_bearing(support: Support) -> trace.Bearing:
    bearing: trace.Bearing = {"shape": support.shape}
    for key, given in support.bearing.items():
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


def try_size(support: Support, size: Size) -> trace.Candidate:
    sized = with_governing(with_size(support, size))
    return judge(sized, run_cases(METHODS[support.method], sized))
