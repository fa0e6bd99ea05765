"""The facility-location problem: open a few candidates, so that every row is served at the least total cost."""

from concurrent.futures import ThreadPoolExecutor
from typing import Any, NamedTuple

import highspy
import numpy as np

from calcs.errors import CalcsError
from calcs.states.sweep import Array

# The work is limited in `fewest`, and with more rows than this in `open_best`.
# The limits are counts, so every run gives the same answer.
EXACT_ROWS = 100
_MOST_COLUMNS, _MOST_NODES = 90, 200
_ROUNDS = 250


class Opened(NamedTuple):
    columns: Array
    cost: float
    # No choice costs less.
    bound: float


class Choice(NamedTuple):
    columns: Array
    # False if the work ran out before it was shown that no choice is better.
    proved: bool


def undominated(serves: Array) -> Array:
    """Of columns in rising order of cost, those that serve some set of rows which no earlier one covers."""
    packed = np.packbits(serves, axis=0).T
    patterns = {int.from_bytes(column.tobytes()): index for index, column in reversed(list(enumerate(packed)))}
    kept: dict[int, int] = {}
    for pattern, index in sorted(patterns.items(), key=lambda item: item[1]):
        if pattern and all(pattern & ~other for other in reversed(kept)):
            kept[pattern] = index
    return np.array(list(kept.values()), int)


def _run(solver: Any) -> None:
    """On a thread of its own: HiGHS fixes its number of threads for each calling thread, and a host has its own."""
    with ThreadPoolExecutor(1) as thread:
        thread.submit(solver.run).result()
        thread.submit(solver.resetGlobalScheduler, False).result()


def _solve(costs: Array, whole: int, entries: tuple[Array, ...], bounds: tuple[Array, Array], limited: bool) -> Choice:
    """Which of the first `whole` variables are 1; none if the work ran out before a choice was found.

    Those are integers, and all lie from 0 to 1. `entries` are rows, columns and values.
    """
    solver, count = highspy.Highs(), costs.size
    options = {"output_flag": False, "threads": 1, "mip_rel_gap": 0.0, "mip_heuristic_run_feasibility_jump": False}
    if limited:
        options["mip_max_nodes"] = _MOST_NODES
    for name, value in options.items():
        solver.setOptionValue(name, value)
    rows, columns, values = (part[np.argsort(entries[0], kind="stable")] for part in entries)
    solver.addVars(count, np.zeros(count), np.ones(count))
    solver.changeColsCost(count, np.arange(count), costs)
    solver.changeColsIntegrality(whole, np.arange(whole), np.ones(whole, np.uint8))
    solver.addRows(
        bounds[0].size, *bounds, values.size, np.searchsorted(rows, np.arange(bounds[0].size)), columns, values
    )
    _run(solver)
    status, solution = solver.getModelStatus(), solver.getSolution()
    if status not in (highspy.HighsModelStatus.kOptimal, highspy.HighsModelStatus.kSolutionLimit):
        raise CalcsError(
            f"the supports could not be grouped, as the HiGHS solver answered: {solver.modelStatusToString(status)}. "
            "Name the types yourself, or install highspy anew"
        )
    found = solution.col_value[:whole] if solution.value_valid else []
    return Choice(np.flatnonzero(np.array(found) > 0.5), status == highspy.HighsModelStatus.kOptimal)


def cheapest(costs: Array) -> Array:
    """The columns that give each row its least cost."""
    return np.unique(costs.argmin(axis=1))


def fewest(costs: Array) -> Choice:
    """The fewest columns that serve every row. A cost is infinite where the column does not serve the row."""
    serves = np.isfinite(costs)
    widest = np.argsort(-serves.sum(axis=0), kind="stable")
    widest = widest[undominated(serves[:, widest])]
    rows, columns = np.nonzero(serves[:, widest])
    bounds = np.ones(len(costs)), np.full(len(costs), np.inf)
    found, proved = _solve(np.ones(widest.size), widest.size, (rows, columns, np.ones(rows.size)), bounds, limited=True)
    if not 0 < found.size <= cheapest(costs).size:
        return Choice(cheapest(costs), proved=False)
    return Choice(widest[found], proved)


def _cost(costs: Array, columns: Array) -> float:
    return float(costs[:, columns].min(axis=1).sum())


def _among(costs: Array, columns: Array, most: int, limited: bool) -> Choice:
    """The best of these columns. One variable opens a column, and one gives it a row."""
    height, width = len(costs), columns.size
    rows, opens = np.nonzero(np.isfinite(costs[:, columns]))
    gives, links = width + np.arange(rows.size), height + 1 + np.arange(rows.size)
    entries = (
        np.concatenate([rows, np.full(width, height), links, links]),
        np.concatenate([gives, np.arange(width), gives, opens]),
        np.concatenate([np.ones(2 * rows.size + width), -np.ones(rows.size)]),
    )
    lower = np.concatenate([np.ones(height), np.full(1 + rows.size, -np.inf)])
    upper = np.concatenate([np.ones(height), [most], np.zeros(rows.size)])
    found, proved = _solve(
        np.concatenate([np.zeros(width), costs[rows, columns[opens]]]), width, entries, (lower, upper), limited
    )
    return Choice(columns[found], proved)


def _relaxed(costs: Array, most: int, best: Array) -> tuple[float, Array, Array]:
    """Lagrange's bound, what opening each column adds to it, and the best choice that was met on the way."""
    prices, ceiling, pace = costs[:, best].min(axis=1), _cost(costs, best), 1.0
    bound, extra, idle = -np.inf, np.zeros(costs.shape[1]), 0
    for _ in range(_ROUNDS):
        gains = np.minimum(costs - prices[:, None], 0).sum(axis=0)
        columns = np.argsort(gains, kind="stable")[:most]
        value, idle = float(prices.sum() + gains[columns].sum()), idle + 1
        if value > bound:
            bound, extra, idle = value, np.maximum(gains - gains[columns[-1]], 0), 0
        if (cost := _cost(costs, columns)) < ceiling:
            best, ceiling = columns, cost
        unserved = 1 - (costs[:, columns] < prices[:, None]).sum(axis=1)
        if bound >= ceiling * (1 - 1e-9) or not unserved.any():
            break
        pace, idle = (pace / 2, 0) if idle > 8 else (pace, idle)
        prices = prices + pace * (ceiling - value) / (unserved**2).sum() * unserved
    return bound, extra, best


def open_best(costs: Array, most: int, start: Array) -> Opened:
    """`start` serves every row with at most `most` columns."""
    limited = len(costs) > EXACT_ROWS
    bound, extra, best = _relaxed(costs, most, start)
    promising = np.argsort(extra, kind="stable")
    # First among a few, since a good choice rules most columns out of the proof.
    for width in (2 * most + 10, _MOST_COLUMNS + most if limited else extra.size):
        ceiling = _cost(costs, best)
        possible = promising[bound + extra[promising] < ceiling * (1 - 1e-9)]
        if not possible.size:
            return Opened(best, ceiling, ceiling)
        found, proved = _among(costs, np.union1d(possible[:width], best), most, limited)
        best = found if found.size and _cost(costs, found) < ceiling else best
        if proved and possible.size <= width:
            return Opened(best, _cost(costs, best), _cost(costs, best))
    return Opened(best, _cost(costs, best), min(bound, _cost(costs, best)))
