"""The one place that opens input files, and that turns their bytes into text."""

import codecs
import hashlib
from pathlib import Path

from calcs.core.said import Said, cause_of, said
from calcs.digests import sha256_of
from calcs.errors import InputError
from calcs.text.nodes import Place, Source
from calcs.text.problems import Problems, located

MAX_BYTES = 20_000_000
# The causes of a failed read that another path would not mend.
HAVE_THEIR_CURE = ("lock_file", "kind_not_read", "file_too_large")

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)


def why_not_read(path: Path) -> str | None:
    """For a file that people give by mistake."""
    if path.name.startswith(("~$", ".~lock.")):
        return said(
            "lock_file",
            "it is the lock file that an office program keeps beside an open document; give the document itself",
        )
    kinds = {
        ".xls": "an Excel 97 workbook",
        ".xlsb": "a binary Excel workbook",
        ".fods": "a flat OpenDocument spreadsheet (.fods)",
        ".numbers": "an Apple Numbers document",
        ".pdf": "a PDF",
    }
    kind = kinds.get(path.suffix.lower())
    return kind and said(
        "kind_not_read", "it is {kind}, which we do not read; save the schedule as .xlsx, .ods or .csv", kind=kind
    )


class Files:
    """Reads files and remembers what each held, so that a later build can tell what changed."""

    def __init__(self) -> None:
        self.seen: dict[Path, str | None] = {}

    def watch(self, path: Path) -> bool:
        """For a file that a later layer opens. Returns whether it can be read."""
        self.seen[path] = sha256_of(path) if path.is_file() else None
        return self.seen[path] is not None

    def read(self, path: Path) -> bytes:
        """Raises OSError with a cause that a user can read."""
        self.seen[path] = None
        if cause := why_not_read(path):
            raise OSError(cause)
        try:
            if not path.is_file():
                raise OSError(
                    said("not_a_file", "it is not a file")
                    if path.exists()
                    else said("no_such_file", "there is no such file")
                )
            with path.open("rb") as stream:
                data = stream.read(MAX_BYTES + 1)
        except (OSError, ValueError) as error:
            if isinstance(cause := cause_of(error), Said):
                raise
            raise OSError(said("system_refuses", "{cause}", cause=getattr(error, "strerror", None) or cause)) from None
        if len(data) > MAX_BYTES:
            raise OSError(
                said(
                    "file_too_large",
                    "it is over the limit of {most} MB; split it into smaller files",
                    most=MAX_BYTES // 1000000,
                )
            )
        self.seen[path] = hashlib.sha256(data).hexdigest()
        return data


def encoding_of(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:400]
    if head.count(0) > len(head) // 4:
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    return "utf-8"


def _as_windows_1252(data: bytes) -> str | None:
    """None for a file that is mostly UTF-8: that one is damaged, and would be garbled."""
    as_utf8 = data.decode("utf-8", "replace")
    invalid = as_utf8.count("\ufffd")
    valid = len(as_utf8) - len(as_utf8.encode("ascii", "ignore")) - invalid
    try:
        return data.decode("cp1252") if invalid > valid else None
    except UnicodeDecodeError:
        return None


def decode(data: bytes, source: Source, problems: Problems) -> str:
    encoding = encoding_of(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        text = (_as_windows_1252(data) if encoding == "utf-8" else None) or "\x00"
        source.guessed_encoding = True
        problems.warn(
            Place(source, line),
            "",
            said("not_utf8", "not UTF-8, so read as Windows-1252; check the accents in the note"),
        )
    else:
        line = text.count("\n", 0, max(text.find("\x00"), 0)) + 1
    if "\x00" in text:
        raise InputError(
            located(
                Place(source, line),
                "",
                said("not_text", "not text, or in a mixed or unknown encoding; save it as UTF-8"),
            )
        )
    return text.replace("\r\n", "\n").replace("\r", "\n").lstrip("\ufeff").rstrip("\x1a")
