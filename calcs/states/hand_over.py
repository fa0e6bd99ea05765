"""What a bearing and its fixing pass on to the concrete, for whoever designs that."""

import math
from collections.abc import Iterable

from calcs.core import trace
from calcs.core.calculation import Calculation
from calcs.core.terms import Q, Symbol, Term
from calcs.core.units import force_unit, scale
from calcs.methods.loads import added
from calcs.methods.method import Method
from calcs.model.support import Support
from calcs.states import fixing

_SPLITTING = ("Z_along", "Z_across", "A_s_along", "A_s_across", "Z_a", "Z_b", "A_s_a", "A_s_b")


def _first(calc: Calculation, names: Iterable[str]) -> Term | None:
    """The first of these steps or inputs that the load case has."""
    for name in names:
        if calc.bound(name) and not calc.is_void(name):
            return Symbol(name)
        if name in calc.inputs:
            return Q(calc.peek(name), calc.inputs[name].unit)
    return None


def _any_acts(calc: Calculation, loads: Iterable[str]) -> bool:
    return any(calc.nonzero(name) for name in loads)


def _through_the_pad(calc: Calculation, method: Method, support: Support) -> Term | None:
    """Where the method gives no horizontal force, it is known only if nothing shears the pad."""
    if force := _first(calc, method.hand_over.horizontal):
        return force
    is_displaced = _any_acts(calc, method.takes.sums["u"])
    is_pushed = not support.fixing.holds_member and _any_acts(calc, (*method.takes.sums["H"], "H_ext"))
    return None if is_displaced or is_pushed else Q(0)


def _horizontal(calc: Calculation, method: Method, support: Support) -> Term | None:
    """Through the pad, and through the fixing of a held member."""
    steps = method.hand_over
    if _any_acts(calc, steps.beyond_horizontal):
        return None
    through_the_pad = _through_the_pad(calc, method, support)
    if through_the_pad is None or not support.fixing.holds_member:
        return through_the_pad
    through_the_fixing = _first(calc, [fixing.HORIZONTAL if steps.level == "design" else fixing.AS_GIVEN])
    if through_the_fixing is None:
        return None
    return through_the_pad + through_the_fixing


def _vertical(calc: Calculation, method: Method) -> Term | None:
    """The main load, with the others where the case has them."""
    main, *others = [_first(calc, [name]) for name in method.hand_over.greatest]
    if main is None:
        return None
    return added([main, *(load for load in others if load)])


def forces(calc: Calculation, method: Method, support: Support) -> dict[str, Term | None]:
    """Of one load case, or of many states at once. None for one that is not determined."""
    found = {"greatest": _vertical(calc, method), "horizontal": _horizontal(calc, method, support)}
    if support.fixing.holds:
        found["fixing_H"] = _first(calc, [fixing.HORIZONTAL])
    if support.fixing.ties_down:
        found["fixing_T"] = _first(calc, [fixing.VERTICAL])
    return found


def _in_each_case(calculations: list[Calculation], names: tuple[str, ...]) -> list[float]:
    """The value of the first of these names, in each case that has one."""
    values = []
    for calc in calculations:
        if term := _first(calc, names):
            values.append(calc.value(term))
    return values


def _least_loads(method: Method, calculations: list[Calculation]) -> list[float | None]:
    """All that may be the least load, in newtons. With a None among them, it is not determined."""
    steps = method.hand_over
    loads: list[float | None] = []
    # A case with no least load counts with its own load, but only beside one that has, or if it lifts.
    if _in_each_case(calculations, steps.least):
        loads += _in_each_case(calculations, (*steps.least, *steps.lightest))
    if steps.least:
        loads += [load for load in _in_each_case(calculations, method.required_loads[0]) if load <= 0]
    # A typed uplift is a design value, so at another level it only shows that the stated load is not the least.
    pulled = [calc for calc in calculations if calc.nonzero("T_Ed")]
    for uplift in _in_each_case(pulled, ("T_Ed",)):
        loads.append(-uplift if steps.level == "design" else None)
    return loads


def _extreme_forces(method: Method, support: Support, calculations: list[Calculation]) -> dict[str, float | None]:
    """Over all the load cases, in newtons. None for a force that some case leaves open."""
    by_case: dict[str, list[float | None]] = {"greatest": [], "least": _least_loads(method, calculations)}
    for calc in calculations:
        for key, term in forces(calc, method, support).items():
            by_case.setdefault(key, []).append(calc.value(term) if term else None)
    # A case that lifts may have no vertical load, but it cannot have the greatest.
    by_case["greatest"] = [value for value in by_case["greatest"] if value is not None]

    extremes: dict[str, float | None] = {}
    for key, values in by_case.items():
        known = [value for value in values if value is not None and math.isfinite(value)]
        if not known or len(known) < len(values):
            extremes[key] = None
        else:
            extremes[key] = min(known) if key == "least" else max(known)
    return extremes


def _splitting(calculations: list[Calculation]) -> dict[str, trace.Measure]:
    """The greatest splitting forces and their steel, for a method that gives them."""
    found: dict[str, trace.Measure] = {}
    for name in _SPLITTING:
        if having := [calc for calc in calculations if calc.bound(name)]:
            greatest, unit = max(calc.value(Symbol(name)) for calc in having), having[0].unit(name)
            found[name] = {"value": greatest / scale(unit), "unit": unit}
    return found


def hand_over(method: Method, support: Support, calculations: list[Calculation]) -> trace.HandOver:
    unit = force_unit(support.shape)
    extremes = _extreme_forces(method, support, calculations)
    values: dict[str, trace.Measure] = {}
    for key, force in extremes.items():
        if force is not None:
            values[key] = {"value": force / scale(unit), "unit": unit}
    values |= _splitting(calculations)
    expected = [*extremes, "Z_along"]
    if support.shape != "strip":
        expected.append("Z_across")
    return {
        "level": method.hand_over.level,
        "values": values,
        "undetermined": [key for key in expected if key not in values],
    }


def withhold(written: trace.HandOver, keys: Iterable[str]) -> None:
    """For forces that rest on input which was left out."""
    for key in keys:
        if written["values"].pop(key, None):
            written["undetermined"].append(key)
