"""EN 1337-3, and NEOPREX, which puts the loads of NBR 9062 through the same checks."""

from math import hypot

from . import nbr

DEFAULTS = {"G": 0.9, "f_yk": 235, "E": 2000, "cover_top": 2.5, "cover_side": 4, "K_L": 1, "K_f": 0.6}
NEOPREX = {"f_yk": 210, "E": 20000 * 0.0980665}


def in_scope(method, bearing):
    return 5 <= bearing["t_layer"] <= 25 if "layers" in bearing else bearing["t"] >= 8


def factored(g, q, criteria):
    return criteria.get("gamma_g", 1.35) * abs(g) + criteria.get("gamma_q", 1.5) * abs(q)


def design_load(method, loads, criteria):
    return factored(loads["N_g"], loads.get("N_q", 0), criteria) if method == "neoprex" else loads["F_Ed"]


def design_values(bearing, loads, criteria):
    H_g, H_q, a_hg, a_hq = nbr.horizontal(bearing, loads, criteria)
    return {
        "F_Ed": design_load("neoprex", loads, criteria),
        "F_perm": loads["N_g"],
        "F_min": loads.get("N_min", loads["N_g"]),
        "H_Ed": factored(H_g, H_q, criteria) / 1000,
        "u": factored(a_hg, a_hq, criteria),
        "alpha": factored(loads.get("theta_g", 0), loads.get("theta_q", 0), criteria),
    }


def utilisations(method, bearing, loads, criteria):
    c = DEFAULTS | criteria
    if method == "neoprex":
        c = DEFAULTS | NEOPREX | criteria | {"G": nbr.shear_modulus(criteria)}
        loads = design_values(bearing, loads, criteria)
    G, a, b, laminated = c["G"], bearing["a"], bearing["b"], "layers" in bearing
    F, F_perm, F_min = (1000 * f for f in (loads["F_Ed"], loads["F_perm"], loads.get("F_min", loads["F_perm"])))
    u, u_b = abs(loads.get("u", 0)), abs(loads.get("u_b", 0))
    alpha, alpha_b = abs(loads.get("alpha", 0)) / 1000, abs(loads.get("alpha_b", 0)) / 1000

    if laminated:
        n, t_i = bearing["layers"], bearing["t_layer"]
        a1, b1 = a - 2 * c["cover_side"], b - 2 * c["cover_side"]
        T, t_e = n * t_i + 2 * c["cover_top"], max(t_i, 1.4 * c["cover_top"])
    else:
        a1, b1, T, t_e = a, b, bearing["t"], 1.8 * bearing["t"]
    S = a1 * b1 / (2 * (a1 + b1) * t_e)
    A_r = a1 * b1 * (1 - u / a1 - u_b / b1)
    T_q = n * t_i if laminated and method == "en-1337" and c["cover_top"] <= 2.5 else T
    eps_q, H = hypot(u, u_b) / T_q, 1000 * abs(loads.get("H_Ed", 0))
    if method == "en-1337":
        alpha += c.get("alpha_0", 0) / 1000
        H, eps_q = max(H, G * a * b * eps_q), max(eps_q, H / (2 * G * a * b))
    v_z = n * t_i * F / (a1 * b1) * (1 / (5 * G * S**2) + 1 / c["E"]) if laminated else T * F / (a * b) / (5 * G * S**2)

    found = {"shear": eps_q, "rotation": (a1 * alpha + b1 * alpha_b) / 3 / v_z}
    if not laminated:
        found |= {"compression": F / (a * b) / min(1.4 * G * S, 7 * G), "stability": T / (min(a, b) / 4)}
    if A_r <= 0:
        return found | dict.fromkeys(["friction", "min_stress", *(["strain", "plates", "stability"] * laminated)])

    found["friction"] = H / ((0.1 + 1.5 * c["K_f"] / (F_min / A_r)) * F_min)
    found["min_stress"] = (3 if laminated else 1 + a / b) / (F_perm / A_r)
    if laminated:
        eps_alpha = (a1**2 * alpha + b1**2 * alpha_b) / (2 * n * t_i**2)
        buckling_height = n * t_i + 2.8 * c["cover_top"] if method == "neoprex" else T
        found["strain"] = c["K_L"] * (1.5 * F / (G * A_r * S) + eps_q + eps_alpha) / 7
        found["plates"] = max(2, 1.3 * F * 2 * t_i / (A_r * c["f_yk"])) / bearing["t_plate"]
        found["stability"] = F / A_r / (2 * min(a1, b1) * G * S / (3 * buckling_height))
    return found
