"""A document's supports, laid flat so that two documents can be compared. Values count, not the way they were typed."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from calcs.core import trace
from calcs.project.resolved import resolved_support
from calcs.review.documents import Document
from calcs.review.rerun import recorded_project
from calcs.text.fields import as_compared

Key = tuple[str, ...]
# What follows from other input, or is told in another way.
_NO_CHANGE = ("id", "was", "from_defaults", "assigned")


class Side(NamedTuple):
    support: trace.Support
    # The values, and the same as they were typed.
    values: dict[Key, Any]
    typed: dict[Key, Any]


def flat(data: Any, path: Key = ()) -> Iterator[tuple[Key, Any]]:
    if isinstance(data, list) and path == ("loads",):
        for case in data:
            yield (*path, case["name"]), "a load case"
            yield from flat({key: value for key, value in case.items() if key != "name"}, (*path, case["name"]))
    elif isinstance(data, dict):
        for key, value in data.items():
            yield from flat(value, (*path, key))
    else:
        yield path, data


def sides(document: Document) -> dict[str, Side]:
    found = {}
    for support, model in zip(document.trace["supports"], recorded_project(document).supports, strict=True):
        values, typed = resolved_support(model, as_compared, zeros=True), resolved_support(model)
        found[support["id"]] = Side(support, dict(flat(values)), dict(flat(typed)))
    return found


def changed_inputs(old: Side, new: Side) -> Iterator[Key]:
    other_method = old.support["method"] != new.support["method"]
    for key in old.values | new.values:
        # A change of method brings and takes many criteria, none of which anyone changed.
        came_or_went = key[0] == "criteria" and other_method and not (key in old.values and key in new.values)
        if old.values.get(key) != new.values.get(key) and not came_or_went and key[0] not in _NO_CHANGE:
            yield key
