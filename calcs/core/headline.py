"""The utilisation that a note leads with: the one that tells how much more load the bearing takes."""

from collections.abc import Sequence

from calcs.core import trace
from calcs.core.grammar import names, parse
from calcs.core.terms import Operation, Q
from calcs.core.units import at_most, scale


def floor_of(demand: trace.Step, limit: trace.Step) -> float | None:
    """The 2 mm of a dimension that must be max(needed, 2 mm), in the demand's unit."""
    match parse(demand["formula"] or "0"):
        case Operation(operator="max", operands=(_, Q() as floor)) if limit.get("role") == "bearing":
            return floor.base / scale(demand["unit"])
    return None


def loaded_checks(case: trace.Case) -> list[trace.Check]:
    """The checks that a load enters by a formula. One that only picks a band, as for an edge distance, does not."""
    loaded: set[str] = set()
    for step in case["steps"]:
        if step.get("role") == "load" or (step["formula"] and not loaded.isdisjoint(names(step["formula"]))):
            loaded.add(step["id"])
    return [check for check in case["checks"] if check["demand"] in loaded or check["limit"] in loaded]


def _on_its_floor(case: trace.Case, check: trace.Check) -> bool:
    steps = {step["id"]: step for step in case["steps"]}
    floor = floor_of(steps[check["demand"]], steps[check["limit"]])
    return floor is not None and bool(at_most(steps[check["demand"]]["value"] or 0, floor))


def headline(cases: Sequence[trace.Case]) -> trace.Headline | None:
    """The highest utilisation among the checks that depend on the loads, unless another check fails."""
    found = trace.worst(trace.checks_of(cases))
    if found and found[1]["verdict"] == "pass":
        loaded = [(case, check) for case in cases for check in loaded_checks(case)]
        loaded.sort(key=lambda pair: -trace.severity(pair[1]["utilisation"]))
        found = next((pair for pair in loaded if not _on_its_floor(*pair)), found)
    return found and {"check": found[1]["id"], "case": found[0]["name"], "utilisation": found[1]["utilisation"]}
