"""The trace's messages and verdicts as plain sentences."""

from functools import lru_cache

from calcs.core import trace
from calcs.render.catalogue import Catalogue, catalogue
from calcs.render.numbers import Numbers


def message_values(message: trace.Message, numbers: Numbers) -> dict[str, str]:
    return {key: numbers.measure(entry["value"], entry["unit"]) for key, entry in message["values"].items()}


@lru_cache(maxsize=256)
def _fixed_english(name: str) -> str:
    return catalogue("en").plain(f"messages.{name}")


def plain_english(message: trace.Message) -> str:
    if not message["values"]:
        return _fixed_english(message["id"])
    return catalogue("en").plain(f"messages.{message['id']}", **message_values(message, Numbers()))


def suggestion_text(suggestion: trace.Suggestion, texts: Catalogue, numbers: Numbers) -> str:
    if not (nearest := suggestion["nearest"]):
        return texts.plain(f"suggestion.{suggestion['outcome']}")
    size, utilisation = numbers.size(nearest["bearing"]), numbers.utilisation(nearest["utilisation"])
    return texts.plain("suggestion.found", size=size, utilisation=utilisation)
