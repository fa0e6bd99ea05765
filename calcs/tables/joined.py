"""Cells that name both a support and its load case, as "12/ 5 (C)" does."""

import re

from calcs.tables.cells import Cell
from calcs.tables.grid import Row

COMBINATION = re.compile(r"\(C\)")


def split_row(row: Row, id_column: int) -> Row:
    """The part behind the first / gets the negative of the column's number. A cell with no / stays whole."""
    cell = row.get(id_column)
    if not cell or cell.exact or cell.fault:
        return row
    name, _, case = (part.strip() for part in cell.text.partition("/"))
    if not name or not case:
        return row
    return row | {id_column: Cell(name, struck=cell.struck), -id_column: Cell(case)}
