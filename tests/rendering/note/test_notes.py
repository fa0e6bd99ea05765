import io
import json
import subprocess

import pytest
from PIL import Image
from pypdf import PdfReader

import calcs
from tests.kit import COMMAND, pdf_pages, pdf_text, report, run, support, write_project

PAD = {"a": "150 mm", "b": "250 mm", "t": "10 mm"}
HOSTILE = "<img src='secret.png'><link rel=attachment href=secret.txt> {{ 7*7 }} {% raw %} &amp; $F_Ed$ {case}"


def note(tmp_path, entry, *options, **top):
    result, folder = report(write_project(tmp_path / "job.yaml", entry, **top), *options)
    assert result.status in (0, 1), result.err
    return next((folder / "notes").glob("*.pdf"))


def test_every_page_has_the_title_block_and_the_fingerprint(tmp_path):
    details = {"name": "Hall", "number": "26-041", "client": "Example Ltd", "author": "AB", "checker": "CD"}
    path = note(tmp_path, support(title="Main beam"), project=details | {"revision": "R7", "date": "2026-03-02"})
    fingerprint = json.loads(PdfReader(path).attachments["trace.json"][0])["supports"][0]["fingerprint"]
    pages = pdf_pages(path)
    for number, page in enumerate(pages, 1):
        for text in (*details.values(), "R7", "2 Mar 2026", "A1 · Main beam", f"{number} of {len(pages)}", fingerprint):
            assert text in page


def test_a_failure_leads_page_one_with_its_check_and_the_nearest_size(tmp_path):
    first = pdf_pages(note(tmp_path, support(loads={"F_Ed": "1300 kN"})))[0]
    assert "FAIL The bearing is not adequate. Governing: Compression, utilisation 1.05" in first
    assert "The nearest size that passes is 160 × 390 × 15 mm" in first


def test_a_note_out_of_scope_names_the_rule_and_passes_nothing(tmp_path):
    text = pdf_text(note(tmp_path, support(bearing=PAD | {"t": "12 mm"})))
    assert "OUT OF SCOPE" in text
    assert "not 12 mm" in text
    assert "PASS" not in text


def test_the_summary_has_every_case_and_only_governing_ones_are_worked(tmp_path):
    loads = [("Snow", 1200, 1), ("Mild", 621.6, 3.9), ("Wind", 700, 7)]
    path = note(
        tmp_path,
        support(loads=[{"name": name, "F_Ed": f"{F} kN", "u": f"{u} mm", "F_min": "500 kN"} for name, F, u in loads]),
    )
    text = pdf_text(path)
    assert "Compression 0.97 0.50 0.56" in text
    assert "Shear deformation 0.13 0.50 0.90" in text
    assert [f"Verification, load case {name}" in text for name, _, _ in loads] == [True, False, True]


@pytest.mark.parametrize(
    ("method", "loads", "words"),
    [
        ("neoprex", {"N_g": "60 kN"}, ["reconstruction on EN 1337-3", "unconfirmed"]),
        ("en-1337", {"F_Ed": "90 kN", "F_perm": "70 kN"}, ["unconfirmed"]),
    ],
)
def test_the_standing_of_a_method_is_on_page_one(tmp_path, method, loads, words):
    first = pdf_pages(note(tmp_path, support(method, PAD, loads)))[0]
    assert all(word in first for word in words)


def test_el_debs_has_the_manuals_order_symbols_clauses_and_technical_units(tmp_path):
    entry = support("el-debs", PAD, {"N_g": "12 tf", "N_q": "3 tf"}, criteria={"k2_settlement": 2.5})
    text = pdf_text(note(tmp_path, entry, display_units="technical"))
    assert "Nlon = 12 tf" in text
    assert "Ncur = 3 tf" in text
    assert "= 40 kgf/cm²" in text
    assert "k2 = 2.5 changed (default: 3)" in text
    order = [
        text.index(f"NBR 9062:2017, 7.2.1.6.{clause}", text.index("Load capacity"))
        for clause in (19, 25, 20, 21, 22, 23, 26)
    ]
    assert order == sorted(order)


def test_a_sized_note_says_what_was_searched_and_what_passes(tmp_path):
    seat = {"length": "260 mm", "width": "500 mm", "front": "40 mm", "side": "30 mm"}
    entry = support(bearing={"a": "auto", "b": "370 mm", "t": "15 mm"}, seat=seat)
    path = write_project(tmp_path / "job.yaml", entry)
    brief = pdf_text(report(path)[1] / "notes/A1.en.pdf")
    assert "Sizing. The bearing of least volume that passes every check and meets the sizing criteria is 160" in brief
    assert "Passing range" not in brief
    text = pdf_text(report(path, "--detail", "full")[1] / "notes/A1.en.pdf")
    assert "a from 50 to 600 mm in steps of 10 mm" in text
    assert "150 × 370 × 15 mm, compression 1.06" in text
    assert "Passing range: 160–200 mm" in text
    assert "≥ 40" in text


