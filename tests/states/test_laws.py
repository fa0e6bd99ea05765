"""What holds for a given bearing, whatever the method and the input."""

from random import Random

import pytest

import calcs
from tests.kit import reservations, write_project
from tests.states import at_random
from tests.states.at_random import ACTIONS, KINDS, SI, as_typed, entries, highest_in, seeded
from tests.states.plainly.states import PERMANENT

pytestmark = pytest.mark.parametrize(("method", "form"), KINDS)
COUNT = 4


def with_reactions(support, **changed):
    return support._replace(reactions=support.reactions | changed)


def scaled(values, factor):
    return {key: factor * value for key, value in values.items()}


def assert_none_is_lower(before, after):
    found = [highest_in(entry) for entry in entries([*before, *after])]
    for old, new, support in zip(found, found[len(before) :], after, strict=False):
        lower = {check for check, utilisation in old.items() if new.get(check, -1) < utilisation * (1 - 1e-9)}
        assert not lower, (old, new, support)


def assert_the_same(first, second, supports):
    for old, new, support in zip(first, second, supports, strict=True):
        assert highest_in(new) == pytest.approx(highest_in(old), rel=1e-7, abs=1e-12), support
        assert (new["verdict"], reservations(new)) == (old["verdict"], reservations(old)), support


def split(rng, support):
    name = rng.choice(list(support.reactions))
    action, values = support.actions[name], support.reactions[name]
    share = rng.uniform(0.1, 0.9)
    if action["kind"] == "temperature":
        # Its other values go with its change, so all of them are parted alike.
        first = scaled(values, share)
    else:
        first = {key: rng.uniform(0.1, 0.9) * value for key, value in values.items()}
    second = {key: value - first[key] for key, value in values.items()}
    excludes = "group" in action or action["kind"] in ("wind", "snow", "snow-high", "temperature")
    actions = support.actions | {"Part": action | {"group": "part"} if excludes else action}
    return with_reactions(support, **{name: first, "Part": second})._replace(actions=actions)


def test_splitting_an_action_lowers_no_utilisation(method, form):
    rng, supports = Random(f"{method} {form}"), seeded("split", method, form, COUNT, variable=3)
    assert_none_is_lower(supports, [split(rng, support) for support in supports])


def with_one_more(rng, support):
    absent = [name for name in ("SH", "DW", *at_random.VARIABLE) if name not in support.reactions]
    name = rng.choice(absent[:2] if rng.random() < 0.4 else absent)
    load = max(values.get("F", 0) for values in support.reactions.values())
    values = at_random.reaction(rng, support, name, load, severity=1)
    signs = {support.reactions[other].get("delta_T", 0) for other in support.named("temperature")}
    if "delta_T" in values and all(values["delta_T"] * sign <= 0 for sign in signs):
        values["delta_T"] *= -1
    return with_reactions(support, **{name: values})


def test_adding_an_action_that_may_be_absent_lowers_no_utilisation(method, form):
    rng, supports = Random(f"{method} {form}"), seeded("add", method, form, COUNT, variable=3)
    assert_none_is_lower(supports, [with_one_more(rng, support) for support in supports])


def test_the_sign_of_a_shrinkage_or_of_a_lone_temperature_change_is_nothing(method, form):
    rng, supports, reversed_ = Random(f"{method} {form}"), [], []
    for support in seeded("signs", method, form, COUNT, variable=2):
        others = {
            name: values for name, values in support.reactions.items() if name not in support.named("temperature")
        }
        support = support._replace(reactions=others, member={"span": 12_000} | (support.member or {}))
        shrinkage, change = rng.choice([{"u": 2}, {"strain": 0.3}, {"delta_T": 20}]), {"delta_T": rng.randint(5, 30)}
        supports.append(with_reactions(support, SH=shrinkage, T=change))
        signs = rng.choice([(-1, 1), (1, -1), (-1, -1)])
        reversed_.append(with_reactions(support, SH=scaled(shrinkage, signs[0]), T=scaled(change, signs[1])))
    assert_the_same(entries(supports), entries(reversed_), supports)


# Each key's other unit, and how many of the first it holds.
OTHER_UNITS = {
    **dict.fromkeys(("F", "H"), ("tf", 9.80665)),
    **dict.fromkeys(("alpha", "alpha_b"), ("rad", 1000)),
    **dict.fromkeys(("u", "u_b", "deflection", "axis_height"), ("in", 25.4)),
    **dict.fromkeys(("delta_T", "cooling", "warming"), ("°F", 5 / 9)),
    "strain": ("%", 10),
    "span": ("ft", 304.8),
}


def converted(values):
    return {key: value / OTHER_UNITS[key][1] if key in OTHER_UNITS else value for key, value in values.items()}


