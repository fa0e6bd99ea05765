"""What a project says of its schedule: for a table with other headings, which column is which and which rows count."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from calcs.model import keys
from calcs.model.spec import InputSpec
from calcs.tables.columns import Column, Columns, find_column, known_columns
from calcs.text.fields import YesOrNo
from calcs.text.nodes import Entries, Items, Node, Scalar
from calcs.text.problems import Problems, quote, suggestion
from calcs.text.spellings import find_unit

_KEYS = ("file", "sheet", "columns", "only", "units", "negate", "fill_down")


@dataclass(frozen=True)
class Layout:
    actions: tuple[str, ...] = ()
    # The project gives every support loads, so that an id alone makes a whole row.
    loaded: bool = False
    sheet: Scalar | None = None
    # Our column, with the table's heading for it.
    columns: tuple[tuple[Column, Scalar], ...] = ()
    # The table's heading, with the values whose rows count.
    only: tuple[tuple[Scalar, tuple[Scalar, ...]], ...] = ()
    # By our heading.
    units: Mapping[str, Scalar] = field(default_factory=dict)
    negate: Mapping[str, Scalar] = field(default_factory=dict)
    fill_down: bool = False

    @property
    def headings(self) -> list[Scalar]:
        return [heading for _, heading in self.columns] + [heading for heading, _ in self.only]


def _texts(node: Node | None, path: str, problems: Problems) -> tuple[Scalar, ...]:
    items = node.items if isinstance(node, Items) else [node] if node else []
    return tuple(Scalar(text, item.place) for item in items if (text := keys.NAME.read(item, path, problems)))


def _ours(name: Scalar, known: Columns, path: str, problems: Problems) -> Column | None:
    if not (column := find_column(name.text, known)):
        hint = suggestion(name.text, [other.heading for other in known.values() if not other.action])
        problems.error(name.place, path, f"{quote(name.text)} is not one of our columns; {hint}")
    return column


def read_layout(node: Entries, base: Layout, methods: Mapping[str, InputSpec], problems: Problems) -> Layout | None:
    before, known = problems.count, known_columns(methods.values(), base.actions)
    given = problems.mapping(node, "supports", _KEYS).entries

    def pairs(key: str) -> list[tuple[Scalar, tuple[Scalar, ...]]]:
        entries = problems.mapping(given.get(key, node._replace(entries={})), f"supports.{key}")
        names = {name: Scalar(name, entries.place_of(name)) for name in entries.entries}
        return [
            (names[name], _texts(value, f"supports.{key}.{name}", problems)) for name, value in entries.entries.items()
        ]

    def by_column(key: str) -> list[tuple[Column, Scalar]]:
        found = []
        for name, texts in pairs(key):
            if len(texts) > 1:
                problems.error(name.place, f"supports.{key}.{name.text}", "takes one text, not a list")
            elif (column := _ours(name, known, f"supports.{key}", problems)) and texts:
                found.append((column, texts[0]))
        return found

    columns, units = by_column("columns"), {column.heading: unit for column, unit in by_column("units")}
    for unit in (unit for unit in units.values() if not find_unit(unit.text)):
        problems.error(unit.place, "supports.units", f"{quote(unit.text)} is not a unit; give one such as kN, tf or mm")
    if columns and not any(column.key == "id" for column, _ in columns):
        problems.error(
            node.place_of("columns"), "supports.columns", "id is missing; give the heading that names the support"
        )
    negated = _texts(given.get("negate"), "supports.negate", problems)
    fill_down = "fill_down" in given and YesOrNo().read(given["fill_down"], "supports.fill_down", problems)
    layout = replace(
        base,
        sheet=next(iter(_texts(given.get("sheet"), "supports.sheet", problems)), None),
        columns=tuple(columns),
        only=tuple(pairs("only")),
        units=units,
        negate={c.heading: name for name in negated if (c := _ours(name, known, "supports.negate", problems))},
        fill_down=fill_down == "yes",
    )
    return layout if problems.count == before else None
