"""What a note shows of one support, or of the supports of one type. The templates lay it out."""

from functools import cached_property, partial
from typing import NamedTuple

from markupsafe import Markup

from calcs.core import trace
from calcs.rendering.drawings.bearing import draw
from calcs.rendering.drawings.charts import draw_chart, passing_ranges
from calcs.rendering.fonts.metrics import width
from calcs.rendering.note.basis import action_names
from calcs.rendering.note.bill import bill
from calcs.rendering.note.factors import basis_lines
from calcs.rendering.note.fixing import how_held
from calcs.rendering.note.givens import Givens
from calcs.rendering.note.governing import Governing, Situation
from calcs.rendering.note.sources import described
from calcs.rendering.note.summary import concerning, leading, summary_line, with_cases
from calcs.rendering.note.supports_table import SupportsTable
from calcs.rendering.note.symbols import symbols
from calcs.rendering.note.title_block import heading, title_block
from calcs.rendering.note.working import Section, Working
from calcs.wording.messages import mid_sentence, suggestion_text
from calcs.wording.voice import Voice

_CASES_ACROSS = 6
# In ems: a name that is wider stands under the table of checks.
_CASE_ROOM = 6.5


class CheckLine(NamedTuple):
    """A check in the case that governs it."""

    check: trace.Check
    case: str
    anchor: str
    demand: Markup
    limit: Markup


class CaseTable(NamedTuple):
    names: list[str]
    checks: list[tuple[str, list[trace.Check | None]]]


