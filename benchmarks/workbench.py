"""How soon the page shows a project, and a result after an edit."""

import itertools
import json
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from http.client import HTTPConnection
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

from playwright.sync_api import Page, sync_playwright

from benchmarks.notes import VOICE
from benchmarks.projects import reactions_project, s70_project
from benchmarks.timing import _QUIET, Figure, _chromium, command, medians
from calcs.core.trace import notes
from calcs.engine.calculating import calculate_project
from calcs.rendering.pdf.notes import note_pdf
from calcs.review.projects import load_project

_VERDICT = '[data-row="7"][data-result="verdict"] .badge:not(.stale)'
# From the Enter that ends an edit to the verdict in its row.
_EDIT = """([text, verdict]) => new Promise(resolve => {
  const cell = document.getElementById("cell"), start = performance.now();
  cell.value = text;
  cell.dispatchEvent(new Event("input"));
  for (const key of ["Enter", "ArrowUp"]) cell.dispatchEvent(new KeyboardEvent("keydown", {key}));
  if (document.querySelector(verdict)) throw new Error("the earlier verdict is still shown");
  const watcher = new MutationObserver(() => {
    if (!document.querySelector(verdict)) return;
    watcher.disconnect();
    resolve((performance.now() - start) / 1000);
  });
  watcher.observe(document.getElementById("table"), {childList: true, subtree: true});
})"""


@contextmanager
def _serving(project: Path) -> Iterator[str]:
    arguments = [sys.executable, "-m", "calcs", "serve", project, "--no-browser"]
    with subprocess.Popen(arguments, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        try:
            yield server.stdout.readline().strip()
        finally:
            server.kill()


def _printing(alone: Path) -> partial[Any]:
    return partial(note_pdf, next(iter(notes(calculate_project(load_project(alone))).values())), VOICE)


def _keystroke_figure(name: str, project: Path, alone: Path, load: tuple[str, ...]) -> Figure:
    """Against the PDF of such a support, from the project `alone`."""
    with _serving(project) as served:
        address = urlsplit(served)
        connection = HTTPConnection(address.netloc)

        def ask(path: str, body: Any = None) -> Any:
            connection.request("POST" if body else "GET", f"{path}?{address.query}", body and json.dumps(body))
            return json.load(connection.getresponse())

        while not (state := ask("/state"))["calculated"]:
            time.sleep(0.5)
        values, part = itertools.count(300), ["supports", 7]

        def keystroke() -> None:
            edit = {"do": "enter", "path": [*part, *load], "text": str(next(values)), "unit": "kN"}
            state.update(ask("/change", {"at": state["number"], **edit})["state"])
            assert "verdict" in ask("/result", {"path": part})["html"]

        typed, printed = medians(keystroke, _printing(alone), rounds=15)
    return Figure(f"A keystroke / its PDF note: {name}", typed / printed, 0.5, f"{typed:.3f} s against {printed:.3f} s")


def _grid_figures(name: str, project: Path, alone: Path, tab: Page) -> Iterator[Figure]:
    checked, start = command("check", project).seconds, time.perf_counter()
    with _serving(project) as address:
        tab.goto(address)
        tab.locator(_VERDICT).wait_for(timeout=600_000)
        opened = time.perf_counter() - start
        yield Figure(
            f"The grid opens / calcs check: {name}", opened / checked, 2, f"{opened:.1f} s against {checked:.1f} s"
        )
        tab.locator('[data-row="7"][data-key="reactions.G.F"]').click()
        values, edits = itertools.count(200), []
        _, printed = medians(
            lambda: edits.append(tab.evaluate(_EDIT, [str(next(values)), _VERDICT])), _printing(alone), rounds=15
        )
        edited = sorted(edits[1:])[7]
        tab.goto("about:blank")
    yield Figure(
        f"A cell's verdict / its PDF note: {name}", edited / printed, 1, f"{edited:.3f} s against {printed:.3f} s"
    )


def workbench_figures(folder: Path) -> Iterator[Figure]:
    yield _keystroke_figure("500 supports", s70_project(folder, 500), s70_project(folder, 1), ("loads", "F_Ek"))
    typed, alone = (
        reactions_project(folder, 500, dict.fromkeys("abt", "auto"), max_types=5),
        reactions_project(folder, 1),
    )
    yield _keystroke_figure("500 with reactions, in types", typed, alone, ("reactions", "G", "F"))
    with sync_playwright() as playwright:
        tab = playwright.chromium.launch(executable_path=_chromium(), args=_QUIET).new_page()
        yield from _grid_figures("500 with reactions", reactions_project(folder, 500), alone, tab)
        yield from _grid_figures("the same, in types", typed, alone, tab)
