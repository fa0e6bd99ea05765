"""What a note shows of one support. The templates lay it out."""

import re
from collections.abc import Mapping
from functools import cached_property
from typing import Any, NamedTuple

from markupsafe import Markup

from calcs.core import trace
from calcs.render import common
from calcs.render.actions import action_table, basis_lines
from calcs.render.chart import draw_chart, passing_ranges
from calcs.render.drawing import draw
from calcs.render.fonts import clip
from calcs.render.messages import suggestion_text
from calcs.render.sources import Sources
from calcs.render.voice import Voice
from calcs.render.working import Row, Working

_CASES_ACROSS = 6


class CheckLine(NamedTuple):
    """A check in the case that governs it."""

    check: trace.Check
    case: str
    anchor: str
    demand: Markup
    limit: Markup


class CaseTable(NamedTuple):
    names: list[str]
    loads: list[tuple[Markup, list[str]]]
    checks: list[tuple[str, list[trace.Check | None]]]


def _is_load(step: trace.Step) -> bool:
    return (step.get("role") == "load" and "action" not in step) or step.get("section") == "combination"


class Note:
    def __init__(self, details: Mapping[str, Any], support: trace.Support, voice: Voice) -> None:
        self.support, self.voice = support, voice
        self.heading = common.heading(support, voice)
        self.block = common.title_block(details, self.heading, voice)
        self.summary = common.summary_line(support, voice)
        self.product = common.product(support, voice)
        self.particulars = common.particulars(support, voice)
        self.remarks = [text for entry in (support["input"], details) if (text := voice.pick(entry.get("remarks")))]
        self.drawing, self.legend = draw(support, voice)
        self.actions = action_table(support, voice) if "actions" in support else None
        self.basis = basis_lines([support], voice)
        self.sources = Sources(voice)
        self._governing = self._find_governing()
        worked = {case["name"] for case, _ in self._governing}
        self.workings = [
            Working(case, number, voice, self.sources)
            for number, case in enumerate(support["cases"], 1)
            if case["name"] in worked or not worked
        ]

    def _find_governing(self) -> list[tuple[trace.Case, trace.Check]]:
        """For each check its worst case. Among equals the support's governing case wins, so fewer are worked."""
        first = (self.support["governing"] or {"case": ""})["case"]
        cases = sorted(self.support["cases"], key=lambda case: case["name"] != first)
        by_check: dict[str, list[tuple[trace.Case, trace.Check]]] = {}
        for case in sorted(cases, key=lambda case: -len(case["checks"])):
            by_check |= {check["id"]: [] for check in case["checks"]}
        for case, check in trace.checks_of(cases):
            by_check[check["id"]].append((case, check))
        return [found for pairs in by_check.values() if (found := trace.worst(pairs))]

    @cached_property
    def checks(self) -> list[CheckLine]:
        workings = {working.case["name"]: working for working in self.workings}
        lines = []
        for case, check in self._governing:
            working = workings[case["name"]]
            demand, limit = (Markup(run.html) for run in working.writer.compared(check))
            lines.append(CheckLine(check, working.name, working.check_anchor(check), demand, limit))
        return lines

    @cached_property
    def case_tables(self) -> list[CaseTable]:
        """Every load and every check in every case, a few cases to a table."""
        cases = self.support["cases"] if len(self.support["cases"]) > 1 and self.checks else []
        loads = {step["id"]: step for case in cases for step in case["steps"] if _is_load(step) and step["value"]}
        tables = []
        for start in range(0, len(cases), _CASES_ACROSS):
            group = cases[start : start + _CASES_ACROSS]
            steps = [{step["id"]: step for step in case["steps"]} for case in group]
            made = [{check["id"]: check for check in case["checks"]} for case in group]
            load_rows = [
                (self.voice.symbol(step["symbol"]), [self._load(each.get(name)) for each in steps])
                for name, step in loads.items()
            ]
            check_rows = [(line.check["id"], [each.get(line.check["id"]) for each in made]) for line in self.checks]
            tables.append(CaseTable(list(map(self.voice.case_name, group)), load_rows, check_rows))
        return tables

    def _load(self, step: trace.Step | None) -> str:
        if step is None or step["value"] is None:
            return "—"
        absent = self.voice.texts["inputs.absent"]
        return absent if step.get("absent") else self.voice.numbers.measure(step["value"], step["unit"], 6)

    def messages(self, *kinds: str) -> list[Markup]:
        said = []
        for message in (message for kind in kinds for message in self.support["messages"] if message["kind"] == kind):
            text = common.said(message, self.voice)
            if "cases" in message:
                text += " " + self.voice.say(
                    "summary.in_cases",
                    cases=clip(
                        "; ".join(common.case_name(self.support, name, self.voice) for name in message["cases"]), 60
                    ),
                )
            said.append(text)
        return said

    @property
    def suggestion(self) -> str:
        found = self.support.get("suggestion")
        return suggestion_text(found, self.voice.texts, self.voice.numbers) if found else ""

    def givens(self, role: str) -> list[Row]:
        return list({row.anchor: row for working in self.workings for row in working.givens(role)}.values())

    @cached_property
    def criteria(self) -> list[Row]:
        """The criteria that the calculation used, with those that were changed marked."""
        steps, rows = self.givens("criterion"), []
        for criterion in self.support["criteria"]:
            key = criterion["key"]
            own = [row for row in steps if re.fullmatch(f"{re.escape(key)}(_[0-9])?", row.anchor)]
            if not own:
                value = common.typed_text(self.support["input"]["criteria"][key], self.voice)
                own = [Row(key, "", self.voice.say(f"steps.{key}"), Markup.escape(value))]
            if criterion["changed"]:
                wording = "inputs.changed" if criterion["default"] is not None else "inputs.set"
                own[-1] = own[-1]._replace(
                    aside=self.voice.texts.plain(wording, default=common.typed_text(criterion["default"], self.voice))
                )
            rows += own
        return rows

    @property
    def changed_criteria(self) -> list[str]:
        return common.changed_criteria(self.support, self.voice)

    @property
    def symbols(self) -> list[tuple[Markup, Markup]]:
        steps = {step["id"]: step for working in self.workings for step in working.case["steps"]}
        ordered = sorted(steps.values(), key=lambda step: step["symbol"].casefold())
        return [(self.voice.symbol(step["symbol"]), self.voice.meaning(step)) for step in ordered]

    @property
    def searched(self) -> list[str]:
        """What the sizing looked through, a phrase for each dimension."""
        sizing, texts, numbers = self.support["sizing"], self.voice.texts, self.voice.numbers
        letters = {"a": "a", "b": "b", "diameter": "D"}
        phrases = [
            texts.plain(
                "sizing.side",
                side=letters[key],
                first=numbers.bare(first, "mm"),
                last=numbers.measure(last, "mm", 6),
                step=numbers.measure(step, "mm", 6),
            )
            for key, (first, last, step) in sizing["sides"].items()
        ]
        phrases += [texts.plain("sizing.largest_side", side=letters[key]) for key in sizing["max"]]
        if builds := sizing["builds"]:
            phrases.append(
                texts.plain("sizing.laminates" if "layers" in builds[0] else "sizing.thicknesses", n=len(builds))
            )
        return phrases

    @property
    def chart(self) -> tuple[Markup, str]:
        """The sizing chart, and its passing range in words."""
        chart, numbers = self.support["sizing"]["chart"], self.voice.numbers
        ranges = [
            "–".join(dict.fromkeys(numbers.bare(end, "mm") for end in ends)) + f" {numbers.unit('mm')}"
            for ends in passing_ranges(chart)
        ]
        caption = self.voice.texts.plain("sizing.range" if ranges else "sizing.no_range", ranges="; ".join(ranges))
        return draw_chart(chart, self.support["bearing"][chart["side"]]["value"], self.voice), caption
