import pytest

import calcs
from calcs.methods import METHODS
from calcs.project.criteria import all_fields
from tests.kit import refusal, run, support, values, write_project

PAD = ({"a": "150 mm", "b": "250 mm", "t": "10 mm"}, {"N_g": "120 kN"})


def entries(path):
    return calcs.calculate(calcs.load(path)).trace["supports"]


def changed(entry):
    return [criterion["key"] for criterion in entry["criteria"] if criterion["changed"]]


def test_a_support_goes_over_its_project_which_goes_over_the_office(tmp_path):
    (tmp_path / "office.yaml").write_text(
        "G: 0,9 MPa\nsettlement_limit: 0.1\ntheta_0: 10 mrad\nel-debs: {k1_lift_off: 5}"
    )
    supports = [
        support("nbr-9062", *PAD),
        support("nbr-9062", *PAD, id="B", criteria={"shore": 70, "settlement_limit": 0.15}),
        support("el-debs", *PAD, id="C"),
    ]
    path = write_project(tmp_path / "job.yaml", *supports, criteria=["office.yaml", {"settlement_limit": 0.12}])
    first, second, third = entries(path)
    assert [values(first)[key] for key in ("G", "settlement_limit", "k1_lift_off")] == [0.9, 0.12, 10]
    assert changed(first) == ["G", "settlement_limit"]
    assert (values(second)["G"], changed(second)) == (pytest.approx(1.2), ["shore"])
    assert values(third)["k1_lift_off"] == 5


@pytest.mark.parametrize("method", METHODS)
def test_the_printed_defaults_read_back_and_change_nothing(tmp_path, method):
    path = tmp_path / "job.yaml"
    assert run("new", path, "--method", method).status == 0
    (before,) = entries(path)
    (tmp_path / "office.yaml").write_text(run("criteria", method).out, encoding="utf-8")
    path.write_text(path.read_text(encoding="utf-8").replace("# criteria:", "criteria:"), encoding="utf-8")
    (after,) = entries(path)
    assert (after["input"], changed(after)) == (before["input"], changed(before))


@pytest.mark.parametrize(
    "criteria",
    [
        {"shore": 90},
        {"G": "10 MPa"},
        {"gamma_F": 0.9},
        {"settlement_limit": 15},
        {"settlement_exponent": 1.5},
        {"K_f": -1},
    ],
)
def test_a_value_outside_its_physical_range_is_an_error(criteria):
    assert f"criteria.{next(iter(criteria))}: " in refusal("nbr-9062", *PAD, criteria=criteria)


def test_a_key_has_one_field_in_all_methods():
    fields = all_fields(METHODS.values())
    for method in METHODS.values():
        assert {key: entry.field for key, entry in method.criteria.items()} == {
            key: fields[key] for key in method.criteria
        }
