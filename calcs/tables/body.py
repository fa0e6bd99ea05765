"""The rows under a header: which of them hold values, and what each cell gives."""

import re
from collections.abc import Iterator
from functools import lru_cache

from calcs.core.said import said
from calcs.core.trace import Why
from calcs.tables.account import Account
from calcs.tables.cells import Cell
from calcs.tables.columns import Column, split_heading, unbracketed
from calcs.tables.foot import find_foot, outline
from calcs.tables.grid import Row, Sheet, column_letters, fold, has_figures, text_at
from calcs.tables.header import BLANKS, Header, cell_place
from calcs.tables.joined import COMBINATION, split_row
from calcs.tables.layout import Layout
from calcs.text.nodes import Place, Scalar, Source
from calcs.text.numbers import is_number
from calcs.text.problems import Problems, quote, single_spaced, some
from calcs.text.spellings import PIECES, find_unit, is_unit
from calcs.text.words import without_accents

Cells = list[tuple[Column, Scalar]]


def _scalar(cell: Cell, column: Column, place: Place, problems: Problems) -> Scalar:
    """A name is what the cell shows, so 1.10 is not 1.1. An amount is its unrounded value, in the unit shown."""
    if not column.is_amount and column.key != "quantity":
        return Scalar(cell.shown or cell.text, place, column.unit, cell.exact)
    unit = "" if cell.label.casefold().rstrip(".") in PIECES else cell.label
    if cell.unreadable:
        problems.error(place, column.heading, cell.unreadable)
    elif unit and not find_unit(unit):
        text = said(
            "format_unit_unknown",
            "its format shows {typed}, and {unit} is no unit that we read; show one such as kN or tf, or none",
            typed=quote(cell.shown),
            unit=quote(unit),
        )
        problems.error(place, column.heading, text)
    elif cell.scaled and not unit:
        text = said(
            "format_scales",
            "its format shows {typed}, which is the stored number scaled, with no unit; give the cell the General "
            "format",
            typed=quote(cell.shown),
        )
        problems.error(place, column.heading, text)
    elif unit and column.unit and not cell.scaled and find_unit(column.unit) != find_unit(unit):
        problems.error(
            place,
            column.heading,
            said(
                "format_other_unit",
                "its format shows {typed}, but the column is in {unit}; make the two agree",
                typed=quote(cell.shown),
                unit=column.unit,
            ),
        )
    return Scalar(cell.text, place, unit if find_unit(unit) else column.unit, cell.exact, column.negated)


def _texts(row: Row) -> dict[int, str]:
    return {column: cell.text for column, cell in row.items()}


@lru_cache(maxsize=4096)
def _plainly(text: str) -> str:
    """Without accents, wide letters or a closing mark. Signs stay, as W+ is not W-."""
    return fold(without_accents(text)).rstrip(".,;:")


