"""What the checks of all a support's load cases come to."""

from calcs.core import trace
from calcs.core.calculation import Calculation, Given
from calcs.model.support import Support


def written_bearing(support: Support) -> trace.Bearing:
    bearing: trace.Bearing = {"shape": support.shape}
    for key, given in {**support.bearing, "length": support.length}.items():
        if isinstance(given, Given):
            bearing[key] = {"value": given.value, "unit": given.unit} if given.unit else int(given.value)
    return bearing


def judge(support: Support, calculations: dict[str, Calculation]) -> trace.Candidate:
    """A support's verdict and its governing check, or the rule that puts it out of scope."""
    bearing = written_bearing(support)
    messages = [message for calc in calculations.values() for message in calc.messages]
    for message in messages:
        if message.kind == "scope":
            rule = message.id
            return {"bearing": bearing, "verdict": "out-of-scope", "utilisation": None, "check": rule, "case": None}
    made = [(name, check) for name, calc in calculations.items() for check in calc.checks]
    case, check = max(made, key=lambda pair: trace.severity(pair[1].utilisation))
    passes = check.holds and all(message.kind != "failure" for message in messages)
    verdict: trace.Verdict = "pass" if passes else "fail"
    return {"bearing": bearing, "verdict": verdict, "utilisation": check.utilisation, "check": check.id, "case": case}
