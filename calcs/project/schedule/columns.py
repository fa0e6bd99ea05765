"""What the headings of a schedule mean."""

import re
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import NamedTuple

from calcs.project import keys
from calcs.project.model import InputSpec
from calcs.project.spellings import PIECES, find_unit


class Column(NamedTuple):
    """`part` is the mapping of the support that the key belongs in, or "" for the support itself."""

    heading: str
    part: str
    key: str
    unit: str = ""

    @property
    def is_amount(self) -> bool:
        return self.part != "" and self.key != "name"


Columns = Mapping[str, Column]

_WITH_UNIT = re.compile(r"(.*?) ?[\[(] ?([^\[(]*?) ?[\])]")


def _fold(heading: str) -> str:
    return re.sub(r"[ .\-]+", "_", heading.strip()).casefold()


def known_columns(methods: Iterable[InputSpec]) -> Columns:
    columns = [Column(key, "", key) for key in ("id", "method", "quantity", "title", "remarks")]
    columns.append(Column("case", "loads", "name"))
    columns += [Column(key, "bearing", key) for key in keys.BEARING if key != "deflection_curve"]
    for method in methods:
        columns += [Column(key, "loads", key) for key in method.loads]
        columns += [Column(key, "criteria", key) for key in method.column_criteria]
    columns += [Column(f"seat_{key}", "seat", key) for key in keys.SEAT]
    return {_fold(column.heading): column for column in columns}


@lru_cache(maxsize=4096)
def split_heading(text: str) -> tuple[str, str]:
    """The name and the unit of "F_Ed [kN]", "F_Ed (kN)" or "F_Ed kN"."""
    text = " ".join(text[:200].split())
    if match := _WITH_UNIT.fullmatch(text):
        return match[1], match[2]
    name, _, unit = text.rpartition(" ")
    return (name, unit) if name and (find_unit(unit) or unit.casefold() in PIECES - {"x", "no"}) else (text, "")


def find_column(text: str, columns: Columns) -> Column | None:
    name, unit = split_heading(text)
    column = columns.get(_fold(name))
    return column._replace(unit=unit) if column else None


def count_headings(texts: Iterable[str], columns: Columns) -> int:
    return len({column.heading for text in texts if (column := find_column(text, columns))})
