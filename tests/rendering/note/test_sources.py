import re

import pytest

from calcs.core.sources import CONFIRMABLE, cited_in
from calcs.methods import METHODS
from calcs.model.codes import CODES
from calcs.rendering.note.factors import basis_lines
from calcs.rendering.note.sources import cited, described
from calcs.wording.catalogue import catalogue, languages
from calcs.wording.theme import Theme
from calcs.wording.voice import Voice
from tests.kit import ROOT, support, trace_of
from tests.samples import random_supports, with_reactions

PROGRAMS = re.compile("TQS|Optimus|Eberick|AltoQi|ND Engenharia|PCEB|XC|Assaflex|BEToolbox|allcon|GitHub")
NO_STANDARD = {"bearing-calcs", "Office", "Beam theory"}
ENGLISH = Voice(Theme.load(), "en")
PAD = {"a": "150 mm", "b": "250 mm", "t": "10 mm"}
SEAT = {"length": "300 mm", "width": "400 mm", "front": "30 mm", "side": "30 mm", "concrete": "C30/37"}


def confirming(*sources):
    return {"rules_confirmed": [{"source": source, "by": "AB", "date": "2026-03-02"} for source in sources]}


def confirmed(entry):
    return [message["confirmed"]["source"] for message in entry["messages"] if "confirmed" in message]


def under_the_cte(**top):
    reactions = {"G": {"F": "100 kN"}, "W": {"F": "20 kN"}}
    one = {"id": "A1", "method": "s70", "bearing": PAD, "reactions": reactions}
    return trace_of(one, actions={"G": "permanent", "W": "wind"}, combinations={"code": "cte"}, **top)["supports"]


def test_a_line_cites_a_clause_of_a_source_that_can_be_confirmed_or_else_the_program():
    entries = [*trace_of(*random_supports(1, each=4))["supports"], *trace_of(*with_reactions(1))["supports"]]
    cases = [case for entry in entries for case in entry["cases"]]
    references = {line["reference"] for case in cases for line in (*case["steps"], *case["checks"])} - {None}
    assert set(cited_in(cases)) - NO_STANDARD <= set(CONFIRMABLE.values())
    assert {reference for reference in references if ", " not in reference} <= {*NO_STANDARD, "El Debs (2017)"}
    assert "AASHTO LRFD, Service I" in references
    assert {*CODES, *(source for method in METHODS.values() for source in method.sources)} <= CONFIRMABLE.keys()
    for word, source in CONFIRMABLE.items():
        assert {f"confirmable.{word}", f"sources.{source}.full"} <= catalogue("en").keys()


@pytest.mark.parametrize("language", languages())
def test_only_the_annex_names_other_programs(language):
    source = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "calcs/methods").rglob("*.py"))
    lines = [line for line in source.splitlines() if '"assumption"' in line]
    assumptions = {f"messages.{name}" for name in re.findall(r'"(\w+)"', " ".join(lines))}
    naming = {key for key, text in catalogue(language).items() if PROGRAMS.search(text)}
    outside = {key for key in naming - assumptions if not re.fullmatch(r"sources\..*\.full|messages\.edges_.*", key)}
    assert outside == set()


@pytest.mark.parametrize(
    ("language", "makers"), [("en", "makers"), ("es", "autores"), ("nl", "makers"), ("pt", "autores")]
)
def test_the_annex_says_whose_sources_they_were(language, makers):
    for source in set(CONFIRMABLE.values()) - {"Calenberg S 70", "Calenberg Type Z"}:
        assert makers in catalogue(language)[f"sources.{source}.full"]


@pytest.mark.parametrize(
    ("method", "loads", "applying"), [("s70", None, "en-1992"), ("nbr-9062", {"N_g": "90 kN"}, "nbr-6118")]
)
def test_a_confirmation_holds_where_its_source_is_cited_and_leads_the_annex(method, loads, applying):
    one = support(method, PAD, loads, seat=SEAT)
    entries = trace_of(one, project=confirming("en-1992", "nbr-6118", "aashto-a"))["supports"]
    assert confirmed(entries[0]) == [applying]
    first, *others = described(entries, ENGLISH)
    assert re.match("AB compared the rules .* on 2 Mar 2026. .* makers took its rules", first)
    assert not any("AB" in text.split() for text in others)


def test_one_aashto_method_does_not_confirm_the_other():
    one = support("aashto-a", PAD, {"P_st": "20 kip"})
    assert confirmed(trace_of(one, project=confirming("aashto-b", "aashto-a"))["supports"][0]) == ["aashto-a"]


@pytest.mark.parametrize(("source", "marked"), [("s70", True), ("en-1990", True), ("cte", False)])
def test_a_confirmed_code_loses_its_daggers(source, marked):
    assert ("†" in " ".join(basis_lines(under_the_cte(project=confirming(source)), ENGLISH))) == marked


def test_the_combination_of_the_cte():
    steps = under_the_cte()[0]["cases"][0]["steps"]
    (reference,) = {step["reference"] for step in steps if step.get("section") == "combination"}
    assert cited(reference, Voice(Theme.load(), "es")) == "DB-SE 4.2.2, expresión (4.3)"
