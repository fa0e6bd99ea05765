"""The side that rotates, and the values that Calenberg's methods report beside their checks."""

import pytest

from tests.kit import message_ids, values
from tests.methods.jobs import failing, utilisations
from tests.methods.sound import S70, S70_ROUND, S70_STRIP, TYPE_Z

CURVE = [{"stress": 5, "deflection": 1}, {"stress": 10, "deflection": 2.5}, {"stress": 20, "deflection": 3.5}]
SEAT = {"length": 500, "width": 500, "front": 40, "side": 40, "concrete": "C40/50"}
F_YD = 500 / 1.15


def test_the_side_along_the_span_rotates_even_when_it_is_the_longer():
    entry = S70.but(a=370, b=160).entry()
    found = values(entry)
    assert (found["alpha_total"], found["alpha_max"]) == pytest.approx((15 + 10 + 625 / 370, 450 * 15 / 370))
    assert failing(entry) == {"rotation"}


def test_a_round_bearing_takes_the_resultant_rotation():
    assert values(S70_ROUND.but(alpha=9, alpha_b=12).entry())["alpha_total"] == pytest.approx(15 + 10 + 625 / 200)


def test_without_a_displacement_nothing_slips():
    entry = S70.but(u=None, F_min=10).entry()
    assert (entry["verdict"], utilisations(entry).keys()) == ("pass", {"compression", "rotation", "shear"})


@pytest.mark.parametrize(("job", "load"), [(S70, 118.4), (TYPE_Z, 225), (S70_STRIP, 200)])
def test_without_a_least_load_the_note_states_the_one_to_keep(job, load):
    (condition,) = (message for message in job.entry()["messages"] if message["id"] == "keep_least_load")
    assert condition["values"]["load"]["value"] == pytest.approx(load)


@pytest.mark.parametrize(
    ("job", "H"),
    [
        (S70, 1.5 * 5 * 59_200 / 20_000),
        (S70.but(holes=2, hole_diameter=20), 1.5 * 5 * (59_200 - 628.3185) / 20_000),
        (S70_STRIP, 1.5 * 3 * 100_000 / 20_000),  # per metre
        (TYPE_Z, 1.5 * 6 * 45_000 / 10_000),
    ],
)
def test_the_horizontal_force(job, H):
    assert values(job.but(c_s=1.5).entry())["H"] == pytest.approx(H)


@pytest.mark.parametrize("job", [S70, TYPE_Z])
def test_no_chart_value_is_invented(job):
    entry = job.entry()
    assert not {"H", "c_s", "delta_t"} & values(entry).keys()
    assert {"read_stiffness_chart", "read_deflection_chart"} <= message_ids(entry)


@pytest.mark.parametrize(
    ("job", "tensions"),
    [
        (S70, {"a": 22_500 / 370, "b": 22_500 / 160}),  # 1.5 · 1000 kN · 15 mm
        (S70.but(a=370, b=160), {"a": 22_500 / 370, "b": 22_500 / 160}),
        (S70_ROUND, {"a": 45, "b": 45}),
        (S70_STRIP, {"b": 225}),
        (TYPE_Z, {}),
    ],
)
def test_transverse_tension_and_its_splitting_steel(job, tensions):
    found = values(job.on(**SEAT).entry())
    assert {side: found[f"Z_{side}"] for side in "ab" if f"Z_{side}" in found} == pytest.approx(tensions)
    steel = {side: found[f"A_s_{side}"] for side in "ab" if f"A_s_{side}" in found}
    assert steel == pytest.approx({side: 1000 * tension / F_YD for side, tension in tensions.items()})


@pytest.mark.parametrize(("job", "area"), [(S70, 59.2), (TYPE_Z, 45), (S70_STRIP, 100)])
@pytest.mark.parametrize(("stress", "deflection"), [(5, 1), (7, 1.6), (10, 2.5), (16, 3.1), (20, 3.5)])
def test_the_deflection_is_interpolated(job, area, stress, deflection):
    entry = job.but(F_Ed=round(stress * area, 6), deflection_curve=CURVE).entry()
    assert values(entry)["delta_t"] == pytest.approx(deflection)


@pytest.mark.parametrize("stress", [4.99, 20.01])
def test_the_deflection_is_never_extrapolated(stress):
    entry = S70.but(F_Ed=round(stress * 59.2, 6), deflection_curve=CURVE).entry()
    assert "delta_t" not in values(entry)
    assert "outside_curve" in message_ids(entry)
    assert entry["verdict"] == "pass"
