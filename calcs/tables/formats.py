"""What a spreadsheet's number format shows of a stored value."""

import operator
import re
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

# The formats that a workbook names by number alone. Any other number is one that we do not know.
BUILT_IN = {
    **{0: "General", 1: "0", 2: "0.00", 3: "#,##0", 4: "#,##0.00", 9: "0%", 10: "0.00%", 11: "0.00E+00"},
    **{12: "# ?/?", 13: "# ??/??", 48: "##0.0E+0", 49: "@"},
    **dict.fromkeys((37, 38, 41), "#,##0;(#,##0)"),
    **dict.fromkeys((39, 40, 43), "#,##0.00;(#,##0.00)"),
    **dict.fromkeys((5, 6, 7, 8, 42, 44), '"¤"#,##0.00'),
    **dict.fromkeys((*range(14, 23), *range(27, 37), 45, 46, 47, *range(50, 59)), "d"),
}

_TOKEN = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]|General|Standard|E[+-]|.', re.IGNORECASE | re.DOTALL)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) ?(-?[0-9]+(?:\.[0-9]+)?)\]")
_COMPARE = {
    **{"<": operator.lt, ">": operator.gt, "=": operator.eq},
    **{"<=": operator.le, ">=": operator.ge, "<>": operator.ne},
}
_COLOUR = re.compile(r"\[(black|blue|cyan|green|magenta|red|white|yellow|colou?r ?[0-9]+)\]", re.IGNORECASE)
_DECIMAL = re.compile(r"([#0?, ]*)(?:(\.)([#0?]*))?(?:E[+-]([#0]+))?")
_FRACTION = re.compile(r"([#0?,]+ +)?[#0?]+ ?/ ?([#0?]+|[1-9][0-9]*)")


class NotUnderstood(ValueError):
    pass


class IsDate(NotUnderstood):
    pass


class _Section(NamedTuple):
    before: str
    # The placeholders of the number; empty where the section shows none.
    pattern: str
    after: str
    thousands: int
    percents: int
    condition: tuple[str, float] | None
    coloured: bool


class Shown(NamedTuple):
    text: str
    # The stored value over the one that is shown.
    divisor: float = 1.0
    # Whether colour alone marks it as negative.
    coloured: bool = False


def _literal(token: str) -> str:
    if token[0] == "[":
        currency = re.fullmatch(r"\[\$([^-\]]*)(-[^\]]*)?\]", token)
        if currency or _CONDITION.fullmatch(token) or _COLOUR.fullmatch(token):
            return currency[1] if currency else ""
        raise (IsDate if re.fullmatch(r"\[[hms]+\]", token, re.IGNORECASE) else NotUnderstood)
    if token in set("dmyhsDMYHS"):
        raise IsDate
    return {'"': token[1:-1], "\\": token[1:], "_": " ", "*": " "}.get(token[0], token) if len(token) > 1 else token


def _section(tokens: list[str]) -> _Section:
    tokens = ["General" if token.lower() in ("general", "standard", "@") else token for token in tokens]
    places = [n for n, token in enumerate(tokens) if token in ("0", "#", "?", "General")]
    start, end = (places[0], places[-1] + 1) if places else (len(tokens), len(tokens))
    start -= bool(places) and start > 0 and tokens[start - 1] == "."
    if tokens[end : end + 1] == ["/"] and "".join(tokens[end + 1 : end + 2]).isdigit():  # as in # ?/8
        end += 1
    while (
        places
        and end < len(tokens)
        and (tokens[end] in (",", ".") or ("/" in tokens[start:end] and tokens[end].isdigit()))
    ):
        end += 1
    before, after = ("".join(map(_literal, part)) for part in (tokens[:start], tokens[end:]))
    inner = [
        t.upper() if t.upper() in ("E+", "E-") else t if t == "General" else _literal(t) for t in tokens[start:end]
    ]
    if any(len(token) > 1 and token[0] in '"\\' and _literal(token).strip() for token in tokens[start:end]):
        raise NotUnderstood  # a sign that only looks like a decimal mark, or text among the digits
    pattern = "".join(inner)
    scaling = re.search(r",+(?=\.|$)", pattern)
    conditions = [(found[1], float(found[2])) for found in map(_CONDITION.fullmatch, tokens) if found]
    return _Section(
        before,
        re.sub(r",+(?=\.|$)", "", pattern),
        after,
        len(scaling[0]) if scaling else 0,
        tokens.count("%"),
        conditions[0] if conditions else None,
        any(map(_COLOUR.fullmatch, tokens)),
    )


@lru_cache(maxsize=1024)
def _sections(code: str) -> tuple[list[str], ...]:
    if len(code) > 300:
        raise NotUnderstood
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(code or "General"):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    return tuple(sections)


@lru_cache(maxsize=1024)
def _numeric_sections(code: str) -> tuple[_Section, ...]:
    sections = _sections(code)[:3]
    return tuple(map(_section, sections[:-1] if len(sections) > 1 and "@" in sections[-1] else sections))


def _digits(size: float, pattern: str) -> str:
    if pattern == "General":
        return f"{size:.15g}"
    if fraction := _FRACTION.fullmatch(pattern):
        under = int(fraction[2]) if fraction[2][0] not in "#0?" else 0
        ratio = (
            Fraction(round(size * under), under)
            if under
            else Fraction(size).limit_denominator(10 ** len(fraction[2]) - 1)
        )
        whole, rest = divmod(ratio, 1) if fraction[1] else (0, ratio)
        return " ".join(str(part) for part in (whole, rest) if part) or "0"
    if not (decimal := _DECIMAL.fullmatch(pattern)):
        raise NotUnderstood
    whole_places, decimals = decimal[1].count("0"), decimal[3] or ""
    if decimal[4]:
        return f"{size:.{len(decimals)}E}"
    whole_digits, _, fraction_digits = f"{size:{',' * (',' in decimal[1])}.{len(decimals)}f}".partition(".")
    fraction_digits = fraction_digits.rstrip("0").ljust(len(decimals.rstrip("#?")), "0")
    return f"{whole_digits.zfill(whole_places)}.{fraction_digits}".removesuffix(".")


def show_number(value: float, code: str) -> Shown:
    """Raises NotUnderstood, or IsDate."""
    sections = _numeric_sections(code)
    if any(section.condition for section in sections):
        fitting = (s for s in sections if not s.condition or _COMPARE[s.condition[0]](value, s.condition[1]))
        section, signed = next(fitting, None), True
    else:
        index = 1 if value < 0 else 2 if value == 0 else 0
        section, signed = (sections[index], not index) if index < len(sections) else (sections[0], True)
    if section is None or section.percents > 1:
        raise NotUnderstood
    divisor = 1000.0**section.thousands / 100**section.percents
    digits = _digits(abs(value) / divisor, section.pattern) if section.pattern else ""
    sign = "-" if value < 0 and signed and digits and "-" not in section.before else ""
    return Shown(f"{sign}{section.before}{digits}{section.after}", divisor, section.coloured)


def show_text(text: str, code: str) -> str:
    """A format can put a unit behind a number that is stored as text, too."""
    tokens = _sections(code)[-1] if "@" in code[:300] and len(code) <= 300 else []
    if "@" not in tokens:
        return text
    return "".join(
        text if token == "@" else "" if token[0] == "[" else token.strip('"\\')
        for token in tokens
        if token[0] not in "_*"
    )
