"""One request of the page, and what the page has open."""

from functools import cached_property
from pathlib import Path as File
from typing import Any

from pydantic import BaseModel, NonNegativeInt
from starlette.datastructures import QueryParams

from calcs.core import trace
from calcs.rendering.templating import fill
from calcs.version import NAME, VERSION
from calcs.wording.catalogue import language_tag
from calcs.wording.numbers import SYSTEMS
from calcs.wording.theme import Theme
from calcs.workbench.building import Building
from calcs.workbench.data import Data, Path, chosen
from calcs.workbench.inputs import project_languages
from calcs.workbench.session import Session
from calcs.workbench.words import Conflict, PageVoice


class Asked(BaseModel):
    # The number of the draft that the page shows.
    at: int = 0
    do: str = ""
    step: str = ""
    # A value, or a support, a type or the defaults.
    path: list[NonNegativeInt | str] = []
    text: str = ""
    # Of a field that holds a number: the unit that it shows.
    unit: str | None = None
    name: str = ""
    kind: str = ""
    date: str = ""
    rows: list[NonNegativeInt] = []
    # Each with its row, its column and its text.
    cells: list[tuple[NonNegativeInt, str, str]] = []
    families: list[str] = []
    language: str = ""


class Desk:
    """The job, and the calculator that is there while no job is open."""

    def __init__(self, file: File | None, folder: File) -> None:
        self.folder, self.theme = folder, Theme.load()
        self.job, self.has_job = Session(file, folder), file is not None
        self.calculator = self._new_calculator()
        self.building: Building | None = None

    def _new_calculator(self) -> Session:
        return Session(None, self.folder, {"supports": [{"id": "A1", "method": "s70"}]}, whole=False)

    def save_calculator(self) -> None:
        """Once it has a file, it is the job."""
        self.open(self.calculator.path)
        self.calculator = self._new_calculator()

    def open(self, file: File | None, data: Data | None = None, shown: bool = True) -> None:
        self.job.close()
        self.job, self.has_job, self.building = Session(file, self.folder, data), shown, None

    def screen(self, wanted: str) -> str:
        if self.has_job or self.job.is_edited:
            self.has_job = True
            return "job"
        return "calculator" if wanted == "calculator" else "start"


class Call:
    def __init__(self, query: QueryParams, body: bytes, desk: Desk) -> None:
        self.query, self.body, self.desk = query, body, desk
        self.screen = desk.screen(query.get("screen", ""))
        self.session = desk.calculator if self.screen == "calculator" else desk.job
        self.session.follow_the_disk()
        # As they were when the request came, whatever another does meanwhile.
        self.draft, self.outcome = self.session.draft, self.session.outcome
        self.voice = self.speaking(query.get("lang", ""))
        self.texts = self.voice.texts

    def speaking(self, language: str) -> PageVoice:
        data = self.draft.data
        try:
            tag = language_tag(language or project_languages(data)[0])
        except ValueError:
            tag = "en"
        units, paper = chosen(data.get("display_units"), SYSTEMS, "si"), chosen(data.get("paper"), ["letter"], "a4")
        return PageVoice(self.desk.theme, tag, units, interactive=True, paper=paper)

    @cached_property
    def asked(self) -> Asked:
        return Asked.model_validate_json(self.body)

    @property
    def path(self) -> Path:
        return tuple(self.asked.path)

    @property
    def is_calculated(self) -> bool:
        return self.outcome.number == self.draft.number

    def row(self, row: object) -> int:
        if not isinstance(row, int) or row >= len(self.draft.supports):
            raise Conflict("changed_meanwhile")
        return row

    def refuse_outdated(self) -> None:
        """Its rows may have other numbers by now."""
        if self.asked.at != self.session.draft.number or self.draft is not self.session.draft:
            raise Conflict("changed_meanwhile")

    def html(self, template: str, /, **values: Any) -> str:
        program: trace.Program = {"name": NAME, "version": VERSION}
        return fill(
            f"workbench/{template}.html", self.voice, program, "", call=self, token=self.query["token"], **values
        )
