"""Today's rules on the bearing that another version recorded: what was corrected since, and what was altered."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import chain

from calcs.core import trace
from calcs.core.headline import headline
from calcs.engine.calculating import calculate_support
from calcs.methods import METHODS
from calcs.model import keys
from calcs.model.spec import default_criteria
from calcs.model.support import Reactions, Support
from calcs.review.arithmetic import close, shown
from calcs.review.cases import CasePair, highest_checks
from calcs.review.changed_checks import changed_check
from calcs.review.corrections import STATE_CORRECTIONS, Correction, corrections_since, made_states
from calcs.review.documents import Document, damaged
from calcs.review.old_cases import OldCases
from calcs.review.old_combinations import NeverWritten
from calcs.review.rerun import differences, recorded_project
from calcs.sizing.grid import with_size, within_tolerance
from calcs.wording.numbers import short, unit_sign, utilisation_digits

_SAME_IN_EVERY_VERSION = ("id", "bearing", "height", "method", "quantity")


def _outcome_differences(old: trace.Support, new: trace.Support) -> Iterator[str]:
    """The verdict, the utilisation, the governing check and the headline must be those of the recorded checks."""
    found = trace.worst(trace.checks_of(old["cases"]))
    failed = any(message["kind"] == "failure" for message in old["messages"])
    verdict = "out-of-scope"
    if found:
        verdict = "fail" if failed else found[1]["verdict"]
    if old["verdict"] != verdict or (new["verdict"] == "out-of-scope") != (not found):
        yield f"verdict: the trace says {old['verdict']}, but its checks give {verdict}"
    if not close(old["utilisation"], found[1]["utilisation"] if found else None):
        yield f"utilisation: the trace says {shown(old['utilisation'])}, which is not the highest of its checks"
    if old["governing"] != (found and {"check": found[1]["id"], "case": found[0]["name"]}):
        yield "governing: the trace names a check that is not the highest"
    if "headline" in old:
        yield from differences(old["headline"], headline(old["cases"]), "headline")


def _as_it_stands(support: Support, old: trace.Support, corrections: list[Correction]) -> Support:
    """With the recorded size, and with today's default for a criterion that was left to a corrected one."""
    left = {step["id"] for case in old["cases"] for step in case["steps"] if step.get("source") == trace.DEFAULT}
    defaults = default_criteria(METHODS[support.method])
    corrected = {
        key: defaults[key]
        for correction in corrections
        for key, was in correction.defaults.items()
        if key in left and support.criteria[key].typed == was
    }
    chosen = [*support.free, *(keys.LAMINATE_KEYS if "layers" in support.free else ())]
    sizes = {key: old["bearing"][key] for key in chosen if key not in support.bearing}
    size = {key: float(entry["value"] if isinstance(entry, dict) else entry) for key, entry in sizes.items()}
    if "sizing" in old and old["sizing"]["format"] and {"a", "b"} & support.free.keys():
        # A standard format may miss a given side by its tolerance.
        for key in support.bearing.keys() & {"a", "b"}:
            side = trace.lengths_of(old["bearing"])[key]
            if within_tolerance(support, key, side):
                size[key] = side
    return with_size(replace(support, criteria={**support.criteria, **corrected}), size)


def _change(then: trace.Check | None, case: trace.Case, check: trace.Check) -> str | None:
    if then and close(then["utilisation"], check["utilisation"]):
        return None
    before = f"was {utilisation_digits(then['utilisation'])}" if then else "was not made"
    fails = " and FAILS" if check["verdict"] == "fail" else ""
    return f"{check['id']}, case {case['name']}: {before}, is {utilisation_digits(check['utilisation'])} today{fails}"


def _case_changes(pairs: list[CasePair]) -> Iterator[str]:
    for pair in pairs:
        before = {check["id"]: check for check in pair.old["checks"]}
        for check in pair.new["checks"]:
            if text := _change(before.get(check["id"]), pair.new, check):
                yield text


def _state_changes(then: list[trace.Case], today: list[trace.Case]) -> dict[str, str]:
    """Today's states are not the recorded ones, so each check's highest utilisations are compared."""
    before = {name: check for name, (_, check) in highest_checks(then).items()}
    changes = {}
    for name, (case, check) in highest_checks(today).items():
        if text := _change(before.get(name), case, check):
            changes[name] = text
    return changes


