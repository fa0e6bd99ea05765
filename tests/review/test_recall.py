"""Files of version 0.1.0 under today's rules. That version wrote those in tests/released/0.1.0-corrected."""

import json

import pytest

from calcs.core.trace import dumps
from tests.kit import ROOT, run
from tests.methods.test_wrong_passes import FAILING, RESERVED

STORED = ROOT / "tests/released/0.1.0-corrected"
RULES = {
    "blank-displacement": "slip is checked in every load case",
    "factored-slip": "slip takes F_Ek",
    "thin-covers": "covers of 2.5 mm or less",
    "force-too-low": "friction takes at least the force",
    "displacement-too-low": "the strains take at least the displacement",
    "wind-suction": "friction is checked under N_min",
    "thick-covers": "the thickest layer",
    "lift-off": "default to 10 and 2",
    "spread": "spreads no further",
    "class-unused": "the concrete is checked",
    "short-bearing": "a least length",
}


def verified(tmp_path, name, forge=lambda entry: None):
    whole = json.loads((STORED / "trace.json").read_bytes())
    whole["supports"] = [entry for entry in whole["supports"] if entry["id"] == name]
    forge(whole["supports"][0])
    (tmp_path / "trace.json").write_text(dumps(whole), encoding="utf-8")
    return run("verify", tmp_path / "trace.json")


def test_a_note_that_a_correction_overturns_is_called_out():
    status, out, _ = run("verify", STORED / "thin-covers.pdf")
    assert status == 1
    assert "The file is intact, but a rule was corrected since, and these would now fail: thin-covers." in out
    assert "Corrected rule: covers of 2.5 mm or less take no shear." in out
    assert "shear, case 1: was 0.95, is 1.25 today and FAILS." in out


@pytest.mark.parametrize("name", FAILING)
def test_each_correction_is_named_with_todays_utilisation(tmp_path, name):
    status, out, _ = verified(tmp_path, name)
    assert (status, "intact" in out) == (1, True)
    assert RULES[name] in out
    assert f"FAILS today, at a utilisation of {FAILING[name][2] + 1e-9:.2f}" in out


@pytest.mark.parametrize("name", RESERVED)
def test_a_verdict_that_stands_exits_with_0_and_is_told_its_new_conditions(tmp_path, name):
    status, out, _ = verified(tmp_path, name)
    assert (status, "New condition:" in out) == (0, True)


def step(entry, name):
    return next(step for step in entry["cases"][0]["steps"] if step["id"] == name)


def check(entry, name):
    return next(check for check in entry["cases"][0]["checks"] if check["id"] == name)


def ease_the_corrected_step(entry):
    """Right in its arithmetic, and in the very step that a correction touches."""
    spread = step(entry, "k_spread")
    step(entry, "F_Rdu")["value"] *= 3 / spread["value"]
    check(entry, "concrete")["utilisation"] *= spread["value"] / 3
    spread.update(formula="3", value=3.0)


@pytest.mark.parametrize(
    ("name", "forge", "named"),
    [
        ("spread", ease_the_corrected_step, "step k_spread"),
        ("spread", lambda entry: entry["cases"][0]["checks"].pop(), "check concrete: it is missing"),
        ("unit-slip", lambda entry: entry["cases"][0]["checks"].pop(), "check slip: it is missing"),
        ("unit-slip", lambda entry: entry["cases"][0]["steps"].pop(), "step Z_b: it is missing"),
        ("thin-covers", lambda entry: entry["input"]["loads"][0].update(u="10 mm"), "step u:"),
        ("thin-covers", lambda entry: entry.update(utilisation=0.5), "utilisation"),
        ("thin-covers", lambda entry: entry.update(verdict="fail"), "verdict"),
        ("thin-covers", lambda entry: entry["bearing"]["a"].update(value=250.0), "bearing, a"),
        ("lift-off", lambda entry: entry["input"]["criteria"].update(k1_lift_off="5"), "step k1_lift_off"),
    ],
)
def test_an_altered_file_cannot_hide_behind_a_correction(tmp_path, name, forge, named):
    status, out, _ = verified(tmp_path, name, forge)
    assert (status, "NOT CONSISTENT" in out, "intact" in out) == (1, True, False)
    assert named in out
