"""Seeded random supports that reach every method, shape and optional rule."""

import random

from tests.kit import support

KINDS = (
    ("s70", "rectangle"),
    ("s70", "strip"),
    ("s70", "round"),
    ("type-z", "rectangle"),
    ("type-z", "round"),
    ("nbr-9062", "plain"),
    ("nbr-9062", "laminated"),
    ("el-debs", "plain"),
    ("neoprex", "plain"),
    ("neoprex", "laminated"),
    ("en-1337", "plain"),
    ("en-1337", "laminated"),
    ("aashto-a", "plain"),
    ("aashto-a", "laminated"),
    ("aashto-b", "laminated"),
)
DRILLED = ("s70", "type-z", "nbr-9062", "el-debs")
SEATS = (
    {"front": "35 mm", "side": "2.5 cm", "concrete": "C25/30"},
    {"edge_rule": "nbr-9062", "cover": "30 mm", "tie_diameter": "12.5 mm", "tie_anchorage": "horizontal-loops"},
    {"edge_rule": "en-1992", "concrete": "C40/50", "span": "17.3 m"},
)


def random_support(method, kind, chance):
    def amount(low, high, *units):
        unit, size = chance.choice(units)
        return f"{chance.uniform(low, high) / size:.{chance.choice((3, 4, 6))}g} {unit}"

    def length(low, high):
        return amount(low, high, ("mm", 1), ("cm", 10), ("in", 25.4))

    def force(low, high):
        return amount(low, high, ("kN/m", 1)) if kind == "strip" else amount(low, high, ("kN", 1), ("tf", 9.80665))

    def angle(high):
        return amount(0.1, high, ("‰", 1), ("rad", 1000), ("°", 17.45))

    def sometimes(**entries):
        return entries if chance.random() < 0.5 else {}

    sides = {"strip": ["a"], "round": ["diameter"]}.get(kind, ["a", "b"])
    bearing = {side: length(160, 450) for side in sides} | ({"shape": "strip"} if kind == "strip" else {})
    criteria = {}
    if method in ("s70", "type-z"):
        bearing["t"] = f"{chance.choice((10, 15, 20) if method == 's70' else (15, 24, 51))} mm"
        curve = [{"stress": f"{s} MPa", "deflection": f"{d} mm"} for s, d in ((0, 0), (7.5, 1.3), (90, 4.4))]
        bearing |= sometimes(c_s=amount(0.5, 3, ("kN/mm", 1)), deflection_curve=curve)
        loads = {chance.choice(("F_Ed", "F_Ek")): force(400, 2500), "alpha": angle(25), "u": length(1, 9)}
        loads |= sometimes(F_min=force(50, 390))
        if kind != "strip":
            bearing |= sometimes(holes=1, hole_diameter=length(15, 40))
            loads |= sometimes(alpha_b=angle(10))
    else:
        layers = {"layers": chance.randint(1, 6), "t_layer": length(6, 14), "t_plate": "3 mm"}
        bearing |= layers if kind == "laminated" else {"t": length(9, 24)}
        if method.startswith("aashto"):
            loads = {"P_st": force(200, 900), "P_cy": force(50, 400), "theta_st": angle(6), "u_st": length(1, 20)}
            loads |= sometimes(theta_cy=angle(3), u_cy=length(1, 3)) | sometimes(
                theta_b_st=angle(3), u_b_cy=length(1, 5)
            )
            loads |= sometimes(P_min=force(50, 190))
            rubber = {"G": amount(0.6, 1.2, ("MPa", 1), ("ksi", 6.895))}
            criteria = (rubber if method == "aashto-b" else sometimes(**rubber)) | sometimes(cover_top="7 mm")
            # Thick enough for Method A's limit on S²/n.
            bearing |= {"layers": chance.randint(4, 8), "t_layer": length(13, 18)} if kind == "laminated" else {}
        elif method == "en-1337":
            loads = {"F_Ed": force(300, 1500), "F_perm": force(100, 290), "u": length(1, 20), "alpha": angle(9)}
            loads |= sometimes(u_b=length(1, 9), alpha_b=angle(3)) | sometimes(H_Ed=force(5, 50))
        else:
            loads = {"N_g": force(80, 700), "N_q": force(10, 300), "theta_g": angle(14), "theta_q": angle(4)}
            loads |= sometimes(H_g=force(1, 20), H_q=force(1, 20)) | sometimes(u_g=length(1, 8), u_q=length(1, 3))
            criteria = sometimes(stress_area="displaced", settlement_exponent=2) | sometimes(shore=55)
    seats = SEATS[:2] if method.startswith("aashto") else SEATS
    seat = sometimes(seat={"length": length(400, 600), "width": length(400, 600), **chance.choice(seats)})
    return support(method, bearing, loads, criteria=criteria, **seat)


