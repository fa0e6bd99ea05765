"""The workbook, recalculated by LibreOffice. Saving it with openpyxl first drops every stored value."""

import subprocess

import openpyxl
import pytest

from tests.kit import need, report, reservations, run, support, trace_of, write_project
from tests.samples import random_supports

MAIN_LOADS = ("F_Ed", "F_Ek", "N_g", "P_st")


def built(tmp_path, *supports):
    return report(write_project(tmp_path / "job.yaml", *supports), "--format", "xlsx")[1] / "job.en.xlsx"


def recalculated(book, tmp_path):
    book.save(tmp_path / "edited.xlsx")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = [
        need("soffice", "libreoffice"),
        profile,
        "--headless",
        "--convert-to",
        "xlsx",
        "--outdir",
        tmp_path / "done",
    ]
    subprocess.run([*command, tmp_path / "edited.xlsx"], check=True, capture_output=True, timeout=300)
    return openpyxl.load_workbook(tmp_path / "done/edited.xlsx", data_only=True)


def verdict(entry):
    return entry["verdict"].upper() + ", with conditions" * (entry["verdict"] == "pass" and bool(reservations(entry)))


def assert_agrees(book, whole):
    def cells(result):
        return (
            "—" if result["utilisation"] is None else pytest.approx(result["utilisation"], rel=1e-9),
            result["verdict"].upper(),
        )

    rows = list(book["Calculation"].iter_rows(min_row=2, values_only=True))
    assert {row[:3]: row[7:9] for row in rows if row[8]} == {
        (entry["id"], case["name"], check["id"]): cells(check)
        for entry in whole["supports"]
        for case in entry["cases"]
        for check in case["checks"]
    }
    summary = list(book["Summary"].iter_rows(min_row=2, values_only=True))
    assert [row[5:8] for row in summary] == [
        (entry["headline"]["case"], cells(entry["headline"] | {"verdict": ""})[0], verdict(entry))
        for entry in whole["supports"]
    ]


def test_libreoffice_gets_the_traces_utilisations_before_and_after_a_load_is_changed(tmp_path):
    # The edge distance of EN 1992 is chosen by a band of stress, which the workbook says it does not follow.
    supports = [
        {key: value for key, value in entry.items() if key != "seat" or "span" not in value}
        for entry in random_supports(7, each=2)
    ]
    cases = [{"name": "x", "F_Ed": "500 kN", "u": "-7 mm"}, {"name": "y", "F_Ed": "900 kN"}]
    sheared = support(
        "en-1337", {"a": "100 mm", "b": "200 mm", "t": "10 mm"}, {"F_Ed": "50 kN", "F_perm": "40 kN", "u": "120 mm"}
    )
    supports += [support(id="cases", loads=cases), sheared]
    book = openpyxl.load_workbook(built(tmp_path, *supports))
    before = trace_of(*supports)
    assert_agrees(recalculated(book, tmp_path), before)

    loads = {
        (entry["id"], case.get("name", "1")): case
        for entry in supports
        for case in (entry["loads"] if isinstance(entry["loads"], list) else [entry["loads"]])
    }
    for name, case, step, _, _, value, unit, *_ in book["Calculation"].iter_rows(min_row=2):
        if step.value in MAIN_LOADS and value.data_type == "n":
            value.value *= 1.25
            loads[name.value, case.value][step.value] = f"{value.value!r} {unit.value}"
    after = trace_of(*supports)
    assert all(old["cases"] != new["cases"] for old, new in zip(before["supports"], after["supports"], strict=True))
    assert_agrees(recalculated(book, tmp_path), after)


def test_stored_values_serve_a_viewer_that_does_not_calculate(tmp_path):
    assert_agrees(openpyxl.load_workbook(built(tmp_path, support()), data_only=True), trace_of(support()))


def test_a_users_text_never_becomes_a_formula(tmp_path):
    entry = support(id="=1+1", title='=HYPERLINK("x")', loads=[{"name": "{=2+2}", "F_Ed": "900 kN"}], quantity=4)
    book = openpyxl.load_workbook(built(tmp_path, entry))
    typed = [
        cell for sheet in book for row in sheet for cell in row if cell.value in ("=1+1", '=HYPERLINK("x")', "{=2+2}")
    ]
    assert len(typed) > 20
    assert {cell.data_type for cell in typed} == {"s"}
    assert book["Bill of bearings"]["A2"].value == 4
    assert all(word in " ".join(cell.value for (cell,) in book["Read me"]) for word in ("scope", "sized", "band"))


def test_a_schedule_that_libreoffice_saved_as_ods_reads_the_same(tmp_path):
    assert run("new", tmp_path / "start.xlsx", "--method", "en-1337").status == 0
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = [need("soffice", "libreoffice"), profile, "--headless", "--convert-to", "ods", "--outdir", tmp_path]
    subprocess.run([*command, tmp_path / "start.xlsx"], check=True, capture_output=True, timeout=300)
    assert run("diff", tmp_path / "start.xlsx", tmp_path / "start.ods").out == "No differences.\n"
