"""The design forces on a fixing in one load case, and its check against the resistances that the user gives."""

from functools import reduce
from operator import add

from calcs.core.calculation import Calculation
from calcs.core.terms import Q, Symbol, Term, maximum
from calcs.core.trace import OWN
from calcs.methods.loads import OUTSIDE
from calcs.methods.method import Method
from calcs.model.support import Fixing
from calcs.states import uplift

CHECK, HORIZONTAL, VERTICAL = "fixing", "H_fix", "T_fix"
# The forces from outside as they were given, where that is not as design values.
AS_GIVEN = "H_held"


def force_of_the_pad(method: Method) -> tuple[str, ...]:
    """The first of these steps that a load case has."""
    return method.on_a_fixing or method.hand_over.horizontal


def _horizontal(calc: Calculation, method: Method, fixing: Fixing, unit: str) -> Symbol:
    if fixing.holds_member:
        forces = [calc.given(name) for name in (*OUTSIDE, "H_ext") if calc.has(name)]
    else:
        forces = [Symbol(name) for name in force_of_the_pad(method) if calc.bound(name)][:1]
    force: Term = reduce(add, forces) if forces else Q(0, unit)
    if design := method.takes.design:
        calc.note("assumption", "fixing_factor", factor=Q(design.horizontal))
        force = design.horizontal * (calc.step(AS_GIVEN, force, unit) if fixing.holds_member else force)
    return calc.step(HORIZONTAL, force, unit)


def _vertical(calc: Calculation, unit: str) -> Symbol:
    """What the check of uplift lacks."""
    if not calc.has(uplift.LIFTING):
        return calc.step(VERTICAL, Q(0, unit), unit)
    return calc.step(VERTICAL, maximum(calc.given(uplift.LIFTING) - calc.given(uplift.HOLDING), Q(0, unit)), unit)


def check(calc: Calculation, method: Method, fixing: Fixing) -> None:
    """A force that lacks its resistance is left to a reservation."""
    unit = "kN/m" if calc.option("shape") == "strip" else "kN"
    calc.section("fixing", OWN)
    calc.note("assumption", "fixing_rules")
    calc.note("omitted", "fixing_design")
    forces = {}
    if fixing.holds:
        forces["H_Rd"] = _horizontal(calc, method, fixing, unit)
    if fixing.ties_down:
        forces["T_Rd"] = _vertical(calc, unit)
    if shares := [force / calc.given(resistance) for resistance, force in forces.items() if calc.has(resistance)]:
        calc.check(CHECK, calc.step("eta_fix", reduce(add, shares)), calc.step("eta_max", Q(1)))
