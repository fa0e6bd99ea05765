"""Perforated bearing Type Z."""

from calcs.core.calculation import Calculation
from calcs.core.terms import Q, Symbol, Term, minimum
from calcs.core.trace import OWN
from calcs.methods import holes
from calcs.methods.calenberg import rules
from calcs.methods.geometry import mm, shorter_side
from calcs.methods.method import Method, symbols

SHEET = rules.Sheet("Calenberg Type Z", example=5, stiffness_chart=4, deflection_chart=4, reference_area=10_000)
THICKNESSES = (15, 24, 33, 42, 51)


def scope(calc: Calculation) -> None:
    rules.common_scope(calc, THICKNESSES, "type_z_thickness")
    calc.require(calc.option("shape") != "strip", "type_z_strip")
    least = mm(140 if calc.has("holes") else 120)
    calc.require(calc.at_most(least, shorter_side(calc)), "least_side", least=least)
    if not calc.has("holes") or calc.option("shape") == "strip":
        return
    holes.require_a_tenth_at_most(calc)
    calc.require(calc.at_most(calc.given("hole_diameter"), mm(60)), "type_z_hole_diameter", most=mm(60))
    if edge := holes.edge_distance(calc):
        calc.require(calc.at_most(mm(20), edge), "type_z_hole_edge", least=mm(20))
    else:
        calc.note("condition", "keep_hole_edge", least=mm(20))


def checks(calc: Calculation) -> None:
    t = calc.given("t")

    def by_thickness(name: str, thin: Term, thicker: Term, unit: str) -> Symbol:
        return calc.banded(name, t, [(mm(15), thin)], thicker, unit)

    thin_cap, cap = Q(40, "permille"), Q(43, "permille")

    def rotation_limit(name: str, side: Symbol) -> Symbol:
        thin = minimum(Q(200, "permille") * t / side, thin_cap)
        return by_thickness(name, thin, minimum(Q(350, "permille") * t / side, cap), "permille")

    calc.section("compression", SHEET.page(1))
    F_Ed = rules.design_load(calc, SHEET)
    calc.note("assumption", "type_z_net_area", calc.has("holes"))
    A_E = rules.loaded_area(calc, OWN if calc.has("holes") else SHEET.page(SHEET.example))
    rules.compression(calc, SHEET, F_Ed, calc.step("sigma_Rd", Q(35, "N/mm^2"), "N/mm^2"), A_E)

    rules.rotation(calc, SHEET, rotation_limit, cap=lambda name: by_thickness(name, thin_cap, cap, "permille"))

    calc.section("shear", SHEET.page(1))
    calc.check("shear", rules.displacement(calc, SHEET, A_E), by_thickness("u_max", 0.4 * t, 0.35 * t, "mm"))
    rules.slip(calc, SHEET, A_E, least_stress=5)
    rules.horizontal_force(calc, SHEET, A_E)
    if calc.recording:
        rules.deflection(calc, SHEET)


TYPE_Z = Method(
    name="type-z", scope=scope, checks=checks, symbol=symbols(rules.SYMBOLS), **rules.input_spec(THICKNESSES)
)
