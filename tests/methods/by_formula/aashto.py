"""AASHTO's Methods A and B in kips, inches and ksi. One mapping holds the bearing, the loads and the criteria."""

from collections import defaultdict
from math import hypot, sqrt

HARDNESS = {50: (0.095, 0.130), 60: (0.130, 0.200), 70: (0.200, 0.300)}
DEFAULTS = {"shore": 60, "cover_top": 0.125, "f_yk": 36, "fatigue_threshold": 24, "theta_0": 0.005}


def utilisations(method, given):
    v = defaultdict(float, DEFAULTS | given)
    L, W, laminated = v["a"], v["b"], "layers" in given
    h_ri = v["t_layer"] if laminated else v["t"]
    h_rt = v["layers"] * h_ri + 2 * v["cover_top"] if laminated else h_ri
    G_min, G_max = (0.85 * v["G"], 1.15 * v["G"]) if "G" in given else HARDNESS[v["shore"]]
    S, static, cyclic = L * W / (2 * h_ri * (L + W)), v["P_st"] / (L * W), v["P_cy"] / (L * W)
    total, shift = static + cyclic, hypot(v["u_st"] + v["u_cy"], v["u_b_st"] + v["u_b_cy"])
    found = {"shear": 2 * shift / h_rt, "live_deflection": cyclic / (4.8 * G_min * S * S) * h_rt / 0.125}
    if given.get("anchored") != "yes":
        found["slip"] = G_max * L * W * shift / h_rt / (0.2 * given.get("P_min", v["P_st"]))
    if laminated:
        found["cover"] = v["cover_top"] / (0.7 * h_ri)
        found["plates"] = (
            max(3 * h_ri * total / v["f_yk"], 2 * h_ri * cyclic / v["fatigue_threshold"], 0.0625) / v["t_plate"]
        )
    if method == "aashto-a":
        found["compression"] = total / (min(1.25 * G_min * S, 1.25) if laminated else min(G_min * S, 0.8))
        found["layer_strain"] = total / (4.8 * G_min * S * S) / 0.09
        found["stability"] = (h_rt + (v["layers"] + 1) * v["t_plate"]) / (min(L, W) / 3)
        return found
    n = v["layers"] + (v["cover_top"] >= h_ri / 2)
    found["static_strain"] = 1.4 * static / (G_min * S) / 3
    for way, along, across in (("", L, W), ("_b", W, L)):
        theta = v[f"theta{way}_st"] + v["theta_0"] + 1.75 * v[f"theta{way}_cy"]
        stress, u = static + 1.75 * cyclic, v[f"u{way}_st"] + 1.75 * v[f"u{way}_cy"]
        found[f"strain{way}"] = (1.4 * stress / (G_min * S) + 0.5 * (along / h_ri) ** 2 * theta / n + u / h_rt) / 5
        A = 1.92 * (h_rt / along) / sqrt(1 + 2 * along / across)
        B = 2.67 / ((S + 2) * (1 + along / (4 * across)))
        found[f"stability{way}"] = total * max((A if given.get("free_to_sway") == "no" else 2 * A) - B, 0) / (G_min * S)
        if given.get("anchored") != "yes":
            found[f"restraint{way}"] = theta / n / (3 * stress / (4.8 * G_max * S * S) / S)
    return found
