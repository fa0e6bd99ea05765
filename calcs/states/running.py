"""Runs a method on a load case, and makes the checks that stand above every method."""

import numpy as np

from calcs.core.calculation import Calculation, Given, Siblings
from calcs.core.units import force_unit, scale
from calcs.methods import METHODS, seat
from calcs.model.support import LoadCase, Support
from calcs.states import fixing, typed, uplift
from calcs.states.loads import states_of
from calcs.text.fields import Numbered

# With no compression, a member that hangs on its fixing still shears its pad.
_WHEN_HANGING = ("shear", "shear_force")
_IDS = {"concrete": "f_ck", "height": "fixing_height"}


def _greatest_design_load(support: Support) -> float:
    factors = METHODS[support.method].design_factors(support.criteria)
    if support.reactions:
        arrays = states_of(support).arrays
        by_state = sum(factor * arrays[name] for name, factor in factors.items() if name in arrays)
        return float(np.max(by_state))
    by_case = []
    for case in support.cases:
        loads = [(factor, case.loads[name]) for name, factor in factors.items() if name in case.loads]
        by_case.append(sum(factor * load.value * scale(load.unit) for factor, load in loads))
    return max(by_case)


def split_inputs(support: Support, case: LoadCase) -> tuple[dict[str, Given], dict[str, str], Siblings, frozenset[str]]:
    """What a Calculation starts from. The numbers go by step id, in the order of the trace."""
    inputs: dict[str, Given] = {}
    options = {"shape": support.shape}
    for part in (support.bearing, support.seat or {}, support.fixing.given, case.loads, support.criteria):
        for key, value in part.items():
            if isinstance(value, Given):
                inputs.setdefault(_IDS.get(key, key), value)
            elif isinstance(value, str):
                options[key] = value
            elif isinstance(value, Numbered):
                inputs |= value.inputs(key)
    if options.get("edge_rule") == "en-1992":
        unit = force_unit(support.shape)
        inputs["F_greatest"] = Given(_greatest_design_load(support) / scale(unit), unit, "", "", "load")
    return inputs, options, case.siblings or support.siblings, case.lapsed


def run(support: Support, case: LoadCase, calc: Calculation) -> None:
    """A formula means nothing outside its scope, nor on a bearing that nothing presses."""
    method, held = METHODS[support.method], support.fixing
    if held.holds_member and not support.reactions:
        typed.bind_what_the_pad_takes(calc, method)
    method.scope(calc)
    if not calc.in_scope:
        return
    if case.pressed:
        method.checks(calc)
        seat.check_seat(calc, method.design_load, method.concrete)
    elif case.hangs:
        with calc.only(_WHEN_HANGING, (*method.hand_over.horizontal, *method.on_a_fixing)):
            method.checks(calc)
    if case.derivation:
        case.derivation.uplift(calc)
    elif not support.reactions and (calc.nonzero("T_Ed") or not case.pressed):
        typed.bind_what_lifts(calc, support, case)
    uplift.check(calc)
    if held:
        fixing.check(calc, method, held)


def run_cases(support: Support) -> dict[str, Calculation]:
    """Every load case of a support whose dimensions are all known."""
    calculations = {}
    for given_case in support.cases:
        case = typed.under_its_fixing(support, given_case)
        calc = calculations[case.name] = Calculation(*split_inputs(support, case))
        # What the user gave stands in the trace, whether or not a formula takes it.
        for key, given in (*support.bearing.items(), *support.fixing.given.items(), *case.loads.items()):
            if isinstance(given, Given) and not given.absent:
                calc.given(_IDS.get(key, key))
        if case.derivation:
            case.derivation.loads(calc)
        run(support, case, calc)
    return calculations
