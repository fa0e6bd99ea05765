"""The header of a table with the office's own headings, or straight from an analysis program."""

import re

from calcs.core.said import listed, said
from calcs.tables.columns import Column, split_heading, unbracketed
from calcs.tables.grid import Row, Sheet, column_letters, has_figures, text_at
from calcs.tables.header import Header, cell_place
from calcs.tables.layout import Layout
from calcs.tables.stacks import DEEPEST, SEARCHED, Stacks, goes_by, unit_of
from calcs.text.nodes import Place, Scalar, Source
from calcs.text.numbers import is_number
from calcs.text.problems import Problems, Refusal, quote
from calcs.text.spellings import FORCE, LINE_FORCE, find_unit, force_for, read_unit

# As in x10, 10^3, /1000 or (1000 kN); but not the 30 x 100 of a title.
_SCALE = re.compile(
    r"(?<![0-9a-z])(?<![0-9] )[x×*/] ?1[.,]?0[0.,]*(?![0-9])|\b10 ?(\^|[⁻²³⁶])|\b1e-?[0-9]"
    r"|[\[(]1[., ]?0[0.,]* ?(k?N|kgf?|lbf?|kips?|tf?)[\])]",
    re.IGNORECASE,
)
# The heading of cells that name a node and its load case.
NODE_AND_CASE = re.compile(r"[^/]+/ ?(case|caso|cas|fall|geval|load|last|belasting|comb|hip[oó]t)[^/]*", re.IGNORECASE)


def headings_found(sheet: Sheet, layout: Layout) -> list[Scalar]:
    """Those of `columns` that stand over figures in the sheet, in the rows that have most of them."""
    numbers = list(sheet.rows)[:SEARCHED]
    # By column, the last row of values that has a cell in it, and the last that has a number.
    last_cell: dict[int, int] = {}
    last_number: dict[int, int] = {}
    rows = [sheet.rows[number] for number in numbers]
    for index, row in enumerate(rows):
        if figures := [at for at, cell in row.items() if is_number(cell.text)]:
            last_cell |= dict.fromkeys(row, index)
            last_number |= dict.fromkeys(figures, index)
    best: list[Scalar] = []
    for end in range(max(last_cell.values(), default=0)):
        stacks, found = Stacks(rows[max(end - DEEPEST + 1, 0) : end + 1]), []
        for column, heading in layout.columns:
            last = last_number if column.is_amount else last_cell
            if any(last.get(at, 0) > end for at in stacks.find(heading.text)):
                found.append(heading)
        best = max(best, found, key=len)
    return best


def _changes_unit(row: Row, stacks: Stacks) -> bool:
    """As "Roof (N)" would under "Fz [kN]". It is then no part of the header."""
    for column, cell in row.items():
        name, unit = split_heading(cell.text)
        stated = find_unit(unit_of(stacks.own.get(column, [])[-1:]))
        if name and unit and stated and find_unit(unit) != stated:
            return True
    return False


def _fits(unit: str, column: Column) -> bool:
    """Whether a group's unit can be meant for this column, and not just for those before it."""
    kinds = [FORCE, LINE_FORCE] if column.kind is FORCE else [column.kind] if column.kind else []
    for kind in kinds:
        try:
            return bool(read_unit(force_for(unit) or unit, kind))
        except Refusal:
            continue
    return False


