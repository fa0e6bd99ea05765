"""Errors, warnings and cures as the workbench says them: in the page's language, and in its labels' words."""

import re
from collections.abc import Hashable, Mapping
from functools import cache
from typing import Any, Protocol

from babel.numbers import get_decimal_symbol

from calcs.core import trace
from calcs.core.said import Listed, Said
from calcs.wording.catalogue import Catalogue, catalogue, read_entries
from calcs.wording.numbers import Numbers, short, unit_sign
from calcs.wording.theme import BUILT_IN

# A value, as in {typed} or {key:key}; or a label, as in [F_Ed] or [choices.strip].
FILLED = re.compile(r"\{(?P<name>\w+)(?::(?P<form>\w+))?\}|\[(?P<label>[\w.-]+)\]")
# In English, for a text that the page says as the terminal does.
AS_THE_TERMINAL = "~"

# Where the label of a key or of a choice may stand, the likeliest first.
_LABELS = {
    "key": ("labels.{}", "steps.{}", "reactions.{}", "steps.fixing_{}", "block.{}", "workbench.{}", "inputs.{}"),
    "choice": ("choices.{}", "kinds.{}", "codes.{}", "methods.{}.short"),
}
_LABELS["reaction"] = ("reactions.{}", *_LABELS["key"])
# These values differ from row to row of one and the same error.
_OF_THE_ROW = frozenset({"typed", "value", "line", "support", "thousands", "decimals", "dropped"})


class Problem(Protocol):
    @property
    def place(self) -> Any: ...
    @property
    def path(self) -> str: ...
    @property
    def text(self) -> str: ...


@cache
def wording(language: str) -> dict[str, str]:
    path = BUILT_IN / "faults" / f"{language.partition('-')[0]}.yaml"
    return {key: text for key, text, _ in read_entries(path)}


class _Speaker:
    def __init__(self, language: str) -> None:
        self.texts = Catalogue(wording(language) | catalogue(language))
        locale = language.replace("-", "_") if "-" in language else self.texts["locale"]
        self.numbers = Numbers(get_decimal_symbol(locale))

    def label(self, word: str, form: str) -> str | None:
        keys = (word,) if "." in word else (pattern.format(word) for pattern in _LABELS[form])
        return next((self.texts.plain(key) for key in keys if key in self.texts), None)

    def _key(self, key: str, form: str) -> str:
        """Also of a column, which may name its part or its action: seat_length, F G."""
        key, _, action = key.partition(" ")
        label = self.label(key, form) or self.label(re.sub("^(seat|member)_", "", key), form) or key
        return f"“{label} {action}”" if action else f"“{label}”"

    def value(self, value: object, form: str | None = None) -> str:
        if isinstance(value, Said):
            template = self.texts[f"faults.{value.id}"]
            return str(value) if template == AS_THE_TERMINAL else self.fill(template, value.values)
        if isinstance(value, Listed):
            items = [self.value(item, form) for item in value.items]
            if value.last and len(items) > 1:
                return f"{', '.join(items[:-1])} {self.texts['joints.' + value.last]} {items[-1]}"
            return ", ".join(items)
        if isinstance(value, float):
            return self.numbers.digits(short(value, 6))
        if form == "unit":
            return unit_sign(str(value))
        if form == "choice":
            return self.label(str(value), form) or str(value)
        return self._key(str(value), form) if form else str(value)

    def fill(self, template: str, values: Mapping[str, object]) -> str:
        """In one pass, so that what a user typed is never taken for a placeholder."""

        def filled(match: re.Match[str]) -> str:
            if match["label"]:
                return self._key(match["label"], "key")
            return self.value(values[match["name"]], match["form"])

        return FILLED.sub(filled, template)


@cache
def speaker(language: str) -> _Speaker:
    return _Speaker(language)


def worded(text: str, language: str) -> str:
    """An error or a warning, without its place. A plain text comes back as it is."""
    problem = getattr(text, "problem", None)
    text = problem.text if problem else text
    return speaker(language).value(text) if isinstance(text, Said) else text


def place_in_words(problem: Problem, language: str) -> str:
    """The file with its line, or with its sheet and row."""
    place, texts = problem.place, speaker(language).texts
    parts = [place.source.name]
    if place.sheet:
        parts.append(texts.plain("places.sheet", name=place.sheet))
    parts.append(texts.plain("places.row" if place.cell else "places.line", number=place.line))
    return ", ".join(parts)


def cure_in_words(message: trace.Message, language: str) -> str:
    """What clears a reservation."""
    subject = re.sub("_[1-9]$", "", message.get("subject", ""))  # an entry of a list goes by the list's key
    values = {"subject": subject, "actions": ", ".join(message.get("actions", ()))}
    return speaker(language).fill(wording(language)[f"cures.{message['id']}"], values)


def _essence(value: object) -> Hashable:
    if not isinstance(value, Said):
        return str(value)
    return value.id, *((name, _essence(each)) for name, each in value.values.items() if name not in _OF_THE_ROW)


def sameness(problem: Problem) -> Hashable:
    """Equal for the same error on different rows: the same key and the same cause, whatever was typed."""
    return re.sub(r"\[.*?\]", "", problem.path), _essence(problem.text)
