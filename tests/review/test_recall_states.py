"""Supports with reactions that version 0.2.0 wrote, under today's states."""

import json
import re

import pytest

from calcs.core import trace
from calcs.core.grammar import parse
from calcs.core.headline import headline
from calcs.core.terms import value_of
from calcs.core.units import scale
from tests.kit import ROOT, run

STANDING = ROOT / "tests/released/0.2.0-revised"
CORRECTED = ROOT / "tests/released/0.2.0-corrected"
# The check that now fails, its utilisation from separate arithmetic, and words of each rule that must be named.
# Under nbr-9062 a displacement helps min_stress, so that check changes once the shrinkage may be absent.
OVERTURNED = {
    "split-imposed": ("compression", 1.110, ["one family lead together"]),
    "force-and-displacement": ("shear", 1.204, ["a horizontal force adds"]),
    "negative-shrinkage": ("shear", 1.173, ["shrinkage shortens"]),
    "lone-temperature": ("shear", 1.173, ["also acts reversed"]),
    "swing-at-a-free-end": ("shear", 1.154, ["its share of the swing"]),
    "swing-offsets-shrinkage": ("shear", 1.246, ["only where it harms"]),
    "uplift-unfactored": ("uplift", 1.089, ["uplift is checked"]),
    "uplift-equilibrium": ("uplift", 1.056, ["uplift is checked"]),
    "roof-with-wind": ("compression", 1.040, ["roof load acts with", "shrinkage may be absent"]),
    "two-winds": ("slip", 1.129, ["different groups act together", "uplift is checked"]),
    "suction-lifts-the-edge": ("lift_off", 1.438, ["a lifting action leaves", "uplift is checked", "may be absent"]),
    "before-shrinkage": ("shear", 1.200, ["shrinkage may be absent"]),
    "slip-in-the-storm": ("slip", 1.304, ["slip is checked in every state", "uplift is checked"]),
    "lifting-permanent": ("min_stress", 1.042, ["factor in F_perm", "uplift is checked"]),
}


def verified(tmp_path, name, forge=lambda entry: None, folder=CORRECTED):
    whole = json.loads((folder / "trace.json").read_bytes())
    (entry,) = whole["supports"] = [entry for entry in whole["supports"] if entry["id"] == name]
    forge(entry)
    entry["fingerprint"] = trace.fingerprint(whole["project"], entry["input"])
    (tmp_path / "trace.json").write_text(trace.dumps(whole), encoding="utf-8")
    return run("verify", tmp_path / "trace.json")


def rules(out):
    return re.findall("Corrected rule: (.*)", out)


def test_a_note_that_the_states_overturn_is_recalled_with_its_rule():
    status, out, _ = run("verify", CORRECTED / "two-offices.pdf")
    assert status == 1
    assert (
        "RECALLED. The file is intact, but a rule was corrected since, and these would now fail: split-imposed." in out
    )
    assert rules(out) == ["the loads of one family lead together."]
    assert "was 0.95, is 1.11 today and FAILS." in out


@pytest.mark.parametrize("name", ["note.pdf", "submission.pdf", "revision.pdf", "trace.json"])
def test_files_whose_verdicts_stand_verify(name):
    status, out, error = run("verify", STANDING / name)
    assert status == 0, out + error
    assert "written by bearing-calcs 0.2.0" in out


@pytest.mark.parametrize("name", OVERTURNED)
def test_just_the_rules_that_change_a_support_are_named(tmp_path, name):
    check, utilisation, words = OVERTURNED[name]
    status, out, _ = verified(tmp_path, name)
    assert (status, "RECALLED" in out) == (1, True)
    assert re.search(rf"{check}, case .*, is {utilisation:.2f} today and FAILS", out)
    assert len(rules(out)) == len(words), out
    assert all(any(word in rule for rule in rules(out)) for word in words), out


def test_a_failure_that_a_correction_undoes_is_told_and_is_no_recall(tmp_path):
    status, out, _ = verified(tmp_path, "camber-undone")
    assert (status, "failed then, and passes today" in out) == (0, True)
    assert rules(out) == ["shrinkage may be absent.", "contact is checked with the signs of the rotations."]


