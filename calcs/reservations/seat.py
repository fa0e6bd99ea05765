"""A seat whose concrete is not checked, or whose edges may spall."""

from collections.abc import Iterator

from calcs.core.terms import Q
from calcs.core.units import at_most
from calcs.reservations.findings import Checked, Finding, figure

_LEAST_EDGE = Q(20, "mm")


def near_edge(checked: Checked) -> Iterator[Finding]:
    if (seat := checked.support.seat) is None:
        return
    # EN 1992 sets its own distances, and behind a bearing on a corbel there is a gap but no edge.
    edges = [] if seat["edge_rule"] == "en-1992" else ["front", "side"]
    if seat.get("kind") != "corbel":
        edges.append("back")
    for calc in checked.calculations.values():
        distances = {edge: figure(calc, edge) for edge in edges if calc.bound(edge)}
        for edge, distance in distances.items():
            if not at_most(_LEAST_EDGE.value, distance.value):
                yield Finding({"value": distance, "least": _LEAST_EDGE}, edge)


def no_concrete_class(checked: Checked) -> Iterator[Finding]:
    seat = checked.support.seat
    pressures = [figure(calc, "sigma_c") for calc in checked.calculations.values() if calc.bound("sigma_c")]
    if seat and "concrete" not in seat and pressures:
        yield Finding({"pressure": max(pressures, key=lambda pressure: pressure.value)})


def concrete_not_checked(checked: Checked) -> Iterator[Finding]:
    if checked.method.design_load is None and "concrete" in (checked.support.seat or ()):
        yield Finding()
