"""The partial factors and the ψ0 that are in force: the code's, under the office's own."""

from calcs.core import trace
from calcs.model import codes
from calcs.model.support import Action, Reactions


def psi_0(action: Action, reactions: Reactions) -> float | None:
    if action.kind not in codes.VARIABLE or not reactions.combinations:
        return None
    return action.psi_0.value if action.psi_0 else codes.CODES[reactions.combinations["code"]].psi_0[action.kind]


def code_factors(reactions: Reactions) -> dict[str, float]:
    given = reactions.combinations
    return dict(codes.CODES[given["code"]].factors[given.get("class", "")])


def partial_factors(reactions: Reactions) -> dict[str, float]:
    """A gamma_G of the office's holds in every expression that is not given one of its own."""
    given = reactions.combinations
    factors = code_factors(reactions)
    for key in factors:
        if given.get(key):
            factors[key] = given[key].value
        elif key == "gamma_G_b" and given.get("gamma_G"):
            factors[key] = given["gamma_G"].value
    return factors


def basis(reactions: Reactions) -> trace.Basis:
    given, usual = reactions.combinations, code_factors(reactions)
    code, level = codes.CODES[given["code"]], given.get("class")

    def factor(name: str, value: float, default: float | None, key: str) -> trace.Factor:
        """`key` is its name among the code's values that were seen in a single source."""
        if value != default:
            return {"name": name, "value": value, "standing": "office"}
        return {"name": name, "value": value, "standing": "single" if key in code.single else "code"}

    factors = []
    for name, value in partial_factors(reactions).items():
        factors.append(factor(name, value, usual[name], f"{level} {name}"))
    if reactions.of_kind(codes.PRESTRESS):
        factors.append({"name": "gamma_P", "value": codes.GAMMA_P, "standing": "single"})
    for action in reactions.actions:
        if (psi := psi_0(action, reactions)) is not None:
            factors.append(factor(f"psi_0 {action.name}", psi, code.psi_0.get(action.kind), action.kind))
    return {"code": given["code"], "consequence_class": level, "factors": factors}
