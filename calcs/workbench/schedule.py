"""A schedule's rows, as the supports that one would have typed."""

from dataclasses import replace
from decimal import Decimal
from pathlib import Path
from typing import Any

from calcs.errors import InputError
from calcs.methods import METHODS
from calcs.model import keys
from calcs.project.actions import NOTHING_DECLARED, read_declared
from calcs.tables import read_schedule
from calcs.tables.layout import Layout, Named, read_layout
from calcs.text.files import Files
from calcs.text.nodes import Entries, Items, Node, Scalar, Source
from calcs.text.numbers import is_number, read_number, split
from calcs.text.problems import Problems, Refusal

_TEXTS = ("id", "was", "name", "title", "remarks", "type", "method", "description")


def _layout(top: Entries, problems: Problems) -> Layout | None:
    node, types = top.entries["supports"], top.entries.get("types")
    defaults = top.entries.get("defaults")
    declared = read_declared(top, NOTHING_DECLARED, "", Problems())
    if isinstance(defaults, Entries):
        declared = read_declared(defaults, declared, "", Problems())
    shared = [defaults, *(types.entries.values() if isinstance(types, Entries) else ())]
    has_loads = any(isinstance(each, Entries) and "loads" in each.entries for each in shared)
    layout = Layout(tuple(declared.actions), has_loads)
    if isinstance(node, Scalar):
        return replace(layout, files=(Named(node),))
    return read_layout(node, layout, METHODS, problems) if isinstance(node, Entries) else None


def schedule_rows(top: Entries, folder: Path, files: Files) -> list[Node]:
    """None at all if the table has an error. Reading the project then says which."""
    problems, opened = Problems(), []
    stated = top.entries.get("decimal_mark")
    mark = keys.DECIMAL_MARK.read(stated, "", problems) if stated else None
    try:
        if not (layout := _layout(top, problems)):
            return []
        for name, label in layout.files:
            named = Path(name.text.replace("\\", "/"))
            source = Source(named.name, named.name, mark, True, bool(layout.columns or layout.negate))
            opened.append((files.read(folder / named), source, label))
        rows, _ = read_schedule(opened, METHODS, layout, problems)
    except (OSError, InputError):
        return []
    return [] if problems.count else rows


def unmistakable(value: Decimal, mark: str) -> str:
    """1.250 gets a fourth decimal, so that no file takes it for 1250."""
    digits = f"{value:f}".replace(".", "," if mark == "comma" else ".")
    return digits if split(digits).grouped is None else digits + "0"


def _as_typed(cell: Scalar, mark: str) -> str:
    if not is_number(cell.text):
        return cell.text
    try:
        typed = read_number(cell, Problems())
    except Refusal:
        return cell.text if split(cell.text).unit else f"{cell.text} {cell.unit}".rstrip()
    digits = unmistakable(-typed.value if cell.negated else typed.value, mark)
    return f"{'±' if typed.either else ''}{digits} {typed.unit or cell.unit}".rstrip()


def as_data(node: Node, mark: str, is_text: bool = False) -> Any:
    if isinstance(node, Scalar):
        return node.text if is_text else _as_typed(node, mark)
    if isinstance(node, Items):
        return [as_data(item, mark, is_text) for item in node.items]
    return {key: as_data(item, mark, is_text or key in _TEXTS) for key, item in node.entries.items()}
