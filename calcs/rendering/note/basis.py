"""The criteria and the actions, which a submission states once for all its notes."""

import re
from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from markupsafe import escape

from calcs.core import trace
from calcs.rendering.formulas.line import FormulaWriter
from calcs.rendering.note.criteria import typed_text
from calcs.rendering.note.summary import by_note
from calcs.rendering.note.working import Row
from calcs.wording.numbers import unbroken
from calcs.wording.voice import Voice


def criterion_rows(criterion: trace.Criterion, typed: str, steps: Sequence[trace.Step], voice: Voice) -> list[Row]:
    """With its symbol where one of `steps` has it, and marked if it was changed."""
    key = criterion["key"]
    own = [step for step in steps if re.fullmatch(f"{re.escape(key)}(_[0-9])?", step["id"])]
    writer = FormulaWriter({"name": "", "steps": own, "checks": []}, voice, str)
    rows = [Row(step["id"], voice.meaning(step), writer.given(step)) for step in own]
    rows = rows or [Row(key, voice.say(f"steps.{key}"), escape(unbroken(typed)))]
    if criterion["changed"]:
        wording = "inputs.changed" if criterion["default"] is not None else "inputs.set"
        rows[-1] = rows[-1]._replace(aside=voice.texts.plain(wording, default=typed_text(criterion["default"], voice)))
    return rows


def _criterion_steps(support: trace.Support) -> dict[str, trace.Step]:
    steps = (step for case in support["cases"] for step in case["steps"])
    return {step["id"]: step for step in steps if step.get("role") == "criterion" and not step["formula"]}


def _criteria_of_a_method(
    supports: Sequence[trace.Support], everyone: Sequence[trace.Support], voice: Voice
) -> list[Row]:
    """A criterion that has several values, or that only some supports set, names its supports."""
    uses: dict[str, dict[str, list[Any]]] = defaultdict(lambda: defaultdict(list))
    for support in supports:
        steps = _criterion_steps(support)
        for criterion in support["criteria"]:
            value = support["input"]["criteria"][criterion["key"]]
            uses[criterion["key"]][repr(value)].append((support, criterion, steps))
    rows = []
    for key, by_value in uses.items():
        for users in by_value.values():
            first, criterion, _ = users[0]
            steps = {name: step for _, _, own in users for name, step in own.items()}
            typed = typed_text(first["input"]["criteria"][key], voice)
            own = criterion_rows(criterion, typed, list(steps.values()), voice)
            if len(by_value) > 1 or (criterion["changed"] and len(users) < len(supports)):
                only = voice.texts.plain("submission.only", ids=by_note((user[0]["id"] for user in users), everyone))
                own = [row._replace(aside=f"{row.aside} {only}".strip()) for row in own]
            rows += own
    return rows


def criteria_by_method(supports: Sequence[trace.Support], voice: Voice) -> list[tuple[str, list[Row]]]:
    """First, with no method's name, those that all methods have in common."""
    by_method: dict[str, list[trace.Support]] = defaultdict(list)
    for support in supports:
        by_method[voice.texts[f"methods.{support['method']}.short"]].append(support)
    rows = {name: _criteria_of_a_method(own, supports, voice) for name, own in by_method.items()}
    common = [row for row in next(iter(rows.values()), []) if all(row in own for own in rows.values())]
    groups = [("", common), *((name, [row for row in own if row not in common]) for name, own in rows.items())]
    return [(name, own) for name, own in groups if own]


def action_kind(action: trace.Action, voice: Voice) -> str:
    kind = voice.texts[f"kinds.{action['kind']}"]
    if senses := action.get("senses"):
        kind += f" ({', '.join(voice.texts['states.' + sense] for sense in senses)})"
    return kind


def action_label(support: trace.Support, action: trace.Action, voice: Voice) -> str:
    title = voice.pick(support["input"]["actions"][action["name"]].get("title"))
    return f"{action['name']} · {title}" if title else action["name"]


def action_names(supports: Sequence[trace.Support], voice: Voice) -> str:
    """Each action with its title and its kind. A temperature's senses are among a support's values."""
    described: dict[str, None] = {}
    for support in supports:
        for action in support.get("actions", ()):
            label, kind = action_label(support, action, voice), voice.texts[f"kinds.{action['kind']}"]
            title_is_kind = label.casefold() == f"{action['name']} · {kind}".casefold()
            described[f"{action['name'] if title_is_kind else label}: {kind}"] = None
    return "; ".join(described)
