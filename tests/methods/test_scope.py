"""Each rule of scope, from inside and from outside."""

import pytest

from tests.kit import message_ids
from tests.methods import by_formula
from tests.methods.sound import S70, S70_ROUND, S70_STRIP, SOUND, TYPE_Z, TYPE_Z_ROUND

HOLE = {"holes": 1, "hole_diameter": 20}
# The support, the key that moves, its last value in scope, its first out of scope, and the rule.
RULES = [
    *((S70, "t", t, t + 1, "s70_thickness") for t in (10, 15, 20)),
    (S70, "t", 10, 5, "s70_thickness"),
    (S70, "a", 75, 74.9, "s70_five_t"),
    (S70.but(t=20), "b", 100, 99.9, "s70_five_t"),
    (S70_STRIP, "a", 50, 49.9, "s70_five_t"),
    (S70_ROUND, "diameter", 75, 74.9, "s70_five_t"),
    (S70_ROUND.but(t=10), "diameter", 70, 69.9, "least_side"),
    (S70.but(t=10, b=99), "a", 70, 69.9, "s70_small_plan"),
    (S70.but(t=10, a=60), "b", 100, 99.9, "s70_small_plan"),
    (S70.but(t=10, b=60), "a", 100, 99.9, "s70_small_plan"),
    (S70.but(**HOLE), "holes", 4, 5, "too_many_holes"),
    (S70_ROUND.but(**HOLE), "holes", 1, 2, "s70_round_holes"),
    (S70_STRIP.but(**HOLE), "holes", 0, 1, "s70_strip_holes"),
    *((TYPE_Z, "t", t, t - 1, "type_z_thickness") for t in (15, 24, 33, 42, 51)),
    (TYPE_Z, "t", 51, 60, "type_z_thickness"),
    *((TYPE_Z, side, 120, 119.9, "least_side") for side in "ab"),
    *((TYPE_Z.but(**HOLE), side, 140, 139.9, "least_side") for side in "ab"),
    (TYPE_Z_ROUND, "diameter", 120, 119.9, "least_side"),
    (TYPE_Z_ROUND.but(**HOLE), "diameter", 140, 139.9, "least_side"),
    (TYPE_Z.but(**HOLE), "holes", 4, 5, "too_many_holes"),
    (TYPE_Z.but(**HOLE), "hole_diameter", 60, 60.1, "type_z_hole_diameter"),
    (TYPE_Z.but(**HOLE), "hole_edge", 20, 19.9, "type_z_hole_edge"),
    (TYPE_Z.but(holes=4), "hole_diameter", 37.8, 37.9, "type_z_hole_area"),  # a tenth at 37.85 mm
    (TYPE_Z_ROUND.but(holes=4), "hole_diameter", 31.6, 31.7, "type_z_hole_area"),  # a tenth at 31.62 mm
    *((SOUND[name], "t", 25, 25.1, "layer_too_thick") for name in ("NBR_PLAIN", "EL_DEBS")),
    *((SOUND[name], "t", 8, 7.9, "layer_too_thin") for name in ("EN_PLAIN", "NEOPREX_PLAIN")),
    *((SOUND[f"{name}_LAMINATED"], "t_layer", 25, 25.1, "layer_too_thick") for name in ("NBR", "EN", "NEOPREX")),
    *((SOUND[f"{name}_LAMINATED"], "t_layer", 5, 4.9, "layer_too_thin") for name in ("EN", "NEOPREX")),
]


def assert_out_of_scope(entry, rule):
    assert (entry["verdict"], entry["utilisation"]) == ("out-of-scope", None)
    assert [message["id"] for message in entry["messages"] if message["kind"] == "scope"] == [rule]
    assert entry["cases"][0]["checks"] == []


@pytest.mark.parametrize(
    ("job", "key", "inside", "outside", "rule"),
    RULES,
    ids=[f"{job.method}-{key}-{out}" for job, key, _, out, _ in RULES],
)
def test_both_sides_of_a_rule(job, key, inside, outside, rule):
    within, beyond = job.but(**{key: inside}), job.but(**{key: outside})
    assert within.entry()["verdict"] == ("pass" if within.should_pass() else "fail")
    assert_out_of_scope(beyond.entry(), rule)
    # The sizing tests lean on this.
    assert by_formula.in_scope(job.method, within.bearing)
    assert not by_formula.in_scope(job.method, beyond.bearing)


def test_type_z_comes_in_no_strips():
    assert_out_of_scope(TYPE_Z.but(shape="strip", b=None).entry(), "type_z_strip")


def test_a_cover_counts_as_a_layer_in_the_scope_of_nbr_9062():
    assert SOUND["NBR_LAMINATED"].under(cover_top=25).entry()["verdict"] != "out-of-scope"
    assert_out_of_scope(SOUND["NBR_LAMINATED"].under(cover_top=25.1).entry(), "layer_too_thick")


@pytest.mark.parametrize(
    ("job", "key", "quiet", "warned", "warning"),
    [
        (S70, "b", 600, 601, "beyond_tables"),
        (TYPE_Z, "b", 600, 601, "beyond_tables"),
        (S70_STRIP.but(t=20), "a", 250, 251, "beyond_tables"),
        (S70.but(holes=4, F_Ed=500), "hole_diameter", 43.4, 43.5, "s70_large_holes"),  # a tenth at 43.41 mm
        (TYPE_Z.but(**HOLE).but(holes=2), "hole_edge", 20, None, "keep_hole_edge"),
    ],
)
def test_a_warning_or_a_condition_leaves_the_verdict_alone(job, key, quiet, warned, warning):
    without, with_it = job.but(**{key: quiet}).entry(), job.but(**{key: warned}).entry()
    assert warning in message_ids(with_it) - message_ids(without)
    assert without["verdict"] == with_it["verdict"] == "pass"


@pytest.mark.parametrize(
    ("name", "standing"),
    [
        ("EN_PLAIN", {"plain_pad_unconfirmed"}),
        ("EN_LAMINATED", set()),
        ("NEOPREX_PLAIN", {"plain_pad_unconfirmed", "reconstruction"}),
        ("NEOPREX_LAMINATED", {"reconstruction"}),
    ],
)
def test_unconfirmed_rules_are_declared(name, standing):
    assert {message["id"] for message in SOUND[name].entry()["messages"] if message["kind"] == "standing"} == standing
