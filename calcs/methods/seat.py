"""The seat: edge distances, whether the bearing fits, and the pressure on the concrete."""

from collections.abc import Callable

from calcs.core.calculation import Calculation
from calcs.core.terms import Q, Symbol, Term, maximum, minimum
from calcs.core.trace import EARLIER_IDS, OWN
from calcs.core.units import force_unit
from calcs.methods.geometry import mm, plan_area, sides
from calcs.methods.holes import less_holes

NBR_EDGES = "NBR 9062:2017, 7.3.3.4"
EN_EDGES = "EN 1992-1-1, 10.9.5"
EN_PRESSURE = "EN 1992-1-1, 6.7"

NBR_PRESSURE = "NBR 6118, 21.2.1"
CHECKS = frozenset({"seat_length", "seat_width"})
SYMBOLS = {
    "length": "l_seat",
    "width": "w_seat",
    "length_needed": "l_req",
    "width_needed": "w_req",
    "front": "e_f",
    "side": "e_s",
    "back": "e_b",
    "cover": "c",
    "tie_diameter": "φ",
    "span": "l_n",
    "delta_a_2": "Δa_2",
    "k_spread": "k_c",
    "e_spread": "e_c",
    "a_loaded": "a_0",
    "b_loaded": "b_0",
    "f_cd_edge": "f_cd_e",
    "F_greatest": "F_max",
    "A_s_along": "A_s_x",
    "A_s_across": "A_s_y",
}

# a2 in mm for σ_Ed/f_cd up to 0.15, up to 0.4 and above, by (is a strip, C30 or stronger)
_A_2 = {
    (True, True): (5, 10, 15),
    (False, True): (10, 15, 25),
    (True, False): (10, 15, 25),
    (False, False): (20, 25, 35),
}
# The least bearing length in mm, for the same three bands.
_A_1 = {"slab": (25, 30, 40), "purlin": (55, 70, 80), "beam": (90, 110, 140)}
_DEFAULT_BACK = 20


def check_seat(calc: Calculation, design_load: Callable[[Calculation], Symbol] | None, pressure_rule: str) -> None:
    checks_concrete = calc.has("f_ck") and design_load is not None
    calc.note("omitted", "concrete_rest" if checks_concrete else "concrete")
    if not calc.has("length"):
        return
    rule = calc.option("edge_rule")
    calc.section("seat", {"fixed": OWN, "nbr-9062": NBR_EDGES, "en-1992": EN_EDGES}[rule])
    F_Ed = design_load(calc) if design_load else None
    if checks_concrete:
        _design_strength(calc, pressure_rule, rule)
    front, side = _edge_distances(calc, rule)
    a = sides(calc)[0]
    back = calc.given("back")
    calc.note("assumption", "back_gap", calc.peek("back") == _DEFAULT_BACK, gap=back)
    calc.check("seat_length", calc.step("length_needed", a + front + back, "mm"), calc.given("length"), minimum=True)
    if side:  # a strip has none
        b = sides(calc)[1]
        calc.check("seat_width", calc.step("width_needed", b + 2 * side, "mm"), calc.given("width"), minimum=True)
    if rule == "en-1992":
        _bearing_length(calc, a)
    if checks_concrete:
        _concrete_pressure(calc, front, side, pressure_rule)
    elif F_Ed:
        calc.step("sigma_c", F_Ed / _loaded_area(calc), "MPa", ref=OWN)
    if calc.recording:
        _splitting_steel(calc)


def _design_strength(calc: Calculation, pressure_rule: str, edge_rule: str) -> None:
    if pressure_rule != NBR_PRESSURE:
        _en_strength(calc, "f_cd")
        return
    calc.step("f_cd", calc.given("f_ck") / 1.4, "MPa", ref=NBR_PRESSURE)
    if edge_rule == "en-1992":  # its table goes by its own strength
        _en_strength(calc, "f_cd_edge")


def _en_strength(calc: Calculation, name: str) -> None:
    calc.step(name, calc.given("alpha_cc") * calc.given("f_ck") / 1.5, "MPa", ref=EN_PRESSURE)


def _loaded_area(calc: Calculation) -> Term:
    return calc.bound("A_E") or less_holes(calc, plan_area(calc))


def _greatest_load(calc: Calculation) -> Symbol:
    """A pad does not move between load cases, so the greatest load of them all sets its edge distances."""
    rounded = float(f"{calc.peek('F_greatest'):.12g}")  # it is printed, so without binary noise
    greatest = Q(rounded, force_unit(calc.option("shape")))
    if calc.recording and calc.at_most(greatest, Symbol("F_Ed")):
        return Symbol("F_Ed")
    return calc.step("F_greatest", greatest, greatest.unit, ref=OWN)


def _on_corbel(calc: Calculation) -> bool:
    return calc.option("kind", "column") == "corbel"


