"""The project's file as it was last read, the files that it may name, and how they are written."""

import hashlib
import os
import shutil
import stat
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from calcs.delivery.folder import replace_file, write_through
from calcs.delivery.names import is_device_name
from calcs.digests import sha256_of
from calcs.errors import InputError, OutputError
from calcs.project.reader import numeric_parts
from calcs.text.files import Files, decode, encoding_of
from calcs.text.nodes import DecimalMark, Entries, Source, clean, to_data
from calcs.text.numbers import marks_seen
from calcs.text.problems import Problems
from calcs.text.yamlfile import read_yaml
from calcs.workbench.data import Data, at, list_at, mapping_at, text_at, texts_in
from calcs.workbench.words import Conflict, Forbidden, Refused


@dataclass(frozen=True)
class Saved:
    raw: bytes = b""
    text: str = ""
    encoding: str = "utf-8"
    root: Entries | None = None
    data: Data = field(default_factory=dict)
    # What is wrong with its text, which only an editor can mend; and what is doubtful in it.
    errors: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()

    @cached_property
    def marks(self) -> set[DecimalMark]:
        """The decimal marks that its numbers show."""
        return marks_seen(Source("", "", numeric=numeric_parts(self.root))) if self.root else set()

    def encoded(self, text: str) -> bytes:
        if "\r\n" in self.raw.decode(self.encoding, "ignore"):
            text = text.replace("\n", "\r\n")
        try:
            return text.encode(self.encoding)
        except UnicodeEncodeError:
            return text.encode()


def read_saved(path: Path) -> Saved:
    source, problems = Source(clean(path.name), clean(path.name)), Problems()
    try:
        raw = Files().read(path)
        text = decode(raw, source, problems)
        root = read_yaml(text, source, problems)
        top = problems.mapping(root, "")
        problems.raise_if_any()
    except InputError as error:
        return Saved(errors=tuple(error.problems))
    except OSError as error:
        return Saved(errors=(f"{source.shown}:1: cannot be read: {error}",))
    encoding = "cp1252" if source.guessed_encoding else encoding_of(raw)
    return Saved(raw, text, encoding, top, to_data(top), warnings=problems.warnings())


def named_files(data: Data, folder: Path) -> set[Path]:
    names = [text_at(data, ("project", "logo")), text_at(data, ("project", "supersedes")), text_at(data, ("supports",))]
    names += [name for _, name in texts_in(at(data, ("supports", "file")))]
    for part in (data, at(data, ("defaults",)), *mapping_at(data, ("types",)).values(), *list_at(data, ("supports",))):
        if isinstance(part, dict) and "criteria" in part:
            names += [name for name in list_at(part, ("criteria",)) if isinstance(name, str)]
    return {(folder / name.replace("\\", "/")).absolute() for name in names if name}


def admit(path: Path, folder: Path, named: set[Path]) -> None:
    """What the page names may lie only in the project's folder, unless the project on disk names it too."""
    if path.absolute() not in named and not path.resolve().is_relative_to(folder.resolve()):
        raise Forbidden("outside", name=path.name)


class OwnFiles(Files):
    def __init__(self, folder: Path, named: set[Path], uploads: Mapping[str, bytes]) -> None:
        super().__init__()
        self._folder, self._named = folder, named
        self._uploads = {folder / name: content for name, content in uploads.items()}

    def watch(self, path: Path) -> bool:
        admit(path, self._folder, self._named)
        return super().watch(path)

    def read(self, path: Path) -> bytes:
        if path in self._uploads:
            return self._uploads[path]
        admit(path, self._folder, self._named)
        return super().read(path)


def plain_name(name: str, suffixes: tuple[str, ...] = ("",)) -> str:
    if name != clean(name) or name.startswith(".") or any(sign in name for sign in '/\\:*?"<>|\n\t') or len(name) > 150:
        raise Forbidden("plain_name")
    if not name or name.endswith(".") or is_device_name(name):
        raise Refused("reserved_name", name=name)
    if not name.lower().endswith(suffixes):
        raise Refused("suffix", name=name, suffixes=", ".join(suffixes))
    return name


def free_name(folder: Path, name: str, content: bytes | None = None) -> str:
    """This name, or else the next that no file with another content has."""
    digest = None if content is None else hashlib.sha256(content).hexdigest()
    wanted, number = Path(name), 1
    while (folder / name).exists() and (digest is None or sha256_of(folder / name) != digest):
        number += 1
        name = wanted.with_name(f"{wanted.stem}-{number}{wanted.suffix}").as_posix()
    return name


def create(path: Path, data: bytes) -> None:
    """Never over another file."""
    if sha256_of(path) == hashlib.sha256(data).hexdigest():
        return
    try:
        path.parent.mkdir(exist_ok=True)
        with path.open("xb") as stream:
            write_through(stream, data)
    except FileExistsError:
        raise Refused("exists", name=path.name) from None
    except OSError:
        raise Refused("not_written", name=path.name) from None


def refuse_read_only(path: Path) -> None:
    """A rename would replace it all the same."""
    if not (path.stat().st_mode & stat.S_IWUSR and os.access(path, os.W_OK)):
        raise Refused("read_only_file", name=path.name)


def overwrite(path: Path, data: bytes, saved: Saved) -> None:
    def last_look(draft: Path) -> None:
        shutil.copymode(path, draft)
        if sha256_of(path) != hashlib.sha256(saved.raw).hexdigest():
            raise Conflict("changed_on_disk")

    try:
        replace_file(path.resolve(), data, last_look)
    except OutputError:
        raise Refused("not_written", name=path.name) from None
