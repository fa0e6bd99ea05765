"""Numbers as documents print them, rewritten as they are typed: 1½ as 1 1/2, and 1.2 × 10⁻⁵ as 1.2e-5."""

import re
import unicodedata

_RAISED, _LOWERED = "⁰¹²³⁴⁵⁶⁷⁸⁹", "₀₁₂₃₄₅₆₇₈₉"
_PLAIN = str.maketrans(f"{_RAISED}⁻⁺−–", "0123456789-+--")
# A raised digit with no stroke after it is no fraction: it may be a footnote's mark.
_FRACTION = re.compile(rf"[¼-¾⅐-⅞]|[{_RAISED}]+[⁄∕/][{_LOWERED}0-9]+")
_TIMES_TEN = re.compile(
    # Copied from a PDF, a power may have lost its height. Only its minus then tells 10−5 from 105.
    rf"(?<=[0-9]) ?[×xX·⋅*] ?10(?P<power>[⁻⁺]?[{_RAISED}]+|\^[-−–+]?[0-9]+|[-−–][0-9]+)"
    r"|(?<=[0-9])[eE](?P<exponent>[−–][0-9]+)"
)
_POWER_ALONE = re.compile(r"^(?=10⁻)")


def _fraction(match: re.Match[str]) -> str:
    follows_digit = match.string[: match.start()][-1:].isdigit()
    return " " * follows_digit + unicodedata.normalize("NFKC", match[0])


def _exponent(match: re.Match[str]) -> str:
    return "e" + (match["power"] or match["exponent"]).lstrip("^").translate(_PLAIN)


def has_printed_fraction(text: str) -> bool:
    """Unlike 10/15, it cannot be two values."""
    return bool(_FRACTION.search(text)) or "⁄" in text


def as_keyed(text: str) -> str:
    text = _TIMES_TEN.sub(_exponent, _POWER_ALONE.sub("1×", text))
    return _FRACTION.sub(_fraction, text).replace("⁄", "/").replace("∕", "/")
