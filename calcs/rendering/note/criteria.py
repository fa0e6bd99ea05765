"""Criteria in words."""

from typing import Any

from calcs.core import trace
from calcs.wording.voice import Voice


def typed_text(value: Any, voice: Voice) -> str:
    """A criterion as the resolved input holds it, in the note's decimal mark and units."""
    if isinstance(value, list):
        return "; ".join(typed_text(item, voice) for item in value)
    if isinstance(value, dict):
        return " / ".join(item if key == "name" else typed_text(item, voice) for key, item in value.items())
    if value is None:
        return "—"
    digits, _, unit = str(value).partition(" ")
    if not digits.lstrip("-")[:1].isdigit():
        return voice.texts.get(f"choices.{value}", str(value))
    return voice.numbers.typed(digits, unit)


def changed_criteria(support: trace.Support, voice: Voice) -> list[str]:
    values = support["input"]["criteria"]
    keys = (criterion["key"] for criterion in support["criteria"] if criterion["changed"])
    return [f"{voice.texts.plain(f'steps.{key}')}: {typed_text(values[key], voice)}" for key in keys]
