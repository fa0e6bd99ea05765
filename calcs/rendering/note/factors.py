"""What a document says of the factors that combine the actions."""

from collections.abc import Iterable

from markupsafe import Markup

from calcs.core import trace
from calcs.core.sources import is_confirmed
from calcs.wording.voice import Voice

_FACTORS = {
    "gamma_G": "γ_G",
    "gamma_G_b": "γ_G,b",
    "gamma_G_inf": "γ_G,inf",
    "gamma_P": "γ_P",
    "gamma_Q": "γ_Q",
    "psi_0": "ψ_0",
}
_MARKS = {"single": " †", "office": " *"}


def _factor(factor: trace.Factor, voice: Voice) -> Markup:
    key, _, action = factor["name"].partition(" ")
    value = voice.numbers.measure(factor["value"], "") + _MARKS.get(factor["standing"], "")
    return (
        voice.symbol(_FACTORS.get(key, key))
        + (f"\xa0({action})" if action else "")
        + f" = {value}".replace(" ", "\xa0")
    )


def _standing(basis: trace.Basis, support: trace.Support) -> list[trace.Factor]:
    """The factors. Once an engineer has confirmed their code, none rests on a single source."""
    if not is_confirmed(basis["code"], support):
        return basis["factors"]
    return [{**each, "standing": "code"} if each["standing"] == "single" else each for each in basis["factors"]]


def basis_lines(supports: Iterable[trace.Support], voice: Voice) -> list[Markup]:
    """One line for each code with its factors, one for the groups, and what the marks mean."""
    by_code: dict[tuple[str, str | None], dict[Markup, str]] = {}
    groups: dict[str, dict[str, None]] = {}
    by_duration = False
    for support in (support for support in supports if "actions" in support):
        by_duration |= "basis" not in support
        if basis := support.get("basis"):
            listed = by_code.setdefault((basis["code"], basis["consequence_class"]), {})
            listed |= {_factor(factor, voice): factor["standing"] for factor in _standing(basis, support)}
        for action in support["actions"]:
            if action["group"]:
                groups.setdefault(action["group"], {})[action["name"]] = None
    lines = [
        voice.say(f"codes.{code}") + (f", {level}" if level else "") + ": " + Markup("; ").join(factors) + "."
        for (code, level), factors in by_code.items()
    ]
    standings = {standing for factors in by_code.values() for standing in factors.values()}
    if lines:
        marks = [voice.say(f"actions.{standing}") for standing in _MARKS if standing in standings]
        # A mark stays on the line of its meaning.
        lines.append(Markup(" ").join([voice.say("actions.rule"), *(mark.replace(" ", "\xa0", 1) for mark in marks)]))
    if by_duration:
        lines.append(voice.say("messages.sums_by_duration"))
    return lines + [voice.say("actions.group", names=", ".join(names)) for names in groups.values() if len(names) > 1]
