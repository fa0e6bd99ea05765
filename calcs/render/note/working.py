"""A part of the proof: its rows, in sections, as the note's template lays them out."""

from collections.abc import Callable, Iterator
from itertools import groupby
from typing import NamedTuple

from markupsafe import Markup

from calcs.core import trace
from calcs.render.formulas.line import FormulaWriter
from calcs.render.note.governing import Part
from calcs.render.note.sources import Sources
from calcs.wording.voice import Voice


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
    def __init__(self, part: Part, anchor: Callable[[str], str], voice: Voice, sources: Sources) -> None:
        self.part, self.anchor, self.voice, self.sources = part, anchor, voice, sources
        situation = part.situation
        shown = situation.leading_to([*part.steps, *(c[side] for c in part.checks for side in ("demand", "limit"))])
        steps = [step for name, step in situation.steps.items() if name in shown]
        self.writer = FormulaWriter({"name": "", "steps": steps, "checks": part.checks}, voice, anchor)
        self.sections = [
            Section(name, [row for _, row in rows]) for name, rows in groupby(self._rows(), key=lambda pair: pair[0])
        ]

    def check_anchor(self, check: trace.Check) -> str:
        return f"case{self.part.situation.number}-check-{check['id']}"

    def _checks_after(self, name: str | None) -> Iterator[tuple[str, Row]]:
        for check in (check for check in self.part.checks if check["after"] == name):
            anchor, reference = self.check_anchor(check), check["reference"]
            label, comparison = self.voice.say(f"checks.{check['id']}.name"), self.writer.comparison(check)
            yield (
                check["section"],
                Row(anchor, self.sources.short(reference), label, comparison, check, self.sources.named(reference)),
            )

    def _rows(self) -> Iterator[tuple[str, Row]]:
        yield from self._checks_after(None)
        for name, step in self.part.situation.steps.items():
            if step["formula"] is not None and name in self.part.steps:
                reference, label = self.sources.short(step["reference"]), self.voice.meaning(step)
                yield (step.get("section", ""), Row(self.anchor(name), reference, label, self.writer.step(step)))
            yield from self._checks_after(name)
