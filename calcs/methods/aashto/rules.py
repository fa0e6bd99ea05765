"""What Methods A and B have in common. L is a, and W is b."""

from typing import Any, NamedTuple

from calcs.core.calculation import Calculation
from calcs.core.terms import Q, Symbol, Term, maximum, sqrt
from calcs.core.trace import OWN
from calcs.core.units import same
from calcs.methods import geometry
from calcs.methods.geometry import is_laminated, mm
from calcs.methods.loads import OUTSIDE, Forces, least_load, outside_forces
from calcs.methods.method import HandOver, symbols
from calcs.model import keys
from calcs.model.keys import Criterion, Loose
from calcs.model.spec import DesignFactors, Takes
from calcs.text.fields import YesOrNo

# For each hardness: the least and the greatest shear modulus in ksi, and the creep.
BY_HARDNESS = {50: (0.095, 0.130, 0.25), 60: (0.130, 0.200, 0.35), 70: (0.200, 0.300, 0.45)}
_SYMBOLS = {
    "a": "L",
    "b": "W",
    "t": "h_ri",
    "t_layer": "h_ri",
    "t_plate": "h_s",
    "layers": "n_i",
    "cover_top": "h_c",
    "cover_max": "h_c_max",
    "f_yk": "F_y",
    "fatigue_threshold": "ΔF_TH",
    "creep": "a_cr",
    "creep_hardness": "a_cr",
    "height": "H",
    "h_max": "H_max",
    "n_rotation": "n",
    "member_span": "L_m",
    "shift": "Δ_s",
    "twice_shift": "h_rt_min",
    "twice_shift_force": "h_rt_H",
    "H": "H_b",
    "t_plate_service": "h_s_1",
    "t_plate_fatigue": "h_s_2",
    "t_plate_calc": "h_s_calc",
    "t_plate_min": "h_s_min",
    **{f"deflection_{part}": f"δ_{part}" for part in ("cy", "cy_max", "lt", "tot")},
    **{f"{name}{way}": f"{letter}{way}" for name, letter in (("slender", "A"), ("stocky", "B")) for way in ("", "_b")},
    **{f"buckling{way}": f"sigma_e{way}" for way in ("", "_b")},
    "buckling_max": "sigma_e_max",
    **{f"theta_layer{way}": f"theta_i{way}" for way in ("", "_b")},
    "theta_layer_max": "theta_i_max",
}
_COVER = Q(0.125, "in")
_LAMINATES = [
    {"t_layer": f"{layer} in", "t_plate": "0.125 in", "min_layers": 2, "max_layers": 15}
    for layer in (0.375, 0.5, 0.625)
]


def article(number: str) -> str:
    return f"AASHTO LRFD, {number}"


def inch(value: float) -> Q:
    return Q(value, "in")


def ksi(value: float) -> Q:
    return Q(value, "ksi")


def criteria(**own: Criterion) -> dict[str, Criterion]:
    laminate = keys.with_defaults(
        keys.laminate_criteria(f_yk="36 ksi"), cover_top=f"{_COVER.value} in", laminates=_LAMINATES
    )
    thicknesses = [f"{t} in" for t in (0.5, 0.75, 1, 1.5, 2)]
    sizing = {"step": "0.5 in", "min_side": "2 in", "max_side": "35 in", "thicknesses": thicknesses}
    return {
        **own,
        "G": keys.made(keys.SHEAR_MODULUS),
        "creep": keys.choice(keys.number(0, 1), "0.35"),
        "fatigue_threshold": Criterion(keys.stress(10, 500), Loose.ABOVE, "24 ksi"),
        "theta_0": Criterion(keys.ALLOWANCE, Loose.BELOW, "0.005 rad"),
        "anchored": keys.choice(YesOrNo(), "no"),
        **{key: criterion for key, criterion in laminate.items() if key != "cover_side"},
        **keys.with_defaults(keys.GENERAL_SIZING_CRITERIA, **sizing),
        **{key: keys.SEAT_CRITERIA[key] for key in ("front", "side", "back")},
    }


def _both(name: str) -> tuple[str, str]:
    return f"{name}_st", f"{name}_cy"


