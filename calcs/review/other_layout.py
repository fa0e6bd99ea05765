"""Pages in a house style or from another version, whose wording and arrangement we cannot know.

The worked results, utilisations and verdicts must stand there in order, and nothing may contradict them.
"""

import re
from collections.abc import Iterable, Iterator

from calcs.core import trace
from calcs.render.note import Note
from calcs.render.voice import Voice
from calcs.review.pagetext import Wording
from calcs.review.pieces import OVERVIEW, Piece, users_text
from calcs.version import VERSION

_NUMBER = re.compile("[0-9]+(?:[.,][0-9]+)?")
_VALUE = re.compile(f"= ({_NUMBER.pattern})(?= )")


def _masked(text: str, failure: str) -> str:
    """CUMPLE stands inside NO CUMPLE, so a pass is looked for with the failures masked."""
    return _pattern(failure).sub(lambda match: "#" * len(match[0]), text)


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
                sides = (check["demand"], check["limit"])
                yield from (
                    (name, figures.text(side)) for side in sides if not working.writer.steps[side].get("absent")
                )
                yield name, voice.numbers.utilisation(check["utilisation"])
                yield name, words[check["verdict"]]


class OtherLayout:
    def __init__(self, whole: trace.Trace, voice: Voice, words: dict[trace.Verdict, str]) -> None:
        self.whole, self.voice, self.words = whole, voice, words

    def differences(self, piece: Piece) -> Iterator[str]:
        text = "\n".join(page.text for page in piece.pages)
        if piece.support:
            yield from self._missing(piece, text, _required(piece.support, self.voice, self.words))
            yield from self._false_verdicts(piece, text, [piece.support])
            # Another version may print other constants and other tables.
            if self.whole["program"]["version"] == VERSION:
                yield from self._additions(piece, text, piece.support)
        elif piece.name == OVERVIEW:
            summary = (
                (f"the summary of support {support['id']}", expected)
                for support in self.whole["supports"]
                for expected in (self._leading(support), self.words[support["verdict"]])
            )
            yield from self._missing(piece, text, summary)
            yield from self._false_verdicts(piece, text, self.whole["supports"])

    def _leading(self, support: trace.Support) -> str:
        return self.voice.numbers.utilisation((support.get("headline") or support)["utilisation"])

    def _missing(self, piece: Piece, text: str, required: Iterable[tuple[str, str]]) -> Iterator[str]:
        at, masked = 0, _masked(text, self.words["fail"])
        for name, expected in required:
            if not (match := _pattern(expected).search(masked if expected == self.words["pass"] else text, at)):
                where = f"{piece.name}, from page {piece.pages[0].number}"
                yield f'{where}: "{expected.lstrip("=")}" is not there for {name}'
                return
            at = match.end()

    def _false_verdicts(self, piece: Piece, text: str, supports: list[trace.Support]) -> Iterator[str]:
        own_words = users_text(self.whole, supports)
        masked = _masked(text, self.words["fail"])
        # Where each verdict first stands, unless the user's own text has that word.
        first = {
            verdict: match.start()
            for verdict, word in self.words.items()
            if (match := _pattern(word).search(masked if verdict == "pass" else text))
            and not _pattern(word).search(own_words)
        }
        verdicts = {support["verdict"] for support in supports}
        leading = min(first, key=first.__getitem__, default=None)
        for verdict in first:
            if verdict not in verdicts and (verdicts == {"pass"} or (piece.support and verdict == leading)):
                yield f'{piece.name}: the pages say "{self.words[verdict]}", but the trace has no such verdict'

    def _additions(self, piece: Piece, text: str, support: trace.Support) -> Iterator[str]:
        """Values, or passes of a support that does not pass, beyond those that our own layout prints."""
        ours = Wording(piece.html())
        known = set(_NUMBER.findall(ours.body + ours.header))
        for value in _VALUE.findall(text):
            if value not in known:
                yield f'{piece.name}: the pages say "= {value}", but the trace has no such value'
        ours_masked = _masked(ours.body, self.voice.texts["verdicts.fail"])
        allowed = len(_pattern(self.voice.texts["verdicts.pass"]).findall(ours_masked))
        passes = len(_pattern(self.words["pass"]).findall(_masked(text, self.words["fail"])))
        if support["verdict"] != "pass" and passes > allowed and self.words["pass"].isupper():
            yield f'{piece.name}: the pages say "{self.words["pass"]}" more often than checks pass'
