"""A part of the proof: its rows, in sections, as the note's template lays them out."""

from collections import Counter
from collections.abc import Callable, Container, Iterator
from itertools import groupby
from typing import NamedTuple

from markupsafe import Markup

from calcs.core import trace
from calcs.rendering.formulas.line import FormulaWriter
from calcs.rendering.note.governing import Part
from calcs.rendering.note.sources import cited
from calcs.wording.voice import Voice


class Row(NamedTuple):
    anchor: str
    label: Markup
    formula: Markup
    check: trace.Check | None = None
    # Its source, where that is not the one last named; for a criterion, what it was changed from.
    aside: str = ""

    @property
    def brief(self) -> bool:
        """Whether it fits in half a line."""
        return not self.aside and len(self.formula.striptags()) <= 26


class Section(NamedTuple):
    name: str
    source: str
    rows: list[Row]


class Working:
    def __init__(self, part: Part, anchor: Callable[[str], str], voice: Voice) -> None:
        self.part, self.anchor, self.voice = part, anchor, voice
        shown = part.situation.leading_to([*part.steps, *(name for c in part.checks for name in trace.compared(c))])
        steps = [step for name, step in part.situation.steps.items() if name in shown]
        self.writer = FormulaWriter({"name": "", "steps": steps, "checks": part.checks}, voice, anchor)

    def check_anchor(self, check: trace.Check) -> str:
        return f"case{self.part.situation.number}-check-{check['id']}"

    def _checks_after(self, name: str | None) -> Iterator[tuple[str, Row]]:
        for check in (check for check in self.part.checks if check["after"] == name):
            label = self.voice.say(f"checks.{check['id']}.name")
            yield (
                check["section"],
                Row(self.check_anchor(check), label, self.writer.comparison(check), check, check["reference"]),
            )

    def _rows(
        self, compact: bool = False, printed: Container[tuple[str, str | None]] = ()
    ) -> Iterator[tuple[str, Row]]:
        yield from self._checks_after(None)
        for name, step in self.part.situation.steps.items():
            if step["formula"] is not None and name in self.part.steps:
                again = compact and (name, step["formula"]) in printed
                # A formula that stands above has its source there.
                source = "" if again else step["reference"] or ""
                row = Row(
                    self.anchor(name), self.voice.meaning(step), self.writer.step(step, compact, again), None, source
                )
                yield step.get("section", ""), row
            yield from self._checks_after(name)

    def sections(self) -> list[Section]:
        """Each under a heading that names its usual source."""
        sections = []
        for name, pairs in groupby(self._rows(), key=lambda pair: pair[0]):
            rows = [row for _, row in pairs]
            usual = Counter(row.aside for row in rows).most_common(1)[0][0]
            rows = [row._replace(aside=cited(row.aside, self.voice, usual)) for row in rows]
            sections.append(Section(name, cited(usual, self.voice), rows))
        return sections

    @property
    def formulas(self) -> set[tuple[str, str | None]]:
        return {(name, self.part.situation.steps[name]["formula"]) for name in self.part.steps}

    def running(self, printed: Container[tuple[str, str | None]] = ()) -> list[Section]:
        """With no headings, for a part that has only a few rows of each section. `printed` formulas stand above."""
        rows, last = [], ""
        for _, row in self._rows(not self.voice.interactive, printed):
            rows.append(row._replace(aside=cited(row.aside, self.voice, last)))
            last = row.aside or last
        return [Section("", "", rows)]
