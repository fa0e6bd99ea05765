"""What the seat's designer, the pad's maker and the signer are told."""

import shutil

import openpyxl
import pytest

from tests.fixings.kit import DOWELS, HELD, SEAT, TIE, handed, plain
from tests.kit import calculated, message_ids, pdf_pages, pdf_text, report, support, write_project
from tests.methods.sound import NBR_PLAIN, S70, S70_ROUND, S70_STRIP
from tests.states.kit import PAD, SOUND, entry_of

DRILLED = PAD | {"holes": 2, "hole_diameter": "20 mm", "hole_spacing_b": "120 mm"}
LOADS = {"F_Ed": "500 kN", "F_min": "200 kN", "alpha": "5 ‰", "H_ext": "10 kN", "T_Ed": "30 kN"}
DOWELLED = support("s70", DRILLED, LOADS, id="D1", seat=SEAT, fixing=DOWELS | TIE | {"description": "2 <b>dowels</b>"})


@pytest.mark.parametrize(
    ("job", "along", "across"),
    [
        (S70, 1.5 * 1000 * 15 / 160, 1.5 * 1000 * 15 / 370),
        (S70.but(a=370, b=160, alpha=5), 1.5 * 1000 * 15 / 370, 1.5 * 1000 * 15 / 160),
        (S70_ROUND, 1.5 * 400 * 15 / 200, 1.5 * 400 * 15 / 200),
        (S70_STRIP, 1.5 * 1500 * 10 / 100, None),
    ],
)
def test_the_splitting_forces_go_by_direction(job, along, across):
    entry = job.entry()
    assert (handed(entry)["Z_along"], handed(entry).get("Z_across")) == pytest.approx((along, across))
    assert "Z_across" not in entry["hand_over"]["undetermined"]


def test_a_method_that_gives_no_splitting_force_says_so():
    assert {"Z_along", "Z_across"} <= set(NBR_PLAIN.entry()["hand_over"]["undetermined"])


def test_a_force_that_lacks_its_restraint_is_not_determined():
    reactions = {"G": SOUND["G"], "W": {"H": "10 kN"}, "SH": {"strain": "0.3 ‰"}}
    lacking, whole = (
        entry_of(each, fixing=DOWELS, member={"span": "12 m"})
        for each in (reactions, reactions | {"SH": {"strain": "0.3 ‰", "H": "4 kN"}})
    )
    assert {"horizontal", "fixing_H"} <= set(lacking["hand_over"]["undetermined"]) - handed(lacking).keys()
    assert [handed(whole)[key] for key in ("horizontal", "fixing_H")] == pytest.approx([1.5 * 10 + 1.35 * 4] * 2)


def test_among_characteristic_forces_that_through_the_fixing_has_no_factor():
    found = handed(NBR_PLAIN.fixed(**DOWELS).entry())
    assert (found["horizontal"], found["fixing_H"]) == pytest.approx((6 + 4, 1.4 * (6 + 4)))


def test_a_typed_uplift_is_the_least_load_where_both_are_design_values():
    design, characteristic = S70.but(F_min=400).fixed(**TIE), NBR_PLAIN.but(N_min=100).fixed(**TIE)
    assert [handed(design.but(T_Ed=force).entry())["least"] for force in (0, 30)] == [400, -30]
    assert [handed(characteristic.but(T_Ed=force).entry()).get("least") for force in (0, 30)] == [100, None]


def test_the_pad_and_each_hole_have_their_distances():
    holes = {"holes": 4, "hole_spacing_a": "60 mm"}
    place = calculated("s70", DRILLED | holes, LOADS, seat=SEAT, fixing=DOWELS | TIE)["hand_over"]["place"]
    # 300 − 150 − 40 − 20 leaves 90 mm to share.
    assert plain(place["distances"]) == {"front": 85, "back": 65, "side": 100}
    assert sorted(tuple(plain(hole).values()) for hole in place["holes"]) == [
        (front, 300 - front, left, 500 - left) for front in (130, 190) for left in (190, 310)
    ]


