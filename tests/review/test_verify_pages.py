"""Pages that were altered in ways that their text does not show, and honest ones that other programs have touched."""

import io
import json
import os
import subprocess
from functools import partial
from unittest import mock

import pytest
from fontTools.ttLib import TTFont
from pypdf import PdfReader, PdfWriter
from pypdf.annotations import Link
from pypdf.generic import ArrayObject, DictionaryObject, NameObject, RectangleObject, StreamObject, TextStringObject

from calcs.core import trace
from calcs.errors import OutputError
from calcs.rendering.fonts.metrics import characters
from calcs.rendering.pdf.attachments import with_trace
from calcs.wording.theme import Theme
from calcs.wording.voice import Voice
from tests.kit import COMMAND, need, report, run, support, write_project
from tests.review.test_verify import repainted


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    failing = support(id="B2", loads={"F_Ed": "1400 kN", "alpha": "5 ‰", "u": "1 mm"})
    path = write_project(
        tmp_path_factory.mktemp("notes") / "job.yaml", support(), failing, project={"date": "2026-09-02"}
    )
    return report(path)[1]


def verified(writer, tmp_path):
    writer.write(tmp_path / "received.pdf")
    return run("verify", tmp_path / "received.pdf")


def stream(data):
    made = StreamObject()
    made.set_data(data)
    return made


def paint(writer, operators):
    page = writer.pages[0]
    page["/Contents"].set_data(b"q " + page["/Contents"].get_data() + b" Q " + operators)


def link_that_paints(writer):
    look = stream(b"1 g 0 0 400 40 re f")
    look.update({NameObject("/Subtype"): NameObject("/Form"), NameObject("/BBox"): RectangleObject((0, 0, 400, 40))})
    link = writer.add_annotation(0, Link(rect=(50, 660, 450, 700), url="x"))
    link[NameObject("/AP")] = DictionaryObject({NameObject("/N"): writer._add_object(look)})


def text_raised_out_of_the_logo(writer):
    font = next(iter(writer.pages[0]["/Resources"]["/Font"])).encode()
    paint(writer, b"BT %s 9 Tf 60 790 Td -500 Ts [<%04x>] TJ ET" % (font, characters()["e"][1]))


def glyphs_remapped(writer):
    for entry in writer.pages[0]["/Resources"]["/Font"].values():
        file = entry["/DescendantFonts"][0]["/FontDescriptor"]["/FontFile2"]
        font = TTFont(io.BytesIO(file.get_data()))
        one, zero = (font.getGlyphName(characters()[digit][1]) for digit in "10")
        font["glyf"][one] = font["glyf"][zero]
        font.save(buffer := io.BytesIO())
        file.set_data(buffer.getvalue())


@pytest.mark.parametrize(
    "forge",
    [link_that_paints, text_raised_out_of_the_logo, glyphs_remapped]
    + [partial(paint, operators=box) for box in (b"1 g 50 660 200 20 re f", b"0.97 g 10 300 30 200 re f")],
    ids=["link", "raised text", "glyphs", "white box", "faint mark"],
)
def test_what_changes_the_look_of_a_page_is_caught(folder, tmp_path, forge):
    forge(writer := PdfWriter(clone_from=folder / "notes/B2.en.pdf"))
    status, out, _ = verified(writer, tmp_path)
    assert (status, "NOT CONSISTENT. First difference: page 1" in out) == (1, True), out


@pytest.mark.parametrize(("old", "new"), [("·", "-"), (".", ",")])
def test_so_is_one_small_sign(folder, tmp_path, old, new):
    assert run("verify", repainted(folder / "notes/A1.en.pdf", tmp_path / "forged.pdf", old, new, most=1)).status == 1


@pytest.mark.parametrize("name", ["job.en.pdf", "notes/B2.en.pdf"])
def test_a_file_that_ghostscript_saved_again(folder, tmp_path, name):
    command = [need("gs"), "-q", "-sDEVICE=pdfwrite", "-o", tmp_path / "again.pdf", folder / name]
    subprocess.run(command, check=True, capture_output=True)
    status, out, _ = run("verify", tmp_path / "again.pdf")
    assert status == 0, out


def signed(note, box):
    """With the entries that a signer adds, but no real certificate."""
    writer = PdfWriter(clone_from=note)
    names = {"/Type": "/Annot", "/Subtype": "/Widget", "/FT": "/Sig"}
    field = DictionaryObject({NameObject(key): NameObject(value) for key, value in names.items()})
    field[NameObject("/T")], field[NameObject("/Rect")] = TextStringObject("Engineer"), RectangleObject(box)
    field[NameObject("/V")] = DictionaryObject({NameObject("/Type"): NameObject("/Sig")})
    fields = ArrayObject([writer.add_annotation(0, field).indirect_reference])
    writer.root_object[NameObject("/AcroForm")] = DictionaryObject({NameObject("/Fields"): fields})
    return writer


