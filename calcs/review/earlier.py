"""Reads the submission that a project supersedes: what each support had, and all that was ordered so far."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from calcs.core import trace
from calcs.core.said import Said, said
from calcs.errors import InputError
from calcs.model.project import Earlier, Had, Project, Superseded
from calcs.review.documents import Document, open_record
from calcs.review.ledger import names_after, order_after
from calcs.review.rerun import recorded_project
from calcs.sizing.made import materials
from calcs.text.problems import error_at, quote, warning_at

_OF_A_REVISION = ("revision", "date", "author", "checker")


def _as_one(error: InputError) -> str:
    """Errors with a place are about the input that the submission records, which nobody can mend."""
    if isinstance(error.problems[0], Said):
        return error.problems[0]
    return said("record_damaged", "{errors}", errors=str(error))


def _opened(superseded: Superseded) -> Document:
    try:
        document = open_record(superseded.path)
        # Versions before 0.3.0 did not record what a bearing is made of.
        for support, model in zip(document.trace["supports"], recorded_project(document).supports, strict=True):
            support.setdefault("made", materials(model))
    except InputError as error:
        raise InputError(error_at(superseded.place, _as_one(error))) from None
    if document.pdf and document.pdf.printed and document.pdf.printed["pagination"] is None:
        cause = said(
            "single_note", "{file} is a single note; give the submission, or its trace", file=superseded.path.name
        )
        raise InputError(error_at(superseded.place, cause))
    return document


def _texts(value: Any) -> set[str]:
    """Of a detail, which may be given in several languages."""
    texts = value.values() if isinstance(value, dict) else [value] if value else []
    return {"".join(str(text).split()).casefold() for text in texts}


def _differs(then: Any, now: Any) -> bool:
    return bool(then and now) and not _texts(then) & _texts(now)


def _shown(value: Any) -> str:
    return quote(str(next(iter(value.values())) if isinstance(value, dict) else value))


def _ids(project: Project, earlier: trace.Trace) -> tuple[dict[str, str], list[str]]:
    """By today's id, the earlier one; and what is amiss with a `was`."""
    was_then = {support["id"]: support["input"].get("was") for support in earlier["supports"]}
    ids = {}
    amiss: list[str] = []
    for support in project.supports:
        # A `was` that the earlier revision has too is about the one before.
        if not support.was or was_then.get(support.id) == support.was:
            continue
        if support.was in was_then:
            ids[support.id] = support.was
        elif support.id not in was_then:
            amiss.append(
                said(
                    "was_not_found",
                    "{name} was {was}, which that submission lacks, so it counts as new",
                    name=quote(support.id),
                    was=quote(support.was),
                )
            )
    renamed = set(ids.values())
    for support in project.supports:
        if support.id in was_then and support.id not in renamed:
            ids.setdefault(support.id, support.id)
    return ids, amiss


def _history(earlier: trace.Trace) -> Iterator[dict[str, Any]]:
    """As its own cover has it."""
    details = earlier["project"]
    current = {key: details[key] for key in _OF_A_REVISION if key in details}
    before = earlier["changes"].get("history") if "changes" in earlier else []
    if before is None:  # version 0.2.0 names only the one that it supersedes
        named = {"revision": earlier["changes"]["revision"], "date": earlier["changes"]["date"]}
        before = [{key: text for key, text in named.items() if text}]
    rows: dict[Any, dict[str, Any]] = {}
    for row in (*before, *details.get("revisions", ()), current):
        # What a project lists of a revision goes before its title block.
        known = rows.get(row.get("revision"), {})
        rows[row.get("revision")] = row | known if row is current else known | row
    return (row for row in rows.values() if row)


def with_earlier(project: Project, superseded: Superseded) -> Project:
    earlier = _opened(superseded).trace
    then, now = earlier["project"], project.details
    ids, warnings = _ids(project, earlier)
    found = Earlier(earlier, ids, {}, [], [], [])
    if _differs(then.get("number"), now.get("number")):
        warnings.append(
            said(
                "other_number",
                "it has the project number {number}, so no bearing is kept from it",
                number=_shown(then["number"]),
            )
        )
    else:
        if _differs(then.get("name"), now.get("name")):
            warnings.append(
                said(
                    "other_name",
                    "it has the project name {name}; check that it is this job's",
                    name=_shown(then["name"]),
                )
            )
        elif bool(then.get("number")) != bool(now.get("number")):
            warnings.append(said("one_number", "only one of the two has a project number; check that it is this job's"))
        passed = [support for support in earlier["supports"] if support["verdict"] == "pass"]
        had = {s["id"]: Had(s.get("type"), s["method"], s["bearing"], s["made"]) for s in passed}
        changes = earlier.get("changes")
        own = earlier["grouping"]["names"] if "grouping" in earlier else []
        names = changes["names"] if changes and "names" in changes else names_after([], earlier, own)
        order = changes["order"] if changes and "order" in changes else order_after([], earlier)
        found = Earlier(earlier, ids, had, names, order, list(_history(earlier)))
    lines = (warning_at(superseded.place, text) for text in warnings)
    return replace(project, earlier=found, warnings=(*project.warnings, *lines))
