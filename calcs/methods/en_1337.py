"""EN 1337-3:2005, laminated (5.3.3) and plain (5.4). NEOPREX runs the same checks on its own actions."""

from typing import NamedTuple

from calcs.core.calculation import Calculation
from calcs.core.terms import Q, Symbol, Term, maximum, minimum, sqrt
from calcs.core.trace import OWN
from calcs.core.units import at_most
from calcs.methods import geometry
from calcs.methods.geometry import is_laminated, mm
from calcs.methods.loads import OUTSIDE, Forces, outside_forces
from calcs.methods.method import HandOver, Method, Resting, symbols
from calcs.model import keys
from calcs.model.keys import Criterion, Loose
from calcs.model.spec import Takes

SYMBOLS = {
    "eps_total": "eps_t",
    "eps_max": "eps_u",
    "eps_q_max": "eps_q_lim",
    "v_rot": "v_alpha",
    "H_lim": "H_Rd",
    "sigma_buckling": "sigma_cr",
    "t_max": "t_lim",
    "t_plate_calc": "t_s_calc",
    "T_stability": "T_e",
    "alpha_installed": "alpha_tot",
    "v_total": "v_tot",
    "F_contact": "F_c",
    "alpha_contact": "alpha_c",
}
RESTING = Resting(contact=("rotation",), least_stress=("min_stress",), friction=("friction",))
# A cover up to this thick, in mm, takes no part in shear.
_THIN_COVER = 2.5


def criteria(E: str) -> dict[str, Criterion]:
    return {
        "E": Criterion(keys.stress(500, 10_000), Loose.BELOW, E),
        "K_L": Criterion(keys.number(1, 2), Loose.BELOW, "1.0"),
        "K_f": Criterion(keys.number(0, 0.6), Loose.ABOVE, "0.6"),
    }


class Pad(NamedTuple):
    a: Symbol
    b: Symbol
    a_plate: Symbol
    b_plate: Symbol
    T: Symbol
    S: Symbol
    # The thickness in shear.
    T_q: Symbol


class Actions(NamedTuple):
    """Design values. `u_b` and `alpha_b` are None where a method has none, and `H_Ed` where it follows from v."""

    F_Ed: Symbol
    F_perm: Symbol
    F_min: Symbol
    H_Ed: Symbol | None
    u: Symbol
    alpha: Symbol
    u_b: Symbol | None = None
    alpha_b: Symbol | None = None
    outside: Forces | None = None
    # For the check of rotation, where the signs make them differ from F_Ed and alpha.
    F_contact: Symbol | None = None
    alpha_contact: Symbol | None = None


def clause(calc: Calculation) -> str:
    return "EN 1337-3:2005, " + ("5.3.3" if is_laminated(calc) else "5.4")


def scope(calc: Calculation) -> None:
    if is_laminated(calc):
        calc.note("assumption", "en_from_implementations")
        t_i = calc.given("t_layer")
        calc.require(calc.at_most(mm(5), t_i), "layer_too_thin", least=mm(5))
        calc.require(calc.at_most(t_i, mm(25)), "layer_too_thick", most=mm(25))
        calc.require(geometry.has_plates(calc), "no_plate")
    else:
        calc.note("standing", "plain_pad_unconfirmed")
        calc.require(calc.at_most(mm(8), calc.given("t")), "layer_too_thin", least=mm(8))


def terms(calc: Calculation) -> Pad:
    calc.section("terms", clause(calc))
    a, b = geometry.sides(calc)
    a_, b_ = geometry.plate_sides(calc)
    T = calc.step("T", geometry.elastomer_thickness(calc), "mm")
    effective = maximum(calc.given("t_layer"), 1.4 * calc.given("cover_top")) if is_laminated(calc) else 1.8 * T
    t_e = calc.step("t_e", effective, "mm")
    return Pad(a, b, a_, b_, T, calc.step("S", a_ * b_ / (2 * (a_ + b_) * t_e)), T)


