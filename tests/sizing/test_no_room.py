"""Holes and covers that no size of a search can take are bad input, as they are in a given bearing."""

import pytest

from tests.kit import calculated, refusal

# Leaves 200 − 2 · 30 = 140 mm for b.
SEAT = {"length": "300 mm", "width": "200 mm", "front": "40 mm", "side": "30 mm"}
LAMINATE = {"a": "200 mm", "layers": 2, "t_layer": "8 mm", "t_plate": "3 mm"}


@pytest.mark.parametrize("b", ["max", "auto"])
def test_covers_that_leave_no_plate_at_any_size(b):
    arguments = ("nbr-9062", LAMINATE | {"b": b}, {"N_g": "100 kN"})
    found = refusal(*arguments, seat=SEAT, criteria={"cover_side": "70 mm", "max_side": "140 mm"})
    assert "bearing.b: side covers of 70 mm leave no plate" in found
    assert calculated(*arguments, seat=SEAT, criteria={"cover_side": "69 mm", "max_side": "140 mm"})["cases"][0][
        "checks"
    ]


@pytest.mark.parametrize("b", ["max", "auto"])
def test_holes_that_fit_at_no_size(b):
    bearing = {"a": "200 mm", "b": b, "t": "15 mm", "holes": 1}
    more = {"loads": {"F_Ed": "50 kN"}, "seat": SEAT, "criteria": {"max_side": "140 mm"}}
    assert "bearing.holes: the holes cannot fit" in refusal("s70", bearing | {"hole_diameter": "140 mm"}, **more)
    assert calculated("s70", bearing | {"hole_diameter": "139 mm"}, **more)["cases"][0]["checks"]
