"""Bearings that a method does not cover, or that cannot exist, are bad input."""

import pytest

from tests.methods.sound import EL_DEBS, LAMINATE, S70, S70_ROUND, SOUND, TYPE_Z

GENERAL = ["NBR_PLAIN", "NBR_LAMINATED", "EL_DEBS", "NEOPREX_PLAIN", "NEOPREX_LAMINATED", "EN_PLAIN", "EN_LAMINATED"]


@pytest.mark.parametrize("name", GENERAL)
@pytest.mark.parametrize(
    ("change", "key", "reason"),
    [
        ({"a": None, "b": None, "diameter": 200}, "diameter", "rectangular bearings only"),
        ({"b": None, "shape": "strip"}, "shape", "rectangular bearings only"),
    ],
    ids=["round", "strip"],
)
def test_the_general_methods_take_rectangles_only(name, change, key, reason):
    error = SOUND[name].but(**change).refusal()
    assert f"bearing.{key}: " in error
    assert reason in error
    assert "s70" in error


@pytest.mark.parametrize("name", [name for name in GENERAL if name.startswith(("EN", "NEOPREX"))])
def test_a_method_without_holes_names_those_with(name):
    error = SOUND[name].but(holes=1, hole_diameter=20).refusal()
    assert "bearing.holes: " in error
    assert "without holes only; for holes use s70, type-z, nbr-9062 or el-debs" in error


@pytest.mark.parametrize("job", [EL_DEBS, S70, TYPE_Z])
def test_a_method_for_plain_bearings_refuses_layers(job):
    error = job._replace(bearing=LAMINATE).refusal()
    assert f"bearing.layers: {job.method} covers plain bearings only" in error
    assert "nbr-9062" in error


@pytest.mark.parametrize("name", ["NBR_LAMINATED", "NEOPREX_LAMINATED", "EN_LAMINATED"])
@pytest.mark.parametrize(("side", "size"), [("a", 80), ("a", 60), ("b", 80)])
def test_side_covers_that_leave_no_plate(name, side, size):
    error = SOUND[name].but(**{side: size}).under(cover_side=40).refusal()
    assert f"bearing.{side}: side covers of 40 mm leave no plate" in error


@pytest.mark.parametrize(
    ("job", "holes"),
    [
        (S70, {"holes": 1, "hole_diameter": 160}),
        (S70, {"holes": 4, "hole_diameter": 130}),  # their area alone would fit
        (S70, {"holes": 1, "hole_diameter": 60, "hole_edge": 51}),
        (S70_ROUND, {"holes": 1, "hole_diameter": 200}),
        (S70_ROUND, {"holes": 2, "hole_diameter": 100}),
        (TYPE_Z, {"holes": 1, "hole_diameter": 500}),
    ],
)
def test_holes_that_cannot_fit(job, holes):
    assert "bearing.holes: the holes cannot fit" in job.but(**holes).refusal()


def test_a_hole_that_just_fits_is_calculated():
    job = S70.but(holes=1, hole_diameter=60, hole_edge=50)
    assert job.entry()["utilisation"] == pytest.approx(max(job.expected()[0].values()))


def test_a_strip_takes_no_rotation_across_its_length():
    assert "loads.alpha_b" in SOUND["S70_STRIP"].but(alpha_b=2).refusal()


def test_an_angle_whose_tangent_is_small_again_is_refused():
    # 3.143 mrad typed as rad has a tangent of 0.0014.
    assert "loads.theta_g" in SOUND["NBR_PLAIN"].but(theta_g="3.143 rad").refusal()
