"""A project as plain data: texts, lists and mappings. A change makes a new one, and shares all that it leaves alone."""

from collections.abc import Iterable, Iterator
from typing import Any

from calcs.project.types import matches
from calcs.text.problems import Refusal
from calcs.text.words import meant

Path = tuple[str | int, ...]
Data = dict[str, Any]


def short_key(path: Path) -> str | None:
    """The key that a lone text stands for here: `G: 300 kN` is `G: {F: 300 kN}`."""
    if path[-1:] == ("combinations",):
        return "code"
    if len(path) > 1 and path[-2] == "reactions":
        return "F"
    if len(path) > 1 and path[-2] == "actions":
        return "kind"
    return None


def _in_full(value: Any, path: Path) -> Any:
    if isinstance(value, str) and value and (key := short_key(path)):
        return {key: value}
    return value


def at(data: Any, path: Path) -> Any:
    for depth, key in enumerate(path):
        data = _in_full(data, path[:depth])
        if isinstance(data, list) and isinstance(key, int) and 0 <= key < len(data):
            data = data[key]
        elif isinstance(data, dict):
            data = data.get(key)
        else:
            return None
    return data


def mapping_at(data: Any, path: Path) -> Data:
    found = at(data, path)
    return found if isinstance(found, dict) else {}


def text_at(data: Any, path: Path) -> str:
    found = at(data, path)
    return found if isinstance(found, str) else ""


def list_at(data: Any, path: Path) -> list[Any]:
    """For a key that takes one value or several."""
    found = at(data, path)
    if isinstance(found, list):
        return found
    return [found] if found else []


def _means_something_empty(path: Path) -> bool:
    return isinstance(path[-1], int) or path[-1] in ("reactions", "loads") or (len(path) == 2 and path[0] == "types")


def put(data: Any, path: Path, value: Any, above: Path = ()) -> Any:
    """With this value. None removes one, and with it a mapping or a list that is left empty."""
    if not path:
        return value
    key, here = path[0], (*above, path[0])
    if len(path) == 1 and key == short_key(above) and not isinstance(data, dict):
        return value
    if isinstance(key, int):
        items = list(list_at(data, ()))
        inner = put(at(items, (key,)), path[1:], value, here)
        items[key : key + 1] = [] if inner is None else [inner]
        return items or None
    entries = dict(mapping_at(_in_full(data, above), ()))
    inner = put(entries.get(key), path[1:], value, here)
    if inner is None:
        entries.pop(key, None)
    else:
        entries[key] = inner
    if entries or not above or (data is not None and _means_something_empty(above)):
        return entries
    return None


def texts_in(data: Any, path: Path = ()) -> Iterator[tuple[Path, str]]:
    data = _in_full(data, path)
    if isinstance(data, str):
        yield path, data
    elif isinstance(data, dict):
        for key, value in data.items():
            yield from texts_in(value, (*path, key))
    elif isinstance(data, list):
        for number, value in enumerate(data):
            yield from texts_in(value, (*path, number))


def chosen(value: Any, choices: Iterable[str], otherwise: str = "") -> str:
    """Our word for a choice that was typed in any language."""
    if not isinstance(value, str):
        return otherwise
    value = {"true": "yes", "false": "no"}.get(value.casefold(), value)
    try:
        return meant(value, tuple(choices)) or otherwise
    except Refusal:
        return otherwise


def lists_support(bearing_type: Any, name: str) -> bool:
    return any(isinstance(each, str) and matches(name, each) for each in list_at(bearing_type, ("supports",)))


def type_of(data: Data, support: Any) -> str:
    """The name of the type that the user gave a support, if any."""
    if named := text_at(support, ("type",)):
        return named
    for name, bearing_type in mapping_at(data, ("types",)).items():
        if lists_support(bearing_type, text_at(support, ("id",))):
            return name
    return text_at(data, ("defaults", "type"))


def layers_under(data: Data, type_name: str) -> list[Data]:
    """What a support of this type inherits from, the nearest first."""
    return [mapping_at(data, ("types", type_name)), mapping_at(data, ("defaults",))]


def in_force(layers: Iterable[Any], path: Path) -> Any:
    for layer in layers:
        if value := at(layer, path):
            return value
    return None
