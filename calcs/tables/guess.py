"""A guess at which column is which. It is only ever shown to the user, and never acted on unasked."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from calcs.tables.columns import Columns, find_column, split_heading
from calcs.tables.foreign import NODE_AND_CASE
from calcs.tables.grid import Sheet, fold, has_figures
from calcs.tables.joined import COMBINATION
from calcs.tables.stacks import DEEPEST, SEARCHED, Stacks, goes_by, unit_of
from calcs.text.problems import quote, shorten, single_spaced
from calcs.text.spellings import find_unit

# Headings that analysis programs and offices use, the likeliest first.
_USUAL = {
    "id": (
        *("unique name", "joint", "node", "node no.", "nudo", "nudo núm.", "referencia", "knoop", "knoop nr.", "nó"),
        *("label", "support", "apoyo", "oplegging", "steunpunt", "apoio", "mark", "merk", "marca", "pos", "no."),
    ),
    "action": (
        *("output case", "outputcase", "load case", "load", "lc", "hipótesis", "acción", "descripción"),
        *("belastinggeval", "belasting", "caso de carga", "ação"),
    ),
    "case": ("l/c", "combination", "combinación", "combinatie", "combinação"),
    "quantity": ("qty", "aantal", "cantidad", "quantidade"),
    "title": ("omschrijving", "description", "descrição"),
    "member_span": ("span", "overspanning", "luz", "vano", "vão"),
    "member_EI": ("ei",),
    "F": ("vertical", "verticaal", "fz", "f3", "rz", "pz"),
}
# As in the name of a file or a sheet that holds one load case.
_LOAD_CASE = re.compile(r"(?<![a-z0-9])(LC|LF|BG|CC) ?[0-9]+", re.IGNORECASE)
_COMBINATION = re.compile(r"(?<![a-z0-9])(CO|LK|BC) ?[0-9]+", re.IGNORECASE)


class Heading(NamedTuple):
    column: int
    # The least text that names it.
    name: str
    unit: str
    # Ours that it is likely to be, if any. A cell that is split has a second.
    guess: str
    second: str = ""


def found_headings(sheet: Sheet) -> tuple[int, Stacks]:
    """The likeliest header of a table that we know nothing of, and its row. It is empty if values come first."""
    numbers = list(sheet.rows)[:SEARCHED]
    wide = [index for index, number in enumerate(numbers) if len(sheet.rows[number]) > 1]
    with_values = [index for index in wide if has_figures(sheet.rows[numbers[index]])]
    # A first row with a figure is a title or a header only if it differs from the next in where it has figures.
    starts_with_figure = len(with_values) > 1 and with_values[0] == 0
    if starts_with_figure and _figures(sheet, numbers[0]) != _figures(sheet, numbers[with_values[1]]):
        del with_values[0]
    data = with_values[0] if with_values else len(numbers)
    above = [n for n in numbers[max(data - DEEPEST, 0) : data] if len({c.text for c in sheet.rows[n].values()}) > 1]
    return (above or numbers)[0], Stacks([sheet.rows[number] for number in above])


def _figures(sheet: Sheet, number: int) -> set[int]:
    return {column for column, cell in sheet.rows[number].items() if has_figures({column: cell})}


def shortest_name(column: int, stacks: Stacks) -> str:
    """The least text that tells the column from the others."""
    for stack in (stacks.own[column], stacks.grouped[column]):
        texts = [split_heading(text)[0] for text in stack if split_heading(text)[0] and not find_unit(text)] or stack
        for name in (texts[-1], " ".join(texts)):
            if stacks.find(name) == [column]:
                return single_spaced(name)
    return " ".join(stacks.own[column])


def _actions(known: Columns) -> list[str]:
    return list(dict.fromkeys(column.action for column in known.values() if column.action))


def label_in(name: str, known: Columns) -> tuple[str, str]:
    """The action or the combination in the name of a file or a sheet, and our column for its force."""
    words = re.findall(r"[^\W_]+", name)
    for action in _actions(known):
        if action in words or fold(action) == fold(name):
            return action, "F"
    if found := _LOAD_CASE.search(name):
        return found[0], "F"
    if found := _COMBINATION.search(name):
        return found[0], "F_Ed"
    return "", ""


def _by_name(name: str, unit: str, known: Columns) -> str:
    """A column G of forces is an action's, and not the shear modulus."""
    column, found = find_column(name, known), find_unit(unit)
    is_force = bool(found and "force" in found[0].name)
    for action in _actions(known):
        if fold(action) == fold(name) and (is_force or not unit or not column):
            return f"F {action}"
    return "" if not column or (is_force and column.part == "bearing") else column.heading


