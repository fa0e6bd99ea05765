"""How a fixing and its holes are read, inherited and refused."""

import re

import pytest

from tests.fixings.kit import DOWELS, HELD, TIE, by_id, greatest, problems
from tests.kit import message_ids, reservations, support, trace_of, values
from tests.methods.sound import EN_LAMINATED, NBR_LAMINATED, NBR_PLAIN, NEOPREX_PLAIN, S70, TYPE_Z_ROUND
from tests.states.kit import LAMINATE, PAD, SOUND, declared, entry_of, row

STILL = {"F_Ed": "500 kN", "alpha": "5 ‰", "H_ext": "10 kN"}
SHRINKING = {"G": SOUND["G"], "SH": {"strain": "0.3 ‰"}}
RESTRAINED = {"G": SOUND["G"], "SH": {"strain": "0.3 ‰", "H": "5 kN"}}


def assert_points_at(error, folder, path, cure):
    """With the line of the key itself, if the file has it."""
    (line,) = (line for line in error.splitlines() if f".{path}: " in line)
    assert cure in line
    typed = (folder / "job.yaml").read_text("utf-8").splitlines()[int(re.search(r"job\.yaml:(\d+)", line)[1]) - 1]
    assert "missing" in line or f'"{path.split(".")[-1]}"' in typed


@pytest.mark.parametrize(
    ("fixing", "key", "cure"),
    [
        ({"holds": "member", "height": 0}, "other_end", "free or held"),
        ({"holds": "member", "other_end": "held"}, "height", "0 for dowels through it"),
        ({"holds": "pad"}, "holds", "give pad_kept: yes"),
        ({"holds": "beam"}, "holds", "member"),
        (TIE | {"other_end": "free"}, "other_end", "without holds: member"),
        (TIE | {"height": "10 mm"}, "height", "without holds: member"),
        (TIE | {"H_Rd": "10 kN"}, "H_Rd", "without holds: member or holds: pad"),
        (HELD | {"T_Rd": "10 kN"}, "T_Rd", "without tie_down: yes"),
        (HELD | {"tie_down": "no", "T_Rd": "10 kN"}, "T_Rd", "without tie_down: yes"),
        ({"pad_kept": "yes"}, "pad_kept", "without holds: member or tie_down: yes"),
        ({"description": "2 dowels"}, "description", "without holds or tie_down: yes"),
        (HELD | {"H_Rd": "10 kN/m"}, "H_Rd", "kN"),
        (HELD | {"H_Rd": "-10 kN"}, "H_Rd", "0"),
    ],
)
def test_a_fixing_that_contradicts_itself(tmp_path, fixing, key, cure):
    assert_points_at(problems(tmp_path, support(loads=STILL, fixing=fixing)), tmp_path, f"fixing.{key}", cure)


def test_a_drilled_pad_cannot_wander(tmp_path):
    drilled = support(bearing=PAD | {"holes": 1, "hole_diameter": "20 mm"}, loads=STILL)
    error = problems(tmp_path, drilled | {"fixing": HELD | {"pad_kept": "no"}})
    assert_points_at(error, tmp_path, "fixing.pad_kept", "remove this key")
    assert trace_of(drilled | {"fixing": HELD})["supports"][0]["fixing"]["pad_kept"] is True


@pytest.mark.parametrize(("kept", "verdict"), [("yes", "pass"), ("no", "fail")])
def test_a_pad_is_kept_only_by_a_yes(kept, verdict):
    swinging = S70.but(u=None, H_ext=0, F_min=10).fixed(**HELD).fixed(height=200, pad_kept=kept)
    assert swinging.entry()["verdict"] == verdict


def test_an_anchorage_cannot_stand_beside_a_fixing(tmp_path):
    entry = support("aashto-a", LAMINATE, {"P_st": "200 kN"}, criteria={"anchored": "yes"}, fixing={"holds": "pad"})
    assert_points_at(problems(tmp_path, entry), tmp_path, "fixing.holds", "anchored: yes")


