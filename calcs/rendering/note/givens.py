"""The given values of a note: once where they are the same throughout, and otherwise in a table."""

import re
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from markupsafe import Markup, escape

from calcs.core import trace
from calcs.rendering.formulas.line import FormulaWriter
from calcs.rendering.note.criteria import typed_text
from calcs.rendering.note.governing import Governing, Situation
from calcs.rendering.note.working import Row
from calcs.wording.voice import Voice

_ACROSS = 7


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
        return [Row(step["id"], self.voice.meaning(step, self.supports), writer.given(step)) for step in steps]

    @cached_property
    def criteria(self) -> list[Row]:
        """The criteria that the calculation used, with those that were changed marked."""
        steps, rows = self.rows("criterion"), []
        listed = {c["key"]: (c, support["input"]["criteria"]) for support in self.supports for c in support["criteria"]}
        for key, (criterion, values) in listed.items():
            own = [row for row in steps if re.fullmatch(f"{re.escape(key)}(_[0-9])?", row.anchor)]
            if not own and not self.governing.varying & {key, f"{key}_1"}:
                typed = dict.fromkeys(
                    typed_text(s["input"]["criteria"].get(key, values[key]), self.voice) for s in self.supports
                )
                own = [Row(key, self.voice.say(f"steps.{key}"), escape(" / ".join(typed)))]
            if own and criterion["changed"]:
                wording = "inputs.changed" if criterion["default"] is not None else "inputs.set"
                default = typed_text(criterion["default"], self.voice)
                own[-1] = own[-1]._replace(aside=self.voice.texts.plain(wording, default=default))
            rows += own
        return rows

    def _value(self, step: trace.Step) -> str:
        return self.voice.texts["inputs.absent"] if step.get("absent") else self._writer([step]).value(step)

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
            found = Cell(self._value(situation.steps[name]), "" if anchor in anchored else anchor)
            anchored.add(anchor)
            return found

        for start in range(0, len(varying), _ACROSS):
            steps = varying[start : start + _ACROSS]
            headings = [self.voice.symbol(step["symbol"]) for step in steps]
            meanings = [
                (h, self.voice.meaning(s, self.supports))
                for h, s in zip(headings, steps, strict=True)
                if "action" not in s
            ]
            cells = [(self._name(s, columns), [cell(s, step["id"]) for step in steps]) for s in rows]
            tables.append(Table(labels, headings, cells, _legend(meanings)))
        return tables

    def _described(self, support: trace.Support, action: trace.Action) -> tuple[str, str, str]:
        """Its name, the same with its title, and its kind in words."""
        name, texts = action["name"], self.voice.texts
        title = self.voice.pick(support["input"]["actions"][name].get("title"))
        kind = texts[f"kinds.{action['kind']}"]
        if senses := action.get("senses"):
            kind += f" ({', '.join(texts['states.' + sense] for sense in senses)})"
        return name, f"{name} · {title}" if title else name, kind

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
        actions = dict.fromkeys(self._described(s, action) for s in self.supports for action in s.get("actions", ()))
        rows = [([label, kind], [cells.get((name, key), Cell("–")) for key in keys]) for name, label, kind in actions]
        headings = [self.voice.symbol(trace.ACTION_SYMBOLS[key]) for key in keys]
        legend = _legend([(heading, texts[f"reactions.{key}"]) for heading, key in zip(headings, keys, strict=True)])
        return Table([texts["actions.action"], texts["actions.kind"]], headings, rows, legend) if rows else None
