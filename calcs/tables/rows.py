"""Rows into supports: those with the same id are one support's load cases."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from calcs.core.said import said
from calcs.core.units import same, scale
from calcs.tables.body import Cells
from calcs.tables.columns import Column
from calcs.tables.grid import Sheet
from calcs.text.nodes import Entries, Items, Node, Place, Scalar
from calcs.text.numbers import is_number, split
from calcs.text.problems import Problems, Refusal, quote, shorten, single_spaced
from calcs.text.spellings import find_unit
from calcs.text.words import meant, squash

# No load case has these.
_OF_AN_ACTION = ("F", "H", "deflection", "strain", "delta_T", "cooling", "warming")


class Line(NamedTuple):
    """A row that is read. `label` is the action or the combination that its file or its sheet is for."""

    sheet: Sheet
    place: Place
    cells: Cells
    label: str

    @property
    def actions(self) -> set[str]:
        return {scalar.text if column.key == "action" else column.action for column, scalar in self.cells} - {""}


@dataclass
class _Group:
    sheet: Sheet
    place: Place
    shared: dict[tuple[str, str], Scalar] = field(default_factory=dict)
    cases: list[Node] = field(default_factory=list)
    reactions: dict[str, Node] = field(default_factory=dict)

    def node(self) -> Entries:
        parts: dict[str, Entries] = {}
        for (part, key), scalar in self.shared.items():
            entries = parts.setdefault(part, Entries({}, {}, self.place))
            entries.entries[key], entries.key_places[key] = scalar, scalar.place
        support = parts.pop("")
        support.entries.update(parts)
        if any(isinstance(case, Entries) and case.entries for case in self.cases):
            support.entries["loads"] = Items(self.cases, self.place)
            support.key_places["loads"] = self.cases[0].place
        if self.reactions:
            places = {name: node.place for name, node in self.reactions.items()}
            support.entries["reactions"] = Entries(self.reactions, places, self.place)
        return support

    def take_loads(self, place: Place, cells: Cells, path: str, problems: Problems) -> None:
        """A row is a load case, the reactions of the action that it names, or those of its columns' actions."""
        named = next((single_spaced(scalar.text) for column, scalar in cells if column.key == "action"), "")
        by_action = {named: Entries({}, {}, place)}
        for column, scalar in cells:
            if column.part == "loads" and column.key != "action":
                entries = by_action.setdefault(column.action or named, Entries({}, {}, scalar.place))
                entries.entries[column.key], entries.key_places[column.key] = scalar, scalar.place
        case = by_action.pop("", None)
        if case and (bare := [key for key in _OF_AN_ACTION if key in case.entries]):
            problems.error(
                place,
                path,
                said(
                    "row_without_action",
                    "{key} belongs to an action, and this row names none; fill in its action",
                    key=bare[0],
                ),
            )
        elif case and (case.entries or not by_action):
            self.cases.append(case)
        for name, entries in by_action.items():
            if name in self.reactions:
                text = said(
                    "action_twice",
                    "the action {action} is given twice, first in row {line}; keep one",
                    action=quote(name),
                    line=self.reactions[name].place.line,
                )
                problems.error(entries.place, path, text, once=f"twice {name}")
            self.reactions.setdefault(name, entries)


def _agree(first: Scalar, second: Scalar, column: Column) -> bool:
    """16 cm agrees with 160 mm, and strook with strip. Numbers that can be read two ways agree only if typed alike."""
    if (first.text, first.unit) == (second.text, second.unit):
        return True
    is_amount = column.is_amount and (is_number(first.text) or is_number(second.text))
    if not is_amount and squash(first.text) == squash(second.text):
        return True
    if column.choices:
        try:
            choice = meant(first.text, column.choices)
            return choice is not None and choice == meant(second.text, column.choices)
        except Refusal:
            return False
    sizes = []
    for scalar in (first, second):
        try:
            typed = split(scalar.text)
        except Refusal:
            return False
        spelling = typed.unit or scalar.unit
        unit = find_unit(spelling)
        if (typed.grouped and not scalar.exact) or (not unit and spelling not in ("", "-")):
            return False
        sizes.append((float(typed.value) * scale(unit[1] if unit else ""), unit[0] if unit else None))
    return same(sizes[0][0], sizes[1][0]) and sizes[0][1] is sizes[1][1]


def _as_told(scalar: Scalar, other: Scalar) -> str:
    """With its column's unit, where that is what differs."""
    is_bare = is_number(scalar.text) and not split(scalar.text).unit
    return f"{scalar.text} {scalar.unit}" if is_bare and scalar.unit != other.unit else scalar.text


def _add(groups: dict[str, _Group], line: Line, problems: Problems) -> None:
    sheet, place, cells, label = line
    name = next((single_spaced(scalar.text) for column, scalar in cells if column.key == "id"), None)
    if name is None:
        problems.error(
            place,
            "id",
            said("row_without_id", "this row has no id; repeat the support's id on each of its rows, or set fill_down"),
        )
        return
    group = groups.setdefault(name, _Group(sheet, place))
    path = f"supports[{shorten(name)}]"
    # On another sheet the same mark may be another floor's, unless it only brings further actions.
    goes_on = label or (line.actions and group.reactions and not line.actions & group.reactions.keys())
    if group.sheet is not sheet and not goes_on:
        is_same_file = group.place.source is place.source
        other = f"on sheet {quote(group.sheet.name)}" if is_same_file else f"in {group.place.source.name}"
        problems.error(
            place,
            path,
            said(
                "id_elsewhere",
                "this id is also {where}; keep it on one sheet, or give each its own id",
                where=other,
                other=group.sheet.name if is_same_file else group.place.source.name,
            ),
        )
        return
    group.take_loads(place, cells, path, problems)
    for column, scalar in (cell for cell in cells if cell[0].part != "loads"):
        first = group.shared.setdefault((column.part, column.key), scalar)
        if first is scalar or _agree(first, scalar, column):
            continue
        if column.key in ("title", "remarks"):
            text = said(
                "second_title",
                "{typed} is left out: a support has one, and row {line} gives it",
                typed=quote(scalar.text),
                line=first.place.line,
            )
            problems.warn(scalar.place, f"{path}.{column.heading}", text)
        else:
            text = said(
                "rows_disagree",
                "{typed} disagrees with {value} in row {line}; rows of one id are one bearing, so make them agree or "
                "give this row its own id",
                typed=quote(_as_told(scalar, first)),
                value=quote(_as_told(first, scalar)),
                line=first.place.line,
            )
            problems.error(scalar.place, f"{path}.{column.heading}", text)


def gather(lines: Iterable[Line], problems: Problems) -> list[Node]:
    groups: dict[str, _Group] = {}
    for line in lines:
        _add(groups, line, problems)
    for group in groups.values():
        if (undone := group.shared.get(("", "fixing"))) and any(part == "fixing" for part, _ in group.shared):
            problems.error(
                undone.place,
                "fixing",
                said("fixing_cells", "this support has other fixing_ cells too; empty those, or this one"),
            )
    return [group.node() for group in groups.values()]
