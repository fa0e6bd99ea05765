"""What the trace says of a support's actions, its states and its fixing."""

from collections.abc import Iterator

from calcs.combining import factors
from calcs.combining.member import Owner, senses
from calcs.core import trace
from calcs.core.calculation import Message
from calcs.methods import METHODS
from calcs.model import keys
from calcs.model.support import Action, Reactions, Support
from calcs.states import lapses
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
    subscripts = [subscript] if subscript else []
    if owner.sense:
        subscripts.append(_SUBSCRIPTS[owner.sense])
    tag = step["id"].rpartition("_")[2]
    step["symbol"] = base + "_" + ",".join([*subscripts, tag])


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


def written_fixing(support: Support) -> trace.Fixing | None:
    fixing, resting = support.fixing, METHODS[support.method].resting
    if not fixing:
        return None
    always = lapses.lapsed(fixing, resting, lapses.Circumstances())
    when_lifted = lapses.lapsed(fixing, resting, lapses.Circumstances(lifted=True))
    # A state's `friction` is under its own load, so no state has this check.
    never_made = ["friction_min"] if support.reactions else []
    height = fixing.given.get("height")
    return {
        "holds": fixing.holds or None,
        "other_end": fixing.given.get("other_end"),
        "height": {"value": height.value, "unit": height.unit} if height else None,
        "pad_kept": fixing.pad_kept,
        "tie_down": fixing.ties_down,
        "lapsed": [check for check in always if check not in never_made],
        "lapsed_when_lifted": [check for check in when_lifted if check not in (*always, *never_made)],
    }


def idle_movements(support: Support) -> Iterator[Message]:
    """What was given for a held member, and would have moved a free one."""
    if not support.fixing.holds_member:
        return
    actions: tuple[str, ...] = ()
    if reactions := support.reactions:
        actions = tuple(action.name for action in reactions.actions if reactions.gives(action, *keys.DISPLACING, "u_b"))
        inputs = tuple(key for key in ("share", "axis_height", "expansion") if key in reactions.member)
    else:
        inputs = tuple(key for key in METHODS[support.method].displacements if key in support.siblings.acting)
    if actions:
        yield Message("assumption", "idle_actions", (), actions=actions)
    if inputs:
        yield Message("assumption", "idle_inputs", (), inputs=inputs)
