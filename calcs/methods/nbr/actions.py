"""The characteristic loads of the Brazilian methods, the shear modulus, and the displacements they give."""

from typing import Any, NamedTuple

from calcs.core.calculation import Calculation
from calcs.core.terms import Q, Symbol, Term
from calcs.core.trace import OWN
from calcs.methods import loads
from calcs.methods.method import HandOver
from calcs.model import keys
from calcs.model.spec import DesignFactors, Takes, Values

STANDARD = "NBR 9062:2017, 7.2.1.6"
_GAMMA_F = 1.4


def clause(number: int) -> str:
    return f"{STANDARD}.{number}"


def _greatest_load(case: Values, criteria: Values) -> float:
    return float(case["N_g"].value + case["N_q"].value)


LOADS: dict[str, Any] = {
    "loads": {
        "N_g": keys.MAIN_LOAD,
        "N_q": keys.VERTICAL_LOAD,
        "N_min": keys.VERTICAL_LOAD,
        "H_g": keys.HORIZONTAL_LOAD,
        "H_q": keys.HORIZONTAL_LOAD,
        **keys.FORCES_OF_A_CASE,
        "u_g": keys.DISPLACEMENT,
        "u_q": keys.DISPLACEMENT,
        "theta_g": keys.ROTATION_RAD,
        "theta_q": keys.ROTATION_RAD,
    },
    "required_loads": (("N_g",),),
    "derived_loads": ("N_min", *keys.FORCES_OF_A_CASE),
    "least_loads": ("N_min",),
    "greatest_load": _greatest_load,
    "takes": Takes(
        {"F": ("N_g", "N_q"), "alpha": ("theta_g", "theta_q"), "u": ("u_g", "u_q"), "H": ("H_g", "H_q")},
        least="N_min",
        pressing="N_state",
        joint="u_joint",
        design=DesignFactors(
            "NBR 6118, Tab. 11.1", "uplift_to_nbr", holding=1.0, lifting=1.4, wind=1.4, variable=1.4, horizontal=1.4
        ),
    ),
    "rotations": ("theta_g", "theta_q"),
    "movements": ("u_g", "u_q", "H_g", "H_q", "H_ext"),
}
HAND_OVER = HandOver("characteristic", ("N_g", "N_q"), ("N_state", "N_min"), ("H_tot",))
# H_g and H_q act on the pad here, so the forces that a fixing takes need symbols of their own.
SYMBOLS = {"H_long": "H_f_g", "H_short": "H_f_q"}
MODULUS_CRITERIA = {"shore": keys.made(keys.SHORE, "60"), "G": keys.made(keys.SHEAR_MODULUS)}


class Horizontal(NamedTuple):
    H_g: Symbol
    H_q: Symbol


def shear_modulus(calc: Calculation) -> Symbol:
    if calc.has("G"):
        return calc.given("G")
    calc.note("assumption", "modulus_from_hardness")
    return calc.step("G", Q(0.8, "MPa") + Q(0.02, "MPa") * (calc.given("shore") - 50), "MPa", ref=OWN)


def design_factors(criteria: Values) -> dict[str, float]:
    return {"N_g": _GAMMA_F, "N_q": _GAMMA_F}


def design_load(calc: Calculation) -> Symbol:
    """For the concrete of the seat alone."""
    calc.note("assumption", "concrete_load_factor")
    return calc.step("F_Ed", _GAMMA_F * (calc.given("N_g") + calc.given("N_q")), "kN", ref=OWN)


def is_lightened(calc: Calculation) -> bool:
    return loads.is_lightened(calc, "N_g", "N_state" if calc.siblings.combined else "N_min")


def least_load(calc: Calculation) -> Symbol:
    return loads.least_load(calc, "N_state", "N_min", "N_g")


def given_forces(calc: Calculation) -> Horizontal:
    H_g, H_q = calc.given("H_g"), calc.given("H_q")
    if loads.outside_forces(calc):
        H_q = calc.bound("H_q_ext") or calc.step("H_q_ext", H_q + calc.given("H_ext"), "kN", ref=OWN)
    return Horizontal(H_g, H_q)


def horizontal_forces(calc: Calculation, G: Symbol, area: Term, h: Symbol) -> Horizontal:
    """H_g and H_q, each with the force that causes its imposed displacement."""

    def with_displacement(force: Symbol, duration: str, modulus: Term) -> Symbol:
        if not calc.nonzero(f"u_{duration}"):
            return force
        calc.note("assumption", "imposed_displacement")
        total = force + modulus * area * calc.given(f"u_{duration}") / h
        return calc.step(f"H_{duration}_tot", total, "kN", ref=clause(21))

    H_g, H_q = given_forces(calc)
    return Horizontal(with_displacement(H_g, "g", G), with_displacement(H_q, "q", 2 * G))


def displacements(calc: Calculation, H: Horizontal, G: Symbol, area: Term, h: Symbol) -> tuple[Symbol, Symbol]:
    return (
        calc.step("a_h_g", H.H_g * h / (G * area), "mm", ref=clause(21)),
        calc.step("a_h_q", H.H_q * h / (2 * G * area), "mm", ref=clause(21)),
    )
