"""A chosen size has a sensible shape, keeps its reserve, and raises no reservation that it can avoid."""

import pytest

from tests.kit import message_ids, reservations
from tests.methods.jobs import Job, plain_bearing
from tests.methods.sound import EN_LAMINATED
from tests.sizing.exhaustive import aspect, candidates, rank

BEAM = Job("s70", dict.fromkeys("abt", "auto"), {"F_Ed": 800, "F_min": 300, "alpha": 15, "u": 4})


def chosen(job):
    return job._replace(bearing=plain_bearing(job.entry()["bearing"]))


@pytest.mark.parametrize("most", [1, 1.5, 2.5])
def test_the_sides_keep_to_max_aspect(most):
    assert aspect(chosen(BEAM.under(max_aspect=most))) <= most < aspect(chosen(BEAM.under(max_aspect=8)))


def test_a_given_side_lifts_the_limit():
    assert aspect(chosen(BEAM.but(a=100))) > 2.5


def test_where_only_a_slender_size_passes_the_note_says_so():
    job = BEAM.on(length=160, width=600, front=40, side=30)
    assert (job.entry()["verdict"], job.under(max_aspect=5).entry()["verdict"]) == ("fail", "pass")
    assert "only_slender_passes" in message_ids(job.entry())


@pytest.mark.parametrize("most", [0.75, 0.8])
def test_the_reserve_is_kept_in_the_checks_that_the_loads_enter_and_not_on_the_seat(most):
    job = BEAM.under(max_utilisation=most).on(length=250, width=440, front=40, side=30)

    def keeps(candidate):
        made = candidate.expected()[0]
        return candidate.should_pass() and all(u <= most for check, u in made.items() if not check.startswith("seat_"))

    best = min(filter(keeps, candidates(job)), key=rank)
    assert chosen(job).bearing == best.bearing
    assert max(best.expected()[0].values()) > most


def test_a_plate_on_its_least_thickness_has_its_reserve():
    entry = EN_LAMINATED.but(a="auto", b="auto", t_plate=2, F_Ed=300, F_perm=250).under(max_utilisation=0.9).entry()
    assert (entry["utilisation"], "reserve_not_kept" in message_ids(entry)) == (1, False)
    assert entry["headline"]["utilisation"] <= 0.9


def test_a_reserve_that_no_size_keeps_is_a_reservation():
    # 4 mm of the 10.8 mm that the thickest takes is 0.37.
    entry = BEAM.under(max_utilisation=0.3).entry()
    assert (entry["verdict"], reservations(entry)) == ("pass", {"reserve_not_kept"})


def test_a_size_that_raises_a_reservation_is_taken_only_where_no_other_passes():
    # Over b = 390 mm, 10 mm of rubber does not take the allowances: 10 + 625/390 > 450·10/390.
    job = BEAM.but(a=110, F_Ed=900)
    assert (chosen(job).bearing["t"], reservations(job.entry())) == (15, set())
    assert (chosen(job.but(t=10)).bearing["b"], reservations(job.but(t=10).entry())) == (390, {"allowances_across"})


def test_a_suggestion_follows_the_same_rules():
    job = BEAM.but(a=70, b=400, t=10).under(max_utilisation=0.8)
    suggested = job._replace(bearing=plain_bearing(job.entry(suggest=True)["suggestion"]["nearest"]["bearing"]))
    assert aspect(suggested) <= 2.5
    assert max(suggested.expected()[0].values()) <= 0.8
    assert reservations(suggested.entry()) == set()


def said(job):
    return next(message["text"] for message in job.entry()["messages"] if message["id"] == "no_size_passes")


def test_no_size_passes_names_the_checks_that_exclude_each_other():
    text = said(BEAM.but(F_min=40))
    assert ["compression" in text, "slip" in text, "rotation" in text] == [True, True, False]
    assert "None meets this check: shear deformation (S0)." in said(BEAM.but(u=30))
