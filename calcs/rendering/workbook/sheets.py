"""The reviewer's workbook: summary, bill, and every step as a live formula over the input cells.

Text is only ever written with write_string, so a user's text never becomes a formula.
"""

import datetime
import io
import re
from collections.abc import Sequence
from typing import Any

import xlsxwriter

from calcs.core import trace
from calcs.core.grammar import names
from calcs.core.headline import floor_of, loaded_checks
from calcs.core.units import NEXT_TO_NOTHING, TOLERANCE, convert
from calcs.errors import OutputError
from calcs.memory import heavy
from calcs.rendering.note import hand_over
from calcs.rendering.note.bill import bill, holes
from calcs.rendering.note.changes import OrderLine, is_changed, marked_supports, order_lines, with_earlier_id
from calcs.rendering.note.sources import cited
from calcs.rendering.note.summary import case_name, summary_line
from calcs.rendering.note.title_block import TitleBlock, title_block
from calcs.rendering.pdf.notes import Rendered
from calcs.rendering.workbook.cells import cell_formula
from calcs.wording.messages import plain_text, verdict_text
from calcs.wording.numbers import NO_VALUE, unit_sign
from calcs.wording.voice import Voice

_PAPERS = {"a4": 9, "letter": 1}
_MOST_ROWS = 1_048_576
# The columns of the calculation sheet
_VALUE, _UNIT, _UTILISATION, _VERDICT, _LOADED = 5, 6, 7, 8, 12
_CHANGED = "▲"
_NOT_TYPED = {trace.DEFAULT: "workbook.from_default", trace.SIZED: "sizing.title"}
_IN_A_TABLE = re.compile(r"(?P<table>.+), row (?P<row>[0-9]+), column (?P<column>[A-Z]+)")
_NOT_LIVE = ("not_scope", "not_sizing", "not_rules", "not_checks")


