"""The header of a table with the office's own headings, or straight from an analysis program."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from calcs.tables.columns import Column, Columns, find_column, split_heading, unbracketed
from calcs.tables.grid import Row, Sheet, column_letters
from calcs.tables.header import Header, cell_place
from calcs.tables.layout import Layout
from calcs.text.nodes import Scalar, Source
from calcs.text.numbers import is_number
from calcs.text.problems import Problems, listed, quote, shorten
from calcs.text.spellings import find_unit, force_for, is_unit

# How many rows a header may take, and how far down it may start.
_DEEPEST, _SEARCHED = 4, 200
# As in x10, 10^3 or /1000; but not the 30 x 100 of a title.
_SCALE = re.compile(
    r"(?<![0-9a-z])(?<![0-9] )[x×*/] ?1[.,]?0[0.,]*(?![0-9])|\b10 ?(\^|[⁻²³⁶])|\b1e-?[0-9]", re.IGNORECASE
)
# Headings that analysis programs use, the likeliest first. They only fill in the line that an error suggests.
_USUAL = {
    "id": ("unique name", "joint", "node", "nudo", "referencia", "knoop", "nó", "label", "support", "mark", "pos"),
    "action": ("output case", "outputcase", "load case", "load", "hipótesis", "descripción", "belastinggeval"),
    "case": ("l/c", "combination", "combinación", "combinatie"),
    "F": ("vertical", "fz", "f3", "rz", "pz"),
}


def fold(text: str) -> str:
    return "".join(text.split()).casefold()


def _stacks(rows: Sequence[Row]) -> dict[int, list[str]]:
    """Each column's texts from the top down. A merged cell counts once."""
    columns = sorted({column for row in rows for column in row})
    return {c: list(dict.fromkeys(row[c].shown or row[c].text for row in rows if c in row)) for c in columns}


def _names(stack: list[str]) -> set[str]:
    """A column goes by any run of its texts, with or without its unit."""
    runs = [" ".join(stack[start:end]) for start in range(len(stack)) for end in range(start + 1, len(stack) + 1)]
    return {fold(name) for run in runs for name in (run, split_heading(run)[0])}


def _unit(stack: list[str]) -> str:
    """The lowest that it states, known or not."""
    for text in reversed(stack):
        bare = unbracketed(text)
        if (is_unit(bare) and len(stack) > 1 and text != stack[0]) or (bare != text and text[0] in "[("):
            return bare
        if (unit := split_heading(text)[1]) and (is_unit(unit) or len(unit) < 5):
            return unit
        if " " in text and force_for(last := text.rpartition(" ")[2]) and last != "T":
            return last
    return ""


def _has_figures(row: Row) -> bool:
    return any(is_number(cell.text) for cell in row.values())


def _matches(stacks: dict[int, list[str]], heading: Scalar) -> list[int]:
    return [column for column, stack in stacks.items() if fold(heading.text) in _names(stack)]


def find_foreign_header(sheet: Sheet, source: Source, layout: Layout, problems: Problems) -> Header | None:
    numbers = list(sheet.rows)[:_SEARCHED]
    for end in range(len(numbers)):
        start = max(end - _DEEPEST + 1, 0)
        stacks = _stacks([sheet.rows[number] for number in numbers[start : end + 1]])
        if all(_matches(stacks, heading) for heading in layout.headings):
            break
    else:
        return None
    wanted = {column for heading in layout.headings for column in _matches(stacks, heading)}
    id_heading = next(heading for column, heading in layout.columns if column.key == "id")
    id_column = _matches(stacks, id_heading)[0]
    # Further rows of headings or units: no figure in them, and no id of their own.
    while end + 1 < len(numbers) and not _has_figures(
        {c: v for c, v in sheet.rows[numbers[end + 1]].items() if c in wanted}
    ):
        below = sheet.rows[numbers[end + 1]]
        has_units = any(find_unit(unbracketed(cell.text)) for c, cell in below.items() if c in wanted - {id_column})
        if (
            id_column in below
            and below[id_column].text not in stacks[id_column]
            and not (has_units and below[id_column].text.casefold() in ("text", "-"))
        ):
            break
        end += 1
    stacks = _stacks([sheet.rows[number] for number in numbers[start : end + 1]])

    def position(heading: Scalar) -> int:
        first, *others = _matches(stacks, heading)
        if others:
            named = [f"{column_letters(c)} ({quote(' '.join(stacks[c][-3:]))})" for c in (first, *others[:4])]
            text = f"{quote(heading.text)} heads the columns {listed(named, 'and')}; give more of the heading"
            problems.error(heading.place, "supports.columns", text)
        return first

    columns: dict[int, Column | None] = {}
    for column, heading in layout.columns:
        if (at := position(heading)) in columns:
            problems.error(heading.place, "supports.columns", f"{quote(heading.text)} is given for two of our columns")
        columns[at] = column._replace(unit=column.unit or _unit(stacks[at]) * column.is_amount)
        if column.is_amount and (scaled := next(filter(_SCALE.search, stacks[at]), None)):
            text = f"its heading {quote(scaled)} scales the numbers; export them in a plain unit such as kN"
            problems.error(cell_place(source, sheet, numbers[end], at), column.heading, text)
    for number in numbers[:start] + [n for n in numbers[start : end + 1] if _has_figures(sheet.rows[n])]:
        row = sheet.rows[number]
        if id_column in row and any(
            c in row and e and e.is_amount and is_number(row[c].text) and len({v.text for v in row.values()}) > 1
            for c, e in columns.items()
        ):
            problems.error(
                cell_place(source, sheet, number), "", "this row of values stands above the header; move the header up"
            )
    first = next(
        number
        for number in numbers[start : end + 1]
        if any(fold(id_heading.text) in _names([c.text]) for c in sheet.rows[number].values()) or number == numbers[end]
    )
    return Header(
        columns, first, numbers[end], {position(heading): values for heading, values in layout.only}, foreign=True
    )


