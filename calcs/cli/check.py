"""calcs check."""

from pathlib import Path

from calcs.cli.console import BAD_INPUT, FAILED, PASSED, complain, emit, say
from calcs.cli.paths import expand
from calcs.core import trace
from calcs.engine.compare import comparisons
from calcs.errors import CalcsError, InputError
from calcs.reservations.raising import cure
from calcs.review.projects import load_project, traced
from calcs.sizing.suggest import QUICK_BUDGET
from calcs.wording.terminal import comparison_lines, verdict_lines


def _check_file(file: Path, as_json: bool, compare: bool, suggest: bool, strict: bool) -> bool:
    project = load_project(file)
    complain(*project.warnings)
    whole = traced(project, suggest, QUICK_BUDGET)
    unproven = [support for support in whole["supports"] if support["verdict"] != "pass"]
    if suggest and (skipped := [s["id"] for s in unproven if "suggestion" not in s and "sizing" not in s]):
        complain(
            f"{file}: warning: to stay quick, no size was looked for from support {skipped[0]} on ({len(skipped)} "
            "failing supports); calcs report looks for all"
        )
    passed = not unproven and not (strict and any(map(trace.is_reserved, whole["supports"])))
    if as_json:
        emit(trace.dumps(whole))
        return passed
    say(str(file), *(f"  {line}" for line in verdict_lines(whole, cure, project.display_units)))
    if compare:
        tables = [comparison_lines(variants, project.display_units) for variants in comparisons(project)]
        for table in tables or [["Nothing to compare: no support is under nbr-9062, el-debs or neoprex."]]:
            say("", *(f"  {line}" for line in table))
    return passed


def check(paths: list[Path], as_json: bool, compare: bool, suggest: bool, strict: bool) -> int:
    files, errors = expand(paths)
    if as_json and (len(files) > 1 or compare):
        raise InputError("--json prints the trace of one file and nothing else; give one file, without --compare")
    complain(*errors)
    status = BAD_INPUT if errors else PASSED
    for file in files:
        try:
            status = max(status, PASSED if _check_file(file, as_json, compare, suggest, strict) else FAILED)
        except CalcsError as error:
            complain(*error.problems)
            status = BAD_INPUT
    return status
