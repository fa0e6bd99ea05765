"""Opens a trace, a PDF that carries one, or a project, within limits and with its structure validated."""

import io
import json
import logging
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

from pydantic import TypeAdapter, ValidationError
from pypdf import PdfReader, apply_configuration

from calcs.core import trace
from calcs.core.grammar import FormulaError, names
from calcs.core.said import said
from calcs.core.units import TRACE_UNITS
from calcs.errors import CalcsError, InputError
from calcs.rendering.pdf import attachments
from calcs.review.projects import load_project, traced
from calcs.text.problems import shorten
from calcs.version import NAME, VERSION

MAX_BYTES = 300_000_000
MAX_STEPS = 2000

_TRACE = TypeAdapter(trace.Trace)
_PRINTED = TypeAdapter(attachments.Printed)


class Pdf(NamedTuple):
    data: bytes
    reader: PdfReader
    # None where another program has saved the file without these.
    printed: attachments.Printed | None
    input: Any
    traces: int


class Document(NamedTuple):
    path: Path
    trace: trace.Trace
    pdf: Pdf | None = None


def damaged(path: Path, what: str) -> InputError:
    return InputError(
        said(
            "record_damaged",
            "{path}: {what}; ask for the file as {program} wrote it",
            path=path,
            what=shorten(what, 300),
            program=NAME,
        )
    )


@contextmanager
def reading_pdf(path: Path) -> Iterator[None]:
    """pypdf meets a damaged file with errors of every kind."""
    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    try:
        with apply_configuration(maximum_declared_stream_length=MAX_BYTES, zlib_maximum_output_length=MAX_BYTES):
            yield
    except CalcsError:
        raise
    except Exception as error:
        raise damaged(path, f"the PDF is damaged, encrypted or over a size limit ({type(error).__name__})") from None


def _no_constant(word: str) -> None:
    raise ValueError(f"{word} is not strict JSON")


def _no_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """Readers disagree on which of two equal keys counts, so a file could show each a different verdict."""
    if len(entries := dict(pairs)) < len(pairs):
        raise ValueError("a key is repeated")
    return entries


def _json(data: bytes, path: Path, what: str) -> Any:
    try:
        return json.loads(data, parse_constant=_no_constant, object_pairs_hook=_no_repeats)
    except (ValueError, RecursionError) as error:
        raise damaged(path, f"{what} is not valid JSON ({error})") from None


def _check_case(case: trace.Case) -> None:
    if len(case["steps"]) + len(case["checks"]) > MAX_STEPS:
        raise FormulaError(f"more than the limit of {MAX_STEPS} steps")
    for step in case["steps"]:
        if step["unit"] not in TRACE_UNITS:
            raise FormulaError(f"step {step['id']} has the unknown unit {step['unit']!r}")
        try:
            names(step["formula"] or "0")
        except FormulaError as error:
            raise FormulaError(f"step {step['id']}: {error}") from None


def _parse_trace(data: bytes, path: Path) -> trace.Trace:
    found = _json(data, path, "the trace")
    program = found.get("program") if isinstance(found, dict) else None
    if not isinstance(program, dict) or program.get("name") != NAME:
        raise InputError(
            said(
                "not_a_record",
                "{path}: this is not a trace of {program}; give a trace.json or a PDF that it wrote",
                path=path,
                program=NAME,
            )
        )
    if isinstance(version := found.get("format"), int) and version > trace.FORMAT:
        raise InputError(
            said(
                "newer_format",
                "{path}: trace format {found} is newer than format {known}; upgrade {program} to read it",
                path=path,
                found=version,
                known=trace.FORMAT,
                program=NAME,
            )
        )
    try:
        whole = _TRACE.validate_python(found, strict=True)
    except ValidationError as error:
        first = error.errors()[0]
        raise damaged(path, f"the trace is damaged at {'.'.join(map(str, first['loc']))} ({first['msg']})") from None
    if whole["format"] != trace.FORMAT or (whole["program"]["version"] == VERSION and whole != found):
        raise damaged(path, "the trace has a format or a field that this version never writes")
    if not whole["supports"] or not all(s["cases"] and all(c["steps"] for c in s["cases"]) for s in whole["supports"]):
        raise damaged(path, "the trace holds no calculation")
    for support in whole["supports"]:
        for case in support["cases"]:
            try:
                _check_case(case)
            except FormulaError as error:
                raise damaged(path, f"support {support['id']}, case {case['name']}: {error}") from None
    return whole


def _open_pdf(data: bytes, path: Path) -> Document:
    with reading_pdf(path):
        reader = PdfReader(io.BytesIO(data))
        if reader.is_encrypted and not reader.decrypt(""):
            raise InputError(
                said(
                    "needs_password", "{path}: the PDF needs a password to open; ask for a copy without one", path=path
                )
            )
        attached = reader.attachments
        if attachments.TRACE not in attached:
            raise InputError(
                said(
                    "carries_no_trace",
                    "{path}: this PDF carries no trace: {program} did not write it, or it was printed or merged since",
                    path=path,
                    program=NAME,
                )
            )
        traces = attached[attachments.TRACE]
        source = (
            _json(attached[attachments.INPUT][0], path, "the attached input") if attachments.INPUT in attached else None
        )
        how = reader.root_object.get(f"/{attachments.PRINTED_KEY}")
        printed = _PRINTED.validate_json(str(how.get_object())) if how else None
    return Document(path, _parse_trace(traces[-1], path), Pdf(data, reader, printed, source, len(set(traces))))


def _read(path: Path) -> bytes:
    try:
        if not path.is_file():
            raise InputError(said("no_such_file", "{path}: there is no such file", path=path))
        if path.stat().st_size > MAX_BYTES:
            raise InputError(
                said(
                    "record_too_large",
                    "{path}: over the limit of {most} MB; review the notes one by one",
                    path=path,
                    most=MAX_BYTES // 1000000,
                )
            )
        return path.read_bytes()
    except OSError as error:
        raise InputError(
            said("system_refuses", "{path}: cannot be read: {cause}", path=path, cause=error.strerror)
        ) from None


def open_record(path: Path) -> Document:
    """A PDF or a trace. No other file is opened."""
    data = _read(path)
    if b"%PDF-" in data[:1024] and not data.startswith(b"{"):
        return _open_pdf(data, path)
    if not data.lstrip(b"\xef\xbb\xbf\xff\xfe\x00 \t\r\n").startswith(b"{"):
        raise InputError(
            said(
                "not_a_record",
                "{path}: neither a PDF nor a trace; give a trace.json or a PDF that {program} wrote",
                path=path,
                program=NAME,
            )
        )
    return Document(path, _parse_trace(data, path))


def open_any(path: Path) -> Document:
    """Also a project or a schedule, which is calculated."""
    if path.suffix.lower() in (".pdf", ".json"):
        return open_record(path)
    return Document(path, traced(load_project(path), suggestions=False))
