"""Our columns and units, as the dialog's lists name them."""

from calcs.model import keys
from calcs.tables.columns import Column
from calcs.text.spellings import find_unit
from calcs.wording.catalogue import Catalogue
from calcs.wording.numbers import unit_sign
from calcs.workbench.importing.asking import BY_ACTION
from calcs.workbench.importing.guessing import JOINED
from calcs.workbench.importing.matching import Match, Matching, is_offered

Options = list[tuple[str, str]]

_PARTS = {
    "": "block.support",
    "loads": "inputs.load",
    "bearing": "summary.bearing",
    "member": "inputs.member",
    "seat": "inputs.seat",
    "fixing": "inputs.fixing",
    "criteria": "inputs.criterion",
}


def column_label(column: Column, loads: str, texts: Catalogue) -> str:
    if f"import.column.{column.heading}" in texts:
        return texts.plain(f"import.column.{column.heading}")
    is_of_an_action = loads == BY_ACTION or f"steps.{column.key}" not in texts
    if column.part == "loads" and column.key in keys.REACTION and is_of_an_action:
        return texts.plain(f"reactions.{column.key}")
    return texts.plain(f"steps.{column.key}")


def column_options(match: Match, matching: Matching, texts: Catalogue) -> dict[str, Options]:
    """By the title of their group."""
    by_part: dict[str, Options] = {part: [] for part in _PARTS}
    offered = [c for c in matching.known.values() if is_offered(c, matching.loads) or c.heading == match.ours]
    labels = [(column.part, column_label(column, matching.loads, texts)) for column in offered]
    for column, (part, label) in zip(offered, labels, strict=True):
        # The methods have several loads of one name, which their symbols tell apart.
        is_shared = labels.count((part, label)) > 1
        by_part[part].append((column.heading, f"{label} ({column.key})" if is_shared else label))
    by_part[""].insert(1, (JOINED, texts.plain(f"import.joined.{matching.row_name}")))
    return {texts[_PARTS[part]]: options for part, options in by_part.items()}


def unit_options(match: Match) -> list[str]:
    """Each as it is printed, which the reader takes too. One that the project spells otherwise stays as it is."""
    signs = [unit_sign(unit) for kind in match.kinds for unit, _ in kind.units]
    options = [sign for sign in signs if find_unit(sign)]
    return [match.unit, *options] if match.unit and match.unit not in options else options
