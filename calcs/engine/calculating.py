"""From the model to the trace."""

import math
import re
from typing import Any

from calcs.combining.loads import combined
from calcs.combining.recording import record_combinations
from calcs.core import trace
from calcs.core.calculation import Calculation
from calcs.core.headline import headline
from calcs.core.recording import write_case, write_messages
from calcs.memory import heavy
from calcs.methods import METHODS, geometry
from calcs.methods.method import run_cases, split_inputs
from calcs.project import criteria, keys
from calcs.project.fields import as_compared, as_typed
from calcs.project.model import Project, Support
from calcs.project.resolved import resolved_support
from calcs.render.messages import plain_english
from calcs.sizing.combinations import with_governing
from calcs.sizing.search import judge
from calcs.sizing.size import size_support
from calcs.sizing.suggest import suggest
from calcs.version import NAME, VERSION

_SIZING_MESSAGES: dict[str, tuple[trace.MessageKind, str]] = {
    "none": ("failure", "no_size_passes"),
    "no-format": ("warning", "no_format_passes"),
}


@heavy
def calculate_project(project: Project, suggestions: bool = True, budget: float = math.inf) -> trace.Trace:
    """Failing supports get a suggested size, in order, until the searches have spent the budget."""
    details = as_typed(dict(project.details))
    supports = []
    for support in project.supports:
        written = calculate_support(support, details)
        if written["verdict"] != "pass" and not support.free and suggestions and budget > 0:
            written["suggestion"], work = suggest(support)
            budget -= work
        supports.append(written)
    return {
        "format": trace.FORMAT,
        "program": {"name": NAME, "version": VERSION},
        "project": details,
        "supports": supports,
    }


def calculate_support(support: Support, details: dict[str, Any]) -> trace.Support:
    method = METHODS[support.method]
    sized, sizing = size_support(support) if support.free else (support, None)
    sized = with_governing(sized)
    calculations = run_cases(method, sized)
    judged = judge(sized, calculations)
    messages = _sizing_messages(support, sizing) + write_messages(calculations)
    for message in messages:
        message["text"] = plain_english(message)
    measure = Calculation(*split_inputs(sized, sized.cases[0]))
    recorded = resolved_support(support)
    cases = [write_case(name, calc, method.symbol) for name, calc in calculations.items()]
    written: trace.Support = {
        "id": support.id,
        "method": support.method,
        "verdict": judged["verdict"],
        "utilisation": judged["utilisation"],
        "governing": {"check": judged["check"], "case": judged["case"]} if judged["check"] and judged["case"] else None,
        "headline": headline(cases),
        "bearing": judged["bearing"],
        "height": {"value": measure.value(geometry.overall_height(measure)), "unit": "mm"},
        "quantity": support.quantity,
        "fingerprint": trace.fingerprint(details, recorded),
        "messages": messages,
        "criteria": _criteria_used(support, calculations, sizing),
        "cases": cases,
        "input": recorded,
    }
    if support.reactions:
        record_combinations(written, sized, combined(support, method))
    if sizing:
        written["sizing"] = sizing
    return written


def _sizing_messages(support: Support, sizing: trace.Sizing | None) -> list[trace.Message]:
    found = [_SIZING_MESSAGES[sizing["outcome"]]] if sizing and sizing["outcome"] in _SIZING_MESSAGES else []
    if support.free and support.bearing.keys() & keys.CHART_KEYS:
        found.append(("warning", "charts_with_sizing"))
    return [{"kind": kind, "id": name, "values": {}} for kind, name in found]


def _sizing_criteria(support: Support, sizing: trace.Sizing) -> set[str]:
    used = {"step", "min_side", "max_side"} if sizing["sides"] else set()
    if sizing["builds"]:
        used.add("laminates" if support.laminated else "thicknesses")
    return used | ({"formats", "tolerance_a", "tolerance_b"} if sizing["cut"] else set())


def _criteria_used(
    support: Support, calculations: dict[str, Calculation], sizing: trace.Sizing | None
) -> list[trace.Criterion]:
    used = {re.sub("(?<=laminated)_.*", "", name) for calc in calculations.values() for name in calc.used}
    used = (used | (_sizing_criteria(support, sizing) if sizing else set())) - set(support.seat or ())
    defaults = criteria.defaults(METHODS[support.method])
    return [
        {
            "key": key,
            "changed": value is not defaults.get(key) and as_compared(value) != as_compared(defaults.get(key)),
            "default": as_typed(defaults.get(key)),
        }
        for key, value in support.criteria.items()
        if key in used
    ]
