"""Compact bearing S 70."""

from calcs.core.calculation import Calculation
from calcs.core.terms import Q, Symbol, Term, maximum, minimum, pi, sqrt
from calcs.core.trace import EARLIER_IDS
from calcs.core.units import force_unit
from calcs.methods import holes
from calcs.methods.calenberg import rules
from calcs.methods.geometry import mm, shorter_side, sides
from calcs.methods.method import Method, symbols

SHEET = rules.Sheet("Calenberg S 70", example=7, stiffness_chart=8, deflection_chart=6, reference_area=20_000)
THICKNESSES = (10, 15, 20)


def scope(calc: Calculation) -> None:
    rules.common_scope(calc, THICKNESSES, "s70_thickness")
    shape, shorter = calc.option("shape"), shorter_side(calc)
    calc.require(calc.at_most(5 * calc.given("t"), shorter), "s70_five_t")
    if shape == "rectangle":
        calc.require(calc.at_most(mm(70), shorter) | calc.at_most(mm(100), maximum(*sides(calc))), "s70_small_plan")
    if shape == "round":
        calc.require(calc.at_most(mm(70), shorter), "least_side", least=mm(70))
        calc.require(calc.peek("holes") <= 1, "s70_round_holes")
        calc.note("assumption", "s70_round")
    if shape == "strip":
        calc.require(not calc.has("holes"), "s70_strip_holes")
    elif calc.has("holes"):
        calc.note("warning", "s70_large_holes", holes.take_over_a_tenth(calc))
        holes.weigh_edge(calc)
        holes.weigh_gap(calc)
    calc.note("omitted", "fire")


def _shape_factor(calc: Calculation, A_E: Symbol) -> Term:
    shape, t = calc.option("shape"), calc.given("t")
    if shape == "strip":
        return calc.given("a") / (2 * t)
    if shape == "round":
        D = calc.given("diameter")
        ring = D - calc.given("hole_diameter") if calc.has("holes") else D
        return ring / (4 * sqrt(2) * t)
    a, b = sides(calc)
    if calc.has("holes"):
        return A_E / (2 * t * (a + b) + t * pi * calc.given("holes") * calc.given("hole_diameter"))
    return a * b / (2 * t * (a + b))


def _transverse_tension(calc: Calculation, F_Ed: Symbol) -> None:
    shape, t = calc.option("shape"), calc.given("t")
    for name, side in zip(("Z_along", "Z_across"), sides(calc), strict=False):
        calc.step(name, 1.5 * F_Ed * t / side, force_unit(calc.option("shape")))
    # The sheet's own go by the shorter side, and so change their direction from one bearing to the next.
    calc.section(EARLIER_IDS, SHEET.page(1))
    if shape != "strip":
        longer = maximum(*sides(calc)) if shape == "rectangle" else calc.given("diameter")
        calc.step("Z_a", 1.5 * F_Ed * t / longer, "kN")
    calc.step("Z_b", 1.5 * F_Ed * t / shorter_side(calc), force_unit(calc.option("shape")))


def checks(calc: Calculation) -> None:
    t, cap = calc.given("t"), Q(40, "permille")
    calc.section("compression", SHEET.page(1))
    F_Ed = rules.design_load(calc, SHEET)
    A_E = rules.loaded_area(calc, SHEET.page(2))
    S = calc.step("S", _shape_factor(calc, A_E), ref=SHEET.page(2))
    sigma_Rd = calc.step("sigma_Rd", minimum(Q(7, "N/mm^2") * S, Q(21, "N/mm^2")), "N/mm^2")
    rules.compression(calc, SHEET, F_Ed, sigma_Rd, A_E)

    rules.rotation(
        calc,
        SHEET,
        limit=lambda name, side: calc.step(name, minimum(Q(450, "permille") * t / side, cap), "permille"),
        cap=lambda name: calc.step(name, cap, "permille"),
    )

    calc.section("shear", SHEET.page(1))
    calc.check("shear", rules.displacement(calc, SHEET, A_E), calc.step("u_max", 0.6 * (t - mm(2)), "mm"))
    if calc.nonzero("u_once"):
        calc.note("condition", "acts_once", value=calc.given("u_once"))
    rules.slip(calc, SHEET, A_E, least_stress=2)
    rules.horizontal_force(calc, SHEET, A_E)
    if calc.recording:
        rules.deflection(calc, SHEET)
        _transverse_tension(calc, F_Ed)


S70 = Method(
    name="s70", scope=scope, checks=checks, symbol=symbols(rules.SYMBOLS), **rules.input_spec(THICKNESSES, once=True)
)