@pytest.mark.parametrize(
    ("entry", "path"),
    [
        (support(loads=STILL | {"u": "2 mm"}), "loads.u"),
        (row(SOUND), "reactions.SH.u"),
        (row(RESTRAINED, member={"span": "12 m", "share": 0.5}), "member.share"),
    ],
)
def test_a_held_member_has_no_movement_of_its_own(tmp_path, entry, path):
    error = problems(tmp_path, entry | {"fixing": DOWELS}, **declared(SOUND))
    assert_points_at(error, tmp_path, path, "other_end")


@pytest.mark.parametrize(
    ("job", "key", "cure"),
    [
        (S70.but(holes=1, hole_spacing_b=80), "hole_spacing_b", "one hole is at the centre"),
        (S70.but(holes=3, hole_spacing_a=40, hole_spacing_b=80), "hole_spacing_a", "stand in one row"),
        (S70.but(holes=4, hole_spacing_b=80), "hole_spacing_b", "give both"),
        (S70.but(holes=2, hole_spacing_b=20), "hole_spacing_b", "must exceed hole_diameter"),
        (NBR_LAMINATED.but(holes=1), "holes", "plain pads only"),
        (NEOPREX_PLAIN.but(holes=1), "holes", "for holes use"),
        (EN_LAMINATED.but(holes=1), "holes", "for holes use"),
    ],
)
def test_holes_that_cannot_be_drilled(tmp_path, job, key, cure):
    error = problems(tmp_path, support(**job.but(hole_diameter=20).as_typed()))
    assert_points_at(error, tmp_path, f"bearing.{key}", cure)


@pytest.mark.parametrize(
    ("job", "key", "too_wide", "fits"),
    [
        (S70.but(holes=2), "hole_spacing_b", 350, 349),
        (S70.but(holes=3), "hole_spacing_a", 70, 69),
        (S70.but(holes=2, hole_edge=30), "hole_spacing_b", 291, 290),
        (NBR_PLAIN.but(holes=2), "hole_spacing_b", 230, 229),
        # On the diagonal: 108² + 144² = 180².
        (TYPE_Z_ROUND.but(F_Ed=400, holes=4, hole_spacing_a=108), "hole_spacing_b", 144.1, 143.9),
    ],
)
def test_holes_that_break_the_edge_do_not_fit(tmp_path, job, key, too_wide, fits):
    broken, whole = (job.but(hole_diameter=20, **{key: spacing}) for spacing in (too_wide, fits))
    error = problems(tmp_path, support(**broken.as_typed()))
    assert_points_at(error, tmp_path, "bearing.holes", "cannot fit in the bearing; enlarge it")
    assert "holes_do_not_fit" not in message_ids(whole.entry())


@pytest.mark.parametrize(("along", "across", "are_close"), [(35, 35, False), (34, 120, True), (60, 34, True)])
def test_the_gap_between_four_holes_is_the_lesser_of_both_directions(along, across, are_close):
    """A spacing of 35 mm leaves the thickness, 15 mm, between holes of 20 mm."""
    entry = S70.but(holes=4, hole_diameter=20, hole_spacing_a=along, hole_spacing_b=across).entry()
    assert ("holes_close" in reservations(entry)) == are_close


def test_a_fixing_is_merged_by_key_and_undone_by_none():
    top = {"defaults": {"fixing": DOWELS}, "types": {"A": {"method": "s70", "bearing": PAD, "fixing": TIE}}}
    typed = {"type": "A", "loads": STILL | {"T_Ed": "30 kN"}}
    rows = [typed | {"id": "typed"}, typed | {"id": "own", "fixing": {"H_Rd": "25 kN"}}]
    rows += [
        support(id="default", loads=STILL),
        {"id": "free", "type": "A", "fixing": "none", "loads": support()["loads"]},
    ]
    of_the_type, own, default, free = trace_of(*rows, **top)["supports"]
    found = [greatest(entry)["fixing"] for entry in (of_the_type, own, default)]
    assert found == pytest.approx([10 / 40 + 30 / 60, 10 / 25 + 30 / 60, 10 / 40])
    assert not free.get("fixing")
    assert greatest(free) == greatest(trace_of(support(bearing=PAD))["supports"][0])


