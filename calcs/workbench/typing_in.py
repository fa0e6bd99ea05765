"""What is typed or pasted into a field, as it goes into the project."""

import re

from calcs.text.fields import Amount, Field
from calcs.text.nodes import clean
from calcs.text.numbers import is_number, split
from calcs.text.yamlfile import ODD_SPACES
from calcs.wording.numbers import Numbers, unit_sign
from calcs.workbench.data import Path

# A spreadsheet parts thousands with a space that does not break, and cells with a tab or a new line.
_THOUSANDS = re.compile("(?<=[0-9])[\xa0\u2007\u2009\u202f](?=[0-9]{3}(?![0-9]))")
_BETWEEN_NUMBERS = re.compile(r"(?<=[0-9])\s+(?=[0-9]+(?![0-9]*[/⁄]))")
_IN_METRES = (("member", "span"), ("seat", "span"), ("bearing", "length"))


def tidy(text: str) -> str:
    """As the reader would take it from a file."""
    return clean(ODD_SPACES.sub(" ", text))


def usual_unit(path: Path, field: Field, numbers: Numbers) -> str:
    """That of a bare number."""
    if not isinstance(field, Amount):
        return ""
    if path[-2:] in _IN_METRES:
        return "ft" if numbers.unit("mm") == "in" else "m"
    unit = unit_sign(numbers.unit(field.unit))
    return {"rad": "mrad", "/K": "1/K"}.get(unit, unit)


def as_number(text: str, unit: str) -> str:
    """Two cells such as "95 120" stay apart, which the reader refuses. With one space it would read 95120."""
    text = _BETWEEN_NUMBERS.sub("  ", tidy(_THOUSANDS.sub("", text)))
    if unit and is_number(text) and not split(text).unit:
        return f"{text} {unit}"
    return text
