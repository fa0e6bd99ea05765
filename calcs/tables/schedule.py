"""The files of a schedule, read together. Whatever the project says of them must meet something in them."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from calcs.core.said import followed, said
from calcs.core.trace import Table, Why
from calcs.model import keys
from calcs.tables.body import Body, Cells
from calcs.tables.columns import Column, Columns
from calcs.tables.grid import MAX_ROWS, Sheet, column_letters, fold, text_at, too_many_rows
from calcs.tables.guess import shortest_name
from calcs.tables.header import cell_place
from calcs.tables.layout import Layout
from calcs.tables.rows import Line, gather
from calcs.tables.sheets import SheetsReader, no_supports
from calcs.text.nodes import Items, Node, Place, Scalar, Source
from calcs.text.numbers import is_number, split
from calcs.text.problems import Problems, quote, refuse, some

_MAIN_LOADS = ("F_Ed", "F_Ek", "N_g", "P_st")
_FILTERS: dict[Why, str] = {
    "only": said("outside_selection", "as only: asks"),
    "combinations": said(
        "marked_as_combinations", "as (C) marks them as combinations, and the actions are combined here"
    ),
}


class File(NamedTuple):
    source: Source
    sheets: list[Sheet]
    # The action or the combination that all its rows are for, if any.
    label: str = ""


class Schedule(NamedTuple):
    supports: list[Node]
    tables: list[Table]


def _name(cells: Cells) -> str:
    return next((scalar.text for column, scalar in cells if column.key == "id"), "")


class ScheduleReader:
    def __init__(self, files: Sequence[File], known: Columns, layout: Layout, problems: Problems) -> None:
        self.files, self.known, self.layout, self.problems = files, known, layout, problems

    def _check_sheet_names(self) -> None:
        """Each that is named is in some file, and each file has one of them."""
        found = {fold(sheet.name) for file in self.files for sheet in file.sheets if sheet.rows}
        for file in self.files:
            has_none = not any(sheet.rows and not sheet.unnamed for sheet in file.sheets)
            for name, _ in self.layout.sheets:
                if has_none or fold(name.text) not in found:
                    others = [quote(sheet.name) for sheet in file.sheets if sheet.name and not sheet.hidden]
                    cure = f"it has {some(others)}" if others else "remove this key"
                    text = said(
                        "no_such_sheet",
                        "no visible sheet {sheet} of {file} holds anything; {cure}",
                        sheet=quote(name.text),
                        file=file.source.name,
                        cure=cure,
                    )
                    raise refuse(name.place, "supports.sheet", text)

    def _label_column(self, body: Body) -> Column:
        """A file or a sheet is for an action, unless it holds the loads of a finished combination."""
        loads = [column for column in body.header.columns.values() if column and column.part == "loads"]
        for column in loads:
            if column.action or not column.is_amount:
                text = said(
                    "action_named_twice",
                    "its file or sheet names the action already, and so does {column}; keep one",
                    column=column.heading,
                )
                raise refuse(cell_place(body.source, body.sheet, body.header.last_row), "supports.columns", text)
        return self.known["action" if all(column.key in keys.REACTION for column in loads) else "case"]

    def _lines(self, file: File, body: Body) -> Iterator[Line]:
        by_sheet = {fold(name.text): label for name, label in self.layout.sheets}
        label = file.label or by_sheet.get(fold(body.sheet.name), "")
        column = self._label_column(body) if label else None
        for place, cells in body:
            labelled = [*cells, (column, Scalar(label, place))] if column else cells
            yield Line(body.sheet, place, labelled, label)

    def _account_for_columns(self, body: Body, lines: list[Line]) -> None:
        header = body.header
        unread = {at for row in body.rows.values() for at in row if not header.columns.get(at)} - header.only.keys()
        for at in sorted(unread):
            if not any(is_number(text_at(row, at)) for row in body.rows.values()):
                continue
            if header.foreign and at in header.foreign.own:
                body.account.leave("columns", shortest_name(at, header.foreign))
            else:
                body.account.leave("columns", text_at(body.heads[0], at) or column_letters(abs(at)))
        filled = {column.heading for line in lines for column, _ in line.cells}
        for column, heading in self.layout.columns:
            if column.is_amount and column.heading not in filled and lines:
                place = cell_place(body.source, body.sheet, header.last_row)
                self.problems.warn(
                    place,
                    column.heading,
                    said("empty_column", "the column {heading} holds no value", heading=quote(heading.text)),
                )

    def _check_named(self, bodies: list[Body]) -> None:
        layout, problems = self.layout, self.problems
        headings: set[str] = set()
        for body in bodies:
            for column in filter(None, body.header.columns.values()):
                headings.update(body.header.names_of(column))
        for key, named in (("units", layout.units), ("negate", layout.negate)):
            for name in named.keys() - headings:
                problems.error(
                    named[name].place,
                    f"supports.{key}",
                    said("no_such_column", "the table has no column {column}; remove it here", column=name),
                )
        for number, (heading, values) in enumerate(layout.only):
            seen = {text for body in bodies for text in body.seen[number]}
            for value in values:
                if fold(value.text) not in seen:
                    text = said(
                        "no_row_with",
                        "no row has {wanted} under {heading}",
                        wanted=quote(value.text),
                        heading=quote(heading.text),
                    )
                    problems.error(value.place, "supports.only", text)
        if layout.until and not any("until" in body.foot.rows.values() for body in bodies):
            text = said(
                "no_end_row",
                "no row has {wanted}; give the text of the foot's first row, or remove this key",
                wanted=quote(layout.until.text),
            )
            problems.error(layout.until.place, "supports.until", text)

    def _warn_of_filtered(self, bodies: list[Body], kept: set[str]) -> None:
        for why, cause in _FILTERS.items():
            if filtered := [entry for body in bodies for entry in body.filtered[why]]:
                text = said("rows_left_out", "{count} rows are left out, {why}", count=len(filtered), why=cause)
                names = dict.fromkeys(name for _, name in filtered)
                if lost := [quote(name) for name in names if name and name not in kept]:
                    unchecked = said(
                        "all_rows_of",
                        "they are all the rows of {names}, for which nothing is checked",
                        names=some(lost),
                    )
                    text = followed(text, "; ", unchecked)
                first = filtered[0][0]
                self.problems.warn(first if why == "combinations" else Place(first.source, 1), "", text)

    def _warn_of_gaps(self, lines: list[Line]) -> None:
        """A support that is in one action's file and not in another's."""
        names = dict.fromkeys(_name(line.cells) for line in lines)
        by_label: dict[str, list[Line]] = {}
        for line in lines:
            by_label.setdefault(line.label, []).append(line)
        for label, own in by_label.items():
            present = {_name(line.cells) for line in own}
            if absent := [quote(name) for name in names if name not in present]:
                text = said(
                    "absent_from_file",
                    "{action} has no row for {names}, which the others have; there it counts as absent",
                    action=quote(label),
                    names=some(absent),
                )
                self.problems.warn(Place(own[0].place.source, 1), "", text)

    def _refuse_inverted(self, lines: list[Line]) -> None:
        """Some programs give the force on the support, with the opposite sign."""
        loads = []
        for line in lines:
            for column, scalar in line.cells:
                if column.key in _MAIN_LOADS and is_number(scalar.text) and (value := split(scalar.text).value):
                    if (value < 0) == scalar.negated:
                        return  # this one presses
                    loads.append((scalar, column.key))
        if loads and loads[0][0].place.source.imported:
            first, key = loads[0]
            cure = (
                said("untick_negative", "remove negate")
                if first.negated
                else said("tick_negative", "if the table has compression negative, add negate: [{key}]", key=key)
            )
            raise refuse(first.place, key, said("every_load_lifts", "every load lifts its support; {cure}", cure=cure))

    @staticmethod
    def _numeric(body: Body, lines: list[Line]) -> list[Node]:
        """What tells the file's decimal mark: the amounts that are read, and then each other number on its own."""
        cells = [cell for line in lines for cell in line.cells]
        amounts: list[Node] = [scalar for column, scalar in cells if column.is_amount or column.key == "quantity"]
        found: list[Node] = [Items(amounts, Place(body.source, 1))]
        # The others may contradict a mark that is stated, and never set one.
        if body.source.decimal_mark:
            names = {at for at, column in body.header.columns.items() if column and not column.is_amount}
            for number, row in body.rows.items():
                texts = [cell.text for at, cell in row.items() if at not in names and not cell.exact]
                found += [Scalar(text, Place(body.source, number)) for text in texts if is_number(text)]
        return found

    def read(self) -> Schedule:
        before = self.problems.count
        self._check_sheet_names()
        readers = [
            SheetsReader(file.sheets, file.source, self.known, self.layout, self.problems) for file in self.files
        ]
        found = [(file, body) for file, reader in zip(self.files, readers, strict=True) for body in reader.bodies()]
        bodies = [body for _, body in found]
        if sum(len(body.rows) for body in bodies) > MAX_ROWS:
            raise too_many_rows(self.files[0].source)
        if self.layout.columns and self.problems.count > before:
            return Schedule([], [])

        lines: list[Line] = []
        for file, body in found:
            own = list(self._lines(file, body))
            if not own and self.layout.is_labelled and self.problems.count == before:
                place = cell_place(file.source, body.sheet, body.header.last_row)
                raise refuse(
                    place,
                    "",
                    said("empty_table", "no support has a value under this header; fill it in, or do not name it"),
                )
            self._account_for_columns(body, own)
            file.source.numeric += self._numeric(body, own)
            lines += own
        self._check_named(bodies)
        self._warn_of_filtered(bodies, {_name(line.cells) for line in lines})
        self._warn_of_gaps(lines)
        self._refuse_inverted(lines)
        if not (supports := gather(lines, self.problems)) and self.problems.count == before:
            raise no_supports(self.files[0].source)
        return Schedule(supports, [reader.account.written() for reader in readers])
