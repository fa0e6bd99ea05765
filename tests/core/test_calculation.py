import pint
import pytest

from calcs.core import units
from calcs.core.calculation import Calculation, Given
from calcs.core.terms import DimensionError, Q, maximum, minimum, sqrt, tan
from calcs.text.spellings import KINDS


@pytest.fixture
def calc():
    given = {"a": (200, "mm"), "F": (63, "kN"), "zero": (0, "mm"), "turn": (19, "permille")}
    return Calculation({name: Given(value, unit, "", "test", "load") for name, (value, unit) in given.items()})


def test_a_step_is_stored_in_its_own_unit(calc):
    calc.step("sigma", calc.given("F") / calc.given("a") ** 2, "MPa")
    calc.step("lift", calc.given("turn") * calc.given("a"), "mm")
    assert [step.value for step in calc.steps] == pytest.approx([1.575, 3.8])


def test_a_name_is_bound_once(calc):
    calc.step("b", 2 * calc.given("a"), "mm")
    with pytest.raises(ValueError, match="bound twice"):
        calc.step("b", 3 * calc.given("a"), "mm")
    with pytest.raises(AttributeError):
        calc.steps[0].value = 0


@pytest.mark.parametrize(
    "formula", [lambda a, F: a + F, lambda a, F: a * a, lambda a, F: minimum(a, F), lambda a, F: a * tan(a)]
)
def test_a_wrong_dimension_is_refused(calc, formula):
    with pytest.raises(DimensionError):
        calc.step("x", formula(calc.given("a"), calc.given("F")), "mm")


def test_unlike_quantities_are_not_compared(calc):
    with pytest.raises(DimensionError):
        calc.check("odd", calc.given("F"), calc.given("a"))


@pytest.mark.parametrize(
    "formula",
    [
        lambda a, zero: a * a / zero,
        lambda a, zero: sqrt(zero * zero - a * a),
        lambda a, zero: zero - a,
        lambda a, zero: zero,
    ],
)
@pytest.mark.parametrize("hide", [lambda x: x, lambda x: minimum(Q(500, "mm"), x)])
def test_a_limit_with_no_positive_value_never_passes(calc, formula, hide):
    broken = calc.step("broken", formula(calc.given("a"), calc.given("zero")), "mm")
    calc.check("fit", calc.given("zero"), calc.step("limit", hide(broken), "mm"))
    assert (calc.checks[0].utilisation, calc.checks[0].holds) == (None, False)


def test_what_follows_from_a_value_that_must_be_positive_is_void(calc):
    gap = calc.step("gap", calc.given("zero") - calc.given("a"), "mm", positive="no_contact")
    calc.check("fit", calc.step("needed", maximum(gap, Q(2, "mm")), "mm"), calc.given("a"))
    assert not calc.checks[0].holds
    assert [message.id for message in calc.messages] == ["no_contact"]


@pytest.mark.parametrize(("limit", "holds"), [(90, True), (89.99999, False)])
def test_one_tolerance_lets_a_value_at_its_limit_pass(calc, limit, holds):
    calc.check("load", calc.given("F"), calc.step("limit", 0.7 * Q(limit, "kN"), "kN"))
    assert calc.checks[0].holds is holds


def test_our_units_mean_what_they_do_in_pint():
    full = pint.UnitRegistry()
    for unit in {name for kind in KINDS for name, _ in kind.units} | units.TRACE_UNITS:
        base = units.quantity(1, unit).to_root_units().units
        assert units.scale(unit) == pytest.approx(full.Quantity(1, unit).to(str(base)).magnitude, rel=1e-12), unit
