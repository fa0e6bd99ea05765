"""The sheets of a schedule: which of them are read, and under what header."""

from collections.abc import Iterator

from calcs.errors import InputError
from calcs.tables.body import Body, Cells
from calcs.tables.columns import Column, Columns
from calcs.tables.foreign import describe_headings, find_foreign_header, fold, found_headings
from calcs.tables.grid import MAX_ROWS, Sheet, too_many_rows
from calcs.tables.header import Header, NotOurs, cell_place, find_header
from calcs.tables.layout import Layout
from calcs.tables.rows import gather
from calcs.text.nodes import Node, Place, Scalar, Source
from calcs.text.numbers import is_number, split
from calcs.text.problems import Problems, listed, located, quote, shorten, some
from calcs.text.spellings import find_unit, force_for

_MAIN_LOADS = ("F_Ed", "F_Ek", "N_g", "P_st")


class SheetsReader:
    def __init__(self, source: Source, known: Columns, layout: Layout, problems: Problems) -> None:
        self.source, self.known, self.layout, self.problems = source, known, layout, problems
        self.top = Place(source, 1)

    def _chosen(self, sheets: list[Sheet]) -> list[Sheet]:
        if not (name := self.layout.sheet):
            return [sheet for sheet in sheets if sheet.rows or sheet.hidden]
        if not (found := [s for s in sheets if fold(s.name) == fold(name.text) and s.rows]):
            others = [quote(sheet.name) for sheet in sheets if sheet.name and sheet.rows]
            cure = f"give {listed(others)}" if others else "remove this key"
            raise InputError(
                located(name.place, "supports.sheet", f"no visible sheet {quote(name.text)} holds anything; {cure}")
            )
        return found

    def _unknown(self, sheet: Sheet, cause: str) -> InputError:
        number, headings = describe_headings(sheet, self.source, self.known)
        return InputError(located(cell_place(self.source, sheet, number), "", f"{cause}: {headings}"))

    def _dressed(self, column: Column | None) -> Column | None:
        """With the unit and the sign that the project gives it."""
        if column and (unit := self.layout.units.get(column.heading)):
            force = force_for(column.unit)
            if (stated := find_unit(column.unit) or find_unit(force)) not in (None, find_unit(unit.text)):
                cure = f"give {force}" if force else "remove this unit"
                text = f"the table has {column.heading} in {column.unit}, not {unit.text}; {cure}"
                self.problems.error(unit.place, "supports.units", text)
            elif column.unit and not stated:
                text = f"the table has {column.heading} in {quote(column.unit)}, which is read as {unit.text}"
                self.problems.warn(unit.place, "supports.units", text)
            column = column._replace(unit=unit.text)
        return column and column._replace(negated=column.heading in self.layout.negate)

    def _header(self, sheet: Sheet) -> Header | None:
        if self.layout.columns:
            header = find_foreign_header(sheet, self.source, self.layout, self.problems)
        else:
            try:
                header = find_header(sheet, self.source, self.known, self.problems)
            except NotOurs as cause:
                raise self._unknown(sheet, str(cause)) from None
            if header:
                headings = {fold(cell.text): column for column, cell in sheet.rows[header.first_row].items()}
                for heading in (heading for heading, _ in self.layout.only if fold(heading.text) not in headings):
                    raise InputError(
                        located(heading.place, "supports.only", f"the table has no heading {quote(heading.text)}")
                    )
                header = header._replace(only={headings[fold(h.text)]: values for h, values in self.layout.only})
        return header and header._replace(columns={n: self._dressed(column) for n, column in header.columns.items()})

    def _account_for(self, bodies: list[Body], kept: set[str]) -> None:
        """Whatever the project says of the table must have met something in it."""
        layout, problems = self.layout, self.problems
        headings = {column.heading for body in bodies for column in body.header.columns.values() if column}
        for key, named in (("units", layout.units), ("negate", layout.negate)):
            for name in (name for name in named if name not in headings):
                problems.error(named[name].place, f"supports.{key}", f"the table has no column {name}; remove it here")
        for number, (heading, values) in enumerate(layout.only):
            seen = {text for body in bodies for column, text in body.seen if column == list(body.header.only)[number]}
            for value in (value for value in values if fold(value.text) not in seen):
                problems.error(
                    value.place, "supports.only", f"no row has {quote(value.text)} under {quote(heading.text)}"
                )
        if filtered := [row.get(body.id_column) for body in bodies for row in body.filtered]:
            names = dict.fromkeys(cell.shown or cell.text for cell in filtered if cell)
            lost = some([quote(name) for name in names if name not in kept])
            text = f"{len(filtered)} rows are left out, as only: asks"
            if lost:
                text += f"; they are all the rows of {lost}, for which nothing is checked"
            problems.warn(self.top, "", text)

    def _nothing_found(self, sheets: list[Sheet]) -> InputError:
        sheet = next((sheet for sheet in sheets if sheet.rows and found_headings(sheet)[1]), None)
        if sheet and self.layout.columns:
            stacks = [" ".join(stack) for stack in found_headings(sheet)[1].values()]
            lacking: Scalar = next(
                (h for h in self.layout.headings if not any(fold(h.text) in fold(text) for text in stacks)),
                self.layout.headings[0],
            )
            found = shorten(", ".join(map(quote, stacks)), 600)
            text = f"{self.source.name} has no heading {quote(lacking.text)} beside the others; it has {found}"
            return InputError(located(lacking.place, "supports.columns", text))
        if sheet:
            return self._unknown(sheet, "found no supports, as this is not a table of ours")
        return self._empty()

    def _empty(self) -> InputError:
        return InputError(
            f"{self.source.shown}:1: found no supports; a schedule needs a header row such as id, method, a [mm], "
            "b [mm], t [mm], F_Ed [kN], with a row for each load case under it"
        )

    def _refuse_inverted(self, rows: list[tuple[Sheet, Place, Cells]]) -> None:
        """Some programs give the force on the support, with the opposite sign."""
        loads = [(s, column.key) for _, _, cells in rows for column, s in cells if column.key in _MAIN_LOADS]
        loads = [(s, key) for s, key in loads if is_number(s.text) and split(s.text).value]
        if self.source.imported and loads and all((split(s.text).value < 0) != s.negated for s, _ in loads):
            first, key = loads[0]
            cure = "remove negate" if first.negated else f"if the table has compression negative, add negate: [{key}]"
            raise InputError(located(first.place, key, f"every load lifts its support; {cure}"))

    def read(self, sheets: list[Sheet]) -> list[Node]:
        before, sheets, bodies = self.problems.count, self._chosen(sheets), []
        for sheet in sheets:
            if header := None if sheet.hidden else self._header(sheet):
                bodies.append(Body(sheet, header, self.source, self.problems, self.layout))
            else:
                lacks = (
                    "lacks a heading that columns: names" if self.layout.columns else "has no header with an id column"
                )
                why = "is hidden" if sheet.hidden else lacks
                self.problems.warn(self.top, "", f"the sheet {quote(sheet.name)} {why}, and is left out")
        if not bodies:
            raise self._nothing_found(sheets)
        if sum(len(body.rows) for body in bodies) > MAX_ROWS:
            raise too_many_rows(self.source)
        if self.layout.columns and self.problems.count > before:
            return []
        rows = list(self._rows(bodies))
        self._account_for(bodies, {s.text for _, _, cells in rows for column, s in cells if column.key == "id"})
        self._refuse_inverted(rows)
        if not (supports := gather(rows, self.problems)) and self.problems.count == before:
            raise self._empty()
        return supports

    @staticmethod
    def _rows(bodies: list[Body]) -> Iterator[tuple[Sheet, Place, Cells]]:
        return ((body.sheet, place, cells) for body in bodies for place, cells in body)
