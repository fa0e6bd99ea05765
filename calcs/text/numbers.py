"""Numbers as people type them. pint never sees a user's text: it reads 6,2 mm as 62 mm."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from calcs.core.said import said
from calcs.text.nodes import DecimalMark, Node, Scalar, Source, scalars
from calcs.text.problems import Problems, Refusal, quote, single_spaced
from calcs.text.spellings import FEET, INCHES, find_unit
from calcs.text.typography import as_keyed, has_printed_fraction

_TYPED = re.compile(
    r"(?P<sign>±|\+/?[-−]|[-+−–]?) ?"
    r"(?:(?:(?P<whole>[0-9]+) )?(?P<over>[0-9]+)/(?P<under>0*[1-9][0-9]*)"
    r"|(?P<digits>[.,]?[0-9](?:[0-9.,]|[ '’](?=[0-9]{3}))*)(?:[eE](?P<exponent>[-+]?[0-9]{1,3}))?)"
    r" ?(?P<unit>.*)"
)
_FOOT, _INCH = (rf"(?:{'|'.join(marks.split())})\.?" for marks in (FEET, INCHES))
_FEET_AND_INCHES = re.compile(
    rf"(?P<sign>[-+−–]?) ?(?P<feet>[0-9]+) ?{_FOOT} ?(?P<dash>[-‐‑−–] ?)?"
    rf"(?P<inches>[0-9]{{1,2}}(?:[.,][0-9]+|(?:[ -][0-9]+)?/[0-9]+)?) ?(?P<inch>{_INCH})?",
    re.IGNORECASE,
)
# 2'5 in is how some write 2.5 in.
_DECIMAL_APOSTROPHE = re.compile(r"[0-9]['’][0-9]+ ?in", re.IGNORECASE)
# As in 1-1/2 in. Any other divisor may be the end of a range.
_HYPHENED_FRACTION = re.compile(r"(?<=[0-9])-(?=[0-9]{1,2}/(?:2|4|8|16|32|64)(?![0-9]))")
_BARE = re.compile(r"-?[0-9.,]{1,40}")
_RUN_TOGETHER = re.compile(r"[0-9](?:[\n\t\u2028\u2029]|\s\s)\s*[0-9]+(?![0-9]*/)")
_PER_MILLE = re.compile(r"(.*[0-9]) (0/00)")
_TWO_WAYS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_UNGROUPED = re.compile(r"(?P<whole>[0-9]*)(?:(?P<mark>[.,])(?P<decimals>[0-9]*))?")
_GROUPED = re.compile(
    r"(?P<whole>[1-9][0-9]{0,2}(?P<group>[ '’.,])[0-9]{3}(?:(?P=group)[0-9]{3})*)"
    r"(?:(?!(?P=group))(?P<mark>[.,])(?P<decimals>[0-9]*))?"
)
_MARKS: dict[str, DecimalMark] = {",": "comma", ".": "point"}
_NOT_NUMBERS = frozenset(
    {"id", "was", "name", "title", "remarks", "description", "method", "concrete", "type", "group", "supports"}
)


class Typed(NamedTuple):
    """`value` takes a lone mark as the decimal mark. `grouped` is the other reading, if there is one."""

    value: Decimal
    unit: str
    mark: DecimalMark | None = None
    grouped: Decimal | None = None
    # Typed as 10/15, which may also be two values.
    fraction: bool = False
    # Typed with ±.
    either: bool = False


@lru_cache(maxsize=65536)
def split(text: str) -> Typed:
    if _BARE.fullmatch(text):  # as nearly every cell is
        return _number_and_unit(text, text)
    if _RUN_TOGETHER.search(text):
        raise Refusal(said("two_numbers", "{typed} is two numbers, on two lines or apart", typed=quote(text)))
    text = single_spaced(text)
    if len(text) > 80:
        raise Refusal(said("not_a_number", "{typed} is not a number", typed=quote(text)))
    if per_mille := _PER_MILLE.fullmatch(text):
        text = f"{per_mille[1]} ‰"
    keyed = _HYPHENED_FRACTION.sub(" ", as_keyed(text))
    both = _FEET_AND_INCHES.fullmatch(keyed)
    if both and (both["dash"] or both["inch"]) and not _DECIMAL_APOSTROPHE.search(keyed):
        return _in_inches(both, text)
    return _number_and_unit(keyed, text)


def _in_inches(both: re.Match[str], text: str) -> Typed:
    inches = _number_and_unit(both["inches"], text)
    if inches.unit or inches.value >= 12:
        raise Refusal(said("not_feet_and_inches", "{typed} is not feet and less than 12 inches", typed=quote(text)))
    value = 12 * int(both["feet"]) + inches.value
    return Typed(value if both["sign"] in "+" else -value, "in")


def _number_and_unit(keyed: str, text: str) -> Typed:
    typed = _TYPED.fullmatch(keyed)
    if not typed:
        raise Refusal(said("not_a_number", "{typed} is not a number", typed=quote(text)))
    either = typed["sign"] == "±" or len(typed["sign"]) > 1
    sign = "" if either or typed["sign"] in "+" else "-"
    if typed["over"]:
        value = int(typed["whole"] or 0) + int(typed["over"]) / int(typed["under"])
        fraction = not has_printed_fraction(text)
        return Typed(Decimal(f"{sign}{value:.12g}"), typed["unit"], fraction=fraction, either=either)
    digits = typed["digits"]
    parts = _UNGROUPED.fullmatch(digits) or _GROUPED.fullmatch(digits)
    if not parts:
        raise Refusal(said("marks_make_no_number", "the marks in {typed} do not make a number", typed=quote(text)))
    whole = re.sub("[^0-9]", "", parts["whole"]) or "0"
    number = Decimal(f"{sign}{whole}.{parts['decimals'] or ''}e{typed['exponent'] or 0}")
    two_ways = _TWO_WAYS.fullmatch(digits) and not typed["exponent"]
    # Thousands parted by points tell of a decimal comma, and the reverse.
    mark = parts["mark"] or {".": ",", ",": "."}.get(parts.groupdict().get("group") or "", "")
    return Typed(number, typed["unit"], _MARKS.get(mark), number.scaleb(3) if two_ways else None, either=either)


def is_number(text: str) -> bool:
    """With a unit that we know, or none."""
    try:
        return not (unit := split(text).unit) or find_unit(unit) is not None
    except Refusal:
        return False


def _typed_in(nodes: Iterable[Node]) -> Iterator[tuple[Scalar, Typed]]:
    for scalar in (scalar for node in nodes for scalar in scalars(node, _NOT_NUMBERS) if not scalar.exact):
        with suppress(Refusal):
            yield scalar, split(scalar.text)


def _showing_marks(nodes: Iterable[Node]) -> dict[DecimalMark, Scalar]:
    """For each mark, the first number that can be read with no other."""
    first: dict[DecimalMark, Scalar] = {}
    for scalar, typed in _typed_in(nodes):
        if typed.mark and typed.grouped is None:
            first.setdefault(typed.mark, scalar)
    return first


def _evidence(source: Source) -> dict[DecimalMark, Scalar]:
    """The numbers that are read speak first.

    A lone scalar is a cell of a column that is not read. Its 1.2 may be a grid line's name, so it settles nothing and
    outweighs no number that is read. But it is enough to put a stated mark in doubt.
    """
    read = _showing_marks(node for node in source.numeric if not isinstance(node, Scalar))
    if read or source.decimal_mark is None:
        return read
    return _showing_marks(node for node in source.numeric if isinstance(node, Scalar))


def marks_seen(source: Source) -> set[DecimalMark]:
    if source.marks_seen is None:
        source.marks_seen = set(_evidence(source))
    return source.marks_seen


@lru_cache(maxsize=64)
def _example_of(mark: DecimalMark, source: Source) -> str:
    scalar = _evidence(source)[mark]
    return f"{quote(scalar.text)} in {scalar.place.cell or f'line {scalar.place.line}'}"


def first_in_doubt(source: Source) -> str | None:
    """A number that the decimal mark decides."""
    return next((scalar.text for scalar, typed in _typed_in(source.numeric) if typed.grouped is not None), None)


def read_number(scalar: Scalar, problems: Problems) -> Typed:
    """The number and the text after it, with a number such as 1.232 settled by its file or refused."""
    typed = split(scalar.text)
    if typed.grouped is None or scalar.exact:
        return typed
    source = scalar.place.source
    mark = source.decimal_mark
    contradicted = marks_seen(source) - {mark} if mark and source.mark_is_inherited else set()
    inferred = mark is None and len(marks_seen(source)) == 1
    if inferred:
        (mark,) = marks_seen(source)
    unit = f" {typed.unit}".rstrip()
    if mark is None or contradicted:
        cure = said("state_mark", "add decimal_mark: comma or decimal_mark: point to the project")
        if contradicted:
            cure = said(
                "correct_mark",
                "correct the project's decimal_mark, which disagrees with this file's other numbers, such as {example}",
                example=_example_of(min(contradicted), source),
            )
        raise Refusal(
            said(
                "two_readings",
                "{typed} can be read as {thousands}{unit} or as {decimals}{unit} (with three decimals); write "
                "{thousands} or {decimals}0; or else {cure}",
                typed=quote(scalar.text),
                thousands=f"{typed.grouped:f}",
                unit=unit,
                decimals=f"{typed.value:f}",
                cure=cure,
            )
        )
    value = typed.value if mark == typed.mark else typed.grouped
    if inferred:
        read = (
            said("three_decimals", "{value}{unit} (three decimals)", value=f"{value:f}", unit=unit)
            if mark == typed.mark
            else f"{value:f}{unit}"
        )
        problems.reading(scalar.place, quote(scalar.text), read)
    return typed._replace(value=value)
