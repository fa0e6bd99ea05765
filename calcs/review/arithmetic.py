"""Recomputes a trace from its own formulas, with no knowledge of the methods."""

import math
from collections.abc import Iterator
from functools import lru_cache

from calcs.core import trace
from calcs.core.calculation import ratio
from calcs.core.grammar import names, parse
from calcs.core.terms import DimensionError, check_dimensions, value_of
from calcs.core.units import NEXT_TO_NOTHING, TOLERANCE, at_most, scale


def close(first: float | None, second: float | None) -> bool:
    if first is None or second is None:
        return first is second
    return math.isclose(first, second, rel_tol=TOLERANCE, abs_tol=1e-12)


def shown(value: float | None, unit: str = "") -> str:
    return "no value" if value is None else f"{value:.12g} {unit}".rstrip()


@lru_cache(maxsize=4096)
def _check_units(formula: str, units_used: tuple[str, ...], unit: str) -> None:
    check_dimensions(parse(formula), dict(zip(names(formula), units_used, strict=True)), unit)


def _case_differences(case: trace.Case) -> Iterator[str]:
    values: dict[str, float] = {}
    units: dict[str, str] = {}
    void: set[str] = set()
    for step in case["steps"]:
        name, formula, unit, value = step["id"], step["formula"], step["unit"], step["value"]
        used = names(formula) if formula is not None else ()
        if name in values or not values.keys() >= set(used):
            yield f"step {name}: it is bound twice, or its formula uses a name that no earlier step has"
            return
        if formula is not None:
            try:
                _check_units(formula, tuple(units[other] for other in used), unit)
            except DimensionError as error:
                yield f"step {name}: {error}"
            result = value_of(parse(formula), values) / scale(unit)
            computed = None if math.isnan(result) else result
            if not close(value, computed):
                yield f"step {name}: the trace says {shown(value, unit)}, but {formula} gives {shown(computed, unit)}"
        values[name], units[name] = math.nan if value is None else value * scale(unit), unit
        if void.intersection(used) or (step.get("positive") and not values[name] > NEXT_TO_NOTHING):
            void.add(name)
    for check in case["checks"]:
        demand, limit = check["demand"], check["limit"]
        if demand not in values or limit not in values:
            yield f"check {check['id']}: it compares a step that the case does not have"
            return
        utilisation = None if void & {demand, limit} else ratio(values[demand], values[limit])
        says = f"check {check['id']}: the trace says"
        if not close(check["utilisation"], utilisation):
            yield f"{says} utilisation {shown(check['utilisation'])}, but {demand} / {limit} gives {shown(utilisation)}"
        verdict = "pass" if utilisation is not None and at_most(utilisation, 1.0) else "fail"
        if check["verdict"] != verdict:
            yield f"{says} verdict {check['verdict']}, but utilisation {shown(utilisation)} is a {verdict}"


def arithmetic_differences(whole: trace.Trace) -> Iterator[str]:
    for support in whole["supports"]:
        for case in support["cases"]:
            for text in _case_differences(case):
                yield f"support {support['id']}, case {case['name']}, {text}"
        failing = [check["id"] for _, check in trace.checks_of(support["cases"]) if check["verdict"] == "fail"]
        if failing and support["verdict"] == "pass":
            yield f"support {support['id']}: the trace says verdict pass, but its check {failing[0]} fails"
