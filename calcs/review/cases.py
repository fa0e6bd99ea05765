"""A load case that an earlier version recorded, beside the same loads under today's rules."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cached_property

from calcs.core import trace
from calcs.core.grammar import names
from calcs.core.recording import write_case
from calcs.core.units import at_most
from calcs.model.support import Support
from calcs.review.arithmetic import close, shown
from calcs.review.corrections import Correction
from calcs.states.running import run_cases


def highest_checks(cases: Iterable[trace.Case]) -> dict[str, tuple[trace.Case, trace.Check]]:
    """Each check in its worst case, from the highest down."""
    ranked = sorted(trace.checks_of(cases), key=lambda pair: trace.severity(pair[1]["utilisation"]), reverse=True)
    highest: dict[str, tuple[trace.Case, trace.Check]] = {}
    for case, check in ranked:
        highest.setdefault(check["id"], (case, check))
    return highest


class CasePair:
    """Once its `alterations` were read, `applied` holds the corrections that change a value of it."""

    def __init__(self, old: trace.Case, new: trace.Case, corrections: list[Correction], support: Support) -> None:
        self.old, self.new, self._support = old, new, support
        self.steps = {step["id"]: step for step in new["steps"]}
        self.corrections = [correction for correction in corrections if correction.where(self.steps)]
        self.applied: list[Correction] = []

    def _stood_for(self, now: str | None, then: str | None) -> bool:
        """Whether today's formula is the recorded one, with the corrections' steps in place of the earlier."""
        if now is None or then is None or now == then:
            return now == then
        used = names(now)
        for correction in self.corrections:
            for name, was in correction.in_place_of.items():
                if name in used:
                    now = re.sub(rf"\b{name}\b", was, now)
                    if was in self.steps and not close(self.steps[name]["value"], self.steps[was]["value"]):
                        self.applied.append(correction)
        return now == then

    @cached_property
    def _alone(self) -> dict[str, trace.Step]:
        """Today's steps, were there no other load case."""
        (case,) = (case for case in self._support.cases if case.name == self.new["name"])
        calc = run_cases(replace(self._support, cases=(case,)))[case.name]
        return {step["id"]: step for step in write_case(case.name, calc, str)["steps"]}

    def _to_compare_with(self, name: str) -> trace.Step | None:
        new = self.steps.get(name)
        for correction in self.corrections:
            if new and name in correction.case_by_case:
                if not close(new["value"], self._alone[name]["value"]):
                    self.applied.append(correction)
                return self._alone[name]
        return new

    def _before_replacements(self, old: trace.Step, new: trace.Step) -> str | None:
        """Today's formula, with each replacement undone, the latest first."""
        formula = new["formula"]
        is_checked = any(new["id"] in (check["demand"], check["limit"]) for check in self.new["checks"])
        for correction in reversed(self.corrections):
            if formula and (earlier := correction.undone(formula)) != formula:
                formula = earlier
                if is_checked and not close(old["value"], new["value"]):
                    self.applied.append(correction)
        return formula

    def _retired_difference(self, old: trace.Step) -> str | None:
        """Of a step that today's calculation does not have."""
        if old["formula"] or not any(old["id"] in correction.retired for correction in self.corrections):
            return "it is only in the trace"
        given = self._support.criteria[old["id"]]
        if old["unit"] != given.unit or not close(old["value"], given.value):
            return f"the trace says {shown(old['value'], old['unit'])}, but the recorded input gives {given.typed}"
        return None

    def _step_difference(self, old: trace.Step) -> str | None:
        name, value = old["id"], old["value"]
        new = self._to_compare_with(name)
        if new is None:
            return self._retired_difference(old)
        if old["formula"] is None and new["formula"] is None and not close(value, new["value"]):
            changed = [c for c in self.corrections if name in c.defaults and close(value, float(c.defaults[name]))]
            self.applied += changed
            if not changed or new.get("source") != trace.DEFAULT:
                return f"the trace says {shown(value)}, but the recorded input gives {shown(new['value'])}"
        eased = [correction for correction in self.corrections if name in correction.eased]
        if eased and old["formula"] and not names(old["formula"]) and at_most(new["value"] or 0, value or 0):
            if not close(value, new["value"]):
                self.applied += eased
        elif not self._stood_for(self._before_replacements(old, new), old["formula"]):
            return f"the trace has the formula {old['formula']}, which no version had there"
        if (old["unit"], old.get("positive")) != (new["unit"], new.get("positive")):
            return "its unit, or whether it must be above zero, is not the method's"
        return None

    def alterations(self) -> Iterator[str]:
        for step in self.old["steps"]:
            if text := self._step_difference(step):
                yield f"step {step['id']}: {text}"
        checks = {check["id"]: check for check in self.new["checks"]}
        for old in self.old["checks"]:
            new = checks.pop(old["id"], None)
            if not (new and self._stood_for(new["demand"], old["demand"]) and new["limit"] == old["limit"]):
                yield f"check {old['id']}: no version made it in this way"
        for name in checks:
            added = [correction for correction in self.corrections if name in correction.checks]
            self.applied += added
            if not added:
                yield f"check {name}: it is missing from the trace"
        known = {step["id"] for step in self.old["steps"]}.union(*(c.steps for c in self.corrections))
        for name, step in self.steps.items():
            if step["formula"] and name not in known:
                yield f"step {name}: it is missing from the trace"
