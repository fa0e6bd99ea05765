"""Changes values in a YAML text where they stand, so that every other character stays as it was."""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import accumulate
from typing import Any, NamedTuple

import yaml

from calcs.errors import InputError
from calcs.model.keys import TOP_KEYS
from calcs.text.nodes import Source, to_data
from calcs.text.problems import Problems
from calcs.text.yamlfile import LOADER, read_yaml, split_at_comma
from calcs.workbench.data import Path, text_at

_WIDTH = 100
_PLAIN = re.compile(r"(?!null$|Null$|NULL$)(?:[\w.+(]|-[0-9])[\w‰°µ²·/.+()%^ -]*(?<! )")


@dataclass
class _Span:
    start: int
    end: int
    flow: bool = False
    quoted: bool = False
    # Each entry of a mapping or a list: where it starts, where its key ends, and its value.
    entries: dict[str | int, tuple[int, int, "_Span"]] = field(default_factory=dict)


def _spans(text: str) -> _Span:
    lines, events = [0, *accumulate(len(line) + 1 for line in text.split("\n"))], yaml.parse(text, Loader=LOADER)

    def at(mark: Any) -> int:
        return min(lines[int(mark.line)] + int(mark.column), len(text))

    def span(event: Any) -> _Span:
        start = at(event.start_mark)
        if not isinstance(event, yaml.CollectionStartEvent):
            return _Span(
                start, start + len(text[start : at(event.end_mark)].rstrip()), quoted=getattr(event, "style", "") == '"'
            )
        found, before = _Span(start, start, bool(event.flow_style)), None
        while not isinstance(first := next(events), yaml.CollectionEndEvent):
            key = value = span(first)
            name: str | int = len(found.entries)
            if isinstance(event, yaml.MappingStartEvent):
                name, value = getattr(first, "value", ""), span(second := next(events))
                if found.flow and split_at_comma(before, first, second):
                    next(reversed(found.entries.values()))[2].end = key.end
                    continue
                before = second
            found.entries[name], found.end = (key.start, key.end, value), max(value.end, key.end)
        found.end = at(first.end_mark) if found.flow else found.end
        return found

    return span(next(event for event in events if isinstance(event, yaml.CollectionStartEvent)))


