"""The supports as a table: a row for each, and a column for each value that they may have."""

from collections.abc import Collection, Iterator, Mapping
from functools import cached_property
from typing import Any, NamedTuple

from calcs.core import trace
from calcs.methods import METHODS
from calcs.model import keys
from calcs.model.spec import for_shape
from calcs.project.reactions import fields_of_kind
from calcs.rendering.note.summary import summary_line
from calcs.text.fields import Amount, Choice, Concrete, Field, Text
from calcs.text.problems import single_spaced
from calcs.text.spellings import find_unit
from calcs.wording.voice import Voice
from calcs.workbench.data import Data, Path, chosen, layers_under, mapping_at, texts_in, type_of
from calcs.workbench.draft import Draft
from calcs.workbench.findings import Finding
from calcs.workbench.form import kinds_of_actions, method_of, shape_of
from calcs.workbench.labels import choice_label, label
from calcs.workbench.typing_in import as_number, tidy, usual_unit

# The columns of a family are asked for together. One that holds a value is always shown.
_FAMILY_OF_A_REACTION = {"F": "", "H": "H", "alpha": "alpha", "strain": "movement", "u": "movement"}
_FAMILY_OF_A_REACTION |= dict.fromkeys(keys.TEMPERATURES, "movement")
_ONLY_IF_USED = "rare"
_MOVING_KINDS = ("shrinkage", "prestress", "temperature")


class Column(NamedTuple):
    path: Path
    field: Field
    # The heading above it and its neighbours.
    group: str = ""
    symbol: str = ""
    # Empty for one that is always shown.
    family: str = ""


def verdict_of(entry: trace.Support, voice: Voice) -> Data:
    line = summary_line(entry, voice)
    ratio = line.headline["utilisation"] if line.headline else None
    size = f"{line.type}: {line.size}" if line.type else line.size
    return {
        "kind": line.kind,
        "verdict": line.verdict,
        "word": voice.verdicts[entry["verdict"]],
        "utilisation": line.utilisation,
        "rank": (1e9 if ratio is None else ratio) + (0 if entry["verdict"] == "pass" else 1e10),
        "size": size,
        "check": line.check,
    }


