"""What is said of a project as a whole: cover, contents, design basis, summary, bill, and the HTML index."""

from collections import defaultdict
from collections.abc import Mapping
from functools import cached_property
from itertools import accumulate
from typing import Any, NamedTuple

from markupsafe import Markup

from calcs.core import trace
from calcs.core.articles import article
from calcs.rendering.drawings.charts import draw_totals
from calcs.rendering.note.basis import action_names, criteria_by_method
from calcs.rendering.note.bill import BillLine, bill
from calcs.rendering.note.changes import (
    OrderLine,
    change_lines,
    change_rows,
    is_changed,
    marked_supports,
    order_lines,
    with_earlier_id,
)
from calcs.rendering.note.criteria import changed_criteria
from calcs.rendering.note.factors import basis_lines
from calcs.rendering.note.hand_over import HandOver
from calcs.rendering.note.sources import described
from calcs.rendering.note.summary import by_note, concerning, leading, summary_line, with_cases
from calcs.rendering.note.symbols import symbols
from calcs.rendering.note.title_block import heading, title_block
from calcs.rendering.note.working import Row
from calcs.rendering.pdf.attachments import Pagination
from calcs.rendering.templating import fill
from calcs.wording.reading import table_line
from calcs.wording.voice import Voice


def parts_of(whole: trace.Trace) -> list[str]:
    """Those before the notes."""
    parts = ["basis", "summary", "bill", "hand_over"]
    return ["changes", *parts] if "changes" in whole else parts


class Entry(NamedTuple):
    """A line of the contents. `kind` is "major" for a part, and otherwise that of the support's summary line."""

    title: str
    page: int
    kind: str
    verdict: str = ""


