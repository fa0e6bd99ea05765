"""The bearing in plan and in section, to scale, on its seat if it has one."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from markupsafe import Markup

from calcs.core import trace
from calcs.core.holes import centres_in
from calcs.core.units import at_most
from calcs.rendering.drawings.svg import GREY, INK, TEXT_SIZE, Sketch, style
from calcs.rendering.fonts.metrics import width
from calcs.wording.voice import Voice

_ACROSS = 174
_PLAN_X, _SECTION_X = 42.0, 134.0
# The room that one more chain of dimensions takes.
_CHAIN = 7
_EDGES = ("front", "back", "side")
_SUBSCRIPTS = str.maketrans("1", "₁", "_")
_SCALES: list[float] = [step * 10**power for power in range(5) for step in (1, 2, 5)]

_CONCRETE = style(GREY, 0.25, "#eceeef")
_RUBBER = style(INK, 0.35, "#b4bfca")
_STEEL = style(fill=INK)
_HOLE = style(INK, 0.25, "#fff")
_DOWEL = style(INK, 0.1, GREY)
_HIDDEN = style(INK, 0.2, dashes="1.2 0.8")


class _Seat(NamedTuple):
    length: float
    width: float
    back: float
    front: float
    side: float | None
    is_corbel: bool


def _scale(*ratios: float) -> float:
    return next((scale for scale in _SCALES if scale >= max(ratios)), _SCALES[-1])


def _greatest_values(supports: Sequence[trace.Support]) -> dict[str, float]:
    values: dict[str, float] = {}
    for case in (case for support in supports for case in support["cases"]):
        for step in case["steps"]:
            values[step["id"]] = max(values.get(step["id"], 0), step["value"] or 0)
    return values


class _Drawing:
    def __init__(self, support: trace.Support, edges: dict[str, float], voice: Voice) -> None:
        self.voice, self.bearing = voice, support["bearing"]
        self.values = _greatest_values([support]) | edges
        self.placed_holes = centres_in(self.bearing) if self.bearing["shape"] != "strip" else []
        fixing = support.get("fixing")
        self.has_dowels = bool("holes" in self.bearing and fixing and (fixing["holds"] or fixing["tie_down"]))
        values, self.shape = self.values, self.bearing["shape"]
        self.a = values.get("a") or values["diameter"]
        self.b = values.get("b") or self.a * (2 if self.shape == "strip" else 1)
        self.height = support["height"]["value"]
        self.symbols = {step["id"]: step["symbol"].translate(_SUBSCRIPTS) for step in support["cases"][0]["steps"]}
        self.seat, self.rounded = None, False
        if "length_needed" in values:
            is_corbel = support["input"]["seat"].get("kind") == "corbel"
            self.seat = _Seat(
                values["length"],
                values.get("width", self.b),
                values["back"],
                values["front"],
                values.get("side"),
                is_corbel,
            )
        self.wide = max(self.b, self.seat.width if self.seat else 0)
        self.plan_scale = _scale(self.reach / (45 if self.seat else 60), self.wide / 50)
        # The paper's height follows the plan, so that a small bearing leaves the page its room.
        tall = max(self.wide / self.plan_scale, 30 if self.seat else 24)
        self.middle = tall / 2 + (8 if self.seat else 2) + (_CHAIN if "hole_spacing_a" in values else 0)
        self.sketch = Sketch(_ACROSS, round(self.middle + tall / 2 + 14), voice.texts["drawing.label"])

    def number(self, value: float, at_least: bool = False) -> str:
        """To the millimetre. What is required is rounded up."""
        text, exact = self.voice.numbers.dimension(value, at_least)
        self.rounded |= not exact and not at_least
        return f"≥ {text}" if at_least else text

    def label(self, key: str) -> str:
        return f"{self.symbols[key]} = {self.number(self.values[key])}"

    @property
    def side_label(self) -> str:
        return self.label("diameter" if self.shape == "round" else "a")

    @property
    def start(self) -> float:
        """From the column's face to the bearing: the gap, and half of any room to spare."""
        seat = self.seat
        return seat.back + max(seat.length - seat.back - self.a - seat.front, 0) / 2 if seat else 0

    @property
    def reach(self) -> float:
        return max(self.start + self.a, self.seat.length if self.seat else 0)

    def caption(self, key: str, scale: float, x: float) -> None:
        ratio = self.voice.numbers.digits(f"{scale:g}")
        self.sketch.text(f"{self.voice.texts[key]} 1:{ratio}", x, self.sketch.down - 1, bold=True)

    def along_span(self, left: float, scale: float, at: float, base: float) -> None:
        x0, x1 = left + self.start / scale, left + (self.start + self.a) / scale
        if not (seat := self.seat):
            self.sketch.dimensions(at, base, [x0, x1], [self.side_label])
            return
        labels = [self.number(seat.back, True), self.side_label, self.number(seat.front, True)]
        self.sketch.dimensions(at, base, [left, x0, x1, left + seat.length / scale], labels)

    def hole_centres(self) -> list[tuple[float, float]]:
        """From the bearing's centre. Several holes with no spacing are spread evenly."""
        n, d = self.bearing.get("holes", 0), self.values.get("hole_diameter", 0)
        if self.placed_holes or not n:
            return self.placed_holes
        edge = self.values.get("hole_edge")
        if self.shape == "round":
            ring = (self.a - d) / 2 - edge if edge else min(self.a * 0.3, (self.a - d) / 2)
            return [(ring * math.cos(math.tau * i / n), ring * math.sin(math.tau * i / n)) for i in range(n)]
        rows = max(range(1, n + 1), key=lambda rows: min(self.b / rows, self.a / math.ceil(n / rows)))
        columns = math.ceil(n / rows)

        def spread(index: int, count: int, side: float) -> float:
            pitch = side / count if not edge or count == 1 else (side - d - 2 * edge) / (count - 1)
            return (index - (count - 1) / 2) * pitch

        return [(spread(i % columns, columns, self.a), spread(i // columns, rows, self.b)) for i in range(n)]

    def drilled(self, stops: list[float]) -> list[str]:
        """Finer than the other dimensions, so that half millimetres add up to the side."""
        return [self.voice.numbers.bare(end - start, "mm", 4) for start, end in pairwise(stops)]

    def hole_spacings(self, x: float, y: float, left: float, top: float) -> None:
        """From edge to centre. The pad has its centre at x, y, and the chains clear left and top."""
        scale = self.plan_scale
        along, across = (sorted({hole[axis] for hole in self.placed_holes}) for axis in (0, 1))
        if "hole_spacing_a" in self.values:
            stops = [-self.a / 2, *along, self.a / 2]
            labels = self.drilled(stops)
            self.sketch.dimensions(top - 4, y + across[0] / scale, [x + stop / scale for stop in stops], labels)
        if "hole_spacing_b" in self.values:
            wide = self.a if self.shape == "round" else self.b
            stops = [-wide / 2, *across, wide / 2]
            labels = self.drilled(stops)
            self.sketch.dimensions(
                left - 4, x + along[0] / scale, [y + stop / scale for stop in stops], labels, upright=True
            )

    def plan(self) -> None:
        sketch, seat, x, y = self.sketch, self.seat, _PLAN_X, self.middle
        wide, scale = self.wide, self.plan_scale
        self.caption("drawing.plan", scale, x)
        left, a, b, half = x - self.reach / scale / 2, self.a / scale, self.b / scale, wide / scale / 2
        x0, right = left + self.start / scale, left + self.reach / scale
        if seat:
            top = y - seat.width / scale / 2
            if seat.is_corbel:
                sketch.box(_CONCRETE, left - 5, top, 5, seat.width / scale)
            sketch.box(_CONCRETE, left, top, seat.length / scale, seat.width / scale)
            # Its witness lines start beyond the holes' chain, whose figures they would cross.
            above = y - half - (_CHAIN if "hole_spacing_a" in self.values else 0)
            sketch.dimensions(above - 4, above, [left, left + seat.length / scale], [self.number(seat.length)])
        if self.shape == "round":
            sketch.circle(_RUBBER, x0 + a / 2, y, a / 2)
        else:
            sketch.box(_RUBBER, x0, y - b / 2, a, b)
        if cover := self.values.get("cover_side", 0) / scale:
            sketch.box(_HIDDEN, x0 + cover, y - b / 2 + cover, a - 2 * cover, b - 2 * cover)
        for along, across in self.hole_centres():
            sketch.circle(
                _HOLE, x0 + a / 2 + along / scale, y + across / scale, self.values["hole_diameter"] / scale / 2
            )
        outside = left - 5 if seat and seat.is_corbel else left
        self.hole_spacings(x0 + a / 2, y, outside, y - half)
        if self.shape == "strip":
            for end in (y - b / 2, y + b / 2):
                middle = x0 + a / 2
                zigzag = (
                    (middle - 1.5, end),
                    (middle - 0.7, end - 1.5),
                    (middle + 0.7, end + 1.5),
                    (middle + 1.5, end),
                )
                sketch.line(style(INK, 0.2), (x0 - 2, end), *zigzag, (x0 + a + 2, end))
        self.along_span(left, scale, y + half + 5, y + half)
        label = self.label("b") if self.shape == "rectangle" else self.side_label
        if seat and seat.side is not None:
            top, bottom, edge = (y - seat.width / scale / 2, y + seat.width / scale / 2, self.number(seat.side, True))
            sketch.dimensions(right + 6, right, [top, y - b / 2, y + b / 2, bottom], [edge, label, edge], upright=True)
            beside = outside - (_CHAIN if "hole_spacing_b" in self.values else 0)
            sketch.dimensions(beside - 4, beside, [top, bottom], [self.number(seat.width)], upright=True)
        elif self.shape == "rectangle":
            sketch.dimensions(right + 7, right, [y - b / 2, y + b / 2], [label], upright=True)
        span = self.voice.texts["drawing.span"]
        middle = right + 13.5 + (half_length := max(width(span) * TEXT_SIZE / 2, 5))
        sketch.arrow(middle - half_length, middle + half_length, y)
        sketch.label_at(span, [(middle, y - 1.4), (middle + 4, y - 1.4)])

    def section(self) -> None:
        sketch, seat, x = self.sketch, self.seat, _SECTION_X
        scale = _scale(self.reach / 56, self.height / 16)
        self.caption("drawing.section", scale, x)
        left, a, height = x - self.reach / scale / 2, self.a / scale, self.height / scale
        y = max(self.middle, height / 2 + 8.5)  # which keeps the member above a tall bearing on the paper
        x0, top, bottom = left + self.start / scale, y - height / 2 - 2, y + height / 2 - 2
        right, depth = left + self.reach / scale, 10 if seat else 6
        if seat and seat.is_corbel:
            nose = left + seat.length / scale
            corbel = ((left, top - 10), (left, bottom), (nose, bottom), (nose, bottom + 4), (left, bottom + 9))
            sketch.line(
                _CONCRETE,
                *corbel,
                (left, bottom + depth),
                (left - 5, bottom + depth),
                (left - 5, top - 10),
                closed=True,
            )
        elif seat:
            sketch.box(_CONCRETE, left, bottom, seat.length / scale, depth)
        else:
            sketch.box(_CONCRETE, x0 - 4, bottom, a + 7, depth)
        end = (left + x0) / 2 if seat else x0 - 2
        sketch.box(_CONCRETE, end, top - 6, right + 4 - end, 6)
        sketch.box(_RUBBER, x0, top, a, height)
        if "layers" in self.bearing:
            side, cover, layer, plate = (
                self.values.get(key, 0) / scale for key in ("cover_side", "cover_top", "t_layer", "t_plate")
            )
            for index in range(self.bearing["layers"] + 1):
                sketch.box(_STEEL, x0 + side, top + cover + index * (layer + plate), a - 2 * side, plate)
        for along in sorted({along for along, _ in self.hole_centres()}):
            d = self.values["hole_diameter"] / scale
            centre = x0 + a / 2 + along / scale
            sketch.box(_HOLE, centre - d / 2, top, d, height)
            if self.has_dowels:
                sketch.box(_DOWEL, centre - d / 4, top - 4.5, d / 2, height + 8)
        self.along_span(left, scale, bottom + depth + 5, bottom + depth)
        sketch.dimensions(right + 6, x0 + a, [top, bottom], [], upright=True)
        sketch.text(self.number(self.height), right + 7.5, (top + bottom) / 2 + 1, along=0)

    def legend(self) -> str:
        texts, values = self.voice.texts, self.values
        numbers = self.voice.numbers
        parts = [texts.plain("drawing.rounded" if self.rounded else "drawing.units", unit=numbers.unit("mm"))]
        if "holes" in self.bearing:
            wording = "drawing.holes_placed" if self.placed_holes else "drawing.holes"
            parts.append(texts.plain(wording, n=self.bearing["holes"], d=numbers.bare(values["hole_diameter"], "mm")))
        if self.has_dowels:
            parts.append(texts["drawing.dowel"])
        if "layers" in self.bearing:
            sizes = {
                key: numbers.bare(values.get(key, 0), "mm", 4)
                for key in ("t_layer", "t_plate", "cover_top", "cover_side")
            }
            parts.append(
                texts.plain(
                    "drawing.laminate" if "cover_side" in values else "drawing.laminate_to_the_edge",
                    layers=self.bearing["layers"],
                    plates=self.bearing["layers"] + 1,
                    **sizes,
                )
            )
        parts.append(
            texts.plain(
                "drawing.concrete" if not self.seat else "drawing.corbel" if self.seat.is_corbel else "drawing.column"
            )
        )
        return " ".join(parts)


def _crowding(support: trace.Support) -> float:
    made = (check for _, check in trace.checks_of(support["cases"]) if check["section"] == "seat")
    return max((trace.severity(check["utilisation"]) for check in made), default=0)


def _has_room(support: trace.Support, edges: dict[str, float]) -> bool:
    own = _greatest_values([support])
    if "length_needed" not in own:
        return False
    more = {edge: least - own.get(edge, least) for edge, least in edges.items()}
    fits_along = at_most(own["length_needed"] + more["front"] + more["back"], own["length"])
    return bool(fits_along and ("side" not in own or at_most(own["width_needed"] + 2 * more["side"], own["width"])))


def draw(supports: Sequence[trace.Support], voice: Voice) -> tuple[Markup, str]:
    """The drawing and its legend. It shows the greatest edge distances of them all, on the tightest seat with room."""
    greatest = _greatest_values(supports)
    edges = {edge: greatest[edge] for edge in _EDGES if edge in greatest}
    roomy = [support for support in supports if _has_room(support, edges)]
    fits = all(at_most(_crowding(support), 1) for support in supports)
    drawn = max(roomy if roomy and fits else supports, key=_crowding)
    drawing = _Drawing(drawn, edges, voice)
    drawing.plan()
    drawing.section()
    legend = [drawing.legend()]
    if any(support["input"].get("seat") != drawn["input"].get("seat") for support in supports):
        legend.append(voice.texts.plain("drawing.seat_of", id=drawn["id"]))
    with_room = {support["id"] for support in roomy}
    if fits and (smaller := [s["id"] for s in supports if _crowding(s) and s["id"] not in with_room]):
        legend.append(voice.texts.plain("drawing.smaller_seats", ids=", ".join(smaller)))
    return drawing.sketch.svg(), " ".join(legend)