def _hand_over_changes(old: trace.Support, new: trace.Support) -> Iterator[str]:
    """The concrete was designed for these, even where the bearing's verdict stands."""
    if "hand_over" not in old:
        return
    then, today = old["hand_over"]["values"], new["hand_over"]["values"]
    for name in then:
        was, now = _force(then[name]), _force(today[name]) if name in today else "not determined"
        if was != now:
            yield f"Hand-over, {name}: was {was}, is {now} today"


def _force(measure: trace.Measure) -> str:
    return f"{short(measure['value'])} {unit_sign(measure['unit'])}"


def _applied(pairs: list[CasePair]) -> list[str]:
    return [correction.rule for pair in pairs for correction in pair.applied]


@dataclass
class Recall:
    document: Document
    # What to tell of each support that a correction touches.
    lines: list[str] = field(default_factory=list)
    overturned: list[str] = field(default_factory=list)

    def alterations(self) -> Iterator[str]:
        """Fills `lines` and `overturned` as it goes."""
        whole = self.document.trace
        version = whole["program"]["version"]
        for old, support in zip(whole["supports"], recorded_project(self.document).supports, strict=True):
            corrections = corrections_since(version, support.method)
            try:
                standing = _as_it_stands(support, old, corrections)
            except (KeyError, TypeError, ValueError):
                raise damaged(self.document.path, f"support {old['id']} records no size") from None
            new, where = calculate_support(standing, whole["project"]), f"support {old['id']}"
            for key in _SAME_IN_EVERY_VERSION:
                yield from differences(dict(old)[key], dict(new)[key], f"{where}, {key}")
            if standing.reactions and not made_states(version):
                found = self._by_highest_checks(old, new, standing, standing.reactions, corrections)
            else:
                found = self._case_by_case(old, new, standing, corrections)
            yield from (f"{where}, {text}" for text in chain(found, _outcome_differences(old, new)))

    def _case_by_case(
        self, old: trace.Support, new: trace.Support, support: Support, corrections: list[Correction]
    ) -> Iterator[str]:
        if [case["name"] for case in old["cases"]] != [case["name"] for case in new["cases"]]:
            yield "cases: they are not those of the recorded input"
            return
        pairs = [
            CasePair(then, today, corrections, support) for then, today in zip(old["cases"], new["cases"], strict=True)
        ]
        for pair in pairs:
            yield from (f"case {pair.old['name']}, {text}" for text in pair.alterations())
        self._tell(old, new, _applied(pairs), list(_case_changes(pairs)))

    def _by_highest_checks(
        self,
        old: trace.Support,
        new: trace.Support,
        support: Support,
        reactions: Reactions,
        corrections: list[Correction],
    ) -> Iterator[str]:
        try:
            recorded = OldCases(old, support, reactions, corrections)
        except NeverWritten as error:
            yield f"reactions: {error}"
            return
        yield from recorded.alterations(self.document.trace["project"])
        pressing = {pair.old["name"] for pair in recorded.pairs}
        then = [case for case in old["cases"] if case["name"] in pressing]
        changes = _state_changes(then, new["cases"])
        changed = [changed_check(name, reactions, then, new["cases"]) for name in changes]
        rules = _applied(recorded.pairs)
        for correction in STATE_CORRECTIONS:
            if any(correction.explains(check, support.method) for check in changed):
                rules.append(correction.rule)
        self._tell(old, new, rules, list(changes.values()))

    def _tell(self, old: trace.Support, new: trace.Support, rules: list[str], changes: list[str]) -> None:
        known = {message["id"] for message in old["messages"] if message["kind"] in trace.RESERVATIONS}
        added = [m.get("text") for m in trace.reservations(new) if m["id"] not in known and new["verdict"] == "pass"]
        handed_over = list(_hand_over_changes(old, new))
        if old["verdict"] == "pass" and new["verdict"] != "pass":
            self.overturned.append(old["id"])
            head = "passed then, and FAILS today"
        elif old["verdict"] != new["verdict"]:
            head = "failed then, and passes today"
        elif changes or handed_over or added:
            head = f"its verdict, {old['verdict']}, stands"
        else:
            return
        self.lines.append(
            f"  Support {old['id']}: {head}, at a utilisation of {utilisation_digits(new['utilisation'])}."
        )
        if changes:
            self.lines += [f"    Corrected rule: {rule}." for rule in dict.fromkeys(rules)]
        self.lines += [f"    {text}." for text in (*changes, *handed_over)]
        self.lines += [f"    New condition: {text}" for text in added]
