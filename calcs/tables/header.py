"""Finds a sheet's header and its units, and accounts for every row above it and every column in it."""

import re
from collections.abc import Mapping
from itertools import pairwise
from typing import NamedTuple

from calcs.core.said import said
from calcs.tables.columns import Column, Columns, count_headings, find_column, split_heading, unbracketed
from calcs.tables.grid import Row, Sheet, column_letters, has_figures, text_at
from calcs.tables.stacks import Stacks
from calcs.text.nodes import Place, Scalar, Source
from calcs.text.numbers import is_number
from calcs.text.problems import Problems, closest, quote, suggestion
from calcs.text.spellings import find_unit

BLANKS = frozenset({"-", "–", "—"})


class Header(NamedTuple):
    # None for a column that is left out.
    columns: dict[int, Column | None]
    first_row: int
    last_row: int
    # By column, the values whose rows count.
    only: Mapping[int, tuple[Scalar, ...]]
    # Of a table whose headings are not ours. A column that the project does not name is then left out.
    foreign: Stacks | None = None

    @property
    def id_column(self) -> int:
        return next(at for at, column in self.columns.items() if column and column.key == "id")

    def names_of(self, column: Column) -> list[str]:
        """What `units` and `negate` may call it. F stands for F G, F Q and so on, unless it is a column itself."""
        if column.action and all(other.heading != column.key for other in self.columns.values() if other):
            return [column.heading, column.key]
        return [column.heading]

    @property
    def amounts(self) -> list[int]:
        return [at for at, column in self.columns.items() if column and column.is_amount]


def cell_place(source: Source, sheet: Sheet, row: int, column: int = 0) -> Place:
    parts = [f"sheet {quote(sheet.name)}"] if sheet.name else []
    parts += [f"row {row}", f"column {column_letters(column)}"] if column else [f"row {row}"]
    return Place(source, row, column, ", ".join(parts), sheet.name)


def _is_units(row: Row, columns: dict[int, Column | None]) -> bool:
    """Judged by the columns that hold amounts alone, since a load case may be called N. Any figure makes it data."""
    amounts = {number for number, column in columns.items() if column and column.is_amount}
    texts = [unbracketed(cell.text) for number, cell in row.items() if number in amounts]
    figures = [text for text in texts if re.search("[0-9]", text) and not find_unit(text)]
    return any(map(find_unit, texts)) and not figures


def _is_data(row: Row, columns: dict[int, Column | None]) -> bool:
    """A title may hold a number too, but hardly one under a load, or several under amounts."""
    numeric = [
        entry for n, cell in row.items() if (entry := columns.get(n)) and entry.is_amount and is_number(cell.text)
    ]
    return len({cell.text for cell in row.values()}) > 1 and (
        len(numeric) > 1 or any(e.part == "loads" for e in numeric)
    )


class NotOurs(Exception):
    """A header that has some of our headings, but lacks the id or has others."""


def _refuse_half_header(sheet: Sheet, known: Columns) -> None:
    """An id or a load over a row of values heads a table, whose supports would be lost with it."""
    for row, below in pairwise(sheet.rows.values()):
        if len(row) < 2 or not has_figures(below):
            continue
        for at, cell in row.items():
            column = None if cell.exact else find_column(cell.text, known)
            if column and column.key == "id":
                raise NotOurs("no heading but id is one of ours")
            is_load = column and column.part == "loads" and (column.unit or "_" in column.key)
            if is_load and not has_figures(row) and is_number(text_at(below, at)):
                raise NotOurs(
                    "the header has no id column; mend it, or hide this sheet if it holds no supports. Or else"
                )


def find_header(sheet: Sheet, source: Source, known: Columns, problems: Problems) -> Header | None:
    numbers, counts = list(sheet.rows), []
    for row in sheet.rows.values():
        counts.append(count_headings((cell.text for cell in row.values() if not cell.exact), known))
        if counts[-1] >= 3:
            break
    # One or two known words may be chance, as in a cover sheet's "Title" and "Method".
    index = counts.index(max(counts))
    if counts[index] < 2:
        _refuse_half_header(sheet, known)
        return None
    number = numbers[index]
    found = {column: find_column(cell.text, known) for column, cell in sheet.rows[number].items()}
    id_column = next((column for column, entry in found.items() if entry and entry.key == "id"), None)
    if id_column is None and not any(entry and entry.part in ("bearing", "loads") for entry in found.values()):
        return None
    if id_column is None:
        raise NotOurs("the header has no id column")
    ours = [column.heading for column in known.values()]
    unknown = [sheet.rows[number][column].text for column, entry in found.items() if entry is None]
    if strange := [text for text in unknown if text[0] != "#" and not closest(split_heading(text)[0], ours)]:
        raise NotOurs(f"unknown column {quote(strange[0])}; start its heading with # to leave it out. Or else")
    for stray in (n for n in numbers[:index] if _is_data(sheet.rows[n], found)):
        text = said(
            "values_above_header",
            "this row of values stands above the header in row {header}, as after a sort; move the header up",
            header=number,
        )
        problems.error(cell_place(source, sheet, stray), "", text)
    if index:
        above = sheet.rows[numbers[0]]
        text = said(
            "title_rows",
            "{count} row(s) above the header are taken as a title, from {first}",
            count=index,
            first=quote(next(iter(above.values())).text),
        )
        problems.warn(cell_place(source, sheet, numbers[0]), "", text)
    _check_headings(found, sheet, number, source, known, problems)

    last = number
    if index + 1 < len(numbers):
        # A heading merged down over the row of units repeats itself there.
        below = {c: cell for c, cell in sheet.rows[numbers[index + 1]].items() if cell != sheet.rows[number].get(c)}
        if _is_units(below, found):
            last = numbers[index + 1]
            for column, cell in below.items():
                entry, unit = found.get(column), unbracketed(cell.text)
                if entry and entry.is_amount and unit not in BLANKS:
                    if entry.unit and find_unit(entry.unit) != find_unit(unit):
                        text = said(
                            "two_units",
                            "the heading says {stated} and this row says {unit}; keep one unit",
                            stated=entry.unit,
                            unit=quote(unit),
                        )
                        problems.error(cell_place(source, sheet, last, column), entry.heading, text)
                    found[column] = entry._replace(unit=unit)
    return Header(found, number, last, {})


def _check_headings(
    found: dict[int, Column | None], sheet: Sheet, number: int, source: Source, known: Columns, problems: Problems
) -> None:
    seen: dict[str, int] = {}
    for column, entry in found.items():
        place, text = cell_place(source, sheet, number, column), sheet.rows[number][column].text
        if entry is None and text.startswith("#"):
            problems.warn(
                place,
                "",
                said("column_left_out", "the column {heading} is left out, as its # asks", heading=quote(text)),
            )
        elif entry is None:
            hint = suggestion(split_heading(text)[0], [other.heading for other in known.values()])
            problems.error(
                place,
                "",
                said(
                    "unknown_column",
                    "unknown column {heading}; start its heading with # to leave it out, or {cure}",
                    heading=quote(text),
                    cure=hint,
                ),
            )
        elif entry.heading in seen:
            problems.error(
                place,
                entry.heading,
                said(
                    "repeats_column", "repeats column {letters}; keep one", letters=column_letters(seen[entry.heading])
                ),
            )
        else:
            seen[entry.heading] = column
