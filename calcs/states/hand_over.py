"""What a bearing and its fixing pass on to the concrete, for whoever designs that."""

import math
from collections.abc import Iterable

from calcs.core import trace
from calcs.core.calculation import Calculation
from calcs.core.terms import Q, Symbol, Term
from calcs.core.units import scale
from calcs.methods.method import Method
from calcs.model.support import Support
from calcs.states import fixing

_SPLITTING = ("Z_along", "Z_across", "A_s_along", "A_s_across", "Z_a", "Z_b", "A_s_a", "A_s_b")


def _first(calc: Calculation, names: Iterable[str]) -> Term | None:
    for name in names:
        if calc.bound(name) and not calc.is_void(name):
            return Symbol(name)
        if name in calc.inputs:
            return Q(calc.peek(name), calc.inputs[name].unit)
    return None


def _horizontal(calc: Calculation, method: Method, support: Support) -> Term | None:
    """Through the pad, and through the fixing of a held member."""
    steps = method.hand_over
    if any(calc.nonzero(name) for name in steps.beyond_horizontal):
        return None
    force = _first(calc, steps.horizontal)
    if force is None and not any(calc.nonzero(name) for name in method.takes.sums["u"]):
        force = (
            Q(0)
            if support.fixing.holds_member or not any(map(calc.nonzero, (*method.takes.sums["H"], "H_ext")))
            else None
        )
    if force is None or not support.fixing.holds_member:
        return force
    held = _first(calc, [fixing.HORIZONTAL if steps.level == "design" else fixing.AS_GIVEN])
    return held and force + held


def forces(calc: Calculation, method: Method, support: Support) -> dict[str, Term | None]:
    """Of one load case, or of many states at once. None for one that is not determined."""
    parts = [_first(calc, [name]) for name in method.hand_over.greatest]
    found: dict[str, Term | None] = {"greatest": parts[0] and sum(filter(None, parts[1:]), parts[0])}
    found["horizontal"] = _horizontal(calc, method, support)
    if support.fixing.holds:
        found["fixing_H"] = _first(calc, [fixing.HORIZONTAL])
    if support.fixing.ties_down:
        found["fixing_T"] = _first(calc, [fixing.VERTICAL])
    return found


def _least(method: Method, calculations: list[Calculation]) -> list[float | None]:
    """A case with no least load counts with its own load, but only beside one that has, or one that lifts."""
    steps = method.hand_over
    stated = [calc.value(load) for calc in calculations if (load := _first(calc, steps.least))]
    own = [calc.value(load) for calc in calculations if (load := _first(calc, (*steps.least, *steps.lightest)))]
    lifting = [calc.value(load) for calc in calculations if (load := _first(calc, method.required_loads[0]))]
    # A typed uplift is a design value, so at another level it only shows that the stated load is not the least.
    uplifts = [calc.value(T) for calc in calculations if calc.nonzero("T_Ed") and (T := _first(calc, ["T_Ed"]))]
    pulled = [-uplift if steps.level == "design" else None for uplift in uplifts]
    return [*(own if stated else ()), *(load for load in lifting if load <= 0 and steps.least), *pulled]


def hand_over(method: Method, support: Support, calculations: list[Calculation]) -> trace.HandOver:
    unit = "kN/m" if support.shape == "strip" else "kN"
    # In newtons, for each force; None in a case in which it is not determined.
    found: dict[str, list[float | None]] = {"greatest": [], "least": _least(method, calculations)}
    for calc in calculations:
        for key, term in forces(calc, method, support).items():
            found.setdefault(key, []).append(calc.value(term) if term else None)
    found["greatest"] = [value for value in found["greatest"] if value is not None]
    values: dict[str, trace.Measure] = {}
    for key, each in found.items():
        known = [value for value in each if value is not None and math.isfinite(value)]
        if known and len(known) == len(each):
            values[key] = {"value": (min(known) if key == "least" else max(known)) / scale(unit), "unit": unit}
    for name in _SPLITTING:
        if having := [calc for calc in calculations if calc.bound(name)]:
            its_unit = having[0].unit(name)
            values[name] = {
                "value": max(calc.value(Symbol(name)) for calc in having) / scale(its_unit),
                "unit": its_unit,
            }
    expected = [*found, "Z_along"] if support.shape == "strip" else [*found, "Z_along", "Z_across"]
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
