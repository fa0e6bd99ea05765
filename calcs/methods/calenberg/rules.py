"""The rules that the S 70 and Type Z sheets have in common."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from calcs.core.calculation import Calculation
from calcs.core.terms import Q, Symbol, Term, sqrt
from calcs.core.trace import OFFICE, OWN, SIZED
from calcs.core.units import force_unit, same
from calcs.methods import holes
from calcs.methods.calenberg import charts, stiffness
from calcs.methods.geometry import mm, plan_area, same_length, sides
from calcs.methods.loads import OUTSIDE, is_held, outside_forces
from calcs.methods.method import HandOver, Resting
from calcs.model import keys
from calcs.model.keys import Criterion, Loose
from calcs.model.spec import Takes, Values
from calcs.model.support import Support
from calcs.text.fields import Choice

LONGEST_TABULATED = 600
SHEETS_FACTOR = 1.4


class Sheet(NamedTuple):
    """A data sheet, and the pages on which it has its example and its charts."""

    name: str
    example: int
    stiffness_chart: int
    deflection_chart: int
    # In mm². The chart of the shear stiffness is for a bearing of this area.
    reference_area: int

    def page(self, number: int) -> str:
        return f"{self.name}, p. {number}"


def _greatest_load(loads: Values, criteria: Values) -> float:
    return float(loads["F_Ed"].value if "F_Ed" in loads else criteria["gamma_F"].value * loads["F_Ek"].value)


def _short_and_long_side(support: Support) -> dict[str, str]:
    """The sheets' a₁ is the shorter side, so ours goes by that name only where it is."""
    a = support.bearing["a"].value if "a" in support.bearing else math.inf
    b = support.bearing["b"].value if "b" in support.bearing else math.inf
    return {"a": "a_1", "b": "b_1"} if a <= b else {}


def input_spec(thicknesses: tuple[int, ...], *, once: bool = False) -> dict[str, Any]:
    """`once` for a sheet that excuses the displacement from a force which acts only once."""
    return {
        "loads": {
            "F_Ed": keys.MAIN_LOAD,
            "F_Ek": keys.MAIN_LOAD,
            "F_min": keys.VERTICAL_LOAD,
            "alpha": keys.ROTATION_PERMILLE,
            "alpha_b": keys.ROTATION_PERMILLE,
            "u": keys.DISPLACEMENT,
            **keys.FORCES_OF_A_CASE,
            **({"u_once": keys.DISPLACEMENT} if once else {}),
        },
        "required_loads": (("F_Ed", "F_Ek"),),
        "derived_loads": ("F_min", "u_once", *keys.FORCES_OF_A_CASE),
        "least_loads": ("F_min",),
        "greatest_load": _greatest_load,
        "rotations": ("alpha",),
        "movements": ("u", "H_ext"),
        "takes": Takes(
            {"F": ("F_Ed",), "alpha": ("alpha",), "alpha_b": ("alpha_b",), "u": ("u",), "H": OUTSIDE},
            least="F_min",
            pressing="F_min",
        ),
        "criteria": {
            "deformations": keys.choice(Choice(("design", "characteristic")), "design"),
            "gamma_F": Criterion(keys.number(1, 3), Loose.BELOW, str(SHEETS_FACTOR)),
            "shear_stiffness": keys.choice(charts.STIFFNESSES),
            **keys.sizing_criteria(LONGEST_TABULATED, thicknesses),
            **keys.SEAT_CRITERIA,
        },
        "hand_over": HandOver("design", ("F_Ed",), ("F_min",), ("H",), ("F_Ek", "F_Ed"), ("u_once",)),
        "resting": Resting(least_stress=("slip",), friction=("slip",)),
        "design_factors": lambda criteria: {"F_Ed": 1, "F_Ek": criteria["gamma_F"].value},
        "static_only": True,
        "is_a_product": True,
        "renamed": _short_and_long_side,
        # Every shape is read, so that one which a product lacks is reported as out of its scope.
        "shapes": keys.SHAPES,
        "bearing_keys": keys.HOLE_KEYS,
        "bearing_fields": charts.FIELDS,
    }


def _acting(calc: Calculation) -> frozenset[str]:
    """What the bearing takes in any load case. The fixing of a held member takes the forces."""
    return calc.siblings.acting - {*OUTSIDE, "H_ext"} if is_held(calc) else calc.siblings.acting


