"""From an input file to its output folder. The slow imports wait until there is something to do."""

import os
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from calcs.core import trace
from calcs.core.said import said
from calcs.delivery.folder import Folder
from calcs.delivery.lock import locked
from calcs.delivery.options import Options, Outcome, Progress
from calcs.delivery.workers import Workers
from calcs.digests import sha256_of
from calcs.errors import InputError, OutputError
from calcs.memory import heavy

if TYPE_CHECKING:
    from calcs.model.project import Project


def _relative(path: Path, start: Path) -> str:
    """So that a job's folder can be moved or copied with its output."""
    try:
        return Path(os.path.relpath(path.resolve(), start.resolve())).as_posix()
    except ValueError:  # on another drive
        return str(path.resolve())


def folder_of(path: Path, options: Options) -> Path:
    if not (name := path.stem.rstrip(". ")):
        raise InputError(
            said("no_output_folder", "{path}:1: this name gives no output folder; rename the file", path=path)
        )
    return options.out / name


def open_folder(path: Path, options: Options) -> Folder:
    folder = Folder(folder_of(path, options))
    owner = (folder.path.resolve() / folder.owner).resolve()
    if folder.owner and owner.is_file() and owner != path.resolve() and not options.force:
        raise InputError(
            said(
                "folder_taken",
                "{path}:1: {folder} holds the output of {owner}; rename one of the two, use another --out, or replace "
                "that output with --force",
                path=path,
                folder=folder.path,
                owner=owner,
            )
        )
    folder.owner = _relative(path, folder.path)
    return folder


def build_project(
    project: "Project",
    whole: trace.Trace,
    options: Options,
    folder: Folder,
    workers: Workers,
    progress: Progress = lambda done, total: None,
    request: str | None = None,
) -> Outcome:
    """With a `request`, a later one that is the same may skip the work."""
    from calcs.delivery.plan import Build

    outcome = Build(project, whole, options, folder).run(workers, progress)
    run: dict[str, Any] = {
        "request": request,
        "read": {_relative(file, project.path.parent): sha256 for file, sha256 in project.files.items()},
        "outcome": {key: getattr(outcome, key) for key in ("passed", "reserved", "verdicts", "warnings")},
        "files": [file.relative_to(folder.path).as_posix() for file in outcome.files],
    }
    try:
        folder.close(None if outcome.errors else run)
    except OutputError as error:
        outcome.errors += error.problems
    return outcome


def _unchanged(path: Path, request: str, folder: Folder, read: set[Path]) -> Outcome | None:
    """The last run's outcome, if every file that it read and wrote is still the same."""
    run = folder.last_run
    try:
        if not run or run["request"] != request:
            return None
        files = {path.parent / name: sha256 for name, sha256 in run["read"].items()}
        if any(sha256_of(file) != sha256 for file, sha256 in files.items()):
            return None
        if not folder.all_intact() or not all(map(folder.intact, run["files"])):
            return None
        read.update(files)
        return Outcome(folder.path, files=[folder.path / name for name in run["files"]], **run["outcome"])
    except (KeyError, TypeError, AttributeError):  # a damaged record
        return None


@heavy
def _load(path: Path, read: set[Path], workers: Workers, options: Options) -> "Project":
    from calcs.delivery.plan import warm_up
    from calcs.engine.loading import load_ungrouped
    from calcs.review.projects import completed
    from calcs.text.files import Files

    files = Files()
    try:
        project = load_ungrouped(path, files)
    finally:
        read.update(files.seen)
    if any(support.reactions for support in project.supports):  # others are calculated in no time
        warm_up(workers, project, options)
    return completed(project)


def report_file(
    path: Path,
    options: Options,
    suggest: bool,
    workers: Workers,
    progress: Progress,
    read: set[Path],
    say: Callable[[str], None],
) -> Outcome:
    """Adds to `read` every file that the project names, even if it turns out to be bad."""
    target = folder_of(path, options)

    def look() -> tuple[Folder, str, Outcome | None]:
        folder = open_folder(path, options)
        request = trace.digest(options.maker, folder.owner, options.languages, options.formats, options.detail, suggest)
        return folder, request, None if options.force else _unchanged(path, request, folder, read)

    if not os.access(target, os.W_OK) and (outcome := look()[2]):
        return outcome
    # Bad input makes no folder.
    project = None if target.is_dir() else _load(path, read, workers, options)
    with locked(target, say):
        folder, request, outcome = look()
        if outcome:
            return outcome
        # What was read before the wait may have been edited since.
        if project is None or any(sha256_of(file) != sha256 for file, sha256 in project.files.items()):
            project = _load(path, read, workers, options)
        from calcs.review.projects import traced

        return build_project(project, traced(project, suggest), options, folder, workers, progress, request)
