"""Each support of states.yaml gives the result that stands above it, in the program and in the plain enumeration."""

import re
from pathlib import Path
from typing import NamedTuple

import pytest
import yaml

import calcs
from tests.kit import reservations
from tests.states.plainly import Support
from tests.states.plainly.checks import checks_by_state

CASES = Path(__file__).with_name("states.yaml")
TEXT = CASES.read_text(encoding="utf-8")
COMMENTS = {name: comment for comment, name in re.findall(r"  # (.+)\n  - id: (.+)", TEXT)}
RESERVED = {"missing-rotation": "missing_rotation", "swing-alone": "nothing_moves"}
RATED = [name for name in COMMENTS if name not in RESERVED]
UNITS = {"": 1, "kN": 1, "mm": 1, "‰": 1, "K": 1, "kN/mm": 1, "m": 1000, "°F": 5 / 9}


class Stated(NamedTuple):
    verdict: str
    check: str
    utilisation: float
    stage: str
    # Empty where the comment names no state.
    factors: dict


def stated(name):
    comment = COMMENTS[name]
    check, figure = re.search(r"(\w+)(?: governs)? at (\d\.\d{3})", comment).groups()
    state = re.search(r", in (?:erection: )?(.+?)\.(?: |$)", comment)
    terms = [term.rpartition(" ") for term in state[1].split(" + ")] if state else []
    factors = {action: float(factor or 1) for factor, _, action in terms}
    stage = "erection" if "in erection:" in comment else "finished"
    return Stated("pass" if comment.startswith("Passes") else "fail", check, float(figure), stage, factors)


def in_floats(value):
    if isinstance(value, dict):
        return {key: in_floats(item) for key, item in value.items()}
    if isinstance(value, list):
        return [in_floats(item) for item in value]
    number, _, unit = str(value).partition(" ")
    return float(number) * UNITS[unit] if unit else value


def plain_support(name):
    project = yaml.safe_load(TEXT)
    (given,) = (support for support in project["supports"] if support["id"] == name)
    actions = {key: {"kind": kind} if isinstance(kind, str) else kind for key, kind in project["actions"].items()}
    reactions = {key: {"F": own} if isinstance(own, str) else own for key, own in given["reactions"].items()}
    code, member = given.get("combinations", project["combinations"]), in_floats(given.get("member", {}))
    if "°F" in str(reactions):
        member["expansion"] *= 9 / 5
    bearing, criteria = in_floats(given["bearing"]), in_floats(given.get("criteria", {}))
    code = code["code"], code.get("class")
    return Support(given["method"], bearing, actions, in_floats(reactions), code, member, criteria)


def worst_states(name):
    """Those that tie in the check that governs."""
    support, check = plain_support(name), stated(name).check
    highest = pytest.approx(support.highest()[check], rel=1e-12)
    return [state for state, checks in checks_by_state(support) if checks.get(check) == highest]


@pytest.fixture(scope="module")
def entries():
    trace = calcs.calculate(calcs.load(CASES), suggest=False).trace
    return {entry["id"]: entry for entry in trace["supports"]}


def test_every_support_has_its_result(entries):
    assert list(entries) == list(COMMENTS)


@pytest.mark.parametrize("name", RATED)
def test_the_plain_enumeration_gives_the_stated_result(name):
    support, right = plain_support(name), stated(name)
    highest = support.highest()
    assert support.should_pass() == (right.verdict == "pass")
    assert (max(highest, key=highest.get), round(max(highest.values()), 3)) == (right.check, right.utilisation)
    if right.factors:
        assert (right.stage, right.factors) in [(state.stage, state.factors()) for state in worst_states(name)]


@pytest.mark.parametrize("name", RATED)
def test_the_program_gives_the_stated_result(entries, name):
    entry, right = entries[name], stated(name)
    assert (entry["verdict"], entry["governing"]["check"]) == (right.verdict, right.check)
    assert round(entry["utilisation"], 3) == right.utilisation
    (case,) = (case for case in entry["cases"] if case["name"] == entry["governing"]["case"])
    assert case["stage"] == right.stage
    if right.factors:
        worst = worst_states(name)
        most = max(state.total("F") for state in worst)
        assert case["factors"] in [pytest.approx(state.factors()) for state in worst if state.total("F") == most]


@pytest.mark.parametrize(("name", "reservation"), RESERVED.items())
def test_a_pass_with_a_reservation(entries, name, reservation):
    assert plain_support(name).should_pass()
    assert (entries[name]["verdict"], reservations(entries[name])) == ("pass", {reservation})


def test_a_temperature_that_acts_both_ways_is_worked_in_its_worse_sense(entries):
    for name in ("lone-temperature", "camber-growth"):
        entry = entries[name]
        (case,) = (case for case in entry["cases"] if case["name"] == entry["governing"]["case"])
        assert case["senses"] == {"T": "cooling"}
