"""The factors, groups and thresholds of a state where they are not the usual ones, against separate arithmetic."""

import pytest

from tests.fixings.kit import DOWELS, handed
from tests.kit import trace_of
from tests.states.at_random import highest_in
from tests.states.kit import SOUND, declared, entry_of, row


def under(reactions, **top):
    return trace_of(row(reactions), **declared(reactions) | top)["supports"][0]


@pytest.mark.parametrize(("own", "in_6_10b"), [({}, 1.45), ({"gamma_G_b": 1.3}, 1.3)])
def test_an_offices_gamma_g_holds_in_both_dutch_expressions(own, in_6_10b):
    combinations = {"code": "en-1990-nl", "class": "CC2", "gamma_G": 1.45} | own
    entry = under(SOUND | {"Q": "200 kN"}, combinations=combinations)
    assert handed(entry)["greatest"] == pytest.approx(in_6_10b * 300 + 1.5 * 200)


def test_unfactored_deformations_leave_a_horizontal_force_its_factor():
    reactions = {"G": SOUND["G"], "W": {"H": "10 kN"}}
    entry = entry_of(reactions, fixing=DOWELS, criteria={"deformations": "characteristic"})
    assert handed(entry)["fixing_H"] == pytest.approx(1.5 * 10)


@pytest.mark.parametrize(
    ("weight", "later", "is_checked"), [(60, 121, False), (60, 120, True), (99, 250, False), (100, 250, True)]
)
def test_contact_lapses_at_erection_only_under_100_kn_and_a_third_of_the_permanent_load(weight, later, is_checked):
    """The later load undoes the camber, so the bare member alone lifts an edge."""
    reactions = {"SW": {"F": f"{weight} kN", "alpha": "-20 ‰"}, "G": {"F": f"{later} kN", "alpha": "20 ‰"}}
    entry = entry_of(reactions, "nbr-9062")
    assert (highest_in(entry)["lift_off"] > 1) == is_checked
