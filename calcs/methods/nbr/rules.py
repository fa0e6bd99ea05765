"""The checks of clause 7.2.1.6, for plain and laminated bearings. A method picks their order."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from calcs.core.calculation import Calculation
from calcs.core.terms import Q, Symbol, Term, maximum, minimum
from calcs.core.trace import OWN
from calcs.methods import geometry, holes
from calcs.methods.geometry import is_laminated, mm, shorter_side
from calcs.methods.loads import is_signed, signed_rotation
from calcs.methods.method import Resting
from calcs.methods.nbr import actions
from calcs.methods.nbr.actions import STANDARD, clause
from calcs.model import keys
from calcs.model.keys import Criterion, Loose
from calcs.text.fields import Choice

STRESS_LIMIT = keys.stress(1, 50)
SHEAR_LIMIT = keys.number(None, 1)

RESTING = Resting(("lift_off_g", "lift_off"), ("min_stress",), friction=("friction_g", "friction", "friction_min"))
SYMBOLS = {
    **actions.SYMBOLS,
    "sigma": "sigma_k",
    "beta_cover": "beta_c",
    "sigma_n": "sigma_N",
    "sigma_state": "sigma_N",
    "a_h_joint": "a_h_g_q",
    "delta_h": "Δh",
    "delta_h_layer": "Δh_i",
    "delta_h_cover": "Δh_c",
    "delta_h_max": "Δh_lim",
    "a_h_max": "a_h_lim",
    "a_h_g_max": "a_h_g_lim",
    "a_contact": "a_c",
    "sigma_contact": "σ′",
    "sigma_g_contact": "σ′_g",
    "eps_cover": "eps_c",
    "eps_g_cover": "eps_c_g",
    "tilt_g": "ψ_g",
    "tilt": "ψ",
    "tilt_g_max": "ψ_g_lim",
    "tilt_max": "ψ_lim",
    "theta_g_used": "theta_g_tau",
    "tau_max": "tau_lim",
    "h_max": "h_lim",
    "t_layer": "h_i",
    "stress_limit_plain": "sigma_adm",
    **{f"stress_limit_laminated_{n}": f"sigma_adm_{n}" for n in range(1, 5)},
    "shear_stress_factor": "k_tau",
    "settlement_limit": "k_Δ",
    "settlement_exponent": "m",
    "shear_limit_permanent": "k_h_g",
    "shear_limit_total": "k_h",
    "k1_settlement": "k_1",
    "k2_settlement": "k_2",
    "k1_lift_off": "k′_1",
    "k2_lift_off": "k′_2",
}


def criteria(shear_limit_total: str) -> dict[str, Criterion]:
    k1, k2 = keys.number(1, 50), keys.number(0, 50)
    return {
        **actions.MODULUS_CRITERIA,
        "stress_limit_plain": Criterion(STRESS_LIMIT, Loose.ABOVE, "7 MPa"),
        "shear_stress_factor": Criterion(keys.number(None, 10), Loose.ABOVE, "5"),
        "settlement_limit": Criterion(keys.number(None, 0.5), Loose.ABOVE, "0.15"),
        "shear_limit_permanent": Criterion(SHEAR_LIMIT, Loose.ABOVE, "0.5"),
        "shear_limit_total": Criterion(SHEAR_LIMIT, Loose.ABOVE, shear_limit_total),
        "k1_settlement": Criterion(k1, Loose.ABOVE, "4"),
        "k2_settlement": Criterion(k2, Loose.ABOVE, "3"),
        "k1_lift_off": Criterion(k1, Loose.BELOW, "10"),
        "k2_lift_off": Criterion(k2, Loose.BELOW, "2"),
        "theta_0": Criterion(keys.ALLOWANCE, Loose.BELOW, "0.01 rad"),
        "stress_area": keys.choice(Choice(("full", "displaced")), "full"),
    }


def scope(calc: Calculation) -> None:
    calc.note("assumption", "nbr_from_manual")
    layer = calc.given("t_layer" if is_laminated(calc) else "t")
    calc.require(calc.at_most(layer, mm(25)), "layer_too_thick", most=mm(25))
    if is_laminated(calc):
        calc.require(calc.at_most(calc.given("cover_top"), mm(25)), "layer_too_thick", most=mm(25))
        calc.require(geometry.has_plates(calc), "no_plate")
    if calc.has("holes"):
        calc.note("assumption", "nbr_holes")
        holes.scope(calc)
        holes.require_a_tenth_at_most(calc)
        holes.weigh_edge(calc)
        holes.weigh_gap(calc)


@dataclass(frozen=True)
class Pad:
    """The terms that the checks share. `slope` is tan, or the angle itself."""

    calc: Calculation
    slope: Callable[[Term], Term]
    a: Symbol
    b: Symbol
    a_plate: Symbol
    b_plate: Symbol
    A: Symbol
    h: Symbol
    G: Symbol
    beta: Symbol
    beta_cover: Symbol | None
    N_g: Symbol
    N_q: Symbol
    H: actions.Horizontal
    sigma_g: Symbol
    sigma: Symbol

    @property
    def laminated(self) -> bool:
        return is_laminated(self.calc)

    def displaced_area(self, length: Term) -> Term:
        """`length` is what stays in contact along the span."""
        return holes.less_holes(self.calc, length * self.b_plate)


def terms(calc: Calculation, slope: Callable[[Term], Term]) -> Pad:
    calc.section("terms", STANDARD)
    a, b = geometry.sides(calc)
    calc.note("assumption", "shorter_side", calc.exceeds(a, b))
    holes.state_edge_distance(calc)
    A = calc.step("A", holes.less_holes(calc, a * b), "mm^2")
    a_, b_ = geometry.plate_sides(calc)
    h = calc.step("h", geometry.elastomer_thickness(calc), "mm")

    def shape_factor(name: str, thickness: Symbol) -> Symbol:
        if calc.has("holes"):
            return calc.step(name, A / (thickness * (2 * a + 2 * b + holes.perimeter(calc))), ref=OWN)
        return calc.step(name, a_ * b_ / (2 * thickness * (a_ + b_)), ref=clause(20))

    beta = shape_factor("beta", calc.given("t_layer") if is_laminated(calc) else h)
    covered = is_laminated(calc) and calc.nonzero("cover_top")
    calc.note("assumption", "covers_as_layers", is_laminated(calc))
    beta_cover = shape_factor("beta_cover", calc.given("cover_top")) if covered else None
    G = actions.shear_modulus(calc)
    N_g, N_q = calc.given("N_g"), calc.given("N_q")
    H = actions.horizontal_forces(calc, G, a_ * b_ if is_laminated(calc) else A, h)

    calc.section("compression", clause(19))
    sigma_g = calc.step("sigma_g", N_g / A, "MPa")
    sigma = calc.step("sigma", (N_g + N_q) / A, "MPa")
    return Pad(calc, slope, a, b, a_, b_, A, h, G, beta, beta_cover, N_g, N_q, H, sigma_g, sigma)


def compression(pad: Pad) -> None:
    calc = pad.calc
    if pad.laminated:
        first, second, third, highest = [calc.given(f"stress_limit_laminated_{n}") for n in (1, 2, 3, 4)]
        bands = [(mm(150), first), (mm(200), second), (mm(300), third)]
        limit = calc.banded("sigma_lim", shorter_side(calc), bands, highest, "MPa")
    else:
        limit = calc.given("stress_limit_plain")
    calc.check("compression", pad.sigma, limit)


def settlement(pad: Pad) -> None:
    calc, sigma = pad.calc, pad.sigma
    calc.section("settlement", clause(20))
    calc.note("assumption", "settlement_coefficients")
    k1, k2 = calc.given("k1_settlement"), calc.given("k2_settlement")

    def shortening(name: str, thickness: Symbol, beta: Term) -> Symbol:
        return calc.step(name, sigma * thickness / (k1 * pad.G * beta + k2 * sigma), "mm")

    if pad.laminated:
        squared = calc.value(calc.given("settlement_exponent")) == 2
        calc.note("assumption", "settlement_squared" if squared else "settlement_linear")
        layer = shortening("delta_h_layer", calc.given("t_layer"), pad.beta**2 if squared else pad.beta)
        total = calc.given("layers") * layer
        if cover := pad.beta_cover:
            total += 2 * shortening("delta_h_cover", calc.given("cover_top"), cover**2 if squared else cover)
        delta_h = calc.step("delta_h", total, "mm")
    else:
        delta_h = shortening("delta_h", pad.h, pad.beta)
    calc.check("settlement", delta_h, calc.step("delta_h_max", calc.given("settlement_limit") * pad.h, "mm"))


def _with_the_forces(pad: Pad, displacement: Term, area: Term) -> Term:
    calc = pad.calc
    if calc.nonzero("H_g"):
        displacement += calc.given("H_g") * pad.h / (pad.G * area)
    if calc.nonzero("H_q"):
        displacement += calc.given("H_q") * pad.h / (2 * pad.G * area)
    return displacement


def shear(pad: Pad, *, permanent_too: bool) -> None:
    calc = pad.calc
    calc.section("shear", clause(21))
    calc.note("assumption", "misprint_short_term_force", pad.laminated and (calc.nonzero("H_q") or calc.nonzero("u_q")))
    area = pad.a_plate * pad.b_plate if pad.laminated else pad.A
    a_h_g, a_h_q = actions.displacements(calc, pad.H, pad.G, area, pad.h)
    if permanent_too:
        calc.check("shear_g", a_h_g, calc.step("a_h_g_max", calc.given("shear_limit_permanent") * pad.h, "mm"))
    a_h = calc.step("a_h", a_h_g + a_h_q, "mm")
    if calc.has("u_joint"):
        # Displacements that oppose each other are added with their signs; the forces' are not.
        a_h = calc.step("a_h_joint", _with_the_forces(pad, calc.given("u_joint"), area), "mm", ref=OWN)
    calc.check("shear", a_h, calc.step("a_h_max", calc.given("shear_limit_total") * pad.h, "mm"))
    if not permanent_too and calc.weighs("long_term_shear"):
        with calc.aside():
            allowed = calc.step("a_h_g_max", Q(calc.peek("shear_limit_permanent")) * pad.h, "mm")
        unheeded = calc.exceeds(a_h_g, allowed) & calc.holds("shear")
        calc.note("warning", "long_term_shear", unheeded, greatest=True, value=a_h_g, limit=allowed)
    calc.step("a_contact", pad.a_plate - Symbol("a_h"), "mm", positive="no_contact")


def _contact_stress(pad: Pad) -> Symbol:
    stress = (pad.N_g + pad.N_q) / pad.displaced_area(Symbol("a_contact"))
    return pad.calc.bound("sigma_contact") or pad.calc.step("sigma_contact", stress, "MPa", ref=OWN)


def _weigh_friction(pad: Pad, H: Symbol, N_min: Symbol) -> None:
    """Two readings under which friction that passes would not hold."""
    calc = pad.calc
    if not calc.holds("friction_g", "friction", "friction_min"):
        return

    def slides(force: Symbol, load: Term, area: Term) -> Any:
        return calc.exceeds(force, 0.1 * load + Q(0.6, "MPa") * area)

    on_the_full_area = calc.option("stress_area") == "full"
    displaced = pad.displaced_area(Symbol("a_contact"))
    if on_the_full_area and calc.weighs("slides_on_displaced_area"):
        least = N_min if actions.is_lightened(calc) else pad.N_g + pad.N_q
        long_term = slides(pad.H.H_g, pad.N_g, pad.displaced_area(pad.a_plate - Symbol("a_h_g")))
        calc.note("warning", "slides_on_displaced_area", long_term | slides(H, least, displaced))
    if not calc.siblings.combined and calc.weighs("slides_without_short_term_load"):
        area = pad.A if on_the_full_area else displaced
        calc.note("warning", "slides_without_short_term_load", slides(H, N_min, area), load=N_min)


def _loaded_area(pad: Pad) -> Term:
    return pad.displaced_area(Symbol("a_contact")) if pad.calc.option("stress_area") == "displaced" else pad.A


def pressing_stresses(pad: Pad) -> tuple[Symbol, Symbol]:
    """Those that friction and lift-off take, for g and for g + q."""
    calc = pad.calc
    calc.section("sliding", clause(22))
    sigma_g, sigma = pad.sigma_g, pad.sigma
    if calc.option("stress_area") == "displaced":
        calc.note("assumption", "displaced_area")
        A_g = pad.displaced_area(pad.a_plate - Symbol("a_h_g"))
        A_c_g = calc.step("A_c_g", A_g, "mm^2", ref=OWN, positive="no_contact")
        sigma_g = calc.step("sigma_g_contact", pad.N_g / A_c_g, "MPa", ref=OWN)
        sigma = _contact_stress(pad)
    if calc.siblings.combined and actions.is_lightened(calc):
        sigma = calc.step("sigma_state", calc.given("N_state") / _loaded_area(pad), "MPa", ref=OWN)
    return sigma_g, sigma


def friction(pad: Pad, sigma_g: Symbol, sigma: Symbol) -> None:
    calc = pad.calc
    if calc.makes("friction_g"):
        mu_g = calc.step("mu_g", 0.1 + Q(0.6, "MPa") / sigma_g)
        calc.check("friction_g", pad.H.H_g, calc.step("H_g_lim", mu_g * pad.N_g, "kN"))
    H = calc.step("H_tot", pad.H.H_g + pad.H.H_q, "kN")
    if not calc.makes("friction"):
        return
    N = calc.given("N_state") if calc.siblings.combined else pad.N_g + pad.N_q
    mu = calc.step("mu", 0.1 + Q(0.6, "MPa") / sigma)
    calc.check("friction", H, calc.step("H_lim", mu * N, "kN"))
    N_min = actions.least_load(calc)
    if actions.is_lightened(calc) and not calc.siblings.combined:
        calc.note("assumption", "friction_under_least_load")
        sigma_n = calc.step("sigma_n", N_min / _loaded_area(pad), "MPa", ref=OWN)
        mu_min = calc.step("mu_min", 0.1 + Q(0.6, "MPa") / sigma_n, ref=OWN)
        calc.check("friction_min", H, calc.step("H_min_lim", mu_min * N_min, "kN", ref=OWN), ref=OWN)
    _weigh_friction(pad, H, N_min)


def least_stress(pad: Pad, *, on_displaced_area: bool) -> None:
    calc, area = pad.calc, pad.A
    if not calc.makes("min_stress"):
        return
    N_min = actions.least_load(calc)
    if on_displaced_area:
        area = calc.step("A_c", holes.less_holes(calc, (pad.a - Symbol("a_h")) * pad.b), "mm^2", positive="no_contact")
    required = geometry.least_stress(calc)
    calc.note("assumption", "laminated_least_stress", pad.laminated)
    sigma_req = calc.step("sigma_req", maximum(required, Q(2, "MPa")) if pad.laminated else required, "MPa")
    calc.check("min_stress", sigma_req, calc.step("sigma_min", N_min / area, "MPa"), minimum=True)


def _tilt_limit(pad: Pad, sigma: Symbol, ending: str) -> Term:
    """`ending` tells the ids of its steps from those under another stress."""
    calc = pad.calc
    if not pad.laminated:
        strain = sigma / (calc.given("k1_lift_off") * pad.G * pad.beta + calc.given("k2_lift_off") * sigma)
        return 2 * pad.h * calc.step(f"eps{ending}", strain) / pad.a

    def layer_strain(name: str, beta: Symbol) -> Symbol:
        return calc.step(name, sigma / (4 * pad.G * beta**2 + 3 * sigma))

    total = calc.given("layers") * calc.given("t_layer") * layer_strain(f"eps{ending}", pad.beta)
    if pad.beta_cover:
        total += 2 * calc.given("cover_top") * layer_strain(f"eps{ending}_cover", pad.beta_cover)
    return 6 * total / pad.a_plate


def lift_off(pad: Pad, sigma_g: Symbol, sigma: Symbol) -> None:
    calc = pad.calc
    if not calc.makes("lift_off"):
        return
    calc.section("lift_off", clause(24 if pad.laminated else 23))
    tilt_g = calc.step("tilt_g", pad.slope(calc.given("theta_g")))
    calc.check("lift_off_g", tilt_g, calc.step("tilt_g_max", _tilt_limit(pad, sigma_g, "_g")))
    if is_signed(calc, "theta_g"):
        tilt = calc.step("tilt", signed_rotation(calc, "theta_g", "theta_q", 1.5, pad.slope))
    else:
        tilt = calc.step("tilt", pad.slope(calc.given("theta_g")) + 1.5 * pad.slope(calc.given("theta_q")))
    calc.check("lift_off", tilt, calc.step("tilt_max", _tilt_limit(pad, sigma, "")))
    if geometry.weighs_lift_off(calc) and actions.is_lightened(calc) and calc.holds("lift_off_g"):
        N_min = calc.given("N_min")
        with calc.aside():
            lighter = calc.step("sigma_light", sigma_g * N_min / pad.N_g, "MPa")
            ratio = calc.step("light", tilt_g / _tilt_limit(pad, lighter, "_light"))
        geometry.weigh_lift_off(calc, ratio, N_min)


def shear_stress(pad: Pad) -> None:
    calc, (H_g, H_q) = pad.calc, pad.H
    calc.section("shear_stress", clause(25))
    theta_g, theta_0 = calc.given("theta_g"), calc.given("theta_0")
    calc.note("assumption", "least_rotation", calc.exceeds(theta_0, theta_g), least=theta_0)
    calc.note("assumption", "laminated_shear_stress", pad.laminated)
    theta = pad.slope(calc.step("theta_g_used", maximum(theta_g, theta_0), "rad", ref="El Debs (2017)"))
    stiffness = pad.G * pad.a**2 / (2 * calc.given("t_layer") * pad.h if pad.laminated else 2 * pad.h**2)
    limit = calc.step("tau_max", calc.given("shear_stress_factor") * pad.G, "MPa")
    beta = pad.beta
    if pad.beta_cover:
        calc.note("assumption", "thickest_layer", calc.exceeds(beta, pad.beta_cover))
        beta = calc.step("beta_min", minimum(beta, pad.beta_cover), ref=OWN)

    def check(ending: str, N: Term, H: Term, rotation: Term) -> None:
        tau_n = calc.step(f"tau_n{ending}", 1.5 * N / (beta * pad.A), "MPa")
        tau_h = calc.step(f"tau_h{ending}", H / pad.A, "MPa")
        tau_theta = calc.step(f"tau_theta{ending}", stiffness * rotation, "MPa", ref=OWN if pad.laminated else "")
        calc.check(f"shear_stress{ending}", calc.step(f"tau{ending}", tau_n + tau_h + tau_theta, "MPa"), limit)

    check("_g", pad.N_g, H_g, theta)
    check("", pad.N_g + 1.5 * pad.N_q, H_g + 0.5 * H_q, theta + 1.5 * pad.slope(calc.given("theta_q")))


def stability(pad: Pad) -> None:
    calc = pad.calc
    calc.section("stability", clause(26))
    calc.check("stability", pad.h, calc.step("h_max", shorter_side(calc) / 5, "mm"), failure="separate_stability")


def plates(pad: Pad) -> None:
    calc = pad.calc
    calc.section("plates", OWN)
    calc.note("assumption", "plates_added")
    f_yd = calc.step("f_s", calc.given("f_yk") / 1.4, "MPa")
    needed = maximum(pad.a_plate * _contact_stress(pad) / (pad.beta * f_yd), mm(2))
    calc.check("plates", calc.step("t_plate_min", needed, "mm"), calc.given("t_plate"), minimum=True)
    if pad.beta_cover:
        mean = (1 / pad.beta + 1 / pad.beta_cover) / 2
        geometry.weigh_outer_plates(calc, pad.a_plate * _contact_stress(pad) * mean / f_yd)
