"""A bearing as one would order it, and the bill."""

import re
from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from calcs.core import trace
from calcs.core.holes import SPACINGS
from calcs.wording.voice import Voice


def _value(support: trace.Support, name: str) -> float | None:
    return next((step["value"] for step in support["cases"][0]["steps"] if step["id"] == name), None)


def product(support: trace.Support, voice: Voice) -> str:
    bearing = support["bearing"]
    kind = "laminated" if "layers" in bearing else "plain"
    name = voice.texts.get(f"products.{support['method']}") or voice.texts[f"products.{kind}"]
    return f"{name}, {voice.texts['products.strip']}" if bearing["shape"] == "strip" else name


def _drilling(bearing: trace.Bearing, voice: Voice) -> str:
    texts, sizes = voice.texts, trace.lengths_of(bearing)
    if bearing["holes"] == 1 and bearing["shape"] != "strip":
        return texts["order.hole_centred"]
    spacings = [
        texts.plain(f"order.{key}", value=voice.numbers.measure(sizes[key], "mm", 6))
        for key in SPACINGS
        if key in sizes
    ]
    return ", ".join([*spacings, texts["order.holes_symmetric"]]) if spacings else texts["order.holes_not_placed"]


def holes(bearing: trace.Bearing, voice: Voice) -> str:
    if "holes" not in bearing:
        return ""
    diameter = voice.numbers.measure(bearing["hole_diameter"]["value"], "mm", 6)
    return f"{bearing['holes']} × Ø {diameter}, {_drilling(bearing, voice)}"


def particulars(support: trace.Support, voice: Voice) -> str:
    """What an order needs beyond the size: holes, height and covers, and the rubber and the steel."""
    bearing, texts, numbers = support["bearing"], voice.texts, voice.numbers
    parts = []
    if bearing["shape"] == "strip":
        length = numbers.measure(bearing["length"]["value"], "mm", 7) if "length" in bearing else texts["inputs.absent"]
        parts.append(texts.plain("order.length", value=length))
    if "holes" in bearing:
        parts.append(texts.plain("order.holes", holes=holes(bearing, voice)))
    if "layers" in bearing:
        parts.append(texts.plain("order.height", value=numbers.measure(support["height"]["value"], "mm", 6)))
    shown = {"hole_edge": "mm", "cover_top": "mm", "cover_side": "mm", "shore": "", "G": "MPa", "f_yk": "MPa"}
    for name, unit in shown.items():
        if (value := _value(support, name)) is not None:
            parts.append(texts.plain(f"order.{name}", value=numbers.measure(value, unit)))
    if (fixing := support.get("fixing")) and fixing["holds"] == "pad":
        parts.append(texts["order.fixed_faces"])
    if name_of_format := support["sizing"]["format"] if "sizing" in support else None:
        parts.append(texts.plain("order.format", name=name_of_format))
    elif "sizing" in support and support["sizing"]["outcome"] == "no-format":
        parts.append(texts["order.cut"])
    return "; ".join(parts)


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
