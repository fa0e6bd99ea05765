"""Published cases in kips, inches and ksi, as the tests of ayenewdemeke/allcon on GitHub quote them."""

import pytest

from tests.kit import values
from tests.methods.test_aashto import A, B, entry

SIZES = {"mm": 25.4, "MPa": 6.894757293168361, "": 1}
FHWA = {"a": 14, "b": 15, "layers": 8, "t_layer": 0.375, "t_plate": 0.1196, "cover_top": 0.25, "shore": 50, "f_yk": 50}
FHWA |= {"P_st": 78.4, "P_cy": 110.4, "u_st": 0.7638}
LEVELLING_PAD = {"a": 10, "b": 37, "t": 0.75, "shore": 60, "P_st": 136}
STATE = {"a": 15, "b": 20, "layers": 9, "t_layer": 0.5, "t_plate": 0.125, "G": 0.15, "P_st": 115, "P_cy": 85}
STATE |= {"theta_st": 0.002, "theta_cy": 0.001, "u_st": 1.6232, "u_cy": 0.04}


@pytest.mark.parametrize(
    ("method", "given", "figures"),
    [
        (A, FHWA, "S 9.66 sigma_s 0.899 sigma_cy 0.526 h_rt 3.50 twice_shift 1.53 height 4.5764 h_max 4.67"),
        (A, FHWA, "t_plate_service 0.0202 t_plate_fatigue 0.0164"),
        (A, LEVELLING_PAD, "S 5.2482 sigma_s 0.3676 sigma_lim 0.6823 deflection_tot 0.016"),
        (B, STATE, "S 8.5714 gamma_a_st 0.4911 gamma_a_cy 0.363 gamma_r_cy 0.05 gamma_s_cy 0.0084"),
        (B, STATE, "slender 0.3845 stocky 0.2127 deflection_cy 0.0299 deflection_lt 0.0547"),
        (B, STATE, "t_plate_service 0.0278 t_plate_fatigue 0.0118"),
        # The source nets the rotation against the allowance, so these two sums are not its own.
        (B, STATE, "gamma_tot 1.920 gamma_b_tot 1.571"),
    ],
)
def test_each_figure_to_its_last_digit(method, given, figures):
    steps = {step["id"]: step for step in entry(method, given)["cases"][0]["steps"]}
    for name, digits in zip(figures.split()[::2], figures.split()[1::2], strict=True):
        assert f"{steps[name]['value'] / SIZES[steps[name]['unit']]:.{len(digits.partition('.')[2])}f}" == digits, name


def test_the_stress_at_which_it_buckles():
    found = values(entry(B, STATE))
    assert found["sigma_s"] * found["buckling_max"] / found["buckling"] / SIZES["MPa"] == pytest.approx(
        1.9642, abs=5e-5
    )
