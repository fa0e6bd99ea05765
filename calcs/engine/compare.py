"""A Brazilian support under every method that takes its loads and its bearing."""

from collections.abc import Iterator
from dataclasses import replace

from calcs.core import trace
from calcs.engine.calculating import calculate_support
from calcs.methods import METHODS
from calcs.methods.nbr.actions import LOADS
from calcs.project import criteria
from calcs.project.model import Project
from calcs.sizing.size import size_support


def comparisons(project: Project) -> Iterator[list[trace.Support]]:
    """A bearing that is to be sized is sized once, by its own method, so that all check the same one."""
    family = [method for method in METHODS.values() if method.loads is LOADS["loads"]]
    for support in project.supports:
        if METHODS[support.method] in family:
            sized = size_support(support)[0] if support.free else support
            yield [
                calculate_support(
                    replace(sized, method=method.name, criteria=criteria.resolve(sized.criteria_layers, method)), {}
                )
                for method in family
                if "layers" in method.bearing_keys or not sized.laminated
            ]
