"""`max` takes all the room on the seat, and checks that bearing."""

from random import Random

import pytest

from tests.methods import at_random
from tests.methods.by_formula import holds
from tests.methods.jobs import entries, failing, plain_bearing, utilisations
from tests.methods.sound import NBR_PLAIN, S70, S70_ROUND, S70_STRIP
from tests.sizing import coarse
from tests.sizing.exhaustive import SIDES, least_passing

SEAT = {"length": 223, "width": 437, "front": 40, "side": 30}


@pytest.mark.parametrize(
    ("job", "plan"),
    [
        (S70.but(a="max", b="max"), {"a": 163, "b": 377}),
        (S70.but(b="max"), {"a": 160, "b": 377}),
        (S70_STRIP.but(a="max"), {"a": 163}),
        (S70_ROUND.but(diameter="max"), {"diameter": 163}),
    ],
)
def test_the_exact_room_and_not_a_multiple_of_the_step(job, plan):
    job = job.on(**SEAT)
    entry, largest = job.entry(), job.but(**plan)
    assert plain_bearing(entry["bearing"]) == largest.bearing
    assert utilisations(entry) == pytest.approx(largest.expected()[0])


def test_the_room_is_rounded_down_to_a_whole_millimetre():
    assert plain_bearing(S70.but(a="max").on(**SEAT).on(front=40.3).entry()["bearing"])["a"] == 162


def test_a_round_bearing_takes_the_tighter_direction():
    entry = S70_ROUND.but(diameter="max").on(**SEAT).on(width=210).entry()
    assert plain_bearing(entry["bearing"])["diameter"] == 150


def test_the_largest_bearing_is_checked_and_not_shrunk_until_it_passes():
    entry = NBR_PLAIN.but(a="max").on(**SEAT).on(length=360).entry()
    assert (entry["verdict"], plain_bearing(entry["bearing"])["a"]) == ("fail", 300)
    assert "lift_off" in failing(entry)


def test_the_edge_distance_is_that_of_the_bearing_that_results():
    # On the whole seat 600 kN is under 0.4 · 17 MPa, and a2 would be 15 mm. On what that leaves it is over: 25 mm.
    job = S70.but(a="max", b="max", F_Ed=600).on(
        length=250, width=400, edge_rule="en-1992", concrete="C30/37", span=6000
    )
    assert plain_bearing(job.entry()["bearing"]) == {"a": 195, "b": 330, "t": 15}


def test_one_side_max_and_the_rest_auto():
    job = S70.but(a="auto", b="max", t="auto").on(**SEAT)
    assert plain_bearing(job.entry()["bearing"]) == least_passing(job.but(b=377)).bearing


def fits(job):
    return all(holds(value) for case in job.expected() for check, value in case.items() if check.startswith("seat_"))


@pytest.mark.parametrize(("method", "form"), at_random.KINDS)
def test_on_random_seats_the_bearing_fits_and_a_larger_one_does_not(method, form):
    rng = Random(f"max {method} {form}")
    jobs = [coarse.job(rng, method, form, seated=True, severity=0.4) for _ in range(4)]
    keys = [key for key in SIDES if key in jobs[0].bearing]
    jobs = [job._replace(bearing=job.bearing | dict.fromkeys(keys, "max")) for job in jobs]
    for job, entry in zip(jobs, entries(jobs), strict=True):
        bearing = plain_bearing(entry["bearing"])
        assert fits(job._replace(bearing=bearing)), job
        assert (entry["verdict"] == "pass") == job._replace(bearing=bearing).should_pass(), job
        for key in keys:
            assert not fits(job._replace(bearing=bearing | {key: bearing[key] + 1})), job
