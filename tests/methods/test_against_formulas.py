"""Every check of every method equals the separate arithmetic of `by_formula`."""

from random import Random

import pytest

from tests.methods import at_random
from tests.methods.jobs import entries, utilisations


def closely(case):
    return {check: None if value is None else pytest.approx(value, rel=1e-9) for check, value in case.items()}


def assert_as_by_formula(jobs):
    for job, entry in zip(jobs, entries(jobs), strict=True):
        expected = job.expected()
        for number, case in enumerate(expected):
            assert utilisations(entry, number) == closely(case), job
        assert entry["verdict"] == ("pass" if job.should_pass() else "fail"), job
        every = [utilisation for case in expected for utilisation in case.values()]
        assert entry["utilisation"] == (None if None in every else pytest.approx(max(every), rel=1e-9)), job


@pytest.mark.parametrize(("method", "form"), at_random.KINDS)
def test_random_bearings(method, form):
    rng = Random(f"{method} {form}")
    jobs = [at_random.job(rng, method, form) for _ in range(80)]
    assert {job.should_pass() for job in jobs} == {True, False}
    assert_as_by_formula(jobs)


@pytest.mark.parametrize("edge_rule", at_random.EDGE_RULES)
@pytest.mark.parametrize(("method", "form"), at_random.KINDS)
def test_random_bearings_on_seats(method, form, edge_rule):
    rng = Random(f"{method} {form} {edge_rule}")
    assert_as_by_formula([at_random.job(rng, method, form, edge_rule) for _ in range(12)])
