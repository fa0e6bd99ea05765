"""A typed load case under a fixing: what lapses in it, and what the fixing takes from the pad."""

from calcs.core.calculation import Calculation, Given
from calcs.core.terms import Q, Term, magnitude, maximum
from calcs.core.trace import OWN
from calcs.methods import METHODS
from calcs.methods.loads import OUTSIDE
from calcs.methods.method import Method
from calcs.model.support import LoadCase, Support
from calcs.states import lapses, uplift


def horizontal_forces(method: Method) -> list[str]:
    return [key for key in method.movements if key not in method.displacements]


def _has_permanent_load(case: LoadCase, method: Method) -> bool:
    """For a case with no compression. Under a method that goes by duration, its main load is the permanent one."""
    if method.takes.by_duration:
        return False
    permanent = case.loads.get(method.takes.permanent)
    return permanent is None or permanent.absent or permanent.value > 0


def _is_pushed(case: LoadCase, method: Method) -> bool:
    return any(case.loads[key].value for key in horizontal_forces(method) if key in case.loads)


def circumstances(support: Support, case: LoadCase) -> lapses.Circumstances:
    """What lapses where a case lifts must be checked in another. A case that presses may be an envelope of both."""
    method = METHODS[support.method]
    lifted = not case.pressed and _has_permanent_load(case, method) and any(other.pressed for other in support.cases)
    return lapses.Circumstances(case.pressed, lifted, _is_pushed(case, method))


def _loses_its_load(calc: Calculation, method: Method) -> bool:
    """An uplift with no least load beside it: at some time nothing presses the pad."""
    return calc.nonzero("T_Ed") and not calc.has(method.takes.least)


def _for_the_fixing(case: LoadCase, method: Method) -> dict[str, Given]:
    """Its loads without the displacements, and with the forces under the names that the fixing takes."""
    loads = {key: given for key, given in case.loads.items() if key not in method.displacements}
    for own, outside in zip(method.takes.sums["H"], OUTSIDE, strict=True):
        force = loads.pop(own, None)
        if force and not force.absent:
            loads[outside] = force
    if "H_Ed" in loads:  # the whole force, of which an H_ext is a part
        whole = loads.pop("H_Ed")
        if "H_ext" not in loads or whole.value >= loads["H_ext"].value:
            loads["H_ext"] = whole
    return loads


def under_its_fixing(support: Support, case: LoadCase) -> LoadCase:
    """A typed case with its lapsed checks, and the loads that the fixing leaves it. A state has these already."""
    fixing, method = support.fixing, METHODS[support.method]
    if support.reactions or not fixing:
        return case
    its = circumstances(support, case)
    loads = _for_the_fixing(case, method) if fixing.holds_member else case.loads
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


def _design_uplift(calc: Calculation, method: Method, main: str) -> Term:
    """Of a main load that lifts."""
    load = magnitude(calc.given(main))
    if method.takes.design:
        return method.takes.design.variable * load
    if main == "F_Ek":
        return calc.given("gamma_F") * load
    return load


def bind_what_lifts(calc: Calculation, support: Support, case: LoadCase) -> None:
    """A finished combination's load is what is left once all that holds down is taken off."""
    method = METHODS[support.method]
    main = next(key for key in method.required_loads[0] if calc.has(key))
    lifting: list[Term] = [calc.given("T_Ed")] if calc.nonzero("T_Ed") else []
    its = circumstances(support, case)
    if case.pressed and support.fixing.ties_down and _loses_its_load(calc, method):
        its = its._replace(pressed=False, lifted=True)
    if not its.pressed and (failure := lapses.failure(support.fixing, its)):
        calc.note("failure", failure)
    if not case.pressed:
        lifting.append(_design_uplift(calc, method, main))
    if lifting:
        unit = calc.inputs[main].unit
        calc.section("uplift", OWN)
        calc.derive(uplift.LIFTING, maximum(*lifting) if len(lifting) > 1 else lifting[0], unit)
        calc.derive(uplift.HOLDING, Q(0, unit), unit)
