"""Seats, holes and formats that version 0.2.0 checked, under today's rules."""

import pytest

from tests.kit import ROOT
from tests.review.test_recall_states import drop_the_governing_case, restate_the_outcome, rework, rules, verified

SEATS = ROOT / "tests/released/0.2.0-seats"


def seat(tmp_path, name, forge=lambda entry: None):
    return verified(tmp_path, name, forge, SEATS)


def test_a_long_brazilian_pad_is_recalled(tmp_path):
    status, out, _ = seat(tmp_path, "long-pad")
    assert (status, "RECALLED" in out) == (1, True)
    assert ["checked to NBR 6118" in rule for rule in rules(out)] == [True]
    # 588 kN on 120 · 600 · 0.85 · 20/1.5 · 1.1 = 898 kN, and today on 120 · 240 · 20/1.4 · 160/120 = 549 kN.
    assert "concrete, case 1: was 0.66, is 1.07 today and FAILS." in out


def test_a_light_case_is_told_the_edge_distances_of_the_greatest_load(tmp_path):
    status, out, _ = seat(tmp_path, "two-bands")
    assert status == 0, out
    assert ["the greatest load of all cases" in rule for rule in rules(out)] == [True]
    # (150 + 15 + 10 + 20)/250, and today with an a_2 of 25 mm.
    assert "seat_length, case light: was 0.78, is 0.82 today." in out
    assert "case full" not in out


def test_a_lighter_combination_that_governed_the_concrete_is_no_alteration(tmp_path):
    status, out, _ = seat(tmp_path, "lighter-governs")
    assert status == 0, out
    # 201.6 kN on 30,000 · 17 · 1.25 = 637.5 kN, and today 207.2 kN on 30,000 · 30/1.4 · 1.35 = 867.9 kN.
    assert "was 0.32, is 0.24 today." in out


def test_a_single_hole_near_the_edge_is_a_new_condition(tmp_path):
    status, out, _ = seat(tmp_path, "one-hole")
    assert (status, "New condition: A hole is 17.5 mm from the edge" in out.replace("\xa0", " ")) == (0, True), out


def test_a_force_that_was_handed_over_as_zero_is_told_as_not_determined(tmp_path):
    assert "Hand-over, horizontal: was 0 kN, is not determined today." in seat(tmp_path, "no-movement").out


def in_the_light_case(name, **changes):
    def forge(entry):
        rework({**entry, "cases": entry["cases"][1:]}, name, **changes)
        restate_the_outcome(entry)

    return forge


def drop_the_worst_for_the_concrete(entry):
    entry["governing"]["case"] = "G"
    drop_the_governing_case(entry)


@pytest.mark.parametrize(
    ("name", "forge", "named"),
    [
        ("long-pad", lambda entry: rework(entry, "alpha_cc", value=1.0), "step alpha_cc: the trace says 1"),
        ("long-pad", lambda entry: rework(entry, "alpha_cc", formula="0.85"), "step alpha_cc: it is only in"),
        # Today's strength under the whole pad is the rule of neither version.
        ("long-pad", lambda entry: rework(entry, "f_cd", formula="f_ck / 1.4"), "step f_cd: the trace has the"),
        ("long-pad", lambda entry: rework(entry, "k_spread", formula="3.3"), "step k_spread"),
        ("long-pad", lambda entry: rework(entry, "F_Rdu", formula="b * b * f_cd * k_spread"), "step F_Rdu"),
        ("two-bands", in_the_light_case("a_2", formula="Q(10, 'mm')"), "case light, step a_2"),
        ("two-bands", in_the_light_case("a_2", formula="Q(25, 'mm')"), "case light, step a_2"),
        ("two-bands", in_the_light_case("a_min", formula="Q(90, 'mm')"), "case light, step a_min"),
        ("lighter-governs", drop_the_worst_for_the_concrete, "case G: it is missing from the trace"),
    ],
)
def test_an_altered_seat_cannot_hide_behind_a_correction(tmp_path, name, forge, named):
    status, out, _ = seat(tmp_path, name, forge)
    assert (status, "NOT CONSISTENT" in out, "intact" in out) == (1, True, False)
    assert named in out


def test_a_format_may_miss_a_given_side_by_its_tolerance_and_no_more(tmp_path):
    def tighten(entry):
        entry["input"]["criteria"]["tolerance_b"] = "4 mm"

    folder = ROOT / "tests/released/0.2.0-format"
    assert verified(tmp_path, "F1", folder=folder).status == 0
    assert "bearing, b, value: the trace says 245" in verified(tmp_path, "F1", tighten, folder).out
