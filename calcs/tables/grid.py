"""A sheet of cells, whatever file it came from."""

import re
from dataclasses import dataclass, field
from functools import lru_cache

from calcs.core.said import said
from calcs.errors import InputError
from calcs.tables.cells import Cell
from calcs.text.nodes import Place, Source
from calcs.text.numbers import is_number
from calcs.text.problems import located

MAX_ROWS = 50_000
# Room for a title, the header and a row of units on top of the limit.
_ALLOWANCE = 50
MAX_CELLS = 5_000_000
_REFERENCE = re.compile(r"\$?([A-Z]{1,3})\$?([0-9]+)")


Row = dict[int, Cell]
# The names of the sheets to read, folded. With none, all are read.
Wanted = frozenset[str]


def fold(text: str) -> str:
    return "".join(text.split()).casefold()


def is_unnamed(name: str, wanted: Wanted) -> bool:
    return bool(wanted) and fold(name) not in wanted


def text_at(row: Row, column: int) -> str:
    return row[column].text if column in row else ""


def has_figures(row: Row) -> bool:
    return any(is_number(cell.text) for cell in row.values())


@dataclass
class Sheet:
    name: str
    hidden: bool = False
    # Its cells were not read, as the project names other sheets.
    unnamed: bool = False
    # Only rows and cells that hold something, by their number from 1.
    rows: dict[int, Row] = field(default_factory=dict)
    # In a comma-separated file, how many fields each row has, empty ones included.
    widths: dict[int, int] = field(default_factory=dict)
    # The rows in which a cell is merged across columns.
    banded: set[int] = field(default_factory=set)

    @property
    def is_read(self) -> bool:
        return not self.hidden and not self.unnamed

    def within(self, reference: str) -> list[tuple[Row, int, Cell]]:
        """The cells of a range such as F2:F9, each with its row and its column."""
        top, left, bottom, right = corners(reference)
        rows = (row for number, row in self.rows.items() if top <= number <= bottom)
        return [(row, column, cell) for row in rows for column, cell in row.items() if left <= column <= right]

    def spread(self, top: int, left: int, bottom: int, right: int, budget: "Budget") -> None:
        """A merged cell shows its value on every row and in every column that it covers."""
        if cell := self.rows.get(top, {}).get(left):
            budget.spend(0, (bottom - top + 1) * (right - left + 1))
            for number in range(top, bottom + 1):
                if number in self.rows:
                    self.rows[number] |= dict.fromkeys(range(left, right + 1), cell)
            if right > left:
                self.banded.add(top)


def too_many_rows(source: Source) -> InputError:
    text = said("too_many_rows", "more than the limit of {most:,} rows; split the schedule", most=MAX_ROWS)
    return InputError(located(Place(source, 1), "", text))


@dataclass
class Budget:
    source: Source
    rows: int = 0
    cells: int = 0

    def spend(self, rows: int, cells: int) -> None:
        self.rows += rows
        self.cells += cells
        if self.rows > MAX_ROWS + _ALLOWANCE:
            raise too_many_rows(self.source)
        if self.cells > MAX_CELLS:
            text = said("too_many_cells", "more than the limit of {most:,} cells; split the schedule", most=MAX_CELLS)
            raise InputError(located(Place(self.source, 1), "", text))


def column_letters(column: int) -> str:
    letters = ""
    while column:
        column, rest = divmod(column - 1, 26)
        letters = chr(ord("A") + rest) + letters
    return letters


@lru_cache(maxsize=1024)
def column_number(letters: str) -> int:
    if not re.fullmatch("[A-Za-z]{0,3}", letters):
        raise ValueError("not a column")
    return sum((ord(letter) - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters.upper())))


def corners(reference: str) -> tuple[int, int, int, int]:
    ends = [(int(row), column_number(letters)) for letters, row in _REFERENCE.findall(reference)]
    return (*ends[0], *ends[-1])


def count_rows(xml: bytes, row_end: bytes, value_marks: tuple[bytes, ...], source: Source) -> None:
    """Refuse an oversized sheet at once, from its raw XML, before the slow parse."""
    if xml.count(row_end) > MAX_ROWS:
        filled = sum(any(mark in row for mark in value_marks) for row in xml.split(row_end))
        Budget(source).spend(filled, 0)
