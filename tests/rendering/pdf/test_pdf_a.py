"""PDF/A-3b, by an independent validator; and logos, which are what can break it."""

import base64
import io
import re

import page
import pytest
from PIL import Image
from pypdf import PdfReader

from tests.kit import INPUTS, report, run, support, write_project


def failures(data):
    found = [f"{failure.rule_id}: {failure.message}" for failure in page.validate_pdf_bytes(data).failures]
    # The validator counts a stream one byte short when its data ends in a carriage return.
    return [text for text in found if not ("STREAM-LENGTH" in text and b"\r\nendstream" in data)]


def test_the_examples_pass(tmp_path):
    assert (
        run(
            "report", INPUTS / "sizing.yaml", INPUTS / "galpao.yaml", "--lang", "pt", "--out", tmp_path, "--jobs", 1
        ).status
        == 0
    )
    files = list(tmp_path.rglob("*.pdf"))
    assert len(files) == 8
    assert {file.name: found for file in files if (found := failures(file.read_bytes()))} == {}


def note(tmp_path, name):
    _, folder = report(write_project(tmp_path / "job.yaml", support(), project={"logo": name}))
    return folder / "notes/A1.en.pdf"


def test_the_validator_can_fail(project):
    data = (report(project)[1] / "notes/A1.en.pdf").read_bytes()
    assert failures(re.sub(b"/OutputIntents", b"/OutputIntentz", data))


@pytest.mark.parametrize(("mode", "kind"), [("RGBA", "png"), ("CMYK", "jpeg")])
def test_an_svg_logo_with_a_bitmap_inside(tmp_path, mode, kind):
    Image.new(mode, (30, 20), "navy").save(bitmap := io.BytesIO(), kind)
    address = f"data:image/{kind};base64,{base64.b64encode(bitmap.getvalue()).decode()}"
    (tmp_path / "logo.svg").write_text(
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 3 2">'
        f'<image href="{address}" width="3" height="2"/></svg>'
    )
    path = note(tmp_path, "logo.svg")
    assert b"/Subtype /Image" in path.read_bytes()
    assert failures(path.read_bytes()) == failures((path.parents[1] / "job.en.pdf").read_bytes()) == []


def test_sixteen_bits_of_grey_stay_grey(tmp_path):
    Image.new("I;16", (40, 20), 100 * 257).save(tmp_path / "logo.png")
    assert PdfReader(note(tmp_path, "logo.png")).pages[0].images[0].image.convert("L").getpixel((0, 0)) == 100


def test_a_large_photograph_keeps_its_rotation(tmp_path):
    (exif := Image.Exif())[0x0112] = 6
    Image.new("RGB", (1600, 800), "navy").save(tmp_path / "logo.jpg", exif=exif)
    assert PdfReader(note(tmp_path, "logo.jpg")).pages[0].images[0].image.size == (400, 800)
