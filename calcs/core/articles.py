"""When two bearings are the same to the one who orders them."""

from calcs.core import trace

_ON_THE_BILL = (
    *("shape", "a", "b", "diameter", "t", "layers", "t_layer", "t_plate"),
    *("holes", "hole_diameter", "hole_edge", "hole_spacing_a", "hole_spacing_b"),
)


def ordered(bearing: trace.Bearing, with_length: bool = False) -> trace.Bearing:
    """Without the readings from a maker's charts."""
    keys = (*_ON_THE_BILL, "length") if with_length else _ON_THE_BILL
    return {key: bearing[key] for key in keys if key in bearing}


def article(bearing: trace.Bearing, made: trace.Made, with_length: bool = False) -> str:
    """Equal for the same bearing. With a strip's length, equal for the same line of the bill."""
    values: dict[str, object] = {"product": made["product"], "fixed_faces": made["fixed_faces"]}
    for key, entry in (ordered(bearing, with_length) | made["values"]).items():
        # 6 in is 152.4 mm, whatever the binary noise.
        values[key] = f"{entry['value']:.9g}" if isinstance(entry, dict) else entry
    return repr(sorted(values.items()))
