"""What a PDF carries so that it can be verified: its trace, its resolved input, and how it was printed."""

import io
import json
import re
import zlib
from typing import Any, Literal, NotRequired

import pydyf
from typing_extensions import TypedDict

from calcs.core import trace
from calcs.errors import OutputError
from calcs.rendering.pdf.pango import engine
from calcs.wording.voice import Voice

TRACE, INPUT = "trace.json", "input.yaml"
MEDIA_TYPES = {TRACE: "application/json", INPUT: "application/yaml"}
# The entry of the PDF's catalog that says how the pages were printed.
PRINTED_KEY = "BearingCalcs"

_DESCRIPTIONS = {INPUT: "The resolved input: a project file that gives this calculation", TRACE: "Every step and check"}


class Pagination(TypedDict):
    """A submission's pages: how many each piece has, and where each part of the overview starts in it."""

    front: int
    overview: int
    parts: list[int]
    notes: list[int]
    annex: NotRequired[int]


class Printed(TypedDict):
    language: str
    display_units: Literal["si", "technical", "us"]
    layout: str
    detail: NotRequired[str]
    paper: NotRequired[str]
    # The libraries that set the type.
    engine: NotRequired[str]
    verdicts: dict[trace.Verdict, str]
    # None in a note.
    pagination: Pagination | None


def resolved_input(whole: trace.Trace, voice: Voice) -> bytes:
    """A project file. It is written as JSON, which every YAML reader takes."""
    project = {
        "format": 1,
        "decimal_mark": "point",
        "languages": [voice.language],
        "display_units": voice.units,
        "paper": voice.paper,
        **trace.as_project(whole, [support["input"] for support in whole["supports"]]),
    }
    return json.dumps(project, ensure_ascii=False, indent=1).encode() + b"\n"


def printed(voice: Voice, pagination: Pagination | None) -> str:
    """Kept apart from the trace, which is the same in every language."""
    how = {"language": voice.language, "display_units": voice.units, "layout": voice.theme.digest, "engine": engine()}
    return json.dumps(
        how | {"detail": voice.detail, "paper": voice.paper, "verdicts": voice.verdicts, "pagination": pagination}
    )


def _embedded_file(data: bytes, media_type: str) -> bytes:
    packed = zlib.compress(data)
    head = f"/Type /EmbeddedFile/Subtype /{media_type.replace('/', '#2F')}/Params <</Size {len(data)}>>"
    return b"<<%s/Filter /FlateDecode/Length %d>>\nstream\n%s\nendstream" % (head.encode(), len(packed), packed)


class _Written(pydyf.Object):  # type: ignore[misc]
    def __init__(self, data: bytes) -> None:
        super().__init__()
        self._data = data

    @property
    def data(self) -> bytes:
        return self._data


def attach(pdf: Any, source: bytes, how_printed: str) -> None:
    """Attaches the input to a PDF that pydyf is about to write, and leaves an empty trace last, for `with_trace`."""
    pdf.catalog[PRINTED_KEY] = pydyf.String(how_printed)
    names, files = pydyf.Array(), pydyf.Array()
    for name, relationship, data in ((INPUT, "/Source", source), (TRACE, "/Data", b"")):
        specification = pydyf.Dictionary({"Type": "/Filespec", "AFRelationship": relationship})
        pdf.add_object(specification)
        pdf.add_object(stream := _Written(_embedded_file(data, MEDIA_TYPES[name])))
        specification["F"] = specification["UF"] = pydyf.String(name)
        specification["Desc"] = pydyf.String(_DESCRIPTIONS[name])
        specification["EF"] = pydyf.Dictionary({"F": stream.reference, "UF": stream.reference})
        names.extend([pydyf.String(name), specification.reference])
        files.append(specification.reference)
    pdf.catalog.setdefault("Names", pydyf.Dictionary())["EmbeddedFiles"] = pydyf.Dictionary({"Names": names})
    pdf.catalog["AF"] = files


def _spliced(pdf: bytes, data: bytes) -> bytes:
    """Raises ValueError or IndexError unless the trace is the last object but one."""
    before_offset, _, offset = pdf.rpartition(b"startxref\n")
    table_at = int(offset.split()[0])
    table, _, trailer = before_offset[table_at:].partition(b"trailer")
    *lines, trace_entry, last_entry = table.splitlines(keepends=True)
    trace_at, last_at = int(trace_entry[:10]), int(last_entry[:10])
    number, subtype = len(lines) - 2, MEDIA_TYPES[TRACE].replace("/", "#2F").encode()
    if not (
        table.startswith(b"xref\n0 %d\n" % (number + 2))
        and pdf.startswith(b"%d 0 obj\n<</Type /EmbeddedFile/Subtype /%s/" % (number, subtype), trace_at)
        and pdf.endswith(b"endstream\nendobj\n", trace_at, last_at)
        and re.findall(rb"(?m)^([0-9]+) 0 obj$", pdf[last_at:table_at]) == [b"%d" % (number + 1)]
    ):
        raise ValueError
    stream = _embedded_file(data, MEDIA_TYPES[TRACE])
    head = pdf[:trace_at] + b"%d 0 obj\n%s\nendobj\n" % (number, stream)
    body = head + pdf[last_at:table_at]
    table = b"".join([*lines, trace_entry, b"%010d" % len(head), last_entry[10:]])
    return b"%s%strailer%sstartxref\n%d\n%%%%EOF\n" % (body, table, trailer, len(body))


def _rewritten(pdf: bytes, data: bytes) -> bytes:
    import pypdf  # slow to import, and seldom needed here

    try:
        writer = pypdf.PdfWriter(clone_from=io.BytesIO(pdf), keep_initial_header=True)
        catalog: Any = writer.root_object
        stream = catalog["/AF"][-1].get_object()["/EF"]["/F"]
        stream.set_data(data)
        stream["/Params"][pypdf.generic.NameObject("/Size")] = pypdf.generic.NumberObject(len(data))
        writer.write(buffer := io.BytesIO())
    except (pypdf.errors.PyPdfError, KeyError):
        raise OutputError(
            "the PDF is not laid out as expected, so its trace was not attached; reinstall the program"
        ) from None
    return buffer.getvalue()


def with_trace(pdf: bytes, whole: trace.Trace) -> bytes:
    """Replaces the trace in a PDF from `attach`.

    That keeps a note current with no layout when only the line numbers of its inputs changed.
    """
    data = trace.dumps(whole).encode()
    try:
        return _spliced(pdf, data)
    except (ValueError, IndexError):  # another version of WeasyPrint or pydyf may order the file in another way
        return _rewritten(pdf, data)
