"""`auto` finds what an exhaustive search finds."""

from random import Random

import pytest

from tests.methods import at_random
from tests.methods.jobs import Job, entries, failing, plain_bearing, utilisations
from tests.methods.sound import EN_LAMINATED, S70, S70_STRIP
from tests.sizing import coarse
from tests.sizing.exhaustive import candidates, least_passing, rank
from tests.validation.test_nbr_9062_published import JOBS

ALL_FREE = {"a": "auto", "b": "auto", "t": "auto"}


@pytest.mark.parametrize("seated", [False, True], ids=["no seat", "seat"])
@pytest.mark.parametrize(("method", "form"), at_random.KINDS)
def test_random_loads(method, form, seated):
    rng = Random(f"auto {method} {form} {seated}")
    jobs = [coarse.freed(rng, coarse.job(rng, method, form, seated, severity=0.4)) for _ in range(8)]
    found = []
    for job, entry in zip(jobs, entries(jobs), strict=True):
        if best := least_passing(job):
            assert (entry["verdict"], plain_bearing(entry["bearing"])) == ("pass", best.bearing), job
            found.append((best, entry))
        else:
            assert (entry["verdict"], entry["sizing"]["outcome"]) == ("fail", "none"), job
    assert len(found) >= 3

    for (_, sized), typed_in in zip(found, entries([best for best, _ in found]), strict=True):
        assert [case["checks"] for case in sized["cases"]] == [case["checks"] for case in typed_in["cases"]]


@pytest.mark.parametrize(
    "job",
    [
        S70.but(**ALL_FREE),
        # So many candidates that the answer lies well beyond the first few thousand.
        EN_LAMINATED.but(
            a="auto", b="auto", layers="auto", t_layer=None, t_plate=None, u=30, F_Ed=1200, F_perm=700
        ).under(step=20, max_side=500),
    ],
    ids=["s70", "laminated"],
)
def test_the_default_thicknesses_and_laminates(job):
    assert plain_bearing(job.entry()["bearing"]) == least_passing(job).bearing


def tied(job):
    """The passing bearings of least volume."""
    passing = [candidate for candidate in candidates(job) if candidate.should_pass()]
    least = min(rank(candidate)[0] for candidate in passing)
    return [candidate.bearing for candidate in passing if rank(candidate)[0] == least]


def test_a_tie_goes_to_the_smaller_a():
    job = Job("s70", ALL_FREE, {"F_Ed": 410}, {"step": 100})
    assert tied(job) == [{"a": 100, "b": 200, "t": 10}, {"a": 200, "b": 100, "t": 10}]
    assert plain_bearing(job.entry()["bearing"]) == {"a": 100, "b": 200, "t": 10}


def test_a_tie_goes_to_the_lower_bearing_before_the_smaller_a():
    # 100 × 200 × 10 shears too far, and doubling either a or t cures it.
    criteria = {"step": 100, "thicknesses": [20, 10], "settlement_limit": 0.3}
    job = Job("nbr-9062", ALL_FREE | {"b": 200}, {"N_g": 90, "H_g": 6, "u_g": 3}, criteria)
    assert tied(job) == [{"a": 100, "b": 200, "t": 20}, {"a": 200, "b": 200, "t": 10}]
    assert plain_bearing(job.entry()["bearing"]) == {"a": 200, "b": 200, "t": 10}


def test_a_longer_pad_that_fails_does_not_hide_a_shorter_one_that_passes():
    job = JOBS["200x300"].but(a="auto")
    passing = [candidate.bearing["a"] for candidate in candidates(job) if candidate.should_pass()]
    assert 150 in passing
    assert max(passing) < 200
    entry = job.entry()
    assert (entry["verdict"], plain_bearing(entry["bearing"])["a"]) == ("pass", min(passing))


def test_sides_are_multiples_of_the_step_and_not_steps_from_the_least_side():
    job = S70.but(a="auto", F_Ed=300).under(step=25, min_side=110)
    assert plain_bearing(job.entry()["bearing"])["a"] == 125


def test_the_greatest_side_is_a_candidate():
    # 1000 kN at 21 MPa needs 297.6 mm.
    job = S70.but(b="auto")
    assert job.under(max_side=300).entry()["verdict"] == "pass"
    assert failing(job.under(max_side=299).entry()) == {"compression"}


def test_a_given_layer_picks_its_laminate():
    job = EN_LAMINATED.but(layers="auto", t_layer=12, t_plate=None, u=42, F_perm=450, b=400)
    entry = job.entry()
    best = least_passing(job.under(laminates=[{"t_layer": 12, "t_plate": 4, "min_layers": 3, "max_layers": 10}]))
    assert plain_bearing(entry["bearing"]) == best.bearing
    assert utilisations(entry) == pytest.approx(best.expected()[0])


def test_the_smaller_candidates_that_the_note_lists_are_smaller_and_do_not_pass():
    job = S70.but(**ALL_FREE)
    entry = job.entry()
    chosen = job._replace(bearing=plain_bearing(entry["bearing"]))
    assert entry["sizing"]["smaller"]
    for listed in entry["sizing"]["smaller"]:
        smaller = job._replace(bearing=plain_bearing(listed["bearing"]))
        assert rank(smaller) < rank(chosen)
        assert not smaller.should_pass()
        assert listed["verdict"] != "pass"


def test_no_size_is_skipped_on_a_fine_grid():
    # These lie about the 4000th candidate, where the search's first batch ends. Each load needs exactly its width.
    widths = [tenths / 10 for tenths in range(4495, 4506)]
    jobs = [S70_STRIP.but(a="auto", t=20, alpha=0, F_Ed=round(21 * a, 1)).under(step=0.1) for a in widths]
    assert [plain_bearing(entry["bearing"])["a"] for entry in entries(jobs)] == widths
