"""An SVG sketch in millimetres of paper. Lines of one style share a path, as each element costs time."""

from markupsafe import Markup, escape

from calcs.render.fonts.metrics import FAMILY, width

Point = tuple[float, float]

INK, GREY, ACCENT = "#15191e", "#5b6570", "#1d4e79"
TEXT_SIZE = 2.7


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

    def line(self, look: str, *points: Point, closed: bool = False) -> None:
        path = "M" + "L".join(f"{x:.2f} {y:.2f}" for x, y in points)
        self._paths.setdefault(look, []).append(path + "Z" * closed)

    def box(self, look: str, x: float, y: float, across: float, down: float) -> None:
        self.line(look, (x, y), (x + across, y), (x + across, y + down), (x, y + down), closed=True)

    def circle(self, look: str, x: float, y: float, radius: float) -> None:
        arc = f"A{radius:.2f} {radius:.2f} 0 0 0"
        path = f"M{x - radius:.2f} {y:.2f}{arc} {x + radius:.2f} {y:.2f}{arc} {x - radius:.2f} {y:.2f}Z"
        self._paths.setdefault(look, []).append(path)

    def text(
        self, text: str, x: float, y: float, along: float = 0.5, upright: bool = False, bold: bool = False
    ) -> None:
        """`along` is the part of the text that lies before the point: 0 starts it there, 1 ends it there."""
        offset = along * width(text) * TEXT_SIZE * (1.04 if bold else 1)
        place = (
            f'transform="translate({x:.2f} {y + offset:.2f}) rotate(-90)"'
            if upright
            else f'x="{x - offset:.2f}" y="{y:.2f}"'
        )
        weight = ' font-weight="bold"' if bold else ""
        self._texts.append(f"<text {place}{weight}>{escape(text)}</text>")

    def dimensions(self, at: float, base: float, stops: list[float], labels: list[str], upright: bool = False) -> None:
        """A chain of dimensions on the line `at`, with witness lines from `base`."""

        def point(along: float, across: float) -> Point:
            return (across, along) if upright else (along, across)

        outward = 1 if at > base else -1
        self.line(THIN, point(min(stops) - 1, at), point(max(stops) + 1, at))
        for stop in stops:
            self.line(THIN, point(stop, base + outward), point(stop, at + outward))
            self.line(style(INK, 0.3), point(stop - 0.6, at + 0.6), point(stop + 0.6, at - 0.6))
        for index, label in enumerate(labels):
            start, end = stops[index : index + 2]
            length, middle = width(label) * TEXT_SIZE, (start + end) / 2
            beside = at - 0.9
            # A label that is wider than its gap stands past the end of the chain, or else across the line.
            if length + 1 > end - start:
                if index == len(labels) - 1:
                    middle = max(stops) + length / 2 + 1.2
                elif index == 0:
                    middle = min(stops) - length / 2 - 1.2
                else:
                    beside = at + 3.6
            self.text(label, *point(middle, beside), upright=upright)

    def svg(self) -> Markup:
        paths = "".join(f'<path {look} d="{"".join(parts)}"/>' for look, parts in self._paths.items())
        return Markup(
            f'<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="{escape(self.label)}" '
            f'width="{self.across}mm" height="{self.down}mm" viewBox="0 0 {self.across} {self.down}" '
            f'font-family="{FAMILY}" font-size="{TEXT_SIZE}" fill="{INK}">{paths}{"".join(self._texts)}</svg>'
        )
