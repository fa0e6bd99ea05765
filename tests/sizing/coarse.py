"""Seeded supports on a grid coarse enough to search exhaustively."""

from tests.methods import at_random
from tests.methods.jobs import Job

LAMINATES = [
    {"t_layer": 8, "t_plate": 3, "min_layers": 2, "max_layers": 4},
    {"t_layer": 12, "t_plate": 4, "min_layers": 2, "max_layers": 3},
]


def job(rng, method, form, seated, severity):
    """Every dimension is given, and the loads are in proportion to it."""
    bearing = at_random.bearing(rng, method, form)
    first = at_random.loads(rng, method, bearing, severity)
    # The other cases stay near the first, or few bearings would suit them all.
    others = [
        {key: round(value * factor, 3) for key, value in first.items()}
        for factor in rng.sample([0.8, 0.9, 1.15], rng.randint(0, 2))
    ]
    grid = {"step": 40, "max_side": 480} if "b" in bearing else {"step": 10}
    criteria = at_random.criteria(rng, method) | grid | ({"laminates": LAMINATES} if form == "laminated" else {})
    seat = at_random.seat(rng, bearing, rng.choice(at_random.EDGE_RULES)) if seated else None
    if seat:
        seat |= {"length": seat["length"] + 120, "width": seat["width"] + 60}
    return Job(method, bearing, [first, *others], criteria, seat)


def freed(rng, job):
    """With all of the dimensions, or all but one, left to the search."""
    keys = [key for key in ("a", "b", "diameter", "t", "layers") if key in job.bearing]
    free = rng.sample(keys, len(keys) - rng.choice([0, 0, 1]))
    left_out = ("t_layer", "t_plate") if "layers" in free else ()
    bearing = {key: "auto" if key in free else value for key, value in job.bearing.items() if key not in left_out}
    return job._replace(bearing=bearing)
