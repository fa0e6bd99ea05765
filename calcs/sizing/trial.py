"""Searches on a few of a support's states, and proves the answer on them all."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import TypeVar

from calcs.model.support import Support
from calcs.sizing.grid import Size, takes_formats, with_size
from calcs.states.governing import Ratings
from calcs.states.loads import states_of

Found = TypeVar("Found")
# Gives the size that it found, if any, and its result.
Searcher = Callable[[Sequence[Support]], tuple[Size | None, Found]]


class Trial:
    """A search tries its candidates on a few states. If any other speaks against its answer, those that govern are
    added, and it is run again. An answer that none is added for is the one that a search of them all would give.
    """

    def __init__(self, support: Support) -> None:
        self.support = support
        self._tried: set[int] = set()
        self._learnt_from: list[Size] = []
        if support.reactions:
            self._add(states_of(support).extremes)

    def _add(self, indices: list[int]) -> bool:
        new = [index for index in indices if index not in self._tried]
        self._tried.update(new)
        cases = map(states_of(self.support).as_given, new)
        self.support = replace(self.support, cases=(*self.support.cases, *cases))
        return bool(new)

    def learns_from(self, size: Size) -> bool:
        """Adds the states that govern this size. Returns whether any was new."""
        if self.support.reactions is None or size in self._learnt_from:
            return False
        self._learnt_from.append(size)
        ratings = Ratings(with_size(self.support, size))
        # Then no state would change the answer. But a format also rests on a cut size, which is not rated here.
        if ratings.is_clear(self.support.criteria["max_utilisation"].value) and not takes_formats(self.support):
            return False
        return self._add(ratings.governing())


def settled(trials: Sequence[Trial], search: Searcher[Found]) -> Found:
    """Searches again until no trial has a state to add."""
    while True:
        size, found = search([trial.support for trial in trials])
        if size is None or not sum(trial.learns_from(size) for trial in trials):
            return found


def on_every_combination(supports: Sequence[Support], search: Searcher[Found]) -> tuple[Sequence[Support], Found]:
    """The supports as they were last tried, and the search's result."""
    trials = [Trial(support) for support in sorted(supports, key=lambda support: support.id)]
    found = settled(trials, search)
    return [trial.support for trial in trials], found
