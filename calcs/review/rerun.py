"""Runs the methods again from a trace's recorded input, and holds the result against the trace."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from calcs.core import trace
from calcs.engine.calculating import calculate_together
from calcs.engine.loading import load_recorded, with_types
from calcs.errors import InputError
from calcs.model.project import MaxTypes, Project
from calcs.model.support import sharing
from calcs.review.arithmetic import close, shown
from calcs.review.documents import Document, damaged
from calcs.review.ledger import ledger_differences
from calcs.sizing.suggest import suggest
from calcs.text.problems import shorten
from calcs.version import VERSION

# The recorded input has no lines, and its fingerprint is tested on its own. The last two follow from the ledger.
_NEVER_COMPARED = frozenset({"source", "input", "fingerprint", "kept", "type_revision"})
_NEVER_FILLED_IN = ("F_min", "N_min", "H_Ed")
_SINGULAR = {"cases": "case", "steps": "step", "checks": "check", "messages": "message", "criteria": "criterion"}


def _recorded_input(support: trace.Support, version: str) -> dict[str, Any]:
    """Version 0.1.0 wrote 0 for a load that was left out; only its steps tell that from a typed 0."""
    loads = support["input"].get("loads")
    if version != "0.1.0" or not isinstance(loads, list) or len(loads) != len(support["cases"]):
        return support["input"]

    def typed(given: Any, case: trace.Case) -> Any:
        if not isinstance(given, dict):
            return given
        stated = {step["id"] for step in case["steps"] if step.get("source") != trace.DEFAULT}
        stated.update(("name", *_NEVER_FILLED_IN))
        return {key: text for key, text in given.items() if key in stated or not str(text).startswith("0 ")}

    return support["input"] | {"loads": list(map(typed, loads, support["cases"]))}


def recorded_project(document: Document) -> Project:
    whole = document.trace
    supports = [_recorded_input(support, whole["program"]["version"]) for support in whole["supports"]]
    try:
        return load_recorded(trace.as_project(whole, supports), "recorded input")
    except (InputError, RecursionError) as error:
        cause, version = str(error).split("\n")[0].removeprefix("recorded input:1: "), whole["program"]["version"]
        if version == VERSION:
            raise damaged(document.path, f"the recorded input is not valid: {cause}") from None
        # The file may be intact: the same actions can make more states than they did.
        raise InputError(
            f"{document.path}: version {shorten(version)} wrote this file, and its verdicts cannot be confirmed, as "
            f"the recorded input is not valid today. Mend the project and check it again: {shorten(cause, 300)}"
        ) from None


def _label(item: Any, index: int) -> str:
    named = isinstance(item, dict) and (item.get("id") or item.get("name") or item.get("key"))
    return str(named or index + 1)


def _described(value: Any) -> str:
    return shown(value) if value is None or isinstance(value, float) else shorten(str(value), 120)


def differences(recorded: Any, again: Any, where: str) -> Iterator[str]:
    if isinstance(recorded, dict) and isinstance(again, dict):
        # The details first, since a verdict differs only because one of them does.
        keys = (recorded.keys() | again.keys()) - _NEVER_COMPARED
        details = keys & {"cases", "steps", "id"}
        for key in (*sorted(details), *sorted(keys - details)):
            yield from differences(recorded.get(key), again.get(key), f"{where}, {_SINGULAR.get(key, key)}")
    elif isinstance(recorded, list) and isinstance(again, list):
        for index, (old, new) in enumerate(zip(recorded, again, strict=False)):
            yield from differences(old, new, f"{where} {_label(old, index)}")
        if len(recorded) != len(again):
            index = min(len(recorded), len(again))
            extra = _label(max(recorded, again, key=len)[index], index)
            yield f"{where} {extra}: it is {'missing from' if len(again) > index else 'only in'} the trace"
    elif not (close(recorded, again) if {type(recorded), type(again)} <= {int, float} else recorded == again):
        yield f"{where}: the trace says {_described(recorded)}, but the recorded input gives {_described(again)}"


def _grouping_differences(recorded: trace.Grouping, project: Project) -> Iterator[str]:
    free = [replace(s, type=None, assigned=None) if s.type in recorded["names"] else s for s in project.supports]
    # The names that were passed over may be those of types that no support has.
    made = {name.casefold() for name in recorded["names"]}
    in_use = frozenset(f"t{number}" for number in range(1, len(free) + 10_000)) - made
    limit = MaxTypes(recorded["max_types"], "")
    try:
        again = with_types(replace(project, supports=tuple(free), max_types=limit, names_in_use=in_use))
    except InputError as error:
        yield f"grouping: {error}"
        return
    yield from differences(recorded, again.grouping, "grouping")
    for old, new in zip(project.supports, again.supports, strict=True):
        yield from differences(old.type, new.type, f"support {old.id}, type")


def rerun_differences(document: Document) -> Iterator[str]:
    """For a trace of this version, which must agree in everything."""
    whole, project = document.trace, recorded_project(document)
    recorded = dict(zip((support.id for support in project.supports), whole["supports"], strict=True))
    for supports in sharing(project.supports):
        suggestion = None
        for again in calculate_together(supports, whole["project"]):
            if "suggestion" in recorded[again["id"]] and not supports[0].free:
                again["suggestion"] = suggestion = suggestion or suggest(supports)[0]
            yield from differences(recorded[again["id"]], again, f"support {recorded[again['id']]['id']}")
    yield from ledger_differences(whole)
    if "grouping" in whole and not whole["grouping"].get("kept"):
        yield from _grouping_differences(whole["grouping"], project)
