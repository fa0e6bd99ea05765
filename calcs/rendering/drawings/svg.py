"""An SVG sketch in millimetres of paper. Lines of one style share a path, as each element costs time."""

from collections.abc import Sequence

from markupsafe import Markup, escape

from calcs.rendering.fonts.metrics import FAMILY, width

Point = tuple[float, float]
# Left, top, right and bottom.
Extent = tuple[float, float, float, float]

INK, GREY, ACCENT = "#15191e", "#5b6570", "#1d4e79"
TEXT_SIZE = 2.7
_GAP = 0.5


def style(stroke: str = "none", thickness: float = 0.0, fill: str = "none", dashes: str = "") -> str:
    dashed = f' stroke-dasharray="{dashes}"' if dashes else ""
    return f'fill="{fill}" stroke="{stroke}" stroke-width="{thickness}"{dashed}'


THIN = style(GREY, 0.15)


class Sketch:
    """Styles are painted in the order of their first use, and texts on top."""

    def __init__(self, across: float, down: float, label: str) -> None:
        self.across, self.down, self.label = across, down, label
        self._paths: dict[str, list[str]] = {}
        self._texts: list[str] = []
        self._taken: list[Extent] = []

    def line(self, look: str, *points: Point, closed: bool = False) -> None:
        path = "M" + "L".join(f"{x:.2f} {y:.2f}" for x, y in points)
        self._paths.setdefault(look, []).append(path + "Z" * closed)

    def box(self, look: str, x: float, y: float, across: float, down: float) -> None:
        self.line(look, (x, y), (x + across, y), (x + across, y + down), (x, y + down), closed=True)

    def circle(self, look: str, x: float, y: float, radius: float) -> None:
        arc = f"A{radius:.2f} {radius:.2f} 0 0 0"
        path = f"M{x - radius:.2f} {y:.2f}{arc} {x + radius:.2f} {y:.2f}{arc} {x - radius:.2f} {y:.2f}Z"
        self._paths.setdefault(look, []).append(path)

    def _extent(self, text: str, x: float, y: float, along: float, upright: bool, bold: bool) -> Extent:
        length = width(text) * TEXT_SIZE * (1.04 if bold else 1)
        above, below = 0.78 * TEXT_SIZE, 0.22 * TEXT_SIZE
        if upright:
            return x - above, y + (along - 1) * length, x + below, y + along * length
        return x - along * length, y - above, x + (1 - along) * length, y + below

    def _is_free(self, extent: Extent) -> bool:
        left, top, right, bottom = extent
        inside = left >= 0 and top >= 0 and right <= self.across and bottom <= self.down
        return inside and not any(
            left < r + _GAP and right > l - _GAP and top < b + _GAP and bottom > t - _GAP for l, t, r, b in self._taken
        )

    def text(
        self, text: str, x: float, y: float, along: float = 0.5, upright: bool = False, bold: bool = False
    ) -> None:
        """`along` is the part of the text that lies before the point: 0 starts it there, 1 ends it there."""
        self._taken.append(extent := self._extent(text, x, y, along, upright, bold))
        place = (
            f'transform="translate({x:.2f} {extent[3]:.2f}) rotate(-90)"'
            if upright
            else f'x="{extent[0]:.2f}" y="{y:.2f}"'
        )
        weight = ' font-weight="bold"' if bold else ""
        self._texts.append(f"<text {place}{weight}>{escape(text)}</text>")

    def label_at(self, text: str, places: Sequence[Point], upright: bool = False) -> None:
        """At the first of the places where it touches no other text."""
        free = (place for place in places if self._is_free(self._extent(text, *place, 0.5, upright, False)))
        self.text(text, *next(free, places[-1]), upright=upright)

    def dimensions(self, at: float, base: float, stops: list[float], labels: list[str], upright: bool = False) -> None:
        """A chain of dimensions on the line `at`, with witness lines from `base`."""

        def point(along: float, across: float) -> Point:
            return (across, along) if upright else (along, across)

        outward = 1 if at > base else -1
        self.line(THIN, point(min(stops) - 1, at), point(max(stops) + 1, at))
        for stop in stops:
            self.line(THIN, point(stop, base + outward), point(stop, at + outward))
            self.line(style(INK, 0.3), point(stop - 0.6, at + 0.6), point(stop + 0.6, at - 0.6))
        on_the_line, beyond_it = at - 0.9, at + (3.6 if outward > 0 else -1.6)
        for index in sorted(range(len(labels)), key=lambda index: index != len(labels) // 2):
            start, end = stops[index : index + 2]
            half, middle = width(labels[index]) * TEXT_SIZE / 2, (start + end) / 2
            # A label that is wider than its gap stands past the end of the chain, or else clear of the witness lines.
            places = [(middle, on_the_line)] * (2 * half + 1 <= end - start)
            if len(labels) > 1 and index in (0, len(labels) - 1):
                places.append((max(stops) + half + 1.2 if index else min(stops) - half - 1.2, on_the_line))
            places += [(middle, beyond_it + outward * 3.4 * row) for row in range(3)]
            self.label_at(labels[index], [point(*place) for place in places], upright)

    def arrow(self, left: float, right: float, y: float) -> None:
        self.line(style(INK, 0.18), (left, y), (right, y), (right - 1.6, y - 0.7), (right, y), (right - 1.6, y + 0.7))

    def svg(self) -> Markup:
        paths = "".join(f'<path {look} d="{"".join(parts)}"/>' for look, parts in self._paths.items())
        return Markup(
            f'<svg xmlns="http://www.w3.org/2000/svg" class="sketch" role="img" aria-label="{escape(self.label)}" '
            f'width="{self.across}mm" height="{self.down}mm" viewBox="0 0 {self.across} {self.down}" '
            f'font-family="{FAMILY}" font-size="{TEXT_SIZE}" fill="{INK}">{paths}{"".join(self._texts)}</svg>'
        )
