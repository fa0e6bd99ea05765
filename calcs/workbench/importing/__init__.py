"""The import of a spreadsheet: from dropped files and the dialog's answers to a project that names them.

`sources` opens the files. `matching`, `rows` and `basis` each settle a part of the dialog: by the user's answer, or
else the `earlier` import's, or else by `guessing`. `proposal` writes what they show, and `preview` has it read.
"""

from calcs.workbench.importing.endpoints import answers

__all__ = ["answers"]
