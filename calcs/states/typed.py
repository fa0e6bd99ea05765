"""A typed load case under a fixing: what lapses in it, and what the fixing takes from the pad."""

from calcs.core.calculation import Calculation, Given
from calcs.core.terms import Q, Term, magnitude, maximum
from calcs.core.trace import OWN
from calcs.methods import METHODS
from calcs.methods.loads import OUTSIDE
from calcs.methods.method import Method
from calcs.project.model import LoadCase, Support
from calcs.states import lapses, uplift


def horizontal_forces(method: Method) -> list[str]:
    return [key for key in method.movements if key not in method.displacements]


def _lifts(case: LoadCase) -> bool:
    return not case.pressed or bool("T_Ed" in case.loads and case.loads["T_Ed"].value)


def circumstances(support: Support, case: LoadCase) -> lapses.Circumstances:
    """What lapses where a case lifts must be checked in another, or it would be checked in none."""
    lifted = _lifts(case) and not all(map(_lifts, support.cases))
    forces = [case.loads.get(key) for key in horizontal_forces(METHODS[support.method])]
    return lapses.Circumstances(case.pressed, lifted, pushed=any(force and force.value for force in forces))


def _for_the_fixing(loads: dict[str, Given], method: Method) -> dict[str, Given]:
    """Without the displacements, and with the forces under the names that the fixing takes."""
    loads = {key: given for key, given in loads.items() if key not in method.displacements}
    for own, outside in zip(method.takes.sums["H"], OUTSIDE, strict=True):
        if own in loads and not (force := loads.pop(own)).absent:
            loads[outside] = force
    if "H_Ed" in loads:  # the whole force, of which an H_ext is a part
        loads["H_ext"] = max(loads.pop("H_Ed"), loads.get("H_ext", Given(0, "", "", "", "load")))
    return loads


def under_its_fixing(support: Support, case: LoadCase) -> LoadCase:
    """A state comes with all this."""
    fixing, method = support.fixing, METHODS[support.method]
    if support.reactions or not fixing:
        return case
    its = circumstances(support, case)
    loads = _for_the_fixing(dict(case.loads), method) if fixing.holds_member else case.loads
    lapsed = frozenset(lapses.lapsed(fixing, method.resting, its))
    return case._replace(loads=loads, lapsed=lapsed, hangs=lapses.hangs(fixing, its))


def bind_what_the_pad_takes(calc: Calculation, method: Method) -> None:
    """Under a held member: a swing about the fixing, and no force."""
    sums = method.takes.sums
    calc.section("fixing", OWN)
    for displacement, rotation in zip(sums["u"], sums["alpha"], strict=True):
        calc.derive(displacement, calc.given(rotation) * calc.given("fixing_height"), "mm")
    for name in (*sums.get("u_b", ()), *sums["H"]):
        if name in method.loads:
            calc.derive(name, Q(0, method.loads[name].unit), method.loads[name].unit)


def bind_what_lifts(calc: Calculation, method: Method, case: LoadCase, failure: str) -> None:
    """A finished combination's load is what is left once all that holds down is taken off."""
    main = next(key for key in method.required_loads[0] if calc.has(key))
    lifting: list[Term] = [calc.given("T_Ed")] if calc.nonzero("T_Ed") else []
    if not case.pressed:
        calc.note("failure", failure, bool(failure))
        design = method.takes.design
        factor = design.variable if design else calc.given("gamma_F") if main == "F_Ek" else None
        lifting.append(magnitude(calc.given(main)) if factor is None else factor * magnitude(calc.given(main)))
    if lifting:
        unit = calc.inputs[main].unit
        calc.section("uplift", OWN)
        calc.derive(uplift.LIFTING, maximum(*lifting) if len(lifting) > 1 else lifting[0], unit)
        calc.derive(uplift.HOLDING, Q(0, unit), unit)
