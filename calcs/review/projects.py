"""A project and its whole trace, with all that follows from the submission that it supersedes.

Reading PDFs is slow to import, so that waits for a project that supersedes one.
"""

import math
from dataclasses import replace
from pathlib import Path

from calcs.core.trace import Trace
from calcs.engine.calculating import calculate_project
from calcs.engine.loading import load_ungrouped, with_types
from calcs.errors import InputError
from calcs.memory import heavy
from calcs.model.project import Project
from calcs.text.files import Files


@heavy
def load_project(path: Path, files: Files | None = None) -> Project:
    return completed(load_ungrouped(path, files))


def completed(project: Project) -> Project:
    """With the types that the program makes, and the bearings that it keeps."""
    if superseded := project.supersedes:
        from calcs.review.earlier import with_earlier

        try:
            project = with_earlier(project, superseded)
        except InputError as error:  # the public `calculate` raises this, and not `load`
            return replace(project, supersedes=superseded._replace(faults=tuple(error.problems)))
    return with_types(project)


def traced(project: Project, suggestions: bool, budget: float = math.inf) -> Trace:
    if project.supersedes and project.supersedes.faults:
        raise InputError(project.supersedes.faults)
    whole = calculate_project(project, suggestions, budget)
    if project.earlier:
        from calcs.review.changes import record_changes

        record_changes(whole, project, project.earlier)
    return whole
