"""Holes in a plain pad: their area, their distance from the edge, and whether they fit."""

import math
from typing import Any

from calcs.core.calculation import Calculation
from calcs.core.holes import SPACINGS
from calcs.core.terms import Q, Symbol, Term, minimum, pi, sqrt
from calcs.core.trace import OWN
from calcs.core.units import at_most
from calcs.methods.geometry import plan_area, sides

MOST = 4


def area(calc: Calculation) -> Term:
    return calc.given("holes") * pi * calc.given("hole_diameter") ** 2 / 4


def less_holes(calc: Calculation, gross: Term) -> Term:
    return gross - area(calc) if calc.has("holes") else gross


def perimeter(calc: Calculation) -> Term:
    return calc.given("holes") * pi * calc.given("hole_diameter")


def take_over_a_tenth(calc: Calculation) -> Any:
    return calc.exceeds(area(calc), 0.1 * plan_area(calc))


def require_a_tenth_at_most(calc: Calculation) -> None:
    calc.require(calc.at_most(area(calc), 0.1 * plan_area(calc)), "type_z_hole_area")


def _spacings(calc: Calculation) -> list[str]:
    return [key for key in SPACINGS if calc.has(key)]


def are_placed(calc: Calculation) -> bool:
    """One hole is at the centre, and a spacing places several. A strip has no centre."""
    if not calc.has("holes") or calc.option("shape") == "strip":
        return False
    return calc.peek("holes") == 1 or bool(_spacings(calc))


def _extent(calc: Calculation, spacing: str) -> Term | None:
    """From the centre of the first hole to that of the last, in one direction."""
    if not calc.has(spacing):
        return None
    return 2 * calc.given(spacing) if calc.peek("holes") == 3 else calc.given(spacing)


def _beside(side: Term, extent: Term | None) -> Term:
    return side - extent if extent else side


def _clear_edge(calc: Calculation) -> Term:
    """From the rim of the outermost hole to the edge of the pad."""
    d, (a, b) = calc.given("hole_diameter"), sides(calc)
    along, across = (_extent(calc, spacing) for spacing in SPACINGS)
    if calc.option("shape") == "round":
        extent = sqrt(along**2 + across**2) if along and across else along or across
        return (_beside(a, extent) - d) / 2
    return (minimum(_beside(a, along), _beside(b, across)) - d) / 2


def edge_distance(calc: Calculation) -> Symbol | None:
    """The one that limits hold on. With no spacing, a typed hole_edge says how near a hole may come."""
    if calc.has("hole_edge") and not _spacings(calc):
        return calc.given("hole_edge")
    if not are_placed(calc):
        return None
    with calc.aside():
        return calc.bound("hole_clear") or calc.step("hole_clear", _clear_edge(calc), "mm")


def state_edge_distance(calc: Calculation) -> None:
    if are_placed(calc) and calc.recording:
        calc.step("hole_distance", _clear_edge(calc), "mm", ref=OWN)


def _diameters_across(holes: int) -> float:
    """The least circle around so many holes, in their diameters: they stand in a ring, or beyond six go by area."""
    if holes == 1:
        return 1
    if holes <= 6:
        return 1 + 1 / math.sin(math.pi / holes)
    return math.sqrt(holes)


def _fit_somehow(calc: Calculation) -> Any:
    """In rows, or in a ring, without touching each other or the edge distance."""
    n, d, edge = int(calc.peek("holes")), calc.peek("hole_diameter"), calc.peek("hole_edge")

    def has_room(side: Symbol, diameters: float) -> Any:
        room = calc.value(side)
        return at_most(diameters * d + 2 * edge, room) & (diameters * d < room)

    shape = calc.option("shape")
    if shape == "round":
        return has_room(calc.given("diameter"), _diameters_across(n))
    if shape == "strip":  # one row along it
        return has_room(calc.given("a"), 1)
    a, b = sides(calc)
    fit: Any = False
    for rows in range(1, n + 1):
        in_a_row = math.ceil(n / rows)
        fit = fit | (has_room(a, rows) & has_room(b, in_a_row))
    return fit


def fit(calc: Calculation) -> Any:
    if not are_placed(calc):
        return _fit_somehow(calc)
    clear = calc.value(_clear_edge(calc))
    return (clear > 0) & at_most(calc.peek("hole_edge"), clear)


def scope(calc: Calculation) -> None:
    calc.require(calc.peek("holes") <= MOST, "too_many_holes", most=Q(MOST))
    calc.require(fit(calc), "holes_do_not_fit")


def weigh_edge(calc: Calculation) -> None:
    """Where a source sets no distance, the thickness is our own threshold."""
    t = calc.given("t")
    if edge := edge_distance(calc):
        calc.note("warning", "hole_near_edge", calc.exceeds(t, edge), value=edge, least=t)
    else:
        calc.note("assumption", "keep_hole_edge", least=t)


def weigh_gap(calc: Calculation) -> None:
    if spacings := [calc.given(key) for key in _spacings(calc)]:
        least = minimum(*spacings) if len(spacings) > 1 else spacings[0]
        t = calc.given("t")
        with calc.aside():
            gap = calc.step("hole_gap", least - calc.given("hole_diameter"), "mm")
        calc.note("warning", "holes_close", calc.exceeds(t, gap), value=gap, least=t)
