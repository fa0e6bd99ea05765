"""Today's rules on the bearing that another version recorded: what was corrected since, and what was altered."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from calcs.core import trace
from calcs.core.grammar import names
from calcs.core.units import at_most
from calcs.engine.calculating import calculate_support
from calcs.methods import METHODS
from calcs.project import criteria, keys
from calcs.project.model import Support
from calcs.review.arithmetic import close, shown
from calcs.review.corrections import Correction, corrections_since
from calcs.review.documents import Document, damaged
from calcs.review.rerun import differences, recorded_project
from calcs.sizing.grid import with_size
from calcs.wording.numbers import utilisation_digits

_SAME_IN_EVERY_VERSION = ("id", "method", "bearing", "height", "quantity")


class _Case:
    """A recorded load case beside today's. `applied` gathers the corrections that change a value of it."""

    def __init__(self, old: trace.Case, new: trace.Case, corrections: list[Correction]) -> None:
        self.old, self.new = old, new
        self.steps = {step["id"]: step for step in new["steps"]}
        self.corrections = [correction for correction in corrections if correction.where(self.steps)]
        self.applied: list[Correction] = []

    def _stood_for(self, now: str | None, then: str | None) -> bool:
        """Whether today's formula is the recorded one, with the corrections' steps in place of the earlier."""
        if now is None or then is None or now == then:
            return now == then
        swaps = [(c, name, was) for c in self.corrections for name, was in c.in_place_of.items() if name in names(now)]
        for correction, name, was in swaps:
            now = re.sub(rf"\b{name}\b", was, now)
            if was in self.steps and not close(self.steps[name]["value"], self.steps[was]["value"]):
                self.applied.append(correction)
        return now == then

    def _step_difference(self, old: trace.Step) -> str | None:
        name, value = old["id"], old["value"]
        if (new := self.steps.get(name)) is None:
            return "it is only in the trace"
        if old["formula"] is None and new["formula"] is None and not close(value, new["value"]):
            changed = [c for c in self.corrections if name in c.defaults and close(value, float(c.defaults[name]))]
            self.applied += changed
            if not changed or new.get("source") != trace.DEFAULT:
                return f"the trace says {shown(value)}, but the recorded input gives {shown(new['value'])}"
        eased = [correction for correction in self.corrections if name in correction.eased]
        if eased and old["formula"] and not names(old["formula"]) and at_most(new["value"] or 0, value or 0):
            self.applied += [] if close(value, new["value"]) else eased
        elif not self._stood_for(new["formula"], old["formula"]):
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
            self.applied += (added := [correction for correction in self.corrections if name in correction.checks])
            if not added:
                yield f"check {name}: it is missing from the trace"
        known = {step["id"] for step in self.old["steps"]}.union(*(c.steps for c in self.corrections))
        for name, step in self.steps.items():
            if step["formula"] and name not in known:
                yield f"step {name}: it is missing from the trace"

    def changes(self) -> Iterator[str]:
        before = {check["id"]: check["utilisation"] for check in self.old["checks"]}
        for check in self.new["checks"]:
            name, now = check["id"], check["utilisation"]
            if name not in before or not close(before[name], now):
                then = f"was {utilisation_digits(before[name])}" if name in before else "was not made"
                fails = " and FAILS" if check["verdict"] == "fail" else ""
                yield f"{name}, case {self.new['name']}: {then}, is {utilisation_digits(now)} today{fails}"


