"""Where each pad lies on its seat: at its least distances from the edges, with any room to spare shared equally."""

from collections.abc import Mapping, Sequence

from calcs.core import trace
from calcs.core.holes import centres_in
from calcs.core.units import at_most

_EDGES = ("front", "back", "side")


def _lengths(support: trace.Support) -> dict[str, float]:
    """Empty if the seat was not checked. The seat's steps are the same in every load case that has them."""
    for case in support["cases"]:
        values = {step["id"]: step["value"] or 0.0 for step in case["steps"]}
        if "length_needed" in values:
            return values | ({"a": values["diameter"], "b": values["diameter"]} if "diameter" in values else {})
    return {}


def _measures(lengths: Mapping[str, float]) -> dict[str, trace.Measure]:
    return {key: {"value": round(value, 9), "unit": "mm"} for key, value in lengths.items()}


def _least(own: Mapping[str, float], of_the_type: Mapping[str, float]) -> dict[str, float]:
    """The type's distances, as its drawing has them. In a direction in which the seat lacks that room, its own."""
    along = of_the_type if at_most(own["a"] + of_the_type["front"] + of_the_type["back"], own["length"]) else own
    least = {"front": along["front"], "back": along["back"]}
    if "side" in own:
        least["side"] = (of_the_type if at_most(own["b"] + 2 * of_the_type["side"], own["width"]) else own)["side"]
    return least


def _place(support: trace.Support, own: Mapping[str, float], least: Mapping[str, float]) -> trace.Place:
    spare = own["length"] - own["a"] - least["front"] - least["back"]
    distances = {"front": least["front"] + spare / 2, "back": least["back"] + spare / 2}
    if "side" in least:
        distances["side"] = (own["width"] - own["b"]) / 2
    if not all(at_most(least[edge], distances[edge]) for edge in least):
        return {"least": _measures(least), "distances": {}, "holes": []}
    holes = []
    for along, across in centres_in(support["bearing"]):
        front, side = distances["front"] + own["a"] / 2 - along, own["width"] / 2 + across
        holes.append(
            _measures({"front": front, "back": own["length"] - front, "left": side, "right": own["width"] - side})
        )
    return {"least": _measures(least), "distances": _measures(distances), "holes": holes}


def place_pads(supports: Sequence[trace.Support]) -> None:
    """For the supports that share a bearing."""
    seated = [(support, own) for support in supports if (own := _lengths(support))]
    of_the_type = {edge: max((own.get(edge, 0) for _, own in seated), default=0) for edge in _EDGES}
    for support, own in seated:
        support["hand_over"]["place"] = _place(support, own, _least(own, of_the_type))
