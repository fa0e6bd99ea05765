"""Errors, warnings and conditions as the page lists them: few lines, each with the way to its place."""

from collections.abc import Container, Iterable, Sequence
from typing import NamedTuple

from calcs.core import trace
from calcs.wording.faults import cure_in_words, place_in_words
from calcs.wording.voice import Voice
from calcs.workbench.data import Path
from calcs.workbench.draft import Draft
from calcs.workbench.findings import Finding, merged
from calcs.workbench.labels import label, label_key, trail

_MOST_NAMED = 4


class Line(NamedTuple):
    where: str
    text: str
    # The support, the type or the defaults to open; or else the step.
    part: Path
    step: str
    is_warning: bool = False


def some_names(names: Sequence[str], voice: Voice) -> str:
    if len(names) <= _MOST_NAMED + 1:
        return ", ".join(names)
    return voice.texts.plain("bench.and_more", names=", ".join(names[:_MOST_NAMED]), n=len(names) - _MOST_NAMED)


def _labelled(finding: Finding, voice: Voice) -> Path:
    """The most exact of its paths that the page has a word for."""
    keys = finding.problem.path.split(".") if finding.problem else []
    path = finding.place
    if finding.is_missing and keys and path[-1:] != (keys[-1],) and label_key((*path, keys[-1]), voice.texts):
        path = (*path, keys[-1])
    return path


def _line(alike: list[Finding], draft: Draft, voice: Voice) -> Line:
    first, texts = alike[0], voice.texts
    path, text = _labelled(first, voice), first.text(voice.language)
    elsewhere = place_in_words(first.problem, voice.language) if first.problem and first.elsewhere else ""
    if first.row is not None and path[:1] in ((), ("supports",)):
        rows = dict.fromkeys(each.row for each in alike if each.row is not None and each.row < len(draft.ids))
        where = some_names([draft.ids[row] or str(row + 1) for row in rows], voice)
        inside = trail(path[2:], texts) or elsewhere
        return Line(f"{where} › {inside}" if inside else where, text, ("supports", first.row), "", first.is_warning)
    where = trail(path, texts) or elsewhere
    if path[:1] == ("types",) and len(path) > 1:
        return Line(where, text, path[:2], "", first.is_warning)
    if path[:1] == ("defaults",) and path[1:2] not in (("method",), ("actions",), ("combinations",)):
        return Line(where, text, path[:1], "", first.is_warning)
    if path[:1] == ("supports",):
        return Line(label(path[:1], texts), text, (), "supports", first.is_warning)
    return Line(where, text, (), "" if first.elsewhere and not path else "basis", first.is_warning)


def lines_of(findings: Iterable[Finding], draft: Draft, voice: Voice) -> list[Line]:
    lines = []
    for alike in merged(findings):
        if alike[0].field({("combinations", "code")}) and alike[0].place[:1] != ("defaults",):
            lines.append(Line(voice.texts["steps.code"], alike[0].text(voice.language), (), "basis"))
        else:
            lines.append(_line(alike, draft, voice))
    return lines


class Flaw(NamedTuple):
    text: str
    is_missing: bool


def at_their_fields(
    findings: Iterable[Finding], fields: Container[Path], voice: Voice
) -> tuple[dict[Path, Flaw], list[Finding]]:
    """And the errors that have none."""
    placed: dict[Path, Flaw] = {}
    others = []
    for finding in findings:
        if finding.is_warning:
            continue
        if path := finding.field(fields):
            placed.setdefault(path, Flaw(finding.text(voice.language), finding.is_missing))
        else:
            others.append(finding)
    return placed, others


def cures_of(supports: Iterable[trace.Support], voice: Voice) -> dict[str, list[str]]:
    """Each once, with the supports that it is for."""
    cures: dict[str, dict[str, None]] = {}
    for support in supports:
        for message in trace.reservations(support):
            cures.setdefault(cure_in_words(message, voice.language), {})[support["id"]] = None
    return {text: list(ids) for text, ids in cures.items()}
