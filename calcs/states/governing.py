"""Checks every combination of a support at once, and finds those that govern."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from calcs.core import trace
from calcs.core.terms import Symbol, Term
from calcs.core.units import NEXT_TO_NOTHING, at_most
from calcs.methods import METHODS
from calcs.project.codes import SHRINKAGE
from calcs.project.model import Support
from calcs.states.loads import Combined, combined
from calcs.states.sweep import AS_THEY_ARE, NO_RATIO, Array, Dimensions, Emphasis, Sweep

_MOST_AT_ONCE = 200_000


class _Weighing(Sweep):
    """Also keeps, for each reservation, how strongly each combination raises it."""

    weighing = True

    def __init__(self, *arguments: Any) -> None:
        super().__init__(*arguments)
        self.raised: dict[str, Array] = {}

    def note(
        self,
        kind: trace.MessageKind,
        name: str,
        when: Any = True,
        subject: str = "",
        greatest: bool = False,
        **values: Term,
    ) -> None:
        if kind in trace.RESERVATIONS:
            self.raised[name] = np.where(when, self.value(next(iter(values.values()))) if greatest else 1.0, 0.0)


def _ratings(support: Support, loads: Combined, passed_on: dict[str, Array]) -> Iterator[Array]:
    """For each check, then for each reservation, a figure for every combination. The highest must be worked.

    Fills `passed_on` with the forces of the hand-over, each signed so that the highest counts.
    """
    hand_over = METHODS[support.method].hand_over
    checks: dict[str, Array] = {}
    raised: dict[str, Array] = {}
    for group in loads.alike:
        sweep = _Weighing(support, *loads.together(group))
        worst = {"": sweep.run()}
        sums = {"H": [name for name in hand_over.horizontal if sweep.bound(name)][:1], "F": hand_over.greatest}
        forces = {
            key: sum(sweep.value(Symbol(name)) for name in names if sweep.bound(name)) for key, names in sums.items()
        }
        for into, found in ((checks, sweep.utilisations | worst), (raised, sweep.raised), (passed_on, forces)):
            for name, values in found.items():
                into.setdefault(name, np.full(len(loads.combinations), -1.0))[group] = values
    least = loads.arrays[loads.takes.least]
    passed_on["least"] = -least
    lifted = least <= NEXT_TO_NOTHING
    if lifted.any():
        yield -least
    for values in checks.values():
        # Beside one with no ratio, the note shows the worst that has one.
        yield np.where(lifted, -1, values) if not lifted.all() else values
        if (values >= NO_RATIO).any() and not (lifted | (values >= NO_RATIO)).all():
            yield np.where(lifted | (values >= NO_RATIO), -1, values)
    yield from (values for values in raised.values() if values.max() > 0)


def governing(support: Support, passed_on: dict[str, Array] | None = None) -> list[int]:
    """The fewest combinations that hold the highest utilisation of every check, and raise every reservation."""
    loads = combined(support, METHODS[support.method])
    ties = [values == values.max() for values in _ratings(support, loads, {} if passed_on is None else passed_on)]
    chosen: list[int] = []
    while ties:
        rarest = min(ties, key=np.count_nonzero)
        chosen.append(index := int((np.sum(ties, axis=0) * rarest).argmax()))
        ties = [tie for tie in ties if not tie[index]]
    return sorted(chosen) or [0]


def with_governing(support: Support) -> Support:
    """A support whose dimensions are all known, with the load cases that its note works."""
    if support.reactions is None:
        return support
    loads, passed_on = combined(support, METHODS[support.method]), dict[str, Array]()
    chosen = governing(support, passed_on)
    further = {int(values.argmax()) for values in passed_on.values() if values.max() > values[chosen].max()}
    return replace(support, cases=tuple(map(loads.worked, chosen)), extremes=tuple(map(loads.worked, sorted(further))))


def fails_before_shrinkage(support: Support) -> bool:
    """Sums by duration always hold the shrinkage, which can cancel a movement that is there long before it."""
    method, given = METHODS[support.method], support.reactions
    if given is None or not method.takes.by_duration:
        return False
    others = tuple(action for action in given.actions if action.kind != SHRINKAGE)
    if others == given.actions or not any("F" in given.values[action.name] for action in others):
        return False
    loads = Combined(replace(given, actions=others), method, support.shape, unfactored=False)
    return not all(at_most(Sweep(support, *loads.together(group)).run().max(), 1.0) for group in loads.alike)


def sweeps(
    support: Support, dimensions: Dimensions, emphasis: Emphasis = AS_THEY_ARE
) -> Iterator[tuple[Sweep, Callable[[Array], Array]]]:
    """Sweeps that cover every load case or combination, each with what reduces its arrays to one value a bearing."""
    if support.reactions is None:
        yield from ((Sweep(support, case, dimensions, None, emphasis), lambda values: values) for case in support.cases)
        return
    loads, count = combined(support, METHODS[support.method]), len(next(iter(dimensions.values())))
    for group in loads.alike:
        for part in np.array_split(group, group.size * count // _MOST_AT_ONCE + 1):
            both = {key: np.tile(values, part.size) for key, values in dimensions.items()}
            both |= {key: np.repeat(values[part], count) for key, values in loads.arrays.items()}
            size = part.size * count
            yield (
                Sweep(support, loads.as_given(part[0]), both, None, emphasis),
                lambda values, size=size: np.broadcast_to(values, size).reshape(-1, count).max(axis=0),  # type: ignore[misc]
            )
