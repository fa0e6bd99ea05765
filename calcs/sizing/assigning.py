"""Gives supports a size that was chosen for more than themselves: by the grouping, or in an earlier revision."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from calcs.core import trace
from calcs.methods import METHODS
from calcs.model import keys
from calcs.model.support import Assigned, Support, likeness
from calcs.sizing.grid import Grid, Size, with_size
from calcs.sizing.made import article_of
from calcs.sizing.size import Search, search
from calcs.sizing.trial import Trial, on_every_combination
from calcs.text.fields import as_compared

LITRE = 1e6


def least(supports: Sequence[Support]) -> tuple[Size | None, Search]:
    """On the load cases that the supports hold."""
    grid, choice = (found := search(supports)).chosen
    return choice and grid.size(choice.candidate), found


def own_size(supports: Sequence[Support]) -> Size | None:
    """The one that their own search gives, if any passes."""
    grid, choice = on_every_combination(supports, least)[1].chosen
    return choice and grid.size(choice.candidate)


def pieces(support: Support) -> float:
    """A strip's volume is per millimetre. Without a length it counts as a metre."""
    if support.shape != "strip":
        return support.quantity
    return support.quantity * (support.length.value if support.length else 1000)


def volume(support: Support, size: Size) -> float:
    """Of one piece."""
    return float(Grid([Trial(support).support], {key: np.array([value]) for key, value in size.items()}).volume[0])


def litres(supports: Sequence[Support], size: Size) -> float:
    return volume(supports[0], size) * sum(map(pieces, supports)) / LITRE


def likeness_of(support: Support) -> str:
    return trace.digest(likeness(support, METHODS[support.method]))


def note_key(support: Support) -> str:
    """A note has one method, and one set of readings from a maker's charts."""
    readings = {key: value for key, value in support.bearing.items() if key not in keys.BEARING}
    return trace.digest(support.method, as_compared(readings))


def by_note(supports: Iterable[Support]) -> list[list[Support]]:
    """Of supports with one bearing."""
    found: dict[str, list[Support]] = {}
    for support in supports:
        found.setdefault(note_key(support), []).append(support)
    return list(found.values())


def with_assigned(supports: Sequence[Support], size: Size, why: str) -> list[Support]:
    """They stay as they are where their own search gives this size, so that their note can say that it is the least."""
    first = supports[0]
    own = own_size(supports) if len(set(map(likeness_of, supports))) == 1 else None
    if own and article_of(with_size(first, own)) == article_of(with_size(first, size)):
        return list(supports)
    bearing = with_size(replace(first, bearing={}), size).bearing
    return [replace(support, assigned=Assigned(why, bearing)) for support in supports]
