"""A step as one line of a note: symbol = formula = numbers with units = result, broken to fit."""

from collections.abc import Callable, Iterable, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from markupsafe import Markup, escape

from calcs.core import trace
from calcs.core.grammar import parse
from calcs.core.terms import ATOM, PRODUCT, SUM, Operation, Q, Symbol, Term, pi
from calcs.rendering.fonts.metrics import width
from calcs.rendering.formulas.digits import Figures, cap_of, sides_of
from calcs.wording import glyphs
from calcs.wording.voice import Voice, printed_symbol

# The width of the formula column, in ems.
ROOM = 37.0
_NOT_TYPED = (trace.DEFAULT, trace.SIZED)
_INDENT = "\xa0" * 4
_SIGNS = {"+": " + ", "-": " − ", "*": " · ", "/": " / "}
_SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


class Run(NamedTuple):
    html: str
    width: float
    tall: bool = False


@lru_cache(maxsize=4096)
def _text(text: str) -> Run:
    return Run(str(escape(text)), width(text))


def _joined(*runs: Run) -> Run:
    html, widths, tall = zip(*runs, strict=True)
    return Run("".join(html), sum(widths), any(tall))


def _around(before: Run, runs: list[Run], after: Run | None = None) -> list[Run]:
    runs = [_joined(before, runs[0]), *runs[1:]]
    return [*runs[:-1], _joined(runs[-1], after)] if after else runs


Leaf = Callable[[Term], Run]


