"""Sizing the slow way: every candidate through the arithmetic of `by_formula`."""

from itertools import product
from math import ceil

from calcs.reservations.table import CLEARED_BY_SIZE
from tests.kit import message_ids
from tests.methods import by_formula
from tests.methods.by_formula.calenberg import THICKNESSES
from tests.methods.by_formula.plans import gross_area, hole_area, sides
from tests.methods.jobs import Job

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
    found = combinations(job, {key: standard_sides(job) for key in free if key in SIDES}, builds)
    return [each for each in found if not {"a", "b"} <= set(free) or is_shapely(each)]


def aspect(job):
    return max(sides(job.bearing)) / min(sides(job.bearing)) if "b" in job.bearing else 1


def is_shapely(job):
    return aspect(job) <= (job.criteria or {}).get("max_aspect", 2.5)


def reservations(job):
    """Whether its size raises each of them, the one that is most to be avoided first."""
    bearing, raised = job.bearing, []
    if job.method in by_formula.CALENBERG:
        t, across = bearing["t"], "b" in bearing and not all(case.get("alpha_b") for case in job.cases())
        slope, cap = (450, 40) if job.method == "s70" else (200, 40) if t == 15 else (350, 43)
        longest = max(bearing[key] for key in SIDES if key in bearing)
        raised.append(longest > (250 if bearing.get("shape") == "strip" else 600))
        raised.append(across and 10 + 625 / bearing["b"] > min(slope * t / bearing["b"], cap) + 1e-9)
        raised.append(job.method == "s70" and hole_area(bearing) > 0.1 * gross_area(bearing))
        raised.append(job.method == "s70" and bearing.get("hole_edge", t) < t)
    elif isinstance(job, Job):  # typed cases: as the size raises them when it is typed in
        typed_in = message_ids(job.entry())
        raised += [name in typed_in for name in CLEARED_BY_SIZE]
    return [*raised, aspect(job) > 10]


def first_passing(in_order):
    """Of those that pass, the first among those with the fewest reservations."""
    best, fewest = None, None
    for job in (job for job in in_order if job.should_pass()):
        raised = reservations(job)
        if best is None or raised < fewest:
            best, fewest = job, raised
        if not any(fewest):
            break
    return best


def rank(job):
    """Volume, then height, then a."""
    height = by_formula.height(job.bearing, job.criteria)
    return round(gross_area(job.bearing) * height, 3), round(height, 6), sides(job.bearing)[0]


def least_passing(job):
    return first_passing(sorted(candidates(job), key=rank))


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
    return first_passing(
        other for other in by_distance if is_shapely(other) or sides(other.bearing) == sides(job.bearing)
    )
