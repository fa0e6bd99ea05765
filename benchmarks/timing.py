"""Clocks, and the line that each measurement prints."""

import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import NamedTuple

from playwright.sync_api import Page, sync_playwright


class Figure(NamedTuple):
    name: str
    value: float
    limit: float
    detail: str

    def __str__(self) -> str:
        verdict = "met" if self.value <= self.limit else "MISSED"
        return f"{self.name:<58} {self.value:7.3f}  limit {self.limit:<6g} {verdict:<6}  {self.detail}"


def seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def medians(*works: Callable[[], object], rounds: int) -> list[float]:
    """Taken in turns, so that a busy moment of the machine falls on all alike; after one round to warm up."""
    times = [[seconds(work) for work in works] for _ in range(rounds + 1)][1:]
    return [statistics.median(column) for column in zip(*times, strict=True)]


class Run(NamedTuple):
    seconds: float
    # User and system time, which other work on the machine disturbs less.
    cpu_seconds: float
    # The peak of the largest process, workers included.
    megabytes: float


def command(*arguments: object, status: int = 0) -> Run:
    start = time.perf_counter()
    process = subprocess.Popen(
        [sys.executable, "-m", "calcs", *map(str, arguments)], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    )
    _, ended, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(ended)
    if process.returncode != status:
        raise SystemExit(f"calcs {arguments} ended with {process.returncode}, not {status}")
    megabytes = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
    return Run(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, megabytes)


_QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


def _chromium() -> str:
    if not (browser := shutil.which("chromium") or shutil.which("chromium-browser")):
        raise SystemExit("The benchmark compares with Chromium: install Debian's chromium package.")
    return browser


class Peer(NamedTuple):
    """Each loads the page into a Chromium that is already running, and prints it."""

    same_tab: Callable[[], object]
    new_tab: Callable[[], object]


@contextmanager
def running_chromium(page: Path) -> Iterator[Peer]:
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=_chromium(), args=_QUIET).new_context()

        def print_in(tab: Page) -> None:
            tab.goto(page.as_uri())
            tab.pdf(prefer_css_page_size=True, print_background=True)

        def in_a_new_tab() -> None:
            with browser.new_page() as tab:
                print_in(tab)

        yield Peer(partial(print_in, browser.new_page()), in_a_new_tab)


def cold_chromium(page: Path) -> None:
    sandbox = ["--no-sandbox"] if os.geteuid() == 0 else []
    target = page.with_suffix(".chromium.pdf")
    target.unlink(missing_ok=True)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as profile:
        options = ["--headless", "--disable-gpu", "--no-first-run", f"--user-data-dir={profile}", *_QUIET, *sandbox]
        subprocess.run(
            [_chromium(), *options, f"--print-to-pdf={target}", page.as_uri()], check=True, capture_output=True
        )
    if not target.exists():
        raise SystemExit("Chromium printed nothing.")
