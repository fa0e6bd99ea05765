"""Sizes a support whose bearing has `auto` or `max` in it, and records how."""

import numpy as np

from calcs.core import trace
from calcs.core.units import at_most
from calcs.project import keys
from calcs.project.model import Support
from calcs.sizing.chart import chart
from calcs.sizing.combinations import on_every_combination
from calcs.sizing.grid import Grid, Size, builds_to_search, sizing_grid, with_size
from calcs.sizing.search import best_passing, nearest_miss, try_size, written_bearing
from calcs.sizing.sweep import NO_RATIO, worst_utilisations

_NEXT_IN_VOLUME, _LOOKED_AT = 2, 100


def _standard_format(support: Support, cut: Size) -> tuple[str, Size] | None:
    """The least format that passes, among those that come within the tolerances of the cut size."""

    def suits(key: str, side: float) -> bool:
        tolerance = support.criteria[f"tolerance_{key}"].value
        return bool(
            at_most(cut[key], side + tolerance) and (key in support.free or at_most(side, cut[key] + tolerance))
        )

    formats = [entry for entry in support.criteria["formats"] if all(suits(key, entry[key].value) for key in "ab")]
    if not formats:
        return None
    sides = {key: np.array([entry[key].value for entry in formats]) for key in "ab"}
    grid = Grid.of(support, sides, builds_to_search(support), paired=True)
    index = best_passing(grid, grid.volume)
    return None if index is None else (formats[np.unravel_index(index, grid.shape)[0]]["name"], grid.size(index))


def _next_smaller(grid: Grid, index: int) -> list[int]:
    """The candidates that a reader would ask about: one step down in each dimension, and the next in volume."""
    volumes, volume = grid.volume.reshape(grid.shape), grid.volume[index]
    position = [int(i) for i in np.unravel_index(index, grid.shape)]
    found = []
    for axis in range(len(position)):
        line = volumes[tuple(slice(None) if i == axis else at for i, at in enumerate(position))]
        if (line < volume).any():
            step_down = int(np.where(line < volume, line, -1).argmax())
            found.append(int(np.ravel_multi_index([*position[:axis], step_down, *position[axis + 1 :]], grid.shape)))
    below = np.flatnonzero(grid.volume < volume)
    below = below[np.argsort(-grid.volume[below], kind="stable")[:_LOOKED_AT]]
    if below.size:
        in_scope = np.isfinite(worst_utilisations(grid.support, grid.take(below), NO_RATIO))
        found += below[in_scope][:_NEXT_IN_VOLUME].tolist()
    return sorted(set(found), key=lambda i: (-grid.volume[i], i))


def _search(support: Support) -> tuple[Support, trace.Sizing]:
    grid = sizing_grid(support)
    auto, largest = ([key for key, given in support.free.items() if given == word] for word in ("auto", "max"))
    index = best_passing(grid, grid.volume) if auto else 0
    size = grid.size(nearest_miss(grid) if index is None else index)
    cut, standard = None, None
    if index is not None and "formats" in support.criteria and support.shape == "rectangle" and {"a", "b"} & set(auto):
        cut, standard = written_bearing(with_size(support, size)), _standard_format(support, size)
    format_name, size = standard or (None, size)
    sized = with_size(support, size)
    sizing: trace.Sizing = {
        "outcome": "none" if index is None else "found" if auto else "largest",
        "auto": auto,
        "max": largest,
        "sides": {
            key: [float(values.min()), float(values.max()), support.criteria["step"].value]
            for key, values in grid.dimensions.items()
            if key in auto and key in keys.MAY_BE_MAX
        },
        "builds": builds_to_search(support) if {"t", "layers"} & set(auto) else [],
        "candidates": grid.count,
        "cut": cut,
        "format": format_name,
        "smaller": [] if index is None else [try_size(support, grid.size(i)) for i in _next_smaller(grid, index)],
        "chart": chart(sized),
    }
    if cut:
        sizing["outcome"] = "format" if standard else "no-format"
    return sized, sizing


def size_support(support: Support) -> tuple[Support, trace.Sizing]:
    sized, sizing = on_every_combination(support, _search)
    assert sized is not None
    return sized, sizing
