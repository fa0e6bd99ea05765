"""What a PDF carries so that it can be verified: its trace, its resolved input, and how it was printed."""

import json
import zlib
from typing import Any, Literal

from typing_extensions import TypedDict

from calcs.core import trace
from calcs.render.voice import Voice

TRACE, INPUT = "trace.json", "input.yaml"
MEDIA_TYPES = {TRACE: "application/json", INPUT: "application/yaml"}
# The entry of the PDF's catalog that says how the pages were printed.
PRINTED_KEY = "BearingCalcs"

_DESCRIPTIONS = {INPUT: "The resolved input: a project file that gives this calculation", TRACE: "Every step and check"}


class Printed(TypedDict):
    document: Literal["note", "submission"]
    language: str
    display_units: Literal["si", "technical"]
    layout: str
    verdicts: dict[trace.Verdict, str]


def resolved_input(whole: trace.Trace, voice: Voice) -> bytes:
    """A project file. It is written as JSON, which every YAML reader takes."""
    project = {
        "format": 1,
        "decimal_mark": "point",
        "languages": [voice.language],
        "display_units": voice.units,
        "project": whole["project"],
        "supports": [support["input"] for support in whole["supports"]],
    }
    return json.dumps(project, ensure_ascii=False, indent=1).encode() + b"\n"


def printed(document: str, voice: Voice) -> str:
    """Kept apart from the trace, which is the same in every language."""
    verdicts = {verdict: voice.texts[f"verdicts.{verdict}"] for verdict in ("pass", "fail", "out-of-scope")}
    return json.dumps(
        {"document": document, "language": voice.language, "display_units": voice.units, "layout": voice.theme.digest, "verdicts": verdicts}
    )


def _embedded_file(data: bytes, media_type: str) -> bytes:
    packed = zlib.compress(data)
    head = f"<</Type /EmbeddedFile/Subtype /{media_type.replace('/', '#2F')}/Params <</Size {len(data)}>>/Filter /FlateDecode/Length {len(packed)}>>"
    return head.encode() + b"\nstream\n" + packed + b"\nendstream"


def attach(pdf: Any, source: bytes, how_printed: str) -> None:
    """Attaches the input to a PDF that pydyf is about to write, and leaves its last object for `with_trace`."""
    import pydyf

    class Written(pydyf.Object):  # type: ignore[misc]
        def __init__(self, data: bytes) -> None:
            super().__init__()
            self._data = data

        @property
        def data(self) -> bytes:
            return self._data

    # XMP has the same entries, and pydyf would put this dictionary after the trace.
    pdf.info.clear()
    pdf.catalog[PRINTED_KEY] = pydyf.String(how_printed)
    names, files = pydyf.Array(), pydyf.Array()
    for name, relationship, data in ((INPUT, "/Source", source), (TRACE, "/Data", b"")):
        specification = pydyf.Dictionary({"Type": "/Filespec", "AFRelationship": relationship})
        pdf.add_object(specification)
        pdf.add_object(stream := Written(_embedded_file(data, MEDIA_TYPES[name])))
        specification["F"] = specification["UF"] = pydyf.String(name)
        specification["Desc"] = pydyf.String(_DESCRIPTIONS[name])
        specification["EF"] = pydyf.Dictionary({"F": stream.reference, "UF": stream.reference})
        names.extend([pydyf.String(name), specification.reference])
        files.append(specification.reference)
    pdf.catalog.setdefault("Names", pydyf.Dictionary())["EmbeddedFiles"] = pydyf.Dictionary({"Names": names})
    pdf.catalog["AF"] = files


def with_trace(pdf: bytes, whole: trace.Trace) -> bytes:
    """Puts the trace in the PDF's last object. No other object moves, so no layout is needed.

    That keeps a note current when only the line numbers of its inputs changed.
    """
    before_offset, _, offset = pdf.rpartition(b"startxref\n")
    table = before_offset[int(offset.split()[0]) :]
    entries = table[: table.index(b"trailer")].splitlines()[2:]
    stream = _embedded_file(trace.dumps(whole).encode(), MEDIA_TYPES[TRACE])
    body = pdf[: int(entries[-1].split()[0])] + b"%d 0 obj\n%s\nendobj\n" % (len(entries) - 1, stream)
    return body + table + b"startxref\n%d\n%%%%EOF\n" % len(body)
