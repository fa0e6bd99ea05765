"""The shortcuts against WeasyPrint on its own: the same letters in the same places, and the same picture."""

import functools
import pickle
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pypdfium2
import pytest
from PIL import ImageChops, ImageFilter

import calcs
from calcs.core import trace
from calcs.rendering.note.overview import front_html, overview_html
from calcs.rendering.pdf.press import Printer, has_shortcuts
from calcs.rendering.templating import data_url, note_html
from calcs.wording.theme import Theme
from calcs.wording.voice import Voice
from tests.kit import INPUTS, LANGUAGES, support, trace_of
from tests.samples import KINDS, random_supports, with_reactions

pytestmark = pytest.mark.skipif(not has_shortcuts(), reason="add this version to SHORTCUTS_TESTED_ON to test it")

THEME = Theme.load()
# In points. WeasyPrint cuts each kerning down to a thousandth of an em, where we round it.
SHIFT = 0.25
# Of 255. A missing fraction bar makes 75, and a shift of one pixel both ways up to 62.
SHADE = 66
REMARKS = (
    "*One* **two** `three`  \nfour\n\n- a list\n- AVATAR fl ﬁ soft\xadhyphen é 水 שלום\n\n| a | b |\n|-|-|\n| 1 | 2 |"
)


@functools.cache
def press(theme):
    return Printer(theme)


def printed(html, theme=THEME):
    return press(theme).write(press(theme).lay_out(html))


@pytest.fixture(scope="module")
def assert_same_pages():
    command = [sys.executable, "-m", "tests.rendering.pdf.reference"]
    with subprocess.Popen(
        command, cwd=Path(__file__).parents[3], stdin=subprocess.PIPE, stdout=subprocess.PIPE
    ) as other:

        def compare(html, theme=THEME):
            pickle.dump((str(html), theme.house), other.stdin)
            other.stdin.flush()
            reference = pickle.load(other.stdout)
            assert_same(printed(html, theme), reference)

        yield compare


def letters(page):
    text = page.get_textpage()
    found = [(text.get_text_range(n, 1), text.get_charbox(n)) for n in range(text.count_chars())]
    found = [(letter, box) for letter, box in found if letter.strip()]
    return "".join(letter for letter, _ in found), np.array([box for _, box in found])


def picture(page):
    """Blurred, since the renderer moves letters and rules to whole pixels."""
    return page.render(scale=6).to_pil().reduce(3).filter(ImageFilter.BoxBlur(1))


def assert_same(*files):
    for quick, reference in zip(*map(pypdfium2.PdfDocument, files), strict=True):
        (text, places), (expected, expected_places) = letters(quick), letters(reference)
        assert text == expected
        assert np.abs(places - expected_places).max() < SHIFT
        assert np.max(ImageChops.difference(picture(quick), picture(reference))) < SHADE


@pytest.mark.parametrize("number", range(len(KINDS)), ids=["-".join(kind) for kind in KINDS])
def test_a_note_of_each_kind(assert_same_pages, number):
    entry = (with_reactions if number % 3 == 0 else random_supports)(7)[number]
    voice = Voice(THEME, LANGUAGES[number % 4], ("si", "technical", "us")[number // 5])
    assert_same_pages(note_html(trace_of(entry), voice))


def test_a_long_note_with_remarks_on_letter_paper(assert_same_pages):
    entry = support(
        bearing={"a": "auto", "b": "auto", "t": "15 mm"}, title="W" * 90, remarks=REMARKS + "\n\n" + "word " * 900
    )
    assert_same_pages(note_html(trace_of(entry), Voice(THEME, "nl", detail="full", paper="letter")))


def test_names_and_numbers_that_fit_no_line(assert_same_pages):
    name = "W" * 70 + " and a name that goes on" * 3
    cases = [{"name": f"{n}{name}", "F_Ed": f"{123456.789 * n} kN", "u": "1234.56789 mm"} for n in (1, 2)]
    whole = trace_of(support(loads=cases, id=name), project=dict.fromkeys(("name", "author", "revision"), name))
    assert_same_pages(note_html(whole, Voice(THEME, "pt")))


def test_the_front_matter_with_a_logo(assert_same_pages):
    whole, voice = calcs.calculate(calcs.load(INPUTS / "hall.yaml")).trace, Voice(THEME, "es")
    logo = data_url("image/svg+xml", (INPUTS / "logo.svg").read_bytes())
    pagination = {"front": 2, "overview": 3, "parts": [0, 1, 1, 2], "notes": [2] * len(trace.notes(whole)), "annex": 1}
    assert_same_pages(front_html(whole, voice, logo, pagination))
    assert_same_pages(overview_html(whole, voice, logo))


@pytest.mark.parametrize(
    "rules",
    [
        "html { color: #036 } .label { text-align: right; vertical-align: baseline } b { margin: 0 2mm }",
        ".label { background: #fc0; width: 30% } td { letter-spacing: 1pt } .item { text-decoration: underline }",
        ".row:nth-child(2n) { font-style: italic } h3 { text-transform: uppercase } p::first-letter { color: red }",
        ".over { border-bottom: 2pt dotted red } .grid { border-collapse: collapse } .givens span { opacity: 0.4 }",
        "h2 { border-radius: 2mm } .notice { text-align: justify; width: 40mm } .item { font-family: serif }",
    ],
)
def test_a_house_style_is_obeyed(assert_same_pages, tmp_path, rules):
    (tmp_path / "house.css").write_text(rules)
    theme = Theme.load(tmp_path)
    assert_same_pages(note_html(trace_of(), Voice(theme, "en")), theme)


@pytest.mark.parametrize("change", [("880", "830"), ('class="over"', 'class="over" style="border-color: white"')])
def test_the_comparison_sees_a_changed_digit_and_a_missing_bar(change):
    html = note_html(trace_of(), Voice(THEME, "en"))
    with pytest.raises(AssertionError):
        assert_same(printed(html.replace(*change, 1)), printed(html))


def test_a_note_is_the_same_file_whatever_was_printed_before_it():
    first, *others = (note_html(trace_of(entry), Voice(THEME, "pt")) for entry in random_supports(3)[::4])
    fresh = Printer(THEME)
    alone = fresh.write(fresh.lay_out(first))
    for html in others:
        printed(html)
    assert printed(first) == alone


def test_threads_do_not_mix_their_texts():
    pages = [note_html(trace_of(entry), Voice(THEME, "en")) for entry in random_supports(5)[::4]]
    shared = Printer(THEME)
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(lambda html: shared.write(shared.lay_out(html)), pages)) == list(map(printed, pages))


def test_the_shortcuts_set_nearly_every_line_of_a_note():
    document = press(THEME).lay_out(note_html(trace_of(), Voice(THEME, "en")))
    body = [box for page in document.pages for box in page._page_box.children[0].descendants()]
    assert [box.text for box in body if hasattr(box, "text")] == []
    assert sum(hasattr(box, "marks") for box in body) > 70
