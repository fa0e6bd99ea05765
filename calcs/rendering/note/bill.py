"""A bearing as one would order it, and the bill."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from calcs.core import trace
from calcs.core.articles import article
from calcs.core.holes import SPACINGS
from calcs.wording.voice import Voice

# A round pad has no sides.
_ON_A_ROUND_PAD = {"hole_spacing_a": "hole_spacing_along", "hole_spacing_b": "hole_spacing_across"}
_MADE_OF = ("cover_top", "cover_side", "shore", "G", "f_yk")


def product(bearing: trace.Bearing, made: trace.Made, voice: Voice) -> str:
    name = voice.texts[f"products.{made['product']}"]
    return f"{name}, {voice.texts['products.strip']}" if bearing["shape"] == "strip" else name


def _drilling(bearing: trace.Bearing, voice: Voice) -> str:
    texts, sizes = voice.texts, trace.lengths_of(bearing)
    if bearing["holes"] == 1 and bearing["shape"] != "strip":
        return texts["order.hole_centred"]
    spacings = []
    for key in (key for key in SPACINGS if key in sizes):
        wording = _ON_A_ROUND_PAD[key] if "diameter" in bearing else key
        spacings.append(texts.plain(f"order.{wording}", value=voice.numbers.measure(sizes[key], "mm", 6)))
    return ", ".join([*spacings, texts["order.holes_symmetric"]]) if spacings else texts["order.holes_not_placed"]


def holes(bearing: trace.Bearing, voice: Voice) -> str:
    if "holes" not in bearing:
        return ""
    diameter = voice.numbers.measure(bearing["hole_diameter"]["value"], "mm", 6)
    return f"{bearing['holes']} × Ø {diameter}, {_drilling(bearing, voice)}"


def particulars(bearing: trace.Bearing, made: trace.Made, voice: Voice, height: trace.Measure | None = None) -> str:
    """What an order needs beyond the size: holes, height and covers, and the rubber and the steel."""
    texts, numbers = voice.texts, voice.numbers
    parts = []
    if bearing["shape"] == "strip":
        length = numbers.measure(bearing["length"]["value"], "mm", 7) if "length" in bearing else texts["inputs.absent"]
        parts.append(texts.plain("order.length", value=length))
    if "holes" in bearing:
        parts.append(texts.plain("order.holes", holes=holes(bearing, voice)))
    if "hole_edge" in bearing:
        parts.append(texts.plain("order.hole_edge", value=numbers.measure(bearing["hole_edge"]["value"], "mm")))
    if height and "layers" in bearing:
        parts.append(texts.plain("order.height", value=numbers.measure(height["value"], "mm", 6)))
    for name in _MADE_OF:
        if measure := made["values"].get(name):
            parts.append(texts.plain(f"order.{name}", value=numbers.measure(measure["value"], measure["unit"])))
    if made["fixed_faces"]:
        parts.append(texts["order.fixed_faces"])
    return "; ".join(parts)


def _format(supports: Sequence[trace.Support], voice: Voice) -> str:
    sizings = [support["sizing"] for support in supports if "sizing" in support]
    if names := dict.fromkeys(sizing["format"] for sizing in sizings if sizing["format"]):
        return voice.texts.plain("order.format", name=" / ".join(names))
    return voice.texts["order.cut"] if any(sizing["outcome"] == "no-format" for sizing in sizings) else ""


def line_of(support: trace.Support) -> str:
    """Equal for the supports of one line of the bill."""
    return article(support["bearing"], support["made"], with_length=True)


class BillLine(NamedTuple):
    # The types that have this bearing.
    mark: str
    product: str
    size: str
    particulars: str
    quantity: int
    supports: list[trace.Support]

    @property
    def unproven(self) -> list[str]:
        return [support["id"] for support in self.supports if support["verdict"] != "pass"]


def _line(supports: list[trace.Support], voice: Voice) -> BillLine:
    first = supports[0]
    bearing, made = first["bearing"], first["made"]
    types = {trace.printed_name(support) for support in supports if support.get("type")}
    details = particulars(bearing, made, voice, first["height"]), _format(supports, voice)
    return BillLine(
        ", ".join(sorted(types, key=trace.name_order)),
        product(bearing, made, voice),
        voice.numbers.size(bearing),
        "; ".join(filter(None, details)),
        sum(support["quantity"] for support in supports),
        supports,
    )


def _place_in_the_bill(line: BillLine) -> tuple[object, ...]:
    sizes = list(trace.lengths_of(line.supports[0]["bearing"]).values())
    return not line.mark, trace.name_order(line.mark), line.product, sizes


def bill(supports: Iterable[trace.Support], voice: Voice) -> list[BillLine]:
    """A line for each distinct bearing, whichever types and methods use it."""
    groups: dict[str, list[trace.Support]] = defaultdict(list)
    for support in supports:
        groups[line_of(support)].append(support)
    return sorted((_line(group, voice) for group in groups.values()), key=_place_in_the_bill)
