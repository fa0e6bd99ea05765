"""The dialog's HTML."""

from calcs.methods import METHODS
from calcs.model import codes
from calcs.rendering.templating import fill
from calcs.text.numbers import split
from calcs.version import NAME, VERSION
from calcs.wording.reading import table_line
from calcs.wording.voice import Voice
from calcs.workbench.importing import labels, telling
from calcs.workbench.importing.asking import LOADS
from calcs.workbench.importing.dialog import Dialog
from calcs.workbench.importing.preview import basis_read, first_rows


def _readings(text: str) -> dict[str, str]:
    """What a number such as 1.232 is under each decimal mark, written so that it has one reading."""
    typed = split(text)
    with_decimals = f"{typed.value:f}0".replace(".", "," if typed.mark == "comma" else ".")
    return {mark: with_decimals if mark == typed.mark else f"{typed.grouped:f}" for mark in ("comma", "point")}


def dialog_html(dialog: Dialog, voice: Voice) -> str:
    texts, basis, project = voice.texts, dialog.basis, dialog.read_as
    return fill(
        "workbench/import.html",
        voice,
        {"name": NAME, "version": VERSION},
        "",
        dialog=dialog,
        basis=basis,
        labels=labels,
        loads=LOADS,
        methods=METHODS,
        codes=codes,
        readings=_readings(basis.doubt.text) if basis and basis.doubt else {},
        open_fields={question.field for question in dialog.questions},
        questions=telling.question_lines(dialog.questions, texts),
        errors=telling.fault_lines(dialog.errors, voice),
        warnings=telling.fault_lines(project.warnings if project else (), voice),
        notices=telling.notice_lines(dialog.proposal.notices if dialog.proposal else (), texts),
        accounts=[table_line(table, texts) for table in project.tables] if project else [],
        basis_read=basis_read(project, texts) if project else [],
        first=first_rows(project, basis.matching, voice) if project and basis else None,
    )
