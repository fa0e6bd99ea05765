"""The bearings of a job, and what can be done to its types."""

from collections.abc import Mapping
from decimal import Decimal
from typing import NamedTuple

from calcs.core import trace
from calcs.model import keys
from calcs.rendering.note.summary import SummaryLine, leading, summary_line
from calcs.wording.voice import Voice
from calcs.workbench.changes import checked_name, out_of_its_type, parts, with_key_renamed
from calcs.workbench.data import (
    Data,
    Path,
    at,
    chosen,
    in_force,
    layers_under,
    list_at,
    mapping_at,
    put,
    text_at,
    type_of,
)
from calcs.workbench.draft import Draft
from calcs.workbench.form import method_of, shape_of
from calcs.workbench.outcome import Outcome, size_of
from calcs.workbench.schedule import unmistakable
from calcs.workbench.words import Refused


class TypeLine(NamedTuple):
    name: str
    # By the user, and not by the program.
    is_named: bool
    ids: list[str]
    # None until it is calculated.
    line: SummaryLine | None
    pieces: int

    @property
    def is_alone(self) -> bool:
        """A support that has no type."""
        return not self.is_named and self.ids == [self.name]

    @property
    def is_sized(self) -> bool:
        return self.line is not None and "sizing" in self.line.support


def type_lines(draft: Draft, outcome: Outcome, voice: Voice) -> list[TypeLine]:
    """The types, and then each support that has none."""
    named: dict[str, list[str]] = {name: [] for name in mapping_at(draft.data, ("types",))}
    for name, support in zip(draft.ids, draft.supports, strict=True):
        named.get(type_of(draft.data, support), []).append(name)
    lines = []
    for name in dict.fromkeys([*named, *outcome.notes]):
        entries = outcome.notes[name]["supports"] if name in outcome.notes else []
        line = leading([summary_line(entry, voice) for entry in entries]) if entries else None
        ids = named.get(name, [entry["id"] for entry in entries])
        lines.append(TypeLine(name, name in named, ids, line, sum(entry["quantity"] for entry in entries)))
    return sorted(lines, key=lambda each: each.is_alone)


def size_as_typed(bearing: trace.Bearing, voice: Voice, mark: str) -> dict[str, str]:
    """So that it cannot be read two ways. `mark` is the project's, if it has one."""
    numbers, typed = voice.numbers, {}
    mark = mark or ("comma" if numbers.mark == "," else "point")
    for key, value in size_of(bearing).items():
        shown = numbers.bare(value, "mm", 6)
        if key == "layers":
            typed[key] = str(int(value))
        elif shown == numbers.bare(value, "mm", 12):
            typed[key] = f"{unmistakable(Decimal(shown.replace(',', '.')), mark)} {numbers.unit('mm')}"
        else:  # 130 mm has no exact figure in inches
            typed[key] = f"{unmistakable(Decimal(f'{value:.12g}'), mark)} mm"
    return typed


def with_size(data: Data, part: Path, size: Mapping[str, str]) -> Data:
    """In place of the part's own."""
    bearing = mapping_at(data, (*part, "bearing"))
    kept = {key: value for key, value in bearing.items() if key in size or key not in keys.SIZE_KEYS}
    changed: Data = put(data, (*part, "bearing"), kept | dict(size) or None)
    return changed


def left_to_the_program(layers: list[Data]) -> dict[str, str]:
    """The size to ask for. A side that is given beside one that is auto was meant to stay, and so is max."""
    method = method_of(layers)
    sides = {key: str(in_force(layers, ("bearing", key)) or "auto") for key in keys.SIDES[shape_of(layers)]}
    words = {key: chosen(side, ("auto", "max")) for key, side in sides.items()}
    has_auto = any(words[key] == "auto" and in_force(layers, ("bearing", key)) for key in sides)
    size = {key: side if has_auto or words[key] == "max" else "auto" for key, side in sides.items()}
    built = (mapping_at(layer, ("bearing",)) for layer in layers)
    build = next((bearing for bearing in built if "t" in bearing or "layers" in bearing), {})
    is_laminated = "layers" in method.bearing_keys and ("layers" in build or "t" not in build or not method.plain)
    return size | {"layers" if is_laminated else "t": "auto"}


def with_type(draft: Draft, name: str) -> Data:
    data = _with_the_schedules_types(draft)
    changed: Data = put(data, ("types", checked_name(name, [*mapping_at(data, ("types",)), *draft.ids])), {})
    return changed


def _with_the_schedules_types(draft: Draft) -> Data:
    """A schedule may name new types only while the project has none."""
    data = draft.data
    if draft.has_schedule and "types" not in data:
        for name in filter(None, (text_at(support, ("type",)) for support in draft.supports)):
            data = put(data, ("types", name), {})
    return data


