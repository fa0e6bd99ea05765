"""The HTML pages in Chromium. Each test appends a script that acts as a reader would and writes down what it sees."""

import html
import json
import os
import re
import subprocess

import pytest

from tests.kit import need, report, support, write_project

OFFLINE = ("--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic")


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    need("chromium", "chromium-browser")
    supports = [
        support(title="<script>document.title = 'ran'</script>"),
        support(id="B #2", loads={"F_Ed": "300 kN"}),
        support(id="C", loads=[{"name": "x", "F_Ed": "15000 kN"}, {"name": "y", "F_Ed": "900 kN", "u": "7 mm"}]),
        support(id="D", bearing={"a": "160 mm", "b": "370 mm", "t": "12 mm"}),
    ]
    return report(write_project(tmp_path_factory.mktemp("site") / "job.yaml", *supports), "--format", "html")[1]


def seen(page, script, tmp_path):
    probe = page.with_name("probe.html")
    wrapped = (
        f"document.fonts.ready.then(() => {{ document.body.dataset.seen = JSON.stringify((() => {{ {script} }})()) }})"
    )
    probe.write_text(page.read_text(encoding="utf-8") + f"<script>{wrapped}</script>", encoding="utf-8")
    sandbox = ["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
    options = ["--headless", "--disable-gpu", "--no-first-run", *OFFLINE, *sandbox, f"--user-data-dir={tmp_path}"]
    command = [
        need("chromium", "chromium-browser"),
        *options,
        "--virtual-time-budget=5000",
        "--dump-dom",
        probe.as_uri(),
    ]
    dom = subprocess.run(command, capture_output=True, check=True, encoding="utf-8", timeout=120).stdout
    return json.loads(html.unescape(re.search(r'data-seen="([^"]*)"', dom)[1]))


def test_a_symbol_shows_its_meaning_and_value_and_leads_to_its_step(folder, tmp_path):
    script = """
        const symbol = [...document.querySelectorAll("#sigma_Rd a.symbol")].find(a => a.textContent == "S");
        symbol.focus();
        const tip = getComputedStyle(symbol, "::after").content;
        symbol.click();
        return {tip, target: document.querySelector(":target").textContent, title: document.title,
                fetched: [...document.querySelectorAll("[src], link")]
                    .map(e => e.src || e.href).filter(a => !a.startsWith("data:")),
                font: [...document.fonts].some(face => face.status == "loaded")};
    """
    found = seen(folder / "notes/A1.en.html", script, tmp_path)
    assert found["tip"] == '"Shape factor: 3.723"'
    assert "Shape factor" in found["target"]
    assert found["title"].startswith("Calculation note A1")
    assert (found["fetched"], found["font"]) == ([], True)


def test_every_link_has_one_target_with_several_cases(folder, tmp_path):
    script = """
        return [...document.links].map(a => document.querySelectorAll(`[id="${a.hash.slice(1)}"]`).length);
    """
    targets = seen(folder / "notes/C.en.html", script, tmp_path)
    assert len(targets) > 50
    assert set(targets) == {1}


def test_the_index_sorts_by_utilisation_and_links_to_the_notes(folder, tmp_path):
    script = """
        const links = () => [...document.querySelectorAll(".supports a")];
        const first = links().map(a => a.textContent);
        document.querySelector("th.ratio").click();
        return [first, links().map(a => a.textContent), links().map(a => decodeURIComponent(a.getAttribute("href")))];
    """
    first, second, links = seen(folder / "index.en.html", script, tmp_path)
    assert first == ["D", "C", "A1", "B #2"] == second[::-1]
    assert all((folder / link).is_file() for link in links)
