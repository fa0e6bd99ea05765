"""What the dialog shows before it is told anything. The kind of loads, of actions and the code are never guessed."""

import re
from collections.abc import Sequence

from calcs.model import keys
from calcs.tables.columns import Columns, find_column
from calcs.tables.grid import fold
from calcs.tables.guess import Heading
from calcs.text.numbers import is_number
from calcs.text.problems import closest
from calcs.text.spellings import FORCE, LINE_FORCE, ROTATION, STRAIN, STRESS, Kind, find_unit, force_for
from calcs.workbench.importing.asking import BY_ACTION, LEFT_OUT
from calcs.workbench.importing.sources import Table

# A cell that names the support and its action or load case, as "12/ 5" does.
JOINED = "id/"
UNDECIDED = ""

_OF_AN_ACTION = re.compile(rf"({'|'.join(sorted(keys.REACTION, key=len, reverse=True))}) (.+)")


def _kind(heading: Heading) -> Kind | None:
    found = find_unit(force_for(heading.unit) or heading.unit)
    return found[0] if found else None


def is_force(heading: Heading) -> bool:
    return _kind(heading) in (FORCE, LINE_FORCE)


def _likeness(table: Table) -> tuple[bool, bool, int]:
    guesses = [heading.guess for heading in table.headings]
    return "id" in guesses, "F" in guesses, len(guesses)


def likely_tables(tables: Sequence[Table]) -> list[Table]:
    """The one that looks most like a table of supports, and those that are like it."""
    best = max(tables, key=_likeness)
    telling = [heading.name for heading in best.headings if heading.guess in ("id", "F")]
    if not telling:
        telling = [heading.name for heading in best.headings[:1]]
    return [table for table in tables if all(map(table.heading, telling)) or table.heading("id")]


def _named_as_ours(heading: Heading, known: Columns) -> tuple[str, str] | None:
    """Our column and its action, for a heading such as F_Ed or "alpha Q"."""
    column = find_column(heading.name, known)
    of_an_action = _OF_AN_ACTION.fullmatch(heading.name)
    # "u G" is the displacement of the action G, and "u g" the column u_g.
    if of_an_action and not (column and column.heading == heading.name.replace(" ", "_")):
        return of_an_action[1], of_an_action[2]
    if column and column.action:
        return column.key, column.action
    return None


def _by_heading(heading: Heading, known: Columns, loads: str) -> tuple[str, str]:
    if loads == BY_ACTION and (named := _named_as_ours(heading, known)):
        return named
    if heading.second:
        return JOINED, ""
    column = find_column(heading.guess, known)
    if not column:
        return LEFT_OUT, ""
    # G is an action far more often than the shear modulus.
    if column.key == "G" and loads == BY_ACTION and _kind(heading) is not STRESS:
        return "F", heading.name
    if is_force(heading) and column.kind not in (FORCE, LINE_FORCE):
        return LEFT_OUT, ""
    return (column.key, column.action) if column.action else (column.heading, "")


def _has_figures(heading: Heading, tables: Sequence[Table]) -> bool:
    return any(is_number(text) for table in tables for text in table.texts(heading.name)[:50])


def guessed_columns(
    headings: Sequence[Heading], tables: Sequence[Table], known: Columns, loads: str
) -> dict[str, tuple[str, str]]:
    """By heading, our column and its action. Figures that may be a load are asked about, and not just left out."""
    guesses = {heading.name: _by_heading(heading, known, loads) for heading in headings}
    has_one_force = ("F", "") in guesses.values()
    names_rows = any(ours in ("action", "case", JOINED) for ours, _ in guesses.values())
    is_wide = loads == BY_ACTION and not has_one_force and not names_rows
    is_ours = any(fold(heading.name) == "id" for heading in headings)
    amounts = [column.heading for column in known.values() if column.is_amount]

    for heading in headings:
        if guesses[heading.name][0] != LEFT_OUT or heading.name.startswith("#") or not _has_figures(heading, tables):
            continue
        is_misspelt = is_ours and closest(heading.name, amounts)
        if is_wide and is_force(heading):
            guesses[heading.name] = "F", heading.name
        elif is_misspelt or _kind(heading) in (ROTATION, STRAIN) or (is_wide and not heading.unit):
            guesses[heading.name] = UNDECIDED, ""
    return guesses


def is_likely_kept(heading: str, value: str, loads: str) -> bool:
    """ETABS and SAP2000 say of each row whether it is a load case, a mode or a combination."""
    if fold(heading) != "casetype":
        return True
    if loads == BY_ACTION:
        return value != "Combination" and not value.startswith("LinMod")
    return value == "Combination"
