"""A fixing's forces and what lapses, against separate arithmetic."""

import pytest

from tests.fixings.kit import DOWELS, HELD, TIE, by_id, failing, greatest, handed
from tests.kit import calculated, checks, message_ids, reservations, values
from tests.methods.sound import EN_LAMINATED, NBR_LAMINATED, NBR_PLAIN, S70
from tests.states.kit import LAMINATE, PAD, SOUND, entry_of

TYPED = S70.but(u=None, H_ext=10, F_min=400).fixed(**DOWELS)
LIGHT = {"G": {"F": "100 kN", "alpha": "2 ‰"}, "SH": {"u": "1 mm"}}


def test_a_typed_case_adds_both_forces():
    entry = TYPED.but(T_Ed=30).fixed(**TIE).entry()
    assert (greatest(entry)["fixing"], entry["verdict"]) == (pytest.approx(10 / 40 + 30 / 60), "pass")
    assert failing(TYPED.but(T_Ed=45.1).fixed(**TIE).entry()) == {"fixing"}


@pytest.mark.parametrize("job", [S70, TYPED, NBR_PLAIN, EN_LAMINATED], ids=lambda job: job.method)
def test_a_typed_uplift_fails_without_a_tie_down(job):
    assert [job.but(T_Ed=force).entry()["verdict"] for force in (0, 1)] == ["pass", "fail"]


def test_a_finished_combination_that_lifts_is_the_tension():
    entry = (
        TYPED._replace(loads=[TYPED.loads, {"F_Ed": -24, "lifts": "yes", "alpha": 2, "H_ext": 20}]).fixed(**TIE).entry()
    )
    assert (entry["verdict"], handed(entry)["fixing_T"]) == ("pass", pytest.approx(24))
    assert checks(entry, 1)["fixing"]["utilisation"] == pytest.approx(20 / 40 + 24 / 60)


@pytest.mark.parametrize(
    ("fixing", "suction", "verdict"),
    [
        ("tie_down: yes, T_Rd: 60 kN, pad_kept: yes", 60, "pass"),
        ("tie_down: yes, T_Rd: 60 kN, pad_kept: yes", 61, "fail"),
        ("tie_down: yes, T_Rd: 60 kN", 24, "fail"),
    ],
    ids=["held", "too weak", "the pad wanders"],
)
def test_an_imported_combination_that_lifts_is_the_tension(tmp_path, fixing, suction, verdict):
    (tmp_path / "table.csv").write_text(f"Node,L/C,Fy kN\n1,ULS 1,500\n1,ULS 2,-{suction}\n", "utf-8")
    defaults = f"defaults: {{method: s70, bearing: {{a: 150 mm, b: 300 mm, t: 15 mm}}, fixing: {{{fixing}}}}}\n"
    table = "supports: {file: table.csv, columns: {id: Node, case: L/C, F_Ed: Fy}}"
    (tmp_path / "job.yaml").write_text(defaults + table, "utf-8")
    entry = by_id(tmp_path / "job.yaml")["1"]
    assert (entry["verdict"], "loose_when_lifted" in message_ids(entry)) == (verdict, "pad_kept" not in fixing)
    assert (handed(entry)["fixing_T"], greatest(entry)["fixing"]) == pytest.approx((suction, suction / 60))


def test_checks_lapse_only_in_a_typed_case_with_no_compression_beside_one_that_presses():
    envelope = S70.but(F_min=10, T_Ed=20).fixed(**TIE, pad_kept="yes")
    pressing, lifting = envelope.but(F_min=400, T_Ed=0).loads, {"F_Ed": -20, "lifts": "yes", "alpha": 2, "u": 1}
    assert failing(envelope._replace(loads=[envelope.loads, pressing]).entry()) == {"slip"}
    entries = [envelope._replace(loads=loads).entry() for loads in ([lifting, pressing], [lifting])]
    assert [entry["verdict"] for entry in entries] == ["pass", "fail"]


def test_a_typed_uplift_with_no_least_load_needs_a_pad_that_stays():
    tied = NBR_PLAIN.but(H_g=0, H_q=0, T_Ed=20).fixed(**TIE)
    assert ("loose_when_lifted" in message_ids(tied.entry()), tied.entry()["verdict"]) == (True, "fail")
    assert tied.fixed(pad_kept="yes").entry()["verdict"] == "pass"
    assert tied.but(H_q=4).fixed(pad_kept="yes").entry()["verdict"] == "fail"


@pytest.mark.parametrize(("job", "lifting"), [(NBR_PLAIN, {"N_g": -40}), (EN_LAMINATED, {"F_Ed": -40, "F_perm": 0})])
def test_a_typed_permanent_load_must_press_whatever_the_fixing(job, lifting):
    pressing = {key: value for key, value in job.loads.items() if not key.startswith("u")}
    held = job._replace(loads=pressing).fixed(**DOWELS, **TIE)
    assert held.entry()["verdict"] == "pass"
    assert held._replace(loads=[pressing, lifting | {"lifts": "yes"}]).entry()["verdict"] == "fail"


def test_forces_of_one_duration_do_not_cancel():
    reactions = {"G": SOUND["G"], "SH": {"H": "-10 kN"}, "T": {"H": "10 kN"}}
    assert handed(entry_of(reactions, fixing=DOWELS))["fixing_H"] == pytest.approx(1.35 * 10 + 1.5 * 10)


@pytest.mark.parametrize(("whole", "outside"), [(30, 10), (10, 30)])
def test_a_held_member_takes_the_greater_of_the_whole_force_and_that_from_outside(whole, outside):
    entry = EN_LAMINATED.but(u=None, u_b=None, H_Ed=whole, H_ext=outside).fixed(**DOWELS).entry()
    assert greatest(entry)["fixing"] == pytest.approx(30 / 40)


