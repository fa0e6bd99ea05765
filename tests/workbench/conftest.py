import subprocess
from contextlib import ExitStack, contextmanager

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.kit import COMMAND, need
from tests.rendering.note.test_browser import OFFLINE

JOB = """\
# The hall's bearings.
project: {name: Hall, revision: A}   # as issued
defaults:
  method: s70
supports:
  - id: A1
    title: "<img src=x onerror=alert(1)>"
    bearing: {a: 160 mm, b: 370 mm, t: 15 mm}
    loads:
      F_Ed:   900 kN    # from the frame's model
      F_min: 300 kN
      alpha: 10 ‰
      u: 3 mm

  # The heavy one.
  - {id: B2, bearing: {a: 160 mm, b: 370 mm, t: 15 mm}, loads: {F_Ed: 1400 kN, u: 6,2 mm}}
"""


@contextmanager
def serving(folder, *arguments):
    command = [*COMMAND, "serve", *arguments, "--port", "0", "--no-browser"]
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield server.stdout.readline().strip()
        finally:
            server.kill()


@pytest.fixture
def serve(tmp_path):
    with ExitStack() as stack:
        yield lambda *arguments: stack.enter_context(serving(tmp_path, *arguments))


@pytest.fixture
def job(tmp_path):
    (path := tmp_path / "job.yaml").write_text(JOB, encoding="utf-8")
    return path


expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=need("chromium", "chromium-browser"), args=OFFLINE)


@pytest.fixture
def page(browser):
    faults = []
    with browser.new_context(viewport={"width": 1280, "height": 720}) as context:
        tab = context.new_page()
        tab.on("pageerror", faults.append)
        tab.on(
            "request",
            lambda sent: sent.url.startswith(("http://127.0.0.1:", "data:", "blob:")) or faults.append(sent.url),
        )
        tab.on(
            "dialog", lambda dialog: dialog.accept() if dialog.type == "beforeunload" else faults.append(dialog.message)
        )
        yield tab
    assert faults == []
