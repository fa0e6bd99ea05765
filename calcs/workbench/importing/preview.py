"""The first rows as they will be read: the project is loaded as it would be saved, and its values are shown."""

from collections.abc import Iterator, Mapping
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from calcs.core.calculation import Given
from calcs.engine.loading import load_nodes
from calcs.model.project import Project
from calcs.model.support import Support
from calcs.tables.columns import Column
from calcs.text.files import Files
from calcs.text.nodes import Place, Source, from_data
from calcs.wording.catalogue import Catalogue
from calcs.wording.voice import Voice
from calcs.workbench.importing.labels import column_label
from calcs.workbench.importing.matching import Matching
from calcs.workbench.importing.proposal import Proposal

MOST_ROWS = 8
# Stands for the project in an error's place. No file can have this name.
PROJECT = "/"


def read(proposal: Proposal, folder: Path, files: Files) -> Project:
    """Writes nothing, as `files` holds the uploads. Raises InputError."""
    root = from_data(proposal.data, Place(Source(PROJECT, PROJECT), 1))
    return load_nodes(root, folder / "project.yaml", files)


class FirstRows(NamedTuple):
    headings: list[str]
    rows: list[list[str]]


def _loads_by_name(support: Support) -> Iterator[tuple[str, Mapping[str, Given]]]:
    if support.reactions:
        yield from support.reactions.values.items()
    for case in support.cases:
        yield case.name, case.loads


def _value(support: Support, loads: Mapping[str, Given], column: Column) -> Any:
    if column.part == "":
        return bool(support.fixing) if column.key == "fixing" else getattr(support, column.key)
    parts: dict[str, Mapping[str, Any]] = {
        "loads": loads,
        "bearing": {"shape": support.shape, "length": support.length, **support.bearing, **support.free},
        "criteria": support.criteria,
        "seat": support.seat or {},
        "member": support.reactions.member if support.reactions else {},
        "fixing": support.fixing.given,
    }
    return parts[column.part].get(column.key)


def _shown(value: Any, column: Column, voice: Voice) -> str:
    if isinstance(value, Given):
        return "" if value.absent else voice.numbers.measure(value.value, value.unit, 6)
    if isinstance(value, bool):
        return voice.texts["choices.yes" if value else "choices.none"]
    if column.key == "method":
        return voice.texts.plain(f"methods.{value}.name")
    if column.choices and value:
        return voice.texts.get(f"choices.{value}", value)
    return voice.pick(value) if isinstance(value, Mapping) else str(value or "")


def first_rows(project: Project, matching: Matching, voice: Voice) -> FirstRows:
    names = ("id", "action", "case")
    found = {match.column.heading: match.column for match in matching.used if match.column}
    columns = [column for heading, column in found.items() if heading not in names]
    columns.sort(key=lambda column: column.part != "loads")
    shown = [matching.known["id"], matching.known[matching.row_name], *columns]

    rows = []
    lines = ((support, name, loads) for support in project.supports for name, loads in _loads_by_name(support))
    for support, name, loads in islice(lines, MOST_ROWS):
        values = [_shown(_value(support, loads, column), column, voice) for column in columns]
        rows.append([support.id, name, *values])
    return FirstRows([column_label(column, matching.loads, voice.texts) for column in shown], rows)


def basis_read(project: Project, texts: Catalogue) -> list[str]:
    """The methods, codes and kinds that the supports end up with, from wherever they have them."""
    methods, combinations, kinds = [], [], []
    for support in project.supports:
        methods.append(texts.plain(f"methods.{support.method}.name"))
        if not support.reactions:
            continue
        kinds += [f"{action.name}: {texts['kinds.' + action.kind]}" for action in support.reactions.actions]
        if given := support.reactions.combinations:
            code = texts[f"codes.{given['code']}"]
            combinations.append(f"{code}, {given['class']}" if "class" in given else code)
    return ["; ".join(dict.fromkeys(names)) for names in (methods, combinations, kinds) if names]