# The 1.33 is the dynamic allowance, which the reactions are without.
_STRENGTH_I = DesignFactors(
    article("Strength I"),
    "uplift_to_aashto",
    holding=0.9,
    lifting=1.25,
    wind=1.4,
    variable=1.75,
    horizontal=1.75,
    by_kind={"surfacing": (1.5,), "traffic": (1.75, 1.33)},
)
SHARED: dict[str, Any] = {
    "loads": {
        "P_st": keys.MAIN_LOAD,
        "P_cy": keys.VERTICAL_LOAD,
        "P_min": keys.VERTICAL_LOAD,
        **dict.fromkeys(_both("theta"), keys.ROTATION_RAD),
        **dict.fromkeys(_both("u"), keys.DISPLACEMENT),
        **keys.FORCES_OF_A_CASE,
        **dict.fromkeys(_both("theta_b"), keys.ROTATION_RAD),
        **dict.fromkeys(_both("u_b"), keys.DISPLACEMENT),
    },
    "required_loads": (("P_st",),),
    "derived_loads": ("P_min", *keys.FORCES_OF_A_CASE),
    "least_loads": ("P_min",),
    "greatest_load": lambda loads, criteria: loads["P_st"].value + loads["P_cy"].value,
    "rotations": _both("theta"),
    "movements": (*_both("u"), *_both("u_b"), "H_ext"),
    "takes": Takes(
        {
            "F": _both("P"),
            "alpha": _both("theta"),
            "alpha_b": _both("theta_b"),
            "u": _both("u"),
            "u_b": _both("u_b"),
            "H": OUTSIDE,
        },
        least="P_min",
        pressing="P_state",
        thermal_factor=1.2,
        design=_STRENGTH_I,
        reference=article("Service I"),
    ),
    "bearing_keys": keys.LAMINATE_KEYS,
    "symbol": symbols(_SYMBOLS),
    "hand_over": HandOver("service", _both("P"), ("P_state", "P_min"), ("H",)),
    "design_load": None,
}


class Pad(NamedTuple):
    L: Symbol
    W: Symbol
    h_ri: Symbol
    h_rt: Symbol
    S: Symbol
    G_min: Symbol
    G_max: Symbol
    creep: Symbol
    sigma_st: Symbol
    sigma_cy: Symbol
    sigma_s: Symbol
    P_min: Symbol

    def strain(self, stress: Term) -> Term:
        return stress / (4.8 * self.G_min * self.S**2)


def shape_factor(calc: Calculation) -> Term:
    L, W = geometry.sides(calc)
    return L * W / (2 * calc.given("t_layer" if is_laminated(calc) else "t") * (L + W))


def layers_in_rotation(calc: Calculation, name: str = "n_rotation") -> Symbol:
    """Each cover that is at least half a layer thick counts as half a layer."""
    n = calc.given("layers")
    # The covers count where this is 0 or less.
    lacking = calc.given("t_layer") - 2 * calc.given("cover_top")
    return calc.banded(name, lacking, [(mm(0), n + 1)], n, "")


def scope(calc: Calculation) -> None:
    calc.note("assumption", "aashto_service_values")
    calc.note("assumption", "aashto_from_reactions", calc.siblings.combined)
    if calc.has("G"):
        G, least, most = calc.given("G"), ksi(0.080), ksi(0.175 if is_laminated(calc) else 0.250)
        calc.require(calc.at_most(least, G) and calc.at_most(G, most), "modulus_range", least=least, most=most)
        return
    shore = calc.value(calc.given("shore"))
    calc.require(shore in BY_HARDNESS, "hardness_not_listed")
    calc.require(shore != 70 or not is_laminated(calc), "hardness_for_plain_pads")


def _rubber(calc: Calculation) -> tuple[Symbol, Symbol, Symbol]:
    if calc.has("G"):
        G, ref = calc.given("G"), article("14.7.5.2")
        return (
            calc.step("G_min", 0.85 * G, "MPa", ref=ref),
            calc.step("G_max", 1.15 * G, "MPa", ref=ref),
            calc.given("creep"),
        )
    least, most, creep = BY_HARDNESS[int(calc.peek("shore"))]
    ref = article("14.7.6.2")
    return (
        calc.step("G_min", ksi(least), "MPa", ref=ref),
        calc.step("G_max", ksi(most), "MPa", ref=ref),
        calc.step("creep_hardness", Q(creep), ref=ref),
    )


