"""Rows into supports: those with the same id are one support's load cases."""

from dataclasses import dataclass, field

from calcs.core.units import same, scale
from calcs.errors import InputError
from calcs.project.fields import squash
from calcs.project.nodes import Entries, Items, Node, Place, Scalar, Source
from calcs.project.numbers import split
from calcs.project.problems import Problems, Refusal, quote, shorten
from calcs.project.schedule.body import Body, Cells
from calcs.project.schedule.columns import Column, Columns
from calcs.project.schedule.grid import MAX_ROWS, Sheet, too_many_rows
from calcs.project.schedule.header import find_header
from calcs.project.spellings import find_unit


@dataclass
class _Group:
    sheet: Sheet
    place: Place
    shared: dict[tuple[str, str], Scalar] = field(default_factory=dict)
    cases: list[Node] = field(default_factory=list)

    def node(self) -> Entries:
        parts = {part: Entries({}, {}, self.place) for part in ("", "bearing", "seat", "criteria")}
        for (part, key), scalar in self.shared.items():
            parts[part].entries[key], parts[part].key_places[key] = scalar, scalar.place
        support = parts.pop("")
        support.entries.update({part: node for part, node in parts.items() if node.entries or part != "criteria"})
        if any(isinstance(case, Entries) and case.entries for case in self.cases):
            support.entries["loads"] = Items(self.cases, self.place)
        return support


def _agree(first: Scalar, second: Scalar, column: Column) -> bool:
    """16 cm agrees with 160 mm. Numbers that can be read two ways agree only if typed alike."""
    if squash(first.text) == squash(second.text) and (column.part == "" or first.text[:1] == second.text[:1]):
        return True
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


def _add(groups: dict[str, _Group], sheet: Sheet, place: Place, cells: Cells, problems: Problems) -> None:
    name = next((" ".join(scalar.text.split()) for column, scalar in cells if column.key == "id"), None)
    if name is None:
        problems.error(
            place, "id", "this row has no id; repeat the support's id on each of its rows, or delete the row"
        )
        return
    group = groups.setdefault(name, _Group(sheet, place))
    path = f"supports[{shorten(name)}]"
    if group.sheet is not sheet:
        problems.error(place, path, f"this id is also on sheet {quote(group.sheet.name)}; keep it on one sheet")
        return
    case = Entries({}, {}, place)
    group.cases.append(case)
    for column, scalar in cells:
        if column.part == "loads":
            case.entries[column.key], case.key_places[column.key] = scalar, scalar.place
            continue
        first = group.shared.setdefault((column.part, column.key), scalar)
        if first is scalar or _agree(first, scalar, column):
            continue
        if column.key in ("title", "remarks"):
            text = f"{quote(scalar.text)} is left out: a support has one, and row {first.place.line} gives it"
            problems.warn(scalar.place, f"{path}.{column.heading}", text)
        else:
            text = (
                f"{quote(scalar.text)} disagrees with {quote(first.text)} in row {first.place.line}; "
                "rows of one id are one bearing, so make them agree or give this row its own id"
            )
            problems.error(scalar.place, f"{path}.{column.heading}", text)


def read_supports(sheets: list[Sheet], source: Source, known: Columns, problems: Problems, loaded: bool) -> Items:
    groups: dict[str, _Group] = {}
    before, rows = problems.count, 0
    top = Place(source, 1)
    for sheet in (sheet for sheet in sheets if sheet.rows or sheet.hidden):
        header = None if sheet.hidden else find_header(sheet, source, known, problems)
        if header is None:
            why = "is hidden" if sheet.hidden else "has no header with an id column"
            problems.warn(top, "", f"the sheet {quote(sheet.name)} {why}, and is left out")
        elif header.columns:
            rows += sum(number > header.last_row for number in sheet.rows)
            if rows > MAX_ROWS:
                raise too_many_rows(source)
            for place, cells in Body(sheet, header, source, problems, loaded):
                _add(groups, sheet, place, cells, problems)
    if not groups and problems.count == before:
        raise InputError(
            f"{source.shown}:1: found no supports; a schedule needs a header row such as id, method, a [mm], "
            "b [mm], t [mm], F_Ed [kN], with a row for each load case under it"
        )
    return Items([group.node() for group in groups.values()], top)
