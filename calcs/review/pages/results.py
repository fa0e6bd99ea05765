"""The narrower comparison, for pages whose wording and arrangement we cannot retrace.

Each check's figures and verdict must stand in their text, and nothing there may contradict the trace.
"""

import math
import re
from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from pypdf import PdfReader

from calcs.core import trace
from calcs.core.grammar import parse
from calcs.core.terms import Operation, Q, Term, value_of
from calcs.core.units import convert, scale
from calcs.rendering.pdf.attachments import Pagination, Printed
from calcs.wording.voice import Voice

MAX_PAGE_BYTES = 5_000_000
_FINGERPRINT = re.compile(r"\b[0-9A-F]{4}-[0-9A-F]{4}-[0-9A-F]{4}\b")
_NUMBER = re.compile("[0-9]+(?:[.,][0-9]+)?")
_VALUE = re.compile(rf"= −?({_NUMBER.pattern})(?=\s)")


class _Piece(NamedTuple):
    """A note, or a submission's front matter."""

    name: str
    first_page: int
    pages: Sequence[str]
    fingerprint: str
    supports: Sequence[trace.Support]
    is_note: bool


def users_text(whole: trace.Trace, supports: Sequence[trace.Support]) -> str:
    """Everything on these supports' pages that a user wrote, to search in."""
    return str([whole["project"], *(support["input"] for support in supports)])


def _word(text: str) -> re.Pattern[str]:
    """With any spacing."""
    return re.compile(r"\s*".join(map(re.escape, "".join(text.split()))))


def _half_unit(digits: str) -> tuple[float, float]:
    """A printed number, and how far the value that it stands for can lie from it."""
    value = float(digits.replace(",", "."))
    return value, 0.5001 * 10 ** -len(digits.replace(",", ".").partition(".")[2]) + 1e-12 * value


def _parts(term: Term) -> Iterator[Term]:
    """What a note may print of a formula beside its result: its constants, and the sides of a minimum or maximum."""
    yield from (leaf for leaf in term.leaves() if isinstance(leaf, Q))
    if isinstance(term, Operation) and term.operator in ("min", "max"):
        yield from term.operands


def _recorded_counts(pagination: Pagination) -> list[int]:
    return [pagination["front"] + pagination["overview"], *pagination["notes"], pagination.get("annex", 0)]


def _notes_as_bound(whole: trace.Trace) -> dict[str, trace.Trace]:
    """Up to version 0.2.0, the program's own types came first, and then the rest as they were typed."""
    notes = trace.notes(whole)
    if whole["program"]["version"] not in ("0.1.0", "0.2.0"):
        return notes
    made = whole["grouping"]["names"] if "grouping" in whole else []
    return {name: notes[name] for name in (*made, *map(trace.note_name, whole["supports"])) if name in notes}


