"""The six methods and the seat once more, in plain floats, sharing no code with `calcs`.

Inputs are mappings with the project file's keys, in mm, kN (kN/m for a strip), MPa and mrad. A utilisation is None
where the check has no finite ratio.
"""

from . import calenberg, en_1337, nbr, seats

CALENBERG = ("s70", "type-z")
GENERAL = ("nbr-9062", "el-debs", "neoprex", "en-1337")
METHODS = CALENBERG + GENERAL
RULES = {
    "s70": calenberg,
    "type-z": calenberg,
    "nbr-9062": nbr,
    "el-debs": nbr,
    "neoprex": en_1337,
    "en-1337": en_1337,
}


def utilisations(method, bearing, loads, criteria=None, seat=None, other_cases=()):
    """Demand over limit for every check of one load case."""
    rules, criteria = RULES[method], criteria or {}
    found = rules.utilisations(method, bearing, loads, criteria)
    if seat:
        design_loads = [rules.design_load(method, case, criteria) for case in (loads, *other_cases)]
        found |= seats.utilisations(method, bearing, design_loads[0], max(design_loads), seat, criteria)
    return found


def in_scope(method, bearing):
    return RULES[method].in_scope(method, bearing)


def holds(utilisation):
    # The margin is for the last bits of a float, so that a value at its limit holds.
    return utilisation is not None and utilisation <= 1 + 1e-12


def height(bearing, criteria=None):
    """Overall, with the plates and the covers."""
    if "layers" not in bearing:
        return bearing["t"]
    n, cover = bearing["layers"], (criteria or {}).get("cover_top", 2.5)
    return n * bearing["t_layer"] + (n + 1) * bearing["t_plate"] + 2 * cover