def terms(calc: Calculation, general: str) -> Pad:
    """`general` is the method's article on the build-up."""
    calc.section("terms", article(general))
    L, W = geometry.sides(calc)
    h_ri = calc.given("t_layer" if is_laminated(calc) else "t")
    h_rt = calc.step("h_rt", geometry.elastomer_thickness(calc), "mm")
    S = calc.step("S", shape_factor(calc), ref=article("14.7.5.1"))
    G_min, G_max, creep = _rubber(calc)
    if is_laminated(calc):
        calc.note("assumption", "aashto_cover", same(calc.peek("cover_top"), _COVER.base))
        calc.note("omitted", "side_cover")
        calc.check("cover", calc.given("cover_top"), calc.step("cover_max", 0.7 * h_ri, "mm"))

    calc.section("stresses", article(general))
    sigma_st = calc.step("sigma_st", calc.given("P_st") / (L * W), "MPa")
    sigma_cy = calc.step("sigma_cy", calc.given("P_cy") / (L * W), "MPa")
    sigma_s = calc.step("sigma_s", sigma_st + sigma_cy, "MPa")
    P_min = least_load(calc, "P_state", "P_min", "P_st")
    return Pad(L, W, h_ri, h_rt, S, G_min, G_max, creep, sigma_st, sigma_cy, sigma_s, P_min)


def _resultant(calc: Calculation, along: Term) -> Term:
    if not (calc.nonzero("u_b_st") or calc.nonzero("u_b_cy")):
        return along
    calc.note("assumption", "aashto_resultant")
    return sqrt(along**2 + (calc.given("u_b_st") + calc.given("u_b_cy")) ** 2)


def _shear_with_forces(calc: Calculation, pad: Pad, forces: Forces) -> None:
    """A force that friction can hold may still shear the rubber by more than it takes."""
    calc.note("assumption", "aashto_force_shears")
    u_force = calc.step("u_force", forces.shearing * pad.h_rt / (2 * pad.G_min * pad.L * pad.W), "mm", ref=OWN)
    shift = _resultant(calc, calc.given("u_st") + calc.given("u_cy") + u_force)
    needed = calc.step("twice_shift_force", 2 * shift, "mm", ref=OWN)
    calc.check("shear_force", needed, pad.h_rt, minimum=True, ref=OWN)


def shear_and_slip(calc: Calculation, pad: Pad, number: str) -> None:
    calc.section("shear", article(number))
    shift = calc.step("shift", _resultant(calc, calc.given("u_st") + calc.given("u_cy")), "mm")
    calc.check("shear", calc.step("twice_shift", 2 * shift, "mm"), pad.h_rt, minimum=True)
    force = pad.G_max * pad.L * pad.W * shift / pad.h_rt
    if forces := outside_forces(calc):
        _shear_with_forces(calc, pad, forces)
        force += forces.total

    calc.section("slip", article("14.6.3.1, C14.8.3.1"))
    H = calc.step("H", force, "kN")
    if is_anchored(calc):
        calc.note("condition", "to_be_anchored")
    elif calc.makes("slip"):
        calc.check("slip", H, calc.step("H_lim", 0.2 * pad.P_min, "kN"))


def is_anchored(calc: Calculation) -> bool:
    return calc.option("anchored") == "yes"


def deflection(calc: Calculation, pad: Pad) -> None:
    calc.section("settlement", article("C14.7.5.3.6"))
    calc.note("assumption", "aashto_deflections")
    live = calc.step("deflection_cy", calc.step("eps_cy", pad.strain(pad.sigma_cy)) * pad.h_rt, "mm")
    calc.check("live_deflection", live, calc.step("deflection_cy_max", inch(0.125), "mm"))
    if calc.recording:
        calc.step("deflection_lt", (1 + pad.creep) * calc.step("eps_st", pad.strain(pad.sigma_st)) * pad.h_rt, "mm")


def plates(calc: Calculation, pad: Pad) -> None:
    calc.section("plates", article("14.7.5.3.5"))
    service = calc.step("t_plate_service", 3 * pad.h_ri * pad.sigma_s / calc.given("f_yk"), "mm")
    fatigue = calc.step("t_plate_fatigue", 2 * pad.h_ri * pad.sigma_cy / calc.given("fatigue_threshold"), "mm")
    needed = calc.step("t_plate_calc", maximum(service, fatigue), "mm")
    calc.check(
        "plates", calc.step("t_plate_min", maximum(needed, inch(0.0625)), "mm"), calc.given("t_plate"), minimum=True
    )
