"""Where a bearing's holes are."""

from collections.abc import Mapping
from typing import Any

SPACINGS = ("hole_spacing_a", "hole_spacing_b")


def centres(count: int, spacing_a: float, spacing_b: float) -> list[tuple[float, float]]:
    """Along and across the span, from the bearing's centre. Empty for several holes with no spacing."""
    if count == 1:
        return [(0.0, 0.0)]
    if spacing_a and spacing_b:
        return [(along * spacing_a, across * spacing_b) for along in (-0.5, 0.5) for across in (-0.5, 0.5)]
    if spacing_a or spacing_b:
        places = [number - (count - 1) / 2 for number in range(count)]
        return [(place * spacing_a, place * spacing_b) for place in places]
    return []


def centres_in(bearing: Mapping[str, Any]) -> list[tuple[float, float]]:
    """Of a bearing as the trace holds it."""
    spacings = (bearing[key]["value"] if key in bearing else 0 for key in SPACINGS)
    return centres(bearing.get("holes", 0), *spacings)
