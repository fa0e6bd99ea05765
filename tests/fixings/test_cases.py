"""Supports with results from separate arithmetic, and two whole buildings."""

from pathlib import Path

import pytest

import calcs
from tests.fixings.kit import by_id, failing, greatest
from tests.kit import ROOT, reservations
from tests.states.kit import message

CASES = Path(__file__).with_name("fixings.yaml")


@pytest.fixture(scope="module")
def entries():
    return by_id(CASES)


@pytest.mark.parametrize(
    ("name", "verdict", "check", "utilisation"),
    [
        ("dowelled", "pass", "fixing", "0.998"),
        ("tied-high-up", "fail", "shear", "1.298"),
        ("pinned-in-brazil", "pass", "fixing", "0.953"),
        ("free-end", "fail", "shear", "1.385"),
        ("long-pad", "fail", "concrete", "1.04"),
    ],
)
def test_the_governing_check(entries, name, verdict, check, utilisation):
    entry, found = entries[name], greatest(entries[name])
    assert (entry["verdict"], max(found, key=found.get)) == (verdict, check)
    assert f"{found[check]:.{len(utilisation) - 2}f}" == utilisation
    assert failing(entry) == ({check} if verdict == "fail" else set())


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("dowelled", set()),
        ("pinned-in-brazil", set()),
        ("held-end", set()),
        ("held-at-both-ends", {"restraint_not_determined"}),
    ],
)
def test_the_reservations_of_those_that_pass(entries, name, expected):
    assert (entries[name]["verdict"], reservations(entries[name])) == ("pass", expected)


def test_the_action_whose_restraint_is_not_determined_is_named(entries):
    assert message(entries["held-at-both-ends"], "restraint_not_determined")["actions"] == ["SH"]


def test_the_free_end_is_refused_without_its_share(tmp_path):
    (tmp_path / "job.yaml").write_text(CASES.read_text("utf-8").replace(", share: 1}", "}"), "utf-8")
    with pytest.raises(calcs.InputError, match=r"member\.share: missing; the other end of held-end is free"):
        calcs.load(tmp_path / "job.yaml")


@pytest.mark.parametrize("job", ["nave", "galpao"])
def test_a_building_with_its_usual_details_passes_with_no_reservation(job):
    entries = by_id(ROOT / f"tests/jobs/{job}.yaml")
    assert len(entries) == 10
    assert {name: (entry["verdict"], reservations(entry)) for name, entry in entries.items()} == dict.fromkeys(
        entries, ("pass", set())
    )
