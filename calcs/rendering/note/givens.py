"""The given values of a note: once where they are the same throughout, and otherwise in a table."""

import math
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from markupsafe import Markup

from calcs.core import trace
from calcs.rendering.fonts.metrics import width
from calcs.rendering.formulas.line import FormulaWriter
from calcs.rendering.note.basis import action_kind, action_label, criterion_rows
from calcs.rendering.note.criteria import typed_text
from calcs.rendering.note.governing import Governing, Situation
from calcs.rendering.note.working import Row
from calcs.wording.voice import Voice

_ACROSS = 10
# In ems: a longer text takes more lines.
_WIDEST = 14


class Cell(NamedTuple):
    text: str
    anchor: str = ""


class Table(NamedTuple):
    # The columns that name a row, then those of the values.
    labels: list[str]
    headings: list[Markup]
    rows: list[tuple[list[str], list[Cell]]]
    # What the headings stand for.
    legend: Markup

    @property
    def widths(self) -> list[float]:
        """In per cent, by the longest text of each column."""
        lines = [[*labels, *(cell.text for cell in cells)] for labels, cells in self.rows]
        columns = zip([*self.labels, *self.headings], *lines, strict=True)
        needed = [min(max(map(_width, column)), _WIDEST) + 1 for column in columns]
        return [round(100 * share / sum(needed), 1) for share in needed]


def _width(text: str) -> float:
    return width(text.striptags() if isinstance(text, Markup) else text)


def _legend(meanings: Sequence[tuple[Markup, str]]) -> Markup:
    return Markup("; ").join(Markup("{}: {}").format(*pair) for pair in meanings)


class Givens:
    def __init__(self, governing: Governing, voice: Voice) -> None:
        self.governing, self.voice = governing, voice
        self.supports = list({s.support_number: s.support for s in governing.situations}.values())
        self.steps = {name: step for s in governing.situations for name, step in s.steps.items() if not step["formula"]}

    def _writer(self, steps: list[trace.Step]) -> FormulaWriter:
        return FormulaWriter({"name": "", "steps": steps, "checks": []}, self.voice, str)

    def rows(self, role: str) -> list[Row]:
        steps = [
            step
            for name, step in self.steps.items()
            if step.get("role") == role and "action" not in step and name not in self.governing.varying
        ]
        writer = self._writer(steps)
        return [Row(step["id"], self.voice.meaning(step), writer.given(step)) for step in steps]

    @cached_property
    def criteria(self) -> list[Row]:
        """The criteria that the calculation used, with those that were changed marked."""
        varying, rows = self.governing.varying, []
        steps = [step for step in self.steps.values() if step.get("role") == "criterion"]
        listed = {c["key"]: (c, support["input"]["criteria"]) for support in self.supports for c in support["criteria"]}
        for key, (criterion, values) in listed.items():
            if varying & {key, f"{key}_1"}:
                continue
            typed = (typed_text(s["input"]["criteria"].get(key, values[key]), self.voice) for s in self.supports)
            same = [step for step in steps if step["id"] not in varying]
            rows += criterion_rows(criterion, " / ".join(dict.fromkeys(typed)), same, self.voice)
        return rows

    def _value(self, step: trace.Step) -> str:
        return self.voice.texts["inputs.absent"] if step.get("absent") else self._writer([step]).value(step)

    def _in_a_cell(self, step: trace.Step) -> str:
        """A value that was converted stands as it was typed; the formula that takes it shows the other form."""
        text = self._value(step)
        return text if self.voice.is_ample or text.startswith("|") else text.partition(" = ")[0]

    def _name(self, situation: Situation, columns: tuple[bool, bool]) -> list[str]:
        case = "" if "factors" in situation.case else situation.case["name"]
        return [text for text, shown in zip((situation.support["id"], case), columns, strict=True) if shown]

    @property
    def tables(self) -> list[Table]:
        """A row for each load case that was given, and for each support that has reactions."""
        rows = [s for s in self.governing.situations if "factors" not in s.case or s.case is s.support["cases"][0]]
        varying = [step for name, step in self.steps.items() if name in self.governing.varying]
        columns = len(self.supports) > 1, len(rows) > len(self.supports)
        labels = [
            self.voice.texts[key]
            for key, shown in zip(("block.support", "summary.case"), columns, strict=True)
            if shown
        ]
        tables, anchored = [], set()

        def cell(situation: Situation, name: str) -> Cell:
            if name not in situation.steps or situation.steps[name]["formula"]:
                return Cell("–")
            anchor = self.governing.anchor(situation, name)
            found = Cell(self._in_a_cell(situation.steps[name]), "" if anchor in anchored else anchor)
            anchored.add(anchor)
            return found

        # Tables of about the same width.
        across = math.ceil(len(varying) / math.ceil(len(varying) / _ACROSS)) if varying else 1
        for start in range(0, len(varying), across):
            steps = varying[start : start + across]
            headings = [self.voice.symbol(step["symbol"]) for step in steps]
            meanings = [(h, self.voice.meaning(s)) for h, s in zip(headings, steps, strict=True) if "action" not in s]
            cells = [(self._name(s, columns), [cell(s, step["id"]) for step in steps]) for s in rows]
            tables.append(Table(labels, headings, cells, _legend(meanings)))
        return tables

    @property
    def of_all_actions(self) -> list[Row]:
        """The values of the actions that are the same for every support."""
        steps = [step for name, step in self.steps.items() if "action" in step and name not in self.governing.varying]
        writer = self._writer(steps)
        return [Row(step["id"], self.voice.meaning(step), writer.given(step)) for step in steps]

    @property
    def actions(self) -> Table | None:
        """A value that differs between the supports stands as its symbol."""
        cells = {
            (step["action"], step["key"]): Cell(self.voice.symbol(step["symbol"]))
            if name in self.governing.varying
            else Cell(self._value(step), name)
            for name, step in self.steps.items()
            if "action" in step
        }
        texts, keys = self.voice.texts, [key for key in trace.ACTION_SYMBOLS if any(key == other for _, other in cells)]
        actions = dict.fromkeys(
            (action["name"], action_label(support, action, self.voice), action_kind(action, self.voice))
            for support in self.supports
            for action in support.get("actions", ())
        )
        rows = [([label, kind], [cells.get((name, key), Cell("–")) for key in keys]) for name, label, kind in actions]
        headings = [self.voice.symbol(trace.ACTION_SYMBOLS[key]) for key in keys]
        legend = _legend([(heading, texts[f"reactions.{key}"]) for heading, key in zip(headings, keys, strict=True)])
        return Table([texts["actions.action"], texts["actions.kind"]], headings, rows, legend) if rows else None
