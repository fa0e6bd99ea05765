"""What import.js asks for. The page holds the answers; only the dropped files wait here."""

import secrets
from collections.abc import Callable
from typing import Any

from pydantic import BaseModel, ValidationError
from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import JSONResponse, Response
from starlette.routing import Route

from calcs.errors import InputError
from calcs.tables import SUFFIXES
from calcs.text.files import MAX_BYTES
from calcs.wording.catalogue import language_tag
from calcs.wording.faults import worded
from calcs.wording.numbers import SYSTEMS
from calcs.wording.theme import Theme
from calcs.workbench.data import chosen
from calcs.workbench.importing.dialog import Dialog
from calcs.workbench.importing.earlier import not_revised, present_files
from calcs.workbench.importing.sources import Upload, plain_name
from calcs.workbench.importing.view import dialog_html
from calcs.workbench.session import Session
from calcs.workbench.words import PageVoice, Refused

# Stands for the files that the project names today, followed by the name of one.
_PRESENT = "present:"
_MOST_HELD = 5 * MAX_BYTES


class Asked(BaseModel):
    files: list[str] = []
    with_present: bool = False
    is_first_drop: bool = False
    answers: dict[str, str] = {}
    # That of the dialog as it was last shown.
    seal: str = ""


class Importer:
    def __init__(self, session: Callable[[], Session]) -> None:
        self._session = session
        self._held: dict[str, Upload] = {}
        self._present: list[Upload] = []

    def take_file(self, name: str, data: bytes, language: str) -> Any:
        file = Upload(plain_name(name), data)
        if not file.name.lower().endswith(SUFFIXES) or file.name.startswith("~$"):
            raise Refused("import_format", name=file.name)
        try:
            if not file.sheets:
                raise Refused("import_empty", name=file.name)
        except InputError as error:
            raise Refused("import_unread", name=file.name, cause=worded(error.problems[0], language)) from None
        while sum(len(held.data) for held in list(self._held.values())) > _MOST_HELD:
            self._held.pop(next(iter(self._held)), None)
        ticket = secrets.token_hex(8)
        self._held[ticket] = file
        return {"ticket": ticket, "name": file.name}

    def _dialog(self, session: Session, asked: Asked) -> tuple[Dialog, list[str]]:
        """With the tickets of its files."""
        present = self._present = present_files(session.data, session.folder, session.files(), self._present)
        at_hand = self._held | {_PRESENT + file.name: file for file in present}
        tickets = [_PRESENT + file.name for file in present] if asked.with_present else asked.files
        if any(ticket not in at_hand for ticket in tickets):
            raise Refused("import_forgotten")
        if asked.is_first_drop:
            staying = not_revised(present, [at_hand[ticket] for ticket in tickets])
            tickets = [*(_PRESENT + file.name for file in staying), *tickets]
        # A file that is dropped again takes the place of the one before.
        tickets = list({at_hand[ticket].name: ticket for ticket in tickets}.values())
        dialog = Dialog(session.data, session.folder, [at_hand[ticket] for ticket in tickets], present, asked.answers)
        dialog.try_out(session.files)
        return dialog, tickets

    def _shown(self, session: Session, dialog: Dialog, tickets: list[str], language: str) -> dict[str, Any]:
        units = chosen(session.data.get("display_units"), SYSTEMS, otherwise="si")
        voice = PageVoice(Theme.load(), language, units, interactive=True)
        message = voice.texts["import.changed"]
        return {"html": dialog_html(dialog, voice), "files": tickets, "seal": dialog.seal, "if_changed": message}

    def show(self, asked: Asked, language: str) -> Any:
        session = self._session()
        return self._shown(session, *self._dialog(session, asked), language)

    def use(self, asked: Asked, language: str) -> Any:
        session = self._session()
        with session.lock:
            session.follow_the_disk()
            dialog, tickets = self._dialog(session, asked)
            if not dialog.proposal or not dialog.seal or dialog.seal != asked.seal:
                return self._shown(session, dialog, tickets, language)
            session.apply(dialog.proposal.data, dialog.proposal.files)
        for ticket in tickets:
            self._held.pop(ticket, None)
        return {"imported": True}


def _endpoint(answer: Callable[[Request, bytes, str], Any]) -> Callable[[Request], Any]:
    async def endpoint(request: Request) -> Response:
        try:
            language = language_tag(request.query_params.get("lang", "en"))
        except ValueError:
            language = "en"
        body = bytearray()
        async for chunk in request.stream():
            body += chunk
            if len(body) > MAX_BYTES:
                refusal = Refused("too_large", most=MAX_BYTES // 1_000_000)
                return JSONResponse({"problems": [refusal.worded(language)]}, 413)
        try:
            return JSONResponse(await run_in_threadpool(answer, request, bytes(body), language))
        except Refused as refusal:
            return JSONResponse({"problems": [refusal.worded(language)]}, refusal.status)
        except ValidationError:
            return JSONResponse({"problems": ["this request is not one of the page's"]}, 400)

    return endpoint


def routes(session: Callable[[], Session]) -> list[Route]:
    """`session` gives the one that is open."""
    importer = Importer(session)

    def take_file(request: Request, body: bytes, language: str) -> Any:
        return importer.take_file(request.query_params.get("name", ""), body, language)

    def show(request: Request, body: bytes, language: str) -> Any:
        return importer.show(Asked.model_validate_json(body), language)

    def use(request: Request, body: bytes, language: str) -> Any:
        return importer.use(Asked.model_validate_json(body), language)

    answers = {"/import/file": take_file, "/import/show": show, "/import/use": use}
    return [Route(path, _endpoint(answer), methods=["POST"]) for path, answer in answers.items()]