@pytest.mark.parametrize(
    ("box", "head"),
    [((0, 0, 0, 0), "consistent."), ((50, 660, 450, 700), "Not compared: the annotations on page 1, which may cover")],
    ids=["invisible", "visible"],
)
def test_a_digital_signature_is_named_as_not_checked(folder, tmp_path, box, head):
    status, out, _ = verified(signed(folder / "notes/A1.en.pdf", box), tmp_path)
    first = out.splitlines()[0]
    assert (status, head in first, "digital signature was not checked" in first) == (0, True, True), out


def test_a_signature_does_not_excuse_an_altered_page(folder, tmp_path):
    paint(writer := signed(folder / "notes/A1.en.pdf", (0, 0, 0, 0)), b"1 g 50 660 200 20 re f")
    assert "NOT CONSISTENT. First difference: page 1 differs" in verified(writer, tmp_path).out


@pytest.mark.parametrize("keeps_record", [True, False])
def test_a_cover_letter_is_named_and_the_pages_behind_it_are_compared(folder, tmp_path, keeps_record):
    writer = PdfWriter(clone_from=folder / "job.en.pdf")
    own = len(writer.pages)
    writer.insert_blank_page(612, 792, 0)
    writer.insert_blank_page(612, 792, 0)
    if not keeps_record:
        del writer.root_object["/BearingCalcs"]
    status, out, _ = verified(writer, tmp_path)
    assert (status, "PARTLY VERIFIED" in out, "Not compared: pages 1 to 2, bound in front" in out) == (0, True, True)
    assert f"Compared all {own} own pages, as pictures" in out


def test_a_cover_letter_hides_no_altered_page_and_a_page_at_the_end_is_no_cover_letter(folder, tmp_path):
    altered, longer = (PdfWriter(clone_from=folder / "job.en.pdf") for _ in range(2))
    paint(altered, b"0 g 50 660 200 20 re f")
    altered.insert_blank_page(612, 792, 0)
    longer.add_blank_page()
    for writer in (altered, longer):
        status, out, _ = verified(writer, tmp_path)
        assert (status, "First difference: page 2 differs" in out) == (1, True), out


@pytest.mark.parametrize("algorithm", ["RC4-128", "AES-256"])
def test_a_file_with_an_owner_password_only(folder, tmp_path, algorithm):
    for user_password, status in (("", 0), ("secret", 2)):
        writer = PdfWriter(clone_from=folder / "notes/A1.en.pdf")
        writer.encrypt(user_password, "owner", algorithm=algorithm)
        assert verified(writer, tmp_path).status == status


def test_a_trace_of_over_75_mb(folder, tmp_path):
    note = folder / "notes/A1.en.pdf"
    whole = json.loads(PdfReader(note).attachments["trace.json"][0])
    with mock.patch.object(trace, "dumps", return_value=json.dumps(whole) + " " * 76_000_000):
        (tmp_path / "large.pdf").write_bytes(with_trace(note.read_bytes(), whole))
    assert run("verify", tmp_path / "large.pdf").status == 0


def test_a_character_that_no_font_has(tmp_path):
    _, folder = report(write_project(tmp_path / "job.yaml", support(title="Beam \U000f1234 12", id="梁1")))
    assert run("verify", folder / "job.en.pdf").status == 0


def test_a_date_does_not_depend_on_babels_names_for_the_months():
    assert Voice(Theme.load(), "en").date("2026-09-02") == "2 Sep 2026"


def test_pages_that_other_libraries_set_get_the_narrower_answer_and_not_a_rejection(folder, tmp_path):
    writer = PdfWriter(clone_from=folder / "notes/A1.en.pdf")
    record = json.loads(writer.root_object["/BearingCalcs"]) | {"engine": "another"}
    writer.root_object[NameObject("/BearingCalcs")] = TextStringObject(json.dumps(record))
    writer.pages[0].add_transformation((1, 0, 0, 1, 0, 2))
    status, out, _ = verified(writer, tmp_path)
    assert (status, "consistent" in out) == (0, False)
    assert "Not compared: all else on the pages, since page 1 differs" in out.splitlines()[0]


def test_without_pango_it_opens_with_what_was_not_compared(folder, tmp_path):
    (tmp_path / "weasyprint.py").write_text("raise OSError('cannot load library libpango')")
    environment = os.environ | {"PYTHONPATH": str(tmp_path)}
    done = subprocess.run([*COMMAND, "verify", folder / "job.en.pdf"], capture_output=True, text=True, env=environment)
    assert (done.returncode, "consistent" in done.stdout) == (0, False)
    assert "PARTLY VERIFIED" in done.stdout.splitlines()[0]
    assert "lacks Pango" in done.stdout.splitlines()[0]


def test_a_trace_is_replaced_in_a_pdf_of_another_order_but_not_in_a_damaged_one(folder):
    whole = json.loads((folder / "trace.json").read_bytes()) | {"project": {"name": "Another"}}
    replaced = with_trace((folder / "job.en.pdf").read_bytes(), whole)
    assert [json.loads(data) for data in PdfReader(io.BytesIO(replaced)).attachments["trace.json"]] == [whole]
    with pytest.raises(OutputError, match="not laid out as expected"):
        with_trace(b"%PDF-1.7", whole)
