"""Every check holds in one case and fails in another, and a value at its limit holds."""

import pytest

from tests.methods.jobs import failing, utilisations
from tests.methods.sound import SOUND

CALENBERG = {"compression": {"F_Ed": 2200}, "rotation": {"alpha": 35}, "shear": {"u": 9}, "slip": {"F_min": 50}}
NBR = {
    "compression": {"N_q": 500},
    "settlement": {"N_q": 900},
    "shear": {"H_q": 70},
    "friction_g": {"H_g": 75},
    "friction": {"H_q": 90},
    "min_stress": {"N_min": 50},
    "lift_off_g": {"theta_g": 20},
    "lift_off": {"theta_q": 20},
    "shear_stress_g": {"theta_g": 60},
    "shear_stress": {"theta_q": 40},
    "stability": {"a": 45},
}
NEOPREX = {
    "shear": {"u_g": 25},
    "rotation": {"theta_q": 15},
    "stability": {"a": 36, "H_g": 0, "H_q": 0},
    "friction": {"H_q": 70},
    "min_stress": {"N_g": 80},
}
EN = {
    "shear": {"u": 30},
    "rotation": {"alpha": 30},
    "stability": {"a": 36},
    "friction": {"H_Ed": 100},
    "min_stress": {"F_perm": 30},
}
TWO_AXES = {"rotation_b": {"alpha_b": 20}, "rotation_resultant": {"alpha": 25, "alpha_b": 15}}
# For each sound support and each of its checks, a change that the check must catch.
BREAKING = {
    "S70": CALENBERG | TWO_AXES,
    "S70_ROUND": CALENBERG,
    "S70_STRIP": CALENBERG,
    "TYPE_Z": CALENBERG | TWO_AXES,
    "TYPE_Z_ROUND": CALENBERG,
    "NBR_PLAIN": NBR,
    "NBR_LAMINATED": NBR | {"plates": {"t_plate": 1.9}},
    "EL_DEBS": NBR | {"shear_g": {"H_g": 20}},
    "NEOPREX_PLAIN": NEOPREX | {"compression": {"N_q": 200}},
    "NEOPREX_LAMINATED": NEOPREX | {"strain": {"N_q": 900}, "plates": {"t_plate": 1.9}},
    "EN_PLAIN": EN | {"compression": {"F_Ed": 70}},
    "EN_LAMINATED": EN | {"strain": {"F_Ed": 1800}, "plates": {"t_plate": 1.9}},
}


@pytest.mark.parametrize("name", SOUND)
def test_a_sound_support_passes_every_check(name):
    job = SOUND[name].but(alpha_b=1) if "rotation_b" in BREAKING[name] else SOUND[name]
    entry = job.entry()
    assert job.should_pass()
    assert (entry["verdict"], failing(entry)) == ("pass", set())
    assert utilisations(entry).keys() == BREAKING[name].keys()


@pytest.mark.parametrize(("name", "check"), [(name, check) for name in BREAKING for check in BREAKING[name]])
def test_each_check_fails_its_support(name, check):
    job = SOUND[name].but(**BREAKING[name][check])
    entry = job.entry()
    assert job.expected()[0][check] > 1
    assert check in failing(entry)
    assert entry["verdict"] == "fail"


def test_one_failing_load_case_fails_the_support():
    job = SOUND["S70"]
    entry = job._replace(loads=[job.loads, job.but(u=9).loads, job.loads]).entry()
    assert (entry["verdict"], entry["governing"]) == ("fail", {"check": "shear", "case": "2"})


@pytest.mark.parametrize(
    ("name", "check", "key", "limit", "past"),
    [
        ("S70", "compression", "F_Ed", 1243.2, 1243.201),  # 21 · 160 · 370
        ("S70", "rotation", "alpha", 26.09375, 26.094),  # 40 − 10 − 625/160
        ("S70", "shear", "u", 7.8, 7.8001),  # 0.6 · 13, which in floats is a little under 7.8
        ("S70", "slip", "F_min", 118.4, 118.399),  # 2 · 160 · 370
        ("S70_STRIP", "compression", "F_Ed", 2100, 2100.001),
        ("TYPE_Z", "compression", "F_Ed", 1575, 1575.001),
        ("TYPE_Z", "shear", "u", 8.4, 8.4001),
        ("TYPE_Z", "slip", "F_min", 225, 224.999),
        ("NBR_PLAIN", "compression", "N_q", 142.5, 142.501),  # 7 · 150 · 250, less N_g
        ("NBR_PLAIN", "friction_g", "H_g", 34.5, 34.501),  # 0.1 · N_g + 0.6 · 150 · 250
        ("NBR_PLAIN", "stability", "a", 50, 49.999),
        ("NBR_LAMINATED", "compression", "N_q", 340, 340.001),  # 11 · 200 · 300, less N_g
        ("NBR_LAMINATED", "plates", "t_plate", 2, 1.9999),
        ("EL_DEBS", "shear_g", "H_g", 18.75, 18.751),  # 0.5 · G · 150 · 250
        ("EL_DEBS", "min_stress", "N_min", 60, 59.999),  # 1.6 · 150 · 250
        ("EN_PLAIN", "compression", "F_Ed", 63, 63.001),  # 1.4 · 0.9 · 37.5/18 · 120 · 200
        ("EN_PLAIN", "shear", "u", 10, 10.0001),
        ("EN_PLAIN", "stability", "a", 40, 39.999),
    ],
)
def test_a_value_at_its_limit_holds_and_one_just_past_it_does_not(name, check, key, limit, past):
    at_limit = SOUND[name].but(**{key: limit}).entry()
    assert utilisations(at_limit)[check] == pytest.approx(1, rel=1e-12)
    assert check not in failing(at_limit)
    assert check in failing(SOUND[name].but(**{key: past}).entry())


@pytest.mark.parametrize(
    ("name", "key", "check"),
    [
        ("S70", "F_min", "slip"),
        ("NBR_PLAIN", "N_min", "min_stress"),
        ("EN_PLAIN", "F_perm", "min_stress"),
        ("EN_LAMINATED", "F_min", "friction"),
    ],
)
def test_a_least_load_of_zero_is_not_taken_for_a_missing_one(name, key, check):
    entry = SOUND[name].but(**{key: 0}).entry()
    assert (entry["verdict"], utilisations(entry)[check]) == ("fail", None)
