"""Holds a PDF's pages against the trace that it carries: as pictures where it can, and otherwise by their results."""

from collections.abc import Iterator

from calcs.core import trace
from calcs.errors import OutputError
from calcs.rendering.fonts import metrics
from calcs.rendering.pdf.attachments import Printed
from calcs.rendering.pdf.pango import engine
from calcs.review.documents import Document, Pdf, damaged, reading_pdf
from calcs.review.pages.overlays import overlays
from calcs.review.pages.pictures import picture_difference
from calcs.review.pages.results import Results, users_text
from calcs.version import VERSION
from calcs.wording.catalogue import catalogue, language_tag, languages
from calcs.wording.theme import Theme
from calcs.wording.voice import Voice

MAX_PAGES = 50_000


def _guess_printed(pdf: Pdf) -> Printed:
    """For a file that another program saved without our record: take what the attached input says."""
    source = pdf.input if isinstance(pdf.input, dict) else {}
    tags, units = source.get("languages"), source.get("display_units")
    language = language_tag(str(tags[0])) if isinstance(tags, list) and tags else "en"
    return {
        "language": language,
        "display_units": units if units in ("technical", "us") else "si",
        "paper": str(source.get("paper", "a4")),
        "layout": "",
        "verdicts": Voice(Theme.load(), language).verdicts,
        "pagination": None,
    }


class PageCheck:
    def __init__(self, document: Document, pdf: Pdf) -> None:
        self.document, self.pdf = document, pdf
        with reading_pdf(document.path):
            self.printed = pdf.printed or _guess_printed(pdf)
            self.voice = Voice(
                Theme.load(),
                language_tag(self.printed["language"]),
                self.printed["display_units"],
                detail=self.printed.get("detail", "brief"),
                paper=self.printed.get("paper", "a4"),
            )
            self.count = len(pdf.reader.pages)
        self.words = self.printed["verdicts"]
        failures = {catalogue(tag)["verdicts.fail"] for tag in languages()}
        if len({word.strip() for word in self.words.values()} - {""}) < 3 or self.words["pass"] in failures:
            raise damaged(document.path, "the PDF's record of its verdict words is damaged")
        if self.count > MAX_PAGES:
            raise damaged(document.path, f"the PDF has more than the limit of {MAX_PAGES:,} pages")
        # Filled in by `differences`: why the pictures were not compared, and what lies over the pages.
        self.narrowed = ""
        self.unseen: list[str] = []

    def _why_no_pictures(self) -> str:
        if self.document.trace["program"]["version"] != VERSION:
            return "another version laid them out"
        if self.printed["layout"] not in (self.voice.theme.digest, ""):
            return "their layout is not this program's own, as with a house style"
        try:
            engine()
        except OutputError:
            return "this machine lacks Pango, which a fresh rendering needs"
        return ""

    def _excuse(self) -> str:
        """Why an honest file might look other than it does when it is rendered here."""
        whole = self.document.trace
        if self.pdf.printed is None:
            return "another program saved the file without our record of its layout"
        if self.printed.get("engine") != engine():
            return "other versions of the libraries set its type"
        if set(users_text(whole, whole["supports"])) - metrics.characters().keys() - set("\n\t"):
            return "it has characters that each machine takes from its own fonts"
        return ""

    def differences(self) -> Iterator[str]:
        whole: trace.Trace = self.document.trace
        with reading_pdf(self.document.path):
            forged, self.unseen = overlays(self.pdf.reader, self.words.values())
            results = Results(whole, self.pdf.reader, self.printed, self.voice)
        yield from forged
        self.narrowed, seen = self._why_no_pictures(), None
        if not self.narrowed:
            with reading_pdf(self.document.path):
                seen = picture_difference(self.pdf.data, whole, self.voice, results.is_submission)
            if seen is None:
                return
            if excuse := self._excuse():
                self.narrowed, seen = f"{seen}, which may be because {excuse}", None
        # Where the results differ too, they say more plainly what was changed.
        with reading_pdf(self.document.path):
            first = next(results.differences(), None)
        yield from filter(None, ["; ".join(filter(None, (seen, first)))])
