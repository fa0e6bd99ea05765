"""Shapes in plan. A strip is taken one metre long, so that its kN/m read as kN."""

from math import pi

METRE = 1000


def shape(bearing):
    return bearing.get("shape", "round" if "diameter" in bearing else "rectangle")


def sides(bearing):
    if shape(bearing) == "round":
        return bearing["diameter"], bearing["diameter"]
    return bearing["a"], METRE if shape(bearing) == "strip" else bearing["b"]


def gross_area(bearing):
    a, b = sides(bearing)
    return a * b * (pi / 4 if shape(bearing) == "round" else 1)


def hole_area(bearing):
    return bearing.get("holes", 0) * pi / 4 * bearing.get("hole_diameter", 0) ** 2


def net_area(bearing):
    return gross_area(bearing) - hole_area(bearing)
