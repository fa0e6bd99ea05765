from itertools import product
from random import Random

import pytest
from pypdf import PdfReader

from calcs.methods import METHODS
from tests.kit import (
    calculated,
    message_ids,
    pdf_text,
    refusal,
    report,
    reservations,
    run,
    support,
    trace_of,
    values,
    write_project,
)
from tests.methods.by_formula import aashto
from tests.methods.jobs import utilisations

A, B = "aashto-a", "aashto-b"
LAMINATE = {"a": 14, "b": 15, "layers": 6, "t_layer": 0.5, "t_plate": 0.125}
LOADS = {"P_st": 120, "P_cy": 70, "theta_st": 0.001, "theta_cy": 0.001, "u_st": 0.75}
SOUND = {A: LAMINATE | LOADS, B: LAMINATE | LOADS | {"G": 0.15}}
PLAIN = {"a": 10, "b": 20, "t": 0.75, "P_st": 80, "theta_st": 0, "u_st": 0.1, "theta_0": 0.005}
_UNITS = {"P": "kip", "theta": "rad", "G": "ksi", "f": "ksi", "fatigue": "ksi", "layers": "", "shore": ""}


def typed(method, given, **more):
    def part(keys):
        written = {key: (value, _UNITS.get(key.split("_")[0], "in")) for key, value in given.items() if key in keys}
        return {
            key: value if isinstance(value, str) else f"{value} {unit}".strip()
            for key, (value, unit) in written.items()
        }

    criteria = part(METHODS[A].criteria | METHODS[B].criteria)
    return support(
        method, part((*LAMINATE, "t", "diameter", "holes")), part(METHODS[A].loads), criteria=criteria, **more
    )


def entry(method, given, **more):
    return calculated(**typed(method, given, **more))


def drawn(chance, method, plain):
    def some(**entries):
        return {key: round(chance.uniform(*span), 4) for key, span in entries.items() if chance.random() < 0.6}

    given = {"a": chance.randint(6, 20), "b": chance.randint(6, 24), "P_st": round(20 * 50 ** chance.random())}
    given |= (
        {"t": chance.choice((0.5, 1, 2, 3))}
        if plain
        else {
            "layers": chance.randint(5, 14),
            "t_layer": chance.choice((0.5, 0.625)),
            "t_plate": chance.choice((0.06, 0.125)),
        }
    )
    given |= some(P_cy=(5, 300), P_min=(5, 19), theta_st=(0, 0.03), theta_cy=(0, 0.01), u_st=(0, 3), u_cy=(0, 0.3))
    given |= some(
        theta_b_st=(0, 0.02), theta_b_cy=(0, 0.01), u_b_st=(0, 1), u_b_cy=(0, 0.2), theta_0=(0.005, 0.01), f_yk=(36, 50)
    )
    given |= (
        {"G": round(chance.uniform(0.08, 0.175), 3)}
        if method == B or chance.random() < 0.4
        else {"shore": chance.choice((50, 60, 70)[: 2 + plain])}
    )
    given |= {"cover_top": chance.choice((0.125, 0.25, 0.3125, 0.45)), "anchored": chance.choice(("no", "no", "yes"))}
    return given | ({"free_to_sway": chance.choice(("yes", "no"))} if method == B else {})


@pytest.mark.parametrize(("method", "plain"), [(A, True), (A, False), (B, False)])
def test_every_check_passes_and_fails_as_separate_arithmetic_has_it(method, plain):
    chance = Random(f"{method} {plain}")
    jobs = [drawn(chance, method, plain) for _ in range(150)]
    seen = set()
    for given, found in zip(
        jobs, trace_of(*(typed(method, job, id=f"S{n}") for n, job in enumerate(jobs)))["supports"], strict=True
    ):
        expected = aashto.utilisations(method, given)
        assert utilisations(found) == pytest.approx(expected, rel=1e-9), given
        assert (found["verdict"] == "pass") == (max(expected.values()) <= 1)
        seen |= {(check, value <= 1) for check, value in expected.items()}
    assert seen == set(product({check for check, _ in seen}, (True, False)))


