"""The submission document. Only its front matter is laid out; the notes' finished pages are copied in."""

import io
import math
from collections.abc import Sequence
from typing import Any

from pypdf import PdfReader, PdfWriter
from pypdf.generic import ArrayObject, NameObject, StreamObject

from calcs.core import trace
from calcs.memory import heavy
from calcs.rendering.fonts import metrics
from calcs.rendering.note.overview import Overview, front_html
from calcs.rendering.pdf.attachments import Pagination
from calcs.rendering.pdf.notes import Joined, Rendered, archived
from calcs.rendering.pdf.press import STANDS_ALONE, printer
from calcs.wording.voice import Voice

# Only a first guess at the length of the contents, which their own page numbers depend on.
_ENTRIES_PER_PAGE, _ENTRIES_ON_THE_COVER = 43, 14
_PAGE_LINK = "page:"
_MM = 72 / 25.4
_TEXT_EDGE = 194


def _front(whole: trace.Trace, voice: Voice, logo: str, pagination: Pagination) -> bytes:
    while True:
        document = printer(voice.theme).lay_out(front_html(whole, voice, logo, pagination))
        if len(document.pages) == pagination["front"]:
            return archived(document, whole, voice, pagination)
        pagination["front"] = len(document.pages)


def _without_what_stands_alone(page: Any) -> Any:
    """A note's annex and its sheet numbers have no place in a submission, which has its own."""
    contents, forms = page["/Contents"], page["/Resources"]["/XObject"]
    data = contents.get_data()
    for name in STANDS_ALONE.findall(data):
        forms.pop(NameObject(name.decode()), None)
    contents.set_data(STANDS_ALONE.sub(b"", data))
    return page


def _append(writer: PdfWriter, data: bytes, number: int, wanted: slice) -> None:
    reader = PdfReader(io.BytesIO(data))
    pages: list[Any] = [writer.add_page(page) for page in list(map(_without_what_stands_alone, reader.pages))[wanted]]
    # pypdf knows a reader by its address, which the next one may be given.
    writer.reset_translation(reader)
    # Each document has its own subset of a font, and subsets of one name confuse some viewers and printers.
    tag = "".join(chr(ord("A") + number // 26**place % 26) for place in range(4))
    for font in (entry.get_object() for entry in pages[0]["/Resources"]["/Font"].values()):
        if "/DescendantFonts" in font:
            inner = font["/DescendantFonts"][0].get_object()
            name = NameObject(f"/{tag}{font['/BaseFont'][5:]}")
            font[NameObject("/BaseFont")] = inner[NameObject("/BaseFont")] = name
            inner["/FontDescriptor"][NameObject("/FontName")] = name


def _number_pages(writer: PdfWriter, voice: Voice) -> None:
    """In the free corner."""
    press = printer(voice.theme)
    digits = press.lay_out(f"<p style=\"font: 8pt '{metrics.FAMILY}' !important\">0123456789 /</p>")
    available: Any = PdfReader(io.BytesIO(press.write(digits))).pages[0]["/Resources"]
    font = next(iter(available["/Font"].values())).clone(writer)
    pages: list[Any] = list(writer.pages)
    for number, page in enumerate(pages[1:], 2):
        text = f"{number} / {len(pages)}"
        x = _TEXT_EDGE * _MM - 8 * metrics.width(text)
        glyphs = "".join(f"{metrics.characters()[character][1]:04x}" for character in text)
        stamp = StreamObject()
        stamp.set_data(f"q BT /PageNumber 8 Tf {x:.2f} {9.6 * _MM:.2f} Td <{glyphs}> Tj ET Q\n".encode())
        page["/Resources"]["/Font"][NameObject("/PageNumber")] = font
        page[NameObject("/Contents")] = ArrayObject([writer._add_object(stamp), page.raw_get("/Contents")])


def _inside(inner: Any, outer: Any) -> bool:
    return bool(min(outer[1::2]) < sum(inner[1::2]) / 2 < max(outer[1::2]))


def _link_contents(writer: PdfWriter, front_pages: int) -> None:
    pages: list[Any] = list(writer.pages)
    for page in (page for page in pages[:front_pages] if "/Annots" in page):
        links: list[Any] = []
        for entry in page["/Annots"]:
            link = entry.get_object()
            address = str(link.get("/A", {}).get("/URI", ""))
            if address.startswith(_PAGE_LINK):
                del link["/A"]
                target = pages[int(address.removeprefix(_PAGE_LINK)) - 1]
                link[NameObject("/Dest")] = ArrayObject([target.indirect_reference, NameObject("/Fit")])
            # WeasyPrint repeats a link for each box inside it.
            if not links or not _inside(link["/Rect"], links[-1].get_object()["/Rect"]):
                links.append(entry)
        page[NameObject("/Annots")] = ArrayObject(links)


@heavy
def submission_pdf(
    whole: trace.Trace, voice: Voice, logo: str, overview: Rendered, notes: Sequence[Joined]
) -> Rendered:
    entries = len(notes) + len(overview.parts) + 1
    pagination: Pagination = {
        "front": 1 if entries <= _ENTRIES_ON_THE_COVER else 1 + math.ceil((entries + 2) / _ENTRIES_PER_PAGE),
        "overview": overview.pages,
        "parts": list(overview.parts[:-1]),
        "notes": [note.pages for note in notes],
        "annex": overview.parts[-1],
    }
    writer = PdfWriter(clone_from=io.BytesIO(_front(whole, voice, logo, pagination)), keep_initial_header=True)
    _append(writer, overview.data, 0, slice(overview.pages))
    for number, note in enumerate(notes, 1):
        _append(writer, note.read(), number, slice(note.pages))
    if pagination["annex"]:
        _append(writer, overview.data, len(notes) + 1, slice(overview.pages, None))
    _number_pages(writer, voice)
    _link_contents(writer, pagination["front"])
    part = None
    for entry in Overview(whole, voice).contents(pagination):
        failed = f" — {entry.verdict}" if entry.kind not in ("major", "pass") else ""
        item = writer.add_outline_item(
            title=entry.title + failed, page_number=entry.page - 1, parent=None if entry.kind == "major" else part
        )
        part = item if entry.kind == "major" else part
    writer.write(buffer := io.BytesIO())
    warnings = (*overview.warnings, *printer(voice.theme).warnings())
    return Rendered(buffer.getvalue(), len(writer.pages), tuple(dict.fromkeys(warnings)))