def drill(bearing, chance):
    spacings = chance.choice((["hole_spacing_a"], ["hole_spacing_b"], ["hole_spacing_a", "hole_spacing_b"]))
    bearing["holes"] = 4 if len(spacings) == 2 else chance.choice((2, 3))
    bearing["hole_diameter"] = f"{chance.uniform(14, 22):.1f} mm"
    bearing |= {key: f"{chance.uniform(4, 5.5):.2f} cm" for key in spacings}


def with_no_displacement(loads):
    return {key: value for key, value in loads.items() if key.split("_")[0] != "u"}


def fix(entry, chance):
    """Holds the member or the pad, ties the member down, or both. Some forces lack their resistance."""
    bearing, loads, fixing = entry["bearing"], entry["loads"], {}
    unit = "kN/m" if bearing.get("shape") == "strip" else "kN"
    holds = chance.choice(("member", "pad" if "layers" in bearing else "member", None))
    if holds:
        fixing = {"holds": holds} | ({"H_Rd": f"{chance.uniform(40, 200):.1f} {unit}"} if chance.random() < 0.8 else {})
    if holds == "member":
        fixing |= {"other_end": "held", "height": chance.choice((0, "0.35 m")), "description": "2 dowels Ø20"}
        loads = entry["loads"] = with_no_displacement(loads)
        if entry["method"] in ("s70", "type-z", "en-1337") and "H_Ed" not in loads:
            loads["H_ext"] = f"{chance.uniform(2, 30):.2f} {unit}"
    if not holds or chance.random() < 0.5:
        fixing |= {"tie_down": "yes", "T_Rd": f"{chance.uniform(40, 90):.1f} {unit}"}
        loads["T_Ed"] = f"{chance.uniform(5, 30):.2f} {unit}"
    if entry["method"] in DRILLED and bearing.keys() >= {"b", "t"}:
        drill(bearing, chance)
    elif holds != "pad" and chance.random() < 0.5:
        fixing["pad_kept"] = "yes"
    entry["fixing"] = fixing


def random_supports(seed, each=1):
    chance = random.Random(seed)
    supports = [random_support(method, kind, chance) for method, kind in KINDS for _ in range(each)]
    for entry in supports:
        if chance.random() < 0.4:
            fix(entry, chance)
    return [entry | {"id": f"S{number}"} for number, entry in enumerate(supports, 1)]


def with_reactions(seed):
    """The same kinds, from characteristic reactions on a member."""
    chance, supports = random.Random(seed), random_supports(seed)
    kinds = {"G": "permanent", "Krimp": "shrinkage", "Q 1": "offices", "W": "wind", "T": "temperature"}
    kinds |= {"PP": {"kind": "self-weight", "title": "Bare beam"}, "P": "prestress", "DW": "surfacing"}
    for entry in supports:
        per = "/m" * (entry["bearing"].get("shape") == "strip")
        del entry["loads"]
        entry["actions"], entry["combinations"] = kinds, chance.choice(["cte", {"code": "en-1990-nl", "class": "CC2"}])
        entry["member"] = {"span": f"{chance.uniform(5, 9):.2f} m", "EI": f"{chance.uniform(4, 9):.2f}e5 kN·m²{per}"}
        entry["member"] |= {"axis_height": "0.31 m"} if chance.random() < 0.6 else {}
        entry["reactions"] = {
            "G": f"{chance.uniform(20, 40):.3f} tf{per}",
            "Krimp": {"strain": "0.35 ‰"},
            "Q 1": {"F": f"{chance.uniform(50, 150):.1f} kN{per}", "deflection": "1.1 cm"},
            "W": f"{chance.uniform(-60, -5):.1f} kN{per}",
            "T": chance.choice([{"delta_T": "-15 °C"}, {"delta_T": "20 K"}, {"cooling": "20 K", "warming": "15 K"}]),
        }
        if chance.random() < 0.5:
            entry["reactions"] |= {"PP": f"{chance.uniform(30, 150):.0f} kN{per}", "P": {"alpha": "-3.5 ‰"}}
            entry["reactions"] |= {"DW": f"25 kN{per}", "W": {"F": f"-12 kN{per}", "H": f"4.5 kN{per}"}}
            if entry["method"] in ("s70", "type-z"):
                entry["bearing"]["c_s"] = "1.8 kN/mm"
    return supports
