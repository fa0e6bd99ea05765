"""What a project says of its schedule: its files and sheets, which column is which, and which rows count."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from calcs.core.said import said
from calcs.model import keys
from calcs.model.spec import InputSpec
from calcs.tables.columns import Column, Columns, find_column, known_columns
from calcs.tables.grid import fold
from calcs.text.fields import Text, YesOrNo
from calcs.text.nodes import Entries, Items, Node, Scalar, one_or_many
from calcs.text.problems import Problems, quote, single_spaced, suggestion
from calcs.text.spellings import find_unit

_KEYS = ("file", "sheet", "columns", "only", "units", "negate", "fill_down", "until")
# A file's name may have two spaces in a row.
_AS_TYPED = Text(lines=True)


class Named(NamedTuple):
    """A file or a sheet. `label` is the action or the combination that all its rows are for, if any."""

    name: Scalar
    label: str = ""


@dataclass(frozen=True)
class Layout:
    actions: tuple[str, ...] = ()
    # The project gives every support loads, so that an id alone makes a whole row.
    loaded: bool = False
    files: tuple[Named, ...] = ()
    sheets: tuple[Named, ...] = ()
    # Our column, with the table's heading for it.
    columns: tuple[tuple[Column, Scalar], ...] = ()
    # The table's heading, with the values whose rows count.
    only: tuple[tuple[Scalar, tuple[Scalar, ...]], ...] = ()
    # By our heading.
    units: Mapping[str, Scalar] = field(default_factory=dict)
    negate: Mapping[str, Scalar] = field(default_factory=dict)
    fill_down: bool = False
    # The text of the foot's first row.
    until: Scalar | None = None

    @property
    def headings(self) -> list[Scalar]:
        return [heading for _, heading in self.columns] + [heading for heading, _ in self.only]

    @property
    def is_labelled(self) -> bool:
        return any(named.label for named in (*self.files, *self.sheets))


class _Reader:
    def __init__(self, node: Entries, known: Columns, problems: Problems) -> None:
        self.known, self.problems = known, problems
        self.given = problems.mapping(node, "supports", _KEYS).entries

    def texts(self, node: Node | None, path: str) -> list[Scalar]:
        texts = []
        for item in one_or_many(node):
            if text := _AS_TYPED.read(item, path, self.problems):
                texts.append(Scalar(text, item.place))
        return texts

    def pairs(self, key: str) -> list[tuple[Scalar, list[Scalar]]]:
        """Each key of a mapping, with the one text or more that it gives."""
        if key not in self.given:
            return []
        pairs, entries = [], self.problems.mapping(self.given[key], f"supports.{key}")
        for name, value in entries.entries.items():
            path = f"supports.{key}.{name}"
            if isinstance(value, Items) and not value.items:
                self.problems.error(
                    value.place, path, said("empty_list", "the list is empty; give it entries or remove the key")
                )
            pairs.append((Scalar(name, entries.place_of(name)), self.texts(value, path)))
        return pairs

    def refuse_repeats(self, key: str, names: list[tuple[str, Scalar]]) -> None:
        """Each comes with what it stands for, since f and F are one column."""
        first: dict[str, Scalar] = {}
        for meaning, name in names:
            if first.setdefault(meaning, name) is not name:
                text = said(
                    "repeats",
                    "{name} repeats {other}; keep one",
                    name=quote(name.text),
                    other=quote(first[meaning].text),
                )
                self.problems.error(name.place, f"supports.{key}", text)

    def named(self, key: str) -> tuple[Named, ...]:
        """A name, a list of names, or a mapping from the action to its names."""
        node, path = self.given.get(key), f"supports.{key}"
        if isinstance(node, Entries):
            named = [Named(name, single_spaced(label.text)) for label, names in self.pairs(key) for name in names]
        else:
            named = [Named(name) for name in self.texts(node, path)]
        self.refuse_repeats(key, [(fold(name.text) if key == "sheet" else name.text, name) for name, _ in named])
        return tuple(named)

    def column(self, name: Scalar, key: str) -> Column | None:
        if not (column := find_column(name.text, self.known)):
            hint = suggestion(name.text, [other.heading for other in self.known.values() if not other.action])
            self.problems.error(
                name.place,
                f"supports.{key}",
                said(
                    "unknown_column", "{heading} is not one of our columns; {cure}", heading=quote(name.text), cure=hint
                ),
            )
        return column

    def by_column(self, key: str) -> list[tuple[Column, Scalar]]:
        found, names = [], []
        for name, texts in self.pairs(key):
            if len(texts) > 1:
                self.problems.error(
                    name.place, f"supports.{key}.{name.text}", said("takes_one_value", "takes one text, not a list")
                )
            elif (column := self.column(name, key)) and texts:
                found.append((column, texts[0]))
                names.append((column.heading, name))
        self.refuse_repeats(key, names)
        return found

    def negated(self) -> dict[str, Scalar]:
        negated = {}
        for name in self.texts(self.given.get("negate"), "supports.negate"):
            if column := self.column(name, "negate"):
                negated[column.heading] = name
        return negated


def read_layout(node: Entries, base: Layout, methods: Mapping[str, InputSpec], problems: Problems) -> Layout | None:
    before = problems.count
    reader = _Reader(node, known_columns(methods.values(), base.actions), problems)
    given = reader.given

    files, sheets = reader.named("file"), reader.named("sheet")
    if not files and problems.count == before:
        problems.error(node.place_of("file"), "supports.file", said("missing", "missing; give the path of the table"))
    if any(file.label for file in files) and any(sheet.label for sheet in sheets):
        problems.error(
            node.place_of("sheet"),
            "supports.sheet",
            said("actions_by_file_and_sheet", "file names the actions already; give sheets alone"),
        )

    columns = reader.by_column("columns")
    if columns and not any(column.key == "id" for column, _ in columns):
        text = said("missing_id_column", "id is missing; give the heading that names the support")
        problems.error(node.place_of("columns"), "supports.columns", text)
    units = {column.heading: unit for column, unit in reader.by_column("units")}
    for unit in units.values():
        if not find_unit(unit.text):
            text = said("unknown_unit", "{unit} is not a unit; give one such as kN, tf or mm", unit=quote(unit.text))
            problems.error(unit.place, "supports.units", text)

    only = reader.pairs("only")
    reader.refuse_repeats("only", [(fold(heading.text), heading) for heading, _ in only])
    fill_down = "fill_down" in given and YesOrNo().read(given["fill_down"], "supports.fill_down", problems) == "yes"
    until = "until" in given and keys.TEXT.read(given["until"], "supports.until", problems)
    layout = replace(
        base,
        files=files,
        sheets=sheets,
        columns=tuple(columns),
        only=tuple((heading, tuple(values)) for heading, values in only),
        units=units,
        negate=reader.negated(),
        fill_down=fill_down,
        until=Scalar(until, given["until"].place) if until else None,
    )
    return layout if problems.count == before else None
