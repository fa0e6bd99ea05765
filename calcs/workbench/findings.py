"""Errors and warnings, traced back to the field or the cell that they are about."""

import re
from collections.abc import Container, Hashable, Iterable
from dataclasses import dataclass

from calcs.core.said import Listed
from calcs.errors import CalcsError
from calcs.text.problems import Problem, shorten
from calcs.wording.faults import sameness, worded
from calcs.workbench.data import Path, short_key
from calcs.workbench.draft import Draft, Reading
from calcs.workbench.words import Refused

_OF_A_SUPPORT = re.compile(r"supports\[(.*?)\](?:\.(.*))?", re.DOTALL)
# Errors that are reported at a mapping, with the key in it that cures them.
_CURED_BY = {"needs_class": "class", "no_classes": "class", "needs_psi": "psi_0", "not_variable": "psi_0"}


def _id_of(problem: Problem) -> str:
    return getattr(problem.text, "id", "")


def _key_named(problem: Problem) -> str:
    values = getattr(problem.text, "values", {})
    if keys := values.get("keys"):
        return str(keys.items[0] if isinstance(keys, Listed) else keys)
    return str(values.get("key") or _CURED_BY.get(_id_of(problem), ""))


@dataclass(frozen=True)
class Finding:
    line: str | Refused
    # The fields that it may be about, the likeliest first.
    paths: tuple[Path, ...] = ()
    # Where its value stands, or the mapping that lacks one.
    place: Path = ()
    row: int | None = None
    # In another file than the project's, such as a schedule.
    elsewhere: bool = False
    is_warning: bool = False

    @property
    def problem(self) -> Problem | None:
        return getattr(self.line, "problem", None)

    @property
    def is_missing(self) -> bool:
        return self.problem is not None and _id_of(self.problem).startswith("missing")

    @property
    def sameness(self) -> Hashable:
        return sameness(self.problem) if self.problem else str(self.line)

    def text(self, language: str) -> str:
        return self.line.worded(language) if isinstance(self.line, Refused) else worded(self.line, language)

    def field(self, fields: Container[Path]) -> Path | None:
        return next((path for path in self.paths if path in fields), None)


def _rows_by_name(draft: Draft) -> dict[str, int]:
    """As an error's path names them."""
    return {shorten(name) if name else str(row + 1): row for row, name in enumerate(draft.ids)}


def _finding(line: str, reading: Reading, rows: dict[str, int], is_warning: bool) -> Finding:
    problem: Problem | None = getattr(line, "problem", None)
    if problem is None:
        return Finding(line, is_warning=is_warning)
    place = reading.paths.get(problem.place)
    named = _OF_A_SUPPORT.fullmatch(problem.path)
    row = rows.get(named[1]) if named else None
    if place and place[0] == "supports" and len(place) > 1 and isinstance(place[1], int):
        row = place[1]
    # A value that is missing is reported at what should hold it, with its key last in the path or named in the text.
    *_, outer, inner = ("", *problem.path.split("."))
    word = _key_named(problem)
    paths: list[Path] = []
    if place is not None:
        paths += [place, (*place, inner), (*place, outer, inner), (*place, word), (*place, inner, word)]
        paths += [(*place, key)] if (key := short_key(place)) else []
    if named and row is not None:
        own: Path = ("supports", row, *(named[2].split(".") if named[2] else ()))
        paths += [own, (*own, word), (*own, "F")]
    if place is not None:
        # A list or a text in several languages has one label.
        paths += [place[:depth] for depth in range(len(place) - 1, 0, -1)]
    if _id_of(problem) == "needs_code":
        paths.insert(0, ("combinations", "code"))
    elif place and _id_of(problem) in _CURED_BY:
        paths.insert(0, (*place[:2], word))
    return Finding(line, tuple(paths), place or (), row, place is None, is_warning)


def findings_of(lines: Iterable[str], draft: Draft, reading: Reading, are_warnings: bool = False) -> list[Finding]:
    rows = _rows_by_name(draft)
    return [_finding(line, reading, rows, are_warnings) for line in lines]


def errors_of(error: CalcsError, draft: Draft, reading: Reading) -> list[Finding]:
    return [Finding(error)] if isinstance(error, Refused) else findings_of(error.problems, draft, reading)


def repeated_names(draft: Draft) -> list[Finding]:
    """The reader would point to a line of the file."""
    first_rows: dict[str, int] = {}
    found = []
    for row, name in enumerate(draft.ids):
        if name and first_rows.setdefault(name, row) != row:
            path = ("supports", row, "id")
            found.append(Finding(Refused("name_taken", name=name), (path,), path, row))
    return found


def merged(findings: Iterable[Finding]) -> list[list[Finding]]:
    """The same error on forty rows is one line."""
    alike: dict[Hashable, list[Finding]] = {}
    for finding in findings:
        owner = () if finding.row is not None and finding.place[:1] != ("types",) else finding.place[:2]
        alike.setdefault((finding.is_warning, owner, finding.sameness), []).append(finding)
    return list(alike.values())
