"""Help on failure: the nearest size that passes."""

import numpy as np

from calcs.core import trace
from calcs.project import keys
from calcs.project.model import Support
from calcs.sizing.combinations import on_every_combination
from calcs.sizing.grid import (
    MAX_CANDIDATES,
    Grid,
    given_build,
    standard_builds,
    standard_sides,
    step_range,
    unique,
    with_size,
)
from calcs.sizing.search import best_passing, try_size

# The answer is usually close by, so the first batch is small.
_FIRST_BATCH = 800
# A search's work is counted in candidates, with this many more for setting it up.
_OVERHEAD = 30_000
# A second or two of work, for a command that must stay quick however many supports fail.
QUICK_BUDGET = 40_000_000


def _grid(support: Support) -> Grid | None:
    """The standard sizes, and the given values too, so that a side that is right can stay as it is."""
    given = given_build(support)
    builds = [given, *standard_builds(support, {})]
    if support.laminated:
        most = max(int(build["layers"]) for build in builds)
        builds += [given | {"layers": float(layers)} for layers in range(1, most + 1)]
    builds = unique(builds)
    names = keys.SIDES[support.shape]
    if (len(step_range(support)) + 1) ** len(names) * len(builds) > MAX_CANDIDATES:
        return None
    standard = standard_sides(support)
    return Grid.of(support, {key: np.append(support.bearing[key].value, standard) for key in names}, builds)


def _search(support: Support) -> tuple[Support | None, tuple[trace.Suggestion, int]]:
    grid = _grid(support)
    if grid is None:
        return None, ({"outcome": "too-large", "nearest": None}, 0)
    sizes = [*(grid.dimensions[key] for key in keys.SIDES[support.shape]), grid.height]
    # The given value is the first along each axis.
    distance = sum(np.round(np.abs(values / values.flat[0] - 1), 9) for values in sizes)
    index = best_passing(grid, grid.flat(np.asarray(distance)), _FIRST_BATCH)
    work = (grid.count + _OVERHEAD) * len(support.cases)
    if index is None:
        return None, ({"outcome": "none", "nearest": None}, work)
    size = grid.size(index)
    return with_size(support, size), ({"outcome": "found", "nearest": try_size(support, size)}, work)


def suggest(support: Support) -> tuple[trace.Suggestion, int]:
    """The nearest size is the one with the least sum of relative changes in the sides and the height.

    Also returns a measure of the work.
    """
    return on_every_combination(support, _search)[1]
