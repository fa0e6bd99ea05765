"""The charts: each check's utilisation against the side a, and the volume against the number of types."""

import math
from collections.abc import Iterator, Sequence
from itertools import cycle, groupby, pairwise

from markupsafe import Markup

from calcs.core import trace
from calcs.core.units import scale
from calcs.rendering.drawings.svg import ACCENT, INK, THIN, Point, Sketch, style
from calcs.rendering.fonts.metrics import clip
from calcs.wording.numbers import unit_sign
from calcs.wording.voice import Voice

_LEFT, _RIGHT, _TOP, _BOTTOM = 12, 114, 5, 38
_HIGHEST = 2.0
# Colour and dashes both tell the curves apart, so the chart reads in black and white too.
_COLOURS = (ACCENT, "#b3540a", "#2b7a4b", "#7a3b8f", "#5b6570")
_DASHES = ("", "2 0.8", "0.4 0.7", "2.6 0.7 0.5 0.7")
_PASSING = style(fill="#dfeadf")


def _visible(points: Sequence[tuple[float, float | None]]) -> Iterator[list[Point]]:
    """The stretches of a curve that have a value, cut off at the top of the chart."""
    line: list[Point] = []
    for (x0, u0), (x1, u1) in pairwise(points):
        if u0 is not None and u1 is not None and min(u0, u1) < _HIGHEST:
            ends = [
                (x, u) if u <= _HIGHEST else (x0 + (x1 - x0) * (_HIGHEST - u0) / (u1 - u0), _HIGHEST)
                for x, u in ((x0, u0), (x1, u1))
            ]
            line += ends[1:] if line else ends
            if u1 <= _HIGHEST:
                continue
        if line:
            yield line
        line = []
    if line:
        yield line


def _ticks(low: float, high: float) -> list[float]:
    step = next(s * 10**p for p in range(-3, 7) for s in (1, 2, 5) if (high - low) / (s * 10**p) <= 10)
    return [n * step for n in range(math.ceil(low / step), math.floor(high / step) + 1)]


def passing_ranges(chart: trace.Chart) -> list[tuple[float, float]]:
    runs = groupby(zip(chart["values"], chart["passes"], strict=True), key=lambda point: point[1])
    stretches = [[value for value, _ in run] for passes, run in runs if passes]
    return [(values[0], values[-1]) for values in stretches]


def draw_chart(chart: trace.Chart, chosen: float, voice: Voice) -> Markup:
    texts, numbers, ranges = voice.texts, voice.numbers, passing_ranges(chart)
    sketch = Sketch(174, max(_BOTTOM + 9, _TOP + 3.4 * (len(chart["utilisations"]) + 1)), texts["sizing.chart"])
    values = [
        value for value in chart["values"] if value <= max(2 * chosen, 1.3 * ranges[-1][1] if ranges else math.inf)
    ]
    low, high = values[0], max(values[-1], values[0] + 1)

    def at(value: float, utilisation: float) -> Point:
        return _LEFT + (value - low) / (high - low) * (_RIGHT - _LEFT), _BOTTOM - utilisation / _HIGHEST * (
            _BOTTOM - _TOP
        )

    legend = [(_PASSING, texts["sizing.passing"])] if ranges else []
    for first, last in ranges:
        x, y = at(first, 1)
        sketch.box(_PASSING, x - 0.5, y, at(last, 1)[0] - x + 1, _BOTTOM - y)
    sketch.box(THIN, _LEFT, _TOP, _RIGHT - _LEFT, _BOTTOM - _TOP)
    for level in (0, 0.5, 1, 1.5, 2):
        x, y = at(low, level)
        sketch.line(style(INK, 0.35) if level == 1 else style("#ccd1d6", 0.1), (x, y), (_RIGHT, y))
        sketch.text(numbers.digits(f"{level:.1f}"), x - 1.2, y + 0.9, along=1)
    shown = scale(numbers.unit("mm"))
    for tick in (tick * shown for tick in _ticks(low / shown, high / shown)):
        x, y = at(tick, 0)
        sketch.line(THIN, (x, y), (x, y + 1))
        sketch.text(numbers.bare(tick, "mm"), x, y + 3.8)
    for (check, curve), colour, dashes in zip(
        chart["utilisations"].items(), cycle(_COLOURS), cycle(_DASHES), strict=False
    ):
        look = style(colour, 0.35, dashes=dashes)
        legend.append((look, texts.plain(f"checks.{check}.name")))
        for stretch in _visible(list(zip(values, curve, strict=False))):
            sketch.line(look, *(at(*point) for point in stretch))
    side = "D" if chart["side"] == "diameter" else "a"
    sketch.line(style(INK, 0.5), at(chosen, 0), at(chosen, _HIGHEST))
    sketch.text(f"{side} = {numbers.measure(chosen, 'mm', 6)}", at(chosen, 0)[0], _TOP - 1.3, bold=True)
    sketch.text(f"{side} [{numbers.unit('mm')}]", (_LEFT + _RIGHT) / 2, _BOTTOM + 8)
    sketch.text(texts["summary.utilisation"], 3, (_TOP + _BOTTOM) / 2, upright=True)
    for row, (look, name) in enumerate(legend):
        y = _TOP + 1.5 + row * 3.4
        if look is _PASSING:
            sketch.box(look, _RIGHT + 4, y - 1.2, 8, 2.4)
        else:
            sketch.line(look, (_RIGHT + 4, y), (_RIGHT + 12, y))
        sketch.text(clip(name, 16.5), _RIGHT + 14, y + 0.9, along=0)
    return sketch.svg()


def draw_totals(grouping: trace.Grouping, chosen: trace.Total, voice: Voice) -> Markup:
    """A bar for each number of types, and a last one for each support on its own bearing."""
    texts, bars = voice.texts, list(grouping["totals"])
    bars += [grouping["unlimited"]] * (grouping["unlimited"]["types"] > bars[-1]["types"])
    sketch, base = Sketch(174, 42, texts["types.chart"]), 33
    pitch, highest = min(16.0, 160 / len(bars)), max(bar["volume"] for bar in bars)
    for at, bar in enumerate(bars):
        x, height = _LEFT + (at + 0.5) * pitch, 28 * bar["volume"] / highest
        sketch.box(
            style(INK, 0.2, ACCENT if bar is chosen else "#dde2e6"), x - 0.3 * pitch, base - height, 0.6 * pitch, height
        )
        sketch.text(voice.numbers.bare(bar["volume"], "l", 4), x, base - height - 1.2, bold=bar is chosen)
        sketch.text(str(bar["types"]), x, base + 3.4, bold=bar is chosen)
    sketch.line(THIN, (_LEFT, base), (_LEFT + len(bars) * pitch, base))
    sketch.text(texts["types.number"], _LEFT + len(bars) * pitch / 2, 41)
    sketch.text(f"{texts['types.volume']} [{unit_sign(voice.numbers.unit('l'))}]", 8, base / 2 + 2, upright=True)
    return sketch.svg()
