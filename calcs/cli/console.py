"""What reaches the terminal. Users' text is printed as it is: never as markup, and with no control codes."""

import os
import re
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import TextIO

import click

PASSED, FAILED, BAD_INPUT = 0, 1, 2

_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")
_VERDICT = re.compile("(PASS|PASS, with conditions|FAIL|OUT OF SCOPE)$")
_COLOURS = {"PASS": "green", "PASS, with conditions": "yellow"}
# For a console or a pipe whose encoding lacks these.
_PLAIN_SIGNS = {
    "→": "->",
    "≤": "<=",
    "−": "-",
    "│": "|",
    "├": "+",
    "└": "`",
    "─": "-",
    "‰": "permille",
    "×": "x",
    "—": "-",
}


def _echo(text: str | bytes, stream: TextIO) -> None:
    """When the reader has left, as head does, the work goes on and the exit status is still the verdict's."""
    try:
        click.echo(text, stream, nl=False)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def _write(lines: Iterable[str], stream: TextIO) -> None:
    lines = [_CONTROL.sub("\ufffd", line) for line in lines]
    if stream.isatty():
        lines = [
            _VERDICT.sub(lambda word: click.style(word[0], _COLOURS.get(word[0], "red"), bold=True), line)
            for line in lines
        ]
    text, encoding = "".join(f"{line}\n" for line in lines), stream.encoding or "utf-8"
    for sign, plain in _PLAIN_SIGNS.items():
        if not sign.encode(encoding, "ignore"):
            text = text.replace(sign, plain)
    _echo(text.encode(encoding, "replace").decode(encoding), stream)


def say(*lines: str) -> None:
    _write(lines, sys.stdout)


def complain(*lines: str) -> None:
    _write(lines, sys.stderr)


def emit(text: str) -> None:
    """Data for another program or a file: UTF-8, whatever the terminal's encoding."""
    _echo(text.encode(), sys.stdout)


@contextmanager
def progress_bar(label: str) -> Iterator[Callable[[int, int], None]]:
    if not sys.stderr.isatty():
        yield lambda done, total: None
        return
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TextColumn, TimeRemainingColumn

    columns = (TextColumn("{task.description}", markup=False), BarColumn(), MofNCompleteColumn(), TimeRemainingColumn())
    # With no thread of its own, since workers may be forked while it shows.
    with Progress(*columns, console=Console(stderr=True), auto_refresh=False, transient=True) as bar:
        task = bar.add_task(_CONTROL.sub("", label), total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total, refresh=True)
