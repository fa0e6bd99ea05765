"""How one document speaks: its language, its numbers, and its markup for symbols."""

import contextlib
import datetime
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, fields
from functools import cached_property, lru_cache
from typing import get_args

from babel.dates import format_date
from babel.numbers import get_decimal_symbol
from markupsafe import Markup, escape

from calcs.core.trace import ERECTION, Action, Case, Step, Support, Verdict, state_name
from calcs.wording import glyphs
from calcs.wording.catalogue import PLACEHOLDER, SYMBOL, Catalogue, catalogue
from calcs.wording.numbers import Numbers
from calcs.wording.theme import Theme


@lru_cache(maxsize=4096)
def printed_symbol(symbol: str) -> str:
    base, _, subscript = symbol.partition("_")
    return base.translate(glyphs.ITALIC) + subscript.translate(glyphs.SUBSCRIPT)


@dataclass(frozen=True)
class Voice:
    theme: Theme
    language: str
    units: str = "si"
    # For a browser, with links and real tags; otherwise for print.
    interactive: bool = False
    detail: str = "brief"
    paper: str = "a4"

    def __reduce__(self) -> tuple[type["Voice"], tuple[object, ...]]:
        """A worker process has its own catalogues."""
        return Voice, tuple(getattr(self, field.name) for field in fields(self))

    @cached_property
    def texts(self) -> Catalogue:
        return catalogue(self.language, self.theme)

    @cached_property
    def locale(self) -> str:
        return self.language.replace("-", "_") if "-" in self.language else self.texts["locale"]

    @cached_property
    def numbers(self) -> Numbers:
        return Numbers(get_decimal_symbol(self.locale), self.units)

    @property
    def verdicts(self) -> dict[Verdict, str]:
        return {verdict: self.texts[f"verdicts.{verdict}"] for verdict in get_args(Verdict)}

    def local(self, symbol: str) -> str:
        """With its subscripts in this language."""
        base, bar, subscript = self.texts.get(f"symbols.{symbol}", symbol).partition("_")
        return base + bar + ",".join(self.texts.get(f"subscripts.{part}", part) for part in subscript.split(","))

    def symbol(self, symbol: str) -> Markup:
        symbol = self.local(symbol)
        if not self.interactive:
            return escape(printed_symbol(symbol))
        base, _, subscript = symbol.partition("_")
        return Markup("<var>{}</var><sub>{}</sub>" if subscript else "<var>{}</var>").format(base, subscript)

    def subscript(self, letters: str) -> Markup:
        if self.interactive:
            return Markup("<sub>{}</sub>").format(letters)
        return escape(letters.translate(glyphs.SUBSCRIPT))

    @property
    def is_ample(self) -> bool:
        """Whether there is room for charts, and for what helps a reader though it is said elsewhere."""
        return self.interactive or self.detail == "full"

    def say(self, key: str, /, **values: object) -> Markup:
        """A catalogue's text with its symbols set. The values are filled in last, so they stay text."""
        text = SYMBOL.sub(lambda match: self.symbol(match[1]), str(escape(self.texts[key])))
        return Markup(PLACEHOLDER.sub(lambda match: escape(values.get(match[1], match[0])), text))

    def meaning(self, step: Step, supports: Sequence[Support] = ()) -> Markup:
        return escape(self.texts.step(step)) if "action" in step else self.say(self.texts.step_key(step, supports))

    def stage(self, case: Case, actions: Iterable[Action]) -> str:
        """In words, for a state that is special."""
        if case.get("stage") == ERECTION:
            return self.texts["states.erection"]
        shrinks = any(action["kind"] == "shrinkage" and action["name"] in case.get("factors", ()) for action in actions)
        return self.texts["states.after_shrinkage"] if shrinks else ""

    def case_name(self, case: Case, actions: Iterable[Action] = ()) -> str:
        """A state goes by its expression, in this language's words and decimal mark."""
        if "factors" not in case:
            return case["name"]
        senses = {action: self.texts[f"states.{sense}"] for action, sense in case.get("senses", {}).items()}
        return state_name(case["factors"], senses, self.stage(case, actions), self.numbers.mark)

    def pick(self, text: str | Mapping[str, str] | None) -> str:
        """A user's text in this language; failing that in English, or else the first that there is."""
        if not isinstance(text, Mapping):
            return text or ""
        base = self.language.partition("-")[0]
        order = (self.language, base, *(key for key in text if key.startswith(base)), "en", *text)
        return next((text[key] for key in order if key in text), "")

    def date(self, text: str, *, short: bool = False) -> str:
        """An ISO date in the language's own form. Any other stays as typed, since 02/03 can be read two ways."""
        if len(text) == len("2026-03-02") and text[4] == text[7] == "-":
            with contextlib.suppress(ValueError, IndexError):
                day = datetime.date.fromisoformat(text)
                # Babel's short months change between its versions (Sep, Sept), and a note must not.
                month = self.texts["months"].split()[day.month - 1]
                form = self.texts["date_format"].replace("MMMM", "MMM") if short else self.texts["date_format"]
                return format_date(day, re.sub("(?<!M)MMM(?!M)", f"'{month}'", form), self.locale)
        return text
