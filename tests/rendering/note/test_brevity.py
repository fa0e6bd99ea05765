"""A note is short, says nothing to the operator, and still works every check."""

import re
from pathlib import Path

import pytest

from calcs.core.trace import notes
from calcs.methods import METHODS
from calcs.model import keys
from calcs.rendering.note.note import Note
from calcs.rendering.pdf.press import printer
from calcs.rendering.templating import note_html
from calcs.wording.theme import Theme
from calcs.wording.voice import Voice
from tests.kit import INPUTS, LANGUAGES, pdf_pages, pdf_text, report, run, support, trace_of, write_project
from tests.samples import random_supports, with_no_displacement, with_reactions

THEME = Theme.load()
JOBS = Path(__file__).parents[2] / "jobs"
SEAT = {"length": "300 mm", "width": "500 mm", "edge_rule": "en-1992", "concrete": "C40/50", "span": "12 m"}
TWO_CASES = [
    {"name": "Snow", "F_Ed": "1100 kN", "F_min": "400 kN", "alpha": "12 ‰", "u": "2 mm"},
    {"name": "Wind", "F_Ed": "700 kN", "F_min": "200 kN", "alpha": "15 ‰", "u": "6 mm"},
]


def pages(entry, language, **voice):
    return len(printer(THEME).lay_out(note_html(trace_of(entry), Voice(THEME, language, **voice))).pages)


@pytest.mark.parametrize("language", LANGUAGES)
def test_page_counts(language):
    assert pages(support(), language) == 2
    assert pages(support(loads=TWO_CASES, seat=SEAT), language) <= 4


@pytest.mark.parametrize(
    ("job", "language", "most"),
    [
        (INPUTS / "garage.yaml", "nl", 21),
        (JOBS / "nave.yaml", "es", 25),
        *((JOBS / "galpao.yaml", language, 22) for language in LANGUAGES),  # which has the least to spare
    ],
    ids=lambda value: getattr(value, "stem", None),
)
def test_a_job_keeps_to_its_pages_and_says_its_basis_once(tmp_path, job, language, most):
    assert run("report", job, "--out", tmp_path, "--jobs", 1, "--lang", language).status == 0
    found, texts = pdf_pages(tmp_path / job.stem / f"{job.stem}.{language}.pdf"), Voice(THEME, language).texts
    assert len(found) <= most
    assert all(len(re.findall(r"\b[0-9A-F]{4}-[0-9A-F]{4}-[0-9A-F]{4}\b", page)) == 1 for page in found)
    alone = pdf_text(min((tmp_path / job.stem / "notes").iterdir()))
    for text in (texts["closing.omitted"], texts["actions.names"] + ":", texts["steps.step"]):
        assert (" ".join(found).count(text), alone.count(text)) == (1, 1), text


def several_cases(seed):
    """Each method with three load cases."""
    draws = [random_supports(seed), *(random_supports(seed + 100 * n) for n in (1, 2))]
    supports = [rows[0] | {"loads": [row["loads"] for row in rows]} for rows in zip(*draws, strict=True)]
    for entry in supports:
        if entry.get("fixing", {}).get("holds") == "member":
            entry["loads"] = [with_no_displacement(case) for case in entry["loads"]]
    return supports


@pytest.mark.parametrize(
    "supports", [several_cases(1), several_cases(2), with_reactions(3)], ids=["1", "2", "reactions"]
)
def test_every_check_is_worked_once_where_it_governs_from_values_that_the_note_has(supports):
    for one in notes(trace_of(*supports)).values():
        voice, (entry,) = Voice(THEME, "en", interactive=True), one["supports"]
        rows = [row for _, sections in Note(one, voice).parts for section in sections for row in section.rows]
        worst = {}
        for check in (check for case in entry["cases"] for check in case["checks"]):
            worst[check["id"]] = max(
                worst.get(check["id"], 0), check["utilisation"] if check["utilisation"] is not None else 1e99
            )
        worked = [
            (row.check["id"], 1e99 if row.check["utilisation"] is None else row.check["utilisation"])
            for row in rows
            if row.check
        ]
        assert sorted(worked) == sorted(worst.items())
        html = note_html(one, voice)
        targets = re.findall(r' id="([^"]+)"', html)
        assert len(set(targets)) == len(targets)
        assert set(re.findall(r'href="#([^"]+)"', html)) <= set(targets)


def test_detail_full_works_every_governing_case_whole_and_verifies(tmp_path):
    path = write_project(tmp_path / "job.yaml", support(loads=TWO_CASES))
    brief = pdf_text(report(path)[1] / "notes/A1.en.pdf")
    full = pdf_text((folder := report(path, "--detail", "full")[1]) / "notes/A1.en.pdf")
    assert [text.count("Shape factor (p. 2)") + text.count("Shape factor S") for text in (brief, full)] == [1, 2]
    assert run("verify", folder / "job.en.pdf").out.splitlines()[0].endswith("consistent.")


@pytest.mark.parametrize("language", LANGUAGES)
def test_no_key_command_or_unnamed_source_stands_in_a_pdf(tmp_path, language):
    turn = LANGUAGES.index(language)
    supports = [*random_supports(turn)[turn::4], with_reactions(turn)[turn] | {"id": "R"}]
    supports.append(support("s70", dict.fromkeys("abt", "auto"), criteria={"max_utilisation": 0.9, "gamma_F": 1.3}))
    (old := tmp_path / "old.json").write_text(
        run("check", write_project(tmp_path / "old.yaml", *random_supports(9)), "--json").out, encoding="utf-8"
    )
    _, folder = report(
        write_project(tmp_path / "job.yaml", *supports, project={"supersedes": old.name}), "--lang", language
    )
    text = " ".join(map(pdf_text, folder.rglob("*.pdf")))
    every_key = {
        *keys.BEARING,
        *keys.SEAT,
        *keys.TOP_KEYS,
        *(key for m in METHODS.values() for key in (*m.criteria, *m.loads, *m.bearing_fields)),
    }
    assert [key for key in every_key if "_" in key and key in text] == []
    assert not re.search(r"\bcalcs [a-z]|--[a-z]|\bauto\b|[pP]ublic |públicos|[oO]penba|course notes|\bNone\b", text)


def test_a_calenberg_note_has_its_sheets_symbols_and_a_minimum_reads_present_first(tmp_path):
    upright = support(id="B", bearing={"a": "370 mm", "b": "160 mm", "t": "15 mm"})
    _, folder = report(write_project(tmp_path / "job.yaml", support(), upright), "--lang", "es")
    text = pdf_text(folder / "notes/A1.es.pdf")
    for line in ("a1 = 160 mm", "σE,d = 20,81 N/mm² ≤ σR,d = 21 N/mm²", "σmín = 14,86 N/mm² ≥ σnec = 2 N/mm²", "Zx,d"):
        assert line in text
    assert "a = 370 mm" in pdf_text(folder / "notes/B.es.pdf")


def test_in_technical_units_the_constants_and_criteria_are_too(tmp_path):
    entry = support("nbr-9062", {"a": "15 cm", "b": "25 cm", "t": "1 cm"}, {"N_g": "12 tf", "H_g": "0.5 tf"})
    text = pdf_text(
        report(write_project(tmp_path / "job.yaml", entry, display_units="technical"))[1] / "notes/A1.en.pdf"
    )
    assert not re.search("MPa| mm|kN", text.partition("Annex")[0])
