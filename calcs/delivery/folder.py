"""A project's output folder, and the record of what we wrote in it.

The record is a journal: a line goes in before its file is put in place, so after a kill the next run
knows what is done and what is ours. A file counts as ours only while it has the bytes that we wrote.
"""

import contextlib
import errno
import hashlib
import json
import os
import re
from collections.abc import Callable
from pathlib import Path
from typing import Any, BinaryIO, NamedTuple

from calcs.core.said import said
from calcs.digests import sha256_of
from calcs.errors import OutputError

JOURNAL = ".calcs-build.jsonl"
KEPT = "kept"
_DRAFT = re.compile(r"\.calcs-[0-9]+\.part")
_SEPARATORS = r"/\\:" if os.name == "nt" else "/"
_OUR_NAMES = re.compile(rf"(notes/)?[^{_SEPARATORS}]+\.(pdf|html|xlsx|json)")


class Entry(NamedTuple):
    name: str
    # A digest of everything that its pages depend on. It is stale once the project no longer has that.
    shows: str
    # The same for the trace in it, which also holds the line of each input.
    attached: str
    sha256: str = ""
    pages: int = 0
    warnings: tuple[str, ...] = ()

    def is_for(self, wanted: "Entry") -> bool:
        return self.shows == wanted.shows and self.attached == wanted.attached


def cannot(action: str, path: Path, error: OSError) -> OutputError:
    cure = said("close_the_file", "close any program that has it open and check the folder's permissions")
    if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
        cure = said("free_space", "free some disk space")
    elif isinstance(error, IsADirectoryError | NotADirectoryError | FileExistsError):
        cure = said("clear_the_way", "move away the file or folder that is in the way")
    text = said(
        "cannot_write",
        "{path}: cannot be {action} ({cause}); {cure}, then run again",
        path=str(path),
        file=path.name,
        action=action,
        cause=str(error.strerror or error),
        cure=cure,
    )
    return OutputError(text)


def _draft_in(folder: Path) -> Path:
    return folder / f".calcs-{os.getpid()}.part"


def write_through(stream: BinaryIO, data: bytes) -> None:
    """To the disk itself. Otherwise a power cut after the rename may leave an empty file in place of the old one."""
    stream.write(data)
    stream.flush()
    os.fsync(stream.fileno())


def replace_file(path: Path, data: bytes, before_placing: Callable[[Path], None] = lambda draft: None) -> None:
    draft = _draft_in(path.parent)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with draft.open("wb") as stream:
            write_through(stream, data)
        before_placing(draft)
        draft.replace(path)
    except OSError as error:
        raise cannot("written", path, error) from None
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()


def read_as_written(folder: Path, entry: Entry) -> bytes:
    try:
        data = (folder / entry.name).read_bytes()
    except OSError as error:
        raise cannot("read", folder / entry.name, error) from None
    if hashlib.sha256(data).hexdigest() != entry.sha256:
        raise OutputError(f"{folder / entry.name} was changed during the build; run again")
    return data


def probe(folder: Path) -> None:
    """Raises OutputError now, rather than after everything was rendered, if nothing can be written there."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        _draft_in(folder).touch()
        _draft_in(folder).unlink()
    except OSError as error:
        raise cannot("written", folder, error) from None


class Folder:
    def __init__(self, path: Path) -> None:
        self.path = path
        # The input that the folder belongs to, and what its last complete run read and found.
        self.owner = ""
        self.last_run: dict[str, Any] | None = None
        self._known: dict[str, list[Entry]] = {}
        self._intact: dict[str, Entry | None] = {}
        self._journalled = False
        with contextlib.suppress(OSError):
            for line in (path / JOURNAL).read_bytes().splitlines():
                with contextlib.suppress(ValueError, TypeError, KeyError):  # a line cut short by a kill
                    self._replay(json.loads(line))

    def _replay(self, record: Any) -> None:
        if isinstance(record, dict):
            self.owner, self.last_run = str(record["owner"]), record["run"]
        elif _OUR_NAMES.fullmatch((entry := Entry(*record)).name):
            self._known.setdefault(entry.name, []).append(entry._replace(warnings=tuple(entry.warnings)))

    def intact(self, name: str) -> Entry | None:
        """The record of a file that is still as we wrote it."""
        if name not in self._intact:
            found = sha256_of(self.path / name) if name in self._known else None
            self._intact[name] = next((e for e in reversed(self._known.get(name, [])) if e.sha256 == found), None)
        return self._intact[name]

    def submissions(self) -> list[Entry]:
        names = [name for name in self._known if "/" not in name and name.endswith(".pdf")]
        return list(filter(None, map(self.intact, names)))

    def all_intact(self) -> bool:
        return all(self.intact(name) for name in self._known)

    def _journal(self, *records: Any) -> None:
        if not self._journalled:
            records = ({"owner": self.owner, "run": None}, *records)
        with (self.path / JOURNAL).open("a", encoding="ascii", newline="\n") as journal:
            journal.write("".join("\n" + json.dumps(record) for record in records))
        self._journalled = True

    def _set_aside(self, name: str, replacement: str) -> Path | None:
        """A file in our place that is not as we wrote it may be a signed note, so it is kept."""
        path = self.path / name
        if self.intact(name) or (found := sha256_of(path)) in (None, replacement):
            return None
        copy = self.path / KEPT / f"{path.name}.{str(found)[:8]}.bak"
        try:
            replace_file(copy, path.read_bytes())
        except OSError as error:
            raise cannot("read", path, error) from None
        return copy

    def write(self, entry: Entry, data: bytes) -> Path | None:
        """Returns where someone else's file of this name went, if there was one."""
        entry = entry._replace(sha256=hashlib.sha256(data).hexdigest())
        copy = self._set_aside(entry.name, entry.sha256)
        self._known.setdefault(entry.name, []).append(entry)
        replace_file(self.path / entry.name, data, lambda draft: self._journal(entry))
        self._intact[entry.name] = entry
        return copy

    def remove_stale(self, wanted: set[str], shown: set[str]) -> tuple[list[Path], list[str], list[str]]:
        """Removes our files that the project no longer asks for, unless they still show it as it is.

        So a run for one language or format keeps the others for as long as they are true.
        Returns what was removed, the warnings and the errors.
        """
        removed, warnings = [], []
        errors: list[str] = []
        for name in [name for name in self._known if name not in wanted]:
            path, entry = self.path / name, self.intact(name)
            if (entry or self._known[name][-1]).shows in shown:
                continue
            try:
                if entry:
                    path.unlink()
                    removed.append(path)
                elif path.exists():
                    warnings.append(f"{path}: warning: out of date, but changed by someone else, so it was not removed")
                del self._known[name]
            except OSError as error:
                errors += cannot("removed, and is out of date", path, error).problems
        for folder in (self.path, self.path / "notes", self.path / KEPT):
            with contextlib.suppress(OSError):
                for draft in [path for path in folder.iterdir() if _DRAFT.fullmatch(path.name)]:
                    draft.unlink()
        return removed, warnings, errors

    def close(self, run: dict[str, Any] | None) -> None:
        """Rewrites the journal with one line for each file. `run` is None after an incomplete run."""
        entries = [
            self.intact(name) or known[-1] for name, known in sorted(self._known.items()) if (self.path / name).exists()
        ]
        records = [{"owner": self.owner, "run": run}, *entries]
        replace_file(self.path / JOURNAL, "\n".join(map(json.dumps, records)).encode())