class Grid:
    def __init__(self, draft: Draft, voice: Voice, families: Collection[str] = ()) -> None:
        self.draft, self.data, self.voice, self.families = draft, draft.data, voice, families
        self.defaults = mapping_at(self.data, ("defaults",))
        self.types = mapping_at(self.data, ("types",))

    def layers(self, row: int) -> list[Data]:
        own = mapping_at(self.draft.supports, (row,))
        return [own, *layers_under(self.data, type_of(self.data, own))]

    @cached_property
    def columns(self) -> dict[Path, Column]:
        """All that there can be, by the path in a support."""
        return {column.path: column for column in self._columns()}

    def _columns(self) -> Iterator[Column]:
        texts = self.voice.texts
        parts = [
            self.defaults,
            *(part for part in (*self.types.values(), *self.draft.supports) if isinstance(part, dict)),
        ]
        named = {part["method"] for part in parts if isinstance(part.get("method"), str)}
        used = {chosen(name, METHODS) for name in named}
        methods = [method for name, method in METHODS.items() if name in used] or [method_of([])]
        yield Column(("id",), keys.NAME)
        yield Column(("type",), Choice(tuple(self.types)), family="" if self.types else _ONLY_IF_USED)
        yield Column(("quantity",), keys.QUANTITY)
        actions = kinds_of_actions(self.data, [part for part in parts if "actions" in part])
        for name, kind in actions.items():
            fields: dict[str, Amount] = {}
            for method in methods:
                fields = fields_of_kind(method, "rectangle", kind) | fields
            for key in (key for key in trace.ACTION_SYMBOLS if key in fields):
                family = _FAMILY_OF_A_REACTION.get(key, _ONLY_IF_USED)
                if family == "movement" and kind not in _MOVING_KINDS:
                    family = _ONLY_IF_USED
                yield Column(("reactions", name, key), fields[key], name, trace.ACTION_SYMBOLS[key], family)
        for method in methods:
            for key, load in method.loads.items():
                family = _ONLY_IF_USED if actions else ""
                yield Column(("loads", key), load, texts["inputs.load"], method.symbol(key), family)
        yield Column(("method",), Choice(tuple(METHODS)), texts["summary.bearing"], family="bearing")
        for key, field in keys.BEARING.items():
            is_usual = key in ("a", "b", "t") or any(key in method.bearing_keys for method in methods)
            symbol = key if key in ("a", "b", "t") else ""
            yield Column(
                ("bearing", key), field, texts["summary.bearing"], symbol, "bearing" if is_usual else _ONLY_IF_USED
            )
        described: dict[str, Mapping[str, Field]] = {"member": keys.MEMBER, "seat": keys.SEAT, "fixing": keys.FIXING}
        for part, own in described.items():
            for key, field in own.items():
                yield Column((part, key), field, texts[f"inputs.{part}"], family=part)
        yield Column(("title",), keys.TITLE)

    def _shown(self, column: Column, text: str, unit: str) -> str:
        if isinstance(column.field, Choice) and column.path != ("type",):
            word = chosen(text, column.field.choices)
            return choice_label(str(column.path[-1]), word, self.voice.texts) if word else text
        number, _, typed = text.rpartition(" ")
        is_in_the_unit = typed == unit or (find_unit(typed) is not None and find_unit(typed) == find_unit(unit))
        return number if number and unit and is_in_the_unit else text

    @cached_property
    def _units(self) -> dict[Path, str]:
        return {path: usual_unit(path, column.field, self.voice.numbers) for path, column in self.columns.items()}

    @cached_property
    def _keys(self) -> dict[Path, str]:
        """By which the page names a column."""
        return {path: "\t".join(map(str, path)) for path in self.columns}

    def cells(self, part: Any, shape: str = "rectangle") -> dict[str, str]:
        """A number stands bare if it is in its column's unit."""
        found = {}
        for path, text in texts_in(part):
            if path not in self.columns and path[:-1] in (("title",), ("fixing", "description")):
                path, text = path[:-1], self.voice.pick(mapping_at(part, path[:-1]))
            if column := self.columns.get(path):
                unit = self._units[path] if self._unit(column, shape) == self._units[path] else ""
                found[self._keys[path]] = self._shown(column, text, unit)
        return found

    def _unit(self, column: Column, shape: str) -> str:
        if shape == "strip" and isinstance(column.field, Amount):
            return usual_unit(column.path, for_shape(column.field, shape), self.voice.numbers)
        return self._units[column.path]

    def row(self, row: int) -> Data:
        layers = self.layers(row)
        own, type_name = layers[0], type_of(self.data, layers[0])
        cases = len(own["loads"]) if isinstance(own.get("loads"), list) else 0
        cells = self.cells(own, shape_of(layers))
        if cases == 1:
            cells |= self.cells({"loads": own["loads"][0]}, shape_of(layers))
        return {"row": row, "cells": cells, "under": type_name, "cases": cases, "unfixed": own.get("fixing") == "none"}

    def inherited(self) -> dict[str, dict[str, str]]:
        """By type."""
        under = {"": {"quantity": "1"} | self.cells(self.defaults)}
        for name, own in self.types.items():
            under[name] = under[""] | self.cells(own) | {"type": name}
        return under

    def flaws(self, findings: list[Finding]) -> dict[int, dict[str, str]]:
        """By row and column. What has no cell stands at the support's name."""
        found: dict[int, dict[str, str]] = {}
        for finding in findings:
            if finding.row is not None and not finding.is_warning:
                inside = (path[2:] for path in finding.paths if path[:2] == ("supports", finding.row))
                key = next((self._keys[path] for path in inside if path in self.columns), "id")
                found.setdefault(finding.row, {}).setdefault(key, finding.text(self.voice.language))
        return found

    def headings(self, used: Collection[str]) -> list[Data]:
        texts, shown = self.voice.texts, []
        for path, column in self.columns.items():
            if column.family and column.family not in self.families and self._keys[path] not in used:
                continue
            words = column.field.choices if isinstance(column.field, Choice) else ()
            base, _, subscript = self.voice.local(column.symbol).partition("_")
            shown.append(
                {
                    "key": self._keys[path],
                    "group": column.group,
                    "label": label(path, texts),
                    "symbol": [base, subscript] if base else None,
                    "unit": self._units[path],
                    "numeric": isinstance(column.field, Amount),
                    "choices": [self._shown(column, word, "") for word in words],
                }
            )
        return shown

    def entered(self, row: int, key: str, text: str) -> tuple[Path, str] | None:
        """Where in the project a cell's text goes, and as what."""
        column = self.columns.get(tuple(key.split("\t")))
        if column is None:
            return None
        layers, path = self.layers(row), column.path
        if isinstance(column.field, Amount | Concrete):
            text = as_number(text, self._unit(column, shape_of(layers)))
        elif isinstance(column.field, Choice) and path != ("type",):
            text = chosen(tidy(text), column.field.choices, tidy(text))
        elif isinstance(column.field, Text | Choice):
            text = single_spaced(tidy(text))
        else:
            text = tidy(text)
            path = (*path, self.voice.language) if mapping_at(layers[0], path) else path
        if path[0] == "loads" and isinstance(cases := layers[0].get("loads"), list):
            if len(cases) != 1:
                return None
            path = ("loads", 0, path[1])
        return ("supports", row, *path), text
