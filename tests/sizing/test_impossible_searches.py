"""A search that cannot be made is bad input, and the error names the key to change."""

import pytest

from tests.methods.sound import S70

SEAT = {"length": 300, "width": 500, "front": 40, "side": 30}
AUTO = S70.but(a="auto", b="auto", t="auto")


@pytest.mark.parametrize("word", ["auto", "max"])
@pytest.mark.parametrize(("key", "size", "left"), [("length", 109, 49), ("width", 109, 49), ("length", 30, 0)])
def test_a_seat_too_small_for_any_bearing(word, key, size, left):
    error = S70.but(a=word, b=word).on(**SEAT | {key: size}).refusal()
    assert f"seat.{key}: the seat is too small" in error
    assert f"leave {left} mm" in error


def test_a_seat_that_takes_just_the_least_side_is_searched():
    entry = AUTO.but(F_Ed=100, u=2).under(max_aspect=5).on(**SEAT | {"length": 110}).entry()
    assert (entry["verdict"], entry["bearing"]["a"]["value"]) == ("pass", 50)


@pytest.mark.parametrize("key", ["formats", "thicknesses", "laminates"])
def test_an_empty_list_to_choose_from(key):
    assert f"criteria.{key}: " in AUTO.under(**{key: []}).refusal()


@pytest.mark.parametrize(
    ("criteria", "reason"),
    [
        ({"step": 0.01}, "use a larger step"),
        ({"step": 0}, "criteria.step: "),
        ({"step": -10}, "criteria.step: "),
        ({"step": "10 m"}, "criteria.step: "),
        ({"step": 700}, "no multiple of step"),
        ({"min_side": 400, "max_side": 300}, "no multiple of step"),
    ],
)
def test_an_absurd_grid(criteria, reason):
    assert reason in AUTO.under(**criteria).refusal()


@pytest.mark.parametrize("side", ["a", "b"])
def test_max_without_a_seat(side):
    assert f"bearing.{side}: max needs a seat" in S70.but(**{side: "max"}).refusal()


def test_a_thickness_cannot_be_max():
    assert "bearing.t: only a, b and diameter may be max" in S70.but(t="max").on(**SEAT).refusal()
