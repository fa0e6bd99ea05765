"""Method A, for plain and laminated bearings. It has no check of rotation."""

from calcs.core.calculation import Calculation
from calcs.core.terms import Q, Symbol, Term, magnitude, minimum
from calcs.methods import geometry
from calcs.methods.aashto import rules
from calcs.methods.aashto.rules import Pad, article, ksi
from calcs.methods.geometry import is_laminated
from calcs.methods.loads import is_signed
from calcs.methods.method import Method, Resting
from calcs.model import keys

_SQUATTEST = Q(22)
# It is no check, but it lapses where a check of contact would.
_TEXAS = "rotation"


def scope(calc: Calculation) -> None:
    rules.scope(calc)
    if is_laminated(calc):
        with calc.aside():
            ratio = calc.step("squatness", rules.shape_factor(calc) ** 2 / rules.layers_in_rotation(calc, "n_scope"))
        calc.require(calc.exceeds(_SQUATTEST, ratio), "too_squat", value=ratio, limit=_SQUATTEST)


def _rotation(calc: Calculation, static: str, cyclic: str) -> Term:
    if is_signed(calc, static):
        return magnitude(calc.given(f"{static}_signed") + calc.given(f"{cyclic}_signed"))
    return calc.given(static) + calc.given(cyclic)


def _weigh_one_way(calc: Calculation, way: str, side: Symbol, deflection: Symbol) -> None:
    """`way` is the ending of the ids: none along the span, and _b across it."""
    with calc.aside():
        rotation = _rotation(calc, f"theta{way}_st", f"theta{way}_cy") + calc.given("theta_0")
        needed = calc.step(f"deflection_needed{way}", 0.4 * side * rotation, "mm")
        ratio = calc.step(f"rotation_ratio{way}", needed / deflection)
    lifts = (calc.value(deflection) > 0) & calc.exceeds(needed, deflection)
    calc.note("warning", "too_stiff_to_rotate", lifts, greatest=True, ratio=ratio, needed=needed, value=deflection)


def _weigh_rotation(calc: Calculation, pad: Pad, strain: Symbol) -> None:
    """The Texas DOT's rule. Across the span it is applied only to a rotation that was given."""
    deflection = calc.step("deflection_tot", strain * pad.h_rt, "mm")
    if not calc.makes(_TEXAS):
        return
    if calc.siblings.combined:
        with calc.aside():
            deflection = calc.step("deflection_state", pad.strain(pad.P_min / (pad.L * pad.W)) * pad.h_rt, "mm")
    _weigh_one_way(calc, "", pad.L, deflection)
    if calc.nonzero("theta_b_st") or calc.nonzero("theta_b_cy"):
        _weigh_one_way(calc, "_b", pad.W, deflection)


def _stress_limit(calc: Calculation, pad: Pad) -> Term:
    if is_laminated(calc):
        return minimum(1.25 * pad.G_min * pad.S, ksi(1.25))
    return minimum(pad.G_min * pad.S, ksi(0.8))


def checks(calc: Calculation) -> None:
    pad = rules.terms(calc, "14.7.6.1")
    calc.note("omitted", "aashto_a_rotation")
    calc.section("compression", article("14.7.6.3.2"))
    calc.check("compression", pad.sigma_s, calc.step("sigma_lim", _stress_limit(calc, pad), "MPa"))

    calc.section("strain", article("14.7.6.3.3"))
    calc.note("assumption", "aashto_layer_strain")
    strain = calc.step("eps", pad.strain(pad.sigma_s))
    calc.check("layer_strain", strain, calc.step("eps_lim", Q(0.09)))
    rules.deflection(calc, pad)
    if calc.weighs("too_stiff_to_rotate"):
        _weigh_rotation(calc, pad, strain)
    rules.shear_and_slip(calc, pad, "14.7.6.3.4")

    calc.section("stability", article("14.7.6.3.6"))
    height = calc.step("height", geometry.overall_height(calc), "mm")
    calc.check("stability", height, calc.step("h_max", minimum(pad.L, pad.W) / 3, "mm"))
    if is_laminated(calc):
        rules.plates(calc, pad)


AASHTO_A = Method(
    name="aashto-a",
    scope=scope,
    checks=checks,
    resting=Resting(contact=(_TEXAS,), friction=("slip",)),
    finished_only=(_TEXAS,),
    criteria=rules.criteria(shore=keys.made(keys.SHORE, "60")),
    **rules.SHARED,
)