def _quoted(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'


class _Workbook:
    def __init__(self, book: Any, block: TitleBlock, voice: Voice) -> None:
        self.book, self.block, self.voice, self.texts = book, block, voice, voice.texts
        self.wrapped = book.add_format({"text_wrap": True, "valign": "top"})
        self.heading = book.add_format({"bold": True, "font_color": "white", "bg_color": "#1d4e79", "text_wrap": True})
        self.bold = book.add_format({"bold": True})
        self.input = book.add_format({"bg_color": "#fff4cc", "border": 1, "border_color": "#d9c98c"})
        self.ratio = book.add_format({"num_format": "0.000", "bold": True, "align": "right"})
        self.alarm = book.add_format({"bg_color": "#8c1515", "font_color": "white"})
        self.summary = self.sheet(
            "summary",
            {"block.support": 10, "submission.description": 22, "workbook.method": 10, "workbook.size": 22}
            | {"summary.governing": 20, "summary.case": 24, "summary.utilisation": 12, "summary.verdict": 26}
            | {"submission.reservations": 44, "types.type": 10},
        )
        self.bill = self.sheet(
            "bill",
            {"submission.quantity": 10, "summary.bearing": 30, "workbook.size": 22, "workbook.particulars": 30}
            | {"submission.supports": 26, "note.remarks": 16, "types.type": 10}
            | {"workbook.height": 10, "workbook.holes": 24, "workbook.length": 10},
        )
        self.steps = self.sheet(
            "steps",
            {"block.support": 12, "summary.case": 26, "workbook.id": 20, "workbook.symbol": 10, "workbook.meaning": 36}
            | {"workbook.value": 14, "workbook.unit": 8, "summary.utilisation": 16, "summary.verdict": 14}
            | {"workbook.formula": 60, "workbook.source": 30, "note.remarks": 50, "workbook.headline": 18},
        )
        self.row = 0

    def sheet(self, name: str, columns: dict[str, int]) -> Any:
        sheet = self.book.add_worksheet(re.sub(r"[\[\]:*?/\\']", " ", self.texts[f"workbook.{name}"])[:31])
        for index, (key, width) in enumerate(columns.items()):
            sheet.set_column(index, index, width, None if name == "steps" else self.wrapped)
            sheet.write_string(0, index, self.texts.plain(key, unit=self.voice.numbers.unit("mm")), self.heading)
        sheet.freeze_panes(1, 0)
        sheet.repeat_rows(0)
        sheet.set_paper(_PAPERS[self.voice.paper])
        sheet.fit_to_pages(1, 0)
        sheet.set_margins(0.5, 0.4, 0.7, 0.6)
        if name != "steps":
            sheet.set_landscape()
        fitted = {key: text.replace("&", "&&") for key, text in self.block.fitted.items()}
        revision = f"{self.texts['block.revision']} {fitted['revision']}" if fitted["revision"] else ""
        sheet.set_header(f"&L {fitted['name']}&C&A&R {revision}")
        sheet.set_footer("&R&P / &N")
        return sheet

    @staticmethod
    def strings(sheet: Any, row: int, first: int, texts: Sequence[str], look: Any = None) -> None:
        for column, text in enumerate(texts, first):
            if text:
                sheet.write_string(row, column, text[:32_000], look)

    def mark_changes(self, sheet: Any, column: int, marks: Sequence[str]) -> None:
        """In a last column, so that the ids and the other columns stay as they are."""
        sheet.set_column(column, column, 18)
        self.strings(sheet, 0, column, [self.texts["workbook.changed"]], self.heading)
        for row, mark in enumerate(marks, 1):
            self.strings(sheet, row, column, [mark], self.bold)

    def marks_of_supports(self, whole: trace.Trace) -> list[str]:
        changes = whole["changes"]
        marks = dict.fromkeys(marked_supports(changes), _CHANGED)
        for name in changes.get("renamed", ()):
            marks[name] += f" {with_earlier_id(name, changes, self.voice)}"
        return [marks.get(support["id"], "") for support in whole["supports"]]

    def rated(
        self,
        sheet: Any,
        row: int,
        column: int,
        formula: str,
        utilisation: float | None,
        verdict: str,
        reserved: bool = False,
    ) -> None:
        """A utilisation, and in the next cell its verdict."""
        cell = xlsxwriter.utility.xl_rowcol_to_cell(row, column)
        words = {"pass": verdict_text("pass", reserved, self.texts), "fail": self.texts["verdicts.fail"]}
        passed, failed = map(_quoted, words.values())
        sheet.write_formula(row, column, formula, self.ratio, NO_VALUE if utilisation is None else utilisation)
        judged = f"=IF(ISNUMBER({cell}),IF({cell}<=1+{TOLERANCE:.9f},{passed},{failed}),{failed})"
        sheet.write_formula(row, column + 1, judged, self.bold, words[verdict])

    def source(self, step: trace.Step) -> str:
        """The clause of a formula, or where a value was typed. The trace has the latter in English."""
        if step["reference"]:
            return cited(step["reference"], self.voice)
        source = step.get("source", "")
        if cell := _IN_A_TABLE.fullmatch(source):
            return self.texts.plain("workbook.from_row", **cell.groupdict())
        return self.texts[_NOT_TYPED[source]] if source in _NOT_TYPED else source

    def case(self, support: trace.Support, case: trace.Case, shared: dict[str, str], used: set[str]) -> None:
        """`shared` holds the cells of the inputs that all the support's cases have in common."""
        steps = {step["id"]: step for step in case["steps"]}
        case_name = self.voice.case_name(case, support.get("actions", ()))
        cells: dict[str, str] = {}
        # For each step, the cells that must be above zero for it to mean anything.
        guards: dict[str, set[str]] = {}
        for name, step in steps.items():
            self.row += 1
            cells[name], formula = f"F{self.row + 1}", step["formula"]
            guards[name] = {cell for other in names(formula or "0") for cell in guards[other]}
            guards[name] |= {cells[name]} if step.get("positive") else set()
            value = "#DIV/0!" if step["value"] is None else step["value"]
            remark = "" if formula or name in used else self.texts["workbook.fixed"]
            if formula:
                self.steps.write_formula(
                    self.row, _VALUE, "=" + cell_formula(formula, step["unit"], steps, cells), None, value
                )
            elif name in shared:
                self.steps.write_formula(self.row, _VALUE, f"={shared[name]}", None, value)
            else:
                self.steps.write_number(self.row, _VALUE, value, None if remark else self.input)
                shared |= {name: cells[name]} if step.get("role") != "load" or "action" in step else {}
            if band := step.get("band"):
                remark = self.texts.plain("workbook.band", band=trace.band_range(band))
            meaning = self.texts.step(step, [support])
            source = self.source(step)
            self.strings(
                self.steps, self.row, 0, [support["id"], case_name, name, self.voice.local(step["symbol"]), meaning]
            )
            self.strings(self.steps, self.row, _UNIT, [unit_sign(step["unit"]), "", "", formula or "", source, remark])
        loaded = loaded_checks(case)
        for check in case["checks"]:
            self.row += 1
            if check in loaded:
                self.follow_loads(check, steps, cells)
            demand, limit = (
                cell_formula(name, steps[check["limit"]]["unit"], steps, cells)
                for name in (check["demand"], check["limit"])
            )
            sound = "".join(
                f",{cell}>{NEXT_TO_NOTHING:f}" for cell in sorted(guards[check["demand"]] | guards[check["limit"]])
            )
            none = _quoted(NO_VALUE)
            formula = f"=IFERROR(IF(AND({demand}>=0,{limit}>0{sound}),({demand})/({limit}),{none}),{none})"
            self.rated(self.steps, self.row, _UTILISATION, formula, check["utilisation"], check["verdict"])
            label = self.texts.plain(f"checks.{check['id']}.name")
            self.strings(self.steps, self.row, 0, [support["id"], case_name, check["id"], "", label], self.bold)
            source = cited(check["reference"], self.voice)
            self.strings(self.steps, self.row, _VERDICT + 1, [f"{check['demand']} ≤ {check['limit']}", source])

    def follow_loads(self, check: trace.Check, steps: dict[str, trace.Step], cells: dict[str, str]) -> None:
        """Repeats the utilisation in the column from which the summary takes its headline."""
        formula, value, demand = f"H{self.row + 1}", check["utilisation"], steps[check["demand"]]
        if (floor := floor_of(demand, steps[check["limit"]])) is not None:
            formula = f"IF({cells[demand['id']]}>{floor},{formula},0)"
            value = value if (demand["value"] or 0) > floor else 0
        self.steps.write_formula(self.row, _LOADED, f"={formula}", self.ratio, NO_VALUE if value is None else value)

    def support(self, row: int, support: trace.Support) -> None:
        first = self.row + 2
        shared: dict[str, str] = {}
        used = {name for case in support["cases"] for step in case["steps"] for name in names(step["formula"] or "0")}
        used |= {check[side] for _, check in trace.checks_of(support["cases"]) for side in ("demand", "limit")}
        for case in support["cases"]:
            self.case(support, case, shared, used)
        line = summary_line(support, self.voice)
        self.strings(self.summary, row, 0, [support["id"], line.title, line.method, line.size])
        reservations = [plain_text(message, self.texts, self.voice.numbers) for message in trace.reservations(support)]
        self.strings(self.summary, row, 8, [" ".join(reservations), line.type])
        if not line.headline or not (count := sum(len(case["checks"]) for case in support["cases"])):
            self.strings(self.summary, row, 7, [line.verdict], self.bold)
            return
        cases, labels, ratios, loaded = (f"'{self.steps.name}'!{c}{first}:{c}{self.row + 1}" for c in "BEHM")
        leading = f"IF(MAX({ratios})>1+{TOLERANCE:.9f},MAX({ratios}),MAX({loaded}))"
        highest = f"=IF(COUNT({ratios})<{count},{_quoted(NO_VALUE)},{leading})"
        self.rated(self.summary, row, 6, highest, line.headline["utilisation"], support["verdict"], bool(reservations))
        if any(message["id"] == "no_size_passes" for message in support["messages"]) and support.get("type"):
            self.strings(self.summary, row, 7, [line.verdict], self.bold)  # it fails with its type
        named = case_name(support, line.headline["case"], self.voice)
        for column, cells, text in ((4, labels, line.check), (5, cases, named)):
            self.summary.write_formula(row, column, f"=INDEX({cells},MATCH(G{row + 1},{ratios},0))", None, text)

    def hand_over(self, whole: trace.Trace) -> None:
        """Each value beside its unit, since a strip's is per length."""
        voice, handed = self.voice, hand_over.HandOver(whole["supports"], self.voice)
        forces = [*hand_over.FORCES, *(hand_over.OF_THE_FIXING if handed.fixed else ())]
        sheet = self.sheet(
            "hand_over", {"block.support": 12, "types.type": 10, "summary.verdict": 26, "hand_over.level": 22}
        )
        headings = [text for key in (*forces, *hand_over.EDGES) for text in (f"hand_over.{key}", "workbook.unit")]
        in_words = 4 + len(headings)
        headings += ["workbook.size", "hand_over.holes", "inputs.fixing"]
        self.strings(sheet, 0, 4, [self.texts.plain(key) for key in headings], self.heading)
        for column in range(4, in_words, 2):
            sheet.set_column(column, column, 15)
        sheet.set_column(in_words, in_words + 2, 30, self.wrapped)
        figure = self.book.add_format({"num_format": "0.0"})
        for row, support in enumerate(handed.supports, 1):
            verdict = verdict_text(support["verdict"], trace.is_reserved(support), self.texts)
            type_name = trace.printed_name(support) if support.get("type") else ""
            self.strings(sheet, row, 0, [support["id"], type_name, verdict, handed.level(support)])
            values = [hand_over.force(support, key, voice) for key in forces]
            values += [hand_over.distance(support, edge, voice) for edge in hand_over.EDGES]
            for column, value in zip(range(4, in_words, 2), values, strict=True):
                if isinstance(value, str):
                    sheet.write_string(row, column, value)
                else:
                    unit = voice.numbers.unit(value["unit"])
                    sheet.write_number(row, column, convert(value["value"], value["unit"], unit), figure)
                    sheet.write_string(row, column + 1, unit_sign(unit))
            drilled = "\n".join(hand_over.hole_distances(support, voice))
            self.strings(
                sheet, row, in_words, [voice.numbers.size(support["bearing"]), drilled, handed.description(support)]
            )
        if "changes" in whole:
            self.mark_changes(sheet, in_words + 3, self.marks_of_supports(whole))

    def order(self, lines: Sequence[OrderLine]) -> None:
        sheet = self.sheet(
            "order",
            {"changes.used_for": 20, "summary.bearing": 30, "workbook.size": 22, "workbook.particulars": 40}
            | {f"changes.{key}": 12 for key in ("ordered", "needed", "to_order", "spare")},
        )
        for row, line in enumerate(lines, 1):
            self.strings(sheet, row, 0, [line.names, line.product, line.size, line.particulars])
            sheet.write_number(row, 4, line.ordered)
            sheet.write_number(row, 5, line.needed)
            ordered, needed = f"E{row + 1}", f"F{row + 1}"
            sheet.write_formula(row, 6, f"=MAX({needed}-{ordered},0)", self.bold, line.to_order)
            sheet.write_formula(row, 7, f"=MAX({ordered}-{needed},0)", None, line.spare)

    def fill(self, whole: trace.Trace) -> None:
        for row, support in enumerate(whole["supports"], 1):
            self.support(row, support)
        # No autofilter: it offers a sort, which would tear the formulas from the rows that they refer to.
        for sheet, column, last in ((self.summary, 7, len(whole["supports"])), (self.steps, _VERDICT, self.row)):
            for word in ("fail", "out-of-scope"):
                rule = {
                    "type": "cell",
                    "criteria": "==",
                    "value": _quoted(self.texts[f"verdicts.{word}"]),
                    "format": self.alarm,
                }
                sheet.conditional_format(1, column, last, column, rule)
        billed = bill(whole["supports"], self.voice)
        for row, line in enumerate(billed, 1):
            self.bill.write_number(row, 0, line.quantity)
            ids = ", ".join(support["id"] for support in line.supports)
            caution = self.texts.plain("submission.unproven", ids=", ".join(line.unproven)) if line.unproven else ""
            self.strings(self.bill, row, 1, [line.product, line.size, line.particulars, ids, caution, line.mark])
            first = line.supports[0]
            self.strings(self.bill, row, 8, [holes(first["bearing"], self.voice)])
            for column, measure in ((7, first["height"]), (9, first["bearing"].get("length"))):
                if measure:
                    self.bill.write_number(row, column, convert(measure["value"], "mm", self.voice.numbers.unit("mm")))
        if changes := whole.get("changes"):
            self.mark_changes(self.summary, 10, self.marks_of_supports(whole))
            self.mark_changes(self.bill, 10, [_CHANGED if is_changed(line, changes) else "" for line in billed])
        self.steps.print_area(0, 0, self.row, _VERDICT)
        self.hand_over(whole)
        if lines := order_lines(whole.get("changes"), self.voice):
            self.order(lines)
        about = self.sheet("about", {"workbook.about": 140})
        program = self.texts.plain("closing.program", **whole["program"], fingerprint=trace.project_fingerprint(whole))
        texts = [f"{self.texts[f'block.{key}']}: {text}" for key, text in self.block.full.items() if text]
        texts += [self.texts[f"workbook.{key}"] for key in ("live", "not_live")]
        texts += ["– " + self.texts[f"workbook.{key}"] for key in _NOT_LIVE]
        if any("actions" in support for support in whole["supports"]):
            texts.append("– " + self.texts["workbook.not_combinations"])
        for row, text in enumerate([*texts, self.texts["workbook.rerun"], program], 1):
            self.strings(about, row, 0, [text])


@heavy
def workbook(whole: trace.Trace, voice: Voice) -> Rendered:
    rows = sum(len(case["steps"]) + len(case["checks"]) for support in whole["supports"] for case in support["cases"])
    if rows >= _MOST_ROWS:
        raise OutputError(f"the steps need {rows:,} rows and a sheet has {_MOST_ROWS:,}; split the project")
    with xlsxwriter.Workbook(buffer := io.BytesIO(), {"in_memory": True}) as book:
        # A fixed date, or it would come from the clock.
        book.set_properties(
            {"title": voice.pick(whole["project"].get("name")), "created": datetime.datetime(2000, 1, 1)}
        )
        _Workbook(book, title_block(whole["project"], "", voice), voice).fill(whole)
    return Rendered(buffer.getvalue())