def test_an_inherited_resistance_of_no_use_is_no_error():
    (entry,) = trace_of(support(loads=STILL, fixing={"tie_down": "no"}), defaults={"fixing": DOWELS | TIE})["supports"]
    assert (entry["fixing"]["tie_down"], greatest(entry)["fixing"]) == (False, pytest.approx(10 / 40))


def both_ends(other_end, member, **top):
    held = row(RESTRAINED, fixing=DOWELS | {"other_end": other_end}, member={"span": "12 m"}, id="held")
    return trace_of(held, row(SHRINKING, member={"span": "12 m"} | member), **declared(SOUND), **top)["supports"]


def test_a_held_end_does_not_move_and_its_free_end_takes_all():
    held, free = both_ends("free", {"share": 1})
    assert greatest(held).get("shear", 0) == 0
    assert greatest(free)["shear"] == pytest.approx(1.35 * 0.3 * 12 / (0.6 * (15 - 2)))
    assert greatest(both_ends("held", {})[1])["shear"] == pytest.approx(greatest(free)["shear"] / 2)


@pytest.mark.parametrize(
    ("other_end", "own", "default", "expected"),
    [
        ("free", {}, 0.5, {"share_from_defaults"}),
        ("free", {}, 1, set()),
        ("free", {"share": 0.5}, 0.5, set()),
        ("held", {}, 0.5, set()),
        ("held", {"share": 0.49}, 0.5, {"low_share"}),
        ("held", {"share": 0}, 0.5, {"low_share"}),
    ],
)
def test_the_share_of_a_free_support(other_end, own, default, expected):
    held, free = both_ends(other_end, own, defaults={"member": {"share": default}})
    assert (reservations(held), reservations(free) - {"nothing_moves"}) == (set(), expected)


def test_a_support_whose_movement_is_typed_needs_no_share():
    held = row(RESTRAINED, fixing=DOWELS | {"other_end": "free"}, member={"span": "12 m"}, id="held")
    assert [reservations(entry) for entry in trace_of(held, row(SOUND), **declared(SOUND))["supports"]] == [
        set(),
        set(),
    ]


@pytest.mark.parametrize(
    ("reactions", "expected"),
    [
        (SHRINKING, {"restraint_not_determined"}),
        (SHRINKING | {"SH": {"strain": "0.3 ‰", "H": 0}}, set()),
        ({"G": SOUND["G"] | {"H": 0}, "P": {"strain": "0.3 ‰"}}, {"restraint_not_determined"}),
        ({"G": SOUND["G"]}, {"no_force_on_fixing"}),
        ({"G": SOUND["G"] | {"H": 0}}, set()),
    ],
)
def test_a_member_held_at_both_ends_needs_its_forces(reactions, expected):
    assert reservations(entry_of(reactions, fixing=DOWELS, member={"span": "12 m"})) == expected


SCHEDULE = """\
id,method,a [mm],b [mm],t [mm],holes,hole_diameter [mm],hole_spacing_b [mm],F_Ed [kN],alpha [‰],u [mm],\
H_ext [kN],T_Ed [kN],fixing,fixing_holds,fixing_other_end,fixing_height [mm],fixing_tie_down,\
fixing_H_Rd [kN],fixing_T_Rd [kN]
held,s70,150,300,15,2,20,120,500,5,,10,30,,member,held,0,yes,40,60
free,s70,150,300,15,,,,500,5,2,,,none,,,,,,
"""


def test_a_schedule_has_columns_for_the_fixing_and_the_spacing(tmp_path):
    (tmp_path / "job.csv").write_text(SCHEDULE, "utf-8")
    held, free = by_id(tmp_path / "job.csv").values()
    assert (greatest(held)["fixing"], reservations(held)) == (pytest.approx(10 / 40 + 30 / 60), set())
    assert values(held)["hole_spacing_b"] == 120
    assert not free.get("fixing")
