"""Holds a PDF's pages against the trace that it carries."""

import re
from collections.abc import Iterator
from functools import cached_property, partial

from calcs.core import trace
from calcs.project.problems import shorten
from calcs.render.attachments import Printed
from calcs.render.catalogue import catalogue, language_tag, languages
from calcs.render.overview import front_html, overview_html
from calcs.render.pages import note_html
from calcs.render.theme import Theme
from calcs.render.voice import Voice
from calcs.review.documents import Document, Pdf, damaged, reading_pdf
from calcs.review.other_layout import OtherLayout
from calcs.review.own_layout import exact_differences
from calcs.review.pagetext import page_text
from calcs.review.pieces import OVERVIEW, Page, Piece, users_text

MAX_PAGES = 50_000
# Such text, and the digits in it, are painted in another order than they are written.
_RIGHT_TO_LEFT = re.compile("[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]")
_FINGERPRINT = re.compile(r"\b[0-9A-F]{4}-[0-9A-F]{4}-[0-9A-F]{4}\b")


def _guess_printed(pdf: Pdf) -> Printed:
    """For a file that another program saved without our record: take what the attached input says."""
    source = pdf.input if isinstance(pdf.input, dict) else {}
    tags = source.get("languages")
    language = language_tag(str(tags[0])) if isinstance(tags, list) and tags else "en"
    return {
        "language": language,
        "display_units": "technical" if source.get("display_units") == "technical" else "si",
        "layout": "",
        "verdicts": Voice(Theme.load(), language).verdicts,
        "pagination": None,
    }


class PageCheck:
    def __init__(self, document: Document, pdf: Pdf) -> None:
        self.document, self.pdf = document, pdf
        with reading_pdf(document.path):
            self.printed = pdf.printed or _guess_printed(pdf)
            self.voice = Voice(Theme.load(), language_tag(self.printed["language"]), self.printed["display_units"])
            self.count = len(pdf.reader.pages)
        self.words = self.printed["verdicts"]
        # With no record of its layout, a file is held to this program's own.
        ours = self.printed["layout"] in (self.voice.theme.digest, "")
        self.exact = ours and not _RIGHT_TO_LEFT.search(users_text(document.trace, document.trace["supports"]))
        failures = {catalogue(tag)["verdicts.fail"] for tag in languages()}
        if len({word.strip() for word in self.words.values()} - {""}) < 3 or self.words["pass"] in failures:
            raise damaged(document.path, "the PDF's record of its verdict words is damaged")
        if self.count > MAX_PAGES:
            raise damaged(document.path, f"the PDF has more than the limit of {MAX_PAGES:,} pages")

    @cached_property
    def comments(self) -> list[tuple[int, str]]:
        """Each annotation that someone added, by page, with its text if that shows on the page."""
        with reading_pdf(self.document.path):
            return [
                (number, str(annotation.get("/Contents", "")) if annotation.get("/Subtype") == "/FreeText" else "")
                for number, page in enumerate(self.pdf.reader.pages, 1)
                for annotation in (entry.get_object() for entry in page.annotations or ())
                if annotation.get("/Subtype") != "/Link"
            ]

    def _pages(self, first: int, count: int) -> list[Page]:
        joined = self.printed["pagination"] is not None
        with reading_pdf(self.document.path):
            return [
                Page(
                    n + 1,
                    page_text(self.pdf.reader.pages[n], joined and not n),
                    f"{n + 1}/{self.count}" if joined and n else "",
                )
                for n in range(first, first + count)
            ]

    def _pieces(self, counts: list[int]) -> Iterator[Piece]:
        whole, voice, pagination = self.document.trace, self.voice, self.printed["pagination"]
        at = 0
        if pagination:
            fingerprint = trace.project_fingerprint(whole)
            front, overview = pagination["front"], pagination["overview"]
            yield Piece(
                "the cover and contents",
                self._pages(0, front),
                fingerprint,
                partial(front_html, whole, voice, "", pagination),
            )
            yield Piece(OVERVIEW, self._pages(front, overview), fingerprint, partial(overview_html, whole, voice, ""))
            at = front + overview
        for support, count in zip(whole["supports"], counts, strict=True):
            html = partial(note_html, trace.alone(whole, support), voice)
            yield Piece(f"the note of {support['id']}", self._pages(at, count), support["fingerprint"], html, support)
            at += count

    def differences(self) -> Iterator[str]:
        whole, pagination = self.document.trace, self.printed["pagination"]
        counts = pagination["notes"] if pagination else [self.count]
        pieces = [pagination["front"], pagination["overview"], *counts] if pagination else counts
        if len(counts) != len(whole["supports"]) or sum(pieces) != self.count or min(pieces) < 1:
            yield f"the PDF's {self.count} pages are not those of the {len(whole['supports'])} support(s) in its trace"
            return
        other_layout = OtherLayout(whole, self.voice, self.words)
        for piece in self._pieces(counts):
            for page in piece.pages:
                if (found := _FINGERPRINT.findall(page.text)) and piece.fingerprint not in found:
                    yield f"page {page.number} has the fingerprint {found[-1]}, but its trace has {piece.fingerprint}"
            yield from exact_differences(piece) if self.exact else other_layout.differences(piece)
        for number, comment in self.comments:
            if any(word in comment for word in self.words.values()):
                yield f'page {number}: an annotation over the page says "{shorten(comment)}"'
