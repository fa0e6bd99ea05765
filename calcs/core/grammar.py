"""A trace's formula, read back into a tree. The grammar is closed, and nothing is ever executed."""

import ast
import math
import warnings
from functools import lru_cache

from calcs.core.terms import Operation, Q, Symbol, Term, pi
from calcs.core.units import TRACE_UNITS

MAX_LENGTH = 4000
MAX_DEPTH = 60
MAX_EXPONENT = 9

_OPERATORS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/"}
_ARGUMENTS = {"min": range(2, 10), "max": range(2, 10), "abs": (1,), "sqrt": (1,), "tan": (1,)}


class FormulaError(ValueError):
    """The text is not a formula of the trace format."""


@lru_cache(maxsize=4096)
def parse(formula: str) -> Term:
    if len(formula) > MAX_LENGTH:
        raise FormulaError(f"a formula has at most {MAX_LENGTH} characters")
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(formula, mode="eval")
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise FormulaError(f"{formula[:80]!r} is not a formula") from None
    return _convert(tree.body, 0)


@lru_cache(maxsize=4096)
def names(formula: str) -> tuple[str, ...]:
    """The steps that a formula uses, in order of first use."""
    return tuple(dict.fromkeys(leaf.text for leaf in parse(formula).leaves() if isinstance(leaf, Symbol)))


def _number(node: ast.expr) -> float:
    match node:
        case ast.Constant(value=int() | float() as value) if abs(value) < 1e15 and math.isfinite(value):
            return value
    raise FormulaError(f"{ast.unparse(node)[:80]!r} is not a number")


def _convert(node: ast.expr, depth: int) -> Term:
    if depth > MAX_DEPTH:
        raise FormulaError(f"a formula is nested at most {MAX_DEPTH} deep")
    match node:
        case ast.Constant():
            return Q(_number(node))
        case ast.Name(id=name):
            return pi if name == "pi" else Symbol(name)
        case ast.BinOp(left, ast.Pow(), ast.Constant(value=int(exponent))) if exponent <= MAX_EXPONENT:
            return _convert(left, depth + 1) ** exponent
        case ast.BinOp(left, op, right) if type(op) in _OPERATORS:
            return Operation(_OPERATORS[type(op)], _convert(left, depth + 1), _convert(right, depth + 1))
        case ast.Call(ast.Name(id="Q"), [value, ast.Constant(value=str(unit))], []) if unit in TRACE_UNITS:
            return Q(_number(value), unit)
        case ast.Call(ast.Name(id=name), arguments, []) if len(arguments) in _ARGUMENTS.get(name, ()):
            return Operation(name, *(_convert(argument, depth + 1) for argument in arguments))
    raise FormulaError(f"{ast.unparse(node)[:80]!r} is outside the grammar of formulas")
