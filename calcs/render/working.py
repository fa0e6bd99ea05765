"""A load case worked in full: its rows, in sections, as the note's template lays them out."""

from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from markupsafe import Markup

from calcs.core import trace
from calcs.render.formulas import FormulaWriter
from calcs.render.sources import Sources
from calcs.render.voice import Voice


class Row(NamedTuple):
    anchor: str
    reference: str
    label: Markup
    formula: Markup
    check: trace.Check | None = None
    # For a check, its source in words; for a criterion, what it was changed from.
    aside: str = ""

    @property
    def brief(self) -> bool:
        """Whether it fits in half a line."""
        return not self.aside and len(self.formula.striptags()) <= 26


class Section(NamedTuple):
    name: str
    rows: list[Row]


class Working:
    def __init__(self, case: trace.Case, number: int, voice: Voice, sources: Sources) -> None:
        self.case, self.number, self.voice, self.sources = case, number, voice, sources
        self.writer = FormulaWriter(case, voice, self.anchor)
        self.name = voice.case_name(case)
        self.sections = [
            Section(name, [row for _, row in rows]) for name, rows in groupby(self._rows(), key=lambda pair: pair[0])
        ]

    def anchor(self, name: str) -> str:
        """Only the loads and the steps are a case's own; the other inputs stand once in a note."""
        step = self.writer.steps[name]
        shared = step.get("role", "load") != "load" or "action" in step
        return name if shared else f"case{self.number}-{name}"

    def check_anchor(self, check: trace.Check) -> str:
        return f"case{self.number}-check-{check['id']}"

    def givens(self, role: str) -> list[Row]:
        return [
            Row(self.anchor(step["id"]), "", self.voice.meaning(step), self.writer.given(step))
            for step in self.case["steps"]
            if step.get("role") == role and "action" not in step
        ]

    def _checks_after(self, name: str | None) -> Iterator[tuple[str, Row]]:
        for check in (check for check in self.case["checks"] if check["after"] == name):
            anchor, reference = self.check_anchor(check), check["reference"]
            label, comparison = self.voice.say(f"checks.{check['id']}.name"), self.writer.comparison(check)
            yield (
                check["section"],
                Row(anchor, self.sources.short(reference), label, comparison, check, self.sources.named(reference)),
            )

    def _rows(self) -> Iterator[tuple[str, Row]]:
        yield from self._checks_after(None)
        for step in self.case["steps"]:
            if step["formula"] is not None:
                name = step["id"]
                reference, label = self.sources.short(step["reference"]), self.voice.meaning(step)
                yield (step.get("section", ""), Row(self.anchor(name), reference, label, self.writer.step(step)))
                yield from self._checks_after(name)
