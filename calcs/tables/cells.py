"""A cell as the person sees it, whatever file it came from."""

import math
import re
from collections.abc import Iterable
from typing import NamedTuple

from calcs.core.said import said
from calcs.tables.formats import Shown
from calcs.text.nodes import clean
from calcs.text.problems import quote

_SHOWN = re.compile(
    r"(?P<before>[^0-9]*?)(?P<number>[.,]?[0-9](?:[0-9.,]|[\s'’](?=[0-9]))*(?:/[0-9]+|[eE][-+]?[0-9]+)?)(?P<after>.*)",
    re.DOTALL,
)
_ERROR = re.compile(r"#[A-ZÄÖÜ/0¡¿]+[!?]|#N/[AVDB]|#NV|Err?[:o].*[0-9]{3}")
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_MINUS = "-−–"


class Cell(NamedTuple):
    """`exact` marks a stored number. Its `text` is then the number in the scale that is shown, with a point."""

    text: str
    exact: bool = False
    # Why it cannot be used at all, and why not as an amount.
    fault: str = ""
    unreadable: str = ""
    shown: str = ""
    # What the format puts beside the number, and whether it shows the number in thousands.
    label: str = ""
    scaled: bool = False
    struck: bool = False
    # Struck text that was left out of it.
    dropped: str = ""
    # The result of a formula, in a file that asks to be recalculated.
    stale: bool = False


class Run(NamedTuple):
    """A stretch of a cell's text in one font. `shift` is 1 for a superscript and -1 for a subscript."""

    text: str
    struck: bool = False
    shift: int = 0
    own_font: bool = False


CONDITIONAL = said("conditional_format", "a conditional format may show another number or unit here; remove it")
NO_VALUE = Cell(
    "=",
    fault=said(
        "formula_without_value", "a formula with no stored value; open the workbook, let it recalculate, and save it"
    ),
)


def date_cell(text: str) -> Cell:
    return Cell(
        text or "#",
        fault=said(
            "cell_is_date",
            "holds a date, as a spreadsheet makes of 1.5 or 1-2; format it as a number or text and retype it",
        ),
    )


def error_cell(text: str) -> Cell:
    return Cell(text or "#", fault=said("cell_error", "holds the error {typed}; mend the formula", typed=text))


def text_cell(runs: Iterable[Run]) -> Cell:
    """A footnote mark or a struck figure must not run on into the number beside it."""
    runs = [run for run in runs if run.text]
    struck = all(run.struck for run in runs if run.text.strip())
    mixed = len({run.shift for run in runs if run.text.strip()}) > 1
    text = ""
    for run in runs:
        if run.struck and not struck:
            text += "\n" if text[-1:].isdigit() else ""
        elif mixed and run.shift > 0:
            text += run.text.translate(_RAISED) if re.search("[0-9]", run.text) else f"^{run.text}"
        else:
            apart = mixed and run.shift < 0 and (text[-1:].isdigit() or not run.text.isdigit())
            text += "_" * apart + run.text
    dropped = "" if struck else clean("".join(run.text for run in runs if run.struck))
    return Cell(clean(text), struck=struck, dropped=dropped)


def _agrees(digits: str, size: float) -> bool:
    """Whether the digits are the size, rounded, under either decimal mark."""
    if fraction := re.fullmatch(r"(?:([0-9]+)\s+)?([0-9]+)/([1-9][0-9]*)", digits):
        whole, over, under = (float(part or 0) for part in fraction.groups())
        return abs(whole + over / under - size) <= 0.51 / under
    mantissa, _, exponent = re.sub(r"[\s'’]", "", digits).upper().partition("E")
    for mark, group in (".,", ",."):
        plain = mantissa.replace(group, "").replace(mark, ".")
        if re.fullmatch(r"[0-9]*\.?[0-9]*", plain) and len(exponent) < 5 and "/" not in digits:
            last_place = float(f"1e{int(exponent or 0) - len(plain.partition('.')[2])}")
            if abs(float(f"0{plain}e{exponent or 0}") - size) <= 0.51 * last_place + 1e-12 * size:
                return True
    return False


def unreadable_cell(stored: float, shown: str, cause: str) -> Cell:
    return Cell(
        f"{stored:.15g}",
        True,
        unreadable=said("unreadable_format", "{cause}; give the cell the General format", cause=cause),
        shown=shown,
    )


def number_cell(stored: float, shown: Shown) -> Cell:
    """Fifteen digits are what a spreadsheet shows and means; the rest is binary noise."""
    text, value = clean(shown.text), stored / shown.divisor
    if _ERROR.fullmatch(text) or not math.isfinite(value):
        return error_cell(text)
    parts = _SHOWN.fullmatch(text)
    if not parts and not stored and not text.strip(_MINUS):
        return Cell("0", True, shown="0")  # as the accounting formats show a zero
    before, after = (parts["before"], parts["after"]) if parts else ("", "")
    bracketed = "(" in before and ")" in after
    marked = any(sign in before or after.strip().endswith(sign) for sign in _MINUS)
    signed = marked or ((bracketed or shown.coloured) and value < 0)
    if not parts or not _agrees(parts["number"].strip(), abs(value)) or (signed != (value < 0) and text.strip("0.,")):
        return unreadable_cell(stored, text, f"its format shows {quote(text)} for the stored {stored:.15g}")
    label = " ".join(
        f"{before.strip(f'{_MINUS}+( ')} {after.strip(f'{_MINUS} ').removesuffix(')' * bracketed)}".split()
    )
    either, label = ("±", label[1:].strip()) if label.startswith("±") else ("", label)
    if shown.divisor < 1 and label == "%":
        return Cell(f"{either}{value:.15g} %", True, shown=text)
    return Cell(f"{either}{value:.15g}", True, shown=text, label=label, scaled=shown.divisor != 1)
