"""For each reservation, an input that raises it and one that clears it."""

import re

import pytest

from calcs.methods import METHODS
from calcs.model.keys import Loose
from calcs.reservations.table import TABLE
from calcs.text.fields import Amount
from tests.kit import ROOT, checks, message_ids, reservations, values
from tests.methods import sound
from tests.methods.jobs import Job, utilisations
from tests.methods.sound import NBR_LAMINATED, NBR_PLAIN, NEOPREX_LAMINATED

S70, TYPE_Z = sound.S70.but(F_min=400), sound.TYPE_Z.but(F_min=400)
EN = sound.EN_LAMINATED.under(alpha_0=0)
SEAT = {"length": 400, "width": 600, "front": 40, "side": 30, "concrete": "C40/50"}
HOLE = {"holes": 1, "hole_diameter": 20}
TILTED = EN.but(alpha=13, alpha_b=0)
PUSHED = Job("nbr-9062", {"a": 100, "b": 300, "t": 15}, {"N_g": 43, "H_q": 21.8, "theta_g": 2})
LIGHTENED = NBR_PLAIN.but(theta_g=5, theta_q=0, N_min=65)
THICK_COVERS = EN.but(F_Ed=500, t_plate=2).under(cover_top=9, f_yk=102)
HELD = S70.but(u=None).fixed(holds="member", other_end="held", height=0, pad_kept="yes")
TIED = S70.fixed(tie_down="yes")
TWO_HOLES = {"holes": 2, "hole_diameter": 20}


def cases(job, *changes):
    return job._replace(loads=[job.but(**change).loads for change in changes])


def without(job, key):
    return job._replace(seat={name: value for name, value in job.seat.items() if name != key})


