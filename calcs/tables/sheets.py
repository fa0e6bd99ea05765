"""The sheets of one file: which of them are read, and under what header."""

from calcs.core.said import cause_of, said
from calcs.errors import InputError
from calcs.tables.account import Account
from calcs.tables.body import Body
from calcs.tables.columns import Column, Columns
from calcs.tables.foreign import find_foreign_header, headings_found
from calcs.tables.grid import Sheet, fold, has_figures
from calcs.tables.guess import describe_headings, found_headings
from calcs.tables.header import Header, NotOurs, cell_place, find_header
from calcs.tables.layout import Layout
from calcs.text.nodes import Place, Scalar, Source
from calcs.text.problems import Problems, quote, refuse, shorten
from calcs.text.spellings import find_unit, force_for


def no_supports(source: Source) -> InputError:
    text = said(
        "no_supports",
        "found no supports; a schedule needs a header row such as id, method, a [mm], b [mm], t [mm], F_Ed [kN], with "
        "a row for each load case under it",
    )
    return refuse(Place(source, 1), "", text)


class SheetsReader:
    def __init__(self, sheets: list[Sheet], source: Source, known: Columns, layout: Layout, problems: Problems) -> None:
        self.sheets, self.source, self.known, self.layout, self.problems = sheets, source, known, layout, problems
        self.filled = [sheet for sheet in sheets if sheet.rows]
        self.account = Account(source.name)

    def _unknown(self, sheet: Sheet, cause: str) -> InputError:
        others = [other for other in self.filled if other is not sheet]
        number, found, line = describe_headings([sheet, *others], self.source.name, self.known, self.layout.is_labelled)
        text = said(
            "headings_not_ours",
            "{cause}: its headings are {found}. Say which is which in a project, and check our guess: {guess}",
            cause=cause,
            found=found,
            guess=line,
        )
        return refuse(cell_place(self.source, sheet, number), "", text)

    def _dressed(self, column: Column, names: list[str]) -> Column:
        """With the unit and the sign that the project gives it."""
        if unit := next((self.layout.units[name] for name in names if name in self.layout.units), None):
            force = force_for(column.unit)
            if (stated := find_unit(column.unit) or find_unit(force)) not in (None, find_unit(unit.text)):
                cure = f"give {force}" if force else "remove this unit"
                text = said(
                    "column_unit",
                    "the table has {column} in {stated}, not {unit}; {cure}",
                    column=column.heading,
                    stated=column.unit,
                    unit=unit.text,
                    cure=cure,
                )
                self.problems.error(unit.place, "supports.units", text)
            elif column.unit and not stated:
                text = said(
                    "unit_read_as",
                    "the table has {column} in {stated}, which is read as {unit}",
                    column=column.heading,
                    stated=quote(column.unit),
                    unit=unit.text,
                )
                self.problems.warn(unit.place, "supports.units", text)
            column = column._replace(unit=unit.text)
        return column._replace(negated=any(name in self.layout.negate for name in names))

    def _own_header(self, sheet: Sheet) -> Header | None:
        try:
            header = find_header(sheet, self.source, self.known, self.problems)
        except NotOurs as cause:
            raise self._unknown(sheet, cause_of(cause)) from None
        if not header:
            return None
        headings = {fold(cell.text): column for column, cell in sheet.rows[header.first_row].items()}
        for heading, _ in self.layout.only:
            if fold(heading.text) not in headings:
                raise refuse(
                    heading.place,
                    "supports.only",
                    said("no_such_heading", "the table has no heading {heading}", heading=quote(heading.text)),
                )
        return header._replace(only={headings[fold(heading.text)]: values for heading, values in self.layout.only})

    def _header(self, sheet: Sheet) -> Header | None:
        if self.layout.columns:
            header = find_foreign_header(sheet, self.source, self.layout, self.problems)
        else:
            header = self._own_header(sheet)
        if not header:
            return None
        dressed = {
            at: self._dressed(column, header.names_of(column)) for at, column in header.columns.items() if column
        }
        return header._replace(columns=header.columns | dressed)

    def _not_a_table(self, sheet: Sheet) -> InputError:
        """Why a sheet that should be read has no header."""
        number, stacks = found_headings(sheet)
        if not stacks.own and any(map(has_figures, sheet.rows.values())):
            text = said(
                "no_header", "the header is missing; add a row of headings above the values, such as id, action, F [kN]"
            )
            return refuse(cell_place(self.source, sheet, number), "", text)
        if not stacks.own:
            return no_supports(self.source)
        if not self.layout.columns:
            return self._unknown(sheet, "found no supports, as this is not a table of ours")
        present = headings_found(sheet, self.layout)
        absent: list[Scalar] = [h for h in self.layout.headings if h not in present and not stacks.find(h.text)]
        lacking = (absent or self.layout.headings)[0]
        found = shorten(", ".join(quote(" ".join(stack)) for stack in stacks.own.values()), 600)
        text = said(
            "heading_not_found",
            "{file} has no heading {heading} beside the others; it has {found}",
            file=self.source.name,
            heading=quote(lacking.text),
            found=found,
        )
        if len(self.filled) > 1:
            text = said(
                "heading_not_on_sheet",
                "the sheet {sheet} of {cause}. Give every sheet the same headings, or name those to read with sheet:",
                sheet=quote(sheet.name),
                cause=text,
            )
        return refuse(lacking.place, "supports.columns", text)

    def bodies(self) -> list[Body]:
        bodies, top = [], Place(self.source, 1)
        for sheet in self.sheets:
            if sheet.unnamed:
                self.account.leave("unnamed", sheet.name)
            elif sheet.hidden:
                self.account.leave("hidden", sheet.name)
                self.problems.warn(
                    top,
                    "",
                    said("hidden_sheet", "the sheet {sheet} is hidden, and is left out", sheet=quote(sheet.name)),
                )
            elif not sheet.rows:
                continue
            elif header := self._header(sheet):
                self.account.sheets += bool(sheet.name)
                bodies.append(Body(sheet, header, self.source, self.layout, self.account, self.problems))
            elif self.layout.sheets or (self.layout.columns and headings_found(sheet, self.layout)):
                raise self._not_a_table(sheet)
            else:
                self.account.leave("other", sheet.name)
                lacks = (
                    "none of the headings that columns: names" if self.layout.columns else "no header with an id column"
                )
                self.problems.warn(
                    top,
                    "",
                    said(
                        "sheet_left_out",
                        "the sheet {sheet} has {lacks}, and is left out",
                        sheet=quote(sheet.name),
                        lacks=lacks,
                    ),
                )
        if not bodies and self.filled:
            raise self._not_a_table(max(self.filled, key=lambda sheet: bool(found_headings(sheet)[1].own)))
        if not bodies:
            raise no_supports(self.source)
        return bodies
