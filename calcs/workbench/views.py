"""What the page shows: each step, the grid, a part's form and its note."""

import datetime
from collections import Counter
from dataclasses import replace
from typing import Any

from calcs.core import trace
from calcs.model import codes
from calcs.rendering.drawings.charts import draw_totals
from calcs.rendering.note.note import Note
from calcs.rendering.note.summary import concerning
from calcs.wording.catalogue import catalogue, languages
from calcs.workbench.basis import Basis
from calcs.workbench.bearing_types import type_lines
from calcs.workbench.calls import Call
from calcs.workbench.changes import next_revision
from calcs.workbench.data import Data, Path, at, mapping_at, text_at, type_of
from calcs.workbench.disk import free_name, named_files
from calcs.workbench.findings import Finding
from calcs.workbench.form import Form
from calcs.workbench.grid import Grid, verdict_of
from calcs.workbench.labels import described, label, trail
from calcs.workbench.outcome import Preview, errors_of_rows, preview
from calcs.workbench.telling import at_their_fields, cures_of, lines_of, some_names
from calcs.workbench.words import Conflict

# So many of a type's supports are read for the errors in its form, and so many edited rows are checked alone.
_MOST_READ, _MOST_ALONE = 20, 5
_FOR_SIGNING = ("name", "number", "author", "checker", "revision", "date")


def language_names() -> dict[str, str]:
    return {tag: catalogue(tag)["workbench.language_name"] for tag in languages()}


def _tally(call: Call) -> Counter[str]:
    return Counter(
        "reserved" if trace.is_reserved(entry) else "pass" if entry["verdict"] == "pass" else "fail"
        for entry in call.outcome.entries.values()
    )


def _status(call: Call) -> tuple[str, str]:
    """The whole job in a few words, and their kind."""
    if not call.is_calculated:
        return call.texts["workbench.calculating"], "stale"
    if not call.draft.data.get("supports") and not call.draft.saved.errors:
        return "", ""
    if call.outcome.errors:
        count = len(lines_of(call.outcome.errors, call.draft, call.voice))
        return call.texts.plain("bench.count_errors", n=count), "fail"
    tally = _tally(call)
    kind = next(kind for kind in ("fail", "reserved", "pass") if tally[kind] or kind == "pass")
    return call.texts.plain(f"bench.count_{kind}", n=tally[kind], total=tally.total()), kind


def proposed_file_name(call: Call) -> str:
    name = text_at(call.draft.data, ("project", "number")) or call.voice.pick(at(call.draft.data, ("project", "name")))
    plain = "-".join("".join(sign if sign.isalnum() else " " for sign in name).split())[:40]
    return free_name(call.session.folder, f"{plain or 'project'}.yaml")


def state(call: Call) -> Data:
    session, building = call.session, call.desk.building
    with session.lock:
        call.draft, call.outcome = session.draft, session.outcome
        found: Data = {
            "screen": call.screen,
            "number": call.draft.number,
            "calculated": call.is_calculated or call.screen == "calculator",
            "edited": session.is_edited,
            "file": session.path.name if session.path else "",
            "proposed": "" if session.path else proposed_file_name(call),
            "undo": bool(session.earlier),
            "redo": bool(session.undone),
            "clashes": len(session.clashes),
            "build": building and [building.running, building.done, building.total],
        }
    if call.screen == "job":
        found["status"] = _status(call)
    return found


def _errors(call: Call, rows: list[int]) -> list[Finding]:
    """All of them once they are known, and until then those that these supports show."""
    if call.is_calculated and (call.draft.supports or call.draft.saved.errors):
        return call.outcome.errors
    return [each for each in errors_of_rows(call.draft, rows) if not each.problem or each.problem.path != "supports"]


