"""Changes values in a YAML text where they stand, so that every other character stays as it was."""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import accumulate
from typing import Any

import yaml

from calcs.errors import InputError
from calcs.text.nodes import Source, to_data
from calcs.text.problems import Problems
from calcs.text.yamlfile import LOADER, read_yaml, split_at_comma

Path = tuple[str | int, ...]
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
    """What follows a key's colon. A list of mappings takes a line for each key, and all else stays on one line."""
    if not (isinstance(value, list) and value and all(isinstance(item, dict) and item for item in value)):
        return f" {flow(value)}"
    return "".join(f"\n{' ' * (indent + 2)}- {_item(item, indent + 4)}" for item in value)


def _item(value: Any, indent: int) -> str:
    if not isinstance(value, dict) or not value or not any(isinstance(item, dict | list) for item in value.values()):
        return flow(value)
    return f"\n{' ' * indent}".join(f"{flow(key)}:{_block(item, indent)}" for key, item in value.items())


def _line_start(text: str, index: int) -> int:
    return text.rfind("\n", 0, index) + 1


def _line_end(text: str, index: int) -> int:
    return end if (end := text.find("\n", index)) >= 0 else len(text)


def _replaced(text: str, parent: _Span, key: str | int, value: Any) -> str:
    start, key_end, old = parent.entries[key]
    written = json.dumps(value, ensure_ascii=False) if old.quoted and isinstance(value, str) else flow(value)
    if not parent.flow and isinstance(value, str) and not old.quoted and _PLAIN.fullmatch(value.replace(",", ".")):
        written = value
    if isinstance(key, int) or (old.end > old.start and (old.flow or not old.entries) and isinstance(value, str)):
        return text[: old.start] + written + text[old.end :]
    written = f" {written}" if parent.flow or old.flow else _block(value, start - _line_start(text, start))
    return f"{text[:key_end]}:{written}{text[max(old.end, text.index(':', key_end) + 1) :]}"


def _dash(text: str, start: int) -> int:
    return text.rindex("-", 0, start)


def _added(text: str, parent: _Span, key: str | int, value: Any) -> str:
    entries = list(parent.entries.values())
    if parent.flow:
        at = entries[-1][2].end if entries else parent.end - 1
        written = flow(value) if isinstance(key, int) else f"{flow(key)}: {flow(value)}"
        return text[:at] + ", " * bool(entries) + written + text[at:]
    start = _dash(text, entries[0][0]) if isinstance(key, int) else entries[0][0]
    indent, at = start - _line_start(text, start), _line_end(text, parent.end)
    written = f"- {_item(value, indent + 2)}" if isinstance(key, int) else f"{flow(key)}:{_block(value, indent)}"
    return f"{text[:at]}\n{' ' * indent}{written}{text[at:]}"


def _removed(text: str, parent: _Span, key: str | int) -> str:
    entries, at = list(parent.entries.values()), list(parent.entries).index(key)
    start, _, value = entries[at]
    start = _dash(text, start) if isinstance(key, int) and not parent.flow else start
    if not parent.flow and not text[_line_start(text, start) : start].strip():
        return text[: _line_start(text, start)] + text[_line_end(text, value.end) + 1 :]
    if at + 1 < len(entries):
        return text[:start] + text[entries[at + 1][0] :]
    return text[: entries[at - 1][2].end if at else start] + text[value.end :]


def _gone(old: list[Any], new: list[Any]) -> int:
    """The item that was removed, so that its comments go with it: of those with no equal left, the least alike."""
    unmatched = [at for at, item in enumerate(old) if old.count(item) > new.count(item)]
    return max(unmatched, key=lambda at: (min(len(list(_steps(old[at], item, (at,)))) for item in new), at))


def _steps(old: Any, new: Any, path: Path) -> Iterator[tuple[Path, Any]]:
    """Each value to set, in the order in which to set them. None removes one."""
    if old == new:
        return
    if isinstance(old, dict) and isinstance(new, dict) and (new or not path):
        for key in (*new, *(key for key in old if key not in new)):
            yield from _steps(old.get(key), new.get(key), (*path, key))
    elif isinstance(old, list) and isinstance(new, list) and new:
        if len(new) < len(old):
            yield (*path, gone := _gone(old, new)), None
            yield from _steps(old[:gone] + old[gone + 1 :], new, path)
            return
        for at, item in enumerate(new):
            yield from _steps(old[at] if at < len(old) else None, item, (*path, at))
    else:
        yield path, new


def data_of(text: str) -> Any:
    return to_data(read_yaml(text, Source("the project", ""), Problems())) or {}


def _value_at(data: Any, path: Path) -> Any:
    for key in path:
        data = data[key]
    return data


def edited(text: str, new: dict[str, Any]) -> str:
    """The text with this content. Raises InputError rather than change anything else."""
    if not (old := data_of(text)):
        return text + "".join(f"{key}:{_block(value, 0)}\n" for key, value in new.items())
    for path, value in _steps(old, new, ()):
        parent, depth = _spans(text), 0
        while (
            depth < len(path) - 1 and (inner := parent.entries.get(path[depth])) and (inner[2].entries or inner[2].flow)
        ):
            parent, depth = inner[2], depth + 1
        # An alias, or a key that << brings in, is written out in its place.
        key, value = path[depth], value if depth == len(path) - 1 else _value_at(new, path[: depth + 1])
        if key in parent.entries:
            text = _removed(text, parent, key) if value is None else _replaced(text, parent, key, value)
        elif value is not None:
            text = _added(text, parent, key, value)
    try:
        if data_of(text) == new:
            return text
    except InputError:
        pass
    raise InputError(
        "not saved: other values would change too, as when they share this one through an &anchor; edit the file itself"
    )


def as_comment(text: str, key: str) -> str:
    """A key of the project with its value, as lines of comment."""
    start, _, value = _spans(text).entries[key]
    return "".join(f"# {line}\n" for line in text[start : _line_end(text, value.end)].split("\n"))