class _Finder:
    def __init__(self, sheet: Sheet, source: Source, layout: Layout, problems: Problems) -> None:
        self.sheet, self.source, self.layout, self.problems = sheet, source, layout, problems
        self.numbers = list(sheet.rows)[:SEARCHED]
        self.id_heading = next(heading for column, heading in layout.columns if column.key == "id")

    def stacks(self, start: int, end: int) -> Stacks:
        return Stacks([self.sheet.rows[number] for number in self.numbers[start : end + 1]])

    def extent(self) -> tuple[int, int] | None:
        """Where the header starts and ends in `numbers`."""
        for end in range(len(self.numbers)):
            start = max(end - DEEPEST + 1, 0)
            stacks = self.stacks(start, end)
            if all(stacks.find(heading.text) for heading in self.layout.headings):
                break
        else:
            return None
        wanted = {column for heading in self.layout.headings for column in stacks.find(heading.text)}
        id_column = stacks.find(self.id_heading.text)[0]
        # Further rows of headings or units: no figure in them, and no id of their own.
        for number in self.numbers[end + 1 :]:
            below = {column: cell for column, cell in self.sheet.rows[number].items() if column in wanted}
            name = text_at(below, id_column)
            has_units = any(find_unit(unbracketed(cell.text)) for column, cell in below.items() if column != id_column)
            is_id = name and name not in stacks.own[id_column] and not (has_units and name.casefold() in ("text", "-"))
            if has_figures(below) or is_id or _changes_unit(below, stacks):
                break
            end += 1
        return start, end

    def position(self, heading: Scalar, stacks: Stacks) -> int:
        first, *others = stacks.find(heading.text)
        if others:
            named = [f"{column_letters(c)} ({quote(' '.join(stacks.grouped[c][-3:]))})" for c in (first, *others[:4])]
            text = said(
                "heading_twice",
                "{heading} heads the columns {columns}; give more of the heading",
                heading=quote(heading.text),
                columns=listed(named, "and"),
            )
            self.problems.error(heading.place, "supports.columns", text)
        return first

    def warn_of_a_titles_unit(self, column: Column, stack: list[str], stacks: Stacks, place: Place) -> None:
        """What stands over the ids too is a title, and the N of "Block B (N)" may be no unit."""
        unit, over_ids = unit_of(stack), stacks.own[stacks.find(self.id_heading.text)[0]]
        titles = [text for text in stack if text in over_ids and unbracketed(text) != unit]
        if titles and not unit_of([text for text in stack if text not in titles]):
            text = said(
                "unit_from_title",
                "is read in {unit}, as the title {heading} says; if that is no unit, put one in the column's heading",
                unit=unit,
                heading=quote(next((title for title in titles if unit in title), titles[-1])),
            )
            self.problems.warn(place, column.heading, text)

    def with_unit(self, column: Column, at: int, stacks: Stacks, last_row: int) -> Column:
        if not column.is_amount:
            return column
        stack = stacks.own[at]
        if not unit_of(stack):
            group_unit = unit_of(stacks.grouped[at])
            is_scaled = group_unit and any(map(_SCALE.search, stacks.grouped[at]))
            stack = stacks.grouped[at] if is_scaled or _fits(group_unit, column) else stack
        if scaled := next(filter(_SCALE.search, stack), None):
            text = said(
                "heading_scales",
                "its heading {heading} scales the numbers; export them in a plain unit such as kN",
                heading=quote(scaled),
            )
            self.problems.error(cell_place(self.source, self.sheet, last_row, at), column.heading, text)
        stated = unit_of(stack)
        if stated and not column.unit:
            self.warn_of_a_titles_unit(column, stack, stacks, cell_place(self.source, self.sheet, last_row, at))
        if column.unit and find_unit(stated) and find_unit(stated) != find_unit(column.unit):
            text = said(
                "column_unit",
                "the table has {column} in {stated}, not {unit}; remove this unit",
                column=column.heading,
                stated=stated,
                unit=column.unit,
            )
            self.problems.error(cell_place(self.source, self.sheet, last_row, at), "supports.columns", text)
        return column._replace(unit=column.unit or stated)

    def columns(self, stacks: Stacks, last_row: int) -> dict[int, Column | None]:
        """The part of a split cell behind its / gets the negative of its column's number."""
        columns: dict[int, Column | None] = {}
        id_column = self.position(self.id_heading, stacks)
        for column, heading in self.layout.columns:
            at = self.position(heading, stacks)
            if at == id_column and column.key in ("action", "name"):
                at = -at
            if at in columns:
                text = said(
                    "column_twice", "{heading} is given for two of our columns; keep one", heading=quote(heading.text)
                )
                self.problems.error(heading.place, "supports.columns", text)
            columns[at] = self.with_unit(column, at, stacks, last_row)
        if -id_column not in columns and any(map(NODE_AND_CASE.fullmatch, stacks.own[id_column][-2:])):
            self.refuse_unsplit(id_column, last_row)
        return columns

    def refuse_unsplit(self, id_column: int, last_row: int) -> None:
        names = [row[id_column].text for n, row in self.sheet.rows.items() if n > last_row and id_column in row]
        if names and "/" in names[0]:
            text = said(
                "support_and_case",
                "{heading} holds a support and its load case, as in {example}; give this heading for action or for "
                "case too, and it is split",
                heading=quote(self.id_heading.text),
                example=quote(names[0]),
            )
            self.problems.error(self.id_heading.place, "supports.columns", text)

    def refuse_values_above(self, numbers: list[int], columns: dict[int, Column | None], id_column: int) -> None:
        amounts = [at for at, column in columns.items() if column and column.is_amount]
        for number in numbers:
            row = self.sheet.rows[number]
            is_band = len({cell.text for cell in row.values()}) == 1
            has_id = id_column in row and not goes_by([row[id_column].text], self.id_heading.text)
            if has_id and not is_band and any(is_number(text_at(row, at)) for at in amounts):
                text = said(
                    "values_above_header",
                    "this row of values stands above the header; move the header up, or delete it if it is a title",
                )
                self.problems.error(cell_place(self.source, self.sheet, number), "", text)

    def header(self) -> Header | None:
        if not (extent := self.extent()):
            return None
        start, end = extent
        stacks, last = self.stacks(start, end), self.numbers[end]
        columns = self.columns(stacks, last)
        self.refuse_values_above(self.numbers[: end + 1], columns, stacks.find(self.id_heading.text)[0])
        first = last
        for number in reversed(self.numbers[start:end]):
            if any(goes_by([cell.text], self.id_heading.text) for cell in self.sheet.rows[number].values()):
                first = number
        only = {self.position(heading, stacks): values for heading, values in self.layout.only}
        if len(only) < len(self.layout.only):
            self.problems.error(
                self.layout.only[-1][0].place, "supports.only", said("filter_twice", "names one column twice; keep one")
            )
        return Header(columns, first, last, only, stacks)


def find_foreign_header(sheet: Sheet, source: Source, layout: Layout, problems: Problems) -> Header | None:
    return _Finder(sheet, source, layout, problems).header()
