"""The dialog as it stands for these files and these answers. The same steps show it and carry it out."""

import hashlib
import json
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

from calcs.errors import InputError
from calcs.methods import METHODS
from calcs.model.project import Project
from calcs.tables.columns import known_columns
from calcs.text.files import Files
from calcs.workbench.data import Data
from calcs.workbench.importing import preview
from calcs.workbench.importing.asking import LOADS, TOTALS, Answers, Question
from calcs.workbench.importing.basis import Basis, chosen_method, declared_actions, mapping
from calcs.workbench.importing.earlier import Earlier
from calcs.workbench.importing.matching import MAIN_LOADS, Matching
from calcs.workbench.importing.proposal import Proposal
from calcs.workbench.importing.rows import Rows
from calcs.workbench.importing.sources import Upload, tables_of

# Gives the files that a project may read, with these uploads among them.
FilesWith = Callable[[Mapping[str, bytes]], Files]


def _total_load(method: str) -> str:
    taken = METHODS[method].loads if method else {}
    return next((key for key in MAIN_LOADS[TOTALS] if key in taken), "F_Ek")


def _gives_loads(project: Data) -> bool:
    return bool(mapping(project.get("defaults")).keys() & {"loads", "reactions"})


class Dialog:
    def __init__(
        self, project: Data, folder: Path, files: Sequence[Upload], present: Sequence[Upload], answers: Answers
    ) -> None:
        """`present` are the files that the project names today."""
        self.folder, self.files, self.present = folder, files, present
        known = known_columns(METHODS.values(), declared_actions(project))
        tables = tables_of(files, known)
        self.earlier = Earlier(project, present, tables, known)
        # Only the user can say this, and says it at each import: it is a factor of 1.4.
        self.loads = answers["loads"] if answers.get("loads") in LOADS else ""

        self.basis: Basis | None = None
        self.proposal: Proposal | None = None
        self.read_as: Project | None = None
        self.errors: tuple[str, ...] = ()
        self.questions: list[Question] = []
        if not files:
            return
        if not self.loads:
            self.questions = [Question("loads", "loads")]
            return

        answers = {**self.earlier.answers(self.loads), **answers}
        matching = Matching(tables, known, answers, _total_load(chosen_method(project, answers)))
        rows = Rows(matching)
        self.basis = Basis(project, matching, rows)
        self.questions = [*matching.questions(_gives_loads(project)), *rows.questions(), *self.basis.questions()]
        if not self.questions:
            self.proposal = Proposal(self.basis, folder)

    def try_out(self, files_with: FilesWith) -> None:
        if not self.proposal:
            return
        try:
            self.read_as = preview.read(self.proposal, self.folder, files_with(self.proposal.files))
        except InputError as error:
            self.errors = error.problems

    @property
    def seal(self) -> str:
        """Of all that would be saved, so that nothing is saved but what was last shown. Empty if it cannot be."""
        if not self.proposal or not self.read_as:
            return ""
        digests = [hashlib.sha256(file.data).hexdigest() for file in self.files]
        return hashlib.sha256(json.dumps([self.proposal.data, digests]).encode()).hexdigest()