def test_units_change_nothing(method, form):
    supports = seeded("units", method, form, COUNT, variable=3)
    others = [
        support._replace(
            reactions={name: converted(values) for name, values in support.reactions.items()},
            member=converted(support.member or {}),
        )
        for support in supports
    ]
    units = SI | {key: unit for key, (unit, _) in OTHER_UNITS.items()}
    assert_the_same(entries(supports), entries(others, units=units), supports)


NAMES = ["Ed", "min", "long", "short", "g", "q", "perm", "ext", "梁", "a + b", "Peso propio", "1", "cooling", "net"]


def renamed(rng, support):
    order = rng.sample(list(support.reactions), len(support.reactions))
    names = dict(zip(order, rng.sample(NAMES, len(order)), strict=True))
    return support._replace(
        actions={new: support.actions[old] for old, new in names.items()},
        reactions={new: dict(reversed(support.reactions[old].items())) for old, new in names.items()},
    )


def test_names_and_order_change_nothing(method, form):
    rng, supports = Random(f"{method} {form}"), seeded("names", method, form, COUNT, variable=3)
    assert_the_same(entries(supports), entries([renamed(rng, support) for support in supports]), supports)


LEFT_OUT = {"missing_rotation", "nothing_moves", "one_way_temperature", "no_later_permanent", "no_camber_growth"}
LEFT_OUT |= {"opposed_rotations", "no_rotation", "no_installation_error", "keep_hole_edge", "tiny_value", "no_cover"}
LEFT_OUT |= {"low_share"}
CONDITIONS_OF_USE = {"not_static", "loosened", "reconstruction", "plain_pad_unconfirmed", "beyond_tables"}
CONDITIONS_OF_USE |= {"allowances_across", "outer_plates", "long_term_shear", "slides_on_displaced_area"}
CONDITIONS_OF_USE |= {"too_stiff_to_rotate"}


def under_the_most_suction(support):
    """With a storm of its own, as strong as it passes under: there a least load comes nearest to failing it."""
    load = sum(support.reactions[name].get("F", 0) for name in support.named("self-weight", "permanent"))
    actions = support.actions | {"Storm": {"kind": "wind", "group": "storm"}}
    for share in (0.5, 0.4, 0.3, 0.2, 0.1, 0.01):
        stormy = with_reactions(support, Storm={"F": -share * load})._replace(actions=actions)
        if stormy.should_pass():
            return stormy
    return None


def test_no_reservation_stands_for_a_state_that_fails(method, form):
    drawn = map(under_the_most_suction, seeded("reserved", method, form, 60, variable=2))
    supports = [support for support, _ in zip(filter(None, drawn), range(COUNT), strict=False)]
    assert supports
    for support, entry in zip(supports, entries(supports), strict=True):
        assert entry["verdict"] == "pass", support
        assert reservations(entry) <= LEFT_OUT | CONDITIONS_OF_USE, support


# No seeded support has these figures, so each is known again in the trace.
ON_AN_ACTION = {"F": 7.0625, "H": 1.0625, "alpha": 0.5625, "alpha_b": 0.3125, "u": 0.8125, "u_b": 0.6875}
ON_AN_ACTION |= {"deflection": 2.0625, "strain": 0.0625, "delta_T": 9.0625, "cooling": 8.0625, "warming": 6.0625}
ON_THE_MEMBER = {"span": 9062.5, "EI": 900_062.5, "share": 0.5625, "axis_height": 306.25, "expansion": 1.0625e-5}


def is_accounted_for(tmp_path, support, key, value):
    try:
        project = calcs.load(write_project(tmp_path / "job.yaml", as_typed(support) | {"id": "A1"}))
    except calcs.InputError as error:
        return key in str(error)
    (entry,) = calcs.calculate(project, suggest=False).trace["supports"]
    given = [step["value"] for case in entry["cases"] for step in case["steps"] if step.get("typed")]
    texts = [step["typed"] for case in entry["cases"] for step in case["steps"] if step.get("typed")]
    is_in_the_trace = pytest.approx(value) in given or any(text.startswith(str(value)) for text in texts)
    return is_in_the_trace or any(key in warning for warning in project.warnings)


def test_no_typed_value_is_passed_over_in_silence(method, form, tmp_path):
    rng = Random(f"{method} {form}")
    (drawn,) = seeded("silence", method, form, 1, variable=1)
    bare = drawn._replace(reactions={"G": {"F": 300}}, member={"span": 9000})
    for key, value in ON_AN_ACTION.items():
        name = rng.choice(
            [name for name, action in ACTIONS.items() if action["kind"] in PERMANENT or "group" in action]
        )
        support = with_reactions(bare, **{name: bare.reactions.get(name, {}) | {key: value}})
        assert is_accounted_for(tmp_path, support, key, value), support
    for key, value in ON_THE_MEMBER.items():
        support = rng.choice([bare, drawn])
        support = support._replace(member={"span": 9000} | (support.member or {}) | {key: value})
        assert is_accounted_for(tmp_path, support, key, value), support
