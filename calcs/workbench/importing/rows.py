"""Which rows count. The reader itself finds them, so that a foot or a row of units is never offered as an action."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from calcs.errors import InputError
from calcs.tables.cells import Cell
from calcs.tables.grid import Row
from calcs.tables.layout import Layout
from calcs.tables.sheets import SheetsReader
from calcs.text.nodes import Place, Scalar, Source
from calcs.text.numbers import is_number, split
from calcs.text.problems import Problems, single_spaced
from calcs.workbench.importing.asking import BY_ACTION, LEFT_OUT, Question, is_ticked
from calcs.workbench.importing.guessing import JOINED, is_likely_kept
from calcs.workbench.importing.matching import Match, Matching
from calcs.workbench.importing.sources import Table

_MOST_VALUES = 600

# A row's cells by heading. Under a joined heading stands the load case, and under JOINED the support.
Cells = dict[str, Cell]


@dataclass
class Filter:
    heading: str
    # Each value of the column, and whether its rows count.
    values: dict[str, bool]

    @property
    def kept(self) -> list[str]:
        return [value for value, is_kept in self.values.items() if is_kept]

    @property
    def is_active(self) -> bool:
        return not all(self.values.values())


class Doubt(NamedTuple):
    """A number such as 1.232, and whether the table's other numbers say how to read it."""

    text: str
    is_settled: bool


def _shown(cells: Cells, heading: str) -> str:
    cell = cells.get(heading)
    return single_spaced(cell.shown or cell.text) if cell else ""


def _by_heading(row: Row, table: Table, matching: Matching) -> Cells:
    cells = {}
    for match in matching.matches:
        heading = table.heading(match.name)
        if not heading or heading.column not in row:
            continue
        if match.ours == JOINED:
            cells[JOINED], cells[match.name] = row[heading.column], row.get(-heading.column, Cell(""))
        else:
            cells[match.name] = row[heading.column]
    return cells


def _rows_of(table: Table, matching: Matching) -> list[Cells]:
    """None if the reader refuses the table. It says why when the whole project is read."""
    source = Source(table.file.name, table.file.name)
    top = Place(source, 1)
    columns = []
    for match in matching.used:
        if match.column and table.heading(match.name):
            columns.append((match.column, Scalar(match.name, top)))
            if match.ours == JOINED:
                columns.append((matching.known[matching.row_name], Scalar(match.name, top)))
    if not any(column.key == "id" for column, _ in columns):
        return []
    until = Scalar(matching.until, top) if matching.until else None
    layout = Layout(columns=tuple(columns), fill_down=matching.fill_down, until=until)
    try:
        (body,) = SheetsReader([table.sheet], source, matching.known, layout, Problems()).bodies()
        return [_by_heading(body.rows[place.line], table, matching) for place, _ in body]
    except InputError:
        return []


class Rows:
    def __init__(self, matching: Matching) -> None:
        self.matching = matching
        rows = [cells for table in matching.tables for cells in _rows_of(table, matching)]
        named = matching.having("action", JOINED) if matching.loads == BY_ACTION else []
        self.action_heading = named[0].name if named else None

        filters = [self._filter(match, rows) for match in matching.matches if match.name != self.action_heading]
        self.filters = [found for found in filters if found]
        for found in self.filters:
            if found.is_active:
                rows = [cells for cells in rows if found.values.get(_shown(cells, found.heading))]
        self.actions = self._actions(rows)
        self.rows = rows
        if self.action_heading:
            self.rows = [cells for cells in rows if not self.is_left_out(_shown(cells, self.action_heading))]

    def _filter(self, match: Match, rows: list[Cells]) -> Filter | None:
        """For a column of names: not one of amounts, whether it is read or not."""
        if match.kinds or match.heading.unit:
            return None
        values = [text for text in dict.fromkeys(_shown(cells, match.name) for cells in rows) if text]
        are_amounts = not match.column and all(map(is_number, values)) and not all(map(str.isdigit, values))
        if are_amounts or not values or len(values) > _MOST_VALUES:
            return None
        kept = {}
        for value in values:
            guess = is_likely_kept(match.name, value, self.matching.loads)
            kept[value] = is_ticked(self.matching.answers, f"keep:{match.name}:{value}", guess)
        found = Filter(match.name, kept)
        has_blanks = any(match.name not in cells for cells in rows)
        return found if len(values) > 1 or has_blanks or found.is_active else None

    def _actions(self, rows: list[Cells]) -> list[str]:
        matching = self.matching
        if matching.loads != BY_ACTION:
            return []
        names = [label.text for label in matching.labels]
        names += [match.action for match in matching.matches if match.needs_action]
        if self.action_heading:
            names += [_shown(cells, self.action_heading) for cells in rows]
        return [name for name in dict.fromkeys(names) if name]

    def is_left_out(self, action: str) -> bool:
        return self.action_heading is not None and self.matching.answers.get(f"kind:{action}") == LEFT_OUT

    @property
    def kept_actions(self) -> list[str]:
        return [name for name in self.actions if not self.is_left_out(name)]

    @property
    def only(self) -> dict[str, list[str]]:
        only = {found.heading: found.kept for found in self.filters if found.is_active}
        if self.action_heading and self.kept_actions != self.actions:
            named = {_shown(cells, self.action_heading) for cells in self.rows}
            only[self.action_heading] = [name for name in self.kept_actions if name in named]
        return only

    @property
    def ids(self) -> set[str]:
        names = [JOINED if match.ours == JOINED else match.name for match in self.matching.having("id", JOINED)]
        return {_shown(cells, name) for cells in self.rows for name in names} - {""}

    @property
    def doubt(self) -> Doubt | None:
        amounts = [match.name for match in self.matching.used if match.column and match.column.is_amount]
        cells = [row[name] for row in self.rows for name in amounts if name in row]
        numbers = {cell.text: split(cell.text) for cell in cells if not cell.exact and is_number(cell.text)}
        marks = {typed.mark for typed in numbers.values() if typed.mark and typed.grouped is None}
        for text, typed in numbers.items():
            if typed.grouped is not None:
                return Doubt(text, is_settled=len(marks) == 1)
        return None

    def questions(self) -> Iterator[Question]:
        for heading, values in self.only.items():
            if not values:
                yield Question("", "rows", heading)
