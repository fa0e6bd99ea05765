"""What the trace says of a support's actions and combinations."""

from calcs.combining import factors
from calcs.core import trace
from calcs.project.model import Support
from calcs.states.loads import Combined

_SYMBOLS = {"alpha": "α", "alpha_b": "α_b", "deflection": "δ", "strain": "ε", "delta_T": "ΔT", "u_net": "u′"}


def record_combinations(written: trace.Support, support: Support, loads: Combined) -> None:
    reactions, owners = loads.reactions, loads.effects.owners
    written["combinations"] = len(loads.combinations) if written["verdict"] != "out-of-scope" else 0
    written["actions"] = [
        {"name": action.name, "kind": action.kind, "psi_0": factors.psi_0(action, reactions), "group": action.group}
        for action in reactions.actions
    ]
    if reactions.combinations:
        written["basis"] = factors.basis(reactions)
    # The actions' steps are the same in every case, and one copy serves them all.
    shared: dict[str, trace.Step] = {}
    for step in (step for step in written["cases"][0]["steps"] if step["id"] in owners):
        step["action"], step["key"] = owners[step["id"]]
        symbol, tag = _SYMBOLS.get(step["key"], step["key"]), step["id"].rpartition("_")[2]
        step["symbol"] = f"{symbol}{',' if '_' in symbol else '_'}{tag}"
        shared[step["id"]] = step
    for case, source in zip(written["cases"], support.cases, strict=True):
        case["steps"] = [shared.get(step["id"], step) for step in case["steps"]]
        case["factors"], case["expression"] = dict(source.factors or {}), source.expression
