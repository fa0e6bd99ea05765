"""Forces from outside, and uplift, where the seeded supports do not reach."""

import pytest

from tests.kit import calculated, checks, message_ids
from tests.states.at_random import highest_in, rated
from tests.states.kit import LAMINATE, PAD, SOUND, entry_of, message

READINGS = {"shear_stiffness": [{"t": "15 mm", "c_s": "2 kN/mm", "c_s_min": "1.6 kN/mm"}]}
WINDY = SOUND | {"W": {"H": "6 kN"}}


@pytest.mark.parametrize(
    ("reactions", "criteria"),
    [
        (WINDY, {}),
        (WINDY, {"shear_stiffness": [{"t": "20 mm", "c_s": "2 kN/mm"}]}),
        (SOUND | {"G2": {"H": "6 kN"}}, READINGS),
        (SOUND | {"T": {"H": "6 kN"}}, READINGS),
    ],
)
def test_a_force_that_a_calenberg_bearing_cannot_be_checked_for_is_out_of_scope(reactions, criteria):
    entry = entry_of(reactions, criteria=criteria)
    texts = " ".join(message["text"] for message in entry["messages"] if message["kind"] == "scope")
    assert (entry["verdict"], "fixing" in texts) == ("out-of-scope", True)
    assert "shear_stiffness" in texts or criteria is READINGS


def test_a_supports_own_stiffness_goes_before_the_offices():
    def displacement(bearing):
        return highest_in(entry_of(WINDY, bearing=bearing, criteria=READINGS))["shear"] * 7.8

    assert displacement(PAD) == pytest.approx(1.35 * 2 + 1.5 * 6 * 20_000 / (1.6 * 45_000))
    assert displacement(PAD | {"c_s": "3 kN/mm"}) == pytest.approx(1.35 * 2 + 1.5 * 6 * 20_000 / (3 * 45_000))


def test_a_typed_force_from_outside_adds_to_the_displacement():
    loads = {"F_Ed": "600 kN", "alpha": "2 ‰", "u": "3 mm", "H_ext": "9 kN"}
    compact = calculated("s70", PAD, loads, criteria=READINGS)
    assert checks(compact)["shear"]["utilisation"] == pytest.approx((3 + 9 * 20_000 / (1.6 * 45_000)) / 7.8)
    layered = calculated("en-1337", LAMINATE, loads | {"F_perm": "320 kN"})
    assert checks(layered)["shear"]["utilisation"] == pytest.approx(3 / 24 + 9000 / (2 * 0.9 * 60_000))


@pytest.mark.parametrize(
    ("method", "suction"), [("s70", 100), ("s70", 400), ("en-1337", 120), ("nbr-9062", 150), ("nbr-9062", 400)]
)
def test_a_state_with_no_compression_fails_and_is_named(method, suction):
    entry = entry_of({"G": "150 kN", "W": f"{-suction} kN"}, method)
    named = [case for case in entry["cases"] if case["name"] in message(entry, "uplift")["cases"]]
    assert (entry["verdict"], {tuple(rated(case)) for case in named}) == ("fail", {("uplift",)})
    assert all(150 * case["factors"]["G"] <= suction * case["factors"]["W"] for case in named)
    ratio = 1.4 if method == "nbr-9062" else 1.5 / 0.9
    assert highest_in(entry)["uplift"] == pytest.approx(ratio * suction / 150)


@pytest.mark.parametrize("method", ["s70", "type-z", "nbr-9062", "el-debs", "neoprex", "en-1337", "aashto-a"])
def test_no_permanent_load_is_uplift(method):
    entry = entry_of({"G": {"F": "0 kN", "alpha": "2 ‰", "u": "1 mm"}, "Q": "90 kN"}, method)
    assert (entry["verdict"], "uplift" in message_ids(entry)) == ("fail", True)
