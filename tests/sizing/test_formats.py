"""Standard formats: the least that passes, which with a given side must reach the cut size within the tolerances."""

from random import Random

import pytest

from tests.kit import calculated, message_ids
from tests.methods import at_random
from tests.methods.jobs import Job, entries, plain_bearing
from tests.sizing import coarse
from tests.sizing.exhaustive import candidates, first_passing, least_passing, rank
from tests.validation.test_nbr_9062_published import JOBS

# 1000 kN at 21 MPa needs a = 158.7 mm, so the cut size is 160 × 300 × 15.
BEAM = Job("s70", {"a": "auto", "b": 300, "t": 15}, {"F_Ed": 1000, "alpha": 15})


def formats(*plans):
    return [{"name": f"{a}x{b}", "a": a, "b": b} for a, b in plans]


@pytest.mark.parametrize(
    ("plans", "tolerances", "chosen"),
    [
        ([(200, 300), (170, 300), (180, 300)], {}, "170x300"),
        ([(170, 300), (160, 300)], {}, "160x300"),
        ([(159, 300), (170, 300)], {}, "170x300"),
        ([(159, 300), (170, 300)], {"tolerance_a": 1}, "159x300"),
        ([(150, 300), (170, 300)], {"tolerance_a": 10}, "170x300"),  # within the tolerance, but overloaded
        ([(160, 310), (200, 300)], {}, "200x300"),
        ([(160, 310), (200, 300)], {"tolerance_b": 10}, "160x310"),
        ([(170, 290), (200, 300)], {"tolerance_b": 10}, "170x290"),
        ([(170, 289), (160, 311), (200, 300)], {"tolerance_b": 10}, "200x300"),
    ],
)
def test_the_format_that_is_chosen(plans, tolerances, chosen):
    entry = BEAM.under(formats=formats(*plans), **tolerances).entry()
    assert (entry["verdict"], entry["sizing"]["format"]) == ("pass", chosen)
    assert "{a:g}x{b:g}".format(**plain_bearing(entry["bearing"])) == chosen
    assert plain_bearing(entry["sizing"]["cut"]) == {"a": 160, "b": 300, "t": 15}


@pytest.mark.parametrize(
    "job",
    [
        BEAM.under(formats=formats((150, 300))),
        BEAM.under(formats=formats((200, 300))).on(length=240, width=400, front=40, side=30),
        JOBS["200x300"].but(a="auto").under(formats=formats((200, 300))),
    ],
    ids=["too small", "off the seat", "larger but lifts off"],
)
def test_the_cut_size_stays_when_no_format_will_do(job):
    entry = job.entry()
    assert (entry["verdict"], plain_bearing(entry["bearing"])) == ("pass", least_passing(job).bearing)
    assert "no_format_passes" in message_ids(entry)


def test_a_format_that_passes_but_misses_the_given_side_is_not_said_to_fail():
    said = message_ids(BEAM.under(formats=formats((200, 350))).entry())
    assert said & {"no_format_passes", "no_format_suits"} == {"no_format_suits"}


SIX = formats((100, 150), (150, 200), (150, 300), (200, 250), (200, 300), (250, 400))
ALL_FREE = dict.fromkeys("abt", "auto")


@pytest.mark.parametrize(
    ("loads", "bearing"),
    [
        ({"F_Ed": 800, "F_min": 300, "alpha": 15, "u": 4}, {"a": 150, "b": 300, "t": 10}),
        ({"F_Ed": 400, "F_min": 150, "alpha": 10, "u": 3}, {"a": 150, "b": 200, "t": 10}),
    ],
)
def test_with_both_sides_free_every_format_is_tried(loads, bearing):
    entry = Job("s70", ALL_FREE, loads, {"formats": SIX}).entry()
    assert (plain_bearing(entry["bearing"]), entry["sizing"]["outcome"]) == (bearing, "format")


def test_a_format_is_taken_however_slender_even_where_no_cut_size_passes():
    job = Job("s70", ALL_FREE, {"F_Ed": 600, "alpha": 5}, {"formats": formats((100, 350)), "max_side": 150})
    assert job.entry()["sizing"]["format"] == "100x350"


def test_beside_a_max_side_every_format_that_fits_is_tried():
    job = Job("s70", ALL_FREE | {"b": "max"}, {"F_Ed": 400, "alpha": 10}, {"formats": SIX})
    assert job.on(length=300, width=460, front=30, side=30).entry()["sizing"]["format"] == "150x200"


def test_a_format_may_take_another_of_the_free_thicknesses():
    # 15 mm allows 27 ‰ over 250 mm, and 27.5 ‰ are needed.
    entry = BEAM.but(t="auto").under(formats=formats((250, 300))).entry()
    assert plain_bearing(entry["sizing"]["cut"])["t"] == 15
    assert plain_bearing(entry["bearing"]) == {"a": 250, "b": 300, "t": 20}


def test_a_bearing_that_is_given_in_full_is_not_swapped_for_a_format():
    job = BEAM.but(a=165).under(formats=formats((170, 300)), tolerance_a=10)
    assert plain_bearing(job.entry()["bearing"]) == job.bearing


def best_format(job):
    found = []
    for each in job.criteria["formats"]:
        on_its_plan = candidates(job._replace(bearing=job.bearing | {"a": each["a"], "b": each["b"]}))
        found += [candidate for candidate in on_its_plan if candidate.bearing.get("layers") == each.get("layers")]
    return first_passing(sorted(found, key=rank))


@pytest.mark.parametrize(("method", "form"), [kind for kind in at_random.KINDS if kind[1] not in ("round", "strip")])
def test_random_formats(method, form):
    rng = Random(f"formats {method} {form}")
    jobs = []
    for _ in range(4):
        job = coarse.job(rng, method, form, seated=False, severity=0.3)
        plans = {(rng.randrange(75, 400, 25), rng.randrange(100, 550, 25)) for _ in range(30)}
        free = {"a": "auto", "b": "auto", "layers" if form == "laminated" else "t": "auto"}
        tolerances = {"tolerance_a": rng.choice([0, 30]), "tolerance_b": rng.choice([0, 60])}
        offered = formats(*sorted(plans))
        if form == "laminated":
            offered = [each | {"layers": rng.randint(2, 5)} for each in offered]
        jobs.append(job._replace(bearing=free).under(formats=offered, **tolerances))
    sizable = [(job, cut) for job in jobs if (cut := least_passing(job))]
    assert sizable
    for (job, cut), entry in zip(sizable, entries([job for job, _ in sizable]), strict=True):
        assert plain_bearing(entry["bearing"]) == (best_format(job) or cut).bearing, job


def test_a_plain_format_is_never_offered_for_a_laminated_bearing():

    def sized(last, *formats):
        bearing, loads = {"a": "auto", "b": "auto", last: "auto"}, {"N_g": "100 kN", "N_q": "30 kN"}
        entry = calculated("nbr-9062", bearing, loads, criteria={"formats": list(formats)})
        return entry["sizing"]["format"], entry["bearing"].get("layers")

    plain = {"name": "P", "a": "150 mm", "b": "200 mm"}
    laminated = {"name": "L", "a": "150 mm", "b": "250 mm", "layers": 3}
    assert sized("layers", plain)[0] is None
    assert sized("layers", plain, laminated) == ("L", 3)
    assert sized("t", laminated, plain) == ("P", None)