def _by_pressure(calc: Calculation, name: str, lengths: tuple[int, int, int]) -> Symbol:
    low, middle, high = map(mm, lengths)
    return calc.banded(name, Symbol("k_sigma"), [(Q(0.15), low), (Q(0.4), middle)], high, "mm")


def _bearing_length(calc: Calculation, a: Symbol) -> None:
    member = calc.option("member", "slab" if _is_strip(calc) else "beam")
    calc.note("assumption", f"length_for_{member}")
    calc.note("omitted", "member_edge")
    calc.note("omitted", "isolated_member", more=mm(20))
    calc.check("bearing_length", _by_pressure(calc, "a_min", _A_1[member]), a, minimum=True)


def _is_strip(calc: Calculation) -> bool:
    return calc.option("shape") == "strip"


def _edge_distances(calc: Calculation, rule: str) -> tuple[Symbol, Symbol | None]:
    """At the front and at the side, which a strip does not have."""
    if rule == "nbr-9062":
        return _nbr_edges(calc)
    if rule == "en-1992":
        return _en_edges(calc)
    front = calc.given("front")
    side = None if _is_strip(calc) else calc.given("side")
    return front, side


def _nbr_edges(calc: Calculation) -> tuple[Symbol, Symbol | None]:
    c, phi = calc.given("cover"), calc.given("tie_diameter")
    anchorage = calc.option("tie_anchorage")
    if anchorage == "horizontal-loops":
        bend = 5 * phi if calc.at_most(mm(20), phi) else 3.5 * phi
    elif anchorage == "welded-bar":
        bend = phi
    else:
        bend = 4 * phi
    calc.note("assumption", "edges_" + anchorage.replace("-", "_"))
    front = calc.step("front", c + bend, "mm")
    side = None if _is_strip(calc) else calc.step("side", c, "mm")
    return front, side


def _en_edges(calc: Calculation) -> tuple[Symbol, Symbol | None]:
    sigma_c = calc.step("sigma_c", _greatest_load(calc) / _loaded_area(calc), "MPa")
    calc.step("k_sigma", sigma_c / (calc.bound("f_cd_edge") or Symbol("f_cd")))
    a_2 = _by_pressure(calc, "a_2", _A_2[_is_strip(calc), calc.peek("f_ck") >= 30])
    deviation = calc.step("delta_a_2", minimum(maximum(calc.given("span") / 1200, mm(10)), mm(30)), "mm")
    front = calc.step("front", a_2 + deviation, "mm")
    if _is_strip(calc):
        return front, None
    calc.note("assumption", "edges_side_as_front")
    return front, calc.step("side", front, "mm", ref=OWN)


def _concrete_pressure(calc: Calculation, front: Symbol, side: Symbol | None, rule: str) -> None:
    calc.section("concrete", rule)
    resistance = _loaded_area(calc) * Symbol("f_cd")
    if side is None:
        # With b without end, 1 + 2·side/b is 1.
        calc.note("assumption", "strip_no_spread")
        calc.check("concrete", Symbol("F_Ed"), calc.step("F_Rdu", resistance, "kN/m"))
        return
    a, b = sides(calc)
    calc.note("assumption", "spread_on_corbel" if _on_corbel(calc) else "spread_on_column")
    along = front if _on_corbel(calc) else calc.step("e_spread", minimum(front, calc.given("back")), "mm")
    if rule == NBR_PRESSURE:
        # The longer side counts as at most twice the shorter, and the rest of it adds to its edge distances.
        a_0, b_0 = calc.step("a_loaded", minimum(a, 2 * b), "mm"), calc.step("b_loaded", minimum(b, 2 * a), "mm")
        resistance = less_holes(calc, a_0 * b_0) * Symbol("f_cd")
        spread = calc.step("k_spread", minimum((a + 2 * along) / a_0, (b + 2 * side) / b_0, 3.3))
    else:
        spread = calc.step("k_spread", minimum(1 + 2 * along / a, 1 + 2 * side / b, 3))
    calc.check("concrete", Symbol("F_Ed"), calc.step("F_Rdu", resistance * spread, "kN"))


def _splitting_steel(calc: Calculation) -> None:
    """For a method that gives the transverse tension."""
    if not calc.bound("Z_along"):
        return
    calc.section("splitting", OWN)
    calc.note("assumption", "splitting_steel")
    f_yd = calc.step("f_yd", Q(500, "MPa") / 1.15, "MPa")
    for section, directions in (("splitting", ("along", "across")), (EARLIER_IDS, ("a", "b"))):
        calc.section(section, OWN)
        for direction in directions:
            if tension := calc.bound(f"Z_{direction}"):
                calc.step(f"A_s_{direction}", tension / f_yd, "mm^2/m" if _is_strip(calc) else "mm^2")