def verify(calc: Calculation, pad: Pad, G: Symbol, loads: Actions, T_stability: Term | None = None) -> None:
    """Every check. `T_stability` replaces T in the buckling limit of a laminated bearing."""
    a, b = pad.a_plate, pad.b_plate
    v = calc.step("v", sqrt(loads.u**2 + loads.u_b**2), "mm") if loads.u_b else loads.u
    u, v_d = loads.u, v
    if loads.outside:
        calc.note("assumption", "force_adds_displacement")
        u_force = calc.step("u_force", loads.outside.shearing * pad.T_q / (2 * G * pad.a * pad.b), "mm", ref=OWN)
        u = calc.step("u_total", u + u_force, "mm", ref=OWN)
        v_d = calc.step("v_total", sqrt(u**2 + loads.u_b**2), "mm") if loads.u_b and calc.nonzero("u_b") else u
    remaining = 1 - u / a - loads.u_b / b if loads.u_b else 1 - u / a
    A_r = calc.step("A_r", a * b * remaining, "mm^2", ref=clause(calc), positive="no_contact")
    if calc.has("H_Ed"):
        v_d = _displacement_of_the_force(calc, pad, G, v_d)
    if is_laminated(calc):
        eps_q = _strain(calc, pad, G, loads, v_d, A_r)
        calc.section("shear", clause(calc))
    else:
        calc.section("compression", clause(calc))
        sigma = calc.step("sigma_Ed", loads.F_Ed / (a * b), "MPa")
        calc.check("compression", sigma, calc.step("sigma_Rd", minimum(1.4 * G * pad.S, 7 * G), "MPa"))
        calc.section("shear", clause(calc))
        eps_q = calc.step("eps_q", v_d / pad.T_q)
    calc.check("shear", eps_q, calc.step("eps_q_max", Q(1)))
    if is_laminated(calc):
        _plates(calc, loads, A_r)
    if calc.makes("rotation"):
        _rotation(calc, pad, G, loads)

    calc.section("stability", clause(calc))
    if is_laminated(calc):
        T = calc.step("T_stability", T_stability, "mm", ref="NEOPREX, 10.2.6") if T_stability else pad.T
        sigma_r = calc.step("sigma_r", loads.F_Ed / A_r, "MPa")
        calc.check("stability", sigma_r, calc.step("sigma_buckling", 2 * minimum(a, b) * G * pad.S / (3 * T), "MPa"))
    else:
        calc.check("stability", pad.T, calc.step("t_max", minimum(a, b) / 4, "mm"))
    _sliding(calc, pad, G, loads, v, A_r)


def _displacement_of_the_force(calc: Calculation, pad: Pad, G: Symbol, v: Symbol) -> Symbol:
    """The least that a given force can cause, at twice the modulus, if that is more than v."""
    v_H = calc.step("v_H", calc.given("H_Ed") * pad.T_q / (2 * G * pad.a * pad.b), "mm", ref=OWN)
    calc.note("assumption", "force_and_displacement")
    calc.note("warning", "force_governs_displacement", calc.exceeds(v_H, v), greatest=True, implied=v_H, given=v)
    return calc.step("v_d", maximum(v, v_H), "mm", ref=OWN)


def _plates(calc: Calculation, loads: Actions, A_r: Symbol) -> None:
    calc.section("plates", clause(calc))
    t_i, t_s, strength = calc.given("t_layer"), calc.given("t_plate"), A_r * calc.given("f_yk")
    needed = calc.step("t_plate_calc", 1.3 * loads.F_Ed * 2 * t_i / strength, "mm")
    calc.check("plates", calc.step("t_plate_min", maximum(needed, mm(2)), "mm"), t_s, minimum=True)
    geometry.weigh_outer_plates(calc, 1.3 * loads.F_Ed * (t_i + calc.given("cover_top")) / strength)


