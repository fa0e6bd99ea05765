"""Calenberg's Compact bearing S 70 and Perforated bearing Type Z."""

from math import hypot, pi, sqrt

from .plans import gross_area, hole_area, net_area, shape, sides

THICKNESSES = {"s70": (10, 15, 20), "type-z": (15, 24, 33, 42, 51)}


def design_load(method, loads, criteria):
    return loads["F_Ed"] if "F_Ed" in loads else criteria.get("gamma_F", 1.4) * loads["F_Ek"]


def shape_factor(bearing):
    (a, b), t = sides(bearing), bearing["t"]
    drilled = bearing.get("holes", 0) * bearing.get("hole_diameter", 0)
    if shape(bearing) == "strip":
        return a / (2 * t)
    if shape(bearing) == "round":
        return (a - drilled) / (4 * sqrt(2) * t)
    return net_area(bearing) / (2 * t * (a + b) + t * pi * drilled)


def utilisations(method, bearing, loads, criteria):
    (a, b), t, area = sides(bearing), bearing["t"], net_area(bearing)
    if method == "s70":
        strength, slope, cap, u_max, least = min(7 * shape_factor(bearing), 21), 450, 40, 0.6 * (t - 2), 2
    elif t == 15:
        strength, slope, cap, u_max, least = 35, 200, 40, 0.4 * t, 5
    else:
        strength, slope, cap, u_max, least = 35, 350, 43, 0.35 * t, 5

    force = design_load(method, loads, criteria)
    alpha, alpha_b, u = (abs(loads.get(key, 0)) for key in ("alpha", "alpha_b", "u"))
    if shape(bearing) == "round":
        alpha, alpha_b = hypot(alpha, alpha_b), 0
    total, total_b = alpha + 10 + 625 / a, alpha_b + 10 + 625 / b

    found = {
        "compression": 1000 * force / (strength * area),
        "rotation": total / min(slope * t / a, cap),
        "shear": u / u_max,
    }
    if u or ("u" not in loads and criteria.get("sheared elsewhere")):
        found["slip"] = least * area / (1000 * loads.get("F_min", loads.get("F_Ek", force)))
    if alpha_b:
        found["rotation_b"] = total_b / min(slope * t / b, cap)
        found["rotation_resultant"] = hypot(total, total_b) / cap
    return found


def in_scope(method, bearing):
    short, long = sorted(sides(bearing))
    t, holes, form = bearing["t"], bearing.get("holes", 0), shape(bearing)
    if t not in THICKNESSES[method]:
        return False
    if method == "s70":
        most_holes = {"rectangle": 4, "round": 1, "strip": 0}[form]
        return short >= 5 * t and (short >= 70 or long >= 100) and holes <= most_holes
    return (
        form != "strip"
        and short >= (140 if holes else 120)
        and holes <= 4
        and hole_area(bearing) <= 0.1 * gross_area(bearing)
        and bearing.get("hole_diameter", 0) <= 60
        and bearing.get("hole_edge", 20) >= 20
    )
