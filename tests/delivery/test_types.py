"""One note for each type, and what the other outputs and commands make of types."""

import json

import openpyxl
import pytest
from pypdf import PdfReader

from tests.kit import pdf_text, report, run, support, write_project

FREE = dict.fromkeys("abt", "auto")
STRIP = {"shape": "strip", "a": "100 mm", "t": "10 mm"}


def row(name, F, alpha=5, u=2):
    return support(
        "s70",
        FREE,
        {"F_Ed": f"{F} kN", "F_min": f"{F / 2} kN", "alpha": f"{alpha} ‰", "u": f"{u} mm"},
        id=name,
        quantity=2,
    )


def job(folder, heaviest=900):
    strips = [
        support("s70", STRIP | {"length": f"{length} m"}, {"F_Ed": "300 kN/m"}, id=f"W{length}", type="Wall")
        for length in (3, 6)
    ]
    holed = support(
        "s70",
        {"a": "160 mm", "b": "370 mm", "t": "15 mm", "holes": 2, "hole_diameter": "30 mm"},
        {"F_Ed": "500 kN"},
        id="X",
    )
    rows = [row("A", heaviest), row("B", 800, alpha=20), row("C", 850, u=7), row("D", 200), row("E", 180)]
    return write_project(folder / "job.yaml", *rows, *strips, holed, max_types=2, types={"Wall": {}})


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    result, folder = report(job(tmp_path_factory.mktemp("types")), "--format", "pdf,html,xlsx")
    assert result.status == 0, result.err
    return folder


def test_a_type_has_one_note_that_carries_its_supports_and_verifies_alone(built):
    assert {path.name for path in (built / "notes").glob("*.pdf")} == {
        f"{name}.en.pdf" for name in ("T1", "T2", "Wall", "X")
    }
    carried = json.loads(PdfReader(built / "notes/T2.en.pdf").attachments["trace.json"][0])
    assert [entry["id"] for entry in carried["supports"]] == ["A", "B", "C"]
    for name in ("notes/T2.en.pdf", "job.en.pdf"):
        status, out, _ = run("verify", built / name)
        assert (status, "consistent." in out) == (0, True), out


def test_each_check_is_worked_for_the_support_that_governs_it(built):
    _, _, proof = pdf_text(built / "notes/T2.en.pdf").partition("what holds in every case")
    marks = ["Support A ", "≤ FR,d", "Support B ", "≤ αmax", "Support C ", "≤ umax"]
    assert [proof.index(mark) for mark in marks] == sorted(proof.index(mark) for mark in marks)
    assert [proof.count(mark) for mark in marks[1::2]] == [1, 1, 1]


def test_the_bill_can_be_sent_as_an_order(built):
    text = pdf_text(built / "job.en.pdf")
    assert "Wall 1 Calenberg Compact bearing S 70, strip, 100 × 10 mm; length: 6000 mm W6" in text
    assert "Volume against the number of types" not in text
    assert "Volume against the number of types" in (built / "index.en.html").read_text(encoding="utf-8")
    header, *rows = openpyxl.load_workbook(built / "job.en.xlsx")["Bill of bearings"].values
    wanted = ("Bearing type", "Quantity", "Height [mm]", "Holes", "Length [mm]")
    assert [tuple(line[header.index(name)] for name in wanted) for line in rows] == [
        ("T1", 4, 10, None, None),
        ("T2", 6, 15, None, None),
        ("Wall", 1, 10, None, 3000),
        ("Wall", 1, 10, None, 6000),
        (None, 1, 15, "2 × Ø 30 mm, places not given", None),
    ]


def test_the_index_leads_from_each_support_to_its_types_note(built):
    assert (built / "index.en.html").read_text(encoding="utf-8").count('href="notes/T2.en.html"') == 3


def test_explain_takes_a_type_for_the_support_that_governs(built):
    assert run("explain", built / "trace.json", "T2", "rotation").out.startswith("Support B (s70, type T2)")


def test_a_changed_load_rebuilds_its_type_alone_and_diff_shows_the_others_of_it(tmp_path):
    _, folder = report(job(tmp_path))
    before = {path.name: path.read_bytes() for path in (folder / "notes").iterdir()}
    (old := tmp_path / "old.json").write_bytes((folder / "trace.json").read_bytes())
    report(job(tmp_path, heaviest=1000))
    assert [name for name, data in before.items() if data != (folder / "notes" / name).read_bytes()] == ["T2.en.pdf"]
    assert "B: sized " in run("diff", old, folder / "trace.json").out


@pytest.mark.parametrize(
    ("old", "new"), [('"max_types": 2', '"max_types": 3'), ('"unlimited": {"types": ', '"unlimited": {"types": 1')]
)
def test_an_altered_grouping_does_not_verify(built, tmp_path, old, new):
    (path := tmp_path / "trace.json").write_text(
        (built / "trace.json").read_text(encoding="utf-8").replace(old, new), encoding="utf-8"
    )
    status, out, _ = run("verify", path)
    assert (status, "grouping" in out) == (1, True)
