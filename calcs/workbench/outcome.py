"""Calculates a draft: all of it, or one support at once."""

from dataclasses import dataclass, field, replace
from functools import cached_property

from calcs.core import trace
from calcs.errors import CalcsError
from calcs.methods import METHODS
from calcs.model import keys
from calcs.model.project import Project
from calcs.model.support import Support, likeness
from calcs.review.projects import completed, traced
from calcs.sizing.grid import with_size
from calcs.workbench.data import type_of
from calcs.workbench.draft import Draft
from calcs.workbench.findings import Finding, errors_of, findings_of, repeated_names
from calcs.workbench.words import Refused

# The reader tells so many errors at a time, and one that is inherited for its first support only.
_MOST_READINGS = 8


@dataclass(frozen=True)
class Outcome:
    # Of its draft.
    number: int = 0
    findings: list[Finding] = field(default_factory=list)
    # As it was read, and as it was grouped. With errors, both lack the supports that have them.
    read: Project | None = None
    project: Project | None = None
    whole: trace.Trace | None = None

    @property
    def errors(self) -> list[Finding]:
        return [finding for finding in self.findings if not finding.is_warning]

    @cached_property
    def entries(self) -> dict[str, trace.Support]:
        return {entry["id"]: entry for entry in self.whole["supports"]} if self.whole else {}

    @cached_property
    def notes(self) -> dict[str, trace.Trace]:
        return trace.notes(self.whole) if self.whole else {}


def _spoilt_rows(errors: list[Finding], draft: Draft) -> set[int]:
    rows = {error.row for error in errors if error.row is not None}
    types = {error.place[1] for error in errors if error.place[:1] == ("types",) and len(error.place) > 1}
    return rows | {row for row, support in enumerate(draft.supports) if type_of(draft.data, support) in types}


def _calculated(draft: Draft) -> Outcome:
    """Supports that have errors are left out, so that a job that is being typed shows what it can."""
    errors = repeated_names(draft)
    spoilt = _spoilt_rows(errors, draft)
    rows = [row for row in range(len(draft.supports)) if row not in spoilt] if errors else None
    for _ in range(_MOST_READINGS):
        reading = draft.reading()
        try:
            read = draft.read(reading, rows)
            project = completed(read)
            whole = traced(project, suggestions=False)
        except CalcsError as error:
            found = errors_of(error, draft, reading)
            errors += [each for each in found if each.problem or len(found) == 1]
            spoilt = _spoilt_rows(found, draft)
            rows = [row for row in (range(len(draft.supports)) if rows is None else rows) if row not in spoilt]
            if not spoilt or not rows or draft.has_schedule:
                break
        else:
            # Of a part of the project they would mislead: "no support has this action".
            warnings = [] if errors else [*draft.saved.warnings, *project.warnings]
            return Outcome(draft.number, errors + findings_of(warnings, draft, reading, True), read, project, whole)
    return Outcome(draft.number, errors)


def calculated(draft: Draft) -> Outcome:
    if draft.saved.errors:
        return Outcome(draft.number, findings_of(draft.saved.errors, draft, draft.reading()))
    if not draft.data.get("supports"):
        return Outcome(draft.number, [Finding(Refused("no_supports"), place=("supports",))])
    try:
        return _calculated(draft)
    except Exception as error:  # or the page would wait for ever
        return Outcome(draft.number, [Finding(Refused("unexpected", what=f"{type(error).__name__}: {error}"))])


def size_of(bearing: trace.Bearing) -> dict[str, float]:
    size = trace.lengths_of(bearing) | ({"layers": bearing["layers"]} if "layers" in bearing else {})
    return {key: size[key] for key in keys.SIZE_KEYS if key in size}


def _on_its_types_bearing(support: Support, last: Outcome) -> Support | None:
    """Sizing a type takes all its supports, so until that is done the type keeps the size that it has."""
    if not (support.free and last.read):
        return None
    own = last.entries.get(support.id)
    name = support.type or (own and own.get("type"))
    if not name or name not in last.notes:
        return None
    entry = last.notes[name]["supports"][0]
    before = next(each for each in last.read.supports if each.id == entry["id"])
    if likeness(before, METHODS[before.method]) != likeness(support, METHODS[support.method]):
        return None
    return with_size(support, size_of(entry["bearing"]))


@dataclass(frozen=True)
class Preview:
    errors: list[Finding] = field(default_factory=list)
    # The trace of its note.
    one: trace.Trace | None = None
    # Its bearing depends on other supports, and so may still change.
    is_provisional: bool = False
    type_name: str = ""


def errors_of_rows(draft: Draft, rows: list[int]) -> list[Finding]:
    reading = draft.reading()
    repeated = [finding for finding in repeated_names(draft) if finding.row in rows]
    try:
        if not repeated:
            draft.read(reading, rows, alone=True)
    except CalcsError as error:
        return errors_of(error, draft, reading)
    return repeated


def preview(draft: Draft, row: int, last: Outcome, suggest: bool = True) -> Preview:
    """One support, as quickly in a project of any size."""
    if repeated := [finding for finding in repeated_names(draft) if finding.row == row]:
        return Preview(repeated)
    entry = last.entries.get(draft.ids[row]) if last.number == draft.number else None
    if entry and last.whole and ("sizing" in entry or entry["verdict"] == "pass" or not suggest):
        one = last.whole | {"supports": [entry | {"type": None}]}
        return Preview([], one, bool(last.errors) and "sizing" in entry, entry.get("type") or "")
    reading = draft.reading()
    try:
        project = draft.read(reading, [row], alone=True)
        support = project.supports[0]
        fixed = _on_its_types_bearing(support, last)
        depends_on_others = bool(support.free and (support.type or project.max_types))
        project = replace(project, supports=(replace(fixed or support, type=None),), max_types=None)
        if not project.supports[0].free:
            project = replace(project, supersedes=None)
        one = traced(completed(project), suggestions=suggest and not fixed)
    except CalcsError as error:
        return Preview(errors_of(error, draft, reading))
    present = last.entries[support.id].get("type") if fixed and support.id in last.entries else None
    return Preview([], one, depends_on_others or fixed is not None, support.type or present or "")