def _strain(calc: Calculation, pad: Pad, G: Symbol, loads: Actions, v: Symbol, A_r: Symbol) -> Symbol:
    calc.section("strain", clause(calc))
    eps_c = calc.step("eps_c", 1.5 * loads.F_Ed / (G * A_r * pad.S))
    eps_q = calc.step("eps_q", v / pad.T_q)
    tilt = pad.a_plate**2 * loads.alpha
    if loads.alpha_b:
        tilt += pad.b_plate**2 * loads.alpha_b
    eps_alpha = calc.step("eps_alpha", tilt / (2 * calc.given("layers") * calc.given("t_layer") ** 2))
    total = calc.step("eps_total", calc.given("K_L") * (eps_c + eps_q + eps_alpha))
    calc.check("strain", total, calc.step("eps_max", Q(7)))
    return eps_q


def _rotation(calc: Calculation, pad: Pad, G: Symbol, loads: Actions) -> None:
    calc.section("rotation", clause(calc))
    area, modulus = pad.a_plate * pad.b_plate, 5 * G * pad.S**2
    F = loads.F_contact or loads.F_Ed
    if is_laminated(calc):
        inner = calc.given("layers") * calc.given("t_layer")
        deflection = inner * F / area * (1 / modulus + 1 / calc.given("E"))
    else:
        deflection = pad.T * F / (area * modulus)
    v_z = calc.step("v_z", deflection, "mm")
    if calc.has("bedding_in") and calc.recording:
        calc.step("v_z_tot", v_z + calc.given("bedding_in"), "mm", ref=OWN)
    lift = pad.a_plate * (loads.alpha_contact or loads.alpha)
    if loads.alpha_b:
        lift += pad.b_plate * loads.alpha_b
    calc.check("rotation", calc.step("v_rot", lift / 3, "mm"), v_z)


def _horizontal_force(calc: Calculation, pad: Pad, G: Symbol, loads: Actions, v: Symbol) -> Symbol:
    force = G * pad.a * pad.b * v / pad.T_q
    if loads.outside:
        force = loads.outside.total + force
    if loads.H_Ed is None:
        calc.note("assumption", "force_from_displacement", loads.outside is None)
        return calc.step("H_Ed", force, "kN", ref=OWN if loads.outside else "")
    if not calc.has("H_Ed"):
        return loads.H_Ed
    # A typed H_Ed is the whole force, so it cannot be less than this.
    H_v = calc.step("H_v", force, "kN")
    too_low = calc.nonzero("H_Ed") & calc.exceeds(H_v, loads.H_Ed)
    calc.note("warning", "force_below_displacement", too_low, least=H_v, given=loads.H_Ed)
    return calc.step("H_d", maximum(loads.H_Ed, H_v), "kN", ref=OWN)


def _sliding(calc: Calculation, pad: Pad, G: Symbol, loads: Actions, v: Symbol, A_r: Symbol) -> None:
    calc.section("sliding", clause(calc))
    H_Ed = _horizontal_force(calc, pad, G, loads, v)
    if calc.makes("friction"):
        sigma_min = calc.step("sigma_min", loads.F_min / A_r, "MPa")
        mu = calc.step("mu", 0.1 + Q(1.5, "MPa") * calc.given("K_f") / sigma_min)
        calc.check("friction", H_Ed, calc.step("H_lim", mu * loads.F_min, "kN"))
    if calc.makes("min_stress"):
        required = calc.step("sigma_req", Q(3, "MPa") if is_laminated(calc) else geometry.least_stress(calc), "MPa")
        calc.check("min_stress", required, calc.step("sigma_perm", loads.F_perm / A_r, "MPa"), minimum=True)


