import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calcs.rendering.note.remarks import remarks_html


@pytest.mark.parametrize(
    "text",
    [
        "2**3 + 4**2",
        "5*, 6* and 2*(3 + 4)*5",
        "> 30 MPa",
        "Limits:\n- 5 mm\n+ 8 mm",
        "#3 bars",
        "[Warning]: provisional",
        "| a | b |\n|---|---|\n| 1 | 2 | 3 |",
        r"C:\jobs\_old\_2_",
        "3. third\n7. seventh",
        "&lt; 5 &#176;",
        '[sheet](a.pdf "page 12")',
    ],
)
def test_what_was_typed_is_printed(text):
    assert remarks_html(text).striptags() == " ".join(text.split())


def test_markup_that_alters_no_figure_still_works():
    html = remarks_html("# Loads\n\nFrom **model 3**, *draft*:\n\n- snow\n- wind\n\n| a | b |\n|---|---|\n| 1 | 2 |")
    assert all(tag in html for tag in ("<h4>Loads", "<strong>model 3", "<em>draft", "<li>wind", "<td>2"))


@given(st.text("12a *_-+>#|[]():.\\`&\n", max_size=30))
def test_no_figure_is_ever_lost(text):
    assert re.findall("[12>+]", remarks_html(text).striptags()) == re.findall("[12>+]", text)
