"""A formula's tree as a spreadsheet formula."""

from collections.abc import Mapping

from calcs.core import trace
from calcs.core.grammar import parse
from calcs.core.terms import ATOM, POWER, PRECEDENCE, PRODUCT, Operation, Q, Term
from calcs.core.units import scale


def _in_base_units(text: str, unit: str) -> tuple[str, int]:
    return (text, ATOM) if scale(unit) == 1 else (f"{text}*{scale(unit):.15g}", PRODUCT)


def _written(term: Term, steps: Mapping[str, trace.Step], cells: Mapping[str, str]) -> tuple[str, int]:
    """The text, in newtons and millimetres, and how tightly it binds."""
    if isinstance(term, Q):
        return ("PI()", ATOM) if term.text == "pi" else _in_base_units(repr(term.value), term.unit)
    if not isinstance(term, Operation):
        step, cell = steps[term.text], cells[term.text]
        return _in_base_units(f"ABS({cell})" if step.get("magnitude") else cell, step["unit"])
    operands = [_written(operand, steps, cells) for operand in term.operands]
    if term.operator not in PRECEDENCE:
        return f"{term.operator.upper()}({','.join(text for text, _ in operands)})", ATOM
    rank = term.precedence
    (left, left_rank), (right, right_rank) = operands
    left = f"({left})" if left_rank < rank + (rank == POWER) else left
    right = f"({right})" if right_rank <= rank else right
    return f"{left}{term.operator.replace('**', '^')}{right}", rank


def cell_formula(formula: str, unit: str, steps: Mapping[str, trace.Step], cells: Mapping[str, str]) -> str:
    """Without the leading =. Each cell holds its step in the step's own unit, and so does the result."""
    text, rank = _written(parse(formula), steps, cells)
    if scale(unit) == 1:
        return text
    return f"{text if rank >= PRODUCT else f'({text})'}/{scale(unit):.15g}"
