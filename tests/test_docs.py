"""The manual's examples and links work."""

import re

import pytest

from tests.kit import ROOT, run

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def block(page, language):
    return re.search(f"```{language}\n(.*?)```", (ROOT / "docs" / page).read_text(encoding="utf-8"), re.DOTALL)[1]


@pytest.mark.parametrize("page", ["input.md", "sizing.md", "actions.md", "types.md", "../README.md"])
def test_the_example_project_passes(tmp_path, page):
    (tmp_path / "job.yaml").write_text(block(page, "yaml"), encoding="utf-8")
    assert run("check", tmp_path / "job.yaml").status == 0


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
