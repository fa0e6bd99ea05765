"""A project's whole trace: its calculation, and what changed since the submission that it supersedes."""

import math

from calcs.core.trace import Trace
from calcs.engine.calculating import calculate_project
from calcs.model.project import Project


def traced(project: Project, suggestions: bool, budget: float = math.inf) -> Trace:
    whole = calculate_project(project, suggestions, budget)
    if project.supersedes:
        from calcs.review.changes import changes_since  # reading PDFs is slow to import

        whole["changes"] = changes_since(project.supersedes, whole)
    return whole