class Results:
    def __init__(self, whole: trace.Trace, reader: PdfReader, printed: Printed, voice: Voice) -> None:
        self.whole, self.reader, self.voice = whole, reader, voice
        self.pagination, self.words = printed["pagination"], printed["verdicts"]
        self.recorded = bool(printed["layout"])
        self.in_front = self._bound_in_front()

    def _text(self, index: int) -> str:
        page = self.reader.pages[index]
        if (contents := page.get_contents()) is not None and len(contents.get_data()) > MAX_PAGE_BYTES:
            raise ValueError("the page is too large")
        return page.extract_text()

    def _bound_in_front(self) -> int:
        """How many pages, such as a cover letter, stand before a submission's own."""
        count = len(self.reader.pages)
        if self.pagination:
            own = sum(_recorded_counts(self.pagination))
            return count - own if 0 < own < count else 0
        if self.recorded:  # a single note
            return 0
        fingerprint = trace.project_fingerprint(self.whole)
        return next((index for index in range(count) if fingerprint in self._text(index)), 0)

    @property
    def is_submission(self) -> bool:
        if self.recorded:
            return self.pagination is not None
        return len(trace.notes(self.whole)) > 1 or trace.project_fingerprint(self.whole) in self._text(self.in_front)

    def _counts(self, texts: list[str]) -> list[int]:
        """The pages of the front matter, of each note, and of the annex. Without our record, the fingerprints tell."""
        if self.pagination:
            return _recorded_counts(self.pagination)
        if not self.is_submission:
            return [0, len(texts), 0]
        runs = [len(list(run)) for _, run in groupby(texts, key=lambda text: _FINGERPRINT.findall(text)[-1:])]
        return runs if len(runs) > 1 and trace.project_fingerprint(self.whole) in texts[-1] else [*runs, 0]

    def _pieces(self, texts: list[str]) -> list[_Piece]:
        """None at all, if the pages are not those of the trace's notes."""
        front, *counts, annex = self._counts(texts)
        notes, supports = _notes_as_bound(self.whole), self.whole["supports"]
        adds_up = len(counts) == len(notes) and front + sum(counts) + annex == len(texts)
        if not adds_up or min(counts) < 1 or min(front, annex) < 0:
            return []
        first, fingerprint = self.in_front + 1, trace.project_fingerprint(self.whole)
        pieces, at = [_Piece("the summary", first, texts[:front], fingerprint, supports, False)], front
        for (name, one), count in zip(notes.items(), counts, strict=True):
            pages, own = texts[at : at + count], trace.note_fingerprint(one)
            pieces.append(_Piece(f"the note of {name}", first + at, pages, own, one["supports"], True))
            at += count
        return [*pieces, _Piece("the annex", first + at, texts[at:], fingerprint, [], False)]

    def differences(self) -> Iterator[str]:
        whole, texts = self.whole, [self._text(index) for index in range(self.in_front, len(self.reader.pages))]
        if not (pieces := self._pieces(texts)):
            yield f"the PDF's {len(texts)} pages are not those of the {len(whole['supports'])} support(s) in its trace"
        for piece in (piece for piece in pieces if piece.pages):
            for number, page in enumerate(piece.pages, piece.first_page):
                if (found := _FINGERPRINT.findall(page)) and piece.fingerprint not in found:
                    yield f"page {number} has the fingerprint {found[-1]}, but its trace has {piece.fingerprint}"
            text = "\n".join(piece.pages)
            yield from self._missing(piece, text)
            # An earlier revision's verdicts stand in the list of changes.
            if piece.supports and (piece.is_note or "changes" not in whole):
                yield from self._false_verdicts(piece, text)
            if piece.is_note:
                yield from self._additions(piece, text)

    def _masked(self, text: str) -> str:
        """CUMPLE stands inside NO CUMPLE, so a pass is looked for with the failures masked."""
        return _word(self.words["fail"]).sub(lambda match: "#" * len(match[0]), text)

    def _shown(self, value: float, unit: str) -> float:
        return abs(convert(value, unit, self.voice.numbers.unit(unit)))

    def _rated(self, utilisation: float | None, verdict: trace.Verdict, text: str) -> bool:
        """Whether the utilisation is there, with its verdict the first to follow it."""
        digits, words = self.voice.numbers.utilisation(utilisation), sorted(self.words.values(), key=len, reverse=True)
        verdicts = re.compile("|".join(_word(word).pattern for word in words))
        following = (
            verdicts.search(text, at.end()) for at in re.finditer(rf"(?<![0-9.,]){re.escape(digits)}(?![0-9])", text)
        )
        return any(found and _word(self.words[verdict]).fullmatch(found[0]) for found in following)

    def _missing(self, piece: _Piece, text: str) -> Iterator[str]:
        where = f"{piece.name}, from page {piece.first_page}"
        numbers = [_half_unit(digits) for digits in set(_NUMBER.findall(text)) if len(digits) < 40]
        for support in piece.supports:
            is_listed = not piece.is_note or support.get("type")
            utilisation = (support.get("headline") or support)["utilisation"]
            if is_listed and not self._rated(utilisation, support["verdict"], text):
                yield f"{where}: the utilisation and the verdict of support {support['id']} are not there"
            if piece.is_note and not _word(self.words[support["verdict"]]).search(text):
                yield f'{where}: "{self.words[support["verdict"]]}" is not there'
        if not piece.is_note:
            return
        pairs = [pair for support in piece.supports for pair in trace.checks_of(support["cases"])]
        for name in dict.fromkeys(check["id"] for _, check in pairs):
            made = [pair for pair in pairs if pair[1]["id"] == name]
            highest = max(trace.severity(check["utilisation"]) for _, check in made)
            # Among equals a note may work any.
            equals = [pair for pair in made if trace.severity(pair[1]["utilisation"]) == highest]
            if all(lacking := [self._lacking(*pair, text, numbers) for pair in equals]):
                yield f"{where}: {lacking[0]} is not there for check {name}"

    def _lacking(self, case: trace.Case, check: trace.Check, text: str, numbers: list[tuple[float, float]]) -> str:
        for step in (step for step in case["steps"] if step["id"] in (check["demand"], check["limit"])):
            if step["value"] and not step.get("void"):
                value = self._shown(step["value"], step["unit"])
                if not any(abs(value - number) <= min(slack, 0.001 * value) for number, slack in numbers):
                    return f'"{self.voice.numbers.measure(step["value"], step["unit"])}"'
        if not self._rated(check["utilisation"], check["verdict"], text):
            return f'"{self.voice.numbers.utilisation(check["utilisation"])} {self.words[check["verdict"]]}"'
        return ""

    def _false_verdicts(self, piece: _Piece, text: str) -> Iterator[str]:
        own_words, masked = users_text(self.whole, piece.supports), self._masked(text)
        # Where each verdict first stands, unless the user's own text has that word.
        first = {}
        for verdict, word in self.words.items():
            match = _word(word).search(masked if verdict == "pass" else text)
            if match and not _word(word).search(own_words):
                first[verdict] = match.start()
        verdicts = {support["verdict"] for support in piece.supports}
        leading = min(first, key=first.__getitem__, default=None)
        for verdict in first:
            absent = verdict not in verdicts and (verdicts == {"pass"} or verdict == leading)
            if absent or (verdict == leading == "pass" and verdicts != {"pass"}):
                yield f'{piece.name}: the pages say "{self.words[verdict]}", but the trace has no such verdict'

    def _known(self, supports: Iterable[trace.Support]) -> list[float]:
        known = [0.0]
        for support in supports:
            known += [factor["value"] for factor in support["basis"]["factors"]] if "basis" in support else []
            for case in support["cases"]:
                values = {step["id"]: (step["value"] or 0) * scale(step["unit"]) for step in case["steps"]}
                for step in case["steps"]:
                    known += [abs(step["value"] or 0), self._shown(step["value"] or 0, step["unit"])]
                    for part in _parts(parse(step["formula"] or "0")):
                        if isinstance(part, Q):
                            value, unit = part.value, part.unit
                        else:
                            value, unit = value_of(part, values) / scale(step["unit"]), step["unit"]
                        known += [abs(value), self._shown(value, unit)]
        return sorted(value for value in known if not math.isnan(value))

    def _additions(self, piece: _Piece, text: str) -> Iterator[str]:
        """Values that the trace lacks; or more passes than the checks account for, on a note that does not pass."""
        known, typed = self._known(piece.supports), users_text(self.whole, piece.supports).replace(",", ".")
        for digits in (digits for digits in _VALUE.findall(text) if len(digits) < 40):
            value, slack = _half_unit(digits)
            at = bisect_left(known, value - slack)
            if (at == len(known) or known[at] > value + slack) and digits.replace(",", ".") not in typed:
                yield f'{piece.name}: the pages say "= {digits}", but the trace has no such value'
        if self.words["pass"].isupper() and all(support["verdict"] != "pass" for support in piece.supports):
            checks = [check for support in piece.supports for _, check in trace.checks_of(support["cases"])]
            passing = [check["id"] for check in checks if check["verdict"] == "pass"]
            allowed = len(passing) + len(set(passing)) + typed.count(self.words["pass"])
            if len(_word(self.words["pass"]).findall(self._masked(text))) > allowed:
                yield f'{piece.name}: the pages say "{self.words["pass"]}" more often than checks pass'
