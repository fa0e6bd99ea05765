"""A new revision: it keeps the submission that was issued, and supersedes it."""

from dataclasses import replace
from pathlib import Path

from calcs.core import trace
from calcs.delivery.folder import Folder
from calcs.delivery.names import file_names
from calcs.errors import InputError
from calcs.workbench import disk
from calcs.workbench.changes import parts
from calcs.workbench.data import Data, at, list_at, put, text_at
from calcs.workbench.session import Session
from calcs.workbench.words import Refused

ISSUED = "issued"


def _built(session: Session) -> list[tuple[Path, trace.Trace]]:
    """The submissions in the output folder that have the project's present revision."""
    from calcs.review.documents import open_record  # slow to import

    if not session.path:
        return []
    folder = Folder(session.folder / "output" / session.path.stem.rstrip(". "))
    found = []
    for entry in folder.submissions():
        try:
            found.append((folder.path / entry.name, open_record(folder.path / entry.name).trace))
        except InputError:
            continue
    revision = text_at(session.data, ("project", "revision"))
    return [(path, whole) for path, whole in found if whole["project"].get("revision", "") == revision]


def keep_issued(session: Session, name: str, content: bytes) -> str:
    """Returns its path from the project's folder."""
    name = disk.free_name(session.folder, f"{ISSUED}/{name}", content)
    disk.admit(session.folder / name, session.folder, set())
    disk.create(session.folder / name, content)
    return name


def start_revision(session: Session, revision: str, date: str, description: str) -> None:
    data, old = session.data, text_at(session.data, ("project", "revision"))
    if not revision or revision.casefold() == old.casefold():
        raise Refused("other_revision")
    if not (built := _built(session)):
        raise Refused("build_first")
    mark = file_names([f"rev-{old}"])[f"rev-{old}"] if old else "no-revision"
    kept = [keep_issued(session, f"{path.stem}.{mark}.pdf", path.read_bytes()) for path, _ in built]
    data = _without_settled_names(data, built[0][1])
    for key, text in {"revision": revision, "date": date, "supersedes": kept[0]}.items():
        data = put(data, ("project", key), text or None)
    if description:
        listed = list_at(data, ("project", "revisions"))
        data = put(data, ("project", "revisions"), [*listed, {"revision": revision, "description": description}])
    session.change(replace(session.draft, data=data))
    session.save()


def _without_settled_names(data: Data, issued: trace.Trace) -> Data:
    """A support that was issued under its present name needs no earlier one."""
    ids = {support["id"] for support in issued["supports"]}
    for part in parts(data):
        if at(data, (*part, "was")) and text_at(data, (*part, "id")) in ids:
            data = put(data, (*part, "was"), None)
    return data