# Raised by sizing or by one family of methods, and tested with those. tests/states has the ones of reactions.
ELSEWHERE = {"reserve_not_kept", "concrete_not_checked", "to_be_anchored", "too_stiff_to_rotate"}
# These need a member, and are in tests/fixings.
ELSEWHERE |= {"restraint_not_determined", "share_from_defaults", "low_share"}
PAIRS = [
    ("no_rotation", S70.but(alpha=None), S70.but(alpha=0)),
    ("no_rotation", NBR_PLAIN.but(theta_g=None, theta_q=None), NBR_PLAIN.but(theta_g=0, theta_q=None)),
    ("no_movement", S70.but(u=None), S70.but(u=0)),
    ("no_movement", NBR_PLAIN.but(H_g=None, H_q=None), NBR_PLAIN.but(H_g=0, H_q=None)),
    ("no_movement", EN.but(u=None, u_b=None), EN.but(u=None, u_b=None, H_Ed=0)),
    ("no_short_term_load", NBR_PLAIN.but(N_q=None), NBR_PLAIN.but(N_q=0)),
    ("not_in_every_case", cases(S70, {}, {"alpha": None}), cases(S70, {}, {"alpha": 0})),
    ("not_in_every_case", cases(S70, {}, {"u": None}), cases(S70, {}, {"u": 0})),
    ("not_in_every_case", cases(NBR_PLAIN, {}, {"H_g": None, "H_q": None}), cases(NBR_PLAIN, {}, {"H_q": None})),
    ("unloaded", S70.but(u=0, F_min=0), S70.but(u=0, F_min=1)),
    ("keep_least_load", sound.S70, S70),
    ("keep_hole_edge", TYPE_Z.but(**TWO_HOLES), TYPE_Z.but(**TWO_HOLES, hole_edge=20)),
    ("keep_hole_edge", TYPE_Z.but(**TWO_HOLES), TYPE_Z.but(**TWO_HOLES, hole_spacing_b=100)),
    # (370 − 320 − 20)/2 = 15 mm, and (250 − 210 − 20)/2 = 10 mm.
    ("hole_near_edge", *(S70.but(**TWO_HOLES, hole_spacing_b=spacing) for spacing in (321, 320))),
    ("hole_near_edge", *(NBR_PLAIN.but(**TWO_HOLES, hole_spacing_b=spacing) for spacing in (211, 210))),
    ("holes_close", *(NBR_PLAIN.but(**TWO_HOLES, hole_spacing_b=spacing) for spacing in (29, 30))),
    ("holes_not_placed", HELD.but(H_ext=0, **TWO_HOLES), HELD.but(H_ext=0, **TWO_HOLES, hole_spacing_b=100)),
    ("no_force_on_fixing", HELD, HELD.but(H_ext=0)),
    ("no_horizontal_resistance", HELD.but(H_ext=10), HELD.but(H_ext=10).fixed(H_Rd=20)),
    ("no_horizontal_resistance", HELD.but(H_ext=10), HELD.but(H_ext=0)),
    ("may_lift", *(HELD.but(F_min=0, T_Ed=uplift).fixed(pad_kept="yes") for uplift in (None, 0))),
    ("no_uplift_given", TIED, TIED.but(T_Ed=0)),
    ("no_tension_resistance", TIED.but(T_Ed=10), TIED.but(T_Ed=10).fixed(T_Rd=20)),
    ("no_tension_resistance", TIED.but(T_Ed=10), TIED.but(T_Ed=0)),
    ("hole_near_edge", S70.but(**HOLE, hole_edge=14), S70.but(**HOLE, hole_edge=15)),
    ("s70_large_holes", *(S70.but(F_Ed=500, holes=4, hole_diameter=d) for d in (43.5, 43.4))),
    ("beyond_tables", S70.but(t=20, b=601), S70.but(t=20, b=600)),
    # 10 + 625/b ≤ 450 · 10/b up to b = 387.5 mm.
    ("allowances_across", S70.but(t=10, u=3, alpha=5, b=388), S70.but(t=10, u=3, alpha=5, b=387)),
    ("allowances_across", *(TYPE_Z.but(t=15, alpha=5, b=b, alpha_b=0) for b in (238, 237))),
    ("acts_once", S70.but(u_once=20), S70.but(u_once=0)),
    ("charts_with_sizing", S70.but(a="auto", c_s=1.5), S70.but(c_s=1.5)),
    ("no_installation_error", sound.EN_LAMINATED, EN),
    ("rotation_under_least_load", TILTED, cases(TILTED, {}, {"F_Ed": 320, "alpha": 7})),
    ("rotation_under_least_load", cases(TILTED, {}, {"u": 3}), TILTED.but(F_perm=600)),
    ("rotation_under_least_load", LIGHTENED, LIGHTENED.but(theta_g=3)),
    # At twice the modulus, 45 kN takes 45 000 · 24 / (1.8 · 60 000) = 10 mm.
    ("force_governs_displacement", EN.but(u_b=0, H_Ed=45.1), EN.but(u_b=0, H_Ed=45)),
    # The displacement of 10 mm alone causes 0.9 · 60 000 · 10 / 24 = 22.5 kN.
    ("force_below_displacement", EN.but(u_b=0, H_Ed=22.4), EN.but(u_b=0, H_Ed=22.5)),
    ("least_above_permanent", EN.but(F_min=321), EN.but(F_min=320)),
    ("least_above_permanent", NBR_PLAIN.but(N_min=121), NBR_PLAIN.but(N_min=120)),
    ("least_above_characteristic", *(S70.but(F_Ed=None, F_Ek=load) for load in (399, 400))),
    ("slides_on_displaced_area", PUSHED, PUSHED.but(H_q=20)),
    # Under N_g alone friction holds 0.1 · 120 + 0.6 · 37.5 = 34.5 kN, and 33.9 kN on the displaced area.
    ("slides_without_short_term_load", *(NBR_PLAIN.but(H_g=0, H_q=force) for force in (34.6, 34.5))),
    ("long_term_shear", NBR_PLAIN.under(shear_limit_permanent=0.15), NBR_PLAIN.under(shear_limit_permanent=0.16)),
    ("outer_plates", THICK_COVERS, THICK_COVERS.but(t_plate=3)),
    ("loosened", NBR_PLAIN.under(stress_limit_plain=7.1), NBR_PLAIN.under(stress_limit_plain=6.9, shore=70)),
    ("loosened", NBR_PLAIN.under(theta_0=9), NBR_PLAIN.under(theta_0=11)),
    ("loosened", *(NBR_LAMINATED.under(stress_limit_laminated=[8, limit, 12.5, 15]) for limit in (12, 11))),
    ("loosened", *(S70.but(F_Ed=None, F_Ek=700).under(gamma_F=factor) for factor in (1.35, 1.5))),
    ("no_concrete_class", without(S70.on(**SEAT), "concrete"), S70.on(**SEAT)),
    ("no_concrete_class", without(NBR_PLAIN.on(**SEAT), "concrete"), NBR_PLAIN.on(**SEAT)),
    *(("near_edge", *(S70.on(**SEAT).on(**{key: e}) for e in (19, 20))) for key in ("front", "side", "back")),
    ("near_edge", S70.on(**SEAT, back=10), S70.on(**SEAT, back=10, kind="corbel")),
    ("tiny_value", S70.but(alpha=0.049), S70.but(alpha=0.05)),
    ("tiny_value", NBR_PLAIN.but(u_g=0.049), NBR_PLAIN.but(u_g=0.05)),
    ("tiny_value", *(NBR_PLAIN.but(a=100, N_g=100, N_q=0, theta_q=0).but(t=t) for t in (4.9, 5))),
    ("barely_loaded", *(S70.but(F_Ed=load, F_min=None, u=0) for load in (12, 13))),
    ("slender_plan", *(NBR_PLAIN.but(a=60, N_g=80, N_q=10, b=b) for b in (601, 600))),
    ("no_cover", EN.under(cover_top=0), EN.under(cover_top=1)),
    ("no_cover", NBR_LAMINATED.under(cover_side=0), NBR_LAMINATED),
    ("plain_pad_unconfirmed", sound.EN_PLAIN.under(alpha_0=0), EN),
    ("reconstruction", NEOPREX_LAMINATED, EN),
]


