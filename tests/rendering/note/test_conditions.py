"""A pass with reservations says so wherever the verdict stands."""

import openpyxl
import pytest

from tests.kit import LANGUAGES, pdf_pages, report, run, support, write_project

COMPLETE = {"F_Ed": "900 kN", "F_min": "300 kN", "alpha": "10 ‰", "u": "3 mm"}
WORDS = {
    "en": "PASS, with conditions",
    "es": "CUMPLE, con condiciones",
    "nl": "VOLDOET, onder voorwaarden",
    "pt": "ATENDE, com ressalvas",
}
TEXT = "No rotation along the span was given"


@pytest.fixture(scope="module")
def job(tmp_path_factory):
    unturned = {key: value for key, value in COMPLETE.items() if key != "alpha"}
    supports = [support(id=name, loads=COMPLETE if name == "C" else unturned) for name in "ABC"]
    path = write_project(tmp_path_factory.mktemp("reserved") / "job.yaml", *supports, languages=LANGUAGES)
    return path, report(path, "--format", "pdf,html,xlsx")[1]


@pytest.mark.parametrize("language", LANGUAGES)
def test_page_one_the_cover_the_summary_the_index_and_the_workbook(job, language):
    folder, words = job[1], WORDS[language]
    cover, summary, *_ = pdf_pages(folder / f"job.{language}.pdf")
    assert words in pdf_pages(folder / f"notes/A.{language}.pdf")[0]
    assert words not in pdf_pages(folder / f"notes/C.{language}.pdf")[0]
    assert words in cover
    assert summary.count(words) >= 2
    assert (folder / f"index.{language}.html").read_text(encoding="utf-8").count(words) == 3
    sheet = openpyxl.load_workbook(folder / f"job.{language}.xlsx", data_only=True).worksheets[0]
    assert [cell.value for cell in sheet["H"][1:]] == [words, words, words.partition(",")[0]]


def test_the_submission_groups_them_by_text(job):
    cover, summary, *_ = pdf_pages(job[1] / "job.en.pdf")
    assert "Supports that pass with conditions: 2 of 3." in cover
    assert (cover.count(TEXT), summary.count(TEXT)) == (0, 1)
    assert "taken as zero. Supports: A, B." in summary


def test_a_load_that_was_left_out_is_not_printed_as_zero(job):
    text = " ".join(pdf_pages(job[1] / "notes/A.en.pdf"))
    assert "α: not given" in text
    assert "α = 0" not in text


def test_the_terminal_says_what_clears_it(job):
    out = run("check", job[0]).out
    assert (out.count(WORDS["en"]), out.count("To clear it: give alpha; a typed 0 will do.")) == (2, 2)
    assert "3 passing (2 with conditions)" in out


def test_strict_exits_with_1_on_a_reservation_even_when_nothing_is_built(job, tmp_path):
    assert [run("check", job[0], *flag).status for flag in ([], ["--strict"], ["--strict", "--json"])] == [0, 1, 1]
    assert [report(job[0], "--format", "pdf,html,xlsx", *flag)[0].status for flag in ([], ["--strict"])] == [0, 1]
    assert run("check", write_project(tmp_path / "whole.yaml", support(loads=COMPLETE)), "--strict").status == 0
