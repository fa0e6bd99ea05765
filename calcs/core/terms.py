"""The expression tree. A formula is built once with Python's operators; everything else reads the tree."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Iterator, Mapping
from functools import reduce
from typing import Any

import numpy as np

from calcs.core.units import quantity, scale

SUM, PRODUCT, POWER, ATOM = range(4)
PRECEDENCE = {"+": SUM, "-": SUM, "*": PRODUCT, "/": PRODUCT, "**": POWER}

Arithmetic = Mapping[str, Callable[..., Any]]
PLAIN: Arithmetic = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": operator.pow,
    # The built-ins would let a missing value (NaN) slip through, depending on the order.
    "min": lambda *values: math.nan if any(map(math.isnan, values)) else min(values),
    "max": lambda *values: math.nan if any(map(math.isnan, values)) else max(values),
    "abs": abs,
    "sqrt": math.sqrt,
    "tan": math.tan,
}
ARRAYS: Arithmetic = {
    **PLAIN,
    "/": np.divide,
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
    "sqrt": np.sqrt,
    "tan": np.tan,
}


class Term:
    """A node of a formula. `text` is its form in the trace: a Python expression."""

    __slots__ = ("text",)
    text: str

    @property
    def precedence(self) -> int:
        return ATOM

    def evaluate(self, values: Mapping[str, Any], arithmetic: Arithmetic = PLAIN) -> Any:
        """The value in newtons and millimetres, from the symbols' values in the same."""
        raise NotImplementedError

    def leaves(self) -> Iterator[Term]:
        yield self

    def __repr__(self) -> str:
        return self.text

    def __add__(self, other: Operand) -> Term:
        return Operation("+", self, _term(other))

    def __radd__(self, other: float) -> Term:
        return Operation("+", _term(other), self)

    def __sub__(self, other: Operand) -> Term:
        return Operation("-", self, _term(other))

    def __rsub__(self, other: float) -> Term:
        return Operation("-", _term(other), self)

    def __mul__(self, other: Operand) -> Term:
        return Operation("*", self, _term(other))

    def __rmul__(self, other: float) -> Term:
        return Operation("*", _term(other), self)

    def __truediv__(self, other: Operand) -> Term:
        return Operation("/", self, _term(other))

    def __rtruediv__(self, other: float) -> Term:
        return Operation("/", _term(other), self)

    def __pow__(self, exponent: int) -> Term:
        return Operation("**", self, _term(exponent))


Operand = Term | float


class Symbol(Term):
    """The value of an earlier step."""

    __slots__ = ()

    def __init__(self, name: str) -> None:
        self.text = name

    def evaluate(self, values: Mapping[str, Any], arithmetic: Arithmetic = PLAIN) -> Any:
        return values[self.text]


class Q(Term):
    """A constant, with its unit if it has one."""

    __slots__ = ("base", "unit", "value")

    def __init__(self, value: float, unit: str = "", *, name: str = "") -> None:
        self.value = value
        self.unit = unit
        self.base = value * scale(unit)
        self.text = name or (f"Q({value!r}, '{unit}')" if unit else repr(value))

    def evaluate(self, values: Mapping[str, Any], arithmetic: Arithmetic = PLAIN) -> Any:
        # A printed note may hold a rounded form of a constant, and asks what that gives.
        return values.get(self.text, self.base)


class Operation(Term):
    """An operator or a function, applied to its operands."""

    __slots__ = ("_text", "operands", "operator")

    def __init__(self, name: str, *operands: Term) -> None:
        self.operator = name
        self.operands = operands
        self._text = ""

    @property
    def text(self) -> str:  # type: ignore[override]
        """Written when it is first read, since a search needs only the values."""
        if not self._text:
            self._text = self._written()
        return self._text

    def _written(self) -> str:
        rank = PRECEDENCE.get(self.operator)
        if rank is None:
            return f"{self.operator}({', '.join(operand.text for operand in self.operands)})"
        left, right = self.operands
        first = f"({left.text})" if left.precedence < rank + (rank == POWER) else left.text
        second = f"({right.text})" if right.precedence <= rank else right.text
        return f"{first} {self.operator} {second}"

    @property
    def precedence(self) -> int:
        return PRECEDENCE.get(self.operator, ATOM)

    def evaluate(self, values: Mapping[str, Any], arithmetic: Arithmetic = PLAIN) -> Any:
        function = arithmetic[self.operator]
        if len(self.operands) == 2:  # nearly all, and quicker without a list
            left, right = self.operands
            return function(left.evaluate(values, arithmetic), right.evaluate(values, arithmetic))
        return function(*[operand.evaluate(values, arithmetic) for operand in self.operands])

    def leaves(self) -> Iterator[Term]:
        for operand in self.operands:
            yield from operand.leaves()


pi = Q(math.pi, name="pi")


def _term(operand: Operand) -> Term:
    return operand if isinstance(operand, Term) else Q(operand)


def minimum(*operands: Operand) -> Term:
    return Operation("min", *map(_term, operands))


def maximum(*operands: Operand) -> Term:
    return Operation("max", *map(_term, operands))


def magnitude(operand: Operand) -> Term:
    return Operation("abs", _term(operand))


def sqrt(operand: Operand) -> Term:
    return Operation("sqrt", _term(operand))


def tan(operand: Operand) -> Term:
    return Operation("tan", _term(operand))


def value_of(term: Term, values: Mapping[str, float]) -> float:
    """The term's value, or NaN where it has no finite one."""
    try:
        value = float(term.evaluate(values))
    except (ArithmeticError, ValueError):
        return math.nan
    return value if math.isfinite(value) else math.nan


class DimensionError(ValueError):
    """A formula adds or compares unlike quantities, or does not give the unit that its step claims."""


def _dimensions(term: Term, units: Mapping[str, str]) -> Any:
    if not isinstance(term, Operation):
        return quantity(1, term.unit if isinstance(term, Q) else units[term.text]).dimensionality
    first, *others = (_dimensions(operand, units) for operand in term.operands)
    match term.operator:
        case "*" | "/":
            return PLAIN[term.operator](first, others[0])
        case "**":
            return first ** term.operands[1].evaluate({})
        case "sqrt":
            return first**0.5
    if any(other != first for other in others) or (term.operator == "tan" and first):
        raise DimensionError(f"the dimensions in {term.text} do not agree")
    return first


def check_dimensions(term: Term, units: Mapping[str, str], unit: str) -> None:
    """Have pint confirm that the term gives `unit`, from the units of its symbols."""
    if dict(_dimensions(term, units)) != dict(quantity(1, unit).dimensionality):
        raise DimensionError(f"{term.text} does not give {unit or 'a plain number'}")