@pytest.mark.parametrize("name", ["missing-rotation", "swing-alone"])
def test_a_verdict_that_stands_is_told_its_new_condition(tmp_path, name):
    status, out, _ = verified(tmp_path, name)
    assert (status, "New condition:" in out) == (0, True)


def test_a_force_that_was_handed_over_too_low_is_told(tmp_path):
    # 1.2 · 250 + 1.5 · 140, with the second office at 1.5 · 0.5 · 140 and then at 1.5 · 140.
    assert "Hand-over, greatest: was 615 kN, is 720 kN today." in verified(tmp_path, "split-imposed").out


def restate_the_outcome(entry):
    case, check = trace.worst(trace.checks_of(entry["cases"]))
    entry.update(utilisation=check["utilisation"], verdict=check["verdict"])
    entry["governing"] = {"check": check["id"], "case": case["name"]}
    entry["headline"] = headline(entry["cases"])


def drop_the_governing_case(entry):
    entry["cases"] = [case for case in entry["cases"] if case["name"] != entry["governing"]["case"]]
    restate_the_outcome(entry)


def rework(entry, name, **changes):
    """Changes a step in every case, and makes all the arithmetic after it right again."""
    for case in entry["cases"]:
        values = {}
        for step in case["steps"]:
            if step["id"] == name:
                step.update(changes)
            if step["formula"]:
                step["value"] = value_of(parse(step["formula"]), values) / scale(step["unit"])
            values[step["id"]] = step["value"] * scale(step["unit"])
        for check in case["checks"]:
            check["utilisation"] = values[check["demand"]] / values[check["limit"]]
            check["verdict"] = "pass" if check["utilisation"] <= 1 else "fail"
    restate_the_outcome(entry)


def rename_a_case(entry):
    entry["cases"][0].update(name="1.1·G", factors={"G": 1.1})
    restate_the_outcome(entry)


@pytest.mark.parametrize(
    ("name", "forge", "named"),
    [
        ("split-imposed", drop_the_governing_case, "it is worse in compression"),
        ("camber-undone", drop_the_governing_case, "it is missing from the trace"),
        ("split-imposed", lambda entry: rework(entry, "F_Q", value=100.0), "step F_Q: the trace says 100"),
        ("split-imposed", lambda entry: rework(entry, "F_Ed", formula="1.2 * F_G"), "step F_Ed: the trace says 300"),
        ("split-imposed", lambda entry: rework(entry, "S", formula="4"), "step S: the trace has the formula 4"),
        ("split-imposed", lambda entry: rework(entry, "t", value=140.0, action="Q", key="F"), "step t:"),
        ("split-imposed", lambda entry: entry["headline"].update(utilisation=0.5), "headline, utilisation"),
        ("split-imposed", rename_a_case, "no such combination"),
        ("split-imposed", lambda entry: entry.update(combinations=3), "combinations: the trace says 3"),
        ("split-imposed", lambda entry: entry["input"]["actions"]["G"].update(kind="self-weight"), "no kind"),
        ("lone-temperature", lambda entry: rework(entry, "member_span", value=9000.0), "step member_span"),
        ("negative-shrinkage", lambda entry: rework(entry, "strain_SH", value=0.4), "step strain_SH"),
    ],
)
def test_a_forged_file_is_not_called_intact(tmp_path, name, forge, named):
    status, out, _ = verified(tmp_path, name, forge)
    assert (status, "NOT CONSISTENT" in out, "intact" in out) == (1, True, False)
    assert named in out


def test_input_that_makes_too_many_states_today_is_not_called_damaged(tmp_path):
    def with_many_winds(entry):
        entry["input"]["actions"] |= {f"W{n}": {"kind": "wind", "group": f"side {n}"} for n in range(16)}
        entry["input"]["reactions"] |= {f"W{n}": {"F": "1 kN"} for n in range(16)}

    status, _, error = verified(tmp_path, "missing-rotation", with_many_winds)
    assert (status, "cannot be confirmed" in error, "30,000 states" in error) == (2, True, True)