class Note:
    def __init__(self, one: trace.Trace, voice: Voice) -> None:
        self.supports, self.voice = one["supports"], voice
        self.lines = [summary_line(support, voice) for support in self.supports]
        self.summary = leading(self.lines)
        self.support = self.summary.support
        self.type = self.summary.type
        self.heading = heading(self.supports, voice)
        self.block = title_block(one["project"], self.heading, voice)
        self.order = bill(self.supports, voice)
        self.remarks = self._remarks(voice.pick(one["project"].get("remarks")))
        self.held = how_held(self.supports, voice)
        self.drawing, self.legend = draw(self.supports, voice)
        self.basis = basis_lines(self.supports, voice)
        self.action_names = action_names(self.supports, voice)
        # A submission has the criteria and the actions in its design basis, unless a house style has written its own.
        self.basis_is_shared = not voice.theme.override("overview.html")
        self.combinations = sum(support.get("combinations", 0) for support in self.supports)
        self.sources = described(self.supports, voice)
        self.in_full = voice.detail == "full"
        self.governing = Governing(self.supports)
        self.givens = Givens(self.governing, voice)
        self.several = len(self.governing.situations) > 1
        self._workings = [
            Working(part, partial(self.governing.anchor, part.situation, in_full=self.in_full), voice)
            for part in (self.governing.in_full() if self.in_full else self.governing.each_once())
        ]

    @cached_property
    def supports_table(self) -> SupportsTable:
        return SupportsTable(self.lines, self.governing, self.voice)

    @property
    def lists_checks(self) -> bool:
        """In a type's note on paper, the table of its supports takes the place of that of the checks."""
        return not self.type or self.voice.is_ample or bool(self.voice.theme.override("note-summary.html"))

    def _remarks(self, of_the_project: str) -> list[tuple[str, str]]:
        """Each text once, with the supports that it is about unless that is all of them."""
        about: dict[str, list[str]] = {}
        for support in self.supports:
            about.setdefault(self.voice.pick(support["input"].get("remarks")), []).append(support["id"])
        own = [("" if len(ids) == len(self.supports) else ", ".join(ids), text) for text, ids in about.items()]
        return [(ids, text) for ids, text in (*own, ("", of_the_project)) if text]

    def _where(self, situation: Situation) -> str:
        texts, support, case = self.voice.texts, situation.support, situation.case
        parts = [f"{texts['block.support']} {support['id']}"] if self.type else []
        if "factors" in case or len(support["cases"]) > 1:
            kind = "sections.combination" if "factors" in case else "summary.load_case"
            actions = support.get("actions", ())
            name = self.voice.case_name(case, actions)
            # A stage, such as erection, says what it is.
            parts.append(name[0].upper() + name[1:] if self.voice.stage(case, actions) else f"{texts[kind]} {name}")
        return ", ".join(part if at == 0 else mid_sentence(part) for at, part in enumerate(parts))

    @property
    def governed(self) -> Markup:
        headline = self.summary.headline or {"case": ""}
        (where,) = (
            self._where(s)
            for s in self.governing.situations
            if s.support is self.support and s.case["name"] == headline["case"]
        )
        where = f"; {mid_sentence(where)}" if where else ""
        return self.voice.say(
            "summary.governed", check=self.summary.check, utilisation=self.summary.utilisation, where=where
        )

    @cached_property
    def _labels(self) -> tuple[dict[Situation, str], bool]:
        """What each worked situation goes by in the table of checks, and whether those are numbers."""
        worked = list(dict.fromkeys(w.part.situation for w in self._workings if not w.part.general))
        plain = {s: s.support["id"] if self.type else self.voice.case_name(s.case) for s in worked}
        if all(
            width(plain[s]) <= _CASE_ROOM
            and "factors" not in s.case
            and (not self.type or len(s.support["cases"]) == 1)
            for s in worked
        ):
            return plain, False
        return {situation: f"({number})" for number, situation in enumerate(worked, 1)}, True

    @property
    def numbered(self) -> list[tuple[str, str]]:
        labels, numbers = self._labels
        return [(label, self._where(situation)) for situation, label in labels.items() if numbers and self.several]

    @property
    def parts(self) -> list[tuple[str, list[Section]]]:
        """The proof under its headings."""
        texts, (labels, numbers) = self.voice.texts, self._labels
        parts: dict[str, list[Section]] = {}
        printed: set[tuple[str, str | None]] = set()
        for working in self._workings:
            situation = working.part.situation
            heading = self._where(situation) if self.several or "factors" in situation.case else ""
            if working.part.general:
                heading = texts["working.general"]
            elif heading and numbers and self.several and self.lists_checks:
                heading = f"{labels[situation]} {heading}"
            elif heading and not self.type and "factors" not in situation.case:
                heading = texts.plain("working.case", case=situation.case["name"])
            sections = working.sections() if self.in_full or len(self._workings) == 1 else working.running(printed)
            printed |= working.formulas
            parts.setdefault(heading or texts["working.title"], []).extend(sections)
        return list(parts.items())

    @cached_property
    def checks(self) -> list[CheckLine]:
        lines = []
        for situation, check in self.governing.checks:
            having = (w for w in self._workings if w.part.general or w.part.situation is situation)
            working = next(w for w in having if any(made["id"] == check["id"] for made in w.part.checks))
            demand, limit = (Markup(run.html) for run in working.writer.compared(check))
            where = self.voice.texts["summary.every"] if working.part.general else self._labels[0][situation]
            lines.append(CheckLine(check, where, working.check_anchor(check), demand, limit))
        return lines

    @cached_property
    def case_tables(self) -> list[CaseTable]:
        """For one support: every check in every case, a few cases to a table."""
        wanted = self.several and self.checks and not self.type and (self.in_full or not self.combinations)
        cases = self.support["cases"] if wanted else []
        tables = []
        for group in (cases[start : start + _CASES_ACROSS] for start in range(0, len(cases), _CASES_ACROSS)):
            made = [{check["id"]: check for check in case["checks"]} for case in group]
            rows = [(line.check["id"], [each.get(line.check["id"]) for each in made]) for line in self.checks]
            names = [self.voice.case_name(case, self.support.get("actions", ())) for case in group]
            tables.append(CaseTable(names, rows))
        return tables

    def messages(self, *kinds: str) -> list[Markup]:
        """Each text once, with its supports or its load cases unless it holds for them all."""
        said = []
        for text, concerned in concerning(self.supports, kinds, self.voice).items():
            if text in self.basis:
                continue
            ids, cases = [name for name, _ in concerned], concerned[0][1]
            if len(ids) < len(self.supports) or (self.type and any(cases for _, cases in concerned)):
                text += " " + self.voice.say("submission.applies_to", ids=with_cases(concerned))
            elif cases:
                text += " " + self.voice.say("summary.in_cases", cases=cases)
            said.append(text)
        return said

    @property
    def suggestion(self) -> str:
        found = self.support.get("suggestion")
        return suggestion_text(found, self.voice.texts, self.voice.numbers) if found else ""

    @property
    def symbols(self) -> list[tuple[Markup, Markup]]:
        return symbols(self.supports, self.voice)

    @property
    def was_searched(self) -> bool:
        """Whether the size comes from a search for these supports alone."""
        return self.support["sizing"]["outcome"] not in ("kept", "earlier", "shared")

    @property
    def kept(self) -> str:
        """That the bearing is one of an earlier revision, even where a search would find the same."""
        texts, size = self.voice.texts, self.summary.size
        new = [support["id"] for support in self.supports if not support.get("kept")]
        if len(new) == len(self.supports):
            is_earlier = self.support.get("sizing", {}).get("outcome") == "earlier"
            return texts.plain("sizing.earlier", size=size) if is_earlier else ""
        kept = texts.plain("sizing.kept", size=size)
        return f"{kept} {texts.plain('changes.new_to_it', ids=', '.join(new))}" if new else kept

    @property
    def ends_with_sizing(self) -> bool:
        """Unless page one has said it all."""
        if "sizing" not in self.support:
            return False
        shows_search = self.voice.is_ample and self.was_searched
        return not self.kept or shows_search or bool(self.voice.theme.override("note-summary.html"))

    @property
    def sized(self) -> str:
        """Where the size comes from."""
        sizing = self.support["sizing"]
        outcome = "format_only" if self.was_searched and sizing["format"] and not sizing["cut"] else sizing["outcome"]
        cut = self.voice.numbers.size(sizing["cut"]) if sizing["cut"] else ""
        return self.voice.texts.plain(f"sizing.{outcome}", size=self.summary.size, cut=cut, name=sizing["format"])

    @property
    def smaller(self) -> str:
        """The next smaller candidates, each with what stops it."""
        texts, numbers, phrases = self.voice.texts, self.voice.numbers, []
        for candidate in self.support["sizing"]["smaller"]:
            why = texts["sizing.out_of_scope"]
            if candidate["case"]:
                why = (
                    texts.plain(f"checks.{candidate['check']}.name")
                    + " "
                    + numbers.utilisation(candidate["utilisation"])
                )
                why += f" ({candidate['support']})" if "support" in candidate else ""
            phrases.append(f"{numbers.size(candidate['bearing'])}, {mid_sentence(why)}")
        return "; ".join(phrases)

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
