"""The project on disk, as it was last read, and the one way to change it."""

import hashlib
import shutil
import threading
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from calcs.core.trace import Trace
from calcs.delivery.folder import cannot, replace_file
from calcs.delivery.watching import Stamps, stamps
from calcs.digests import sha256_of
from calcs.engine.loading import load_nodes, load_ungrouped
from calcs.errors import CalcsError, InputError
from calcs.model.project import Project
from calcs.project.reader import numeric_parts
from calcs.review.projects import completed, traced
from calcs.tables import SUFFIXES
from calcs.text.files import Files, decode, encoding_of
from calcs.text.nodes import DecimalMark, Entries, Place, Source, clean, to_data
from calcs.text.numbers import first_in_doubt, marks_seen
from calcs.text.problems import Problems, quote
from calcs.text.yamlfile import read_yaml
from calcs.workbench.editing import edited


class Conflict(CalcsError):
    """The file is no longer the one that was edited."""


class Forbidden(CalcsError):
    """A file that is not the project's."""


class OwnFiles(Files):
    """What a form names may lie only in the project's folder, unless the project on disk names it too."""

    def __init__(self, session: "Session", uploads: Mapping[Path, bytes] | None = None) -> None:
        super().__init__()
        self._folder, self._named = session.path and session.path.resolve().parent, session.saved.stamps
        self._uploads = uploads or {}

    def _admit(self, path: Path) -> None:
        if path.absolute() not in self._named and not (self._folder and path.resolve().is_relative_to(self._folder)):
            raise Forbidden(
                f"{path.name}: lies outside the project's folder; put it there, or name it in the file itself"
            )

    def watch(self, path: Path) -> bool:
        self._admit(path)
        return super().watch(path)

    def read(self, path: Path) -> bytes:
        if path in self._uploads:
            return self._uploads[path]
        self._admit(path)
        return super().read(path)


@dataclass(frozen=True)
class Saved:
    version: int = 0
    raw: bytes = b""
    text: str = ""
    encoding: str = "utf-8"
    root: Entries = field(default_factory=lambda: Entries({}, {}, Place(Source("project", "project"), 1)))
    data: dict[str, Any] = field(default_factory=dict)
    stamps: Stamps = field(default_factory=dict)
    errors: tuple[str, ...] = ()
    project: Project | None = None
    # While it is being calculated, `whole` is still the one before.
    calculating: bool = False
    whole: Trace | None = None

    @property
    def sha(self) -> str:
        return hashlib.sha256(self.raw).hexdigest()


def stated_mark(data: Mapping[str, Any]) -> DecimalMark | None:
    return mark if (mark := data.get("decimal_mark")) in ("comma", "point") else None


def plain_name(name: str, suffixes: tuple[str, ...]) -> str:
    if name != clean(name) or name.startswith(".") or any(sign in name for sign in '/\\:*?"<>|\n\t') or len(name) > 150:
        raise Forbidden("give a plain file name, with no folder in it")
    if not name.lower().endswith(suffixes):
        raise InputError(f"{name}: end the name in {' or '.join(suffixes)}")
    return name


def create(path: Path, data: bytes) -> None:
    try:
        with path.open("xb") as stream:
            stream.write(data)
    except FileExistsError:
        raise InputError(f"{path.name}: already exists and was left as it is; choose another name") from None
    except OSError as error:
        raise cannot("written", path, error) from None


def _keep_the_reading(before: Source, after: Source) -> None:
    """An edit to the only number that shows the file's decimal mark would turn another's 1250 into 1.25."""
    was, now = ({each.decimal_mark} if each.decimal_mark else marks_seen(each) for each in (before, after))
    if not after.decimal_mark and len(was) == len(now) == 1 and was != now and (text := first_in_doubt(after)):
        raise InputError(
            f"not saved: {quote(text)} would be read a thousand times off; "
            f"keep to the file's decimal {next(iter(was))}, or state decimal_mark in the project's settings"
        )


