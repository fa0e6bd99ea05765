"""CSV and TSV, with whichever separator the office's spreadsheet uses."""

import csv
import io
import re
from itertools import islice

from calcs.core.said import said
from calcs.errors import InputError
from calcs.tables.cells import Cell
from calcs.tables.columns import Columns, count_headings
from calcs.tables.grid import Budget, Sheet
from calcs.text.nodes import Place, Source, clean
from calcs.text.problems import located

_SEPARATOR_LINE = re.compile(r'"?sep=(.)"?[;,\t ]*\n', re.IGNORECASE)
_ID_LINE = re.compile(r"^.{0,2000}?\bid\b.{0,2000}", re.IGNORECASE | re.MULTILINE)


def _separator(text: str, columns: Columns) -> str:
    """The one under which some line near the top reads best as the header."""
    lines = [line[:4000] for line in text[:200_000].split("\n") if line.strip()][:60]
    lines += [
        found[0] for found in islice(_ID_LINE.finditer(text[:3_000_000]), 20)
    ]  # a sort can put the header far down

    def headings(separator: str) -> int:
        rows = (line.split(separator) for line in lines)
        return max((count_headings((cell.strip('" ') for cell in row), columns) for row in rows), default=0)

    if headings(best := max(",;\t|", key=headings)) > 1:
        return best
    # Under other headings: the first that most lines have, as a comma may be a decimal mark.
    return next((mark for mark in "\t;|" if 2 * sum(mark in line for line in lines) > len(lines)), ",")


def read_delimited(text: str, source: Source, columns: Columns) -> Sheet:
    declared = _SEPARATOR_LINE.match(text)
    separator = declared[1] if declared else _separator(text, columns)
    if declared:
        text = "\n" + text[declared.end() :]
    # Padding after a closing quote is harmless, but a strict reader would refuse it.
    text = re.sub(f'" +(?={re.escape(separator)}|\n|$)', '"', text)
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=True)
    sheet, budget = Sheet(""), Budget(source)
    line = 1
    try:
        for texts in reader:
            row = {column: Cell(cleaned) for column, cell in enumerate(texts, 1) if (cleaned := clean(cell))}
            for column, cell in row.items():
                if "\n" in cell.text and cell.text.count(separator) >= len(texts) - 1 > 2:
                    row[column] = cell._replace(
                        fault=said("stray_quote", "a stray quote has joined two rows in this cell; remove it")
                    )
            if row:
                budget.spend(1, len(row))
                sheet.rows[line] = row
                if separator == ",":
                    sheet.widths[line] = len(texts)
            line = reader.line_num + 1
    except csv.Error as error:
        raise InputError(
            located(
                Place(source, line),
                "",
                said(
                    "invalid_csv",
                    "row {line} is not valid CSV ({cause}); check its quotes",
                    line=line,
                    cause=str(error),
                ),
            )
        ) from None
    return sheet
