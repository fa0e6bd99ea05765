"""NBR 9062:2017 against the public output of another program, by ND Engenharia (`ndengenharia` on GitHub).

That program is a second opinion, not an authority, and checks neither settlement nor plates. It prints its inputs
rounded, so a figure may differ by 1 % or by one unit in its last digit.
"""

import pytest

from tests.kit import checks, values
from tests.methods.jobs import Job, failing

SETTINGS = {"G": 1, "theta_0": 0, "stress_area": "displaced"}
BEAM = {"N_g": 101.8, "N_q": 24.6, "u_g": 3.9, "theta_g": 2.8, "theta_q": 1}
JOBS = {
    "200x300": Job("nbr-9062", {"a": 200, "b": 300, "t": 10}, BEAM, SETTINGS),
    "150x300": Job("nbr-9062", {"a": 150, "b": 300, "t": 10}, BEAM, SETTINGS),
    "100x100": Job(
        "nbr-9062",
        {"a": 100, "b": 100, "t": 10},
        {"N_g": 21.8, "N_q": 5.7, "u_g": 1.4, "theta_g": 11.3, "theta_q": 1},
        SETTINGS,
    ),
    "laminated": Job(
        "nbr-9062",
        {"a": 250, "b": 300, "layers": 2, "t_layer": 10, "t_plate": 2},
        {"N_g": 267.7, "N_q": 49.6, "u_g": 3.2, "theta_g": 0.9, "theta_q": 0.5},
        SETTINGS,
    ),
}
PUBLISHED = {
    "200x300": {"beta": "6.00", "sigma": "2.11", "limit_g": "0.0027", "limit": "0.0033", "friction_g": "0.52"},
    "150x300": {"beta": "5.00", "sigma": "2.81", "limit_g": "0.0057", "limit": "0.0069", "friction_g": "0.49"},
    "100x100": {"beta": "2.50", "sigma": "2.75", "limit_g": "0.0150", "limit": "0.0182", "friction_g": "0.17"},
    "laminated": {"beta": "6.62", "sigma": "4.23", "limit_g": "0.0104", "limit": "0.0122", "tau": "1.36"},
}


def figures(entry):
    found, made = values(entry), checks(entry)
    return found | {
        "limit_g": found[made["lift_off_g"]["limit"]],
        "limit": found[made["lift_off"]["limit"]],
        "tau": found[made["shear_stress"]["demand"]],
        "friction_g": made["friction_g"]["utilisation"],
    }


@pytest.mark.parametrize("name", JOBS)
def test_the_published_figures(name):
    found = figures(JOBS[name].entry())
    for key, printed in PUBLISHED[name].items():
        last_digit = 10 ** -len(printed.partition(".")[2])
        assert found[key] == pytest.approx(float(printed), rel=0.01, abs=last_digit), key


def test_the_longer_pad_lifts_off_where_the_shorter_passes():
    assert failing(JOBS["200x300"].entry()) == {"lift_off_g", "lift_off"}
    assert JOBS["150x300"].entry()["verdict"] == "pass"
