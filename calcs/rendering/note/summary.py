"""A support's outcome in one line, and the messages of several supports together."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from markupsafe import Markup

from calcs.core import trace
from calcs.core.headline import headline
from calcs.rendering.note.governing import greatest_load
from calcs.wording.messages import message_values, verdict_text
from calcs.wording.voice import Voice

_MANY = 3


def case_name(support: trace.Support, name: str, voice: Voice) -> str:
    actions = support.get("actions", ())
    return next((voice.case_name(case, actions) for case in support["cases"] if case["name"] == name), name)


def _said(message: trace.Message, values: dict[str, str], voice: Voice) -> Markup:
    dated = {"date": voice.date(values["date"])} if "date" in values else {}
    return voice.say(f"messages.{message['id']}", **values | dated)


def _kind(message: trace.Message) -> str:
    return "confirmed" if "confirmed" in message else message["kind"]


def _ranges(messages: Sequence[trace.Message], voice: Voice) -> dict[str, str]:
    """From the least to the greatest, for each figure in which messages of one wording differ."""
    ranges = {}
    for key in messages[0]["values"]:
        ordered = sorted(messages, key=lambda message: message["values"][key]["value"])
        least, greatest = (message_values(end, voice.texts, voice.numbers)[key] for end in (ordered[0], ordered[-1]))
        if least != greatest:
            ranges[key] = f"{least} … {greatest}"
    return ranges


def concerning(
    supports: Iterable[trace.Support], kinds: Sequence[str], voice: Voice
) -> dict[Markup, list[tuple[str, str]]]:
    """Each message's text once, with the supports that have it, and their load cases unless it holds in all.

    A reservation that many supports share, each with figures of its own, gives their range; a support then has its own.
    """
    alike: dict[str, list[tuple[trace.Support, trace.Message]]] = defaultdict(list)
    for support in supports:
        for message in (message for kind in kinds for message in support["messages"] if _kind(message) == kind):
            wording = {key: value for key, value in message.items() if key not in ("values", "cases", "text")}
            units = {key: measure["unit"] for key, measure in message["values"].items()}
            alike[repr((wording, units))].append((support, message))
    found: dict[Markup, list[tuple[str, str]]] = defaultdict(list)
    for pairs in alike.values():
        is_shared = len({support["id"] for support, _ in pairs}) >= _MANY and pairs[0][1]["kind"] in trace.RESERVATIONS
        ranges = _ranges([message for _, message in pairs], voice) if is_shared else {}
        for support, message in pairs:
            values = message_values(message, voice.texts, voice.numbers)
            own = [values[key] for key in ranges if f"{{{key}}}" in voice.texts[f"messages.{message['id']}"]]
            own += [case_name(support, name, voice) for name in message.get("cases", ())]
            found[_said(message, values | ranges, voice)].append((support["id"], "; ".join(own)))
    return found


def with_cases(concerned: Iterable[tuple[str, str]]) -> str:
    """Supports with the same load cases stand together."""
    sharing: dict[str, list[str]] = defaultdict(list)
    for name, cases in concerned:
        sharing[cases].append(name)
    return "; ".join(", ".join(names) + (f" ({cases})" if cases else "") for cases, names in sharing.items())


def by_note(ids: Iterable[str], supports: Iterable[trace.Support]) -> str:
    """These supports, with a type's name in place of all of its own."""
    wanted, notes = dict.fromkeys(ids), {support["id"]: trace.printed_name(support) for support in supports}
    partly = {note for name, note in notes.items() if name not in wanted}
    names = {name if notes[name] in partly else notes[name] for name in wanted}
    return ", ".join(sorted(names, key=trace.name_order))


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

    @property
    def type(self) -> str:
        return trace.printed_name(self.support) if self.support.get("type") else ""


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
        lines,
        key=lambda line: (
            line.support["verdict"] != "pass",
            trace.severity(line.headline and line.headline["utilisation"]),
            greatest_load(line.support),
        ),
    )
    reserved = next((line for line in lines if line.kind == "reserved"), worst)
    return worst._replace(kind=reserved.kind, verdict=reserved.verdict) if worst.kind == "pass" else worst