def common_scope(calc: Calculation, thicknesses: tuple[int, ...], rule: str) -> None:
    sized = any(given.source == SIZED for given in calc.inputs.values())
    calc.note("warning", "charts_with_sizing", sized and (calc.has("c_s") or calc.has("stress_1")))
    t = calc.given("t")
    is_made: Any = False
    for thickness in thicknesses:
        is_made = is_made | same_length(calc, t, mm(thickness))
    calc.require(is_made, rule, t=t)
    if calc.has("holes"):
        holes.scope(calc)
    longest = mm(250 if calc.option("shape") == "strip" else LONGEST_TABULATED)
    for side in sides(calc):
        calc.note("warning", "beyond_tables", calc.exceeds(side, longest), limit=longest)
    calc.require("H_long" not in _acting(calc), "force_not_covered")
    if _acting(calc) & {"H_short", "H_ext"}:
        calc.require(stiffness.is_known(calc), "force_not_covered")
    calc.note("assumption", "static_loads")
    if calc.siblings.combined:
        calc.note("assumption", "factored_deformations", calc.option("deformations") == "design")
    calc.note("omitted", "cut_outs" if calc.option("edge_rule", "none") == "en-1992" else "cut_outs_and_edges")


def design_load(calc: Calculation, sheet: Sheet) -> Symbol:
    if calc.has("F_Ed"):
        return calc.given("F_Ed")
    gamma_F = calc.given("gamma_F")
    theirs = same(calc.peek("gamma_F"), SHEETS_FACTOR)
    calc.note("assumption", "load_factor" if theirs else "own_load_factor", factor=gamma_F)
    ref = sheet.page(sheet.example) if theirs else OFFICE
    return calc.step("F_Ed", gamma_F * calc.given("F_Ek"), force_unit(calc.option("shape")), ref=ref)


def loaded_area(calc: Calculation, ref: str) -> Symbol:
    """A_E; for a strip, whose forces are per length, its width."""
    if calc.option("shape") == "strip":
        return calc.given("a")
    holes.state_edge_distance(calc)
    return calc.step("A_E", holes.less_holes(calc, plan_area(calc)), "mm^2", ref=ref)


def compression(calc: Calculation, sheet: Sheet, F_Ed: Symbol, sigma_Rd: Symbol, A_E: Symbol) -> None:
    F_Rd = calc.step("F_Rd", sigma_Rd * A_E, force_unit(calc.option("shape")), ref=sheet.page(sheet.example))
    stresses = (calc.step("sigma_Ed", F_Ed / A_E, "N/mm^2"), sigma_Rd) if calc.recording else ()
    calc.check("compression", F_Ed, F_Rd, also=stresses)


def rotation(
    calc: Calculation, sheet: Sheet, limit: Callable[[str, Symbol], Symbol], cap: Callable[[str], Symbol]
) -> None:
    """`limit` binds the allowed rotation over a side, and `cap` its upper bound, to the id they are given."""
    shape, a = calc.option("shape"), sides(calc)[0]
    calc.section("rotation", sheet.page(1))
    alpha: Term = calc.given("alpha")
    if shape == "round" and calc.nonzero("alpha_b"):
        alpha = calc.step("alpha_r", sqrt(alpha**2 + calc.given("alpha_b") ** 2), "permille", ref=OWN)
    skew = calc.step("alpha_skew", Q(10, "permille"), "permille")
    uneven = calc.step("alpha_uneven", Q(625, "permille*mm") / a, "permille")
    total = calc.step("alpha_total", alpha + skew + uneven, "permille", ref=sheet.page(sheet.example))
    calc.check("rotation", total, limit("alpha_max", a))
    if shape != "rectangle":
        return
    b = calc.given("b")
    calc.note("assumption", "side_along_span", calc.exceeds(a, b))
    if not calc.nonzero("alpha_b"):
        calc.note("omitted", "no_rotation_across")
        with calc.aside():
            across = calc.step("alpha_b_total", skew + Q(625, "permille*mm") / b, "permille")
            allowed = limit("alpha_b_max", b)
        calc.note("warning", "allowances_across", calc.exceeds(across, allowed), total=across, limit=allowed)
        return
    calc.section("rotation_b", OWN)
    calc.note("assumption", "two_axis_rotation")
    uneven_b = calc.step("alpha_b_uneven", Q(625, "permille*mm") / b, "permille")
    total_b = calc.step("alpha_b_total", calc.given("alpha_b") + skew + uneven_b, "permille")
    calc.check("rotation_b", total_b, limit("alpha_b_max", b))
    resultant = calc.step("alpha_resultant", sqrt(total**2 + total_b**2), "permille")
    calc.check("rotation_resultant", resultant, cap("alpha_cap"))