def weigh_light_rotation(calc: Calculation, share: Term, least: Symbol) -> None:
    """More load helps the rotation check, so a pass may rest on a load that does not act with the rotation.

    `share` is the rotation that acts with the least load, over the one that was checked.
    """
    if geometry.weighs_lift_off(calc) and calc.makes("rotation"):
        with calc.aside():
            ratio = calc.step("light", Symbol("v_rot") * share / (Symbol("v_z") * least / Symbol("F_Ed")))
        geometry.weigh_lift_off(calc, ratio, least, passes=calc.at_most(Symbol("v_rot"), Symbol("v_z")))


def checks(calc: Calculation) -> None:
    pad = terms(calc)
    if is_laminated(calc) and calc.nonzero("cover_top") and at_most(calc.peek("cover_top"), _THIN_COVER):
        calc.note("assumption", "thin_covers", most=mm(_THIN_COVER))
        inner = calc.given("layers") * calc.given("t_layer")
        pad = pad._replace(T_q=calc.step("T_q", inner, "mm", ref="Sétra, 3.3.2.2"))
    alpha = calc.given("alpha")
    calc.note("warning", "no_installation_error", not calc.has("alpha_0"))
    if calc.has("alpha_0"):
        alpha = calc.step("alpha_installed", alpha + calc.given("alpha_0"), "rad", ref=OWN)
    F_perm = calc.given("F_perm")
    calc.note("assumption", "least_load_is_permanent", not calc.has("F_min"))
    loads = Actions(
        F_Ed=calc.given("F_Ed"),
        F_perm=F_perm,
        F_min=calc.given("F_min") if calc.has("F_min") else calc.step("F_min", F_perm, "kN", ref=OWN),
        H_Ed=calc.given("H_Ed") if calc.has("H_Ed") else None,
        u=calc.given("u"),
        alpha=alpha,
        u_b=calc.given("u_b"),
        alpha_b=calc.given("alpha_b"),
        outside=outside_forces(calc),
    )
    verify(calc, pad, calc.given("G"), loads)
    if "F_Ed" not in calc.siblings.varying:
        weigh_light_rotation(calc, Q(1), loads.F_min)


EN_1337 = Method(
    name="en-1337",
    scope=scope,
    checks=checks,
    symbol=symbols(SYMBOLS),
    loads={
        "F_Ed": keys.MAIN_LOAD,
        "F_perm": keys.VERTICAL_LOAD,
        "F_min": keys.VERTICAL_LOAD,
        "H_Ed": keys.HORIZONTAL_LOAD,
        **keys.FORCES_OF_A_CASE,
        "u": keys.DISPLACEMENT,
        "u_b": keys.DISPLACEMENT,
        "alpha": keys.ROTATION_RAD,
        "alpha_b": keys.ROTATION_RAD,
    },
    required_loads=(("F_Ed",), ("F_perm",)),
    derived_loads=("H_Ed", "F_min", *keys.FORCES_OF_A_CASE),
    least_loads=("F_perm", "F_min"),
    greatest_load=lambda loads, criteria: loads["F_Ed"].value,
    rotations=("alpha",),
    movements=("u", "u_b", "H_Ed", "H_ext"),
    takes=Takes(
        {"F": ("F_Ed",), "H": OUTSIDE, **{key: (key,) for key in ("alpha", "alpha_b", "u", "u_b")}},
        least="F_min",
        pressing="F_min",
        permanent="F_perm",
    ),
    hand_over=HandOver("design", ("F_Ed",), ("F_min",), ("H_d", "H_Ed")),
    resting=RESTING,
    standings={"plain_pad_unconfirmed": "en-1337"},
    column_criteria=("alpha_0",),
    bearing_keys=keys.LAMINATE_KEYS,
    criteria={
        "G": keys.made(keys.SHEAR_MODULUS, "0.9 MPa"),
        "alpha_0": keys.choice(keys.ALLOWANCE),
        **criteria(E="2000 MPa"),
        **keys.laminate_criteria(f_yk="235 MPa"),
        **keys.GENERAL_SIZING_CRITERIA,
        **keys.SEAT_CRITERIA,
    },
)
