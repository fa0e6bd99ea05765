"""The kinds of value that a key can hold. One declaration gives its reading, its range and its schema."""

import re
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from calcs.core.calculation import Given
from calcs.core.said import cause_of, followed, listed, said
from calcs.core.trace import Role
from calcs.core.units import at_most, convert
from calcs.text.gauges import gauge_in_inches
from calcs.text.nodes import Items, Node, Scalar
from calcs.text.numbers import is_number, read_number, split
from calcs.text.problems import Problems, Refusal, closest, join, quote, single_spaced
from calcs.text.spellings import FORCE, PIECES, STRESS, Kind, read_unit
from calcs.text.words import meant, squash

MAX_TEXT = 2000
# Any value is zero or within these, so that no formula overflows.
SMALLEST, LARGEST = 1e-9, 1e9


class Field:
    """Reads a Given, a text, or a tuple or dict of those. None means that an error was reported."""

    def read(self, node: Node, path: str, problems: Problems, role: Role = "criterion") -> Any:
        try:
            if not isinstance(node, Scalar):
                raise Refusal(
                    said(
                        "takes_one_value", "takes one value, not a list or a mapping; put a text with {{ or [ in quotes"
                    )
                )
            if not node.text:
                raise Refusal(said("no_value", "has no value; give one or remove the key"))
            return self.read_scalar(node, problems, role)
        except Refusal as refusal:
            problems.error(node.place, path, cause_of(refusal))
            return None

    def read_scalar(self, scalar: Scalar, problems: Problems, role: Role) -> Any:
        raise NotImplementedError

    def schema(self) -> dict[str, Any]:
        return {"type": ["string", "number"]}


@dataclass(frozen=True)
class Amount(Field):
    """A number, with a unit if it has a kind. Without `least` it must be above zero."""

    kind: Kind | None = None
    unit: str = ""
    least: float | None = None
    most: float = LARGEST
    whole: bool = False
    magnitude: bool = False
    hint: str = ""

    @property
    def signed(self) -> bool:
        return self.least is not None and self.least < 0

    def read_scalar(self, scalar: Scalar, problems: Problems, role: Role) -> Given:
        try:
            split(scalar.text)
        except Refusal as refusal:
            cure = (
                said("give_number_and_unit", "give one number and {units}", units=self.kind.usual)
                if self.kind
                else said("give_number", "give one number")
            )
            raise Refusal(followed(cause_of(refusal), "; ", cure)) from None
        typed = read_number(scalar, problems)
        unit = self._unit(typed.unit or scalar.unit, scalar.text, typed.value == 0)
        if self.kind is FORCE and typed.value:
            _refuse_doubtful_k(scalar, typed.unit)
        if typed.either and not self.magnitude:
            raise Refusal(
                said(
                    "two_signs",
                    "{typed} has two signs, and here the sign counts; give one value",
                    typed=quote(scalar.text),
                )
            )
        if typed.fraction and unit not in ("in", "rad"):
            raise Refusal(
                said(
                    "fraction",
                    "{typed}: a fraction is read only in inches or radians; use decimals",
                    typed=quote(scalar.text),
                )
            )
        typed = typed._replace(value=-typed.value) if scalar.negated else typed
        value = convert(float(typed.value), unit, self.unit) + 0.0
        value = abs(value) if self.magnitude else value
        self._check_range(value, scalar.text)
        number = f"{typed.value:f}" if typed.value else "0"
        source = f"{scalar.place}, negated" if scalar.negated else str(scalar.place)
        return Given(value, self.unit, f"{number} {unit}".rstrip(), source, role, self.magnitude)

    def _unit(self, spelling: str, text: str, zero: bool) -> str:
        if self.kind is None:
            if spelling not in ("", "-") and not (self.whole and spelling.casefold().rstrip(".") in PIECES):
                raise Refusal(said("plain_number", "{typed} must be a plain number, with no unit", typed=quote(text)))
            return ""
        if not spelling and self.kind.bare is not None:
            return self.kind.bare
        if not spelling and not zero:
            raise Refusal(said("needs_unit", "{typed} needs a unit: {units}", typed=quote(text), units=self.kind.usual))
        return read_unit(spelling, self.kind) if spelling else self.unit

    def _check_range(self, value: float, text: str) -> None:
        unit = f" {self.unit}".rstrip()
        if self.least is None and value <= 0:
            cause = said("above_zero", "must be greater than zero")
        elif self.least == 0 and value < 0:
            cause = said("not_negative", "cannot be negative")
        elif (self.least and not at_most(self.least, value)) or not at_most(value, self.most):
            lower = (
                said("from_above_zero", "above 0")
                if self.least is None
                else said("from_least", "from {least:g}", least=self.least)
            )
            cause = said(
                "out_of_range",
                "is outside its range, {lower} up to {most:g}{unit}; check the number and its unit",
                lower=lower,
                most=self.most,
                unit=unit,
            )
        elif 0 < value < SMALLEST and not self.signed:
            cause = said("too_small", "is too small to mean anything; write 0 or check the unit")
        elif self.whole and not value.is_integer():
            cause = said("whole_number", "must be a whole number")
        else:
            return
        fault = said("value_is", "{typed} {cause}", typed=quote(text), cause=cause)
        raise Refusal(followed(fault, "; ", self.hint if value <= 0 else ""))

    def schema(self) -> dict[str, Any]:
        if self.kind:
            return {
                "anyOf": [{"type": "string"}, {"const": 0} if self.kind.bare is None else {"type": "number"}],
                "description": f"{self.kind.name} in {self.kind.usual}",
            }
        return {"type": ["integer" if self.whole else "number", "string"]}


