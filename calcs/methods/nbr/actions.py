"""The characteristic loads of the Brazilian methods, the shear modulus, and the displacements they give."""

from typing import Any, NamedTuple

from calcs.core.calculation import Calculation
from calcs.core.terms import Q, Symbol, Term
from calcs.core.trace import OWN
from calcs.core.units import at_most
from calcs.methods.method import HandOver
from calcs.project import keys
from calcs.project.model import Takes, Values

MANUAL = "TQS"
OPTIMUS = "OptimusViaduto"


def clause(number: int) -> str:
    return f"NBR 9062:2017, 7.2.1.6.{number}"


def _greatest_load(loads: Values, criteria: Values) -> float:
    return float(loads["N_g"].value + loads["N_q"].value)


LOADS: dict[str, Any] = {
    "loads": {
        "N_g": keys.MAIN_LOAD,
        "N_q": keys.VERTICAL_LOAD,
        "N_min": keys.VERTICAL_LOAD,
        "H_g": keys.HORIZONTAL_LOAD,
        "H_q": keys.HORIZONTAL_LOAD,
        "u_g": keys.DISPLACEMENT,
        "u_q": keys.DISPLACEMENT,
        "theta_g": keys.ROTATION_RAD,
        "theta_q": keys.ROTATION_RAD,
    },
    "required_loads": (("N_g",),),
    "derived_loads": ("N_min",),
    "least_loads": ("N_min",),
    "greatest_load": _greatest_load,
    "takes": Takes(
        {"F": ("N_g", "N_q"), "alpha": ("theta_g", "theta_q"), "u": ("u_g", "u_q"), "H": ("H_g", "H_q")}, "N_min"
    ),
    "rotations": ("theta_g", "theta_q"),
    "movements": ("u_g", "u_q", "H_g", "H_q"),
}
HAND_OVER = HandOver("characteristic", ("N_g", "N_q"), "N_min", ("H_tot",))
MODULUS_CRITERIA = {"shore": keys.made(keys.SHORE, "60"), "G": keys.made(keys.SHEAR_MODULUS)}


class Horizontal(NamedTuple):
    H_g: Symbol
    H_q: Symbol


def shear_modulus(calc: Calculation) -> Symbol:
    if calc.has("G"):
        return calc.given("G")
    calc.note("assumption", "modulus_from_hardness")
    return calc.step("G", Q(0.8, "MPa") + Q(0.02, "MPa") * (calc.given("shore") - 50), "MPa", ref=OPTIMUS)


def design_load(calc: Calculation) -> Symbol:
    """For the concrete of the seat alone."""
    calc.note("assumption", "concrete_load_factor")
    return calc.step("F_Ed", 1.4 * (calc.given("N_g") + calc.given("N_q")), "kN", ref=OWN)


def weigh_short_term_load(calc: Calculation) -> None:
    stated = calc.stated_in_any_case("N_q")
    calc.note("warning", "no_short_term_load", calc.nonzero("theta_q") and not stated, "N_q")


def is_lightened(calc: Calculation) -> bool:
    return calc.has("N_min") and not at_most(calc.peek("N_g"), calc.peek("N_min"))


def least_load(calc: Calculation) -> Symbol:
    if calc.has("N_min"):
        calc.note("warning", "least_above_permanent", calc.exceeds(calc.given("N_min"), calc.given("N_g")))
        return calc.given("N_min")
    calc.note("assumption", "least_load_is_permanent")
    return calc.step("N_min", calc.given("N_g"), "kN", ref=OWN)


def horizontal_forces(calc: Calculation, G: Symbol, area: Term, h: Symbol) -> Horizontal:
    """H_g and H_q, each with the force that causes its imposed displacement."""
    forces = []
    for term, stiffness in (("g", G), ("q", 2 * G)):
        force = calc.given(f"H_{term}")
        if calc.nonzero(f"u_{term}"):
            calc.note("assumption", "imposed_displacement")
            total = force + stiffness * area * calc.given(f"u_{term}") / h
            force = calc.step(f"H_{term}_tot", total, "kN", ref=clause(21))
        forces.append(force)
    return Horizontal(*forces)


def displacements(calc: Calculation, H: Horizontal, G: Symbol, area: Term, h: Symbol) -> tuple[Symbol, Symbol]:
    return (
        calc.step("a_h_g", H.H_g * h / (G * area), "mm", ref=clause(21)),
        calc.step("a_h_q", H.H_q * h / (2 * G * area), "mm", ref=clause(21)),
    )
