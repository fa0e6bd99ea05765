"""Combinations in the note, the workbook, and the reviewers' commands."""

import json

import openpyxl
import pytest

from calcs.core.trace import dumps
from tests.kit import pdf_text, report, run
from tests.rendering.workbook.test_workbook import recalculated

PROJECT = """languages: [nl]
combinations: {code: en-1990-nl, class: CC1}
actions: {G: permanent, Q: offices, W: wind}
defaults: {method: s70, bearing: {a: 150 mm, b: 300 mm, t: 15 mm}, member: {span: 9 m, EI: 400000 kNm2}}
supports: rows.csv
"""
ROWS = "id,action,F [kN],u [mm]\nA,G,300,2\nA,Q,200,\nA,W,-40,1\n"


@pytest.fixture(scope="module")
def job(tmp_path_factory):
    folder = tmp_path_factory.mktemp("combined")
    (folder / "job.yaml").write_text(PROJECT)
    (folder / "rows.csv").write_text(ROWS)
    return folder / "job.yaml", report(folder / "job.yaml", "--format", "pdf,xlsx")[1]


def test_the_note_has_the_actions_the_governing_combinations_and_their_number(job):
    text = pdf_text(job[1] / "notes/A.nl.pdf")
    assert "W wind −40 kN" in text
    assert "1,1·G + 1,35·Q" in text
    assert "= 1,1 · 300 kN + 1,35 · 200 kN = 600 kN" in text
    assert "Getoetste combinaties: 11." in text


def test_the_design_basis_has_the_factors_and_their_standing(job):
    text = pdf_text(job[1] / "job.nl.pdf").partition("Overzicht van de steunpunten V")[0]
    assert "CC1: γG = 1,2 †; γG,b = 1,1;" in text
    assert "† Door de makers van het programma in slechts één secundaire bron" in text


def test_explain_walks_down_to_the_cell_of_a_reaction(job):
    out = run("explain", job[0], "A", "compression").out
    assert "= 1.1 * F_G + 1.35 * F_Q" in out
    assert "F_Q = 200 kN  Reaction, Q  <- rows.csv, row 3, column C" in out


def test_verify_finds_a_governing_combination_that_was_dropped(job, tmp_path):
    assert ": consistent." in run("verify", job[1] / "notes/A.nl.pdf").out
    whole = json.loads((job[1] / "trace.json").read_bytes())
    whole["supports"][0]["cases"].pop()
    (tmp_path / "trace.json").write_text(dumps(whole), encoding="utf-8")
    assert run("verify", tmp_path / "trace.json").status == 1


def test_diff_names_the_reaction_and_the_factor(job, tmp_path):
    (tmp_path / "job.yaml").write_text(PROJECT.replace("CC1", "CC2"))
    (tmp_path / "rows.csv").write_text(ROWS.replace("200", "210"))
    out = run("diff", job[1] / "job.nl.pdf", tmp_path / "job.yaml").out
    assert "A: reactions.Q.F: 200 kN → 210 kN" in out
    assert "A: combinations.class: CC1 → CC2" in out
    assert "A: compression: 0.63 → 0.71" in out


def test_in_the_workbook_one_changed_reaction_moves_every_combination(job, tmp_path):
    book = openpyxl.load_workbook(job[1] / "job.nl.xlsx")
    (cell,) = (row[5] for row in book["Berekening"].iter_rows() if row[2].value == "F_G" and row[5].data_type == "n")
    cell.value = 350
    rows = list(recalculated(book, tmp_path)["Berekening"].iter_rows(values_only=True))
    loads = {row[1]: row[5] for row in rows if row[2] == "F_Ed"}
    assert (loads["1,1·G + 1,35·Q"], loads["0,9·G + 1,35·W"]) == pytest.approx((655, 261))
    assert "een andere maatgevend" in " ".join(cell.value for (cell,) in book["Toelichting"])
