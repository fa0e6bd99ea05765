"""Each reservation of a support with reactions, with its cure; and what is none."""

import pytest

from tests.kit import calculated, message_ids, pdf_text, report, reservations, run, trace_of, values
from tests.states.kit import LAMINATE, PAD, SOUND, SPAN, declared, entry_of, message, written

G = {"G": SOUND["G"]}
HIGH = SPAN | {"axis_height": "300 mm"}
BARE = {"SW": {"F": "300 kN", "alpha": "3 ‰"}, "SH": {"u": "2 mm"}}
CAMBERED = BARE | {"P": {"alpha": "-5 ‰"}, "G": {"F": "50 kN", "alpha": "1 ‰"}}
OPPOSED = SOUND | {"G2": {"alpha": "-5 ‰"}}


def raised(*arguments, **more):
    entry = entry_of(*arguments, **more)
    assert entry["verdict"] == "pass"
    return reservations(entry)


# The reservation, the reactions that raise it, the member, and the actions that cure it.
CURES = [
    ("missing_rotation", SOUND | {"Q": "31 kN"}, None, {"Q": {"F": "31 kN", "alpha": 0}}),
    ("missing_rotation", SOUND | {"Q": "31 kN"}, SPAN, {"Q": {"F": "31 kN", "deflection": "2 mm"}}),
    ("missing_rotation", SOUND | {"Q": "31 kN"}, None, {"Q": "29 kN"}),
    ("missing_rotation", SOUND | {"DW": "60 kN"}, None, {"DW": {"F": "60 kN", "alpha": "1 ‰"}}),
    ("missing_rotation", SOUND | {"G": "300 kN", "Q": {"F": "99 kN", "alpha": "2 ‰"}}, None, G),
    ("nothing_moves", G, None, {"SH": {"u": 0}}),
    ("nothing_moves", G, HIGH, {"SH": {"strain": "0.3 ‰"}}),
    ("nothing_moves", G, HIGH, {"T": {"cooling": "10 K", "warming": "10 K"}}),
    ("one_way_temperature", G | {"T": {"cooling": "20 K"}}, SPAN, {"T": {"cooling": "20 K", "warming": 0}}),
    ("one_way_temperature", G | {"T": {"warming": "20 K"}}, SPAN, {"T": {"cooling": 0, "warming": "20 K"}}),
    ("one_way_temperature", G | {"T": {"cooling": "20 K"}}, SPAN, {"T2": {"warming": "5 K"}}),
    ("one_way_temperature", G | {"T": {"u": "2 mm"}, "T2": {"u": "1 mm"}}, None, {"T2": {"u": "-1 mm"}}),
    ("one_way_temperature", G | {"T": {"u": "-2 mm"}}, None, {"T2": {"u": 0}}),
    ("one_way_temperature", G | {"T": {"strain": "0.2 ‰"}}, SPAN, {"T2": {"strain": "-0.2 ‰"}}),
    ("no_later_permanent", BARE, SPAN, {"G": "0 kN"}),
    ("no_later_permanent", BARE, SPAN, {"G": {"F": "50 kN", "alpha": "1 ‰"}}),
    ("no_camber_growth", CAMBERED, HIGH, {"SH": {"u": "2 mm", "alpha": 0}}),
    ("no_camber_growth", CAMBERED, HIGH, {"SH": {"u": "2 mm", "alpha": "-2 ‰"}}),
]


@pytest.mark.parametrize(("name", "reactions", "member", "cure"), CURES)
def test_input_that_is_left_out(name, reactions, member, cure):
    more = {"member": member} if member else {}
    assert (raised(reactions, **more), raised(reactions | cure, **more)) == ({name}, set())


def test_opposed_rotations_are_cleared_by_naming_the_kinds():
    assert (raised(OPPOSED), raised(CAMBERED)) == ({"opposed_rotations"}, set())
    assert raised(SOUND | {"G2": {"alpha": "2 ‰"}}) == set()


@pytest.mark.parametrize(
    ("name", "reactions", "member", "figure", "cure"),
    [
        ("missing_rotation", SOUND | {"Q": "31 kN"}, SPAN, "31 kN", "alpha"),
        ("nothing_moves", G, HIGH, "", "shrinkage"),
        ("one_way_temperature", G | {"T": {"cooling": "20 K"}}, SPAN, "1.2 mm", "warming"),
        ("no_later_permanent", BARE, SPAN, "300 kN", "permanent"),
        ("no_camber_growth", CAMBERED, HIGH, "300 mm", "alpha"),
        ("opposed_rotations", OPPOSED, SPAN, "5 ‰", "self-weight"),
    ],
)
def test_the_terminal_gives_the_figure_and_the_cure(tmp_path, name, reactions, member, figure, cure):
    status, out, _ = run("check", written(tmp_path, reactions, member=member), "--strict")
    assert status == 1
    assert figure in " ".join(message(entry_of(reactions, member=member), name)["text"].split())
    assert cure in out


def test_the_members_stiffness_gives_every_load_its_rotation():
    assert raised(SOUND | {"Q": "100 kN"}, member=SPAN | {"EI": "900000 kN·m²"}) == set()


def test_a_wind_or_a_temperature_needs_no_rotation():
    assert raised(SOUND | {"W": "-60 kN", "T": "40 kN"}) == set()


def test_a_lone_temperature_change_acts_both_ways_and_needs_no_other():
    assert raised(G | {"T": {"delta_T": "20 K"}}, member=SPAN) == set()


