"""Gives the reader what it needs from the later layers."""

from pathlib import Path

from calcs.engine.vetting import faults
from calcs.methods import METHODS
from calcs.model.project import Context, Project
from calcs.project.reader import read_nodes, read_project, read_recorded
from calcs.text.files import Files
from calcs.text.nodes import Node
from calcs.text.words import meant
from calcs.wording.catalogue import language_tag, languages


def _language(word: str) -> str:
    """From its code, or else from its name."""
    try:
        return language_tag(word)
    except ValueError:
        if named := meant(word, languages()):
            return named
        raise


_CONTEXT = Context(METHODS, faults, _language)


def load_ungrouped(path: Path, files: Files | None = None) -> Project:
    return read_project(path, _CONTEXT, files)


def load_nodes(root: Node, path: Path, files: Files) -> Project:
    return read_nodes(root, path, _CONTEXT, files)


def with_types(project: Project) -> Project:
    """And with the sizes that a revision keeps."""
    earlier = project.earlier
    if earlier and (earlier.had or earlier.names) and project.supersedes and project.supersedes.keep_bearings:
        from calcs.sizing.keeping import revised

        return revised(project, earlier)
    if project.max_types is None:
        return project
    from calcs.sizing.grouping import grouped  # the solver is slow to import

    return grouped(project, project.max_types)


def load_recorded(data: object, name: str) -> Project:
    return read_recorded(data, name, _CONTEXT)