def _basis(call: Call) -> str:
    basis = Basis(call.draft, call.voice)
    errors = _errors(call, [0] if call.draft.supports else [])
    flaws, others = at_their_fields(errors, basis.inputs, call.voice)
    lines = [line for line in lines_of(others, call.draft, call.voice) if not line.part and line.step != "supports"]
    own = {
        key: some_names(basis.with_their_own(key), call.voice)
        for key in ("combinations", "actions", "method", "criteria")
    }
    details = mapping_at(call.draft.data, ("project",))
    files = {key: text_at(details, (key,)).replace("\\", "/").rpartition("/")[2] for key in ("logo", "supersedes")}
    return call.html(
        "basis", basis=basis, flaws=flaws, lines=lines, own=own, files=files, kinds=codes.KINDS, names=language_names()
    )


def _types(call: Call) -> str:
    basis, chart = Basis(call.draft, call.voice), None
    if call.outcome.whole and (grouping := call.outcome.whole.get("grouping")):
        chart = draw_totals(grouping, trace.chosen_total(grouping), call.voice)
    flaws, _ = at_their_fields(call.outcome.errors if call.is_calculated else [], basis.inputs, call.voice)
    types = type_lines(call.draft, call.outcome, call.voice)
    return call.html("types", types=types, chart=chart, basis=basis, flaws=flaws, some_names=some_names)


def _issue(call: Call) -> str:
    draft, outcome, building = call.draft, call.outcome, call.desk.building
    entries = list(outcome.entries.values())
    details = mapping_at(draft.data, ("project",))
    conditions = concerning([entry for entry in entries if trace.is_reserved(entry)], trace.RESERVATIONS, call.voice)
    if building and not building.running and (call.session.is_edited or not building.is_current):
        building = None
    return call.html(
        "issue",
        lines=lines_of(outcome.findings, draft, call.voice),
        failing=[(entry["id"], verdict_of(entry, call.voice)) for entry in entries if entry["verdict"] != "pass"],
        conditions={text: some_names([name for name, _ in own], call.voice) for text, own in conditions.items()},
        cures={text: some_names(ids, call.voice) for text, ids in cures_of(entries, call.voice).items()},
        lacking=[label(("project", key), call.texts) for key in _FOR_SIGNING if not details.get(key)],
        building=building,
        revision=text_at(details, ("revision",)),
        next_revision=next_revision(text_at(details, ("revision",))),
        today=datetime.date.today().isoformat(),
    )


def _rows_of(call: Call, part: Path) -> list[int]:
    if part[0] == "supports":
        return [call.row(part[1])]
    rows = range(len(call.draft.supports))
    if part[0] == "types":
        return [row for row in rows if type_of(call.draft.data, call.draft.supports[row]) == part[1]][:_MOST_READ]
    return list(rows[:_MOST_READ])


def _part(call: Call) -> Path:
    part = call.path
    if part != ("defaults",) and (len(part) != 2 or part[0] not in ("supports", "types")):
        raise Conflict("changed_meanwhile")
    return part


def _form(call: Call) -> str:
    draft, part = call.draft, _part(call)
    rows = _rows_of(call, part)
    if part[0] == "types" and at(draft.data, part) is None:
        ids = [entry["id"] for entry in call.outcome.notes.get(str(part[1]), {"supports": []})["supports"]]
        return call.html("form", form=None, shown_name=part[1], ids=ids)
    form = Form(draft, part, call.voice, call.screen == "calculator")
    errors = errors_of_rows(draft, rows) if rows else []
    if part[0] == "types":
        # What all its supports lack can be given here.
        errors = [
            replace(each, paths=(*each.paths, *((*part, *path[2:]) for path in each.paths if path[0] == "supports")))
            if each.is_missing
            else each
            for each in errors
        ]
    flaws, others = at_their_fields(errors, form.with_strays, call.voice)
    name = draft.ids[rows[0]] if part[0] == "supports" else part[-1]
    lines = lines_of(others, draft, call.voice)
    return call.html("form", form=form, shown_name=name, flaws=flaws, lines=lines, kinds=codes.KINDS)


def _conflict(call: Call) -> str:
    clashes = [
        (trail(path, call.texts), described(mine, path, call.texts), described(theirs, path, call.texts))
        for path, mine, theirs in call.session.clashes
    ]
    return call.html("conflict", clashes=clashes)


