"""The design forces on a fixing in one load case, and its check against the resistances that the user gives."""

from calcs.core.calculation import Calculation
from calcs.core.terms import Q, Symbol, Term, maximum
from calcs.core.trace import OWN
from calcs.core.units import force_unit
from calcs.methods.loads import OUTSIDE, added
from calcs.methods.method import Method
from calcs.model.support import Fixing
from calcs.states import uplift

CHECK, HORIZONTAL, VERTICAL = "fixing", "H_fix", "T_fix"
# The forces from outside as they were given, where that is not as design values.
AS_GIVEN = "H_held"


def force_of_the_pad(method: Method) -> tuple[str, ...]:
    """The first of these steps that a load case has."""
    return method.on_a_fixing or method.hand_over.horizontal


def _force_on_it(calc: Calculation, method: Method, fixing: Fixing) -> Term | None:
    """A held member brings the forces from outside; a pad that is fixed at its faces brings its own."""
    if fixing.holds_member:
        forces = [calc.given(name) for name in (*OUTSIDE, "H_ext") if calc.has(name)]
        return added(forces) if forces else None
    for name in force_of_the_pad(method):
        if calc.bound(name):
            return Symbol(name)
    return None


def _horizontal(calc: Calculation, method: Method, fixing: Fixing, unit: str) -> Symbol:
    force = _force_on_it(calc, method, fixing) or Q(0, unit)
    if design := method.takes.design:  # the method's loads are not design values
        calc.note("assumption", "fixing_factor", factor=Q(design.horizontal))
        if fixing.holds_member:
            force = calc.step(AS_GIVEN, force, unit)
        force = design.horizontal * force
    return calc.step(HORIZONTAL, force, unit)


def _vertical(calc: Calculation, unit: str) -> Symbol:
    """What the check of uplift lacks."""
    if not calc.has(uplift.LIFTING):
        return calc.step(VERTICAL, Q(0, unit), unit)
    return calc.step(VERTICAL, maximum(calc.given(uplift.LIFTING) - calc.given(uplift.HOLDING), Q(0, unit)), unit)


def check(calc: Calculation, method: Method, fixing: Fixing) -> None:
    """A force that lacks its resistance is left to a reservation."""
    unit = force_unit(calc.option("shape"))
    calc.section("fixing", OWN)
    calc.note("assumption", "fixing_rules")
    calc.note("omitted", "fixing_design")
    shares = []
    if fixing.holds:
        H = _horizontal(calc, method, fixing, unit)
        if calc.has("H_Rd"):
            shares.append(H / calc.given("H_Rd"))
    if fixing.ties_down:
        T = _vertical(calc, unit)
        if calc.has("T_Rd"):
            shares.append(T / calc.given("T_Rd"))
    if shares:
        calc.check(CHECK, calc.step("eta_fix", added(shares)), calc.step("eta_max", Q(1)))
