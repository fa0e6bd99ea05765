"""Runs a method on a support's load cases."""

from calcs.core.calculation import Calculation, Given
from calcs.methods.method import Method, split_inputs
from calcs.project.model import Support


def run_cases(method: Method, support: Support) -> dict[str, Calculation]:
    """Every load case of a support whose dimensions are all known."""
    calculations = {}
    for case in support.cases:
        calc = calculations[case.name] = Calculation(*split_inputs(support, case))
        # What the user gave stands in the trace, whether or not a formula takes it.
        for key, given in (*support.bearing.items(), *case.loads.items()):
            if isinstance(given, Given) and not given.absent:
                calc.given(key)
        if case.derive:
            case.derive(calc)
        method.run(calc)
    return calculations
