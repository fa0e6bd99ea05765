"""When no size passes the verdict is fail, on the candidate that comes nearest."""

import pytest

from tests.kit import message_ids
from tests.methods.jobs import failing, plain_bearing
from tests.methods.sound import EL_DEBS, EN_LAMINATED, NBR_PLAIN, NEOPREX_PLAIN, S70, TYPE_Z
from tests.sizing.coarse import LAMINATES
from tests.sizing.exhaustive import candidates, highest_utilisation

FREE = {"a": "auto", "b": "auto", "t": "auto"}
HOPELESS = [
    S70.but(**FREE, u=12),
    TYPE_Z.but(**FREE, F_Ed=9000),
    NBR_PLAIN.but(**FREE, theta_g=80),
    EL_DEBS.but(**FREE, N_min=5),
    NEOPREX_PLAIN.but(**FREE, N_q=900),
    EN_LAMINATED.but(a="auto", b="auto", layers="auto", t_layer=None, t_plate=None, u=60).under(laminates=LAMINATES),
]


@pytest.mark.parametrize("job", HOPELESS, ids=lambda job: job.method)
def test_the_nearest_miss_and_the_check_that_stops_it(job):
    job = job.under(step=40, max_side=480)
    entry = job.entry()
    least = min(map(highest_utilisation, candidates(job)))
    assert least > 1
    assert (entry["verdict"], entry["utilisation"]) == ("fail", pytest.approx(least))
    assert "no_size_passes" in message_ids(entry)
    shown = job._replace(bearing=plain_bearing(entry["bearing"]))
    assert shown.expected()[0][entry["governing"]["check"]] == pytest.approx(least)


def test_the_nearest_miss_fits_the_seat():
    entry = S70.but(**FREE, u=2).on(length=200, width=300, front=40, side=30).entry()
    assert (entry["verdict"], failing(entry)) == ("fail", {"compression"})
    assert entry["utilisation"] == pytest.approx(1000 / (21 * 140 * 240 / 1000))


def test_load_cases_that_no_one_bearing_suits():
    # The first needs 476 cm² to carry its load; the second slips on more than 250 cm².
    cases = [{"F_Ed": 1000}, {"F_Ed": 50, "u": 2}]
    job = S70.but(**FREE)
    assert [job._replace(loads=case).entry()["verdict"] for case in cases] == ["pass", "pass"]
    assert job._replace(loads=cases).entry()["verdict"] == "fail"


def test_a_thickness_that_is_not_made_is_out_of_scope_at_every_size():
    entry = S70.but(a="auto", b="auto", t=12).entry()
    assert entry["verdict"] == "out-of-scope"
    assert {"s70_thickness", "no_size_passes"} <= message_ids(entry)
