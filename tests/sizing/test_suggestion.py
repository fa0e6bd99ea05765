"""A support that does not pass is offered the nearest size that does."""

from random import Random

import pytest

from tests.methods import at_random
from tests.methods.jobs import entries, plain_bearing
from tests.methods.sound import S70
from tests.sizing import coarse
from tests.sizing.exhaustive import distance, nearest_passing
from tests.validation.test_nbr_9062_published import JOBS


def suggested(entry):
    return plain_bearing(entry["suggestion"]["nearest"]["bearing"])


@pytest.mark.parametrize(("method", "form"), at_random.KINDS)
def test_the_suggestion_is_the_nearest_and_passes_when_typed_in(method, form):
    rng = Random(f"suggestion {method} {form}")
    drawn = [coarse.job(rng, method, form, seated=number % 2, severity=0.5) for number in range(30)]
    jobs = [job for job in drawn if not job.should_pass()][:6]
    offered = []
    for job, entry in zip(jobs, entries(jobs, suggest=True), strict=True):
        assert (entry["verdict"], plain_bearing(entry["bearing"])) == ("fail", job.bearing)
        if nearest := nearest_passing(job):
            offered.append(job._replace(bearing=suggested(entry)))
            assert offered[-1].should_pass(), job
            assert distance(job, offered[-1]) == pytest.approx(distance(job, nearest)), job
        else:
            assert entry["suggestion"] == {"outcome": "none", "nearest": None}, job
    assert {entry["verdict"] for entry in entries(offered)} == {"pass"}


def test_a_side_that_is_right_stays_as_typed():
    # 1250 kN at 21 MPa on a = 163 mm needs b = 365.2 mm.
    assert suggested(S70.but(a=163, b=362, F_Ed=1250).entry(suggest=True)) == {"a": 163, "b": 370, "t": 15}


def test_a_pad_that_lifts_off_is_offered_a_shorter_one():
    job = JOBS["200x300"]
    bearing = suggested(job.entry(suggest=True))
    assert bearing == nearest_passing(job.under(max_side=400)).bearing
    assert bearing["a"] < 200


def test_a_thickness_that_is_not_made_is_offered_one_that_is():
    assert suggested(S70.but(t=14).entry(suggest=True)) == S70.bearing


def test_a_passing_support_gets_no_suggestion():
    assert "suggestion" not in S70.entry(suggest=True)