def found_headings(sheet: Sheet) -> tuple[int, dict[int, list[str]]]:
    """The likeliest header of a table that we know nothing of: its row, and each column's texts."""
    numbers = list(sheet.rows)[:_SEARCHED]
    data = next(
        (i for i, n in enumerate(numbers) if len(sheet.rows[n]) > 1 and _has_figures(sheet.rows[n]) and i), len(numbers)
    )
    above = [
        n for n in numbers[max(data - _DEEPEST, 0) : data] if len({cell.text for cell in sheet.rows[n].values()}) > 1
    ]
    return (above or numbers)[0], _stacks([sheet.rows[number] for number in above])


def _shortest(stack: list[str], stacks: dict[int, list[str]]) -> str:
    """The least text that tells the column from the others."""
    texts = [split_heading(text)[0] for text in stack if split_heading(text)[0] and not find_unit(text)] or stack
    for name in (texts[-1], " ".join(texts)):
        if sum(fold(name) in _names(other) for other in stacks.values()) == 1:
            return name
    return " ".join(stack)


class Heading(NamedTuple):
    column: int
    # The least text that names it.
    name: str
    unit: str
    # Ours that it is likely to be, if any.
    guess: str


def guessed_headings(sheet: Sheet, known: Columns) -> tuple[int, list[Heading]]:
    number, stacks = found_headings(sheet)
    names = {column: _shortest(stack, stacks) for column, stack in stacks.items()}
    guesses = {entry.heading: column for column, name in names.items() if (entry := find_column(name, known))}
    for key, usual in _USUAL.items():
        found = (column for word in usual for column, stack in stacks.items() if fold(word) in _names(stack))
        if key not in guesses and (column := next(found, None)):
            guesses[key] = column
    if "F" in guesses and "action" not in guesses:
        guesses["F_Ed"] = guesses.pop("F")
    ours = {column: key for key, column in guesses.items()}
    return number, [
        Heading(column, name, _unit(stacks[column]), ours.get(column, "")) for column, name in names.items()
    ]


def describe_headings(sheet: Sheet, source: Source, known: Columns) -> tuple[int, str]:
    """The headings that were found, and the lines of a project that would read them."""
    number, headings = guessed_headings(sheet, known)
    guesses = {heading.guess: heading.name for heading in headings if heading.guess}
    guesses = {"id": "...", **guesses}
    if not any(
        known[key.casefold()].is_amount and known[key.casefold()].part == "loads"
        for key in guesses
        if key.casefold() in known
    ):
        guesses["F" if "action" in guesses else "F_Ed"] = "..."

    def typed(text: str) -> str:
        return text if re.fullmatch(r"[\w ./-]+", text) else "'" + text.replace("'", "''") + "'"

    line = ", ".join(f"{key}: {typed(name)}" for key, name in guesses.items())
    found = shorten(", ".join(quote(heading.name) for heading in headings), 600)
    return number, (
        f"its headings are {found}. Say which is which in a project, "
        f"and check our guess: supports: {{file: {typed(source.name)}, columns: {{{line}}}}}"
    )
