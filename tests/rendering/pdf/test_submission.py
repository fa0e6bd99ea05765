import re
from unittest import mock

import pytest
from pypdf import PdfReader

from calcs.rendering.pdf import joining
from calcs.rendering.pdf.press import Printer
from tests.kit import pdf_pages, report, run, support, write_project


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    history = [{"revision": "A", "date": "2026-01-19", "description": "First issue"}]
    supports = [
        support(quantity=12, title="Main beam"),
        support(id="A2", quantity=3, loads=[{"name": "Snow", "F_Ed": "1500 kN"}, {"name": "Wind", "F_Ed": "9 kN"}]),
        support("type-z", {"a": "150 mm", "b": "300 mm", "t": "24 mm"}, id="Z1", criteria={"gamma_F": 1.5}),
    ]
    details = {"name": "Hall", "author": "AB", "revision": "B", "revisions": history}
    path = write_project(tmp_path_factory.mktemp("hall") / "hall.yaml", *supports, project=details)
    # A wrong first guess at the length of the contents must not show in their page numbers.
    with (
        mock.patch.object(joining, "_ENTRIES_ON_THE_COVER", 3),
        mock.patch.object(Printer, "lay_out", autospec=True, side_effect=Printer.lay_out) as lay_out,
    ):
        result, folder = report(path)
    assert result.status == 1
    return folder, pdf_pages(folder / "hall.en.pdf"), [call.args[1] for call in lay_out.call_args_list]


def test_the_cover_has_the_verdict_the_sign_off_and_the_revisions(built):
    cover = built[1][0]
    assert "FAIL Supports not shown to hold: 1 of 3." in cover
    assert "Different bearings: 2. Bearings in all: 16." in cover
    assert "Signature Prepared AB" in cover
    assert "A 19 Jan 2026 First issue — — B — — AB —" in cover


def test_the_contents_bookmarks_and_links_lead_to_the_right_pages(built):
    folder, pages, _ = built
    reader = PdfReader(folder / "hall.en.pdf")
    *parts, notes, annex = reader.outline
    targets = [reader.get_destination_page_number(item) for item in (*parts, *notes, annex)]
    assert [item.title for item in notes] == [
        "A1 · Main beam — PASS, with conditions",
        "A2 — FAIL",
        "Z1 — PASS, with conditions",
    ]
    assert [
        reader.get_page_number(link.get_object()["/Dest"][0].get_object()) for link in reader.pages[0]["/Annots"]
    ] == targets
    for item, target in zip((*parts, *notes, annex), targets, strict=True):
        assert re.search(rf"{re.escape(item.title)} {target + 1}\b", pages[0])
        assert pages[target].startswith(f"{target + 1} / {len(pages)}")
        assert item.title.split(" —")[0].removesuffix("s") in pages[target]


def test_the_summary_the_basis_and_the_bill(built):
    text = " ".join(built[1][1:3])
    assert "Supports not shown to hold, 1 of 3: A2" in text
    assert "Verdict A2 S 70: 160 × 370 × 15 mm Compression Snow 1.21 FAIL" in text
    assert re.search(r"Criteria: Type Z .*Partial factor on the load γF = 1.5 changed \(default: 1.4\)", text)
    assert "15 Calenberg Compact bearing S 70, 160 × 370 × 15 mm A1, A2 Do not order for: A2" in text
    assert "16 Total" in text


def test_each_note_is_laid_out_once_and_copied_in_but_for_its_annex(built):
    folder, pages, laid_out = built
    assert sum("<title>Calculation note" in html for html in laid_out) == 3
    for name in ("A1", "A2", "Z1"):
        proof = " ".join(pdf_pages(folder / f"notes/{name}.en.pdf")).partition("Annex: basis")[0]
        lines = re.findall(r"= [0-9.]+ kN", proof)
        assert len(lines) > 5
        assert all(line in " ".join(page for page in pages if f" {name} " in page) for line in lines)
    assert not any("Annex: basis" in page or "Sheet" in page for page in pages)
    assert run("verify", folder / "hall.en.pdf").status == 0
