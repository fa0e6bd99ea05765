"""Supports that version 0.1.0 passed, and that must fail or carry a reservation."""

from pathlib import Path

import pytest

import calcs
from tests.kit import reservations

FAILING = {
    "blank-displacement": ("slip", "Wind", 2.25),
    "factored-slip": ("slip", "1", 1.125),
    "thin-covers": ("shear", "1", 1.25),
    "force-too-low": ("friction", "1", 1.04),
    "displacement-too-low": ("shear", "1", 1.11),
    "wind-suction": ("friction_min", "1", 1.12),
    "thick-covers": ("shear_stress", "1", 1.07),
    "lift-off": ("lift_off_g", "1", 1.80),
    "spread": ("concrete", "1", 1.36),
    "class-unused": ("concrete", "1", 1.19),
    "short-bearing": ("bearing_length", "1", 2.00),
}
RESERVED = {
    "nothing-given": {"no_rotation", "no_movement"},
    "unloaded": {"unloaded"},
    "across-b": {"allowances_across"},
    "installation-error": {"no_installation_error"},
    "envelope": {"rotation_under_least_load", "no_installation_error"},
    "displaced-area": {"slides_on_displaced_area"},
    "loosened-limit": {"loosened"},
    "no-class": {"no_concrete_class"},
    "unit-slip": {"tiny_value"},
}


@pytest.fixture(scope="module")
def supports():
    whole = calcs.calculate(calcs.load(Path(__file__).with_name("wrong-passes.yaml")), suggest=False).trace
    assert [entry["id"] for entry in whole["supports"]] == [*FAILING, *RESERVED]
    return {entry["id"]: entry for entry in whole["supports"]}


@pytest.mark.parametrize("name", FAILING)
def test_it_fails(supports, name):
    check, case, utilisation = FAILING[name]
    assert supports[name]["verdict"] == "fail"
    assert supports[name]["headline"] == {
        "check": check,
        "case": case,
        "utilisation": pytest.approx(utilisation, abs=0.005),
    }


@pytest.mark.parametrize("name", RESERVED)
def test_it_passes_with_its_reservation(supports, name):
    assert (supports[name]["verdict"], reservations(supports[name])) == ("pass", RESERVED[name])