class Session:
    def __init__(self, path: Path | None, folder: Path) -> None:
        """`folder` is where a calculator saves its new project."""
        self.path, self.folder, self.saved = path, folder, Saved()
        self._lock = threading.RLock()

    @property
    def is_schedule(self) -> bool:
        return self.path is not None and self.path.suffix.lower() in SUFFIXES

    def current(self) -> Saved:
        """Reads the project again if any of its files changed. Its calculation follows in the background."""
        with self._lock:
            if self.path and (not self.saved.stamps or stamps(self.saved.stamps) != self.saved.stamps):
                self.saved = self._read(self.path)
                if self.saved.calculating:
                    threading.Thread(target=self._calculate, args=[self.saved], daemon=True).start()
            return self.saved

    def _read(self, path: Path) -> Saved:
        files, before = Files(), stamps([path, *self.saved.stamps])
        saved = Saved(self.saved.version + 1)
        try:
            if not self.is_schedule:
                source, raw = Source(str(path), clean(path.name)), files.read(path)
                saved = replace(saved, raw=raw, text=decode(raw, source, Problems()))
                saved = replace(saved, encoding="cp1252" if source.guessed_encoding else encoding_of(raw))
                if isinstance(root := read_yaml(saved.text, source, Problems()), Entries):
                    # A support that is read alone must settle 1.232 as the whole file does.
                    source.numeric = numeric_parts(root)
                    marks_seen(source)
                    saved = replace(saved, root=root, data=to_data(root))
                    source.decimal_mark = stated_mark(saved.data)
            saved = replace(saved, project=load_ungrouped(path, files), calculating=True, whole=self.saved.whole)
        except (CalcsError, OSError) as error:
            saved = replace(saved, errors=getattr(error, "problems", (f"{path}: cannot be read: {error}",)))
        # A file saved while it was being read keeps its earlier stamp, and so is read again.
        return replace(
            saved, stamps={file: before.get(file, stamp) for file, stamp in stamps([path, *files.seen]).items()}
        )

    def _calculate(self, saved: Saved) -> None:
        assert saved.project is not None
        try:
            done = replace(saved, whole=traced(completed(saved.project), suggestions=False))
        except Exception as error:
            done = replace(saved, whole=None, errors=getattr(error, "problems", (f"{type(error).__name__}: {error}",)))
        with self._lock:
            if self.saved is saved:
                self.saved = replace(done, calculating=False, version=saved.version + 1)

    def _encoded(self, text: str) -> bytes:
        raw, encoding = self.saved.raw, self.saved.encoding
        text = text.replace("\n", "\r\n") if "\r\n" in raw.decode(encoding, "ignore") else text
        try:
            return text.encode(encoding)
        except UnicodeEncodeError:
            return text.encode()

    def save(
        self, data: dict[str, Any], sha: str, name: str, uploads: Mapping[str, bytes] | None = None, tail: str = ""
    ) -> None:
        """`sha` is that of the file as the page knows it. With no project yet, `name` is that of the new one."""
        with self._lock:
            saved, path = self.current(), self.path or self.folder / plain_name(name, (".yaml", ".yml"))
            if self.is_schedule or (saved.raw and not saved.data):
                raise InputError(f"{path.name}: cannot be edited here; open it in its own program")
            if sha != saved.sha:
                raise Conflict(path.name)
            text = edited(saved.text, data)
            text = f"{text.rstrip()}\n\n{tail}" if tail else text
            source = Source(path.name, path.name)
            beside = {path.parent / file: content for file, content in (uploads or {}).items()}
            try:
                load_nodes(read_yaml(text, source, Problems()), path, OwnFiles(self, beside))
            except InputError as error:
                # A project that has errors may be mended one at a time.
                if uploads or len(error.problems) > len(saved.errors) or saved.project:
                    raise
            _keep_the_reading(saved.root.place.source, source)
            for file, content in beside.items():
                if sha256_of(file) != hashlib.sha256(content).hexdigest():
                    create(file, content)
            if self.path:
                self._replace(path.resolve(), self._encoded(text), sha)
            else:
                create(path, text.encode())
            self.path, self.saved = path, replace(saved, stamps={})

    @staticmethod
    def _replace(path: Path, data: bytes, sha: str) -> None:
        def last_look(draft: Path) -> None:
            shutil.copymode(path, draft)
            if sha256_of(path) != sha:
                raise Conflict(path.name)

        replace_file(path, data, last_look)