def test_a_pad_that_does_not_fit_has_no_place():
    assert calculated(seat=SEAT | {"length": "219 mm"})["hand_over"]["place"]["distances"] == {}


def test_an_isolated_members_extra_length_is_named_as_not_checked():
    seat = {"length": "300 mm", "width": "500 mm", "edge_rule": "en-1992", "concrete": "C40/50", "span": "9 m"}
    assert "isolated_member" in message_ids(calculated(seat=seat)) - message_ids(calculated(seat=SEAT))


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    unknown = support("s70", PAD, {"F_Ed": "450 kN", "alpha": "5 ‰"}, id="U1", fixing=HELD)
    path = write_project(tmp_path_factory.mktemp("held") / "job.yaml", DOWELLED, unknown, support(id="F1"))
    return report(path, "--format", "pdf,xlsx")[1]


@pytest.mark.parametrize(
    ("name", "sentences"),
    [
        (
            "D1",
            "The member is held here and at its other end. The member is tied down against lifting. "
            "The pad cannot wander. Fixing: 2 <b>dowels</b>. Checks that lapse for this reason:",
        ),
        ("F1", "The member rests on the bearing, with no fixing."),
    ],
)
def test_page_one_says_how_it_is_held(folder, name, sentences):
    assert sentences in pdf_pages(folder / f"notes/{name}.en.pdf")[0]


@pytest.mark.parametrize(
    "line",
    [
        "2 × Ø 20 mm, 120 mm between centres along side b, symmetric",
        "D1 500 kN −30 kN 10 kN 75 kN 37.5 kN",
        "U1 450 kN not determined not determined 67.5 kN 33.75 kN",
        "D1 2 <b>dowels</b> 10 kN 30 kN",
        "85 mm 65 mm 100 mm 160 / 140 / 190 / 310 mm 160 / 140 / 310 / 190 mm",
        "no seat was given",
    ],
)
def test_the_submission_has_the_bill_and_the_hand_over(folder, line):
    assert line in pdf_text(folder / "job.en.pdf")


def test_the_workbook_has_the_hand_over(folder):
    headings, *rows = openpyxl.load_workbook(folder / "job.en.xlsx")["Hand-over"].iter_rows(values_only=True)
    held, unknown, _ = (dict(zip(headings, row, strict=True)) for row in rows)
    expected = {"Splitting force along the span": 75, "Splitting force across the span": 37.5, "Fixing: horizontal": 10}
    expected |= {"Fixing: tension": 30, "To the front": 85, "To the back": 65, "To each side": 100}
    assert {heading: held[heading] for heading in expected} == pytest.approx(expected)
    assert "160 / 140 / 190 / 310 mm" in held["Holes: front / back / left / right"]
    assert {unknown[key] for key in ("Horizontal force", "Fixing: horizontal", "To the front")} == {"not determined"}


def test_a_revision_lists_a_changed_fixing(folder, tmp_path):
    shutil.copy(folder / "job.en.pdf", tmp_path / "issued.pdf")
    changed = DOWELLED | {"bearing": DRILLED | {"hole_spacing_b": "140 mm"}}
    changed["fixing"] = DOWELLED["fixing"] | {"H_Rd": "55 kN", "description": "3 dowels"}
    tied = support(id="F1", fixing=TIE)
    path = write_project(tmp_path / "job.yaml", changed, tied, project={"revision": "B", "supersedes": "issued.pdf"})
    text = pdf_text(report(path)[1] / "job.en.pdf")
    changes = text[text.index("supersedes the earlier one") :]
    for line in ("40 kN → 55 kN", "2 <b>dowels</b> → 3 dowels", "120 mm → 140 mm", "F1 ▲", "— → 60 kN"):
        assert line in (text if "▲" in line else changes)
