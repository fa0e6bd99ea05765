"""The trace, read as another program would: with json, eval and pint's own registry."""

import json
import math

import pint
import pytest

from calcs.core.trace import dumps
from tests.kit import calculated, support, trace_of
from tests.samples import random_supports

UNITS = pint.UnitRegistry()
NAMES = {
    "Q": UNITS.Quantity,
    "pi": math.pi,
    "sqrt": lambda value: value**0.5,
    "tan": lambda angle: math.tan(angle.to("rad").magnitude),
}


@pytest.mark.parametrize("seed", range(4))
def test_every_formula_and_check_recomputes_with_plain_pint(seed):
    for entry in json.loads(dumps(trace_of(*random_supports(seed, each=2))))["supports"]:
        (case,) = entry["cases"]
        known = {}
        for step in case["steps"]:
            if step["formula"] is None:
                assert step["source"]
            else:
                result = UNITS.Quantity(eval(step["formula"], dict(NAMES), known)).to(step["unit"])
                assert result.magnitude == pytest.approx(step["value"], rel=1e-10), step
                assert step["reference"]
            known[step["id"]] = UNITS.Quantity(step["value"], step["unit"])
        assert case["checks"]
        for check in case["checks"]:
            ratio = (known[check["demand"]] / known[check["limit"]]).to("").magnitude
            assert check["utilisation"] == pytest.approx(ratio, rel=1e-10)
            assert check["verdict"] == ("pass" if ratio <= 1 + 1e-9 else "fail")
        assert entry["utilisation"] == max(check["utilisation"] for check in case["checks"])


def test_given_values_come_first_and_say_where_from():
    steps = calculated()["cases"][0]["steps"]
    given = [step for step in steps if step["formula"] is None]
    assert steps[: len(given)] == given
    assert {step["id"]: step["source"] for step in given}["gamma_F"] == "default"
    assert given[0]["source"] == "job.yaml:8"


def test_the_trace_is_the_same_in_every_language_and_display_unit():
    assert trace_of(support(), languages=["pt"], display_units="technical") == trace_of(
        support(), languages=["nl"], display_units="si"
    )


def test_a_users_text_cannot_break_the_layout_of_the_json():
    whole = trace_of(support(title='{"id": , "input": \\'))
    assert json.loads(dumps(whole)) == whole