def test_weight_to_spare_does_not_relieve_a_fixing_of_its_horizontal_force():
    entry = entry_of({"G": SOUND["G"], "W": {"F": "-20 kN", "H": "30 kN"}}, fixing=DOWELS | TIE)
    assert (greatest(entry)["fixing"], handed(entry)["fixing_T"]) == (pytest.approx(1.5 * 30 / 40), 0)


def test_characteristic_forces_take_their_factor():
    assert handed(NBR_PLAIN.fixed(**DOWELS).entry())["fixing_H"] == pytest.approx(1.4 * (6 + 4))
    reactions = {"G": {"F": "200 kN", "alpha": "2 ‰", "H": "6 kN"}, "W": {"H": "-4 kN"}}
    for method, factor in (("nbr-9062", 1.4), ("aashto-a", 1.75)):
        assert handed(entry_of(reactions, method, fixing=DOWELS))["fixing_H"] == pytest.approx(factor * (6 + 4))


def test_long_and_short_term_forces_add_whatever_their_signs():
    entry = entry_of({"G": SOUND["G"] | {"H": "6 kN"}, "W": {"H": "-4 kN"}}, fixing=DOWELS)
    assert greatest(entry)["fixing"] == pytest.approx((1.35 * 6 + 1.5 * 4) / 40)


def test_a_held_pad_shears_as_before_and_its_fixing_takes_that_force_too():
    free = EN_LAMINATED.but(u_b=None, H_ext=5).under(alpha_0=0)
    held = free.fixed(holds="pad", H_Rd=50).entry()
    before = {name: value for name, value in greatest(free.entry()).items() if name not in ("friction", "min_stress")}
    # G · a · b · u / T_e, of three layers of 8 mm.
    assert greatest(held) == pytest.approx(before | {"fixing": (0.9 * 200 * 300 * 10 / 24 / 1000 + 5) / 50})


def test_a_held_brazilian_pad_gives_its_fixing_a_design_force():
    entry = NBR_LAMINATED.fixed(holds="pad", H_Rd=50).entry()
    assert greatest(entry)["fixing"] == pytest.approx(1.4 * (10 + 8) / 50)


def test_the_pad_swings_about_a_fixing_above_it():
    assert values(TYPED.fixed(height=400).entry())["u"] == pytest.approx(15e-3 * 400)


@pytest.mark.parametrize(
    ("job", "fixing", "lapsed"),
    [
        (NBR_PLAIN.but(N_min=100), HELD, {"friction_g", "friction", "friction_min"}),
        (NBR_PLAIN.but(N_min=100), DOWELS, {"friction_g", "friction", "friction_min", "min_stress"}),
        (NBR_PLAIN.but(N_min=100), TIE | {"pad_kept": "yes"}, set()),
        (EN_LAMINATED.but(u=None, u_b=None, H_ext=5), HELD, {"friction"}),
        (EN_LAMINATED.but(u=None, u_b=None, H_ext=5), DOWELS, {"friction", "min_stress"}),
    ],
)
def test_which_checks_lapse(job, fixing, lapsed):
    assert greatest(job.entry()).keys() - greatest(job.fixed(**fixing).entry()).keys() == lapsed


def test_a_swinging_pad_must_not_slip_unless_it_is_kept():
    swinging = S70.but(u=None, H_ext=0, F_min=10).fixed(**HELD).fixed(height=200)
    assert (failing(swinging.entry()), failing(swinging.fixed(pad_kept="yes").entry())) == ({"slip"}, set())


def test_a_tie_down_takes_what_the_weight_lacks():
    lifted = LIGHT | {"W": "-90 kN"}
    entry = entry_of(lifted, fixing=TIE | {"pad_kept": "yes"}, bearing=PAD | {"a": "100 mm", "b": "150 mm"})
    assert (entry["verdict"], handed(entry)["fixing_T"]) == ("pass", pytest.approx(1.5 * 90 - 0.9 * 100))
    assert "uplift" in failing(entry_of(lifted))


@pytest.mark.parametrize(
    ("fixing", "H"), [(TIE, 0), (TIE | {"pad_kept": "yes"}, "2 kN")], ids=["the pad wanders", "nothing takes H"]
)
def test_a_tie_down_alone_holds_nothing_else(fixing, H):
    entry = entry_of(LIGHT | {"W": {"F": "-90 kN", "H": H}}, "en-1337", LAMINATE, fixing=fixing)
    assert (entry["verdict"], "loose_when_lifted" in message_ids(entry)) == ("fail", True)


@pytest.mark.parametrize("method", ["s70", "nbr-9062", "en-1337", "aashto-a"])
def test_no_fixing_makes_up_for_no_permanent_compression(method):
    reactions = {"G": {"F": "20 kN", "alpha": "2 ‰", "H": 0}, "G2": "-25 kN", "Q": "100 kN", "W": "-5 kN"}
    assert entry_of(reactions, method, fixing=DOWELS | TIE)["verdict"] == "fail"


def test_a_strips_forces_are_per_length():
    loads = {"F_Ed": "300 kN/m", "alpha": "5 ‰", "H_ext": "6 kN/m"}
    entry = calculated("s70", {"shape": "strip", "a": "50 mm", "t": "10 mm"}, loads, fixing=DOWELS | {"H_Rd": "8 kN/m"})
    assert (greatest(entry)["fixing"], reservations(entry)) == (pytest.approx(0.75), set())
    assert entry["hand_over"]["values"]["fixing_H"] == {"value": pytest.approx(6), "unit": "kN/m"}
