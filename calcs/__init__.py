"""Calculation notes for elastomeric bearings.

    project = calcs.load("hall.yaml")
    result = calcs.calculate(project)
    files = calcs.render(result, "output")

The names in __all__ are the whole public interface; docs/api.md describes them. Each function imports
what it needs when it is called, so that a command starts quickly.
"""

from __future__ import annotations

import os
import warnings as _warnings
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any, cast

from calcs.errors import CalcsError, InputError, OutputError
from calcs.version import VERSION as __version__

if TYPE_CHECKING:
    from calcs.core.trace import Trace
    from calcs.model import project as model

__all__ = ["CalcsError", "InputError", "OutputError", "Project", "Result", "__version__", "calculate", "load", "render"]


class Project:
    """A project that was read and found valid. `load` makes one."""

    def __init__(self, read: model.Project) -> None:
        self._model = read

    @property
    def path(self) -> Path:
        return self._model.path

    @property
    def warnings(self) -> tuple[str, ...]:
        return self._model.warnings


class Result:
    """A calculated project. `calculate` makes one."""

    def __init__(self, project: Project, trace: Trace) -> None:
        self._project, self._trace = project, trace

    @property
    def passed(self) -> bool:
        return all(support["verdict"] == "pass" for support in self._trace["supports"])

    @property
    def trace(self) -> dict[str, Any]:
        """The content of trace.json. Read it only: `render` prints what it holds."""
        return cast(dict[str, Any], self._trace)


def load(path: str | os.PathLike[str]) -> Project:
    """Read a project file or a schedule. Raises InputError with everything that is wrong in it."""
    from calcs.review.projects import load_project

    return Project(load_project(Path(path)))


def calculate(project: Project, *, suggest: bool = True) -> Result:
    """Size and check every support. With `suggest`, a failing one gets the nearest size that passes."""
    from calcs.review.projects import traced

    return Result(project, traced(project._model, suggest))


def render(
    result: Result,
    out: str | os.PathLike[str] = "output",
    *,
    languages: Iterable[str] = (),
    formats: Iterable[str] = ("pdf",),
    templates: str | os.PathLike[str] | None = None,
    jobs: int = 1,
    force: bool = False,
    detail: str = "brief",
) -> list[Path]:
    """Bring the project's folder under `out` up to date, as `calcs report` does, and return its files.

    Raises OutputError if a file could not be written, after writing those that could.
    """
    from calcs.delivery.lock import locked
    from calcs.delivery.options import Options
    from calcs.delivery.report import build_project, folder_of, open_folder
    from calcs.delivery.workers import Workers, stop_if_starting_as_worker

    stop_if_starting_as_worker()
    project = result._project._model
    options = Options.of(Path(out), None if templates is None else Path(templates), languages, formats, force, detail)
    with Workers(max(jobs, 1)) as workers, locked(folder_of(project.path, options), _warnings.warn):
        outcome = build_project(project, result._trace, options, open_folder(project.path, options), workers)
    for warning in (*outcome.warnings[len(project.warnings) :], *outcome.events):
        _warnings.warn(warning, stacklevel=2)
    if outcome.errors:
        raise OutputError(outcome.errors)
    return outcome.files