@dataclass(frozen=True)
class SteelThickness(Amount):
    """A length, or a gauge."""

    def read_scalar(self, scalar: Scalar, problems: Problems, role: Role) -> Given:
        inches = gauge_in_inches(scalar.text)
        return super().read_scalar(scalar._replace(text=inches) if inches else scalar, problems, role)


def _refuse_doubtful_k(scalar: Scalar, typed_unit: str) -> None:
    """Of a force, k is kip only in 78 k, and where no column says otherwise."""
    letter = (typed_unit or scalar.unit).rstrip(".")
    if letter not in ("k", "K"):
        return
    if not typed_unit:
        text = f"its column's {letter} can mean kip, thousands or characteristic"
    elif scalar.unit and read_unit(scalar.unit, FORCE) == "kip":
        return
    elif scalar.unit:
        text = f"{letter} can mean kip or thousands of its column's {scalar.unit}"
    elif not scalar.text.removesuffix(typed_unit)[-1].isspace():
        text = f"{letter} can mean kip or thousands"
    elif letter == "K":
        text = "K can mean kip or kelvin"
    else:
        return
    raise Refusal(
        said("doubtful_k", "{typed}: {why}; write kip, or another unit of force", typed=quote(scalar.text), why=text)
    )


@dataclass(frozen=True)
class Choice(Field):
    choices: tuple[str, ...]

    def read_scalar(self, scalar: Scalar, problems: Problems, role: Role) -> str:
        if choice := meant(scalar.text, self.choices):
            return choice
        if match := closest(scalar.text, self.choices):
            raise Refusal(
                said(
                    "unknown_choice_near",
                    "{typed} is not known; did you mean {match}? The choices are {choices}",
                    typed=quote(scalar.text),
                    match=match,
                    choices=listed(self.choices, "and"),
                )
            )
        raise Refusal(
            said(
                "unknown_choice",
                "{typed} is not known; use {choices}",
                typed=quote(scalar.text),
                choices=listed(self.choices),
            )
        )

    def schema(self) -> dict[str, Any]:
        return {"enum": list(self.choices)}


@dataclass(frozen=True)
class Text(Field):
    most: int = MAX_TEXT
    lines: bool = False

    def read_scalar(self, scalar: Scalar, problems: Problems, role: Role) -> str:
        if len(scalar.text) > self.most:
            raise Refusal(said("too_long", "is longer than {most} characters; shorten it", most=self.most))
        return scalar.text if self.lines else single_spaced(scalar.text)


_CYLINDER_STRENGTH = Amount(STRESS, "MPa", 12, 100)


class Concrete(Field):
    """C30/37, C30, HA-30 or a strength such as 4 ksi, read as f_ck."""

    def read_scalar(self, scalar: Scalar, problems: Problems, role: Role) -> Given:
        if is_number(scalar.text) and (split(scalar.text).unit or scalar.unit) and not split(scalar.text).fraction:
            return self._strength(scalar, problems, role)
        return self._class(scalar, role)

    def _strength(self, scalar: Scalar, problems: Problems, role: Role) -> Given:
        """The two readings of 4,000 psi are a thousand times apart, so only one can be a concrete."""
        typed = split(scalar.text)
        if typed.grouped is not None and not scalar.exact:
            with suppress(Refusal):
                as_thousands = scalar._replace(text=f"{typed.grouped:f} {typed.unit}")
                return _CYLINDER_STRENGTH.read_scalar(as_thousands, problems, role)
        return _CYLINDER_STRENGTH.read_scalar(scalar._replace(exact=True), problems, role)

    def _class(self, scalar: Scalar, role: Role) -> Given:
        name = squash(scalar.text).upper()
        match = re.fullmatch(r"(?:C|HA|HP)([0-9]{2,3})(?:/([0-9]{2,3}))?", name)
        name = re.sub("^(H.)", r"\1-", name)
        if not match or not 12 <= int(match[1]) <= 100 or int(match[2] or 999) <= int(match[1]):
            raise Refusal(
                said(
                    "not_concrete",
                    "{typed} is not a concrete class from C12/15 to C100/115; write it as C30/37, or give the "
                    "cylinder strength, as in 30 MPa or 4 ksi",
                    typed=quote(scalar.text),
                )
            )
        return Given(float(match[1]), "MPa", name, str(scalar.place), role)