class Overview:
    def __init__(self, whole: trace.Trace, voice: Voice) -> None:
        self.whole, self.details, self.supports, self.voice = whole, whole["project"], whole["supports"], voice
        self.block = title_block(self.details, voice.texts["submission.all_supports"], voice)
        self.lines = [summary_line(support, voice) for support in self.supports]
        self.lines.sort(key=lambda line: line.support["verdict"] == "pass")
        self.changes = whole.get("changes")
        self.marked = marked_supports(self.changes)
        self.unproven = [support["id"] for support in self.supports if support["verdict"] != "pass"]
        self.reserved = [support["id"] for support in self.supports if trace.is_reserved(support)]
        self.basis = basis_lines(self.supports, voice)
        self.has_given_loads = any("actions" not in support for support in self.supports)
        self.failing = any(support["verdict"] == "fail" for support in self.supports)

    @cached_property
    def bill(self) -> list[BillLine]:
        return bill(self.supports, self.voice)

    def is_changed(self, line: BillLine) -> bool:
        return is_changed(line, self.changes)

    def with_earlier_id(self, name: str) -> str:
        return with_earlier_id(name, self.changes, self.voice)

    @property
    def order(self) -> list[OrderLine]:
        return order_lines(self.changes, self.voice)

    @property
    def counts(self) -> dict[str, int]:
        """A strip's length makes no other bearing."""
        return {
            "types": len({support["type"] for support in self.supports if support.get("type")}),
            "different": len({article(support["bearing"], support["made"]) for support in self.supports}),
            "bearings": sum(support["quantity"] for support in self.supports),
        }

    @property
    def criteria(self) -> list[tuple[str, list[Row]]]:
        return criteria_by_method(self.supports, self.voice)

    @property
    def action_names(self) -> str:
        return action_names(self.supports, self.voice)

    def _history(self) -> list[dict[str, Any]]:
        """The revisions that the project lists, and in their places those that only the superseded file has."""
        history = list(self.details.get("revisions", []))
        place = 0
        for row in self.changes.get("history", ()) if self.changes else ():
            listed = [other.get("revision") for other in history]
            if row.get("revision") in listed:
                place = listed.index(row.get("revision"))
                history[place] = row | history[place]
            else:
                history.insert(place, row)
            place += 1
        return history

    @property
    def revisions(self) -> list[dict[str, str]]:
        """The project's history, ending in its current revision."""
        history = self._history()
        current = {
            key: value for key, value in self.details.items() if key in ("revision", "date", "author", "checker")
        }
        if not history or current.get("revision") not in (None, *(row.get("revision") for row in history)):
            history.append(current)
        elif "revision" in current:
            history = [current | row if row.get("revision") == current["revision"] else row for row in history]
        keys = ("revision", "description", "author", "checker")
        return [
            {key: self.voice.pick(row.get(key)) for key in keys} | {"date": self.voice.date(row.get("date", ""))}
            for row in history
        ]

    @property
    def methods(self) -> dict[str, int]:
        counts: dict[str, int] = defaultdict(int)
        for support in self.supports:
            counts[support["method"]] += 1
        return counts

    @cached_property
    def reservations(self) -> dict[Markup, str]:
        """Each text once, with the supports that it concerns. Those of a pass come first."""
        supports = sorted(self.supports, key=lambda support: support["verdict"] != "pass")
        found = concerning(supports, trace.RESERVATIONS, self.voice)
        return {text: with_cases(concerned) for text, concerned in found.items()}

    @property
    def grouping(self) -> tuple[Markup, str] | None:
        """The chart of the volume against the number of types, and what it says in words."""
        if not (grouping := self.whole.get("grouping")) or grouping.get("kept") or not self.voice.is_ample:
            return None
        texts, numbers, taken = self.voice.texts, self.voice.numbers, len(grouping["names"])
        total = trace.chosen_total(grouping)
        own = grouping["unlimited"]
        volume, least = (numbers.measure(entry["volume"], "l") for entry in (total, own))
        words = texts.plain("types.grouped", n=taken, volume=volume, sizes=own["types"], least=least)
        proof = "types.least" if total["bound"] == total["volume"] else "types.nearly_least"
        return draw_totals(
            grouping, total, self.voice
        ), f"{words} {texts.plain(proof, gap=numbers.measure(trace.gap(total), 'percent'))}"

    @property
    def changed_criteria(self) -> dict[str, list[str]]:
        """For house templates that were written for version 0.2.0."""
        concerned = defaultdict(list)
        for support in self.supports:
            for text in changed_criteria(support, self.voice):
                concerned[text].append(support["id"])
        return concerned

    def messages(self, kind: str) -> list[Markup]:
        """Each text once, with the notes that it is about unless that is all of them."""
        said = []
        for text, concerned in concerning(self.supports, [kind], self.voice).items():
            if text in self.basis:
                continue
            ids = {name for name, _ in concerned}
            if len(ids) < len(self.supports):
                text += " " + self.voice.say("submission.only", ids=by_note(ids, self.supports))
            said.append(text)
        return said

    @property
    def tables(self) -> list[str]:
        return [table_line(table, self.voice.texts) for table in self.whole.get("tables", ())]

    @property
    def annex_title(self) -> str:
        """On paper the symbols are listed only in full detail, since each has its meaning beside it."""
        return self.voice.texts["submission.annex" if self.voice.is_ample else "submission.annex_brief"]

    @property
    def sources(self) -> list[Markup]:
        return described(self.supports, self.voice)

    @property
    def symbols(self) -> list[tuple[Markup, Markup]]:
        return symbols(self.supports, self.voice)

    @property
    def hand_over(self) -> HandOver:
        return HandOver(self.supports, self.voice)

    @property
    def change_lines(self) -> list[tuple[str, str, str, str]]:
        """For house templates that were written for version 0.2.0."""
        return change_lines(self.whole["changes"], self.supports, self.voice)

    @property
    def change_rows(self) -> dict[str, list[tuple[str, str, str]]]:
        return change_rows(self.whole["changes"], self.supports, self.voice)

    def contents(self, pagination: Pagination) -> list[Entry]:
        """Pages count from 1 at the cover."""
        texts, first = self.voice.texts, pagination["front"] + 1
        *starts, annex = accumulate(pagination["notes"], initial=first + pagination["overview"])
        parts = zip(parts_of(self.whole), pagination["parts"], strict=False)
        entries = [Entry(texts[f"submission.{part}"], first + page, "major") for part, page in parts]
        entries.append(Entry(texts["submission.notes"], starts[0], "major"))
        for one, page in zip(trace.notes(self.whole).values(), starts, strict=False):
            line = leading([summary_line(support, self.voice) for support in one["supports"]])
            entries.append(Entry(heading(one["supports"], self.voice), page, line.kind, line.verdict))
        if pagination.get("annex"):
            entries.append(Entry(self.annex_title, annex, "major"))
        return entries


def _filled(name: str, whole: trace.Trace, voice: Voice, logo: str, **values: Any) -> str:
    overview = Overview(whole, voice)
    fingerprint = trace.project_fingerprint(whole)
    return fill(
        name, voice, whole["program"], logo, overview=overview, block=overview.block, fingerprint=fingerprint, **values
    )


def front_html(whole: trace.Trace, voice: Voice, logo: str, pagination: Pagination) -> str:
    return _filled("front.html", whole, voice, logo, pagination=pagination)


def overview_html(whole: trace.Trace, voice: Voice, logo: str) -> str:
    return _filled("overview.html", whole, voice, logo)


def index_html(whole: trace.Trace, voice: Voice, logo: str, links: Mapping[str, str]) -> str:
    return _filled("index.html", whole, voice, logo, links=links)
