"""Input that reads well but leaves a search no candidate, or too many."""

from collections.abc import Iterator

import numpy as np

from calcs.core.said import said
from calcs.core.units import at_most
from calcs.model import keys
from calcs.model.support import Fault, Support
from calcs.sizing.grid import (
    MAX_CANDIDATES,
    assigned_size,
    builds_to_search,
    keeps_what_is_typed,
    seat_sides,
    spare_room,
    step_range,
)
from calcs.states.sweep import Sweep


def assigned_faults(support: Support) -> Iterator[Fault]:
    if support.assigned and not (support.free and keeps_what_is_typed(support, assigned_size(support))):
        yield Fault(
            "assigned", said("recorded_size", "this recorded size does not agree with the bearing; remove the key")
        )


def search_faults(support: Support) -> Iterator[Fault]:
    free_sides = [key for key in support.free if key in keys.MAY_BE_MAX]
    auto_sides = [key for key in free_sides if support.free[key] == "auto"]
    for key in free_sides:
        if support.free[key] == "max" and support.seat is None:
            yield Fault(
                f"bearing.{key}",
                said("max_needs_seat", "max needs a seat; add seat: with its length and width, or write auto"),
            )
    step, least, most = (support.criteria[key].value for key in ("step", "min_side", "max_side"))
    steps = step_range(support)
    candidates = len(steps) ** len(auto_sides) * len(builds_to_search(support))
    if auto_sides and not steps:
        text = said(
            "no_multiple",
            "no multiple of step ({step:g} mm) lies from min_side ({least:g} mm) to max_side ({most:g} mm); change one",
            step=step,
            least=least,
            most=most,
        )
        yield Fault(f"bearing.{auto_sides[0]}", text)
    elif candidates > MAX_CANDIDATES:
        text = said(
            "too_many_candidates",
            "a step of {step:g} mm makes {count:,} candidates, over the limit of {most:,}; use a larger step, narrow "
            "min_side and max_side, or give one side",
            step=step,
            count=candidates,
            most=MAX_CANDIDATES,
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
                text = said(
                    "seat_too_small",
                    "the seat is too small for any bearing: its edge distances leave {value:g} mm for {key}, and the "
                    "least side is {least:g} mm; enlarge the seat or lower min_side",
                    value=max(left, 0),
                    key=key,
                    least=smallest[key],
                )
                yield Fault(f"seat.{room}", text)
