"""WeasyPrint says nothing when a box overflows, so these tests walk its boxes."""

import functools
import re

import pytest

from calcs.core.trace import notes
from calcs.rendering.note.overview import front_html, overview_html
from calcs.rendering.pdf.press import Printer
from calcs.rendering.templating import note_html
from calcs.wording.theme import Theme
from calcs.wording.voice import Voice
from tests.kit import LANGUAGES, support, trace_of
from tests.samples import random_supports

THEME = Theme.load()
PX_PER_MM = 96 / 25.4
LONG = "W" * 150 + " and a name that goes on" * 2
DETAILS = dict.fromkeys(("name", "number", "client", "author", "checker", "revision", "date"), LONG)
DETAILS["remarks"] = f"# {LONG}\n\n    {LONG}\n\n| {LONG} | b |\n|---|---|\n| {LONG} | c |\n\n* {LONG}"


@functools.cache
def press():
    """Without the shortcuts, which make no boxes to walk. Their own tests hold them to the same pages."""
    return Printer(THEME, quick=False)


def texts(box, around=None):
    """Each run of text, with the nearest box that has a width of its own."""
    if hasattr(box, "text") and box.text.strip():
        yield box, around
    for child in getattr(box, "children", ()):
        own = type(box).__name__ in ("BlockBox", "InlineBlockBox", "TableCellBox", "MarginBox")
        yield from texts(child, box if own else around)


def laid_out(html):
    document = press().lay_out(html)
    for page in document.pages:
        content, *margins = page._page_box.children
        for part in (content, *margins):
            for text, around in texts(part):
                right = text.position_x + text.width - 1.5 * (len(text.text) - len(text.text.rstrip())) * PX_PER_MM
                assert right <= around.border_box_x() + around.border_width() + 1, text.text
                assert 19.5 * PX_PER_MM <= text.position_x <= right <= 194.5 * PX_PER_MM, text.text
                assert text.position_y + text.height <= (282 if part is content else 292) * PX_PER_MM, text.text
        assert [text.element_tag for text, _ in texts(content)][-1] not in ("h1", "h2", "h3")
    assert press().warnings() == []
    return document


@pytest.mark.parametrize("language", LANGUAGES)
def test_no_box_leaves_its_place_in_any_method(language):
    number = LANGUAGES.index(language)
    whole = trace_of(*random_supports(number)[number % 2 :: 2], suggest=True)
    for one in notes(whole).values():
        assert laid_out(note_html(one, Voice(THEME, language, ("si", "technical", "us", "si")[number]))).pages


@pytest.mark.parametrize("language", LANGUAGES)
def test_no_box_leaves_its_place_with_long_names_and_huge_numbers(language):
    cases = [{"name": f"{n}{LONG[:150]}", "F_Ed": f"{123456.789 * n} kN", "u": "1234.56789 mm"} for n in range(1, 9)]
    sized = {"a": "auto", "b": "auto", "t": "auto"}
    outside = support("type-z", {"diameter": "100 mm", "t": "20 mm"}, id="B")
    whole = trace_of(support("s70", sized, cases, id=LONG, title=LONG * 4), outside, project=DETAILS, suggest=True)
    voice, pagination = Voice(THEME, language), {"front": 2, "overview": 1, "parts": [0, 0, 0, 0], "notes": [9000, 2]}
    pages = [note_html(one, voice) for one in notes(whole).values()]
    for html in (*pages, front_html(whole, voice, "", pagination), overview_html(whole, voice, "")):
        assert laid_out(html).pages


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_one_case_s70_note_with_every_option_of_the_sheet_has_three_pages_at_most(language):
    curve = [{"stress": "0 MPa", "deflection": "0 mm"}, {"stress": "30 MPa", "deflection": "4 mm"}]
    bearing = {"a": "370 mm", "b": "160 mm", "t": "15 mm", "holes": 4, "hole_diameter": "40 mm", "hole_edge": "25 mm"}
    loads = {"F_Ek": "88 tf", "alpha": "0.5°", "alpha_b": "3 mrad", "u": "6.2 mm"}
    whole = trace_of(support("s70", bearing | {"c_s": "1.5 kN/mm", "deflection_curve": curve}, loads), suggest=True)
    assert len(laid_out(note_html(whole, Voice(THEME, language))).pages) <= 3


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("typed", [[], ["A1"], ["A1", "A2"]])
@pytest.mark.parametrize("method", ["s70", "nbr-9062"])
def test_no_word_of_a_summary_is_broken_beside_combinations(language, typed, method):
    reactions = {"G": {"F": "900 kN", "alpha": "3 ‰", "u": "30 mm"}, "Traffic": "200 kN"}
    pad = {"method": method, "bearing": {"a": "150 mm", "b": "300 mm", "t": "15 mm"}, "reactions": reactions}
    top = {"actions": {"G": "permanent", "Traffic": "light-vehicles"}, "combinations": "en-1990"}
    top |= {"types": {"T": {"supports": typed}}} if typed else {}
    whole, voice = trace_of(pad | {"id": "A1"}, pad | {"id": "A2"}, **top), Voice(THEME, language)
    for html in (overview_html(whole, voice, ""), note_html(next(iter(notes(whole).values())), voice)):
        runs = [text for page in laid_out(html).pages for text, _ in texts(page._page_box.children[0])]
        for table in re.findall(r'<table class="grid supports.*?</table>', html, re.DOTALL):
            assert set(re.findall(r"[^\W\d]{4,}", re.sub("<[^>]*>", " ", table))) <= {
                word for run in runs for word in re.findall(r"[^\W\d]+", run.text)
            }
