"""Last touches to the streams of a PDF that pydyf is about to write."""

import io
import re
import zlib
from typing import Any

import pydyf

from calcs.wording import glyphs

_PRIVATE_CODE = re.compile(rb"(?<=> <)e[0-2][0-9a-f]{2}(?=>)")


def _plain_letter(match: re.Match[bytes]) -> bytes:
    code = int(match[0], 16)
    return b"%04x" % glyphs.PLAIN.get(code, code)


def _undated(data: bytes, started: float) -> bytes:
    """Without libharfbuzz-subset, fontTools cuts the font down, and writes the time of day into it."""
    from fontTools.misc.timeTools import timestampSinceEpoch
    from fontTools.ttLib import TTFont

    font = TTFont(io.BytesIO(data), recalcBBoxes=False, recalcTimestamp=False)
    if "head" not in font or font["head"].modified < timestampSinceEpoch(started):
        return data
    font["head"].modified = font["head"].created
    font.save(buffer := io.BytesIO())
    return buffer.getvalue()


def _pack(stream: Any, started: float) -> None:
    """Compresses a stream once, where pydyf would do it twice: for the file and for the file's identifier."""
    data = pydyf.Stream(stream.stream).data.partition(b"stream\n")[2].removesuffix(b"\nendstream")
    if data.startswith(b"/CIDInit"):
        # A font's ToUnicode table: map the formulas' private code points back to their letters.
        data = _PRIVATE_CODE.sub(_plain_letter, data)
    elif "Length1" in stream.extra:
        data = _undated(data, started)
        stream.extra["Length1"] = len(data)
    elif stream.extra.get("Subtype") == "/OpenType":
        data = _undated(data, started)
    stream.stream, stream.extra["Filter"], stream.compress = [zlib.compress(data)], "/FlateDecode", False


def finish_streams(pdf: Any, started: float) -> None:
    """`started` is the time at which WeasyPrint began to write this PDF."""
    for entry in pdf.objects:
        if isinstance(entry, pydyf.Stream):
            entry.extra.pop("Interpolate", None)  # which PDF/A forbids
            if "Filter" not in entry.extra and entry.extra.get("Type") != "/Metadata":
                _pack(entry, started)