def test_text_stays_text_and_no_other_file_gets_in(tmp_path):
    (tmp_path / "secret.txt").write_text("classified")
    Image.new("RGB", (9, 9)).save(tmp_path / "secret.png")
    picture = (tmp_path / "secret.png").as_uri()
    (tmp_path / "logo.svg").write_text(
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9">'
        f'<image href="{picture}" width="9" height="9"/></svg>'
    )
    remarks = f"**bold** ![picture]({picture}) [link](secret.txt)\n\n{HOSTILE}"
    entry = support(
        title=HOSTILE, remarks=remarks, loads=[{"name": "<i>{utilisation}", "F_Ed": "900 kN"}, {"F_Ed": "90 kN"}]
    )
    path = write_project(tmp_path / "job.yaml", entry, project={"name": HOSTILE, "logo": "logo.svg"})
    result, folder = report(path, "--format", "pdf,html")
    assert "takes no file or address" in result.err
    for file in (folder / "notes/A1.en.pdf", folder / "job.en.pdf"):
        reader, text = PdfReader(file), pdf_text(file)
        assert set(reader.attachments) == {"input.yaml", "trace.json"}
        assert not any(page.images for page in reader.pages)
        assert b"/URI" not in file.read_bytes()
        assert HOSTILE in text
        assert "load case <i>{utilisation}." in text
        assert "bold picture" in text
    html = (folder / "notes/A1.en.html").read_text(encoding="utf-8")
    assert "<strong>bold</strong>" in html
    assert not any(markup in html for markup in ("<img src='", "<link rel=att", 'href="secret', 'src="file'))


@pytest.mark.parametrize(("name", "mode"), [("logo.png", "RGBA"), ("logo.jpg", "RGB"), ("logo.jpg", "CMYK")])
def test_the_logo_is_on_every_page(tmp_path, name, mode):
    Image.new(mode, (120, 60), "navy").save(tmp_path / name)
    path = note(tmp_path, support(), project={"logo": name})
    for page in PdfReader(path).pages:
        assert [image.image.size for image in page.images] == [(120, 60)]
    # PDF/A with an sRGB intent allows neither.
    assert not any(word in path.read_bytes() for word in (b"DeviceCMYK", b"/Interpolate true"))


def test_a_missing_glyph_is_reported_on_every_run(tmp_path):
    path = write_project(tmp_path / "job.yaml", support(title="梁"))
    assert all("no glyph for 梁 (U+6881)" in report(path)[0].err for _ in range(2))


def test_the_same_input_gives_the_same_bytes_in_another_process(project, tmp_path):
    _, here = report(project, "--format", "pdf,html,xlsx")
    options = ("--format", "pdf,html,xlsx", "--jobs", "2", "--out", tmp_path / "again")
    subprocess.run([*COMMAND, "report", project, *options], check=True, capture_output=True)
    files = [file for file in here.rglob("*") if file.is_file()]
    assert len(files) >= 9
    for file in files:
        assert file.read_bytes() == (tmp_path / "again/job" / file.relative_to(here)).read_bytes(), file


@pytest.mark.parametrize(("name", "ids"), [("notes/B2.en.pdf", ["B2"]), ("job.en.pdf", ["A1", "B2"])])
def test_a_pdf_has_the_parts_of_pdf_a_3b_and_carries_its_own_calculation(project, name, ids):
    _, folder = report(project)
    data = (folder / name).read_bytes()
    reader = PdfReader(io.BytesIO(data), strict=True)
    root = reader.root_object
    assert data.startswith(b"%PDF-1.7\n%")
    assert len(reader.trailer["/ID"]) == 2
    assert (reader.xmp_metadata.pdfaid_part, reader.xmp_metadata.pdfaid_conformance) == ("3", "B")
    assert root["/OutputIntents"][0]["/S"] == "/GTS_PDFA1"
    assert root["/OutputIntents"][0]["/DestOutputProfile"].get_data()[36:40] == b"acsp"
    assert [(file["/UF"], file["/AFRelationship"]) for file in root["/AF"]] == [
        ("input.yaml", "/Source"),
        ("trace.json", "/Data"),
    ]
    for font in (font.get_object() for page in reader.pages for font in page["/Resources"]["/Font"].values()):
        assert "/FontFile2" in font["/DescendantFonts"][0]["/FontDescriptor"]

    whole = json.loads((folder / "trace.json").read_bytes())
    own = [entry for entry in whole["supports"] if entry["id"] in ids]
    assert json.loads(reader.attachments["trace.json"][0]) == whole | {"supports": own}
    (source := project.with_name("attached.yaml")).write_bytes(reader.attachments["input.yaml"][0])
    again = calcs.calculate(calcs.load(source)).trace["supports"]
    assert [entry["fingerprint"] for entry in again] == [entry["fingerprint"] for entry in own]
    assert run("diff", source, folder / name).status == 0


@pytest.mark.parametrize(
    "remarks", ["Load 2*3*4 kN", "- " * 80 + "x", "> " * 400 + "x"], ids=["product", "list", "quote"]
)
def test_a_remark_that_only_looks_like_markdown_is_printed_as_typed(tmp_path, remarks):
    assert remarks.replace(" ", "") in pdf_text(note(tmp_path, support(remarks=remarks))).replace(" ", "")
