"""Help on failure: the nearest size that passes."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from calcs.core import trace
from calcs.model import keys
from calcs.model.support import Support
from calcs.sizing.grid import (
    MAX_CANDIDATES,
    Grid,
    Size,
    given_build,
    standard_builds,
    standard_sides,
    step_range,
    unique,
)
from calcs.sizing.search import choose, try_sizes
from calcs.sizing.trial import on_every_combination

# The answer is usually close by, so the first batch is small.
_FIRST_BATCH = 800
# A search's work is counted in candidates, with this many more for setting it up.
_OVERHEAD = 30_000
# A second or two of work, for a command that must stay quick however many supports fail.
QUICK_BUDGET = 40_000_000


def _grid(supports: Sequence[Support]) -> Grid | None:
    """The standard sizes, and the given values too, so that a side that is right can stay as it is."""
    support = supports[0]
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
    grid = Grid.of(supports, {key: np.append(support.bearing[key].value, standard) for key in names}, builds)
    if support.shape != "rectangle":
        return grid
    shapely = np.array(grid.within_aspect().shapely)
    shapely[0, 0] = True  # the plan as it was given
    return replace(grid, shapely=shapely)


def _search(supports: Sequence[Support]) -> tuple[Size | None, tuple[Grid | None, int | None]]:
    if (grid := _grid(supports)) is None:
        return None, (None, None)
    sizes = [*(grid.dimensions[key] for key in keys.SIDES[supports[0].shape]), grid.height]
    # The given value is the first along each axis.
    distance = sum(np.round(np.abs(values / values.flat[0] - 1), 9) for values in sizes)
    choice = choose(grid, grid.flat(np.asarray(distance)), _FIRST_BATCH)
    return (grid.size(choice.candidate), (grid, choice.candidate)) if choice else (None, (grid, None))


def suggest(supports: Sequence[Support]) -> tuple[trace.Suggestion, int]:
    """The nearest size is the one with the least sum of relative changes in the sides and the height.

    Also returns a measure of the work.
    """
    tried, (grid, index) = on_every_combination(supports, _search)
    if grid is None:
        return {"outcome": "too-large", "nearest": None}, 0
    work = (grid.count + _OVERHEAD) * sum(len(support.cases) for support in tried)
    if index is None:
        return {"outcome": "none", "nearest": None}, work
    return {"outcome": "found", "nearest": try_sizes(grid, [index])[0]}, work
