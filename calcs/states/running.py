"""Runs a method on a load case, and makes the checks that stand above every method."""

from calcs.core.calculation import Calculation, Given, Siblings
from calcs.methods import seat
from calcs.methods.method import Method
from calcs.project.fields import Numbered
from calcs.project.model import LoadCase, Support
from calcs.states import uplift


def split_inputs(support: Support, case: LoadCase) -> tuple[dict[str, Given], dict[str, str], Siblings, frozenset[str]]:
    """What a Calculation starts from. The numbers go by step id, in the order of the trace."""
    inputs: dict[str, Given] = {}
    options = {"shape": support.shape}
    for part in (support.bearing, support.seat or {}, case.loads, support.criteria):
        for key, value in part.items():
            if isinstance(value, Given):
                inputs.setdefault("f_ck" if key == "concrete" else key, value)
            elif isinstance(value, str):
                options[key] = value
            elif isinstance(value, Numbered):
                inputs |= value.inputs(key)
    return inputs, options, case.siblings or support.siblings, case.lapsed


def run(method: Method, case: LoadCase, calc: Calculation) -> None:
    """A formula means nothing outside its scope, nor on a bearing that nothing presses."""
    method.scope(calc)
    if not calc.in_scope:
        return
    if case.pressed:
        method.checks(calc)
        seat.check_seat(calc, method.design_load)
    if case.derivation:
        case.derivation.uplift(calc)
    elif not case.pressed and not calc.siblings.combined:
        uplift.of_a_finished_combination(calc, method)
    uplift.check(calc)


def run_cases(method: Method, support: Support) -> dict[str, Calculation]:
    """Every load case of a support whose dimensions are all known."""
    calculations = {}
    for case in support.cases:
        calc = calculations[case.name] = Calculation(*split_inputs(support, case))
        # What the user gave stands in the trace, whether or not a formula takes it.
        for key, given in (*support.bearing.items(), *case.loads.items()):
            if isinstance(given, Given) and not given.absent:
                calc.given(key)
        if case.derivation:
            case.derivation.loads(calc)
        run(method, case, calc)
    return calculations
