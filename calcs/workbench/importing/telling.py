"""Questions, notices, errors and warnings, as short lines in the page's language."""

from collections.abc import Hashable, Iterable, Sequence
from typing import NamedTuple

from calcs.tables.grid import column_letters
from calcs.text.problems import Problem, shorten
from calcs.wording.catalogue import Catalogue
from calcs.wording.faults import sameness, worded
from calcs.wording.voice import Voice
from calcs.workbench.importing.asking import Question
from calcs.workbench.importing.preview import PROJECT
from calcs.workbench.importing.proposal import Notice

_MOST_NAMED = 5


class Line(NamedTuple):
    text: str
    where: str = ""
    # The field that answers it, if one does.
    field: str = ""


def _some(names: Iterable[str], texts: Catalogue) -> str:
    distinct = [shorten(name, 70) for name in dict.fromkeys(names)]
    shown = ", ".join(distinct[:_MOST_NAMED])
    if len(distinct) <= _MOST_NAMED:
        return shown
    return texts.plain("import.and_more", shown=shown, n=len(distinct) - _MOST_NAMED)


def question_lines(questions: Sequence[Question], texts: Catalogue) -> list[Line]:
    lines = []
    for words in dict.fromkeys(question.words for question in questions):
        alike = [question for question in questions if question.words == words]
        names = _some((question.about for question in alike), texts)
        lines.append(Line(texts.plain(f"import.ask.{words}", names=names), field=alike[0].field))
    return lines


def notice_lines(notices: Sequence[Notice], texts: Catalogue) -> list[Line]:
    lines = []
    for words in dict.fromkeys(notice.words for notice in notices):
        names = _some((notice.about for notice in notices if notice.words == words), texts)
        lines.append(Line(texts.plain(f"import.notice.{words}", names=names)))
    return lines


def _where(problems: Sequence[Problem], texts: Catalogue) -> str:
    places = [problem.place for problem in problems]
    if places[0].source.name == PROJECT:
        # Its path ends in the name of an action or a type, which says more than the rest would.
        named = [problem.path.split(".") for problem in problems if problem.path.startswith(("actions.", "types."))]
        return _some((parts[1] for parts in named), texts)
    parts = [_some((place.source.name for place in places), texts)]
    cells = [place for place in places if place.cell]
    if sheets := [place.sheet for place in cells if place.sheet]:
        parts.append(_some(sheets, texts))
    if rows := list(dict.fromkeys(str(place.line) for place in cells)):
        parts.append(texts.plain("import.row" if len(rows) == 1 else "import.rows", names=_some(rows, texts)))
    if letters := [column_letters(place.column) for place in cells if place.column]:
        parts.append(texts.plain("import.in_column", names=_some(letters, texts)))
    return ", ".join(parts)


def fault_lines(faults: Iterable[str], voice: Voice) -> list[Line]:
    """Of the reader's errors or warnings. The same one on many rows is one line, in the first row's words."""
    alike: dict[Hashable, list[str]] = {}
    for fault in faults:
        problem = getattr(fault, "problem", None)
        alike.setdefault(sameness(problem) if problem else fault, []).append(fault)
    lines = []
    for group in alike.values():
        problems = [problem for fault in group if (problem := getattr(fault, "problem", None))]
        lines.append(Line(worded(group[0], voice.language), _where(problems, voice.texts) if problems else ""))
    return lines
