"""Input that reads well but describes no bearing, or no search, that could exist."""

from collections.abc import Iterator

import numpy as np

from calcs.core.calculation import Calculation
from calcs.core.units import at_most
from calcs.methods import METHODS, holes
from calcs.model import keys
from calcs.model.support import Fault, Support
from calcs.sizing.grid import (
    MAX_CANDIDATES,
    builds_to_search,
    seat_sides,
    sizing_grid,
    spare_room,
    step_range,
    with_size,
)
from calcs.sizing.trial import Trial
from calcs.states.enumeration import TooMany, enumerate_states
from calcs.states.running import split_inputs
from calcs.states.sweep import Sweep


def faults(support: Support) -> list[Fault]:
    method = METHODS[support.method]
    if own := list(method.faults(support)):
        return own
    if method.design_load is None and support.seat and support.seat["edge_rule"] == "en-1992":
        return [Fault("seat.edge_rule", f"en-1992 needs a design load, which {method.name} lacks; give front and side")]
    try:
        if support.reactions:
            enumerate_states(support.reactions)
    except TooMany as error:
        return [Fault("reactions", str(error))]
    if support.free or "holes" in support.bearing:
        support = Trial(support).support
    found = list(_search_faults(support)) if support.free else []
    if found or not (support.laminated or "holes" in support.bearing):
        return found
    return list(_plan_faults(_with_largest_plan(support) if support.free else support))


def _with_largest_plan(support: Support) -> Support:
    """What finds no room in the largest plan of a search finds none in any."""
    dimensions = sizing_grid([support]).dimensions
    return with_size(support, {key: float(values.max()) for key, values in dimensions.items()})


def _plan_faults(support: Support) -> Iterator[Fault]:
    if support.laminated and "cover_side" in support.criteria:
        cover = support.criteria["cover_side"].value
        for key in keys.SIDES[support.shape]:
            if at_most(support.bearing[key].value, 2 * cover):
                text = f"side covers of {cover:g} mm leave no plate; enlarge the bearing or reduce cover_side"
                yield Fault(f"bearing.{key}", text)
    if "holes" in support.bearing and not holes.fit(Calculation(*split_inputs(support, support.cases[0]))):
        yield Fault(
            "bearing.holes",
            "the holes cannot fit in the bearing; enlarge it, or check their number, diameter, spacing and hole_edge",
        )


def _search_faults(support: Support) -> Iterator[Fault]:
    free_sides = [key for key in support.free if key in keys.MAY_BE_MAX]
    auto_sides = [key for key in free_sides if support.free[key] == "auto"]
    for key in free_sides:
        if support.free[key] == "max" and support.seat is None:
            yield Fault(f"bearing.{key}", "max needs a seat; add seat: with its length and width, or write auto")
    step, least, most = (support.criteria[key].value for key in ("step", "min_side", "max_side"))
    steps = step_range(support)
    candidates = len(steps) ** len(auto_sides) * len(builds_to_search(support))
    if auto_sides and not steps:
        text = (
            f"no multiple of step ({step:g} mm) lies from min_side ({least:g} mm) to max_side ({most:g} mm); change one"
        )
        yield Fault(f"bearing.{auto_sides[0]}", text)
    elif candidates > MAX_CANDIDATES:
        text = (
            f"a step of {step:g} mm makes {candidates:,} candidates, over the limit of {MAX_CANDIDATES:,}; "
            "use a larger step, narrow min_side and max_side, or give one side"
        )
        yield Fault(f"bearing.{auto_sides[0]}", text)
    elif support.seat is not None and free_sides:
        smallest = {key: steps[0] * step if key in auto_sides else least for key in free_sides}
        yield from _seat_faults(support, smallest)


def _seat_faults(support: Support, smallest: dict[str, float]) -> Iterator[Fault]:
    """The edge distances are least for the largest bearing, so that one tells the most room there can be."""
    whole = {key: side for key, side in seat_sides(support).items() if key in smallest}
    dimensions = {key: np.array([value]) for key, value in (whole | builds_to_search(support)[0]).items()}
    sweep = Sweep(support, max(support.cases, key=lambda case: case.pressed), dimensions)
    sweep.run()
    for key, side in whole.items():
        for room, spare in spare_room(sweep, key).items():
            left = side + float(np.min(spare))
            if not at_most(smallest[key], left):
                text = (
                    f"the seat is too small for any bearing: its edge distances leave {max(left, 0):g} mm for {key}, "
                    f"and the least side is {smallest[key]:g} mm; enlarge the seat or lower min_side"
                )
                yield Fault(f"seat.{room}", text)
