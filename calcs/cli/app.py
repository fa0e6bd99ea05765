"""The commands and their options."""

import contextlib
import json
import os
import sys
from pathlib import Path
from typing import Annotated

import typer

from calcs.cli.console import BAD_INPUT, FAILED, PASSED, complain, emit, say
from calcs.errors import CalcsError, InputError
from calcs.version import NAME, VERSION

app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)

Paths = Annotated[
    list[Path], typer.Argument(metavar="PATH...", help="Project files, schedules, or folders of projects.")
]
MethodName = Annotated[str, typer.Argument(metavar="METHOD")]
Strict = Annotated[bool, typer.Option("--strict", help="Exit with 1 also when a support passes with conditions.")]
NoSuggest = Annotated[
    bool, typer.Option("--no-suggest", help="Do not look for a size that passes when a bearing fails.")
]


def _print_version(asked: bool) -> None:
    if asked:
        say(f"{NAME} {VERSION}")
        raise typer.Exit


@app.callback()
def _root(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """Calculation notes for elastomeric bearings.

    Exit status: 0 every support passes, 1 some support fails or is out of scope, 2 bad input or a file
    that could not be written.
    """


@app.command()
def report(
    paths: Paths,
    out: Annotated[Path, typer.Option(metavar="DIR", help="Each project gets a folder in here.")] = Path("output"),
    lang: Annotated[
        list[str] | None, typer.Option(metavar="es,nl", help="In place of the project's languages.")
    ] = None,
    formats: Annotated[
        list[str] | None, typer.Option("--format", metavar="pdf,html,xlsx", help="Default: pdf.")
    ] = None,
    templates: Annotated[
        Path | None, typer.Option(metavar="DIR", help="A house style: templates, CSS, wording.")
    ] = None,
    jobs: Annotated[
        int | None, typer.Option(metavar="N", min=1, max=61, help="Processes to render with. Default: all cores.")
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Render everything, changed or not.")] = False,
    detail: Annotated[
        str, typer.Option(metavar="brief|full", help="full works every governing load case whole.")
    ] = "brief",
    watch: Annotated[bool, typer.Option("--watch", help="Build again on every save.")] = False,
    no_suggest: NoSuggest = False,
    strict: Strict = False,
) -> None:
    """Write the notes, the submission document and the trace."""
    from calcs.cli import report as reporting
    from calcs.delivery.options import Options
    from calcs.delivery.workers import Workers, all_cores

    def options() -> Options:
        return Options.of(out, templates, lang or (), formats or (), force, detail)

    with Workers(jobs or all_cores()) as workers:
        first = options()
        if not watch:
            raise typer.Exit(reporting.report(paths, first, not no_suggest, workers, set(), strict))
        try:
            reporting.watch(
                paths, templates, lambda read: reporting.report(paths, options(), not no_suggest, workers, read)
            )
        except KeyboardInterrupt:
            raise typer.Exit(PASSED) from None


@app.command()
def check(
    paths: Paths,
    as_json: Annotated[bool, typer.Option("--json", help="Print one file's trace, and nothing else.")] = False,
    compare: Annotated[bool, typer.Option("--compare", help="Show each Brazilian support under every method.")] = False,
    no_suggest: NoSuggest = False,
    strict: Strict = False,
) -> None:
    """Print the verdicts, and write nothing."""
    from calcs.cli.check import check

    raise typer.Exit(check(paths, as_json, compare, not no_suggest, strict))


@app.command()
def types(file: Annotated[Path, typer.Argument(help="A project file or a schedule.")]) -> None:
    """Print the total volume against the number of bearing types."""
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
def serve(
    file: Annotated[Path | None, typer.Argument(help="A project. Without one, the page is a calculator.")] = None,
    port: Annotated[int, typer.Option(metavar="N", min=0, max=65535, help="Default: a free one.")] = 0,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Only print the address.")] = False,
) -> None:
    """Open the workbench, a page on this machine only."""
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
def new(
    file: Annotated[Path, typer.Argument(help="A .yaml project, or a .csv, .tsv or .xlsx schedule.")],
    method: Annotated[str, typer.Option(metavar="M", help="Such as s70, nbr-9062, en-1337 or aashto-a.")] = "s70",
    reactions: Annotated[
        bool, typer.Option("--reactions", help="Start from characteristic reactions, not from finished load cases.")
    ] = False,
) -> None:
    """Write a starter that runs. Never overwrites."""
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
def criteria(method: MethodName) -> None:
    """Print a method's default criteria as commented YAML."""
    from calcs.cli.starters import default_criteria, find_method

    emit(default_criteria(find_method(method)))


@app.command()
def table(method: MethodName, lang: Annotated[str, typer.Option(metavar="es", help="Default: en.")] = "en") -> None:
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
def verify(file: Annotated[Path, typer.Argument(help="A PDF or a trace.")]) -> None:
    """Recompute a PDF or a trace from itself. Exit 1 names the first difference, or a pass now overturned."""
    from calcs.review.verify import verify

    finding = verify(file)
    say(*finding.lines)
    raise typer.Exit(PASSED if finding.sound else FAILED)


@app.command()
def explain(
    file: Annotated[Path, typer.Argument(help="A project, a trace or a PDF.")],
    support: str,
    step: Annotated[str, typer.Argument(help="The id of a step or a check.")],
    case: Annotated[str | None, typer.Option(metavar="NAME", help="Default: the governing load case.")] = None,
) -> None:
    """Show where a value or a check came from."""
    from calcs.review.explain import explain

    say(*explain(file, support, step, case))


@app.command()
def diff(old: Path, new: Path) -> None:
    """Show what changed between two projects, traces or PDFs. Exit 1 if anything did."""
    from calcs.review.diff import diff

    lines = diff(old, new)
    say(*(lines or ["No differences."]))
    raise typer.Exit(FAILED if lines else PASSED)


def main() -> None:
    # numpy would start a thread for each core, for linear algebra that we never do.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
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
