"""The shear stiffness, which an engineer reads from the maker's chart: for one bearing, or for each thickness."""

from typing import Any

from calcs.core.calculation import Calculation
from calcs.core.terms import Q, Symbol, Term
from calcs.methods.geometry import mm, same_length


def _readings(calc: Calculation) -> list[int]:
    """The entries of the criterion shear_stiffness, by rising thickness."""
    numbers: list[int] = []
    while calc.has(f"t_{len(numbers) + 1}"):
        numbers.append(len(numbers) + 1)
    return numbers


def is_known(calc: Calculation) -> Any:
    known: Any = calc.has("c_s")
    for n in _readings(calc):
        known = known | same_length(calc, calc.given("t"), mm(calc.peek(f"t_{n}")))
    return known


def _looked_up(calc: Calculation, name: str, chart: str) -> Symbol:
    if found := calc.bound(name):
        return found
    calc.consult("shear_stiffness")
    bands: list[tuple[Term, Term]] = []
    for n in _readings(calc):
        value = calc.peek(f"{name}_{n}") or calc.peek(f"c_s_{n}")  # c_s_min defaults to c_s
        bands.append((mm(calc.peek(f"t_{n}")), Q(value, "kN/mm")))
    return calc.banded(name, calc.given("t"), bands, bands[-1][1], "kN/mm", ref=chart)


def for_forces(calc: Calculation, chart: str) -> Symbol:
    return calc.given("c_s") if calc.has("c_s") else _looked_up(calc, "c_s", chart)


def for_displacements(calc: Calculation, chart: str) -> Symbol:
    if calc.has("c_s") or not any(calc.has(f"c_s_min_{n}") for n in _readings(calc)):
        return for_forces(calc, chart)
    return _looked_up(calc, "c_s_min", chart)


def is_given(calc: Calculation) -> bool:
    return calc.has("c_s") or calc.has("t_1")
