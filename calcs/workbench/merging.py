"""Joins the edits in the page with those that were made to the file meanwhile."""

from collections.abc import Collection
from typing import Any, NamedTuple

from calcs.workbench.data import Path, text_at


class Clash(NamedTuple):
    """A value that both changed. In its path, a support or a load case goes by its name."""

    path: Path
    mine: Any
    theirs: Any


def _by_name(items: Any, key: str) -> dict[str, Any] | None:
    if not isinstance(items, list):
        return None
    named = {text_at(item, (key,)): item for item in items}
    return named if len(named) == len(items) and "" not in named else None


class Merge:
    def __init__(self, base: Any, mine: Any, theirs: Any, take_theirs: Collection[int] = ()) -> None:
        """`take_theirs` holds numbers of clashes. In the others, the page's value stands."""
        self.clashes: list[Clash] = []
        self._take_theirs = take_theirs
        self.data = self._joined(base, mine, theirs, ())

    def _joined(self, base: Any, mine: Any, theirs: Any, path: Path) -> Any:
        if mine == base:
            return theirs
        if theirs in (base, mine):
            return mine
        if isinstance(mine, dict) and isinstance(theirs, dict) and isinstance(base, dict | None):
            return self._entries(base or {}, mine, theirs, path)
        for key in ("id", "name"):
            was, own, other = _by_name(base, key), _by_name(mine, key), _by_name(theirs, key)
            if was is not None and own is not None and other is not None:
                return list(self._entries(was, own, other, path).values())
        number = len(self.clashes)
        self.clashes.append(Clash(path, mine, theirs))
        return theirs if number in self._take_theirs else mine

    def _entries(self, base: dict[str, Any], mine: dict[str, Any], theirs: dict[str, Any], path: Path) -> Any:
        joined = {}
        for key in theirs | mine:
            value = self._joined(base.get(key), mine.get(key), theirs.get(key), (*path, key))
            if value is not None:
                joined[key] = value
        return joined