class Numbered(tuple[Any, ...]):
    """A list whose entries are inputs of a calculation."""

    def inputs(self, key: str) -> dict[str, Given]:
        """The second entry is key_2; of a list of records, each field of it is field_2."""
        records = (entry if isinstance(entry, dict) else {key: entry} for entry in self)
        return {f"{name}_{n}": given for n, record in enumerate(records, 1) for name, given in record.items()}


@dataclass(frozen=True)
class ListOf(Field):
    item: Field
    fewest: int = 1
    most: int = 500
    numbered: bool = False

    def read(self, node: Node, path: str, problems: Problems, role: Role = "criterion") -> Any:
        if not isinstance(node, Items):
            problems.error(
                node.place,
                path,
                said("not_a_list", "must be a list; write its entries in [ ], or each on a line after -"),
            )
        elif not node.items:
            problems.error(node.place, path, said("empty_list", "the list is empty; give it entries or remove the key"))
        elif not self.fewest <= len(node.items) <= self.most:
            wanted = (
                self.most
                if self.fewest == self.most
                else said("from_to", "{least} to {most}", least=self.fewest, most=self.most)
            )
            problems.error(
                node.place,
                path,
                said("entry_count", "has {count} entries; give {wanted}", count=len(node.items), wanted=wanted),
            )
        else:
            values = [self.item.read(item, f"{path}[{n}]", problems, role) for n, item in enumerate(node.items, 1)]
            return None if None in values else Numbered(values) if self.numbered else tuple(values)
        return None

    def schema(self) -> dict[str, Any]:
        return {"type": "array", "items": self.item.schema(), "minItems": self.fewest, "maxItems": self.most}


@dataclass(frozen=True)
class Record(Field):
    fields: Mapping[str, Field]
    optional: bool = False
    # Of one that is not optional as a whole.
    may_lack: tuple[str, ...] = ()

    @property
    def required(self) -> list[str]:
        return [] if self.optional else [key for key in self.fields if key not in self.may_lack]

    def read(self, node: Node, path: str, problems: Problems, role: Role = "criterion") -> Any:
        before = problems.count
        given = problems.mapping(node, path, self.fields).entries
        missing = [key for key in self.required if key not in given]
        if missing and problems.count == before:
            problems.error(
                node.place,
                path,
                said(
                    "missing_keys",
                    "{keys} missing; give {required}",
                    keys=listed(missing, "and"),
                    required=listed(self.required, "and"),
                ),
            )
        values = {
            key: field.read(given[key], join(path, key), problems, role)
            for key, field in self.fields.items()
            if key in given and not (self.optional and isinstance(item := given[key], Scalar) and not item.text)
        }
        return values if problems.count == before else None

    def schema(self) -> dict[str, Any]:
        return object_schema(self.fields) | ({"required": self.required} if self.required else {})


def object_schema(fields: Mapping[str, Field]) -> dict[str, Any]:
    properties = {key: field.schema() for key, field in fields.items()}
    return {"type": "object", "properties": properties, "additionalProperties": False}


def _as_data(value: Any, write: Callable[[Given], Any]) -> Any:
    if isinstance(value, Given):
        return write(value)
    if isinstance(value, tuple):
        return [_as_data(item, write) for item in value]
    return {key: _as_data(item, write) for key, item in value.items()} if isinstance(value, dict) else value


def as_typed(value: Any) -> Any:
    """A value that a field has read, as data that reads back the same under decimal_mark: point."""
    return _as_data(value, lambda given: given.typed)


def as_compared(value: Any) -> Any:
    """A value that a field has read, without the unit and the place in which it was typed."""
    return _as_data(value, lambda given: float(f"{given.value:.10g}"))


@dataclass(frozen=True)
class YesOrNo(Choice):
    choices: tuple[str, ...] = ("yes", "no")

    def read_scalar(self, scalar: Scalar, problems: Problems, role: Role) -> str:
        # YAML's own words need no catalogue.
        word = {"true": "yes", "false": "no"}.get(scalar.text.casefold(), scalar.text)
        return super().read_scalar(scalar._replace(text=word), problems, role)

    def schema(self) -> dict[str, Any]:
        return {"enum": [*self.choices, True, False]}
