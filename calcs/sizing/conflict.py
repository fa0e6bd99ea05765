"""When no size passes: a few checks that no size meets together."""

from functools import reduce

import numpy as np

from calcs.core import trace
from calcs.core.units import at_most
from calcs.model.support import Support
from calcs.sizing.grid import Grid
from calcs.states.sweep import Array, Dimensions, Sweep

_AT_ONCE = 100_000


def _utilisations(support: Support, dimensions: Dimensions) -> dict[str, Array]:
    """Each check's highest over the load cases; under "", the highest of all."""
    highest: dict[str, Array] = {}
    for case in support.cases:
        sweep = Sweep(support, case, dimensions)
        overall = sweep.run()
        for check, values in (sweep.utilisations | {"": overall}).items():
            highest[check] = np.maximum(highest.get(check, np.zeros(overall.size)), values)
    return highest


def _over_all(grid: Grid, support: Support, check: str) -> Array:
    parts = np.array_split(grid.eligible, grid.eligible.size // _AT_ONCE + 1)
    return np.concatenate([_utilisations(support, grid.take(part))[check] for part in parts])


def conflict(grid: Grid, nearest: int) -> list[trace.Unmet]:
    """Takes the worst check of any candidate that is left, until none is; then drops the checks that were needless."""
    left = in_scope = np.isfinite(_over_all(grid, grid.supports[0], ""))
    holding: dict[tuple[str, str], Array] = {}
    while left.any():
        remaining = grid.eligible[left]
        closest = remaining[np.abs(grid.volume[remaining] - grid.volume[nearest]).argmin()]
        sizes = grid.take(np.array([closest if holding else nearest]))
        rated = [(values[0], check, s) for s in grid.supports for check, values in _utilisations(s, sizes).items()]
        _, check, support = max(rated, key=lambda entry: (entry[0], bool(entry[1])))
        if (support.id, check) in holding:
            return []
        holding[support.id, check] = at_most(_over_all(grid, support, check), 1.0)
        left = left & holding[support.id, check]
    for key in list(holding):
        if not reduce(np.logical_and, (holds for other, holds in holding.items() if other != key), in_scope).any():
            del holding[key]
    return [{"support": support, "check": check} for support, check in holding if check]
