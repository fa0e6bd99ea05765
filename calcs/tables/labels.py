"""The words by which a row says that it holds sums or extremes."""

import re
from functools import lru_cache

from calcs.core.trace import Why
from calcs.text.words import without_accents

_SUM = re.compile(
    r"σ|(sub|eind|gesamt|zwischen)?(sums?|summation|summen?|sumas?|sumatori[oa]|somm?a|somatori[oa]|som"
    r"|totaa?l|totals|totale[ns]?|totais)|gesamt"
)
# Not extremo, which is the end of a beam.
_EXTREME = re.compile(r"max|min|(max|min)im(um|a|al|aal|ale|[oa]s?)|extreme[ns]?|extremwerte")
# What may stand beside them in a label. Any other word may be part of a support's name.
_FILLER = re.compile(
    r"sub|grand|general|geral|generaal|of|the|and|all|de|del|das|dos|la|las|los|van|der|y|e|en|und"
    r"|val|values?|valor(es)?|waarden?|werte?|loads?|cargas?|belasting(en)?|lasten|supports?|forces?"
    r"|reac[a-z]*|reaktionen|[fmpr][xyz]"
)


def _words(text: str) -> list[str]:
    letters = without_accents(text[:200].replace("∑", "Σ").replace("Σ", "Σ ").casefold())
    return re.findall(r"[^\W_]+", letters)


@lru_cache(maxsize=4096)
def mentioned(text: str) -> Why | None:
    """What a text speaks of, among whatever other words."""
    words = _words(text)
    if any(map(_EXTREME.fullmatch, words)):
        return "extremes"
    if any(map(_SUM.fullmatch, words)):
        return "sums"
    return None


def label(text: str) -> Why | None:
    """What a text says that can be no support's name: "Sum of loads", but not "Som-A" or "Total 2"."""
    words = _words(text)
    if not mentioned(text) or words[-1] in ("e", "y"):  # a mark, where it joins nothing
        return None
    for word in words:
        if not (_SUM.fullmatch(word) or _EXTREME.fullmatch(word) or _FILLER.fullmatch(word)):
            return None
    return mentioned(text)


def is_subtotal(text: str) -> bool:
    return text.casefold().startswith(("sub", "zwischen"))
