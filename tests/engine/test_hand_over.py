import openpyxl
import pytest

from tests.kit import pdf_text, report, support, trace_of, write_project

SEAT = {"length": "300 mm", "width": "500 mm", "front": "40 mm", "side": "30 mm"}
BEARING = {"a": "160 mm", "b": "370 mm", "t": "15 mm", "c_s": "1.5 kN/mm"}
CASES = [{"F_Ed": "1000 kN", "F_min": "400 kN", "u": "2 mm"}, {"F_Ed": "300 kN", "u": "6 mm"}]


def handed(entry, **top):
    return {key: each["value"] for key, each in trace_of(entry, **top)["supports"][0]["hand_over"]["values"].items()}


def test_each_extreme_comes_from_its_own_case():
    Z_a, Z_b = 1.5 * 1000 * 15 / 370, 1.5 * 1000 * 15 / 160
    assert handed(support("s70", BEARING, CASES, seat=SEAT)) == pytest.approx(
        {"greatest": 1000, "least": 300, "horizontal": 1.5 * 6 * 160 * 370 / 20000, "Z_a": Z_a, "Z_b": Z_b}
        | {"A_s_a": 1000 * Z_a / (500 / 1.15), "A_s_b": 1000 * Z_b / (500 / 1.15)}
        | {"Z_along": Z_b, "Z_across": Z_a}
        | {"A_s_along": 1000 * Z_b / (500 / 1.15), "A_s_across": 1000 * Z_a / (500 / 1.15)}
    )


def test_what_is_not_known_is_left_out():
    assert handed(support()).keys() == {"greatest", "Z_along", "Z_across", "Z_a", "Z_b"}


def test_an_unfactored_least_load_does_not_stand_among_design_values():
    loads = {"N_g": "200 kN", "N_min": "100 kN", "u_g": 0}
    pad = support("neoprex", {"a": "200 mm", "b": "300 mm", "t": "15 mm"}, loads)
    assert handed(pad).keys() == {"greatest", "horizontal"}


def test_a_characteristic_load_is_not_factored_into_the_least_one():
    assert handed(support(loads=[{"F_Ek": "300 kN", "F_min": "250 kN"}, {"F_Ek": "100 kN"}]))["least"] == 100


def test_a_force_that_leaves_out_a_displacement_is_not_stated():
    assert "horizontal" not in handed(support("s70", BEARING, {"F_Ed": "500 kN", "u": "1 mm", "u_once": "6 mm"}))


def test_with_reactions_a_combination_that_governs_no_check_counts_too():
    """With no displacement there is no check of slip, so none has the least load."""
    entry = {"id": "A", "method": "s70", "bearing": BEARING, "reactions": {"G": "300 kN", "Q": "100 kN", "W": "-80 kN"}}
    found = handed(entry, actions={"G": "permanent", "Q": "offices", "W": "wind"}, combinations="en-1990")
    assert (found["greatest"], found["least"]) == pytest.approx((1.35 * 300 + 1.5 * 100, 300 - 1.5 * 80))


def test_the_brazilian_methods_hand_over_characteristic_sums():
    actions = {"G": (200, 3), "Q": (60, -8), "W": (-30, 5)}
    reactions = {name: {"F": f"{F} kN", "H": f"{H} kN", "u": 0} for name, (F, H) in actions.items()}
    entry = {
        "id": "A",
        "method": "nbr-9062",
        "bearing": {"a": "200 mm", "b": "300 mm", "t": "15 mm"},
        "reactions": reactions,
    }
    found = handed(entry, actions={"G": "permanent", "Q": "offices", "W": "wind"})
    assert found == pytest.approx({"greatest": 260, "least": 170, "horizontal": 3 + 8 + 5})


def test_it_stands_in_the_submission_and_in_a_workbook_that_names_its_project(tmp_path):
    path = write_project(
        tmp_path / "job.yaml", support("s70", BEARING, CASES), project={"name": "R&D hall", "revision": "C"}
    )
    _, folder = report(path, "--format", "pdf,xlsx")
    assert "A1 1000 kN 300 kN 26.64 kN 140.6 kN 60.81 kN" in pdf_text(folder / "job.en.pdf")
    book = openpyxl.load_workbook(folder / "job.en.xlsx")
    assert [cell.value for cell in book["Hand-over"][2]][4:8] == [1000, "kN", 300, "kN"]
    assert {"Project: R&D hall", "Revision: C"} <= {cell.value for (cell,) in book["Read me"]}
    assert all(
        sheet.sheet_properties.pageSetUpPr.fitToPage and "Revision C" in sheet.oddHeader.right.text for sheet in book
    )
