"""A type's table: every check of every support, with the loads under which it is highest."""

from collections.abc import Sequence
from itertools import count, product
from string import ascii_lowercase
from typing import NamedTuple

from markupsafe import Markup

from calcs.core import trace
from calcs.core.headline import loaded_checks
from calcs.rendering.fonts.metrics import width
from calcs.rendering.note.governing import Governing, Situation, operands
from calcs.rendering.note.summary import SummaryLine
from calcs.wording.voice import Voice

# In millimetres: the room for the columns of the checks, the least for one, and an em of a bold heading.
_ROOM, _NARROWEST, _EM = 124.0, 8.2, 2.9
_PADDING = 1.2
# The least for the verdicts, which take more where the checks leave it, and an em of their bold letters.
_VERDICT, _CAPITAL_EM = 22.5, 3.3


class Rating(NamedTuple):
    text: Markup
    # "fail", "worked", or nothing.
    kind: str


class SupportRow(NamedTuple):
    line: SummaryLine
    ratings: list[Rating]
    loads: Markup


def _is_a_load(step: trace.Step) -> bool:
    """As a method takes it: typed for a load case, factored, or combined from the actions."""
    is_typed = step.get("role") == "load" and "action" not in step and not step.get("absent")
    is_factored = step["id"] == "F_Ed" and "F_Ek" in operands(step)
    return is_typed or is_factored or step.get("section") in ("combination", "uplift")


def _loads_in(situation: Situation, checks: Sequence[trace.Check]) -> list[trace.Step]:
    """The loads that enter these checks, without what they are combined from."""
    wanted = {name for check in checks for name in trace.compared(check)}
    for name, step in reversed(situation.steps.items()):
        if name in wanted and not _is_a_load(step):
            wanted.update(operands(step))
    loads = [step for name, step in situation.steps.items() if name in wanted and _is_a_load(step)]
    return [step for step in loads if step.get("source") != trace.DEFAULT]


class SupportsTable:
    def __init__(self, lines: Sequence[SummaryLine], governing: Governing, voice: Voice) -> None:
        self.governing, self.voice = governing, voice
        self.checks = [check["id"] for _, check in governing.checks]
        self._worked = {check["id"]: situation.support["id"] for situation, check in governing.checks}
        self._general = {check["id"] for _, check in governing.checks if governing.is_general(check)}
        self._names = [voice.texts.plain(f"checks.{check}.name") for check in self.checks]
        needed = [max(_NARROWEST, _EM * max(map(width, name.split())) + _PADDING) for name in self._names]
        # Where the checks' names do not fit above their columns, they go by numbers.
        self._numbered = sum(needed) > _ROOM
        shares = [1.0] * len(needed) if self._numbered else needed
        spare = max(_ROOM - (_NARROWEST * len(needed) if self._numbered else sum(needed)), 0)
        longest = max(_CAPITAL_EM * width(line.verdict) for line in lines) + 2 * _PADDING
        more = min(spare, max(longest - _VERDICT, 0))
        self.verdict_width = round(_VERDICT + more, 1)
        self.widths = [round((_ROOM - more) * share / sum(shares), 1) for share in shares]
        self._unused_letters = ("".join(word) for size in count(1) for word in product(ascii_lowercase, repeat=size))
        # For each load case or state that governs a check of some support.
        self._letters: dict[str, str] = {}
        situations: dict[str, list[Situation]] = {}
        for situation in governing.situations:
            situations.setdefault(situation.support["id"], []).append(situation)
        self.rows = [self._row(line, situations[line.support["id"]]) for line in lines]

    @property
    def headings(self) -> list[str]:
        return [str(number) if self._numbered else name for number, name in enumerate(self._names, 1)]

    @property
    def numbered(self) -> str:
        return "; ".join(f"{number}\xa0{name}" for number, name in enumerate(self._names, 1) if self._numbered)

    @property
    def lettered(self) -> list[tuple[str, str]]:
        return [(letter, name) for name, letter in self._letters.items()]

    def _letter(self, situation: Situation) -> str:
        support, case = situation.support, situation.case
        if "factors" not in case and len(support["cases"]) == 1:
            return ""
        name = self.voice.case_name(case, support.get("actions", ()))
        if name not in self._letters:
            self._letters[name] = next(self._unused_letters)
        return self._letters[name]

    def _rating(self, situation: Situation, check: trace.Check) -> Rating:
        text = Markup(self.voice.numbers.utilisation(check["utilisation"]))
        if check in loaded_checks(situation.case) and (letter := self._letter(situation)):
            text += self.voice.subscript(letter)
        is_worked = self._worked[check["id"]] == situation.support["id"] or check["id"] in self._general
        return Rating(text, "fail" if check["verdict"] == "fail" else "worked" if is_worked else "")

    def _loads(self, situation: Situation, checks: Sequence[trace.Check]) -> Markup:
        if not (steps := _loads_in(situation, checks)):
            return Markup()
        numbers, letter = self.voice.numbers, self._letter(situation)
        values = [
            Markup("{} = {}").format(
                self.voice.symbol(step["symbol"]), numbers.measure(step["value"] or 0, step["unit"])
            )
            for step in steps
        ]
        return (f"({letter})\xa0" if letter else "") + Markup(numbers.separator).join(values)

    def _row(self, line: SummaryLine, situations: Sequence[Situation]) -> SupportRow:
        ratings = []
        governed: dict[Situation, list[trace.Check]] = {}
        for name in self.checks:
            made = {s: check for s in situations for check in s.case["checks"] if check["id"] == name}
            if not made:
                ratings.append(Rating(Markup("–"), ""))
                continue
            worst = max(made, key=lambda s: (trace.severity(made[s]["utilisation"]), s.weight(name), s in governed))
            governed.setdefault(worst, []).append(made[worst])
            ratings.append(self._rating(worst, made[worst]))
        loads = [self._loads(situation, checks) for situation, checks in governed.items()]
        return SupportRow(line, ratings, Markup("   ").join(filter(None, loads)))
