"""The trace's messages and verdicts as plain sentences."""

from calcs.core import trace
from calcs.render.catalogue import Catalogue, catalogue
from calcs.render.numbers import Numbers


def message_values(message: trace.Message, numbers: Numbers) -> dict[str, str]:
    return {key: numbers.measure(entry["value"], entry["unit"]) for key, entry in message["values"].items()}


def plain_english(message: trace.Message) -> str:
    return catalogue("en").plain(f"messages.{message['id']}", **message_values(message, Numbers()))


def suggestion_text(suggestion: trace.Suggestion, texts: Catalogue, numbers: Numbers) -> str:
    if not (nearest := suggestion["nearest"]):
        return texts.plain(f"suggestion.{suggestion['outcome']}")
    size, utilisation = numbers.size(nearest["bearing"]), numbers.utilisation(nearest["utilisation"])
    return texts.plain("suggestion.found", size=size, utilisation=utilisation)