class FormulaWriter:
    def __init__(self, case: trace.Case, voice: Voice, anchor: Callable[[str], str]) -> None:
        self.voice, self.anchor = voice, anchor
        self.steps = {step["id"]: step for step in case["steps"]}
        self.figures = Figures(case, voice.numbers)
        self.symbol = cache(self._symbol)

    def _symbol(self, name: str) -> Run:
        symbol = self.steps[name]["symbol"]
        html = self.voice.symbol(symbol)
        if self.voice.interactive:
            tip = f"{self.voice.texts.step(self.steps[name])}: {self.figures.text(name)}"
            html = Markup('<a class="symbol" href="#{}" title="{}">{}</a>').format(self.anchor(name), tip, html)
        return Run(str(html), width(printed_symbol(self.voice.local(symbol))))

    def given(self, step: trace.Step) -> Markup:
        if step.get("absent"):
            return Markup(self._stated(step["id"]).html)
        return Markup(f"{self.symbol(step['id']).html} = {escape(self.value(step))}")

    def value(self, step: trace.Step) -> str:
        """A converted input shows both forms."""
        shown = self.figures.text(step["id"])
        digits, _, unit = step.get("typed", "0").partition(" ")
        typed = self.voice.numbers.digits(digits, unit)
        if digits.startswith("-") and step.get("magnitude"):
            shown = f"|{typed}| = {shown}"
        elif not digits.lstrip("-")[:1].isdigit():  # a concrete class
            shown = f"{shown} ({typed})"
        elif step["value"] and not self.figures[step["id"]].typed and step.get("source") not in _NOT_TYPED:
            shown = f"{typed} = {shown}"
        return shown

    def step(self, step: trace.Step, compact: bool = False, again: bool = False) -> Markup:
        """If `compact`, its fractions are written with a slash where that saves a line.

        A formula that comes `again` goes straight to its numbers, if it would not fit a line otherwise.
        """
        forms = [self._step(step, flat=False)]
        if compact:
            forms.append(self._step(step, flat=True))
        if again and min(map(_height, forms)) > 1:
            forms += [self._step(step, flat, with_symbols=False) for flat in (False, True)]
        return min(forms, key=_height)

    def _step(self, step: trace.Step, flat: bool, with_symbols: bool = True) -> Markup:
        assert step["formula"] is not None
        name, term = step["id"], parse(step["formula"])
        capped = cap_of(term) if name in self.figures else None
        shown = capped[0] if capped else term
        if name in self.figures and self._is_a_material_value(term):
            return Markup(self._stated(name).html)
        forms = [self._runs(shown, self._symbolic, flat)] if with_symbols or name not in self.figures else []
        if name in self.figures:
            forms.append(self._runs(shown, self._substituted, flat))
            if sides_of(shown) and all(side.text in self.figures for side in sides_of(shown)):
                sides = [[_text(self.figures.text(side.text))] for side in sides_of(shown)]
                forms.append([_joined(*self._call(str(getattr(shown, "operator", "")), sides))])
        forms.append([_text(self.figures.text(shown.text if capped else name))])
        distinct = [form for index, form in enumerate(forms) if not index or form != forms[index - 1]]
        parts = [_around(_text(" = "), form) for form in distinct]
        parts[0] = _around(self.symbol(name), parts[0])
        if capped:
            value, cap = (self.figures[side.text].printed for side in capped)
            sign = ">" if value > cap else "<" if value < cap else "="
            parts[-1] = _around(_text(""), parts[-1], _text(f" {sign} {self.figures.text(capped[1].text)}"))
            parts.append([_joined(_text(" → "), self.symbol(name), _text(f" = {self.figures.text(name)}"))])
        if band := step.get("band"):
            parts.append([self._band(band)])
        return _lines(parts)

    def _is_a_material_value(self, term: Term) -> bool:
        """As G from the hardness, whose constants mean little once they are converted."""
        symbols = [self.steps[leaf.text] for leaf in term.leaves() if isinstance(leaf, Symbol)]
        converted = [
            leaf for leaf in term.leaves() if isinstance(leaf, Q) and self.voice.numbers.unit(leaf.unit) != leaf.unit
        ]
        return len(converted) > 1 and all(step.get("role") == "criterion" and not step["unit"] for step in symbols)

    def compared(self, check: trace.Check, terms: Sequence[str] = ()) -> list[Run]:
        """What is present, then the sign with its limit. `terms` stand in for the demand and the limit."""
        demand, limit = terms or (check["demand"], check["limit"])
        present, bound, signs = (limit, demand, "≥<") if check.get("minimum") else (demand, limit, "≤>")
        has_sign = check["utilisation"] is not None and not self.steps[demand].get("absent")
        sign = f"{signs[check['verdict'] == 'fail']} " if has_sign else ""
        return [self._stated(present), _joined(_text(sign), self._stated(bound))]

    def _stated(self, name: str) -> Run:
        absent = f": {self.voice.texts['inputs.absent']}"
        return _joined(
            self.symbol(name), _text(absent if self.steps[name].get("absent") else f" = {self.figures.text(name)}")
        )

    def comparison(self, check: trace.Check) -> Markup:
        lines: list[Markup] = []
        for terms in ((), *([check["also"]] if "also" in check and check["utilisation"] is not None else ())):
            present, bound = self.compared(check, terms)
            gap = " " if bound.html.startswith(("≤", "≥", "&")) else self.voice.numbers.separator
            lines.insert(0, _lines([[present], [_joined(_text(gap), bound)]]))
        return Markup("\n").join(lines)

    def _band(self, band: trace.Band) -> Run:
        """Why this formula and not another: (150 mm < min(a; b) ≤ 200 mm)."""
        on = _joined(*self._runs(parse(band["on"]), self._symbolic, flat=True))
        edges = (band["above"], band["up_to"])
        above, up_to = (
            _joined(*self._runs(parse(edge), self._symbolic, flat=True)) if edge else None for edge in edges
        )
        if above and up_to:
            runs = (above, _text(" < "), on, _text(" ≤ "), up_to)
            return _joined(_text(" \xa0 ["), *runs, _text("]"))
        return _joined(_text(" \xa0 ["), on, _text(" > " if above else " ≤ "), above or up_to or _text(""), _text("]"))

    def _symbolic(self, leaf: Term) -> Run:
        if isinstance(leaf, Q) and leaf.text in self.figures:
            return _text(self.figures.text(leaf.text))
        if isinstance(leaf, Q):
            return _text("π" if leaf is pi else self.voice.numbers.typed(repr(leaf.value), leaf.unit))
        return self.symbol(leaf.text)

    def _substituted(self, leaf: Term) -> Run:
        if isinstance(leaf, Q) and leaf.text not in self.figures:
            return self._symbolic(leaf)
        text = self.figures.text(leaf.text)
        return _text(f"({text})" if text.startswith("−") else text)

    def _bracketed(self, runs: list[Run]) -> list[Run]:
        if not any(run.tall for run in runs):
            return _around(_text("("), runs, _text(")"))
        if self.voice.interactive:
            opening, closing = (Run(f'<span class="tall">{sign}</span>', 0.4) for sign in "()")
        else:
            opening, closing = (_text(sign.translate(glyphs.TALL)) for sign in "()")
        return _around(opening, runs, closing)

    def _call(self, name: str, arguments: list[list[Run]]) -> list[Run]:
        separator = _text(self.voice.numbers.separator)
        parted = [run for argument in arguments[:-1] for run in _around(_text(""), argument, separator)]
        return _around(_text(name), self._bracketed(parted + arguments[-1]))

    def _runs(self, term: Term, leaf: Leaf, flat: bool = False) -> list[Run]:
        """One run if the term fits a line; otherwise several, parted at its topmost operators.

        Inside a fraction or a root a term is `flat`: its own fractions are written with a slash.
        """
        runs = self._parts(term, leaf, flat) if isinstance(term, Operation) else [leaf(term)]
        return [_joined(*runs)] if sum(run.width for run in runs) <= ROOM - 3 else runs

    def _parts(self, term: Operation, leaf: Leaf, flat: bool) -> list[Run]:
        name, operands = term.operator, term.operands
        if name == "/" and not flat:
            over, under = (_joined(*self._runs(operand, leaf, flat=True)) for operand in operands)
            if (wider := max(over.width, under.width) + 0.5) <= ROOM - 4:
                html = f'<span class="fraction"><span class="over">{over.html}</span>{under.html}</span>'
                return [Run(html, wider, tall=True)]
            flat = True
        if name == "**":
            base = self._runs(operands[0], leaf, flat)
            with_unit = not isinstance(operands[0], Operation) and " " in base[0].html and "<" not in base[0].html
            base = self._bracketed(base) if with_unit or operands[0].precedence < ATOM else base
            return _around(_text(""), base, _text(operands[1].text.translate(_SUPERSCRIPTS)))
        if name == "sqrt":
            inside = _joined(*self._runs(operands[0], leaf, flat=True))
            return [Run(f'√<span class="root">{inside.html}</span>', inside.width + 0.8)]
        if name == "abs":
            return _around(_text("|"), self._runs(operands[0], leaf, flat), _text("|"))
        if name not in _SIGNS:
            return self._call(name, [self._runs(operand, leaf, flat) for operand in operands])
        left, right = (self._runs(operand, leaf, flat) for operand in operands)
        if operands[0].precedence < term.precedence:
            left = self._bracketed(left)
        binds = operands[1].precedence
        if (binds == SUM and name != "+") or (binds == PRODUCT and name == "/"):
            right = self._bracketed(right)
        return left + _around(_text(_SIGNS[name]), right)


def _height(formula: Markup) -> int:
    """In lines of text."""
    return sum(2 if 'class="fraction"' in line else 1 for line in formula.split("\n"))


def _lines(parts: Iterable[list[Run]]) -> Markup:
    """Breaks before a part, at its =, and inside one only if it is longer than a line."""
    html, used = [], 0.0
    for part in parts:
        for index, run in enumerate(part):
            needed = run.width if index else sum(each.width for each in part)
            if used and used + needed > ROOM:
                html.append("\n" + _INDENT * (2 if index else 1))
                used = 2.0
            html.append(run.html)
            used += run.width
    return Markup("".join(html))
