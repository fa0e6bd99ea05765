"""The rows under a header: which of them hold values, and what each cell gives."""

import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache

from calcs.tables.cells import Cell
from calcs.tables.columns import Column, split_heading, unbracketed
from calcs.tables.foreign import fold
from calcs.tables.grid import Row, Sheet, column_letters
from calcs.tables.header import BLANKS, Header, cell_place
from calcs.tables.layout import Layout
from calcs.text.nodes import Place, Scalar, Source
from calcs.text.numbers import is_number
from calcs.text.problems import Problems, quote, some
from calcs.text.spellings import PIECES, find_unit, is_unit

Cells = list[tuple[Column, Scalar]]

_TOTALS = ("total", "totals", "totaal", "totales", "sum", "suma", "soma")


def _scalar(cell: Cell, column: Column, place: Place, problems: Problems) -> Scalar:
    """A name is what the cell shows, so 1.10 is not 1.1. An amount is its unrounded value, in the unit shown."""
    if not column.is_amount and column.key != "quantity":
        return Scalar(cell.shown or cell.text, place, column.unit, cell.exact)
    unit = "" if cell.label.casefold().rstrip(".") in PIECES else cell.label
    shows = f"its format shows {quote(cell.shown)}"
    if cell.unreadable:
        problems.error(place, column.heading, cell.unreadable)
    elif unit and not find_unit(unit):
        text = f"{shows}, and {quote(unit)} is no unit that we read; show one such as kN or tf, or none"
        problems.error(place, column.heading, text)
    elif cell.scaled and not unit:
        text = f"{shows}, which is the stored number scaled, with no unit; give the cell the General format"
        problems.error(place, column.heading, text)
    elif unit and column.unit and not cell.scaled and find_unit(column.unit) != find_unit(unit):
        problems.error(place, column.heading, f"{shows}, but the column is in {column.unit}; make the two agree")
    return Scalar(cell.text, place, unit if find_unit(unit) else column.unit, cell.exact, column.negated)


def _texts(row: Row) -> dict[int, str]:
    return {column: cell.text for column, cell in row.items()}


def _outline(name: str) -> str:
    """Alike for A1, B1 and C12."""
    return re.sub("[0-9]+", "0", re.sub("^[A-Za-z]{1,2}(?=[-.]?[0-9])", "A", name))


@lru_cache(maxsize=4096)
def _plainly(text: str) -> str:
    """Without accents, wide letters or a closing mark. Signs stay, as W+ is not W-."""
    letters = unicodedata.normalize("NFKD", text)
    return fold("".join(letter for letter in letters if not unicodedata.combining(letter))).rstrip(".,;:")


