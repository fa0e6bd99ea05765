"""What the tests share: writing a project, calculating it, running the command, and reading a PDF."""

import contextlib
import io
import json
import os
import shutil
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple
from unittest import mock

import pytest
from pypdf import PdfReader

import calcs
from calcs.cli import app

ROOT = Path(__file__).parents[1]
INPUTS = ROOT / "inputs"
LANGUAGES = ("en", "es", "nl", "pt")
COMMAND = (sys.executable, "-m", "calcs")


def support(method="s70", bearing=None, loads=None, **more):
    """A support as a project file has it; by default the maker's S 70 example."""
    return {
        "id": "A1",
        "method": method,
        "bearing": bearing or {"a": "160 mm", "b": "370 mm", "t": "15 mm"},
        "loads": loads or {"F_Ek": "880 kN", "alpha": "19 ‰", "u": "6.2 mm"},
        **more,
    }


def write_project(path, *supports, **top):
    """As JSON, which is YAML too, with one value to a line."""
    data = {"decimal_mark": "point", **top, "supports": list(supports or [support()])}
    path.write_text(json.dumps(data, indent=1, ensure_ascii=False), encoding="utf-8")
    return path


def trace_of(*supports, suggest=False, **top):
    with tempfile.TemporaryDirectory() as folder:
        project = calcs.load(write_project(Path(folder) / "job.yaml", *supports, **top))
    return calcs.calculate(project, suggest=suggest).trace


def calculated(*arguments, suggest=False, **more):
    """The trace's entry for one support, from the arguments of `support`."""
    return trace_of(support(*arguments, **more), suggest=suggest)["supports"][0]


def refusal(*arguments, **more):
    """The error that one support's input gets."""
    with pytest.raises(calcs.InputError) as raised:
        calculated(*arguments, **more)
    return str(raised.value)


def values(entry, case=0):
    return {step["id"]: step["value"] for step in entry["cases"][case]["steps"]}


def checks(entry, case=0):
    return {check["id"]: check for check in entry["cases"][case]["checks"]}


def message_ids(entry):
    return {message["id"] for message in entry["messages"]}


def reservations(entry):
    return {message["id"] for message in entry["messages"] if message["kind"] in ("warning", "condition", "standing")}


class Run(NamedTuple):
    status: int
    out: str
    err: str


def run(*arguments):
    """The calcs command, in this process."""
    out, err = (io.TextIOWrapper(io.BytesIO(), encoding="utf-8", write_through=True) for _ in range(2))
    with (
        mock.patch.object(sys, "argv", ["calcs", *map(str, arguments)]),
        mock.patch.dict(os.environ, CALCS_DEBUG="1"),
        contextlib.redirect_stdout(out),
        contextlib.redirect_stderr(err),
        pytest.raises(SystemExit) as stopped,
    ):
        app.main()
    return Run(stopped.value.code, out.buffer.getvalue().decode(), err.buffer.getvalue().decode())


def report(project, *options):
    """Builds into `out` beside the project, in this process. Returns the run and the project's folder."""
    out = project.parent / "out"
    return run("report", project, "--out", out, "--jobs", 1, *options), out / project.stem


def pdf_pages(path):
    """Each page's text, with single spaces."""
    return [" ".join(page.extract_text().split()) for page in PdfReader(path).pages]


def pdf_text(path):
    return " ".join(pdf_pages(path))


def need(*programs):
    """The path of the first of these that is installed. Without one the test skips, except in CI."""
    found = next(filter(None, map(shutil.which, programs)), None)
    if not found:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{programs[0]} is not installed")
    return found
