"""The manual's examples and links work, and its list of reservations is the program's."""

import re

import pytest

from calcs.reservations import table
from tests.kit import ROOT, run

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def block(page, language):
    return re.search(f"```{language}\n(.*?)```", (ROOT / "docs" / page).read_text(encoding="utf-8"), re.DOTALL)[1]


@pytest.mark.parametrize("page", ["input.md", "sizing.md", "actions.md", "fixings.md", "types.md", "../README.md"])
def test_the_example_project_passes_with_no_reservation(tmp_path, page):
    (tmp_path / "job.yaml").write_text(block(page, "yaml"), encoding="utf-8")
    assert run("check", "--strict", tmp_path / "job.yaml").status == 0


@pytest.mark.parametrize(
    ("heading", "sort"),
    [
        ("Input left out, or a likely slip", table.LEFT_OUT),
        ("A condition of use", table.CONDITIONS_OF_USE),
        ("Typed cases that leave a state open", table.OPEN_STATES),
    ],
)
def test_each_reservation_is_listed_in_its_sort_with_its_cure(heading, sort):
    page = (ROOT / "docs" / "reservations.md").read_text(encoding="utf-8")
    section = page.split(f"## {heading}\n")[1].split("\n## ")[0]
    listed = [line.replace("`", "") for line in section.splitlines() if line.startswith("| `")]
    expected = []
    for name, row in sort.items():
        mark = " ‡" if name in table.CLEARED_BY_SIZE else ""
        cure = row.cure.format(subject="*key*", actions="*actions*")
        expected.append(f"| {name}{mark} | {row.when} | {cure[0].upper()}{cure[1:]} |")
    assert listed == expected


def test_the_three_sorts_hold_every_reservation():
    assert list(table.TABLE) == [*table.LEFT_OUT, *table.CONDITIONS_OF_USE, *table.OPEN_STATES]


def test_explain_prints_what_the_manual_shows(monkeypatch):
    monkeypatch.chdir(ROOT)
    command, _, shown = block("reviewing.md", "console").partition("\n")
    assert run(*command.split()[2:]).out == shown


def test_every_link_leads_somewhere():
    links = [(page, link) for page in PAGES for link in re.findall(r"\]\(([^)]+)\)", page.read_text(encoding="utf-8"))]
    assert len(links) > len(PAGES)
    for page, link in links:
        name, _, anchor = link.partition("#")
        target = page.parent / name if name else page
        assert target.exists(), link
        if anchor:
            headings = re.findall("^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings], link
