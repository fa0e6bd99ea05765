"""Limits that go in steps, on both sides of each step."""

import pytest

from tests.kit import values
from tests.methods.jobs import utilisations
from tests.methods.sound import EN_PLAIN, NBR_LAMINATED, NBR_PLAIN, TYPE_Z


@pytest.mark.parametrize("shorter", ["a", "b"])
@pytest.mark.parametrize(("side", "limit"), [(150, 8), (150.1, 11), (200, 11), (200.1, 12.5), (300, 12.5), (300.1, 15)])
def test_the_shorter_side_sets_a_laminated_bearings_stress_limit(shorter, side, limit):
    entry = NBR_LAMINATED.but(**{"a": 400, "b": 400, shorter: side}).entry()
    assert utilisations(entry)["compression"] == pytest.approx(460_000 / (400 * side) / limit)


@pytest.mark.parametrize(("typed", "side", "limit"), [("0.15 m", 150, 8), ("20 cm", 200, 11), ("0.3 m", 300, 12.5)])
def test_converting_a_side_does_not_lift_it_into_the_next_band(typed, side, limit):
    entry = NBR_LAMINATED.but(a=typed, b=400).entry()
    assert utilisations(entry)["compression"] == pytest.approx(460_000 / (400 * side) / limit)


@pytest.mark.parametrize(
    ("t", "a", "alpha_max", "u_max"),
    [(15, 120, 25, 6), (24, 120, 43, 8.4), (24, 200, 42, 8.4), (51, 600, 29.75, 17.85)],
)
def test_type_z_has_other_limits_at_15_mm(t, a, alpha_max, u_max):
    found = values(TYPE_Z.but(t=t, a=a).entry())
    assert (found["alpha_max"], found["u_max"]) == pytest.approx((alpha_max, u_max))


@pytest.mark.parametrize(("shore", "G"), [(50, 0.8), (55, 0.9), (60, 1), (70, 1.2)])
def test_the_shear_modulus_follows_the_hardness(shore, G):
    assert values(NBR_PLAIN.under(shore=shore).entry())["G"] == pytest.approx(G)


@pytest.mark.parametrize(("theta_g", "in_tau"), [(2, 0.01), (10, 0.01), (12, 0.012)])
def test_the_least_rotation_counts_in_the_shear_stress_and_not_in_lift_off(theta_g, in_tau):
    found = values(NBR_PLAIN._replace(method="el-debs").but(theta_g=theta_g).entry())
    assert found["tau_theta_g"] == pytest.approx(150**2 / (2 * 10**2) * in_tau)
    assert found["tilt_g"] == pytest.approx(theta_g / 1000)


@pytest.mark.parametrize(("side", "limit"), [(324, 1.4 * 0.9 * 4.5), (360, 7 * 0.9), (500, 7 * 0.9)])
def test_a_plain_pad_to_en_1337_gains_no_strength_past_a_shape_factor_of_5(side, limit):
    assert values(EN_PLAIN.but(a=side, b=side).entry())["sigma_Rd"] == pytest.approx(limit)
