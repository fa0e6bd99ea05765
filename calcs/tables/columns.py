"""What the headings of a schedule mean."""

import re
from collections.abc import Collection, Iterable, Mapping
from functools import lru_cache
from typing import NamedTuple

from calcs.model import keys
from calcs.model.spec import InputSpec, bearing_fields
from calcs.text.fields import Amount, Choice, Field, ListOf
from calcs.text.problems import single_spaced
from calcs.text.spellings import PIECES, Kind, find_unit


class Column(NamedTuple):
    """`part` is the mapping of the support that the key belongs in, or "" for the support itself.

    In a row that names an action, the part "loads" stands for that action's reactions.
    """

    heading: str
    part: str
    key: str
    unit: str = ""
    # In a table with one row for each support, the action that the column is for.
    action: str = ""
    negated: bool = False
    # The kind of quantity that it takes, if it takes a unit.
    kind: Kind | None = None
    # Our words for what it takes, if it takes a choice.
    choices: tuple[str, ...] = ()

    @property
    def is_amount(self) -> bool:
        return self.part != "" and self.key not in ("name", "action")


Columns = Mapping[str, Column]

_WITH_UNIT = re.compile(r"(.*?) ?[\[(] ?([^\[(]*?) ?[\])]")
_WIDE = re.compile(rf"({'|'.join(sorted(keys.REACTION, key=len, reverse=True))}) (.+)", re.IGNORECASE)


def _fold(heading: str) -> str:
    return re.sub(r"[ .\-]+", "_", heading.strip()).casefold()


def _columns_of(part: str, fields: Mapping[str, Field], prefix: str = "") -> list[Column]:
    columns = []
    for key, field in fields.items():
        if not isinstance(field, ListOf):
            kind = field.kind if isinstance(field, Amount) else None
            choices = field.choices if isinstance(field, Choice) else ()
            columns.append(Column(prefix + key, part, key, kind=kind, choices=choices))
    return columns


def known_columns(methods: Collection[InputSpec], actions: Iterable[str] = ()) -> Columns:
    columns = [Column(key, "", key) for key in ("id", "was", "type", "quantity", "title", "remarks")]
    columns.insert(2, Column("method", "", "method", choices=tuple(method.name for method in methods)))
    columns += [Column("case", "loads", "name"), Column("action", "loads", "action")]
    columns += _columns_of("bearing", bearing_fields(methods))
    for method in methods:
        columns += _columns_of("loads", method.loads)
        columns += _columns_of("criteria", {key: method.criteria[key].field for key in method.column_criteria})
    reactions = _columns_of("loads", keys.REACTION)
    columns += reactions
    columns += _columns_of("seat", keys.SEAT, "seat_")
    columns += _columns_of("member", keys.MEMBER, "member_")
    columns += _columns_of("", {"fixing": keys.NO_FIXING})
    columns += _columns_of("fixing", keys.FIXING, "fixing_")
    known = {_fold(column.heading): column for column in columns}
    for action in actions:
        for column in reactions:
            # These keep their space, so that "u G" is not taken for u_g.
            known[f"{column.key.casefold()} {action}"] = column._replace(
                heading=f"{column.key} {action}", action=action
            )
    return known


@lru_cache(maxsize=4096)
def split_heading(text: str) -> tuple[str, str]:
    """The name and the unit of "F_Ed [kN]", "F_Ed (kN)" or "F_Ed kN"."""
    text = single_spaced(text[:200])
    if match := _WITH_UNIT.fullmatch(text):
        return match[1], match[2]
    name, _, unit = text.rpartition(" ")
    return (name, unit) if name and (find_unit(unit) or unit.casefold() in PIECES - {"x", "no"}) else (text, "")


def unbracketed(text: str) -> str:
    return text.strip("[]() ")


def _of_an_action(name: str, columns: Columns) -> Column | None:
    wide = _WIDE.fullmatch(name)
    return columns.get(f"{wide[1].casefold()} {wide[2]}") if wide else None


def find_column(text: str, columns: Columns) -> Column | None:
    # An action may be called N or K, as a unit is.
    if column := _of_an_action(single_spaced(text[:200]), columns):
        return column
    name, unit = split_heading(text)
    column = _of_an_action(name, columns) or columns.get(_fold(name))
    if not column and unit and (wide := _WIDE.fullmatch(name)):  # so that it is reported as not declared
        key = next(key for key in keys.REACTION if key.casefold() == wide[1].casefold())
        column = columns[_fold(key)]._replace(heading=name, key=key, action=wide[2])
    return column._replace(unit=unit) if column else None


def count_headings(texts: Iterable[str], columns: Columns) -> int:
    return len({column.heading for text in texts if (column := find_column(text, columns))})
