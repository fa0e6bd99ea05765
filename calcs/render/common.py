"""What notes, submissions and workbooks all say: the title block, the bearing's name, the bill."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from markupsafe import Markup

from calcs.core import trace
from calcs.core.headline import headline
from calcs.render.fonts import clip
from calcs.render.messages import message_values, verdict_text
from calcs.render.voice import Voice

# The room for each value of the title block, in ems.
_ROOM = {
    "name": 20.7,
    "client": 20.7,
    "support": 20.7,
    "number": 8.2,
    "author": 8.2,
    "checker": 8.2,
    "revision": 7.5,
    "date": 7.5,
}


class TitleBlock(NamedTuple):
    full: dict[str, str]
    # Each value cut to its field; a page gives in full those that were cut.
    fitted: dict[str, str]

    @property
    def cut(self) -> dict[str, str]:
        return {key: text for key, text in self.full.items() if text != self.fitted[key] and key != "support"}


def title_block(details: Mapping[str, Any], support: str, voice: Voice) -> TitleBlock:
    full = {key: voice.pick(details.get(key)) for key in _ROOM} | {"support": support}
    full["date"] = voice.date(full["date"])
    return TitleBlock(full, {key: clip(text, _ROOM[key]) for key, text in full.items()})


def heading(supports: Sequence[trace.Support], voice: Voice) -> str:
    """Of a note. A type has a title only if its supports agree on one."""
    titles, type_name = {voice.pick(support["input"].get("title")) for support in supports}, supports[0].get("type")
    name = f"{voice.texts['types.type']} {type_name}" if type_name else supports[0]["id"]
    return " · ".join(filter(None, (name, *(titles if len(titles) == 1 else ()))))


def _value(support: trace.Support, name: str) -> float | None:
    return next((step["value"] for step in support["cases"][0]["steps"] if step["id"] == name), None)


def product(support: trace.Support, voice: Voice) -> str:
    bearing = support["bearing"]
    kind = "laminated" if "layers" in bearing else "plain"
    name = voice.texts.get(f"products.{support['method']}") or voice.texts[f"products.{kind}"]
    return f"{name}, {voice.texts['products.strip']}" if bearing["shape"] == "strip" else name


def holes(bearing: trace.Bearing, voice: Voice) -> str:
    if "holes" not in bearing:
        return ""
    return f"{bearing['holes']} × Ø {voice.numbers.measure(bearing['hole_diameter']['value'], 'mm', 6)}"


def particulars(support: trace.Support, voice: Voice) -> str:
    """What an order needs beyond the size: holes, height and covers, and the rubber and the steel."""
    bearing, texts, numbers = support["bearing"], voice.texts, voice.numbers
    parts = []
    if bearing["shape"] == "strip":
        length = numbers.measure(bearing["length"]["value"], "mm", 7) if "length" in bearing else texts["inputs.absent"]
        parts.append(texts.plain("order.length", value=length))
    if "holes" in bearing:
        diameter = numbers.measure(bearing["hole_diameter"]["value"], "mm", 6)
        parts.append(texts.plain("order.holes", n=bearing["holes"], d=diameter))
    if "layers" in bearing:
        parts.append(texts.plain("order.height", value=numbers.measure(support["height"]["value"], "mm", 6)))
    shown = {"hole_edge": "mm", "cover_top": "mm", "cover_side": "mm", "shore": "", "G": "MPa", "f_yk": "MPa"}
    for name, unit in shown.items():
        if (value := _value(support, name)) is not None:
            parts.append(texts.plain(f"order.{name}", value=numbers.measure(value, unit)))
    if name_of_format := support["sizing"]["format"] if "sizing" in support else None:
        parts.append(texts.plain("order.format", name=name_of_format))
    return "; ".join(parts)


def typed_text(value: Any, voice: Voice) -> str:
    """A criterion as the resolved input holds it, in the note's decimal mark."""
    if isinstance(value, list):
        return "; ".join(typed_text(item, voice) for item in value)
    if isinstance(value, dict):
        return " / ".join(item if key == "name" else typed_text(item, voice) for key, item in value.items())
    if value is None:
        return "—"
    digits, _, unit = str(value).partition(" ")
    return voice.numbers.digits(digits, unit) if digits[:1].isdigit() else voice.texts[f"choices.{value}"]


def changed_criteria(support: trace.Support, voice: Voice) -> list[str]:
    values = support["input"]["criteria"]
    keys = (criterion["key"] for criterion in support["criteria"] if criterion["changed"])
    return [f"{voice.texts.plain(f'steps.{key}')} ({key}): {typed_text(values[key], voice)}" for key in keys]


def case_name(support: trace.Support, name: str, voice: Voice) -> str:
    return next((voice.case_name(case) for case in support["cases"] if case["name"] == name), name)


def said(message: trace.Message, voice: Voice) -> Markup:
    return voice.say(f"messages.{message['id']}", **message_values(message, voice.texts, voice.numbers))


def concerning(
    supports: Iterable[trace.Support], kinds: Sequence[str], voice: Voice
) -> dict[Markup, list[tuple[str, str]]]:
    """Each message's text once, with the supports that have it, and their load cases unless it holds in all."""
    found: dict[Markup, list[tuple[str, str]]] = defaultdict(list)
    for support in supports:
        for message in (message for kind in kinds for message in support["messages"] if message["kind"] == kind):
            cases = "; ".join(case_name(support, name, voice) for name in message.get("cases", ()))
            found[said(message, voice)].append((support["id"], cases))
    return found


def with_cases(concerned: Iterable[tuple[str, str]]) -> str:
    return ", ".join(f"{name} ({clip(cases, 20)})" if cases else name for name, cases in concerned)


class BillLine(NamedTuple):
    mark: str
    product: str
    size: str
    particulars: str
    quantity: int
    supports: list[trace.Support]

    @property
    def unproven(self) -> list[str]:
        return [support["id"] for support in self.supports if support["verdict"] != "pass"]


def bill(supports: Iterable[trace.Support], voice: Voice) -> list[BillLine]:
    groups: dict[tuple[str, str, str, str], list[trace.Support]] = defaultdict(list)
    for support in supports:
        size = voice.numbers.size(support["bearing"])
        groups[support.get("type") or "", product(support, voice), size, particulars(support, voice)].append(support)
    lines = [BillLine(*key, sum(support["quantity"] for support in group), group) for key, group in groups.items()]

    def order(line: BillLine) -> tuple[bool, str, str, list[float]]:
        sizes = [entry["value"] for entry in line.supports[0]["bearing"].values() if isinstance(entry, dict)]
        return not line.mark, re.sub("[0-9]+", lambda digits: digits[0].zfill(9), line.mark), line.product, sizes

    return sorted(lines, key=order)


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