def _joined(data: Data, draft: Draft, row: int, name: str) -> Data:
    """The support leaves its type, and joins this one if there is a name."""
    own_id, own_type = draft.ids[row], text_at(draft.supports[row], ("type",))
    data = out_of_its_type(data, draft.ids, own_id)
    if not draft.has_schedule:
        data = put(data, ("supports", row, "type"), name or None)
    elif own_type and own_type != name:
        raise Refused("in_schedule")
    elif name and not own_type:
        data = put(data, ("types", name, "supports"), [*list_at(data, ("types", name, "supports")), own_id])
    return data


def _named(draft: Draft, outcome: Outcome, name: str) -> Data:
    """One of the program's types becomes the user's, with the supports that it has."""
    data = _with_the_schedules_types(draft)
    if name in mapping_at(data, ("types",)):
        return data
    if outcome.number != draft.number or name not in outcome.notes:
        raise Refused("wait")
    data = put(data, ("types", name), {})
    for entry in outcome.notes[name]["supports"]:
        data = _joined(data, draft, draft.ids.index(entry["id"]), name)
    # So that there are as many bearings as before.
    if outcome.project and outcome.project.max_types:
        others = outcome.whole["grouping"]["names"] if outcome.whole and "grouping" in outcome.whole else []
        most = outcome.project.max_types.most - 1 if set(others) - {name} else 0
        data = put(data, ("max_types",), str(most) if most else None)
    return data


def with_support_moved(draft: Draft, outcome: Outcome, row: int, name: str) -> Data:
    """It takes the method and the bearing of the type."""
    data = _named(draft, outcome, name) if name else draft.data
    others = [n for n, support in enumerate(draft.supports) if n != row and draft.ids[n] in _ids_of(outcome, name)]
    data = _joined(data, draft, row, name)
    if name and not draft.has_schedule and (others or at(data, ("types", name, "bearing"))):
        model = mapping_at(draft.supports, (others[0],)) if others else {}
        bearing = {key: value for key, value in mapping_at(model, ("bearing",)).items() if key != "length"}
        if length := at(data, ("supports", row, "bearing", "length")):
            bearing["length"] = length
        data = put(data, ("supports", row, "bearing"), bearing or None)
        data = put(data, ("supports", row, "method"), model.get("method"))
    return data


def _ids_of(outcome: Outcome, name: str) -> list[str]:
    return [entry["id"] for entry in outcome.notes[name]["supports"]] if name in outcome.notes else []


def with_size_fixed(draft: Draft, outcome: Outcome, name: str, voice: Voice, fixed: bool) -> Data:
    """Of a type, or of a support that has none: its present size, or else auto."""
    if outcome.number != draft.number or name not in outcome.notes:
        raise Refused("wait")
    entries = outcome.notes[name]["supports"]
    rows = [draft.ids.index(entry["id"]) for entry in entries]
    first = draft.supports[rows[0]]
    layers = [first, *layers_under(draft.data, type_of(draft.data, first))]
    size = size_as_typed(entries[0]["bearing"], voice, draft.decimal_mark) if fixed else left_to_the_program(layers)
    if draft.has_schedule and (
        not entries[0].get("type") or mapping_at(first, ("bearing",)).keys() & set(keys.SIZE_KEYS)
    ):
        raise Refused("in_schedule")
    if not entries[0].get("type"):
        return with_size(draft.data, ("supports", rows[0]), size)
    data = _named(draft, outcome, name)
    if not draft.has_schedule:
        for row in rows:
            data = with_size(data, ("supports", row), {})
    # A type fixes its whole bearing, so what its supports agree on moves up with the size.
    shared = {key: value for key, value in mapping_at(first, ("bearing",)).items() if key != "length"}
    data = put(data, ("types", name, "bearing"), shared | mapping_at(data, ("types", name, "bearing")))
    return with_size(data, ("types", name), size)


def with_type_renamed(draft: Draft, outcome: Outcome, old: str, new: str) -> Data:
    if draft.has_schedule and any(text_at(support, ("type",)) == old for support in draft.supports):
        raise Refused("in_schedule")
    data = _named(draft, outcome, old)
    new = checked_name(new, [*(name for name in data["types"] if name != old), *draft.ids])
    data = with_key_renamed(data, ("types",), old, new)
    for part in parts(data):
        if at(data, (*part, "type")) == old:
            data = put(data, (*part, "type"), new)
    return data


def without_type(draft: Draft, name: str) -> Data:
    """Only one whose supports would lose no value."""
    holds_values = mapping_at(draft.data, ("types", name)).keys() - {"supports"}
    if holds_values and any(type_of(draft.data, support) == name for support in draft.supports):
        raise Refused("type_in_use", name=name)
    data: Data = put(draft.data, ("types", name), None)
    for part in parts(data):
        if at(data, (*part, "type")) == name:
            data = put(data, (*part, "type"), None)
    return data
