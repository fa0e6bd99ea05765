"""What we leave to others in the process, and what we do without."""

import io
import json
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import page
import pytest
import weasyprint
from pypdf import PdfReader, PdfWriter

from calcs.rendering import templating
from calcs.rendering.pdf.attachments import with_trace
from calcs.rendering.pdf.notes import note_pdf
from calcs.rendering.pdf.press import has_shortcuts, printer
from calcs.wording.theme import Theme
from calcs.wording.voice import Voice
from tests.kit import pdf_pages, report, run, support, trace_of, write_project

THEME = Theme.load()
VOICE = Voice(THEME, "en")
LOGO = (
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 160 90"><text font-size="30" font-family="Bearing Note Sans">'
    '<tspan x="8" y="36">NORTH</tspan><tspan x="8" y="76">QUAY</tspan></text></svg>'
)
THEIR_PAGE = f'<p style="border-bottom: 1px solid; background: gold">Theirs <img src="lost:it"></p>{LOGO}'


def in_a_new_process(script, folder):
    done = subprocess.run([sys.executable, "-c", script], cwd=folder, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr


def test_weasyprint_is_as_we_found_it_after_a_note_and_after_a_fault(tmp_path):
    write_project(tmp_path / "job.yaml", support())
    script = """
import contextlib, sys, weasyprint

def insides():
    modules = [module for name, module in sys.modules.items() if name.startswith("weasyprint.")]
    return {(module, name): value for module in modules for name, value in vars(module).items() if callable(value)}

weasyprint.HTML(string="<p>Theirs").write_pdf()
before, tags = insides(), dict(weasyprint.svg.TAGS)

import calcs
from calcs.rendering.pdf.press import printer
from calcs.wording.theme import Theme

calcs.render(calcs.calculate(calcs.load("job.yaml")))
with contextlib.suppress(ZeroDivisionError):
    press = printer(Theme.load())
    press.write(press.lay_out("<p>Ours</p>"), lambda pdf: 1 / 0)
after = insides()
assert [key for key in before if after[key] is not before[key]] == []
assert weasyprint.svg.TAGS == tags
"""
    in_a_new_process(script, tmp_path)


def their_pdf():
    """With the files of ours in which a function ran meanwhile."""
    entered = set()
    sys.setprofile(lambda frame, *_: entered.add(frame.f_globals.get("__name__") or ""))
    try:
        pdf = weasyprint.HTML(string=THEIR_PAGE).write_pdf()
    finally:
        sys.setprofile(None)
    return pdf, {name for name in entered if name.startswith("calcs.rendering.pdf.shortcuts.")}


@pytest.mark.skipif(not has_shortcuts(), reason="this version gets no shortcuts")
def test_another_thread_prints_its_own_page_while_we_print_ours():
    press, meanwhile = printer(THEME), []
    alone = weasyprint.HTML(string=THEIR_PAGE).write_pdf()
    press.warnings()
    with ThreadPoolExecutor(1) as other:
        press.write(press.lay_out("<p>Ours</p>"), lambda _: meanwhile.extend(other.submit(their_pdf).result()))
    assert meanwhile == [alone, set()]
    assert press.warnings() == []  # their lost image is no fault of our note


def test_an_untested_version_prints_without_the_shortcuts(tmp_path):
    project = write_project(tmp_path / "job.yaml", support())
    script = """
import sys, calcs, weasyprint

weasyprint.__version__ = "999.0"
calcs.render(calcs.calculate(calcs.load("job.yaml")), "slow")
assert "calcs.rendering.pdf.shortcuts" not in sys.modules
"""
    in_a_new_process(script, tmp_path)
    folder = report(project)[1]
    for name in ("notes/A1.en.pdf", "job.en.pdf"):
        slow, quick = ("".join(pdf_pages(path / name)).replace(" ", "") for path in (tmp_path / "slow/job", folder))
        assert slow == quick


def test_a_logo_keeps_its_lines_of_text_and_the_note_its_sheet_numbers(tmp_path):
    (tmp_path / "logo.svg").write_text(LOGO)
    done, folder = report(write_project(tmp_path / "job.yaml", support(), project={"logo": "logo.svg"}))
    assert done.status == 0
    pages = pdf_pages(note := folder / "notes/A1.en.pdf")
    for number, text in enumerate(pages, 1):
        assert "NORTHQUAY" in text.replace(" ", "")
        assert f"{number} of {len(pages)}" in text
    for file in (note, folder / "job.en.pdf"):
        assert ": consistent." in run("verify", file)[1]


def test_without_harfbuzzs_subsetter_the_bytes_do_not_follow_the_clock(monkeypatch):
    monkeypatch.setattr("weasyprint.pdf.fonts.harfbuzz_subset", None)
    monkeypatch.delenv("SOURCE_DATE_EPOCH", raising=False)
    first = note_pdf(trace_of(), VOICE).data
    an_hour_later = time.time() + 3600
    monkeypatch.setattr(time, "time", lambda: an_hour_later)
    assert note_pdf(trace_of(), VOICE).data == first


def test_a_trace_is_replaced_in_a_pdf_that_was_written_in_another_order():
    writer = PdfWriter(clone_from=io.BytesIO(note_pdf(trace_of(), VOICE).data), keep_initial_header=True)
    writer.write(reordered := io.BytesIO())
    data = with_trace(reordered.getvalue(), trace_of(support(id="B7")))
    attached = json.loads(PdfReader(io.BytesIO(data)).attachments["trace.json"][0])
    assert attached["supports"][0]["id"] == "B7"
    assert [
        each.rule_id for each in page.validate_pdf_bytes(data).failures if "STREAM-LENGTH" not in each.rule_id
    ] == []


def test_compiled_templates_may_be_damaged_or_have_no_place(tmp_path, monkeypatch):
    def html(cache):
        monkeypatch.setattr("platformdirs.user_cache_path", lambda name: cache)
        templating._environment.cache_clear()
        return templating.note_html(trace_of(), VOICE)

    expected = templating.note_html(trace_of(), VOICE)
    assert html(tmp_path) == html(tmp_path) == expected
    file, *others = tmp_path.glob("templates-*/*")
    for length, each in enumerate([file, *others]):
        each.write_bytes(each.read_bytes()[: 20 + 50 * length])
    assert html(tmp_path) == html(file) == expected
    templating._environment.cache_clear()