@pytest.mark.parametrize("action", ["K", "LL"])
def test_calenbergs_bearings_are_for_static_loads(action):
    moving = {"F": "50 kN", "alpha": "1 ‰"}
    assert (raised(SOUND | {action: moving}), raised(SOUND | {"Q": moving})) == ({"not_static"}, set())
    assert raised(SOUND | {action: moving}, "type-z", PAD | {"t": "24 mm"}) == {"not_static"}
    assert raised(SOUND | {action: moving}, "en-1337", LAMINATE, criteria={"alpha_0": 0}) == set()


def test_a_typed_force_below_what_the_displacement_causes():
    def under(**force):
        loads = {"F_Ed": "600 kN", "F_perm": "320 kN", "alpha": "2 ‰", "u": "10 mm", **force}
        return calculated("en-1337", LAMINATE, loads, criteria={"alpha_0": 0})

    # 0.9 MPa · 200 mm · 300 mm · 10 mm / 24 mm is 22.5 kN.
    assert reservations(under(H_Ed="22 kN")) == {"force_below_displacement"}
    for cured in (under(H_Ed="23 kN"), under(H_Ed=0), under(H_ext="22 kN"), under()):
        assert (cured["verdict"], reservations(cured)) == ("pass", set())


def test_alpha_cc_up_to_one_is_a_national_choice():
    seat = {"length": "400 mm", "width": "600 mm", "edge_rule": "en-1992", "concrete": "C40/50"}
    assert raised(SOUND, member=SPAN, seat=seat, criteria={"alpha_cc": 1}) == set()


def test_a_bearing_that_no_standard_format_suits_is_cut_to_size(tmp_path):
    formats = [{"name": "Small", "a": "60 mm", "b": "100 mm"}]
    given = {"bearing": dict.fromkeys("abt", "auto"), "criteria": {"formats": formats}}
    assert raised(SOUND, **given) == set()
    _, folder = report(written(tmp_path, SOUND, **given))
    assert "cut to size" in pdf_text(folder / "job.en.pdf").lower()


def test_a_stress_outside_the_deflection_curve_leaves_the_deflection_undetermined():
    curve = [{"stress": "1 MPa", "deflection": "0.5 mm"}, {"stress": "2 MPa", "deflection": "0.9 mm"}]
    entry = entry_of(SOUND, bearing=PAD | {"deflection_curve": curve})
    assert (entry["verdict"], reservations(entry), "delta_t" in values(entry)) == ("pass", set(), False)


def test_the_offices_shear_stiffness_serves_a_sized_bearing():
    readings = {"shear_stiffness": [{"t": "20 mm", "c_s": "1.5 kN/mm"}]}
    entry = entry_of(SOUND | {"W": {"H": "5 kN"}}, bearing=dict.fromkeys("abt", "auto"), criteria=readings)
    # Thinner ones would do, but the office has no reading for them.
    assert (entry["verdict"], reservations(entry), entry["bearing"]["t"]["value"]) == ("pass", set(), 20)


def test_a_search_avoids_a_reservation_that_a_size_can_clear():
    # 10 mm keep the limit on the whole shear, and exceed the office's limit on the long-term part.
    reactions = {"G": {"F": "150 kN", "alpha": "1 ‰"}, "SH": {"u": "4.5 mm"}}
    given = {"method": "nbr-9062", "criteria": {"shear_limit_permanent": 0.4}}
    assert raised(reactions, bearing=PAD | {"t": "10 mm"}, **given) == {"long_term_shear"}
    free = dict.fromkeys("abt", "auto")
    assert raised(reactions, bearing=free, **given) == set()

    small = {"a": "100 mm", "b": "150 mm", "t": "10 mm"}
    offer = entry_of(reactions, bearing=small, suggest=True, **given)["suggestion"]["nearest"]["bearing"]
    assert raised(reactions, bearing={key: f"{offer[key]['value']} mm" for key in "abt"}, **given) == set()

    member = {"id": "A1", "reactions": reactions}
    types = {"T": {"bearing": free, "supports": "A*", **given}}
    (typed,) = trace_of(member, types=types, **declared(reactions))["supports"]
    assert (typed["verdict"], reservations(typed)) == ("pass", set())


def test_a_failure_in_one_state_is_no_reservation():
    def storm(suction):
        reactions = {"G": SOUND["G"], "W": suction, "T": {"u": "4 mm"}, "T2": {"u": 0}}
        entry = entry_of(reactions, combinations={"code": "en-1990-nl", "class": "CC2"})
        return entry["verdict"], reservations(entry), "uplift" in message_ids(entry)

    # 2 N/mm² on 150 × 300 mm is 90 kN, which is 0.9 · 300 − 1.5 · 120. The code never joins wind and temperature.
    assert (storm("-121 kN"), storm("-119 kN")) == (("fail", set(), False), ("pass", set(), False))


def test_the_texas_rule_is_for_the_finished_bridge():
    """The camber of 9 ‰ alone would need 0.4 · 250 · 0.014 = 1.4 mm, which 110 kN is far from giving."""
    bearing = {"a": "250 mm", "b": "300 mm", "layers": 3, "t_layer": "12 mm", "t_plate": "3 mm"}
    reactions = {"SW": {"F": "110 kN", "alpha": "2 ‰"}, "P": {"alpha": "-11 ‰"}, "SH": {"u": "1 mm", "alpha": 0}}
    balanced = entry_of(reactions | {"G": {"F": "150 kN", "alpha": "9 ‰"}}, "aashto-a", bearing)
    cambered = entry_of(reactions | {"G": {"F": "150 kN", "alpha": "1 ‰"}}, "aashto-a", bearing)
    assert "too_stiff_to_rotate" in reservations(cambered) - reservations(balanced)
