"""Sizing the slow way: every candidate through the arithmetic of `by_formula`."""

from itertools import product
from math import ceil

from tests.methods import by_formula
from tests.methods.by_formula.calenberg import THICKNESSES
from tests.methods.by_formula.plans import gross_area, sides

SIDES = ("a", "b", "diameter")
LAMINATES = [
    {"t_layer": t_layer, "t_plate": t_plate, "min_layers": fewest, "max_layers": most}
    for t_layer, t_plate, fewest, most in ((8, 3, 2, 7), (12, 4, 3, 10), (16, 5, 4, 10), (20, 5, 4, 11))
]


def standard_sides(job):
    criteria = job.criteria or {}
    step, most = criteria.get("step", 10), criteria.get("max_side", 600 if job.method in by_formula.CALENBERG else 900)
    return range(ceil(criteria.get("min_side", 50) / step) * step, most + 1, step)


def standard_builds(job):
    criteria = job.criteria or {}
    if "layers" not in job.bearing:
        return [{"t": t} for t in criteria.get("thicknesses", THICKNESSES.get(job.method, (10, 15, 20, 25)))]
    return [
        {"layers": layers, "t_layer": laminate["t_layer"], "t_plate": laminate["t_plate"]}
        for laminate in criteria.get("laminates", LAMINATES)
        for layers in range(laminate["min_layers"], laminate["max_layers"] + 1)
    ]


def combinations(job, plans, builds):
    return [
        job._replace(bearing=job.bearing | dict(zip(plans, plan, strict=True)) | build)
        for *plan, build in product(*plans.values(), builds)
    ]


def candidates(job):
    """The job with each size that its `auto`s allow."""
    free = [key for key, value in job.bearing.items() if value == "auto"]
    builds = standard_builds(job) if {"t", "layers"} & set(free) else [{}]
    return combinations(job, {key: standard_sides(job) for key in free if key in SIDES}, builds)


def rank(job):
    """Volume, then height, then a."""
    height = by_formula.height(job.bearing, job.criteria)
    return round(gross_area(job.bearing) * height, 3), round(height, 6), sides(job.bearing)[0]


def least_passing(job):
    return next((candidate for candidate in sorted(candidates(job), key=rank) if candidate.should_pass()), None)


def highest_utilisation(job):
    found = [utilisation for case in job.expected() for utilisation in case.values()]
    return float("inf") if None in found or not by_formula.in_scope(job.method, job.bearing) else max(found)


def distance(job, other):
    """The sum of the relative changes in the sides and the overall height."""
    heights = [by_formula.height(bearing, job.criteria) for bearing in (job.bearing, other.bearing)]
    pairs = [(job.bearing[key], other.bearing[key]) for key in SIDES if key in job.bearing]
    return sum(abs(new / old - 1) for old, new in [*pairs, heights])


def nearest_passing(job):
    """Among the standard sizes, the given values, and the given laminate with another number of layers."""
    builds = [{}, *standard_builds(job)]
    if "layers" in job.bearing:
        most = max((job.bearing | build)["layers"] for build in builds)
        builds += [{"layers": layers} for layers in range(1, most + 1)]
    plans = {key: [job.bearing[key], *standard_sides(job)] for key in SIDES if key in job.bearing}
    by_distance = sorted(combinations(job, plans, builds), key=lambda other: distance(job, other))
    return next((other for other in by_distance if other.should_pass()), None)
