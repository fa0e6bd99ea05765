"""From an empty folder and a spreadsheet of reactions to a submission and its revision, in Dutch."""

import re

from openpyxl import Workbook
from playwright.sync_api import expect

from tests.kit import pdf_text, run
from tests.workbench.driving import calculated, click, downloaded, fill, results, settled, shows_the_check_of, step

HEADINGS = ["Merk", "Omschrijving", "Aantal", "Overspanning [m]", "EI [kNm2]"]
KINDS = {"Eigen gewicht": "eigen gewicht", "Rustend": "blijvend", "Veranderlijk": "kantoorruimten"}
L1 = ["L1", "Hoofdligger", 8, 14.4, 1500000, 95, 280, 170]
L2 = ["L2", "Kinderbalk", 12, 7.2, 250000, 32, 110, 70]
L3 = ["L3", "Raveling", 2, 5.4, 120000, 18, 45, 30]
ENGLISH = re.compile(r"\b(the|and|with|for|not|this|give|missing|supports?|loads?|bearings?(?!-calcs)|yaml)\b", re.I)
ALL_WORDS = """() => [document.body.innerText, ...[...document.querySelectorAll("[title], [aria-label], [placeholder]")]
  .flatMap(each => [each.title, each.ariaLabel, each.placeholder])].join(" ")"""


def is_dutch(page):
    assert ENGLISH.findall(page.evaluate(ALL_WORDS)) == []


def choose_reactions(page, path, *rows):
    workbook = Workbook()
    for row in (["Oplegreacties hal Noord"], [], [*HEADINGS, *(f"{name} [kN]" for name in KINDS)], *rows):
        workbook.active.append(row)
    workbook.save(path)
    with page.expect_file_chooser() as chooser:
        page.locator("#import-add").click()
    chooser.value.set_files(path)
    page.get_by_label("Karakteristiek, per belasting").check()


def import_reactions(page, path):
    click(page, "Reacties importeren")
    choose_reactions(page, path, L1, L2, L3)
    dialog = page.locator("#import")
    dialog.get_by_label("Norm voor de combinaties").select_option(label="NEN-EN 1990 met de nationale bijlage")
    dialog.get_by_label("Gevolgklasse").select_option("CC2")
    for name, kind in KINDS.items():
        dialog.get_by_label(f"Soort: {name}").select_option(label=kind)
    expect(page.locator("#import-first")).to_contain_text("Hoofdligger")
    is_dutch(page)
    click(page, "Importeren")


def complete_the_basis(page):
    step(page, "basis")
    fill(page, {"project.name": "Hal Noord", "project.number": "H-114", "max_types": "2"})
    fill(page, {"project.author": "AB", "project.checker": "CD"})
    page.get_by_label("Naam van een nieuwe belasting").fill("Krimp")
    page.get_by_label("Soort van de nieuwe belasting").select_option(label="krimp en kruip")
    click(page, "Belasting toevoegen")
    settled(page)
    is_dutch(page)
    click(page, "Waarden voor alle steunpunten")
    fill(page, {"reactions.Krimp.strain": "0,35", "seat.length": "320", "seat.width": "500"})
    expect(page.locator("main:not([hidden])")).to_contain_text("Vul dit in, hier of bij de criteria")
    is_dutch(page)
    fill(page, {"seat.front": "45", "seat.side": "40", "seat.concrete": "C45/55"})
    click(page, "← Terug")


def issued(page, path):
    step(page, "issue")
    expect(page.locator("#issue")).to_contain_text("Niets: elk steunpunt voldoet")
    click(page, "Rapport maken")
    downloaded(page, path, page.get_by_role("link", name="H-114.nl.pdf").click)
    is_dutch(page)
    assert run("verify", path).status == 0
    return pdf_text(path)


def test_a_dutch_hall_is_imported_issued_and_revised(page, serve, tmp_path, tmp_path_factory):
    elsewhere = tmp_path_factory.mktemp("downloads")
    page.goto(serve() + "&lang=nl")
    is_dutch(page)
    import_reactions(page, elsewhere / "reacties.xlsx")
    expect(results(page)).to_have_text(["VOLDOET, onder voorwaarden"] * 3)
    step(page, "issue")
    page.get_by_text("Wat de voorwaarden opheft").click()
    expect(page.locator("#issue")).to_contain_text("Voeg krimp of temperatuur toe")
    is_dutch(page)

    complete_the_basis(page)
    step(page, "types")
    calculated(page)
    is_dutch(page)
    first = issued(page, elsewhere / "A.pdf")
    assert "Elk steunpunt voldoet aan alle toetsen" in first and "Handtekening" in first
    assert "705 kN" in first  # L1: 1.2 · (95 + 280) + 1.5 · 170
    step(page, "supports")
    shows_the_check_of(page, tmp_path / "H-114.yaml", ["VOLDOET"] * 3)
    heavy, light, _ = results(page, "size").all_inner_texts()

    step(page, "issue")
    page.locator("#revision-text").fill("Zwaardere vloer")
    click(page, "Revisie beginnen")
    expect(page.locator("#message")).to_contain_text("Revisie B")
    step(page, "supports")
    page.locator("#open-import").click()
    choose_reactions(page, elsewhere / "reacties.xlsx", L1, [*L2[:6], 150, 70], L3, ["L4", *L3[1:]])
    click(page, "Importeren")
    expect(results(page, "size")).to_have_text([heavy, heavy, light, light])
    is_dutch(page)

    second = issued(page, elsewhere / "B.pdf")
    for line in ("vervangt het vorige (revisie A", "Zwaardere vloer AB CD", "steunpunten: L4", "110 kN → 150 kN"):
        assert line in second
    assert (tmp_path / "issued/H-114.nl.rev-A.pdf").read_bytes() == (elsewhere / "A.pdf").read_bytes()
    step(page, "supports")
    shows_the_check_of(page, tmp_path / "H-114.yaml", ["VOLDOET"] * 4)