def displacement(calc: Calculation, sheet: Sheet, A_E: Symbol) -> Symbol:
    """The one that is imposed, with that of a short-term force."""
    u, forces = calc.given("u"), outside_forces(calc)
    if forces is None or not stiffness.is_given(calc):
        return u
    calc.note("assumption", "force_on_compact_bearing")
    c_s = stiffness.for_displacements(calc, sheet.page(sheet.stiffness_chart))
    u_force = calc.step("u_force", forces.total * Q(sheet.reference_area, "mm^2") / (c_s * A_E), "mm", ref=OWN)
    return calc.step("u_total", u + u_force, "mm", ref=OWN)


def _is_sheared(calc: Calculation) -> bool:
    """Shrinkage does not go away in a storm: only a typed 0 says that a load case has no displacement."""
    if calc.siblings.combined:
        return bool(_acting(calc) & {"u", "H_short"})
    if outside_forces(calc):
        return True
    return calc.nonzero("u") if calc.stated("u") else "u" in calc.siblings.acting


def slip(calc: Calculation, sheet: Sheet, A_E: Symbol, least_stress: float) -> None:
    if not (calc.makes("slip") and _is_sheared(calc)):
        return
    calc.section("slip", sheet.page(1))
    sigma_req = calc.step("sigma_req", Q(least_stress, "N/mm^2"), "N/mm^2")
    if calc.has("F_min"):
        F_min = calc.given("F_min")
    else:
        F_min = calc.bound("F_Ek") or Symbol("F_Ed")
        F_req = calc.step("F_req", sigma_req * A_E, force_unit(calc.option("shape")))
        calc.note("condition", "keep_least_load", load=F_req)
    calc.check("slip", sigma_req, calc.step("sigma_min", F_min / A_E, "N/mm^2"), minimum=True)


def horizontal_force(calc: Calculation, sheet: Sheet, A_E: Symbol) -> None:
    """What the bearing passes on. A search makes no use of it, but the hand-over asks in which state it is greatest."""
    calc.section("reactions", sheet.page(1))
    if not np.any(stiffness.is_known(calc)):
        calc.note("omitted", "read_stiffness_chart", calc.nonzero("u"), page=Q(sheet.stiffness_chart))
        return
    c_s = stiffness.for_forces(calc, sheet.page(sheet.stiffness_chart))
    H = c_s * calc.given("u") * A_E / Q(sheet.reference_area, "mm^2")
    forces = outside_forces(calc)
    calc.step("H", H + forces.total if forces else H, force_unit(calc.option("shape")))


def deflection(calc: Calculation, sheet: Sheet) -> None:
    """It needs readings from the maker's chart."""
    if not calc.has("stress_1"):
        calc.note("omitted", "read_deflection_chart", page=Q(sheet.deflection_chart))
        return
    chart = sheet.page(sheet.deflection_chart)
    sigma = Symbol("sigma_Ed")
    # The stress lies between the points n and n + 1, if it is on the curve at all.
    n = 1
    while calc.has(f"stress_{n + 2}") and calc.exceeds(sigma, Q(calc.peek(f"stress_{n + 1}"), "N/mm^2")):
        n += 1
    low, high = calc.given(f"stress_{n}"), calc.given(f"stress_{n + 1}")
    if calc.exceeds(low, sigma) or calc.exceeds(sigma, high):
        calc.note("omitted", "outside_curve", greatest=True, stress=sigma)
        return
    start, end = calc.given(f"deflection_{n}"), calc.given(f"deflection_{n + 1}")
    calc.step("delta_t", start + (end - start) * (sigma - low) / (high - low), "mm", ref=chart)


SYMBOLS = {
    **{name: f"{name[:-1]}_{name[-1]}" for name in ("F_Ed", "F_Ek", "F_Rd", "sigma_Ed", "sigma_Rd")},
    **{name: f"{name}_d" for name in ("H", "Z_a", "Z_b")},
    "Z_along": "Z_x_d",
    "Z_across": "Z_y_d",
    "delta_t": "Δt",
    "alpha_skew": "alpha_s",
    "alpha_uneven": "alpha_u",
    "alpha_total": "alpha_tot",
    "alpha_b_uneven": "alpha_b_u",
    "alpha_b_total": "alpha_b_tot",
    "alpha_resultant": "alpha_res",
    "alpha_cap": "alpha_lim",
    **{f"stress_{n}": f"sigma_{n}" for n in range(1, 501)},
    **{f"deflection_{n}": f"Δt_{n}" for n in range(1, 501)},
}
