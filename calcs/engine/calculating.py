"""From the model to the trace."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from calcs.core import trace
from calcs.core.calculation import Calculation
from calcs.core.headline import headline
from calcs.core.recording import write_case, write_messages
from calcs.core.sources import CONFIRMABLE, ONE_ARTICLE, cited_in
from calcs.engine.placing import place_pads
from calcs.memory import heavy
from calcs.methods import METHODS, geometry
from calcs.model.project import Project
from calcs.model.spec import default_criteria
from calcs.model.support import Support, sharing
from calcs.project.resolved import resolved_support
from calcs.reservations.raising import raise_reservations
from calcs.sizing.grid import with_size
from calcs.sizing.made import materials
from calcs.sizing.size import Sized, size_together
from calcs.sizing.suggest import suggest
from calcs.states.governing import with_governing
from calcs.states.hand_over import hand_over
from calcs.states.recording import idle_movements, record_states, written_fixing
from calcs.states.running import run_cases, split_inputs
from calcs.states.verdict import judge
from calcs.text.fields import Numbered, as_compared, as_typed
from calcs.version import NAME, VERSION
from calcs.wording.messages import plain_english

_CONDITIONS_OF_A_PASS = ("rotation_under_least_load",)


@heavy
def calculate_project(project: Project, suggestions: bool = True, budget: float = math.inf) -> trace.Trace:
    """Failing supports get a suggested size, in order, until the searches have spent the budget."""
    details = as_typed(dict(project.details))
    written: dict[str, trace.Support] = {}
    for supports in sharing(project.supports):
        entries = calculate_together(supports, details)
        failing = [entry for entry in entries if entry["verdict"] != "pass"]
        if failing and not supports[0].free and suggestions and budget > 0:
            suggestion, work = suggest(supports)
            budget -= work
            for entry in failing:
                entry["suggestion"] = suggestion
        written |= {entry["id"]: entry for entry in entries}
    whole: trace.Trace = {
        "format": trace.FORMAT,
        "program": {"name": NAME, "version": VERSION},
        "project": details,
        "supports": [written[support.id] for support in project.supports],
    }
    if project.grouping:
        whole["grouping"] = project.grouping
    if project.tables:
        whole["tables"] = list(project.tables)
    return whole


def calculate_together(supports: Sequence[Support], details: dict[str, Any]) -> list[trace.Support]:
    chosen = size_together(supports) if supports[0].free else None
    written = [calculate_support(support, details, chosen) for support in supports]
    place_pads(written)
    return written


def calculate_support(support: Support, details: dict[str, Any], chosen: Sized | None = None) -> trace.Support:
    """A bearing that has free dimensions needs them `chosen`."""
    method, sizing = METHODS[support.method], chosen and chosen.record
    sized = with_governing(with_size(support, chosen.size) if chosen else support)
    calculations = run_cases(sized)
    further = run_cases(replace(sized, cases=sized.extremes))
    handed_over = hand_over(method, sized, [*calculations.values(), *further.values()])
    raise_reservations(sized, calculations, handed_over)
    for calc in calculations.values():
        calc.messages += idle_movements(support)
    judged = judge(sized, calculations)
    messages = [*(chosen.messages if chosen else ()), *write_messages(calculations)]
    # A type that no size serves fails as a whole.
    if judged["verdict"] == "pass" and any(message["kind"] == "failure" for message in messages):
        judged["verdict"] = "fail"
    if judged["verdict"] != "pass":
        messages = [message for message in messages if message["id"] not in _CONDITIONS_OF_A_PASS]
    measure = Calculation(*split_inputs(sized, sized.cases[0]))
    recorded = resolved_support(support)
    renamed = method.renamed(sized)
    cases = [
        write_case(name, calc, lambda step: renamed.get(step) or method.symbol(step))
        for name, calc in calculations.items()
    ]
    messages = _confirmed(messages, support, cases, details.get("rules_confirmed", ()))
    for message in messages:
        message["text"] = plain_english(message)
    written: trace.Support = {
        "id": support.id,
        "type": support.type,
        "method": support.method,
        "verdict": judged["verdict"],
        "utilisation": judged["utilisation"],
        "governing": {"check": judged["check"], "case": judged["case"]} if judged["check"] and judged["case"] else None,
        "headline": headline(cases),
        "bearing": judged["bearing"],
        "made": materials(support),
        "height": {"value": measure.value(geometry.overall_height(measure)), "unit": "mm"},
        "quantity": support.quantity,
        "fingerprint": trace.fingerprint(details, recorded),
        "messages": messages,
        "criteria": _criteria_used(support, calculations, sizing),
        "cases": cases,
        "fixing": written_fixing(support),
        "hand_over": handed_over,
        "input": recorded,
    }
    if support.reactions:
        record_states(written, sized)
    if sizing:
        written["sizing"] = sizing
    return written


def _confirmed(
    messages: list[trace.Message],
    support: Support,
    cases: list[trace.Case],
    confirmations: Sequence[trace.Confirmation],
) -> list[trace.Message]:
    """An engineer's confirmation of a source takes the place of our reservation on it, which stays on record."""
    method, code = METHODS[support.method], support.reactions.combinations.get("code") if support.reactions else None
    cited = cited_in(cases) if confirmations else []
    others = [word for word, source in CONFIRMABLE.items() if source in cited and word not in ONE_ARTICLE]
    applying = [each for each in confirmations if each["source"] in (*method.sources, code, *others)]
    for message in messages:
        if message["kind"] == "standing" and method.standings[message["id"]] in (each["source"] for each in applying):
            message["kind"] = "assumption"
    stated: list[trace.Message] = [
        {"kind": "assumption", "id": "rules_confirmed", "values": {}, "confirmed": each} for each in applying
    ]
    return stated + messages


def _sizing_criteria(support: Support, sizing: trace.Sizing) -> set[str]:
    used = {"step", "min_side", "max_side"} if sizing["sides"] else set()
    used |= {"max_aspect"} if len(sizing["sides"]) == 2 and not sizing["format"] else set()
    used |= {"max_utilisation"} if sizing["auto"] and support.criteria["max_utilisation"].value < 1 else set()
    if sizing["builds"]:
        used.add("laminates" if support.laminated else "thicknesses")
    if sizing["outcome"] in ("format", "no-format"):
        used |= {"formats", *(("tolerance_a", "tolerance_b") if support.bearing.keys() & {"a", "b"} else ())}
    return used


def _criteria_used(
    support: Support, calculations: dict[str, Calculation], sizing: trace.Sizing | None
) -> list[trace.Criterion]:
    used = {name for calc in calculations.values() for name in calc.used}
    used |= {
        key
        for key, value in support.criteria.items()
        if isinstance(value, Numbered) and used & value.inputs(key).keys()
    }
    used = (used | (_sizing_criteria(support, sizing) if sizing else set())) - set(support.seat or ())
    defaults = default_criteria(METHODS[support.method])
    return [
        {
            "key": key,
            "changed": value is not defaults.get(key) and as_compared(value) != as_compared(defaults.get(key)),
            "default": as_typed(defaults.get(key)),
        }
        for key, value in support.criteria.items()
        if key in used
    ]
