"""ABNT NBR 9062:2017 and El Debs."""

from math import tan

DEFAULTS = {
    "shore": 60,
    "stress_limit_plain": 7,
    "stress_limit_laminated": (8, 11, 12.5, 15),
    "shear_stress_factor": 5,
    "settlement_limit": 0.15,
    "shear_limit_permanent": 0.5,
    "shear_limit_total": 0.5,
    "k1_settlement": 4,
    "k2_settlement": 3,
    "k1_lift_off": 10,
    "k2_lift_off": 2,
    "theta_0": 10,
    "f_yk": 210,
    "cover_top": 2.5,
    "cover_side": 4,
    "settlement_exponent": 1,
    "stress_area": "full",
}
EL_DEBS = {"shear_limit_total": 0.7}


def design_load(method, loads, criteria):
    return 1.4 * (loads["N_g"] + loads.get("N_q", 0))


def in_scope(method, bearing):
    return bearing.get("t", bearing.get("t_layer")) <= 25


def shear_modulus(criteria):
    return criteria.get("G", 0.8 + (criteria.get("shore", 60) - 50) * 0.02)


def rubber(bearing, criteria):
    """The sides a′ and b′, and the thickness of every layer, covers included."""
    if "layers" not in bearing:
        return bearing["a"], bearing["b"], [bearing["t"]]
    side, top = criteria.get("cover_side", 4), criteria.get("cover_top", 2.5)
    layers = [bearing["t_layer"]] * bearing["layers"] + ([top, top] if top else [])
    return bearing["a"] - 2 * side, bearing["b"] - 2 * side, layers


def horizontal(bearing, loads, criteria):
    """H_g and H_q in N, with the forces of imposed displacements, then a_h,g and a_h,q in mm."""
    a1, b1, layers = rubber(bearing, criteria)
    stiffness = shear_modulus(criteria) * a1 * b1 / sum(layers)
    H_g = 1000 * abs(loads.get("H_g", 0)) + stiffness * abs(loads.get("u_g", 0))
    H_q = 1000 * abs(loads.get("H_q", 0)) + 2 * stiffness * abs(loads.get("u_q", 0))
    return H_g, H_q, H_g / stiffness, H_q / (2 * stiffness)


def utilisations(method, bearing, loads, criteria):
    debs, laminated = method == "el-debs", "layers" in bearing
    c = DEFAULTS | (EL_DEBS if debs else {}) | criteria
    G, a, b = shear_modulus(c), bearing["a"], bearing["b"]
    a1, b1, layers = rubber(bearing, c)
    h, area = sum(layers), a * b

    def beta(h_i):
        return a1 * b1 / (2 * h_i * (a1 + b1))

    def slope(mrad):
        return abs(mrad) / 1000 if debs else tan(abs(mrad) / 1000)

    N_g, N_q = 1000 * loads["N_g"], 1000 * loads.get("N_q", 0)
    N, N_min = N_g + N_q, 1000 * loads.get("N_min", loads["N_g"])
    H_g, H_q, a_hg, a_hq = horizontal(bearing, loads, c)
    a_h, sigma = a_hg + a_hq, N / area
    theta_g, theta_q = abs(loads.get("theta_g", 0)), loads.get("theta_q", 0)

    band = sum(min(a, b) > edge for edge in (150, 200, 300))
    power = c["settlement_exponent"] if laminated else 1
    settlement = sum(
        sigma * h_i / (c["k1_settlement"] * G * beta(h_i) ** power + c["k2_settlement"] * sigma) for h_i in layers
    )
    least = max(1 + a / b, 2 if laminated else 0)
    contact = area if debs else (a - a_h) * b
    found = {
        "compression": sigma / (c["stress_limit_laminated"][band] if laminated else c["stress_limit_plain"]),
        "settlement": settlement / (c["settlement_limit"] * h),
        "shear": a_h / (c["shear_limit_total"] * h),
        "min_stress": least * contact / N_min if contact > 0 else None,
        "stability": h / (min(a, b) / 5),
    }
    if N_min < N_g:
        gripping = (a1 - a_h) * b1 if c["stress_area"] == "displaced" else area
        found["friction_min"] = (H_g + H_q) / (0.1 * N_min + 0.6 * gripping) if gripping > 0 else None
    if debs:
        found["shear_g"] = a_hg / (c["shear_limit_permanent"] * h)
    if laminated:
        left = (a1 - a_h) * b1
        found["plates"] = (
            max(2, a1 * (N / left) / (beta(layers[0]) * c["f_yk"] / 1.4)) / bearing["t_plate"] if left > 0 else None
        )

    for suffix, q in (("_g", 0), ("", 1)):
        tau_n = 1.5 * (N_g + q * 1.5 * N_q) / (beta(max(layers)) * area)
        tau_h = (H_g + q * 0.5 * H_q) / area
        tau_theta = G * a**2 / (2 * layers[0] * h) * (slope(max(theta_g, c["theta_0"])) + q * 1.5 * slope(theta_q))
        found["shear_stress" + suffix] = (tau_n + tau_h + tau_theta) / (c["shear_stress_factor"] * G)

        loaded = (a1 - a_hg - q * a_hq) * b1 if c["stress_area"] == "displaced" else area
        if loaded <= 0:
            found["friction" + suffix] = found["lift_off" + suffix] = None
            continue
        force = N_g + q * N_q
        s = force / loaded
        if laminated:
            free = 6 * sum(h_i * s / (4 * G * beta(h_i) ** 2 + 3 * s) for h_i in layers) / a1
        else:
            free = 2 * h * s / (c["k1_lift_off"] * G * beta(h) + c["k2_lift_off"] * s) / a
        found["friction" + suffix] = (H_g + q * H_q) / ((0.1 + 0.6 / s) * force)
        found["lift_off" + suffix] = (slope(theta_g) + q * 1.5 * slope(theta_q)) / free
    return found