def view(call: Call) -> Any:
    steps = {"basis": _basis, "types": _types, "issue": _issue, "form": _form, "conflict": _conflict}
    now = state(call)
    return {"html": steps.get(call.asked.step, _basis)(call), "state": now}


def grid(call: Call) -> Any:
    now = state(call)
    draft, outcome = call.draft, call.outcome
    table = Grid(draft, call.voice, call.asked.families)
    rows = [table.row(row) for row in range(len(draft.supports))]
    flaws = table.flaws(outcome.findings) if call.is_calculated else {}
    for row, name in zip(rows, draft.ids, strict=True):
        row["flaws"] = flaws.get(row["row"], {})
        if not row["flaws"] and (entry := outcome.entries.get(name)):
            is_provisional = bool(outcome.errors) and "sizing" in entry
            row["result"] = verdict_of(entry, call.voice) | {"at": outcome.number, "provisional": is_provisional}
    used = {key for row in rows for key in (*row["cells"], *row["flaws"])}
    lines = lines_of(outcome.errors, draft, call.voice) if call.is_calculated and draft.data.get("supports") else []
    files = named_files({"supports": draft.data["supports"]}, draft.folder) if draft.has_schedule else set()
    return {
        "state": now,
        "columns": table.headings(used),
        "rows": rows,
        "inherited": table.inherited(),
        "read_only": draft.has_schedule,
        "schedule": some_names(sorted(file.name for file in files), call.voice),
        "findings": call.html("findings", lines=lines),
    }


def alone(call: Call) -> Any:
    """The verdicts of rows that were just edited."""
    call.refuse_outdated()
    draft, rows = call.draft, [call.row(row) for row in call.asked.rows[:_MOST_ALONE]]
    previews = call.session.previews.start(lambda: [preview(draft, row, call.outcome, suggest=False) for row in rows])
    table, found = Grid(draft, call.voice), []
    for row, shown in zip(rows, previews.result(), strict=True):
        result = None
        if shown.one:
            result = verdict_of(shown.one["supports"][0] | {"type": shown.type_name or None}, call.voice)
            result |= {"at": draft.number, "provisional": shown.is_provisional}
        flaws = table.flaws([replace(each, row=row) for each in shown.errors]).get(row, {})
        found.append({"row": row, "result": result, "flaws": flaws})
    return {"rows": found}


def previewed(call: Call) -> Preview:
    part = _part(call)
    if part[0] == "supports":
        row = call.row(part[1])
        return call.session.previews.start(lambda: preview(call.draft, row, call.outcome)).result()
    if part[0] == "types" and call.is_calculated:
        one = call.outcome.notes.get(str(part[1]))
        lacks_some = bool(call.outcome.errors)
        return Preview(call.outcome.errors if not one and _rows_of(call, part) else [], one, lacks_some)
    return Preview()


def note_to_download(call: Call, shown: Preview) -> trace.Trace | None:
    """A type's note speaks for all its supports, so it waits until none is left out."""
    if shown.is_provisional or not shown.one:
        return None
    if not shown.type_name:
        return shown.one
    return call.outcome.notes.get(shown.type_name) if call.is_calculated and not call.outcome.errors else None


def result(call: Call) -> Any:
    shown, part = previewed(call), call.path
    note = Note(shown.one, call.voice) if shown.one else None
    waiting = "workbench.incomplete" if shown.errors else f"bench.no_note_{part[0]}"
    if part[0] == "types" and not call.is_calculated:
        waiting = "workbench.calculating"
    html = call.html(
        "result",
        note=note,
        block=note and note.block,
        fingerprint=shown.one and trace.note_fingerprint(shown.one),
        shown=shown,
        waiting=waiting,
        cures=cures_of(shown.one["supports"], call.voice) if shown.one else {},
    )
    is_own = part[0] == "supports" and not call.draft.has_schedule
    is_own = is_own and not type_of(call.draft.data, at(call.draft.supports, part[1:])) and not shown.type_name
    return {
        "html": html,
        "number": call.draft.number,
        "note": note_to_download(call, shown) is not None,
        "can_size": is_own,
        "suggestion": is_own and note is not None and bool(at(note.support, ("suggestion", "nearest"))),
    }
