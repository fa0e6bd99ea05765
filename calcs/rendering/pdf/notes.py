"""Notes as files: PDF/A-3b with the calculation attached, or HTML. And the overview that is joined with them."""

from collections.abc import Callable
from typing import Any, NamedTuple

from calcs.core import trace
from calcs.memory import heavy
from calcs.rendering.note.overview import overview_html, parts_of
from calcs.rendering.pdf import attachments
from calcs.rendering.pdf.press import printer
from calcs.rendering.templating import note_html
from calcs.wording.voice import Voice

# In CSS pixels: the margin that may stand above the first heading of a page.
_HEADING_ROOM = 20


class Rendered(NamedTuple):
    data: bytes
    # Those before its annex, and the one on which that starts unless it has the page to itself.
    pages: int = 0
    warnings: tuple[str, ...] = ()
    # The pages, from 0, on which its parts start.
    parts: tuple[int, ...] = ()


class Joined(NamedTuple):
    """A finished note."""

    pages: int
    read: Callable[[], bytes]


def _top_of_text(page: Any) -> float:
    """WeasyPrint has no public way to ask. If a later one does not tell, at worst a submission gains an empty page."""
    try:
        return float(page._page_box.content_box_y())
    except AttributeError:
        return 0


def pages_before_annex(document: Any) -> int:
    for number, page in enumerate(document.pages):
        if tops := [page.anchors[name][1] for name in ("own-basis", "annex") if name in page.anchors]:
            return number + bool(min(tops) > _top_of_text(page) + _HEADING_ROOM)
    return len(document.pages)


def archived(
    document: Any, whole: trace.Trace, voice: Voice, pagination: attachments.Pagination | None = None
) -> bytes:
    """A laid-out document as PDF/A-3b, with its trace and its resolved input."""

    def finish(pdf: Any) -> None:
        attachments.attach(pdf, attachments.resolved_input(whole, voice), attachments.printed(voice, pagination))

    return attachments.with_trace(printer(voice.theme).write(document, finish, pdf_variant="pdf/a-3b"), whole)


@heavy
def note_pdf(one: trace.Trace, voice: Voice, logo: str = "") -> Rendered:
    press = printer(voice.theme)
    document = press.lay_out(note_html(one, voice, logo))
    return Rendered(archived(document, one, voice), pages_before_annex(document), tuple(press.warnings()))


@heavy
def overview_pdf(whole: trace.Trace, voice: Voice, logo: str) -> Rendered:
    """All that needs no page number of a note, and so is laid out beside them. The last of `parts` counts the annex."""
    press = printer(voice.theme)
    document = press.lay_out(overview_html(whole, voice, logo))
    starts = [next((n for n, page in enumerate(document.pages) if part in page.anchors), 0) for part in parts_of(whole)]
    before = pages_before_annex(document)
    return Rendered(press.write(document), before, tuple(press.warnings()), (*starts, len(document.pages) - before))


def note_page(one: trace.Trace, voice: Voice, logo: str = "") -> Rendered:
    return Rendered(note_html(one, voice, logo).encode())
