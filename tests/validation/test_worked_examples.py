"""The worked examples of Calenberg Ingenieure GmbH's data sheets (February 2023), read back from our PDFs.

Four figures are misprinted in the sheets, and stand here as they should be: 26.06 for 25.9 in the S 70
example; 1575 for 1570, 4.17 for 3.9 and 33.17 for 32.9 in the Type Z example.
"""

import re

import pytest

from tests.kit import INPUTS, LANGUAGES, pdf_pages, run

PUBLISHED = {
    "calenberg-s70/notes/A1": {
        "FE,d": "1232 kN",
        "S": "3.7",
        "σR,d": "26.06 N/mm²",
        "FR,d": "1243.2 kN",
        "αu": "3.9 ‰",
        "αtot": "32.9 ‰",
        "αmax": "42.2 ‰",
        "umax": "7.8 mm",
    },
    "calenberg-type-z/notes/Z1": {
        "FR,d": "1575 kN",
        "αu": "4.17 ‰",
        "αtot": "33.17 ‰",
        "αmax": "56 ‰",
        "umax": "8.4 mm",
    },
}
CAPS = {"calenberg-s70/notes/A1": ["> 21 N/mm² → σR,d = 21 N/mm²", "> 40 ‰ → αmax = 40 ‰"]}
CAPS["calenberg-type-z/notes/Z1"] = ["> 43 ‰ → αmax = 43 ‰"]
WORDS = {
    "en": ("Calculation note", "PASS", "FAIL"),
    "es": ("Memoria de cálculo", "CUMPLE", "NO CUMPLE"),
    "nl": ("Statische berekening", "VOLDOET", "VOLDOET NIET"),
    "pt": ("Memorial de cálculo", "ATENDE", "NÃO ATENDE"),
}


def spelt(text, language):
    text = text.replace("αu", {"en": "αu", "nl": "αo"}.get(language, "αpl"))
    return text.replace("max", "máx") if language in ("es", "pt") else text


@pytest.fixture(scope="module")
def out(tmp_path_factory):
    folder = tmp_path_factory.mktemp("examples")
    examples = (INPUTS / "calenberg-s70.yaml", INPUTS / "calenberg-type-z.yaml")
    assert run("report", *examples, "--out", folder, "--jobs", 1).status == 0
    return folder


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("note", PUBLISHED)
def test_the_note_prints_the_makers_figures(out, note, language):
    pages = pdf_pages(out / f"{note}.{language}.pdf")
    text, (title, passed, failed) = " ".join(pages), WORDS[language]
    assert len(pages) == 2
    assert title in pages[0]
    assert passed in pages[0]
    assert failed not in text
    mark = r"\." if language == "en" else ","
    for symbol, figure in PUBLISHED[note].items():
        digits, _, unit = figure.partition(" ")
        # A worked row has a formula, and ends at a comparison or at the next row's label.
        rows = re.findall(rf" {spelt(symbol, language)}( = .*? )(?=[≤>]|[A-ZÁ][^\W\d]{{3}})", text)
        line = next(row for row in rows if row.count(" = ") > 1)
        result = re.findall(rf"= ([0-9]+(?:{mark}[0-9]+)?) {unit}", line)[-1]
        assert f"{float(result.replace(',', '.')):.{len(digits.partition('.')[2])}f}" == digits, line
    assert all(spelt(cap, language) in text for cap in CAPS[note])
