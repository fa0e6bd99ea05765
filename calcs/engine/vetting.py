"""Input that reads well, but describes no support that could be checked."""

from collections.abc import Iterator

from calcs.core.calculation import Calculation
from calcs.core.said import cause_of, said
from calcs.core.units import at_most
from calcs.methods import METHODS, holes
from calcs.model import keys
from calcs.model.support import Fault, Support
from calcs.sizing.faults import assigned_faults, search_faults
from calcs.sizing.grid import sizing_grid, with_size
from calcs.sizing.trial import Trial
from calcs.states.enumeration import TooMany, enumerate_states
from calcs.states.running import split_inputs


def faults(support: Support) -> list[Fault]:
    method = METHODS[support.method]
    if own := [*method.faults(support), *assigned_faults(support)]:
        return own
    if method.design_load is None and support.seat and support.seat["edge_rule"] == "en-1992":
        return [
            Fault(
                "seat.edge_rule",
                said(
                    "rule_needs_design_load",
                    "en-1992 needs a design load, which {method} lacks; give front and side",
                    method=method.name,
                ),
            )
        ]
    try:
        if support.reactions:
            enumerate_states(support.reactions)
    except TooMany as error:
        return [Fault("reactions", cause_of(error))]
    if support.free or "holes" in support.bearing:
        support = Trial(support).support
    found = list(search_faults(support)) if support.free else []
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
                text = said(
                    "covers_leave_no_plate",
                    "side covers of {cover:g} mm leave no plate; enlarge the bearing or reduce cover_side",
                    cover=cover,
                )
                yield Fault(f"bearing.{key}", text)
    if "holes" in support.bearing and not holes.fit(Calculation(*split_inputs(support, support.cases[0]))):
        yield Fault(
            "bearing.holes",
            said(
                "holes_do_not_fit",
                "the holes cannot fit in the bearing; enlarge it, or check their number, diameter, spacing and "
                "hole_edge",
            ),
        )