def _outcome_differences(old: trace.Support, new: trace.Support) -> Iterator[str]:
    """The verdict, the utilisation and the governing check must be those of the recorded checks."""
    found = trace.worst(trace.checks_of(old["cases"]))
    failed = any(message["kind"] == "failure" for message in old["messages"])
    verdict = "out-of-scope" if not found else "fail" if failed or found[1]["verdict"] == "fail" else "pass"
    if old["verdict"] != verdict or (new["verdict"] == "out-of-scope") != (not found):
        yield f"verdict: the trace says {old['verdict']}, but its checks give {verdict}"
    if not close(old["utilisation"], found[1]["utilisation"] if found else None):
        yield f"utilisation: the trace says {shown(old['utilisation'])}, which is not the highest of its checks"
    if old["governing"] != (found and {"check": found[1]["id"], "case": found[0]["name"]}):
        yield "governing: the trace names a check that is not the highest"


def _as_it_stands(support: Support, old: trace.Support, corrections: list[Correction]) -> Support:
    """With the recorded size, and with today's default for a criterion that was left to a corrected one."""
    left = {step["id"] for case in old["cases"] for step in case["steps"] if step.get("source") == trace.DEFAULT}
    defaults = criteria.defaults(METHODS[support.method])
    corrected = {
        key: defaults[key]
        for correction in corrections
        for key, was in correction.defaults.items()
        if key in left and support.criteria[key].typed == was
    }
    chosen = [*support.free, *(keys.LAMINATE_KEYS if "layers" in support.free else ())]
    sizes = {key: old["bearing"][key] for key in chosen if key not in support.bearing}
    size = {key: float(entry["value"] if isinstance(entry, dict) else entry) for key, entry in sizes.items()}
    return with_size(replace(support, criteria={**support.criteria, **corrected}), size)


@dataclass
class Recall:
    document: Document
    # What to tell of each support that a correction touches.
    lines: list[str] = field(default_factory=list)
    overturned: list[str] = field(default_factory=list)

    def alterations(self) -> Iterator[str]:
        """Fills `lines` and `overturned` as it goes."""
        whole = self.document.trace
        for old, support in zip(whole["supports"], recorded_project(self.document).supports, strict=True):
            corrections = corrections_since(whole["program"]["version"], support.method)
            try:
                standing = _as_it_stands(support, old, corrections)
            except (KeyError, TypeError, ValueError):
                raise damaged(self.document.path, f"support {old['id']} records no size") from None
            new, where = calculate_support(standing, whole["project"]), f"support {old['id']}"
            kept = ({key: dict(side)[key] for key in _SAME_IN_EVERY_VERSION} for side in (old, new))
            yield from differences(next(kept), next(kept), where)
            if [case["name"] for case in old["cases"]] != [case["name"] for case in new["cases"]]:
                yield f"{where}: its load cases are not those of the recorded input"
                continue
            cases = [_Case(*pair, corrections) for pair in zip(old["cases"], new["cases"], strict=True)]
            for case in cases:
                yield from (f"{where}, case {case.old['name']}, {text}" for text in case.alterations())
            yield from (f"{where}, {text}" for text in _outcome_differences(old, new))
            self._tell(old, new, cases)

    def _tell(self, old: trace.Support, new: trace.Support, cases: list[_Case]) -> None:
        changes = [text for case in cases for text in case.changes()]
        rules = dict.fromkeys(correction.rule for case in cases for correction in case.applied) if changes else {}
        known = {message["id"] for message in old["messages"] if message["kind"] in trace.RESERVATIONS}
        added = [m.get("text") for m in trace.reservations(new) if m["id"] not in known and new["verdict"] == "pass"]
        if old["verdict"] == "pass" and new["verdict"] != "pass":
            self.overturned.append(old["id"])
            head = "passed then, and FAILS today"
        elif old["verdict"] != new["verdict"]:
            head = "failed then, and passes today"
        elif changes or added:
            head = f"its verdict, {old['verdict']}, stands"
        else:
            return
        self.lines.append(
            f"  Support {old['id']}: {head}, at a utilisation of {utilisation_digits(new['utilisation'])}."
        )
        self.lines += [f"    Corrected rule: {rule}." for rule in rules]
        self.lines += [f"    {text}." for text in changes]
        self.lines += [f"    New condition: {text}" for text in added]