@pytest.mark.parametrize(
    ("method", "inside", "outside", "rule"),
    [
        *(
            (method, SOUND[method] | {"G": G}, SOUND[method] | {"G": beyond}, "modulus_range")
            for method in (A, B)
            for G, beyond in ((0.08, 0.079), (0.175, 0.176))
        ),
        (A, PLAIN | {"G": 0.25}, PLAIN | {"G": 0.251}, "modulus_range"),
        (A, PLAIN | {"G": 0.08}, PLAIN | {"G": 0.079}, "modulus_range"),
        (A, PLAIN | {"shore": 70}, SOUND[A] | {"shore": 70}, "hardness_for_plain_pads"),
        (A, SOUND[A] | {"shore": 50}, SOUND[A] | {"shore": 55}, "hardness_not_listed"),
        # S = 22, so that 22 layers give exactly 22. Thick covers count as one more.
        (A, SOUND[A] | {"a": 44, "b": 44, "layers": 23}, SOUND[A] | {"a": 44, "b": 44, "layers": 22}, "too_squat"),
        (A, *(SOUND[A] | {"a": 44, "b": 44, "layers": 22, "cover_top": cover} for cover in (0.25, 0.249)), "too_squat"),
    ],
)
def test_both_sides_of_each_limit_of_the_scope(method, inside, outside, rule):
    assert entry(method, inside)["verdict"] != "out-of-scope"
    found = entry(method, outside)
    assert (found["verdict"], rule in message_ids(found)) == ("out-of-scope", True)


def test_a_bearing_that_is_stable_at_any_load():
    found = utilisations(entry(B, SOUND[B] | {"a": 20, "b": 20, "layers": 2, "P_st": 100_000}))
    assert (found["stability"], found["stability_b"]) == (0, 0)


SEAT = {"length": "24 in", "width": "30 in", "front": "3 in", "side": "3 in"}


@pytest.mark.parametrize(
    ("method", "change", "more", "raised"),
    [
        (A, {}, {"seat": SEAT}, set()),
        (B, {}, {}, set()),
        (A, {}, {"seat": SEAT | {"concrete": "C30/37"}}, {"concrete_not_checked"}),
        (A, {"anchored": "true"}, {}, {"to_be_anchored"}),
        # It deflects 0.0899 in, which is 0.4 · 14 in · 0.01605.
        (A, {"theta_st": 0.010}, {}, set()),
        (A, {"theta_st": 0.0101}, {}, {"too_stiff_to_rotate"}),
        (A, {"theta_b_st": 0.011}, {}, {"too_stiff_to_rotate"}),
        # The edge stays down only while the traffic is there.
        (B, {"theta_st": 0.03}, {}, {"rotation_under_least_load"}),
    ],
)
def test_reservations(method, change, more, raised):
    found = entry(method, SOUND[method] | change, **more)
    assert (found["verdict"], reservations(found)) == ("pass", raised)


@pytest.mark.parametrize(
    ("method", "given", "more", "error"),
    [
        (A, {"diameter": 12, "t": 1} | LOADS, {}, "rectangular bearings only; for a round bearing use s70 or type-z"),
        (A, SOUND[A] | {"holes": "1"}, {}, "without holes only; for holes use s70, type-z, nbr-9062 or el-debs"),
        (B, PLAIN | {"G": 0.15}, {}, "covers laminated bearings only; for a plain pad use aashto-a"),
        (B, SOUND[A], {}, "needs the shear modulus, as in G: 0.150 ksi. For a hardness, use aashto-a"),
        (
            A,
            SOUND[A],
            {"seat": {"length": "2 ft", "width": "2 ft", "edge_rule": "en-1992", "concrete": "C30", "span": "20 m"}},
            "needs a design load",
        ),
    ],
)
def test_bad_input_names_the_limit_and_the_method_that_covers_it(method, given, more, error):
    said = refusal(**typed(method, given, **more))
    assert (error in said, said.count("\n")) == (True, 0), said


