"""A support's outcome in one line, and the messages of several supports together."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from markupsafe import Markup

from calcs.core import trace
from calcs.core.headline import headline
from calcs.rendering.fonts.metrics import clip
from calcs.wording.messages import message_values, verdict_text
from calcs.wording.voice import Voice


def case_name(support: trace.Support, name: str, voice: Voice) -> str:
    return next((voice.case_name(case) for case in support["cases"] if case["name"] == name), name)


def said(message: trace.Message, voice: Voice) -> Markup:
    values = message_values(message, voice.texts, voice.numbers)
    return voice.say(
        f"messages.{message['id']}", **values | ({"date": voice.date(values["date"])} if "date" in values else {})
    )


def _kind(message: trace.Message) -> str:
    return "confirmed" if "confirmed" in message else message["kind"]


def concerning(
    supports: Iterable[trace.Support], kinds: Sequence[str], voice: Voice
) -> dict[Markup, list[tuple[str, str]]]:
    """Each message's text once, with the supports that have it, and their load cases unless it holds in all."""
    found: dict[Markup, list[tuple[str, str]]] = defaultdict(list)
    for support in supports:
        for message in (message for kind in kinds for message in support["messages"] if _kind(message) == kind):
            cases = "; ".join(case_name(support, name, voice) for name in message.get("cases", ()))
            found[said(message, voice)].append((support["id"], cases))
    return found


def with_cases(concerned: Iterable[tuple[str, str]]) -> str:
    return ", ".join(f"{name} ({clip(cases, 20)})" if cases else name for name, cases in concerned)


class SummaryLine(NamedTuple):
    support: trace.Support
    title: str
    method: str
    size: str
    check: str
    case: str
    utilisation: str
    verdict: str
    headline: trace.Headline | None
    # The verdict, or "reserved" for a pass with conditions.
    kind: str


def summary_line(support: trace.Support, voice: Voice) -> SummaryLine:
    governing, texts = support.get("headline") or headline(support["cases"]), voice.texts
    reserved, has_cases = trace.is_reserved(support), len(support["cases"]) > 1 or "actions" in support
    return SummaryLine(
        support,
        voice.pick(support["input"].get("title")),
        texts[f"methods.{support['method']}.short"],
        voice.numbers.size(support["bearing"]),
        texts.plain(f"checks.{governing['check']}.name") if governing else "—",
        case_name(support, governing["case"], voice) if governing and has_cases else "",
        voice.numbers.utilisation(governing["utilisation"] if governing else None),
        verdict_text(support["verdict"], reserved, texts),
        governing,
        "reserved" if reserved else support["verdict"],
    )


def leading(lines: Sequence[SummaryLine]) -> SummaryLine:
    """The line of a type's worst support, with the verdict of them all."""
    worst = max(
        lines, key=lambda x: (x.support["verdict"] != "pass", trace.severity(x.headline and x.headline["utilisation"]))
    )
    reserved = next((line for line in lines if line.kind == "reserved"), worst)
    return worst._replace(kind=reserved.kind, verdict=reserved.verdict) if worst.kind == "pass" else worst
