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


def _spacings(calc: Calculation) -> list[str]:
    return [key for key in SPACINGS if calc.has(key)]


def are_placed(calc: Calculation) -> bool:
    """One hole is at the centre, and a spacing places several. A strip has no centre."""
    return calc.has("holes") and calc.option("shape") != "strip" and bool(calc.peek("holes") == 1 or _spacings(calc))


def _extent(calc: Calculation, spacing: str) -> Term | None:
    """From the centre of the first hole to that of the last, in one direction."""
    if not calc.has(spacing):
        return None
    return 2 * calc.given(spacing) if calc.peek("holes") == 3 else calc.given(spacing)


def _clear_edge(calc: Calculation) -> Term:
    d, (a, b) = calc.given("hole_diameter"), sides(calc)
    along, across = (_extent(calc, spacing) for spacing in SPACINGS)
    if calc.option("shape") == "round":
        extent = sqrt(along**2 + across**2) if along and across else along or across
        return ((a - extent if extent else a) - d) / 2
    return (minimum(a - along if along else a, b - across if across else b) - d) / 2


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


def _fit_somehow(calc: Calculation) -> Any:
    """In rows, or in a ring, without touching each other or the edge distance."""
    n, d, edge = int(calc.peek("holes")), calc.peek("hole_diameter"), calc.peek("hole_edge")

    def spans(room: Any, across: float) -> Any:
        return at_most(across * d + 2 * edge, room) & (across * d < room)

    a, *others = (calc.value(side) for side in sides(calc))
    if calc.option("shape") == "round":
        return spans(a, 1 if n == 1 else 1 + 1 / math.sin(math.pi / n) if n <= 6 else math.sqrt(n))
    fit: Any = False
    for rows in range(1, n + 1):
        fit = fit | (spans(a, rows) & (spans(others[0], math.ceil(n / rows)) if others else True))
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
        least, t = minimum(*spacings) if len(spacings) > 1 else spacings[0], calc.given("t")
        with calc.aside():
            gap = calc.step("hole_gap", least - calc.given("hole_diameter"), "mm")
        calc.note("warning", "holes_close", calc.exceeds(t, gap), value=gap, least=t)