@pytest.mark.parametrize("method", [A, B])
def test_the_size_is_the_least_of_the_standard_ones(method):
    given = {key: value for key, value in SOUND[method].items() if key not in LAMINATE} | {"b": 15}
    sizes = [
        {"a": a / 2, "layers": n, "t_layer": t, "t_plate": 0.125}
        for a in range(4, 71)
        for n in range(2, 16)
        for t in (0.375, 0.5, 0.625)
    ]

    def passes(size):
        in_scope = method == B or (size["a"] * 15 / (2 * size["t_layer"] * (size["a"] + 15))) ** 2 / size["layers"] < 22
        return in_scope and max(aashto.utilisations(method, given | size).values()) <= 1

    best = min(filter(passes, sizes), key=lambda size: size["a"] * (size["layers"] * (size["t_layer"] + 0.125) + 0.375))
    found = entry(method, given | {"a": "auto", "layers": "auto"})["bearing"]
    assert (found["a"]["value"] / 25.4, found["layers"]) == (pytest.approx(best["a"]), best["layers"])


def test_from_reactions_the_temperature_has_its_factor_and_the_traffic_is_cyclic():
    reactions = {"DC": "120 kip", "LL": {"F": "70 kip", "u": "0.1 in"}, "SH": {"u": "0.2 in"}, "TU": {"u": "0.5 in"}}
    row = {key: value for key, value in typed(B, SOUND[B]).items() if key != "loads"} | {"reactions": reactions}
    (found,) = trace_of(
        row, actions={"DC": "permanent", "LL": "heavy-vehicles", "SH": "shrinkage", "TU": "temperature"}
    )["supports"]
    worst = max((values(found, n) for n in range(len(found["cases"]))), key=lambda case: case["shift"])
    assert (worst["u_st"], worst["u_cy"], worst["P_cy"]) == pytest.approx((0.8 * 25.4, 2.54, 70 * 4.4482216))


def test_us_units_and_letter_paper_change_the_note_and_not_the_trace(tmp_path):
    rows = typed(B, SOUND[B]), support(id="S")
    _, folder = report(write_project(tmp_path / "job.yaml", *rows))
    metric = (folder / "trace.json").read_text(encoding="utf-8")
    path = write_project(tmp_path / "job.yaml", *rows)
    path.write_text(
        path.read_text(encoding="utf-8").replace("{", '{"display_units": "us", "paper": "letter",', 1), encoding="utf-8"
    )
    report(path)
    assert (folder / "trace.json").read_text(encoding="utf-8") == metric
    assert {(page.mediabox.width, page.mediabox.height) for page in PdfReader(folder / "job.en.pdf").pages} == {
        (612, 792)
    }
    assert "FR,d = 279.5 kip" in pdf_text(folder / "notes/S.en.pdf")  # 1243.2 kN
    assert not any(unit in pdf_text(folder / "notes/A1.en.pdf") for unit in (" mm", " kN", " MPa"))
    assert run("verify", folder / "job.en.pdf").out.splitlines()[0].endswith("consistent.")


@pytest.mark.parametrize("bearing", [{"layers": "auto"}, {"layers": 6, "t_layer": "0.5 in", "t_plate": "0.125 in"}])
def test_no_size_is_offered_for_an_anchored_bearing_that_lifts(bearing):
    lifted = {"id": "A1", "method": "aashto-b", "bearing": {"a": "12 in", "b": "18 in", **bearing}}
    lifted |= {"criteria": {"G": "0.13 ksi", "anchored": "yes"}, "reactions": {"DC": "20 kip", "W": "-60 kip"}}
    (entry,) = trace_of(lifted, suggest=True, actions={"DC": "permanent", "W": "wind"})["supports"]
    assert (entry["verdict"], (entry.get("sizing") or entry["suggestion"])["outcome"]) == ("fail", "none")
