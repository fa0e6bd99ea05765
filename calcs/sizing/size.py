"""Sizes a bearing that has `auto` or `max` in it, for the supports that share it, and records how."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from calcs.core import trace
from calcs.core.units import at_most
from calcs.model import keys
from calcs.model.support import Support
from calcs.sizing.chart import chart
from calcs.sizing.conflict import conflict
from calcs.sizing.grid import (
    Grid,
    Size,
    assigned_size,
    builds_to_search,
    format_grid,
    format_name,
    formats_that_fit,
    sizing_grid,
    takes_formats,
    with_size,
)
from calcs.sizing.search import Choice, best_passing, choose, nearest_miss, try_sizes
from calcs.sizing.trial import on_every_combination
from calcs.states.governing import worst_in_any_state
from calcs.states.sweep import NO_RATIO, Array, Emphasis, worst_utilisations
from calcs.states.verdict import written_bearing

_NEXT_IN_VOLUME, _LOOKED_AT = 2, 100


class Search(NamedTuple):
    cut_sizes: Grid
    cut: Choice | None
    # Where a standard format is taken.
    formats: Grid | None = None
    standard: Choice | None = None

    @property
    def chosen(self) -> tuple[Grid, Choice | None]:
        return (self.formats, self.standard) if self.formats and self.standard else (self.cut_sizes, self.cut)


class Sized(NamedTuple):
    size: Size
    record: trace.Sizing
    messages: list[trace.Message]


def search(supports: Sequence[Support]) -> Search:
    """On the load cases that the supports hold."""
    support, grid = supports[0], sizing_grid(supports)
    cut = choose(grid, grid.volume) if "auto" in support.free.values() else Choice(0, Emphasis(reserve=True))
    if not takes_formats(support):
        return Search(grid, cut)
    formats = format_grid(supports)
    if cut and (free := support.free.keys() & {"a", "b"}) != {"a", "b"}:
        # The TQS manual's rule: a format must reach the cut size, within the tolerance.
        (key,) = free
        reach = formats.dimensions[key] + support.criteria[f"tolerance_{key}"].value
        formats = replace(formats, shapely=formats.shapely & at_most(grid.size(cut.candidate)[key], reach))
    standard = choose(formats, formats.volume)
    lacks_reserve = standard and cut and standard.emphasis.eased and not cut.emphasis.eased
    return Search(grid, cut, formats, None if lacks_reserve else standard)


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
    below = grid.eligible[grid.volume[grid.eligible] < volume]
    below = below[np.argsort(-grid.volume[below], kind="stable")[:_LOOKED_AT]]
    if below.size:
        in_scope = np.isfinite(worst_utilisations(grid.supports, grid.take(below), NO_RATIO))
        found += below[in_scope][:_NEXT_IN_VOLUME].tolist()
    return sorted(set(found), key=lambda i: (-grid.volume[i], i))


def _settle(supports: Sequence[Support]) -> tuple[Size, tuple[Search, int]]:
    found = search(supports)
    grid, choice = found.chosen
    index = choice.candidate if choice else nearest_miss(grid)
    return grid.size(index), (found, index)


def _messages(found: Search, index: int) -> list[trace.Message]:
    def message(kind: trace.MessageKind, name: str, criterion: str = "") -> trace.Message:
        values: dict[str, trace.Measure] = {}
        if criterion:
            values["most"] = {"value": grid.supports[0].criteria[criterion].value, "unit": ""}
        return {"kind": kind, "id": name, "values": values}

    def passes_on_any(grid: Grid, shapely: Array | bool = True) -> bool:
        return best_passing(replace(grid, shapely=shapely), grid.volume) is not None

    grid, choice = found.chosen
    if choice is None:
        messages = [message("failure", "no_size_passes")]
        if unmet := conflict(grid, index):
            messages[0]["conflict"] = unmet
        if grid.shapely is not True and passes_on_any(grid):
            messages.append(message("failure", "only_slender_passes", "max_aspect"))
        return messages
    messages = []
    if choice.emphasis.eased:
        messages.append(message("warning", "reserve_not_kept", "max_utilisation"))
    if found.formats and not found.standard:
        any_passes = passes_on_any(found.formats, formats_that_fit(grid.supports[0]))
        messages.append(message("assumption", "no_format_suits" if any_passes else "no_format_passes"))
    return messages


def holds(support: Support, size: Size, emphasis: Emphasis) -> bool:
    """In every load case or state, with what is asked of it beyond passing."""
    dimensions = {key: np.array([value]) for key, value in size.items()}
    return bool(at_most(worst_in_any_state(support, dimensions, emphasis), 1.0).all())


def _no_size_keeps_the_reserve(support: Support) -> bool:
    _, (found, _) = on_every_combination([support], _settle)
    _, choice = found.chosen
    return bool(choice and choice.emphasis.eased)


def _as_assigned(supports: Sequence[Support], why: str) -> Sized:
    support, size = supports[0], assigned_size(supports[0])
    record: trace.Sizing = {
        "outcome": "kept" if why == "kept" else "earlier" if why == "earlier" else "shared",
        "auto": [key for key, word in support.free.items() if word == "auto"],
        "max": [key for key, word in support.free.items() if word == "max"],
        "sides": {},
        "builds": [],
        "candidates": 0,
        "cut": None,
        "format": format_name(support, size),
        "smaller": [],
        "chart": chart([with_size(each, size) for each in supports]),
    }
    # A bearing on site need not keep the reserve. That no size keeps it is said in every revision.
    asking = [each for each in supports if each.criteria["max_utilisation"].value < 1]
    for each in asking:
        if not holds(each, size, Emphasis(reserve=True)) and (why != "kept" or _no_size_keeps_the_reserve(each)):
            most: trace.Measure = {"value": each.criteria["max_utilisation"].value, "unit": ""}
            return Sized(size, record, [{"kind": "warning", "id": "reserve_not_kept", "values": {"most": most}}])
    return Sized(size, record, [])


def size_together(supports: Sequence[Support]) -> Sized:
    if supports[0].assigned:
        return _as_assigned(sorted(supports, key=lambda support: support.id), supports[0].assigned.why)
    tried, (found, index) = on_every_combination(supports, _settle)
    support, (grid, choice) = tried[0], found.chosen
    size = grid.size(index)
    auto = [key for key, word in support.free.items() if word == "auto"]
    largest = [key for key, word in support.free.items() if word == "max"]
    smaller = try_sizes(grid, _next_smaller(grid, index)) if choice else []
    record: trace.Sizing = {
        "outcome": "none" if choice is None else "found" if auto else "largest",
        "auto": auto,
        "max": largest,
        "sides": {
            key: [float(values.min()), float(values.max()), support.criteria["step"].value]
            for key, values in found.cut_sizes.dimensions.items()
            if key in auto and key in keys.MAY_BE_MAX
        },
        "builds": builds_to_search(support) if {"t", "layers"} & set(auto) else [],
        "candidates": found.cut_sizes.eligible.size,
        "cut": None,
        "format": None,
        # One that passes was passed over for its shape, its reserve or a reservation, and the note says so in words.
        "smaller": [candidate for candidate in smaller if candidate["verdict"] != "pass"],
        "chart": chart([with_size(each, size) for each in tried]),
    }
    if found.formats and choice:
        record["outcome"] = "format" if found.standard else "no-format"
        record["cut"] = found.cut and written_bearing(with_size(support, found.cut_sizes.size(found.cut.candidate)))
    if found.standard:
        record["format"] = support.criteria["formats"][np.unravel_index(index, grid.shape)[0]]["name"]
    return Sized(size, record, _messages(found, index))
