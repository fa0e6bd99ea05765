"""On seeded supports, the program agrees with a plain enumeration of their states."""

import pytest

from tests.kit import reservations
from tests.methods.jobs import plain_bearing
from tests.sizing.exhaustive import candidates, distance, nearest_passing, rank
from tests.states.at_random import KINDS, entries, highest_in, rated, seeded
from tests.states.plainly.checks import checks_by_state
from tests.states.plainly.states import states

COUNT = 10


def closely(utilisations):
    return pytest.approx(utilisations, rel=1e-7, abs=1e-12)


@pytest.fixture(scope="module", params=KINDS, ids="-".join)
def calculated(request):
    supports = seeded("enumeration", *request.param, COUNT)
    return list(zip(supports, entries(supports), strict=True))


def test_every_check_is_governed_by_its_worst_state(calculated):
    for support, entry in calculated:
        assert highest_in(entry) == closely(support.highest()), support
        assert entry["verdict"] == ("pass" if support.should_pass() else "fail"), support


def test_every_worked_case_is_a_state_with_its_own_checks(calculated):
    for support, entry in calculated:
        every = [(state, state.factors(), checks) for state, checks in checks_by_state(support)]
        for case in entry["cases"]:
            senses, rounded = case.get("senses", {}), {name: round(f, 9) for name, f in case["factors"].items()}
            same = [
                checks
                for state, factors, checks in every
                if (state.stage, factors) == (case["stage"], rounded)
                and all(senses.get(part.name, part.sense) == part.sense for part in state.parts)
            ]
            assert rated(case) in map(closely, same), (case["name"], support)


def test_the_seeded_supports_reach_what_the_enumeration_tells_apart():
    for method in dict(KINDS):
        supports = [each for kind in KINDS if kind[0] == method for each in seeded("enumeration", *kind, COUNT)]
        every = [state for support in supports for state in states(support)]
        assert {support.should_pass() for support in supports} == {True, False}, method
        assert {state.stage for state in every} == {"erection", "finished"}, method
        assert {part.sense for state in every for part in state.parts} == {None, "cooling", "warming"}, method
        assert any(part.values["F"] < 0 for state in every for part in state.parts), method


SEARCHED = [
    ("s70", "rectangle", {"a": "auto", "b": "auto", "t": "auto"}),
    ("type-z", "round", {"diameter": "auto", "t": "auto"}),
    ("nbr-9062", "plain", {"a": "auto", "b": "auto", "t": "auto"}),
    ("el-debs", "plain", {"a": "auto", "b": "auto"}),
    ("neoprex", "laminated", {"a": "auto", "b": "auto"}),
    ("en-1337", "laminated", {"a": "auto", "b": "auto"}),
    ("aashto-a", "laminated", {"a": "auto", "b": "auto"}),
    ("aashto-b", "laminated", {"a": "auto", "b": "auto"}),
]
GRID = {"step": 40, "min_side": 120, "max_side": 400}
THICKNESSES = {"s70": (10, 15, 20), "type-z": (15, 24, 33, 42, 51)}


def on_the_grid(method, form):
    for support in seeded("search", method, form, 5, variable=3):
        criteria = support.criteria | GRID
        if method in THICKNESSES:
            criteria["shear_stiffness"] = [{"t": t, "c_s": 30 / t} for t in THICKNESSES[method]]
        bearing = {key: value for key, value in support.bearing.items() if not key.startswith("hole")}
        yield support._replace(bearing=bearing, criteria=criteria)


def assert_passed_over_for_a_reservation(better, taken):
    if better:
        *theirs, its = map(reservations, entries([*better, taken]))
        assert all(raised - its for raised in theirs), (better, taken)


@pytest.mark.parametrize(("method", "form", "free"), SEARCHED)
def test_auto_sees_every_state(method, form, free):
    supports = [each._replace(bearing=each.bearing | free) for each in on_the_grid(method, form)]
    found = entries(supports)
    assert "pass" in {entry["verdict"] for entry in found}
    for support, entry in zip(supports, found, strict=True):
        if entry["verdict"] != "pass":
            assert not any(each.should_pass() for each in candidates(support)), support
            continue
        taken = support._replace(bearing=plain_bearing(entry["bearing"]))
        assert taken.should_pass(), taken
        smaller = [each for each in candidates(support) if rank(each) < rank(taken) and each.should_pass()]
        assert_passed_over_for_a_reservation(smaller, taken)


@pytest.mark.parametrize(("method", "form"), [kind[:2] for kind in SEARCHED[:3]])
def test_a_suggestion_sees_every_state(method, form):
    sides = {"diameter": 120} if form == "round" else {"a": 120, "b": 120}
    supports = [each._replace(bearing=each.bearing | sides) for each in on_the_grid(method, form)]
    failing = [support for support in supports if not support.should_pass()]
    offers = [entry["suggestion"]["nearest"] for entry in entries(failing, suggest=True)]
    assert any(offers)
    for support, offer in zip(failing, offers, strict=True):
        nearest = nearest_passing(support)
        assert bool(offer) == bool(nearest), support
        if offer:
            taken = support._replace(bearing=plain_bearing(offer["bearing"]))
            assert taken.should_pass(), taken
            if distance(support, taken) > distance(support, nearest) + 1e-9:
                assert_passed_over_for_a_reservation([nearest], taken)