class Body:
    def __init__(
        self, sheet: Sheet, header: Header, source: Source, layout: Layout, account: Account, problems: Problems
    ) -> None:
        self.sheet, self.header, self.source, self.layout = sheet, header, source, layout
        self.account, self.problems, self.id_column = account, problems, header.id_column
        self.heads = [row for number, row in sheet.rows.items() if header.first_row <= number <= header.last_row]
        self.rows = {number: row for number, row in sheet.rows.items() if number > header.last_row}
        self.is_split = -self.id_column in header.columns
        if self.is_split:
            for number, row in self.rows.items():
                if row not in self.heads:
                    self.rows[number] = split_row(row, self.id_column)
        self.action_column = next((at for at, c in header.columns.items() if c and c.key == "action"), 0)
        self.foot = find_foot(self.rows, header, self.heads, layout)
        self.stale: list[Place] = []
        # By cause, the row and the support of each that is left out.
        self.filtered: dict[Why, list[tuple[Place, str]]] = {"only": [], "combinations": []}
        # The rows that are blank where `only` looks, and for each of its headings the values that it found.
        self.unmarked: list[Place] = []
        self.seen: list[set[str]] = [set() for _ in header.only]
        named = (row[self.id_column].text for row in self.rows.values() if self.id_column in row and len(row) > 1)
        self.outlines = set(map(outline, named))

    def _place(self, number: int, column: int = 0) -> Place:
        return cell_place(self.source, self.sheet, number, abs(column))

    def _is_heading(self, number: int, row: Row) -> bool:
        """One text alone, as over the supports of a floor. An id like the others is a support that lacks its values."""
        (column, cell), *others = row.items()
        if any(other.text != cell.text for _, other in others) or (others and number not in self.sheet.banded):
            return False
        if others or cell.text.startswith("#"):
            return True
        if column == self.id_column:
            return not self.layout.loaded and outline(cell.text) not in self.outlines
        return not cell.fault and not is_number(cell.text) and not cell.text[0].isdigit()

    def _cells(self, number: int, row: Row) -> Cells:
        cells, struck = [], False
        for index, cell in row.items():
            column, where = self.header.columns.get(index), self._place(number, index)
            if index not in self.header.columns and not self.header.foreign:
                self.problems.error(
                    where,
                    "",
                    said(
                        "no_heading",
                        "{typed} stands under no heading; name the column or clear it",
                        typed=quote(cell.text),
                    ),
                )
            elif column and cell.fault:
                self.problems.error(where, column.heading, cell.fault)
            elif column and cell.text not in BLANKS:
                cells.append((column, _scalar(cell, column, where, self.problems)))
                struck |= cell.struck
                if cell.stale:
                    self.stale.append(where)
                if cell.dropped:
                    text = said(
                        "struck_text",
                        "read as {typed}, without the struck-through {dropped}",
                        typed=quote(cell.text),
                        dropped=quote(cell.dropped),
                    )
                    self.problems.warn(where, column.heading, text)
        place, name = self._place(number), row.get(self.id_column, Cell("")).text
        if struck or name.startswith(("#", "//")):
            why = (
                said("row_is_struck", "has struck-through cells")
                if struck
                else said("row_starts_with", "starts with {mark}", mark=quote(name[: 2 if name[0] == "/" else 1]))
            )
            self.problems.warn(
                place,
                "",
                said("row_still_read", "this row {why}, and is still read; delete it to leave it out", why=why),
            )
        return cells

    def _is_wanted(self, place: Place, row: Row) -> bool:
        found = []
        for (column, values), seen in zip(self.header.only.items(), self.seen, strict=True):
            # Of a cell that is split, `only` looks at the load case.
            cell = row.get(-column) or row.get(column) or Cell("")
            found.append((cell.shown or cell.text, [value.text for value in values]))
            seen.add(fold(cell.shown or cell.text))
        unwanted = [(text, values) for text, values in found if fold(text) not in map(fold, values)]
        for text, kept in unwanted:
            if text and (alike := [value for value in kept if _plainly(value) == _plainly(text)]):
                cause = said(
                    "almost_kept",
                    "{typed} is almost {kept}, which only: keeps; spell them alike",
                    typed=quote(text),
                    kept=quote(alike[0]),
                )
                self.problems.error(place, "", cause)
        if unwanted and not any(text for text, _ in found):
            self.unmarked.append(place)
        return not unwanted

    def _is_combination(self, row: Row) -> bool:
        """Among the actions of joined cells, where it would count a second time."""
        name = single_spaced(text_at(row, -self.id_column)) if self.action_column == -self.id_column else ""
        return bool(COMBINATION.search(name)) and name not in self.layout.actions

    def _filter(self, place: Place, row: Row) -> Why | None:
        if not self._is_wanted(place, row):
            return "only"
        return "combinations" if self._is_combination(row) else None

    def _is_other_header(self, row: Row, heads: list[dict[int, str]]) -> bool:
        """Headings or units that differ from the header's. `only` would drop them, and keep the rows under them."""
        amounts = {
            c: row[c].text for c, column in self.header.columns.items() if column and column.is_amount and c in row
        }
        if any(re.match(r"\W*[0-9]", text) for text in amounts.values()):
            return False
        name = heads[0].get(self.id_column)
        if any(cell.text == name and all(head.get(c) != name for head in heads) for c, cell in row.items()):
            return True
        known = {text for head in heads for text in head.values()}
        for column, text in amounts.items():
            if text in BLANKS or any(head.get(column) == text for head in heads):
                continue
            states_unit = is_unit(unbracketed(text)) or is_unit(split_heading(text)[1])
            if states_unit or text in known or name in _texts(row).values():
                return True
        return False

    def _account_for_title(self) -> None:
        for number, row in self.sheet.rows.items():
            if number >= self.header.first_row:
                break
            if has_figures(row):
                self.account.leave_row("headings", number)

    def _account_for_foot(self) -> None:
        rows, first = self.foot.rows, min(self.foot.rows, default=0)
        for number, why in rows.items():
            self.account.leave_row(why, number)
        if not rows:
            return
        text = next(iter(self.rows[first].values())).text
        if rows[first] == "until":
            told = said(
                "rows_after_end",
                "the {count} row(s) from {first} on are left out, as until: asks",
                count=len(rows),
                first=quote(text),
            )
        elif any(number > first and number not in rows for number in self.rows):
            told = said(
                "sub_totals",
                "{first} is taken as a sub-total; the rows {rows} are left out",
                first=quote(text),
                rows=some(list(map(str, rows))),
            )
        else:
            told = said(
                "totals",
                "the {count} row(s) from {first} on are taken as totals or extremes, and are left out",
                count=len(rows),
                first=quote(text),
            )
        self.problems.warn(self._place(first), "", told)
        lost = []
        for number, start in self.foot.doubtful.items():
            name = text_at(self.rows[number], self.id_column)
            if rows[number] == "until":
                lost.append(quote(name))
            else:
                cause = said(
                    "support_in_foot",
                    "{typed} could be a support's row, but stands in the foot that starts in row {start}; move it up, "
                    "or leave it out by naming the foot's first row with until:",
                    typed=quote(name) if name else "this",
                    start=start,
                )
                self.problems.error(self._place(number), "", cause)
        if lost:
            told = said(
                "end_drops_supports",
                "until: leaves out all the rows of {names}, for which nothing is checked",
                names=some(list(dict.fromkeys(lost))),
            )
            self.problems.warn(self._place(first), "", told)

    def _value_rows(self) -> Iterator[tuple[int, Row]]:
        heads, above = list(map(_texts, self.heads)), None
        for number, row in self.rows.items():
            place = self._place(number)
            if number in self.foot.rows:
                above = None
            elif _texts(row) in heads:
                self.problems.warn(place, "", said("header_repeated", "this row repeats the header and is left out"))
                self.account.leave_row("headings", number)
            elif self._is_other_header(row, heads):
                text = said(
                    "other_header",
                    "this row has other headings or units than the header; put its table on a sheet of its own, or "
                    "end the table above it with until:",
                )
                self.problems.error(place, "", text)
            elif self._is_heading(number, row):
                text = said(
                    "row_is_heading",
                    "{heading} is taken as a heading, and its row is left out",
                    heading=quote(next(iter(row.values())).text),
                )
                self.problems.warn(place, "", text)
                self.account.leave_row("headings", number)
                above = None
            elif self.id_column in row:
                above = row[self.id_column]
                yield number, row
            elif above and self.layout.fill_down:
                yield number, {self.id_column: above, **row}
            else:
                yield number, row

    def __iter__(self) -> Iterator[tuple[Place, Cells]]:
        widths = self.sheet.widths
        width = widths.get(self.header.first_row)
        self._account_for_title()
        self._account_for_foot()
        for number, row in self._value_rows():
            place, name = self._place(number), row.get(self.id_column, Cell(""))
            # A decimal comma in a comma-separated file shifts every later value into the wrong column.
            if width and (widths[number] > width or widths[number] < max(self.heads[0])):
                text = said(
                    "field_count",
                    "has {value} fields and the header {wanted}; give every column a field, even an empty one, and "
                    "put a value that holds the separator in quotes",
                    value=widths[number],
                    wanted=width,
                )
                self.problems.error(place, "", text)
            elif self.is_split and name.text and not name.fault and -self.id_column not in row:
                text = said(
                    "no_slash",
                    "{typed} has no / between a support and its load case; mend it, or if the table ends here, name "
                    "this row with until:",
                    typed=quote(name.text),
                )
                self.problems.error(self._place(number, self.id_column), "", text)
            elif why := self._filter(place, row):
                self.filtered[why].append((place, name.shown or name.text))
                self.account.leave_row(why, number)
            elif cells := self._cells(number, row):
                self.account.read_row(name.shown or name.text)
                yield place, cells
            else:
                self.account.leave_row("empty", number)
        if self.unmarked:
            text = said(
                "blank_in_filter",
                "only: leaves out the rows that are blank where it looks: {rows}",
                rows=some([str(p.line) for p in self.unmarked]),
            )
            self.problems.warn(self.unmarked[0], "", text)
        if self.stale:
            named = some([f"{column_letters(cell.column)}{cell.line}" for cell in self.stale])
            text = said(
                "stale_formulas",
                "the workbook asks to be recalculated, so the stored results of the formulas in {cells} may be out of "
                "date; open it, recalculate and save it",
                cells=named,
            )
            self.problems.warn(self.stale[0], "", text)
