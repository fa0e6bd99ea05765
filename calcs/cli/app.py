"""The commands and their options."""

import atexit
import contextlib
import gc
import json
import os
import sys
from pathlib import Path

import click

from calcs.cli.console import BAD_INPUT, FAILED, PASSED, complain, emit, say
from calcs.errors import CalcsError, InputError
from calcs.version import NAME, VERSION

# Whoever reads a file says what is wrong with it.
_PATH = click.Path(path_type=Path, readable=False)
_paths = click.argument("paths", metavar="PATH...", type=_PATH, nargs=-1, required=True)
_file = click.argument("file", type=_PATH)
_strict = click.option("--strict", is_flag=True, help="Exit with 1 also when a support passes with conditions.")
_no_suggest = click.option(
    "--no-suggest", is_flag=True, help="Do not look for a size that passes when a bearing fails."
)


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        """In the order of this file, the most used first."""
        return list(self.commands)

    def invoke(self, ctx: click.Context) -> object:
        try:
            return super().invoke(ctx)
        except KeyboardInterrupt:
            # Click would exit with 1, which here means that a bearing fails.
            sys.exit(130)


@click.group(cls=_Commands)
@click.version_option(VERSION, message=f"{NAME} {VERSION}", help="Print the version.")
def app() -> None:
    """Calculation notes for elastomeric bearings.

    Exit status: 0 every support passes, 1 some support fails or is out of scope, 2 bad input or a file
    that could not be written.
    """


@app.command()
@_paths
@click.option(
    "--out", type=_PATH, default="output", show_default=True, metavar="DIR", help="Each project gets a folder in here."
)
@click.option("--lang", multiple=True, metavar="es,nl", help="In place of the project's languages.")
@click.option("--format", "formats", multiple=True, metavar="pdf,html,xlsx", help="Default: pdf.")
@click.option("--templates", type=_PATH, metavar="DIR", help="A house style: templates, CSS, wording.")
@click.option("--jobs", type=click.IntRange(1, 61), metavar="N", help="Processes to render with. Default: all cores.")
@click.option("--force", is_flag=True, help="Render everything, changed or not.")
@click.option("--detail", default="brief", metavar="brief|full", help="full works every governing load case whole.")
@click.option("--watch", is_flag=True, help="Build again on every save.")
@_no_suggest
@_strict
def report(
    paths: tuple[Path, ...],
    out: Path,
    lang: tuple[str, ...],
    formats: tuple[str, ...],
    templates: Path | None,
    jobs: int | None,
    force: bool,
    detail: str,
    watch: bool,
    no_suggest: bool,
    strict: bool,
) -> None:
    """Write the notes, the submission document and the trace.

    A PATH is a project file, a schedule, or a folder of projects.
    """
    from calcs.cli import report as reporting
    from calcs.delivery.options import Options
    from calcs.delivery.workers import Workers, all_cores

    def options() -> Options:
        return Options.of(out, templates, lang, formats, force, detail)

    places = list(paths)
    with Workers(jobs or all_cores(), sparing=jobs is None) as workers:
        first = options()
        if not watch:
            sys.exit(reporting.report(places, first, not no_suggest, workers, set(), strict))
        try:
            reporting.watch(
                places, templates, lambda read: reporting.report(places, options(), not no_suggest, workers, read)
            )
        except KeyboardInterrupt:
            sys.exit(PASSED)


@app.command()
@_paths
@click.option("--json", "as_json", is_flag=True, help="Print one file's trace, and nothing else.")
@click.option("--compare", is_flag=True, help="Show each Brazilian support under every method.")
@_no_suggest
@_strict
def check(paths: tuple[Path, ...], as_json: bool, compare: bool, no_suggest: bool, strict: bool) -> None:
    """Print the verdicts, and write nothing.

    A PATH is a project file, a schedule, or a folder of projects.
    """
    from calcs.cli.check import check

    sys.exit(check(list(paths), as_json, compare, not no_suggest, strict))


@app.command()
@_file
def types(file: Path) -> None:
    """Print the total volume against the number of bearing types.

    FILE is a project file or a schedule.
    """
    from calcs.engine.loading import load_ungrouped
    from calcs.sizing.grouping import totals
    from calcs.wording.terminal import total_lines

    project = load_ungrouped(file)
    complain(*project.warnings)
    if not (found := totals(project)):
        raise InputError(
            f"{file}:1: nothing to group; it takes supports with no type, an auto bearing, and a size that passes"
        )
    say(*total_lines(*found, project.max_types and project.max_types.most))