def flow(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{flow(key)}: {flow(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(flow, value)) + "]"
    return str(value) if _PLAIN.fullmatch(value) else json.dumps(value, ensure_ascii=False)


def _block(value: Any, indent: int) -> str:
    """What follows a key's colon. A list of mappings takes a line for each key, and so does a long mapping."""
    margin = "\n" + " " * (indent + 2)
    if isinstance(value, dict) and indent + len(flow(value)) > _WIDTH:
        return "".join(f"{margin}{flow(key)}:{_block(item, indent + 2)}" for key, item in value.items())
    if isinstance(value, list) and value and all(isinstance(item, dict) and item for item in value):
        return "".join(f"{margin}- {_item(item, indent + 4)}" for item in value)
    return f" {flow(value)}"


def _item(value: Any, indent: int) -> str:
    if not isinstance(value, dict) or not value or not any(isinstance(item, dict | list) for item in value.values()):
        return flow(value)
    return f"\n{' ' * indent}".join(f"{flow(key)}:{_block(item, indent)}" for key, item in value.items())


def _line_start(text: str, index: int) -> int:
    return text.rfind("\n", 0, index) + 1


def _line_end(text: str, index: int) -> int:
    return end if (end := text.find("\n", index)) >= 0 else len(text)


class _Splice(NamedTuple):
    start: int
    end: int
    text: str = ""


def _replaced(text: str, parent: _Span, key: str | int, value: Any) -> _Splice:
    start, key_end, old = parent.entries[key]
    written = json.dumps(value, ensure_ascii=False) if old.quoted and isinstance(value, str) else flow(value)
    if not parent.flow and isinstance(value, str) and not old.quoted and _PLAIN.fullmatch(value.replace(",", ".")):
        written = value
    if isinstance(key, int) or (old.end > old.start and (old.flow or not old.entries) and isinstance(value, str)):
        return _Splice(old.start, old.end, written)
    written = f" {written}" if parent.flow or old.flow else _block(value, start - _line_start(text, start))
    return _Splice(key_end, max(old.end, text.index(":", key_end) + 1), f":{written}")


def _dash(text: str, start: int) -> int:
    return text.rindex("-", 0, start)


def _added(text: str, parent: _Span, key: str | int, value: Any) -> _Splice:
    if parent.flow:
        written = flow(value) if isinstance(key, int) else f"{flow(key)}: {flow(value)}"
        if not parent.entries:
            return _Splice(parent.start + 1, parent.end, written + text[parent.end - 1])
        at = next(reversed(parent.entries.values()))[2].end
        return _Splice(at, at, f", {written}")
    start = next(iter(parent.entries.values()))[0]
    start = _dash(text, start) if isinstance(key, int) else start
    indent, at = start - _line_start(text, start), _line_end(text, parent.end)
    written = f"- {_item(value, indent + 2)}" if isinstance(key, int) else f"{flow(key)}:{_block(value, indent)}"
    return _Splice(at, at, f"\n{' ' * indent}{written}")


def _removed(text: str, parent: _Span, key: str | int) -> _Splice:
    entries, at = list(parent.entries.values()), list(parent.entries).index(key)
    start, _, value = entries[at]
    start = _dash(text, start) if isinstance(key, int) and not parent.flow else start
    if not parent.flow and not text[_line_start(text, start) : start].strip():
        return _Splice(_line_start(text, start), _line_end(text, value.end) + 1)
    if at + 1 < len(entries):
        return _Splice(start, entries[at + 1][0])
    return _Splice(entries[at - 1][2].end if at else start, value.end)


def _gone(old: list[Any], new: list[Any]) -> list[int]:
    """The items that were removed, so that their comments go with them."""
    ids = {text_at(item, ("id",)) for item in new}
    lost = [at for at, item in enumerate(old) if text_at(item, ("id",)) not in ids]
    if len(old) - len(new) == len(lost) < len(old):
        return lost
    if len(new) >= len(old):
        return []
    # Of those with no equal left, the least alike.
    unmatched = [at for at, item in enumerate(old) if old.count(item) > new.count(item)]
    unmatched.sort(key=lambda at: (min(len(list(_steps(old[at], item, (at,)))) for item in new), at))
    return sorted(unmatched[len(new) - len(old) :])


_Step = tuple[Path, Any]


def _steps(old: Any, new: Any, path: Path) -> Iterator[_Step]:
    """Each value to set, in the order in which to set them. None removes one."""
    if old == new:
        return
    if isinstance(old, dict) and isinstance(new, dict) and (new or not path):
        for key in (*(key for key in old if key in new), *(key for key in new if key not in old)):
            yield from _steps(old.get(key), new[key], (*path, key))
        yield from (((*path, key), None) for key in old if key not in new)
    elif isinstance(old, list) and isinstance(new, list) and new:
        gone = _gone(old, new)
        yield from (((*path, at), None) for at in reversed(gone))
        left = [item for at, item in enumerate(old) if at not in gone]
        for at, item in enumerate(new):
            yield from _steps(left[at] if at < len(left) else None, item, (*path, at))
    else:
        yield path, new


def data_of(text: str) -> Any:
    return to_data(read_yaml(text, Source("the project", ""), Problems())) or {}


def _value_at(data: Any, path: Path) -> Any:
    for key in path:
        data = data[key]
    return data


def _splice(text: str, root: _Span, step: _Step, new: Any) -> tuple[Path, _Splice | None]:
    """And the path of what it rewrites."""
    (path, value), parent, depth = step, root, 0
    while depth < len(path) - 1 and (inner := parent.entries.get(path[depth])) and (inner[2].entries or inner[2].flow):
        parent, depth = inner[2], depth + 1
    # An alias, or a key that << brings in, is written out in its place.
    key, path = path[depth], path[: depth + 1]
    if path != step[0]:
        value = _value_at(new, path)
    if key in parent.entries:
        return path, _removed(text, parent, key) if value is None else _replaced(text, parent, key, value)
    return path, None if value is None else _added(text, parent, key, value)


def _one_round(text: str, steps: list[_Step], new: Any) -> tuple[str, list[_Step]]:
    """Makes all the steps that do not touch each other, on one parse of the text. Returns the others too."""
    root, later = _spans(text), []
    splices: dict[Path, _Splice] = {}
    # The characters that are rewritten, and the places between two of them at which a text is put.
    rewritten, inserted = bytearray(len(text) + 2), bytearray(len(text) + 2)
    # The lists whose items are about to get other numbers, and the mappings and lists in which a step has to wait.
    shortened: set[Path] = set()
    waiting: set[Path] = set()
    for step in steps:
        path, value = step
        outer = {path[:depth] for depth in range(len(path))}
        removes_item = value is None and isinstance(path[-1], int)
        if outer & waiting or (outer - {path[:-1]} if removes_item else outer) & shortened:
            later.append(step)
            waiting.add(path[:-1])
            continue
        target, splice = _splice(text, root, step, new)
        if splice is None or target in splices:
            continue
        start, end = splice.start, splice.end
        if start == end:
            touches = rewritten[start - 1] and rewritten[start]
        else:
            touches = 1 in rewritten[start:end] or 1 in inserted[start + 1 : end] or (value is None and inserted[end])
        if touches:
            later.append(step)
            waiting.add(path[:-1])
            continue
        splices[target] = splice
        rewritten[start:end] = b"\1" * (end - start)
        if start == end:
            inserted[start] = 1
        if removes_item:
            shortened.add(path[:-1])
    pieces, done = [], 0
    for splice in sorted(splices.values(), key=lambda each: (each.start, each.end)):
        pieces += [text[done : splice.start], splice.text]
        done = splice.end
    return "".join(pieces) + text[done:], later


def edited(text: str, new: dict[str, Any]) -> str:
    """The text with this content. Raises InputError rather than change anything else."""
    if old := data_of(text):
        steps = list(_steps(old, new, ()))
        while steps:
            text, steps = _one_round(text, steps, new)
    else:
        in_order = sorted(new, key=lambda key: TOP_KEYS.index(key) if key in TOP_KEYS else len(TOP_KEYS))
        text += "".join(f"{flow(key)}:{_block(new[key], 0)}\n" for key in in_order)
    try:
        if data_of(text) == new:
            return text
    except InputError:
        pass
    raise InputError(
        "not saved: other values would change too, as when they share this one through an &anchor; edit the file itself"
    )
