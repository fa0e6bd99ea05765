"""Holds a PDF's pages against the trace that it carries.

Pages in this program's own layout are compared with what it would print, sign for sign. For another
layout (a house style, another version) the results, utilisations and verdicts must stand there in order.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

from calcs.core import trace
from calcs.render.attachments import Printed
from calcs.render.catalogue import catalogue, language_tag, languages
from calcs.render.note import Note
from calcs.render.overview import front_html, overview_html
from calcs.render.pages import note_html
from calcs.render.theme import Theme
from calcs.render.voice import Voice
from calcs.review.documents import Document, Pdf, damaged, reading_pdf
from calcs.review.pagetext import Wording, essence, page_text

MAX_PAGES = 50_000
_FINGERPRINT = re.compile(r"\b[0-9A-F]{4}-[0-9A-F]{4}-[0-9A-F]{4}\b")


class Page(NamedTuple):
    number: int
    text: str
    # The running page number of a submission.
    stamp: str


class Piece(NamedTuple):
    """A note, or a part of a submission's front matter."""

    name: str
    pages: Sequence[Page]
    fingerprint: str
    html: Callable[[], str]
    support: trace.Support | None = None


def _around(text: str, count: int) -> str:
    """The words around the place where `count` characters of the essence have passed."""
    words = text.split()
    for index, word in enumerate(words):
        count -= len(essence(word))
        if count < 0:
            return " ".join(words[max(index - 5, 0) : index + 4])
    return " ".join([*words[-5:], "(the end)"])


def _exact_differences(piece: Piece) -> Iterator[str]:
    wording = Wording(piece.html())
    expected, at = essence(wording.body), 0
    for sheet, page in enumerate(piece.pages, 1):
        sheets = f"{sheet}{wording.of}{len(piece.pages)}" if wording.of else ""
        is_cover = piece.support is None and page.number == 1
        margins = essence(("" if is_cover else wording.header + sheets) + wording.footer)
        text, stamp = essence(page.text), essence(page.stamp)
        if not text.startswith(stamp) or not text.endswith(margins):
            yield f"page {page.number}: its title block, its footer or what follows them is not that of {piece.name}"
            return
        text, skipped = text[len(stamp) : len(text) - len(margins)], len(stamp)
        if not expected.startswith(text, at):
            repeated = next((heading for heading in wording.table_headings if text.startswith(heading)), "")
            if not expected.startswith(repeated, at):
                text, skipped = text[len(repeated) :], skipped + len(repeated)
        if not expected.startswith(text, at):
            same = next(n for n, character in enumerate(text) if expected[at + n : at + n + 1] != character)
            found, wanted = _around(page.text, skipped + same), _around(wording.body, at + same)
            yield f'page {page.number} ({piece.name}): the page says "{found}", but the trace gives "{wanted}"'
            return
        at += len(text)
    if at < len(expected):
        yield f'{piece.name}: the pages end before "{_around(wording.body, at)}"'


def _pattern(text: str) -> re.Pattern[str]:
    """The text with any spacing, and not as part of a longer number."""
    signs = r"\s*".join(map(re.escape, "".join(text.split())))
    return re.compile(("(?<![0-9.,])" if text[:1].isdigit() else "") + signs + "(?![.,]?[0-9])" * text[-1:].isdigit())


def _required(support: trace.Support, voice: Voice, words: dict[trace.Verdict, str]) -> Iterator[tuple[str, str]]:
    """What any layout of a note shows, in order: each with its name and its text."""
    yield "the verdict", words[support["verdict"]]
    for working in Note({}, support, voice).workings:
        case, figures = working.case, working.writer.figures
        for step in (step for step in case["steps"] if step["formula"]):
            yield f"step {step['id']} of case {case['name']}", "=" + figures.text(step["id"])
            for check in (check for check in case["checks"] if check["after"] == step["id"]):
                name = f"check {check['id']} of case {case['name']}"
                yield from ((name, figures.text(check[side])) for side in ("demand", "limit"))
                yield name, voice.numbers.utilisation(check["utilisation"])
                yield name, words[check["verdict"]]


def _loose_differences(
    piece: Piece, whole: trace.Trace, voice: Voice, words: dict[trace.Verdict, str]
) -> Iterator[str]:
    text = "\n".join(page.text for page in piece.pages)
    # CUMPLE stands inside NO CUMPLE, so a pass is looked for with the failures masked.
    masked = _pattern(words["fail"]).sub(lambda match: "#" * len(match[0]), text)
    if piece.support:
        required = list(_required(piece.support, voice, words))
    elif piece.name == "the overview":
        required = [
            (f"the summary of support {support['id']}", expected)
            for support in whole["supports"]
            for expected in (voice.numbers.utilisation(support["utilisation"]), words[support["verdict"]])
        ]
    else:
        return
    at = 0
    for name, expected in required:
        if not (match := _pattern(expected).search(masked if expected == words["pass"] else text, at)):
            yield f'{piece.name}, from page {piece.pages[0].number}: "{expected.lstrip("=")}" is not there for {name}'
            return
        at = match.end()
    supports = [piece.support] if piece.support else whole["supports"]
    own_words = str([whole["project"], *(support["input"] for support in supports)])
    # Where each verdict first stands, unless the user's own text has that word.
    first = {
        verdict: match.start()
        for verdict, word in words.items()
        if (match := _pattern(word).search(masked if verdict == "pass" else text))
        and not _pattern(word).search(own_words)
    }
    verdicts = {support["verdict"] for support in supports}
    leading = min(first, key=first.__getitem__, default=None)
    for verdict in first:
        if verdict not in verdicts and (verdicts == {"pass"} or (piece.support and verdict == leading)):
            yield f'{piece.name}: the pages say "{words[verdict]}", but the trace has no such verdict'


def _guess_printed(pdf: Pdf) -> Printed:
    """For a file that another program saved without our record: take what the attached input says."""
    source = pdf.input if isinstance(pdf.input, dict) else {}
    tags = source.get("languages")
    language = language_tag(str(tags[0])) if isinstance(tags, list) and tags else "en"
    texts = catalogue(language)
    return {
        "language": language,
        "display_units": "technical" if source.get("display_units") == "technical" else "si",
        "layout": "",
        "verdicts": {
            "pass": texts["verdicts.pass"],
            "fail": texts["verdicts.fail"],
            "out-of-scope": texts["verdicts.out-of-scope"],
        },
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
        self.exact = self.printed["layout"] in (self.voice.theme.digest, "")
        failures = {catalogue(tag)["verdicts.fail"] for tag in languages()}
        if len({word.strip() for word in self.words.values()} - {""}) < 3 or self.words["pass"] in failures:
            raise damaged(document.path, "the PDF's record of its verdict words is damaged")
        if self.count > MAX_PAGES:
            raise damaged(document.path, f"the PDF has more than the limit of {MAX_PAGES:,} pages")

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
            yield Piece(
                "the overview", self._pages(front, overview), fingerprint, partial(overview_html, whole, voice, "")
            )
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
        for piece in self._pieces(counts):
            for page in piece.pages:
                if (found := _FINGERPRINT.findall(page.text)) and piece.fingerprint not in found:
                    yield f"page {page.number} has the fingerprint {found[-1]}, but its trace has {piece.fingerprint}"
            yield from (
                _exact_differences(piece) if self.exact else _loose_differences(piece, whole, self.voice, self.words)
            )
