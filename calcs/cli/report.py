"""calcs report, once or on every save."""

import time
from collections.abc import Callable
from pathlib import Path

from calcs.cli.console import BAD_INPUT, FAILED, PASSED, complain, progress_bar, say
from calcs.cli.paths import expand, without_clashes
from calcs.delivery.options import Options
from calcs.delivery.report import report_file
from calcs.delivery.watching import Stamps, stamps
from calcs.delivery.workers import Workers
from calcs.errors import CalcsError

_POLL_SECONDS = 0.25


def report(
    paths: list[Path], options: Options, suggest: bool, workers: Workers, read: set[Path], strict: bool = False
) -> int:
    files, errors = expand(paths)
    files, clashes = without_clashes(files, options.out)
    complain(*errors, *clashes)
    status = BAD_INPUT if errors or clashes else PASSED
    for file in files:
        try:
            with progress_bar(file.name) as progress:
                outcome = report_file(file, options, suggest, workers, progress, read, complain)
        except CalcsError as error:
            complain(*error.problems)
            status = BAD_INPUT
            continue
        say(str(file), *(f"  {line}" for line in outcome.verdicts))
        unchanged = len(outcome.files) - outcome.written
        removed = f", {outcome.removed} removed" if outcome.removed else ""
        say(f"  {outcome.folder}: {outcome.written} files written, {unchanged} up to date{removed}")
        complain(*outcome.warnings, *outcome.events, *outcome.errors)
        passed = outcome.passed and not (strict and outcome.reserved)
        status = max(status, BAD_INPUT if outcome.errors else PASSED if passed else FAILED)
    return status


def watch(paths: list[Path], house: Path | None, build: Callable[[set[Path]], int]) -> None:
    read: set[Path] = set()

    def look() -> Stamps:
        return stamps(
            [*expand(paths)[0], *read, *(file for file in (house.rglob("*") if house else ()) if file.is_file())]
        )

    while True:
        before = look()
        try:
            build(read)
        except CalcsError as error:
            complain(*error.problems)
        # A file saved during the build still has its earlier stamp here, so it is built again.
        seen = {file: before.get(file, stamp) for file, stamp in look().items()}
        say("Watching for changes. Press Ctrl+C to stop.")
        while (now := look()) == seen:
            time.sleep(_POLL_SECONDS)
        while now != seen:  # until the save is complete
            time.sleep(_POLL_SECONDS)
            seen, now = now, look()
