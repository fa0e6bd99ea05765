"""The names of a choice in every language, from the built-in catalogues. A house style never changes a reading."""

import re
import unicodedata
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import Any

import yaml

from calcs.core.said import listed, said
from calcs.package import TEMPLATES
from calcs.text.problems import Refusal, quote

# The parts of a catalogue that hold what notes and workbooks print for a choice, under our word for it.
_LABELS = ("choices", "kinds", "codes", "methods", "products", "confirmable")


def squash(word: str) -> str:
    """So that "Type Z" finds type-z."""
    return re.sub(r"[\s_\-‐–]", "", word).casefold()


def without_accents(text: str) -> str:
    return "".join(letter for letter in unicodedata.normalize("NFKD", text) if not unicodedata.combining(letter))


def _fold(name: str) -> str:
    """Without accents and punctuation."""
    return re.sub("[.,:()]", "", squash(without_accents(name)))


def _names_in(catalogue: dict[str, Any]) -> Iterator[tuple[str, str]]:
    """Each name, with our word for it."""
    for part in _LABELS:
        for word, label in catalogue[part].items():
            for name in label.values() if isinstance(label, dict) else [label]:
                yield name, word
    for word, names in catalogue["also_typed"].items():
        for name in names.split(","):
            yield name, word


@cache
def _words_by_name() -> dict[str, set[str]]:
    words: dict[str, set[str]] = {}
    for path in (TEMPLATES / "locales").glob("*.yaml"):
        catalogue = yaml.load(path.read_bytes(), getattr(yaml, "CBaseLoader", yaml.BaseLoader))
        for name, word in _names_in(catalogue):
            words.setdefault(_fold(name), set()).add(word)
    return words


@lru_cache(maxsize=4096)
def meant(text: str, choices: tuple[str, ...]) -> str | None:
    """The choice that a text names, if any. Our own words come first, and need no catalogue."""
    for choice in choices:
        if squash(choice) == squash(text):
            return choice
    if not text[:1].isalpha():
        return None
    readings = [choice for choice in choices if choice in _words_by_name().get(_fold(text), ())]
    if len(readings) > 1:
        raise Refusal(
            said(
                "ambiguous_choice",
                "{typed} can mean {choices}; write the one that you mean",
                typed=quote(text),
                choices=listed(readings),
            )
        )
    return readings[0] if readings else None
