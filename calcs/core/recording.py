"""A finished calculation, written out as a case of the trace."""

import math
from collections.abc import Callable, Mapping
from functools import cache

from calcs.core import trace
from calcs.core.calculation import Calculation, Check, Given, Message, Step

_GREEK = {
    "alpha": "α",
    "beta": "β",
    "gamma": "γ",
    "delta": "Δ",
    "eps": "ε",
    "theta": "θ",
    "mu": "μ",
    "sigma": "σ",
    "tau": "τ",
}

Notation = Callable[[str], str]


def notation(special: Mapping[str, str], subscripts: Mapping[str, str]) -> Notation:
    """How ids print: `sigma_g_max` as `σ_g,max`, unless `special` has the id or `subscripts` renames a part."""

    @cache
    def symbol(name: str) -> str:
        base, *parts = (_GREEK.get(part, part) for part in special.get(name, name).split("_"))
        return "_".join([base, ",".join(subscripts.get(part, part) for part in parts)]) if parts else base

    return symbol


def _given(name: str, given: Given, symbol: str) -> trace.Step:
    step: trace.Step = {
        "id": name,
        "formula": None,
        "value": given.value,
        "unit": given.unit,
        "reference": None,
        "symbol": symbol,
        "role": given.role,
        "typed": given.typed,
        "source": given.source,
    }
    if given.magnitude:
        step["magnitude"] = True
    if given.absent:
        step["absent"] = True
    return step


def _step(step: Step, symbol: str) -> trace.Step:
    written: trace.Step = {
        "id": step.id,
        "formula": step.term.text,
        "value": step.value if math.isfinite(step.value) else None,
        "unit": step.unit,
        "reference": step.reference,
        "symbol": symbol,
        "section": step.section,
    }
    if step.band:
        written["band"] = step.band
    if step.positive:
        written["positive"] = True
    if step.void:
        written["void"] = True
    return written


def _check(check: Check) -> trace.Check:
    written: trace.Check = {
        "id": check.id,
        "demand": check.demand,
        "limit": check.limit,
        "utilisation": check.utilisation,
        "verdict": "pass" if check.holds else "fail",
        "reference": check.reference,
        "section": check.section,
        "after": check.after,
    }
    if check.minimum:
        written["minimum"] = True
    if check.also:
        written["also"] = list(check.also)
    return written


def write_case(name: str, calc: Calculation, symbol: Notation) -> trace.Case:
    given = calc.used.difference(step.id for step in calc.steps)
    steps = [_given(key, value, symbol(key)) for key, value in calc.inputs.items() if key in given]
    steps += [_step(step, symbol(step.id)) for step in calc.steps]
    return {"name": name, "steps": steps, "checks": [_check(check) for check in calc.checks]}


def write_messages(cases: Mapping[str, Calculation]) -> list[trace.Message]:
    """Each message once, with its cases named unless it holds for them all."""
    raised: dict[Message, list[str]] = {}
    for name, calc in cases.items():
        for message in calc.messages:
            raised.setdefault(message, []).append(name)
    written = []
    for message, raised_in in raised.items():
        if message.greatest and any(other.id == message.id and other.values > message.values for other in raised):
            continue
        values: dict[str, trace.Measure] = {key: {"value": value, "unit": unit} for key, value, unit in message.values}
        entry: trace.Message = {"kind": message.kind, "id": message.id, "values": values}
        if message.subject:
            entry["subject"] = message.subject
        if message.actions:
            entry["actions"] = list(message.actions)
        if message.inputs:
            entry["inputs"] = list(message.inputs)
        if message.checks:
            entry["checks"] = list(message.checks)
        if len(raised_in) < len(cases) or message.id == "uplift":
            entry["cases"] = raised_in
        written.append(entry)
    return written
