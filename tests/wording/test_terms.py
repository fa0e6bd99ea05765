import re

import pytest

from calcs.methods import METHODS
from calcs.rendering.note.title_block import title_block
from calcs.rendering.templating import note_html
from calcs.text.words import meant
from calcs.wording.catalogue import PLACEHOLDER, SYMBOL, catalogue, languages
from calcs.wording.theme import Theme
from calcs.wording.voice import Voice
from tests.kit import support, trace_of

BRITISH = re.compile(
    r"\b(\w{3,}(?<!prec)(?<!otherw)is(e[sd]?|ing|ations?)|\w+lyse[sd]?|\w{2,}our(s|ed|abl[ey])?|\w*(centre|metre|fibre)[sd]?"
    r"|\w+logues?|\w+[aeo]ell(ed|ing)|(model|label|cancel|travel|level|dowel)l(ed|ing)|kerb\w*|storeys?|grey|licence"
    r"|programmes?|towards|whilst|mould\w*|per cent)\b(?<!four)(?<!your)",
    re.IGNORECASE,
)
EUROPEAN_TERMS = re.compile(r"characteristic|(?<!external )(?<!protection )\bplates?\b|(?<!Dutch )annex", re.I)
SEAT = {"length": "300 mm", "width": "400 mm", "front": "30 mm", "side": "30 mm"}


def note_text(one, language):
    return re.sub("<[^>]*>", " ", note_html(one, Voice(Theme.load(), language, detail="full")))


def test_no_british_spelling_or_term_is_left_in_the_us_wording():
    def found(tag):
        texts = " ".join(PLACEHOLDER.sub("", text) for text in catalogue(tag).values())
        return {match[0].lower() for pattern in (BRITISH, EUROPEAN_TERMS) for match in pattern.finditer(texts)}

    assert found("en") >= {"utilisation", "centre", "favourable", "kerbed", "catalogue", "plates", "annex"}
    assert found("en-US") == set()


def test_the_us_wording_is_an_overlay_that_keeps_keys_placeholders_and_symbols():
    british, american = catalogue("en"), catalogue("en-US")
    assert "en-US" not in languages()
    assert american.keys() == british.keys()
    for key, text in british.items():
        assert [pattern.findall(american[key]) for pattern in (PLACEHOLDER, SYMBOL)] == [
            pattern.findall(text) for pattern in (PLACEHOLDER, SYMBOL)
        ]
    assert catalogue("en-GB") == british


def test_a_us_note():
    bearing = {"a": "10 in", "b": "16 in", "layers": 4, "t_layer": "0.5 in", "t_plate": "0.125 in"}
    one = trace_of(support("aashto-a", bearing, {"P_st": "80 kip"}), project={"date": "2026-03-02"})
    text = note_text(one, "en-US")
    assert all(words in text for words in ("D/C ratio", "Steel shims", "Appendix", "March 2, 2026", "Service I"))
    assert not BRITISH.search(text)


def test_a_long_month_is_shortened_in_the_title_block_and_never_cut():
    block = title_block({"date": "2026-09-30"}, "A1", Voice(Theme.load(), "en-US"))
    assert (block.fitted["date"], block.cut) == ("Sep 30, 2026", {})


@pytest.mark.parametrize(
    ("language", "gone"),
    [
        ("en", r"second hand|own rule|\bwe\b|\bour\b"),
        ("nl", r"eigen (regel|aanname|keuze)|\bslip|tegen het aantal|tweede hand|rekenkracht"),
        ("es", r"existente|(regla|hipótesis|criterio) propi|segunda mano|\bpaso de (los|dim)|acortamiento(?! unit)"),
        (
            "pt",
            r"existente|(regra|hipótese|critério) própri|segunda mão|\bpasso dos|determinante|inclinação (total|adm)",
        ),
    ],
)
def test_replaced_terms_do_not_return(language, gone):
    assert [key for key, text in catalogue(language).items() if re.search(gone, text, re.IGNORECASE)] == []


@pytest.mark.parametrize(("kind", "is_a_corbel"), [("corbel", True), ("column", False)])
def test_only_a_corbel_has_a_corbels_terms(kind, is_a_corbel):
    text = note_text(trace_of(support(seat={**SEAT, "kind": kind})), "nl")
    assert ("Beschikbare noklengte" in text) == is_a_corbel
    assert ("Lengte van het oplegvlak" in text) != is_a_corbel


@pytest.mark.parametrize(
    "label",
    [
        "Elastomeric bearing to AASHTO LRFD, Method B",
        "Aparato de apoyo elastomérico según AASHTO LRFD, método B",
        "Elastomeeroplegging volgens AASHTO LRFD, methode B",
        "Aparelho de apoio de elastômero segundo a AASHTO LRFD, método B",
    ],
)
def test_an_earlier_label_is_still_read(label):
    assert meant(label, tuple(METHODS)) == "aashto-b"
