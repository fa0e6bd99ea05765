"""The geometry that all methods share."""

from typing import Any

from calcs.core.calculation import Calculation
from calcs.core.terms import Q, Symbol, Term, minimum, pi

# Sides in a greater ratio than this are more likely a slip of the unit than meant.
_SLENDER = 10


def mm(value: float) -> Q:
    return Q(value, "mm")


def same_length(calc: Calculation, first: Term, second: Term) -> Any:
    return calc.at_most(first, second) & calc.at_most(second, first)


def sides(calc: Calculation) -> tuple[Symbol, ...]:
    """(a, b); (D, D) for a round bearing; (a,) for a strip."""
    match calc.option("shape"):
        case "round":
            return calc.given("diameter"), calc.given("diameter")
        case "strip":
            return (calc.given("a"),)
    return calc.given("a"), calc.given("b")


def shorter_side(calc: Calculation) -> Term:
    return minimum(*sides(calc)) if calc.option("shape") == "rectangle" else sides(calc)[0]


def plan_area(calc: Calculation) -> Term:
    """For a strip, per length."""
    match calc.option("shape"):
        case "round":
            return pi * calc.given("diameter") ** 2 / 4
        case "strip":
            return calc.given("a")
    return calc.given("a") * calc.given("b")


def is_slender(calc: Calculation) -> Any:
    if not calc.has("b"):
        return False
    a, b = calc.given("a"), calc.given("b")
    return calc.exceeds(a, _SLENDER * b) | calc.exceeds(b, _SLENDER * a)


def is_laminated(calc: Calculation) -> bool:
    return calc.has("layers")


def elastomer_thickness(calc: Calculation) -> Term:
    if not is_laminated(calc):
        return calc.given("t")
    return calc.given("layers") * calc.given("t_layer") + 2 * calc.given("cover_top")


def overall_height(calc: Calculation) -> Term:
    if not is_laminated(calc):
        return calc.given("t")
    return elastomer_thickness(calc) + (calc.given("layers") + 1) * calc.given("t_plate")


def has_plates(calc: Calculation) -> Any:
    return calc.exceeds(shorter_side(calc), 2 * calc.given("cover_side"))


def plate_sides(calc: Calculation) -> tuple[Symbol, Symbol]:
    """a′ and b′, which for a plain bearing are a and b."""
    a, b = sides(calc)
    if not is_laminated(calc):
        return a, b
    cover = calc.given("cover_side")
    return calc.step("a_plate", a - 2 * cover, "mm"), calc.step("b_plate", b - 2 * cover, "mm")


def weigh_outer_plates(calc: Calculation, needed: Term) -> None:
    """The methods size a plate between two inner layers. `needed` is the thickness beside a cover."""
    if calc.weighs("outer_plates") and calc.holds("plates"):
        with calc.aside():
            outer = calc.step("t_plate_outer", needed, "mm")
        thick_covers = calc.exceeds(calc.given("cover_top"), calc.given("t_layer"))
        too_thin = thick_covers & calc.exceeds(outer, calc.given("t_plate"))
        calc.note("warning", "outer_plates", too_thin, greatest=True, needed=outer)


def least_stress(calc: Calculation) -> Term:
    """The stress that keeps a plain pad from walking, which grows with its slenderness."""
    a, b = sides(calc)
    return (1 + a / b) * Q(1, "MPa")


def weighs_lift_off(calc: Calculation) -> bool:
    """Typed cases may leave open whether the least load meets the greatest rotation. States do not."""
    return calc.weighs("rotation_under_least_load") and not calc.siblings.combined


def weigh_lift_off(calc: Calculation, ratio: Symbol, least: Symbol, passes: Any = True) -> None:
    """`ratio` is the utilisation of a rotation's check under the least load."""
    lifts = passes & (calc.value(least) > 0) & (calc.value(ratio) > 0) & calc.exceeds(ratio, Q(1))
    calc.note("warning", "rotation_under_least_load", lifts, ratio=ratio, load=least)