def guessed_headings(sheet: Sheet, known: Columns, is_labelled: bool = False) -> tuple[int, list[Heading]]:
    """`is_labelled` says that the whole sheet is one action's."""
    number, stacks = found_headings(sheet)
    names = {column: shortest_name(column, stacks) for column in stacks.own}
    units = {column: unit_of(stacks.own[column]) or unit_of(stacks.grouped[column]) for column in names}
    guesses = {ours: column for column, name in names.items() if (ours := _by_name(name, units[column], known))}

    second = ""
    if "id" not in guesses and (joined := [c for c, name in names.items() if NODE_AND_CASE.fullmatch(name)]):
        cells = [row[joined[0]].text for n, row in sheet.rows.items() if n > number and joined[0] in row]
        are_combinations = all(COMBINATION.search(text) for text in cells if "/" in text)
        guesses["id"], second = joined[0], "case" if are_combinations else "action"

    is_wide = any(ours.startswith("F ") for ours in guesses)
    for key, usual in _USUAL.items():
        free = [column for column in names if column not in guesses.values()]
        found = [column for word in usual for column in free if goes_by(stacks.own[column], word)]
        if found and key not in guesses and not (is_wide and key in ("F", "action", "case")):
            guesses[key] = found[0]
    if "F" in guesses and "action" not in guesses and second != "action" and not is_labelled:
        guesses["F_Ed"] = guesses.pop("F")
    ours_of = {column: key for key, column in guesses.items()}
    return number, [
        Heading(column, name, units[column], ours_of.get(column, ""), second if column == guesses.get("id") else "")
        for column, name in names.items()
    ]


def _typed(text: str) -> str:
    return text if re.fullmatch(r"\w[\w ./|-]*", text) else "'" + text.replace("'", "''") + "'"


def _braces(pairs: dict[str, str]) -> str:
    entries = [f"{_typed(key)}: {text if text == '...' else _typed(text)}" for key, text in pairs.items()]
    return "{" + ", ".join(entries) + "}"


def describe_headings(sheets: Sequence[Sheet], file: str, known: Columns, is_labelled: bool) -> tuple[int, str, str]:
    """The header's row, the headings that the first sheet has, and the line of a project that would read them."""
    _, headings = guessed_headings(sheets[0], known)
    names_its_rows = any(heading.guess in ("action", "case") or heading.second for heading in headings)
    names_its_rows |= any(heading.guess.startswith("F ") for heading in headings)
    label, force = ("", "") if names_its_rows else label_in(sheets[0].name or file, known)
    if not label and not names_its_rows:
        label, force = label_in(file, known)
    number, headings = guessed_headings(sheets[0], known, force == "F" or (is_labelled and not force))

    guesses = {"id": "..."}
    for heading in headings:
        guesses |= {ours: heading.name for ours in (heading.guess, heading.second) if ours}
    loads = [column for ours in guesses if (column := find_column(ours, known)) and column.part == "loads"]
    if not any(column.is_amount for column in loads):
        guesses["F" if "action" in guesses or force == "F" else "F_Ed"] = "..."

    where = f"file: {_typed(file)}"
    if label and label_in(sheets[0].name, known)[0]:
        by_label, first = {}, found_headings(sheets[0])[1].own
        for sheet in sheets:
            own_label, own_force = label_in(sheet.name, known)
            if own_force == force and found_headings(sheet)[1].own == first:
                by_label[own_label] = sheet.name
        where += f", sheet: {_braces(by_label)}"
    elif label:
        where = f"file: {_braces({label: file})}"
    found = shorten(", ".join(quote(heading.name) for heading in headings), 600)
    line = f"columns: {_braces(guesses)}"
    return number, found, line if is_labelled else f"supports: {{{where}, {line}}}"
