"""Holds a PDF's pages against the trace that it carries: as pictures where it can, and otherwise by their results."""

from collections.abc import Iterator

from calcs.errors import OutputError
from calcs.rendering.fonts import metrics
from calcs.rendering.pdf.attachments import Printed
from calcs.rendering.pdf.pango import engine
from calcs.review.documents import Document, Pdf, damaged, reading_pdf
from calcs.review.pages.overlays import is_signed, overlays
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
        # Filled in by `differences`: why the pictures were not compared, what lies over the pages or before them,
        # and how many pages were bound in front.
        self.narrowed = ""
        self.unseen: list[str] = []
        self.in_front = 0
        self.signed = False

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

    def _front(self) -> str:
        return "page 1" if self.in_front == 1 else f"pages 1 to {self.in_front}"

    def differences(self) -> Iterator[str]:
        whole, reader = self.document.trace, self.pdf.reader
        with reading_pdf(self.document.path):
            results = Results(whole, reader, self.printed, self.voice)
            self.in_front, self.signed = results.in_front, is_signed(reader)
            forged, self.unseen = overlays(reader, self.words.values(), self.in_front)
        yield from forged
        if self.in_front:
            self.unseen.insert(0, f"{self._front()}, bound in front of the submission, as a cover letter is")
        self.narrowed, found = self._why_no_pictures(), []
        if not self.narrowed:
            with reading_pdf(self.document.path):
                seen = picture_difference(self.pdf.data, whole, self.voice, results.is_submission, self.in_front)
            if seen is None:
                return
            if excuse := self._excuse():
                self.narrowed = f"{seen}, which may be because {excuse}"
            else:
                found.append(seen)
        # Where the results differ too, they say more plainly what was changed.
        with reading_pdf(self.document.path):
            if first := next(results.differences(), None):
                found.append(first)
        if found and self.in_front:
            found.append(f"the PDF has more pages than the submission, and {self._front()} counted as bound in front")
        if found:
            yield "; ".join(found)
