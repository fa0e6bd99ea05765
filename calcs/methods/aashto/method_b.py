"""Method B, for laminated bearings. Each check along the span is made across it too, with L and W exchanged."""

from collections.abc import Iterator

from calcs.core.calculation import Calculation
from calcs.core.said import said
from calcs.core.terms import Q, Symbol, maximum, sqrt
from calcs.methods import geometry
from calcs.methods.aashto import rules
from calcs.methods.aashto.rules import Pad, article
from calcs.methods.loads import is_lightened, is_signed, signed_rotation
from calcs.methods.method import Method, Resting
from calcs.model import keys
from calcs.model.support import Fault, Support
from calcs.text.fields import YesOrNo

_CYCLIC = 1.75


def _ways(pad: Pad) -> tuple[tuple[str, Symbol, Symbol], ...]:
    """The ending of the ids, the side in that direction, and the other one."""
    return ("", pad.L, pad.W), ("_b", pad.W, pad.L)


def _strains(calc: Calculation, pad: Pad, n: Symbol) -> None:
    gamma_a_st = calc.step("gamma_a_st", 1.4 * pad.sigma_st / (pad.G_min * pad.S))
    gamma_a_cy = calc.step("gamma_a_cy", 1.4 * pad.sigma_cy / (pad.G_min * pad.S))
    calc.check("static_strain", gamma_a_st, calc.step("gamma_a_max", Q(3)))
    limit = calc.step("gamma_max", Q(5))
    for way, side, _ in _ways(pad):
        with_allowance = calc.given(f"theta{way}_st") + calc.given("theta_0")
        theta_st = calc.step(f"theta{way}_tot_st", with_allowance, "rad", ref=article("14.4.2.1"))
        theta_cy = calc.given(f"theta{way}_cy")
        per_rotation = 0.5 * (side / pad.h_ri) ** 2
        gamma_r_st = calc.step(f"gamma_r{way}_st", per_rotation * theta_st / n)
        gamma_s_st = calc.step(f"gamma_s{way}_st", calc.given(f"u{way}_st") / pad.h_rt)
        gamma_r_cy = calc.step(f"gamma_r{way}_cy", per_rotation * theta_cy / n)
        gamma_s_cy = calc.step(f"gamma_s{way}_cy", calc.given(f"u{way}_cy") / pad.h_rt)
        total = gamma_a_st + gamma_r_st + gamma_s_st + _CYCLIC * (gamma_a_cy + gamma_r_cy + gamma_s_cy)
        calc.check(f"strain{way}", calc.step(f"gamma{way}_tot", total), limit)


def _stability(calc: Calculation, pad: Pad) -> None:
    """The standard's σ ≤ G·S/(2A − B), turned so that it holds too where the bearing is stable at any load."""
    calc.section("stability", article("14.7.5.3.4"))
    sways = calc.option("free_to_sway") == "yes"
    calc.note("assumption", "held_against_sway", not sways)
    limit = calc.step("buckling_max", pad.G_min * pad.S, "MPa")
    for way, L, W in _ways(pad):
        A = calc.step(f"slender{way}", 1.92 * pad.h_rt / (L * sqrt(1 + 2 * L / W)))
        B = calc.step(f"stocky{way}", 2.67 / ((pad.S + 2) * (1 + L / (4 * W))))
        demand = calc.step(f"buckling{way}", pad.sigma_s * maximum((2 * A if sways else A) - B, 0), "MPa")
        calc.check(f"stability{way}", demand, limit)


def _restraint(calc: Calculation, pad: Pad, n: Symbol) -> None:
    calc.section("restraint", article("14.7.5.4"))
    calc.note("assumption", "aashto_restraint")
    stiffness = 4.8 * pad.G_max * pad.S**2
    if calc.siblings.combined and is_lightened(calc, "P_st", "P_state"):
        stress = pad.P_min / (pad.L * pad.W)
    else:
        stress = pad.sigma_st + _CYCLIC * pad.sigma_cy
    limit = calc.step("theta_layer_max", 3 * calc.step("eps_a", stress / stiffness) / pad.S, "rad")
    for way, _, _ in _ways(pad):
        if is_signed(calc, f"theta{way}_st"):
            rotation = signed_rotation(calc, f"theta{way}_st", f"theta{way}_cy", _CYCLIC) + calc.given("theta_0")
        else:
            rotation = Symbol(f"theta{way}_tot_st") + _CYCLIC * calc.given(f"theta{way}_cy")
        calc.check(f"restraint{way}", calc.step(f"theta_layer{way}", rotation / n, "rad"), limit)
    # More load helps this check, and the traffic is not always there.
    if geometry.weighs_lift_off(calc) and calc.holds("restraint", "restraint_b"):
        acting = maximum(Symbol("theta_tot_st"), Symbol("theta_b_tot_st")) / n
        with calc.aside():
            ratio = calc.step("light", acting * pad.S * stiffness * pad.L * pad.W / (3 * pad.P_min))
        geometry.weigh_lift_off(calc, ratio, pad.P_min)


def checks(calc: Calculation) -> None:
    pad = rules.terms(calc, "14.7.5.1")
    rules.shear_and_slip(calc, pad, "14.7.5.3.2")
    calc.section("strain", article("14.7.5.3.3"))
    n = rules.layers_in_rotation(calc)
    _strains(calc, pad, n)
    _stability(calc, pad)
    rules.plates(calc, pad)
    rules.deflection(calc, pad)
    if not rules.is_anchored(calc) and calc.makes("restraint"):
        _restraint(calc, pad, n)


def _faults(support: Support) -> Iterator[Fault]:
    if "G" not in support.criteria:
        yield Fault(
            "criteria.G",
            said(
                "missing_modulus",
                "missing; aashto-b needs the shear modulus, as in G: 0.150 ksi. For a hardness, use aashto-a",
            ),
        )


AASHTO_B = Method(
    name="aashto-b",
    scope=rules.scope,
    checks=checks,
    resting=Resting(contact=("restraint", "restraint_b"), friction=("slip",)),
    faults=_faults,
    plain=False,
    column_criteria=("G",),
    criteria=rules.criteria(free_to_sway=keys.choice(YesOrNo(), "yes")),
    **rules.SHARED,
)