@pytest.mark.parametrize(("name", "raising", "clearing"), PAIRS, ids=[pair[0] for pair in PAIRS])
def test_one_input_raises_it_and_another_clears_it(name, raising, clearing):
    raised, cleared = raising.entry(), clearing.entry()
    assert (raised["verdict"], cleared["verdict"]) == ("pass", "pass")
    assert reservations(raised) - reservations(cleared) == {name}


def test_every_reservation_has_a_pair_here():
    of_reactions = {name for name, row in TABLE.items() if row.needs_reactions}
    assert {name for name, _, _ in PAIRS} | ELSEWHERE | of_reactions == TABLE.keys()


def test_the_table_has_every_reservation_that_a_method_or_a_search_raises():
    source = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "calcs").rglob("*.py"))
    raised = re.findall(r'(?:note|message)\(\s*"(?:warning|condition|standing)",\s*"(\w+)"', source)
    assert set(raised) == {name for name, row in TABLE.items() if row.rule is None}


@pytest.mark.parametrize("job", [S70, TYPE_Z, NBR_PLAIN, NBR_LAMINATED, sound.EL_DEBS, EN, S70.on(**SEAT)])
def test_a_complete_and_ordinary_input_has_none(job):
    assert reservations(job.entry()) == set()


def test_the_cases_that_lack_a_value_are_named():
    (message,) = (m for m in cases(S70, {}, {"u": None}, {"u": None}).entry()["messages"] if m["kind"] == "warning")
    assert (message["subject"], message["cases"]) == ("u", ["2", "3"])


def test_slip_is_made_in_every_case_but_one_that_gives_no_displacement_in_so_many_words():
    entry = cases(S70, {}, {"u": None}, {"u": 0}).entry()
    assert ["slip" in utilisations(entry, case) for case in range(3)] == [True, True, False]


def test_the_seat_must_take_the_greatest_pressure():
    entry = without(cases(S70, {"F_Ed": 592}, {"F_Ed": 1184}).on(**SEAT), "concrete").entry()
    (message,) = (message for message in entry["messages"] if message["id"] == "no_concrete_class")
    assert message["values"]["pressure"]["value"] == pytest.approx(20)


def test_a_displacement_that_occurs_once_is_recorded_and_in_no_check():
    entry = S70.but(u_once=50).entry()
    assert (values(entry)["u_once"], utilisations(entry)) == (50, utilisations(S70.entry()))
    assert "a load of s70, of no use to type-z" in TYPE_Z.but(u_once=5).refusal()


def test_a_check_under_a_loosened_criterion_cites_the_office():
    made = checks(NBR_LAMINATED.under(shear_stress_factor=6, settlement_exponent=2).entry())
    cited = {name for name, check in made.items() if check["reference"] == "Office"}
    assert cited == {"shear_stress_g", "shear_stress", "settlement"}


def test_another_load_factor_is_not_the_makers():
    entry = S70.but(F_Ed=None, F_Ek=700).under(gamma_F=1.5).entry()
    assert next(step for step in entry["cases"][0]["steps"] if step["id"] == "F_Ed")["reference"] == "Office"


def test_the_sheets_limits_of_use_are_stated():
    en_seat = {"length": 400, "width": 600, "edge_rule": "en-1992", "concrete": "C40/50", "span": 9000}
    assert {"static_loads", "cut_outs_and_edges", "fire"} <= message_ids(S70.entry())
    assert {"cut_outs", "member_edge"} <= message_ids(TYPE_Z.on(**en_seat).entry()) - message_ids(TYPE_Z.entry())


@pytest.mark.parametrize(
    "job",
    [
        S70.but(F_Ed=None, F_Ek=700).on(**SEAT),
        NBR_PLAIN,
        NBR_LAMINATED,
        sound.EL_DEBS,
        EN.under(K_L=1.2),
        NEOPREX_LAMINATED,
    ],
    ids=lambda job: job.method,
)
def test_each_criterion_declares_the_way_that_lowers_a_utilisation(job):
    entry, tried = job.entry(), 0
    for key, value in values(entry).items():
        criterion = METHODS[job.method].criteria.get(key)
        if criterion and criterion.loose is not Loose.NEITHER and isinstance(field := criterion.field, Amount):
            tighter = value * (0.9 if criterion.loose is Loose.ABOVE else 1.1)
            if not field.whole:
                after = utilisations(job.under(**{key: f"{tighter:.8f} {field.unit}"}).entry())
                assert any(after[name] > before * 1.0001 for name, before in utilisations(entry).items()), key
                tried += 1
    assert tried >= (1 if job.method == "s70" else 2)
