"""The trace's messages and verdicts as plain sentences."""

from calcs.core import trace
from calcs.wording.catalogue import Catalogue, catalogue
from calcs.wording.numbers import Numbers


def mid_sentence(text: str) -> str:
    return text[0].lower() + text[1:]


def check_names(checks: list[str], texts: Catalogue) -> str:
    return "; ".join(mid_sentence(texts.plain(f"checks.{name}.name")) for name in checks)


def _conflict(unmet: list[trace.Unmet], texts: Catalogue) -> str:
    names = [texts.plain(f"checks.{entry['check']}.name") for entry in unmet]
    checks = "; ".join(f"{mid_sentence(name)} ({entry['support']})" for name, entry in zip(names, unmet, strict=True))
    return " " + texts.plain("sizing.conflict" if len(unmet) > 1 else "sizing.hopeless", checks=checks) if unmet else ""


def message_values(message: trace.Message, texts: Catalogue, numbers: Numbers) -> dict[str, str]:
    values = {key: numbers.measure(entry["value"], entry["unit"]) for key, entry in message["values"].items()}
    if "ratio" in values:
        values["ratio"] = numbers.utilisation(message["values"]["ratio"]["value"])
    if confirmed := message.get("confirmed"):
        values |= {
            "source": texts[f"confirmable.{confirmed['source']}"],
            "by": confirmed["by"],
            "date": confirmed["date"],
        }
    if "actions" in message:
        values["actions"] = ", ".join(message["actions"])
    if "inputs" in message:
        values["inputs"] = "; ".join(mid_sentence(texts.plain(f"steps.{name}")) for name in message["inputs"])
    if "checks" in message:
        values["checks"] = check_names(message["checks"], texts)
    if message["id"] == "no_size_passes":
        values["conflict"] = _conflict(message.get("conflict", []), texts)
    return values | ({"subject": texts.plain(f"steps.{message['subject']}")} if "subject" in message else {})


def plain_text(message: trace.Message, texts: Catalogue, numbers: Numbers) -> str:
    return texts.plain(f"messages.{message['id']}", **message_values(message, texts, numbers))


def plain_english(message: trace.Message) -> str:
    return plain_text(message, catalogue("en"), Numbers())


def verdict_text(verdict: trace.Verdict, reserved: bool, texts: Catalogue) -> str:
    word = texts[f"verdicts.{verdict}"]
    return texts.plain("summary.reserved", verdict=word) if reserved else word


def suggestion_text(suggestion: trace.Suggestion, texts: Catalogue, numbers: Numbers) -> str:
    if not (nearest := suggestion["nearest"]):
        return texts.plain(f"suggestion.{suggestion['outcome']}")
    size, utilisation = numbers.size(nearest["bearing"]), numbers.utilisation(nearest["utilisation"])
    return texts.plain("suggestion.found", size=size, utilisation=utilisation)
