"""From a keystroke's request to the new result."""

import itertools
import json
import subprocess
import sys
import time
from collections.abc import Iterator
from functools import partial
from http.client import HTTPConnection
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

from benchmarks.notes import VOICE
from benchmarks.projects import reactions_project, s70_project
from benchmarks.timing import Figure, medians
from calcs.core.trace import notes
from calcs.engine.calculating import calculate_project
from calcs.rendering.pdf.notes import note_pdf
from calcs.review.projects import load_project


def _keystroke_figure(name: str, project: Path, alone: Path, load: tuple[str, str]) -> Figure:
    """Against the PDF of such a support, from the project `alone`."""
    one = next(iter(notes(calculate_project(load_project(alone))).values()))
    command = [sys.executable, "-m", "calcs", "serve", project, "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        address = urlsplit(server.stdout.readline().strip())
        connection = HTTPConnection(address.netloc)

        def ask(path: str, body: Any = None) -> Any:
            connection.request("POST" if body else "GET", f"{path}?{address.query}", body and json.dumps(body))
            return json.load(connection.getresponse())

        while ask("/state")["calculating"]:
            time.sleep(0.5)
        own, values = ask("/open", {"name": "A7"})["base"], itertools.count(300)

        def keystroke() -> None:
            own[load[0]][load[1]] = f"{next(values)} kN"
            assert ask("/preview", {"name": "A7", "own": own})["valid"]

        typed, printed = medians(keystroke, partial(note_pdf, one, VOICE), rounds=15)
        server.kill()
    return Figure(f"A keystroke / its PDF note: {name}", typed / printed, 0.5, f"{typed:.3f} s against {printed:.3f} s")


def workbench_figures(folder: Path) -> Iterator[Figure]:
    yield _keystroke_figure("500 supports", s70_project(folder, 500), s70_project(folder, 1), ("loads", "F_Ek"))
    typed = reactions_project(folder, 500, dict.fromkeys("abt", "auto"), max_types=5)
    yield _keystroke_figure("500 with reactions, in types", typed, reactions_project(folder, 1), ("reactions", "G"))
