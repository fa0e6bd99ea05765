"""A sheet of cells, whatever file it came from."""

from dataclasses import dataclass, field
from typing import NamedTuple

from calcs.errors import InputError
from calcs.project.nodes import Source

MAX_ROWS = 50_000
# Room for a title, the header and a row of units on top of the limit.
_ALLOWANCE = 50
MAX_CELLS = 5_000_000


class Cell(NamedTuple):
    """`exact` marks a stored number, written with a point, and `shown` is how its format displays it.

    `fault` says why the cell cannot be used.
    """

    text: str
    exact: bool = False
    fault: str = ""
    shown: str = ""


Row = dict[int, Cell]

NO_VALUE = Cell("=", fault="a formula with no stored value; open the workbook, let it recalculate, and save it")


def number_cell(stored: str, percentage: bool, shown: str) -> Cell:
    """Fifteen digits are what a spreadsheet shows and means; the rest is binary noise."""
    return Cell(f"{float(stored) * 100:.15g} %" if percentage else f"{float(stored):.15g}", exact=True, shown=shown)


def date_cell(text: str) -> Cell:
    return Cell(
        text or "#",
        fault="holds a date, as a spreadsheet makes of 1.5 or 1-2; format it as a number or text and retype it",
    )


def error_cell(text: str) -> Cell:
    return Cell(text or "#", fault=f"holds the error {text}; mend the formula")


@dataclass
class Sheet:
    name: str
    hidden: bool = False
    # Only rows and cells that hold something, by their number from 1.
    rows: dict[int, Row] = field(default_factory=dict)
    # In a comma-separated file, how many fields each row has, empty ones included.
    widths: dict[int, int] = field(default_factory=dict)

    def spread(self, top: int, left: int, bottom: int, right: int, budget: "Budget") -> None:
        """A merged cell shows its value on every row and in every column that it covers."""
        if cell := self.rows.get(top, {}).get(left):
            budget.spend(0, (bottom - top + 1) * (right - left + 1))
            for number in range(top, bottom + 1):
                if number in self.rows:
                    self.rows[number] |= dict.fromkeys(range(left, right + 1), cell)


def too_many_rows(source: Source) -> InputError:
    return InputError(f"{source.shown}:1: more than the limit of {MAX_ROWS:,} rows; split the schedule")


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
            raise InputError(f"{self.source.shown}:1: more than the limit of {MAX_CELLS:,} cells; split the schedule")


def column_letters(column: int) -> str:
    letters = ""
    while column:
        column, rest = divmod(column - 1, 26)
        letters = chr(ord("A") + rest) + letters
    return letters


def count_rows(xml: bytes, row_end: bytes, value_marks: tuple[bytes, ...], source: Source) -> None:
    """Refuse an oversized sheet at once, from its raw XML, before the slow parse."""
    if xml.count(row_end) > MAX_ROWS:
        filled = sum(any(mark in row for mark in value_marks) for row in xml.split(row_end))
        Budget(source).spend(filled, 0)
