"""Edge distances, the fit on the seat, and the concrete under the bearing."""

from .plans import net_area, shape, sides

A2 = {  # by (C30 or stronger, strip)
    (True, True): (5, 10, 15),
    (True, False): (10, 15, 25),
    (False, True): (10, 15, 25),
    (False, False): (20, 25, 35),
}
LEAST_LENGTH = {"slab": (25, 30, 40), "purlin": (55, 70, 80), "beam": (90, 110, 140)}


def f_ck(seat):
    return float(seat["concrete"][1:].split("/")[0])


def f_cd(seat, criteria):
    return criteria.get("alpha_cc", 0.85) * f_ck(seat) / 1.5


def band(bearing, design_load, seat, criteria):
    ratio = 1000 * design_load / net_area(bearing) / f_cd(seat, criteria)
    return sum(ratio > edge + 1e-12 for edge in (0.15, 0.4))


def edges(bearing, design_load, seat, criteria):
    """The distances at the front and at the side."""
    rule = seat.get("edge_rule", "fixed")
    if rule == "fixed":
        return (criteria | seat)["front"], (criteria | seat)["side"]
    if rule == "nbr-9062":
        tie = seat["tie_diameter"]
        times = {"welded-bar": 1, "horizontal-loops": 3.5 if tie < 20 else 5, "vertical-loops": 4}
        return seat["cover"] + times[seat["tie_anchorage"]] * tie, seat["cover"]
    distance = A2[f_ck(seat) >= 30, shape(bearing) == "strip"][band(bearing, design_load, seat, criteria)] + min(
        max(seat["span"] / 1200, 10), 30
    )
    return distance, distance


def brazilian_resistance(bearing, along, side, seat):
    """NBR 6118: what a side has beyond twice the other is no loaded area, but room to spread into."""
    a, b = sides(bearing)
    loaded_a, loaded_b = min(a, 2 * b), min(b, 2 * a)
    along, side = along + (a - loaded_a) / 2, side + (b - loaded_b) / 2
    area = net_area(bearing) - (a * b - loaded_a * loaded_b)
    return area * f_ck(seat) / 1.4 * min(1 + 2 * along / loaded_a, 1 + 2 * side / loaded_b, 3.3)


def utilisations(method, bearing, design_load, greatest_load, seat, criteria):
    """The greatest load of all the cases sets the distances, since the pad stays where it is."""
    (a, b), strip = sides(bearing), shape(bearing) == "strip"
    front, side = edges(bearing, greatest_load, seat, criteria)
    found = {"seat_length": (a + front + (criteria | seat).get("back", 20)) / seat["length"]}
    if not strip:
        found["seat_width"] = (b + 2 * side) / seat["width"]
    if seat.get("edge_rule") == "en-1992":
        lengths = LEAST_LENGTH[seat.get("member", "slab" if strip else "beam")]
        found["bearing_length"] = lengths[band(bearing, greatest_load, seat, criteria)] / a
    if "concrete" in seat:
        along = front if seat.get("kind") == "corbel" else min(front, (criteria | seat).get("back", 20))
        spread = 1 if strip else min(1 + 2 * along / a, 1 + 2 * side / b, 3)
        resistance = net_area(bearing) * f_cd(seat, criteria) * spread
        if method in ("nbr-9062", "el-debs", "neoprex"):
            resistance = brazilian_resistance(bearing, along, side, seat)
        found["concrete"] = 1000 * design_load / resistance
    return found
