"""A Brazilian support under every method that takes its loads and its bearing."""

from collections.abc import Iterator
from dataclasses import replace

from calcs.core import trace
from calcs.engine.calculating import calculate_support
from calcs.methods import METHODS
from calcs.methods.nbr.actions import LOADS
from calcs.model.project import Project
from calcs.model.support import sharing
from calcs.project import criteria
from calcs.sizing.grid import with_size
from calcs.sizing.size import size_together


def comparisons(project: Project) -> Iterator[list[trace.Support]]:
    """A bearing that is to be sized is sized once, by its own method, so that all check the same one."""
    family = [method for method in METHODS.values() if method.loads is LOADS["loads"]]
    for supports in (group for group in sharing(project.supports) if METHODS[group[0].method] in family):
        size = size_together(supports).size if supports[0].free else {}
        for sized in (with_size(support, size) for support in supports):
            yield [
                calculate_support(
                    replace(sized, method=method.name, criteria=criteria.resolve(sized.criteria_layers, method)), {}
                )
                for method in family
                if sized.bearing.keys() <= {"a", "b", "t", *method.bearing_keys}
            ]