class Body:
    def __init__(self, sheet: Sheet, header: Header, source: Source, problems: Problems, layout: Layout) -> None:
        self.sheet, self.header, self.source, self.problems, self.layout = sheet, header, source, problems, layout
        self.rows = {number: row for number, row in sheet.rows.items() if number > header.last_row}
        self.id_column = next(n for n, column in header.columns.items() if column and column.key == "id")
        self.stale: list[Place] = []
        # The rows that `only` left out, those of them that are blank where it looks, and the values that it found.
        self.filtered: list[Row] = []
        self.unmarked: list[Place] = []
        self.seen: set[tuple[int, str]] = set()
        named = (row[self.id_column].text for row in self.rows.values() if self.id_column in row and len(row) > 1)
        self.outlines = set(map(_outline, named))

    def _is_heading(self, number: int, row: Row) -> bool:
        """One text alone, as over the supports of a floor. An id like the others is a support that lacks its values."""
        (column, cell), *others = row.items()
        if any(other.text != cell.text for _, other in others) or (others and number not in self.sheet.banded):
            return False
        if others or cell.text.startswith("#"):
            return True
        if column == self.id_column:
            return not self.layout.loaded and _outline(cell.text) not in self.outlines
        return not cell.fault and not is_number(cell.text) and not cell.text[0].isdigit()

    def _cells(self, number: int, row: Row) -> Cells:
        cells, struck = [], False
        for index, cell in row.items():
            column, where = self.header.columns.get(index), cell_place(self.source, self.sheet, number, index)
            if index not in self.header.columns and not self.header.foreign:
                self.problems.error(
                    where, "", f"{quote(cell.text)} stands under no heading; name the column or clear it"
                )
            elif column and cell.fault:
                self.problems.error(where, column.heading, cell.fault)
            elif column and cell.text not in BLANKS:
                cells.append((column, _scalar(cell, column, where, self.problems)))
                struck |= cell.struck
                if cell.stale:
                    self.stale.append(where)
                if cell.dropped:
                    text = f"read as {quote(cell.text)}, without the struck-through {quote(cell.dropped)}"
                    self.problems.warn(where, column.heading, text)
        place, name = cell_place(self.source, self.sheet, number), row.get(self.id_column, Cell("")).text
        if struck or name.startswith(("#", "//")):
            why = "has struck-through cells" if struck else f"starts with {quote(name[: 2 if name[0] == '/' else 1])}"
            self.problems.warn(place, "", f"this row {why}, and is still read; delete it to leave it out")
        return cells

    def _is_wanted(self, place: Place, row: Row) -> bool:
        texts = {
            column: fold(row[column].shown or row[column].text) if column in row else "" for column in self.header.only
        }
        self.seen.update(texts.items())
        wanted = all(texts[column] in (fold(v.text) for v in values) for column, values in self.header.only.items())
        if not wanted:
            self.filtered.append(row)
            for column, values in self.header.only.items():
                alike = [v.text for v in values if _plainly(v.text) == _plainly(texts[column])]
                if alike and column in row and texts[column] not in map(fold, alike):
                    text = f"{quote(row[column].text)} is almost {quote(alike[0])}, which only: keeps; spell them alike"
                    self.problems.error(place, "", text)
            if not any(texts.values()):
                self.unmarked.append(place)
        return wanted

    def _heads_totals(self, row: Row, heads: list[dict[int, str]]) -> bool:
        """A second header with no id, under which some programs print the sums."""
        amounts = [index for index, column in self.header.columns.items() if column and column.is_amount]
        repeats = any(all(c in row and row[c].text == head.get(c) for c in amounts) for head in heads)
        return bool(amounts) and repeats and self.header.foreign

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
        return any(
            text in known
            or is_unit(unbracketed(text))
            or is_unit(split_heading(text)[1])
            or name in _texts(row).values()
            for c, text in amounts.items()
            if text not in BLANKS and all(head.get(c) != text for head in heads)
        )

    def _value_rows(self) -> Iterator[tuple[int, Row]]:
        sheet, header = self.sheet, self.header
        heads = [_texts(sheet.rows[n]) for n in range(header.first_row, header.last_row + 1) if n in sheet.rows]
        above, totals, last = None, False, max(self.rows, default=0)
        for number, row in self.rows.items():
            place = cell_place(self.source, sheet, number)
            if _texts(row) in heads:
                self.problems.warn(place, "", "this row repeats the header and is left out")
            elif self._is_other_header(row, heads):
                text = "this row has other headings or units than the header; put its table on a sheet of its own"
                self.problems.error(place, "", text)
            elif self._heads_totals(row, heads):
                self.problems.warn(
                    place, "", "a second header; it is left out, with the totals under it that have no id"
                )
                totals = True
            elif self._is_heading(number, row):
                text = f"{quote(next(iter(row.values())).text)} is taken as a heading, and its row is left out"
                self.problems.warn(place, "", text)
                above = None
            elif number == last and row.get(self.id_column, Cell("")).text.casefold().rstrip(":") in _TOTALS:
                self.problems.warn(place, "", "this last row is taken as the totals, and is left out")
            elif self.id_column in row:
                above, totals = row[self.id_column], False
                yield number, row
            elif not totals:
                yield number, {self.id_column: above, **row} if above and self.layout.fill_down else row

    def __iter__(self) -> Iterator[tuple[Place, Cells]]:
        widths, headings = self.sheet.widths, self.sheet.rows[self.header.first_row]
        width = widths.get(self.header.first_row)
        for number, row in self._value_rows():
            place = cell_place(self.source, self.sheet, number)
            # A decimal comma in a comma-separated file shifts every later value into the wrong column.
            if width and (widths[number] > width or widths[number] < max(headings)):
                text = (
                    f"has {widths[number]} fields and the header {width}; give every column a field, even an "
                    "empty one, and put a value that holds the separator in quotes"
                )
                self.problems.error(place, "", text)
            elif self._is_wanted(place, row) and (cells := self._cells(number, row)):
                yield place, cells
        if self.unmarked:
            text = (
                f"only: leaves out the rows that are blank where it looks: {some([str(p.line) for p in self.unmarked])}"
            )
            self.problems.warn(self.unmarked[0], "", text)
        if self.stale:
            named = some([f"{column_letters(cell.column)}{cell.line}" for cell in self.stale])
            text = (
                f"the workbook asks to be recalculated, so the stored results of the formulas in {named} may be "
                "out of date; open it, recalculate and save it"
            )
            self.problems.warn(self.stale[0], "", text)
