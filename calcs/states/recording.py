"""What the trace says of a support's actions and states."""

from calcs.combining import factors
from calcs.combining.member import Owner, senses
from calcs.core import trace
from calcs.project.model import Action, Reactions, Support
from calcs.states.loads import states_of

_SUBSCRIPTS = {trace.COOLING: "con", trace.WARMING: "exp"}


def _action(action: Action, reactions: Reactions) -> trace.Action:
    written: trace.Action = {
        "name": action.name,
        "kind": action.kind,
        "psi_0": factors.psi_0(action, reactions),
        "group": action.group,
    }
    if ways := senses(reactions, action):
        written["senses"] = ways
    return written


def _mark_as_owned(step: trace.Step, owner: Owner) -> None:
    step["action"], step["key"] = owner.action, owner.key
    if owner.sense:
        step["sense"] = owner.sense
    base, _, subscript = trace.ACTION_SYMBOLS[owner.key].partition("_")
    subscripts = (subscript, _SUBSCRIPTS.get(owner.sense), step["id"].rpartition("_")[2])
    step["symbol"] = f"{base}_{','.join(filter(None, subscripts))}"


def record_states(written: trace.Support, support: Support) -> None:
    states = states_of(support)
    reactions, owners = states.reactions, states.effects.owners
    written["combinations"] = len(states.each) if written["verdict"] != "out-of-scope" else 0
    written["actions"] = [_action(action, reactions) for action in reactions.actions]
    if reactions.combinations:
        written["basis"] = factors.basis(reactions)
    # The actions' steps are the same in every case, and one copy serves them all.
    shared = {step["id"]: step for step in written["cases"][0]["steps"] if step["id"] in owners}
    for name, step in shared.items():
        _mark_as_owned(step, owners[name])
    for case, source in zip(written["cases"], support.cases, strict=True):
        assert source.derivation is not None
        case["steps"] = [shared.get(step["id"], step) for step in case["steps"]]
        case["factors"] = dict(source.derivation.factors)
        case["expression"], case["stage"] = source.derivation.expression, source.derivation.stage
        if source.derivation.senses:
            case["senses"] = dict(source.derivation.senses)
