"""Drilled Brazilian pads and their seat, against separate arithmetic."""

from math import pi

import pytest

from tests.fixings.kit import greatest
from tests.kit import message_ids, values
from tests.methods.sound import EL_DEBS, NBR_LAMINATED, NBR_PLAIN, NEOPREX_LAMINATED, S70

PLAIN = pytest.mark.parametrize("job", [NBR_PLAIN, EL_DEBS], ids=lambda job: job.method)
HOLES = {"holes": 2, "hole_diameter": 30, "hole_spacing_b": 120}
NET = 150 * 250 - 2 * pi * 15**2
SEAT = {"length": 900, "width": 900, "front": 30, "side": 30, "back": 30, "concrete": "C30"}


@PLAIN
def test_the_area_and_the_shape_factor_are_less_the_holes(job):
    drilled, whole = job.but(**HOLES).entry(), job.entry()
    assert values(drilled)["beta"] == pytest.approx(NET / (10 * (2 * 150 + 2 * 250 + 2 * pi * 30)))
    assert values(drilled)["sigma"] == pytest.approx(160_000 / NET)
    assert greatest(drilled)["compression"] == pytest.approx(greatest(whole)["compression"] * 150 * 250 / NET)


@PLAIN
def test_holes_over_a_tenth_of_the_plan_or_more_than_four_are_out_of_scope(job):
    # π · 69.1²/4 = 3750 mm².
    assert [job.but(holes=1, hole_diameter=d).entry()["verdict"] == "out-of-scope" for d in (69, 69.2)] == [False, True]
    assert "too_many_holes" in message_ids(job.but(holes=5, hole_diameter=10).entry())


@pytest.mark.parametrize(
    ("job", "area", "gain"),
    [
        (NBR_PLAIN.on(**SEAT), 150 * 250, 310 / 250),
        (EL_DEBS.but(**HOLES).on(**SEAT), NET, 310 / 250),
        (NBR_PLAIN.on(**SEAT).on(front=300, side=300, back=300), 150 * 250, 3.3),
        (NBR_PLAIN.but(b=500).on(**SEAT), 150 * 300, 210 / 150),
        (NBR_PLAIN.but(b=320).on(**SEAT), 150 * 300, 380 / 300),
        (NBR_PLAIN.but(a=320, b=150).on(**SEAT), 150 * 300, 380 / 300),
        (NBR_LAMINATED.on(**SEAT), 200 * 300, 360 / 300),
        (NEOPREX_LAMINATED.on(**SEAT), 200 * 300, 360 / 300),
    ],
)
def test_the_seat_follows_nbr_6118(job, area, gain):
    assert values(job.entry())["F_Rdu"] == pytest.approx(area * 30 / 1.4 * gain / 1000)


def test_another_methods_seat_counts_the_whole_of_a_long_pad():
    entry = S70.but(a=150, b=500).on(**SEAT).under(alpha_cc=1).entry()
    assert values(entry)["F_Rdu"] == pytest.approx(150 * 500 * 30 / 1.5 * 560 / 500 / 1000)
