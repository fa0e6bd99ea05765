"""What import.js asks for. The page holds the answers; only the dropped files wait here."""

import secrets
from collections.abc import Callable
from typing import Any

from pydantic import BaseModel

from calcs.errors import InputError
from calcs.tables import SUFFIXES
from calcs.text.files import MAX_BYTES
from calcs.wording.faults import worded
from calcs.workbench.calls import Call, Desk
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
    def __init__(self, desk: Desk) -> None:
        self._desk = desk
        self._held: dict[str, Upload] = {}
        self._present: list[Upload] = []

    def take_file(self, call: Call) -> Any:
        file = Upload(plain_name(call.query.get("name", "")), call.body)
        if not file.name.lower().endswith(SUFFIXES) or file.name.startswith("~$"):
            raise Refused("import_format", name=file.name)
        try:
            if not file.sheets:
                raise Refused("import_empty", name=file.name)
        except InputError as error:
            raise Refused(
                "import_unread", name=file.name, cause=worded(error.problems[0], call.voice.language)
            ) from None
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

    def _shown(self, dialog: Dialog, tickets: list[str], voice: PageVoice) -> dict[str, Any]:
        message = voice.texts["import.changed"]
        return {"html": dialog_html(dialog, voice), "files": tickets, "seal": dialog.seal, "if_changed": message}

    def show(self, call: Call) -> Any:
        return self._shown(*self._dialog(self._desk.job, Asked.model_validate_json(call.body)), call.voice)

    def use(self, call: Call) -> Any:
        session, asked = self._desk.job, Asked.model_validate_json(call.body)
        with session.lock:
            session.follow_the_disk()
            dialog, tickets = self._dialog(session, asked)
            if not dialog.proposal or not dialog.seal or dialog.seal != asked.seal:
                return self._shown(dialog, tickets, call.voice)
            session.apply(dialog.proposal.data, dialog.proposal.files)
        for ticket in tickets:
            self._held.pop(ticket, None)
        return {"imported": True}


def answers(desk: Desk) -> dict[str, Callable[[Call], Any]]:
    """By the path that the page posts to."""
    importer = Importer(desk)
    return {"/import/file": importer.take_file, "/import/show": importer.show, "/import/use": importer.use}
