"""The list of symbols."""

from collections.abc import Sequence

from markupsafe import Markup

from calcs.core import trace
from calcs.wording.voice import Voice


def symbols(supports: Sequence[trace.Support], voice: Voice) -> list[tuple[Markup, Markup]]:
    """Those of the actions stand once, with i for the action. Two methods may give one symbol two meanings."""
    cases = [case for support in supports for case in support["cases"]]
    steps = {(step["symbol"], step["id"]): step for case in cases for step in trace.printed_steps(case)}
    listed: dict[tuple[str, Markup, Markup], None] = {}
    for (symbol, _), step in steps.items():
        meaning = voice.meaning(step, supports)
        if "action" in step:
            symbol = symbol.removesuffix(step["id"].rpartition("_")[2]) + "i"
            meaning = voice.say("closing.of_an_action", what=voice.texts.plain(f"reactions.{step['key']}"))
        listed[voice.local(symbol).casefold(), voice.symbol(symbol), meaning] = None
    return [(symbol, meaning) for _, symbol, meaning in sorted(listed)]