@app.command()
@click.argument("file", type=_PATH, required=False)
@click.option("--port", type=click.IntRange(0, 65535), default=0, metavar="N", help="Default: a free one.")
@click.option("--no-browser", is_flag=True, help="Only print the address.")
def serve(file: Path | None, port: int, no_browser: bool) -> None:
    """Open the workbench, a page on this machine only.

    FILE is a project. Without one, the page offers a calculator, a new job, an import and an example.
    """
    import threading
    import webbrowser

    from calcs.workbench.server import serve

    def announce(address: str) -> None:
        say(address)
        complain("The workbench is at this address. Press Ctrl+C to stop.")
        if not no_browser:
            threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()

    with contextlib.suppress(KeyboardInterrupt):
        serve(file, port, announce)


@app.command()
@_file
@click.option(
    "--method", default="s70", show_default=True, metavar="M", help="Such as s70, nbr-9062, en-1337 or aashto-a."
)
@click.option("--reactions", is_flag=True, help="Start from characteristic reactions, not from finished load cases.")
def new(file: Path, method: str, reactions: bool) -> None:
    """Write a starter that runs. Never overwrites.

    FILE is a .yaml project, or a .csv, .tsv or .xlsx schedule.
    """
    from calcs.cli.starters import find_method, write_starter

    files = write_starter(file, find_method(method), reactions)
    say(f"Wrote {' and '.join(map(str, files))}. Put in your own values, then run: calcs report {files[0]}")


@app.command()
def schema() -> None:
    """Print the JSON Schema of a project file, for editors."""
    from calcs.methods import METHODS
    from calcs.project.schema import project_schema
    from calcs.wording.catalogue import catalogue

    texts = catalogue("en")
    meanings = {key.removeprefix("steps."): texts.plain(key) for key in texts if key.startswith("steps.")}
    emit(json.dumps(project_schema(METHODS, meanings), indent=2) + "\n")


@app.command()
@click.argument("method")
def criteria(method: str) -> None:
    """Print a method's default criteria as commented YAML."""
    from calcs.cli.starters import default_criteria, find_method

    emit(default_criteria(find_method(method)))


@app.command()
@click.argument("method")
@click.option("--lang", default="en", metavar="es", help="Default: en.")
def table(method: str, lang: str) -> None:
    """Print the maker's design tables, computed."""
    from calcs.cli.starters import find_method
    from calcs.delivery.options import language_tags
    from calcs.engine.tables import TABLES
    from calcs.wording.terminal import aligned
    from calcs.wording.theme import Theme
    from calcs.wording.voice import Voice

    if (name := find_method(method).name) not in TABLES:
        raise InputError(f"{name} has no maker's design tables; use {' or '.join(TABLES)}")
    for voice in (Voice(Theme.load(), tag) for tag in language_tags([lang])):
        for title, rows, t in TABLES[name]():
            cells = [[cell.replace(".", voice.numbers.mark) for cell in row] for row in rows]
            say(voice.texts.plain(f"tables.{title}", t=t), *aligned(cells, right=True), "")
        say(voice.texts["tables.out_of_scope"])


@app.command()
@_file
def verify(file: Path) -> None:
    """Recompute a PDF or a trace from itself. Exit 1 names the first difference, or a pass now overturned."""
    from calcs.review.verify import verify

    finding = verify(file)
    say(*finding.lines)
    sys.exit(PASSED if finding.sound else FAILED)


@app.command()
@_file
@click.argument("support")
@click.argument("step")
@click.option("--case", metavar="NAME", help="Default: the governing load case.")
def explain(file: Path, support: str, step: str, case: str | None) -> None:
    """Show where a value or a check came from.

    FILE is a project, a trace or a PDF. STEP is the id of a step or a check.
    """
    from calcs.review.explain import explain

    say(*explain(file, support, step, case))


@app.command()
@click.argument("old", type=_PATH)
@click.argument("new", type=_PATH)
def diff(old: Path, new: Path) -> None:
    """Show what changed between two projects, traces or PDFs. Exit 1 if anything did."""
    from calcs.review.diff import diff

    lines = diff(old, new)
    say(*(lines or ["No differences."]))
    sys.exit(FAILED if lines else PASSED)


def main() -> None:
    # numpy would start a thread for each core, for linear algebra that we never do.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Most objects are those of the libraries, which live to the end. Python would search them for garbage at every
    # 700th new one, and several times more as it exits.
    gc.set_threshold(100_000)
    atexit.register(gc.freeze)
    try:
        app(prog_name="calcs")
    except KeyboardInterrupt:
        sys.exit(130)
    except CalcsError as error:
        complain(*error.problems)
        sys.exit(BAD_INPUT)
    except Exception as error:
        if os.environ.get("CALCS_DEBUG"):
            raise
        # Python's own exit status would be 1, which here means that a bearing fails.
        complain(f"calcs: stopped by {type(error).__name__}: {error}. Run with CALCS_DEBUG=1 to see where.")
        sys.exit(BAD_INPUT)
