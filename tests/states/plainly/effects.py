"""What each action does to a support, in each way that it can act."""

KEYS = ("F", "H", "alpha", "alpha_b", "u", "u_b")


def ways(support, name):
    """By sense, the action's values as typed, with any temperature as a signed `delta_T`."""
    given = dict(support.reactions[name])
    if "cooling" in given or "warming" in given:
        cooling, warming = given.pop("cooling", 0), given.pop("warming", 0)
        if not cooling:
            return {"warming": given | {"delta_T": -warming}}
        found = {"cooling": given | {"delta_T": cooling}}
        if warming:
            found["warming"] = times(given, -warming / cooling) | {"delta_T": -warming}
        return found
    if support.kind(name) == "temperature" and given.get("delta_T") and all_have_one_sign(support):
        senses = ("cooling", "warming") if given["delta_T"] > 0 else ("warming", "cooling")
        return dict(zip(senses, (given, times(given, -1)), strict=True))
    return {None: given}


def times(given, factor):
    return {key: factor * value for key, value in given.items()}


def all_have_one_sign(support):
    changes = [support.reactions[name].get("delta_T", 0) for name in support.named("temperature")]
    return min(changes) >= 0 or max(changes) <= 0


def rotation(given, member):
    if "deflection" in given:
        return 1000 * 3.2 * given["deflection"] / member["span"]
    if "alpha" not in given and "EI" in member:
        return 1000 * given.get("F", 0) * (member["span"] / 1000) ** 2 / (12 * member["EI"])
    return given.get("alpha", 0)


def shortening(kind, given, member):
    length = member.get("span", 0) * member.get("share", 0.5)
    u = given.get("u", 0) + given.get("strain", 0) / 1000 * length
    u += member.get("expansion", 1e-5) * given.get("delta_T", 0) * length
    return abs(u) if kind == "shrinkage" or (kind == "prestress" and "strain" in given) else u


def effect(support, name, given):
    """The values that are summed. `u` holds the swing that counts, and `swing` the one that counts where it harms."""
    kind, member = support.kind(name), support.member or {}
    found = {key: given.get(key, 0) for key in KEYS}
    found |= {"alpha": rotation(given, member), "u": shortening(kind, given, member), "swing": 0}
    swing = -2 * member.get("share", 0.5) * found["alpha"] / 1000 * member.get("axis_height", 0)
    if kind == "permanent" and not support.named("self-weight"):
        found["swing"] = swing
    elif kind not in ("self-weight", "prestress"):
        found["u"] += swing
    if kind == "temperature" and support.method.startswith("aashto"):
        found |= {key: 1.2 * found[key] for key in ("u", "u_b")}
    return found


def effects(support):
    """By action, then by sense."""
    return {
        name: {sense: effect(support, name, given) for sense, given in ways(support, name).items()}
        for name in support.reactions
    }
