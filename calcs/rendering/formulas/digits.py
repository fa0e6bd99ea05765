"""Chooses the digits of a load case's values, so that the printed operands give the printed result."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal

from calcs.core import trace
from calcs.core.grammar import parse
from calcs.core.terms import Operation, Q, Symbol, Term, value_of
from calcs.core.units import convert, same, scale
from calcs.wording.numbers import NO_VALUE, Numbers, decimals_for, rounded, short, trimmed

_CONVERTED_DIGITS = 5
# A conversion that comes out even within this many digits, as 123456 N does in kN, keeps them all.
_EVEN_DIGITS = 8
_MOST_DIGITS = 13
# A reviewer's result may be off by one unit of the last printed digit, and no more.
_SLACK = 0.99
# What binary arithmetic leaves of two terms that cancel.
_RESIDUE = 1e-12


@dataclass
class Figure:
    """A value in its displayed unit. `typed` holds the digits of one that is printed exactly."""

    value: float
    unit: str
    decimals: int
    typed: str = ""

    @property
    def digits(self) -> str:
        return self.typed or trimmed(rounded(self.value, self.decimals))

    @property
    def printed(self) -> float:
        """In newtons and millimetres."""
        return float(self.digits) * scale(self.unit)

    @property
    def exact(self) -> bool:
        return (
            bool(self.typed)
            or float(self.digits) == self.value
            or self.decimals >= decimals_for(self.value, _MOST_DIGITS)
        )


def cap_of(term: Term) -> tuple[Term, Q] | None:
    """The formula and the constant, of a step that only caps one by the other."""
    match term:
        case Operation(operator="min" | "max", operands=(formula, Q() as cap)) if not _is_choice(formula):
            return formula, cap
    return None


def _is_choice(term: Term) -> bool:
    return isinstance(term, Operation) and term.operator in ("min", "max")


def sides_of(term: Term) -> tuple[Term, ...]:
    """The operands of a step that is a minimum or a maximum."""
    return term.operands if isinstance(term, Operation) and _is_choice(term) else ()


class Figures:
    """Figures are found by a step's id, a constant's text, or the text of one side of a minimum or maximum."""

    def __init__(self, case: trace.Case, numbers: Numbers) -> None:
        self._numbers = numbers
        self._figures: dict[str, Figure] = {}
        self._true: dict[str, float] = {}
        self._results: list[tuple[Term, Figure]] = []
        self._orders: list[tuple[Figure, Figure, bool]] = []
        for step in case["steps"]:
            if step["value"] is not None and not step.get("void"):
                self._add_step(step, step["value"])
        for check in case["checks"]:
            if check["utilisation"] is not None:
                demand, limit = check["demand"], check["limit"]
                for first, second in ((demand, limit), *([check["also"]] if "also" in check else ())):
                    self._orders.append((self._figures[first], self._figures[second], check["verdict"] == "fail"))
                    self._results.append((Symbol(first) / Symbol(second), Figure(check["utilisation"], "", 2)))
        while self._settle():
            pass

    def __contains__(self, key: str) -> bool:
        return key in self._figures

    def __getitem__(self, key: str) -> Figure:
        return self._figures[key]

    def text(self, key: str) -> str:
        figure = self._figures.get(key)
        return self._numbers.digits(figure.digits, figure.unit) if figure else NO_VALUE

    def _add(self, key: str, value: float, unit: str, typed: str = "", typed_unit: str = "") -> Figure:
        shown = self._numbers.unit(unit)
        converted = convert(value, unit, shown)
        if typed and same(scale(typed_unit), scale(shown)):
            figure = Figure(converted, shown, 0, typed)
        elif typed:
            even = float(short(converted, _EVEN_DIGITS)) == converted
            figure = Figure(converted, shown, decimals_for(converted, _EVEN_DIGITS if even else _CONVERTED_DIGITS))
        else:
            figure = Figure(converted, shown, decimals_for(converted))
        self._true[key] = value * scale(unit)
        return self._figures.setdefault(key, figure)

    def _add_step(self, step: trace.Step, value: float) -> None:
        if step["formula"] is None:
            typed, _, unit = step.get("typed", "").partition(" ")
            if step.get("magnitude"):
                typed = typed.lstrip("-")
            if not typed.lstrip("-")[:1].isdigit():
                typed, unit = f"{Decimal(repr(value)).normalize():f}", step["unit"]
            self._add(step["id"], value, step["unit"], typed, unit)
            return
        term = parse(step["formula"])
        for leaf in term.leaves():
            if isinstance(leaf, Q) and leaf.text != "pi":
                self._add(leaf.text, leaf.value, leaf.unit, f"{Decimal(repr(leaf.value)):f}", leaf.unit)
        if not isinstance(term, Operation) and term.text in self._figures:
            # A plain copy of a constant or of another step is the same figure.
            self._true[step["id"]], self._figures[step["id"]] = (self._true[term.text], self._figures[term.text])
            return
        figure = self._add(step["id"], value if abs(value) > _RESIDUE else 0.0, step["unit"])
        for side in sides_of(term):
            if isinstance(side, Operation):
                side_value = value_of(side, self._true) / scale(step["unit"])
                self._results.append((side, self._add(side.text, side_value, step["unit"])))
            if same(self._true[side.text], self._true[step["id"]]):
                figure = self._figures[step["id"]] = self._figures[side.text]
        if capped := cap_of(term):
            pair = sorted((side.text for side in capped), key=lambda key: -self._true[key])
            if not same(self._true[pair[0]], self._true[pair[1]]):
                self._orders.append((self._figures[pair[0]], self._figures[pair[1]], True))
        if isinstance(term, Operation) and sides_of(term):
            self._results.append((Operation(term.operator, *(Symbol(side.text) for side in term.operands)), figure))
        self._results.append((term, figure))

    def _settle(self) -> bool:
        """One pass, from the last result back. Returns whether any figure gained a digit."""
        changed = False
        for first, second, greater in self._orders:
            while (first.printed > second.printed * (1 + 1e-15)) != greater and self._refine([first, second]):
                changed = True
        for term, result in reversed(self._results):
            while self._refine_operands(term, result):
                changed = True
        return changed

    @staticmethod
    def _refine(figures: list[Figure], harm: Callable[[Figure], float] | None = None) -> bool:
        """Gives one more digit to the figure whose rounding does the most harm."""
        rough = [figure for figure in figures if not figure.exact]
        if rough:
            max(rough, key=harm or (lambda figure: abs(float(figure.digits) - figure.value))).decimals += 1
        return bool(rough)

    def _refine_operands(self, term: Term, result: Figure) -> bool:
        operands = {leaf.text: self._figures[leaf.text] for leaf in term.leaves() if leaf.text in self._figures}
        printed = {key: figure.printed for key, figure in operands.items()}
        if abs(value_of(term, printed) - result.printed) <= _SLACK * 10**-result.decimals * scale(result.unit):
            return False
        true = {key: self._true[key] for key in operands}
        exact = value_of(term, true)

        def harm(figure: Figure) -> float:
            moved = value_of(term, true | {key: printed[key] for key in operands if operands[key] is figure})
            return math.inf if math.isnan(moved) else abs(moved - exact)

        return self._refine(list(operands.values()), harm)
