"""The trace: the record of a calculation, as plain JSON data. docs/trace.md describes each field."""

import hashlib
import json
import math
import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, Literal, NotRequired

from typing_extensions import TypedDict  # the one that pydantic can validate on Python 3.11

FORMAT = 1

Verdict = Literal["pass", "fail", "out-of-scope"]
Role = Literal["bearing", "load", "seat", "member", "fixing", "criterion"]
MessageKind = Literal["scope", "failure", "warning", "standing", "condition", "assumption", "omitted"]
# These leave the verdict a pass, but are shown wherever it is.
RESERVATIONS = ("standing", "warning", "condition")
# The reference of a rule that is this program's own, and of one that the office has changed.
OWN, OFFICE = "bearing-calcs", "Office"
# The source of a given value that stands in no file.
DEFAULT, SIZED = "default", "sizing"
# The section of steps that only programs written for an earlier version read.
EARLIER_IDS = "earlier_ids"
ERECTION, FINISHED = "erection", "finished"
COOLING, WARMING = "cooling", "warming"
# How the values of an action print, in the order of the note's table.
ACTION_SYMBOLS = {
    **{"F": "F", "H": "H", "deflection": "δ", "alpha": "α", "alpha_b": "α_b", "strain": "ε"},
    **{"delta_T": "ΔT", COOLING: "ΔT_con", WARMING: "ΔT_exp", "u": "u", "u_b": "u_b", "u_net": "u′"},
}

Bearing = dict[str, Any]


class Measure(TypedDict):
    value: float
    unit: str


class Band(TypedDict):
    on: str
    above: str | None
    up_to: str | None


class Step(TypedDict):
    id: str
    formula: str | None
    value: float | None
    unit: str
    reference: str | None
    symbol: str
    role: NotRequired[Role]
    typed: NotRequired[str]
    source: NotRequired[str]
    magnitude: NotRequired[bool]
    absent: NotRequired[bool]
    # For a value of one action: the action's name, and which of its values this is.
    action: NotRequired[str]
    key: NotRequired[str]
    # For a temperature that acts both ways: the way that this value is for.
    sense: NotRequired[str]
    section: NotRequired[str]
    band: NotRequired[Band]
    positive: NotRequired[bool]
    void: NotRequired[bool]


class Check(TypedDict):
    id: str
    demand: str
    limit: str
    utilisation: float | None
    verdict: Literal["pass", "fail"]
    reference: str
    section: str
    after: str | None
    minimum: NotRequired[bool]
    also: NotRequired[list[str]]


class Case(TypedDict):
    name: str
    steps: list[Step]
    checks: list[Check]
    # For a state: the factor on each action in it, the code's expression, and erection or finished.
    factors: NotRequired[dict[str, float]]
    expression: NotRequired[str]
    stage: NotRequired[str]
    # Cooling or warming, for each temperature in it that acts both ways.
    senses: NotRequired[dict[str, str]]


class Unmet(TypedDict):
    support: str
    check: str


class Confirmation(TypedDict):
    source: str
    by: str
    date: str


class Message(TypedDict):
    kind: MessageKind
    id: str
    values: dict[str, Measure]
    subject: NotRequired[str]
    text: NotRequired[str]
    cases: NotRequired[list[str]]
    # The actions, the inputs and the checks that it names.
    actions: NotRequired[list[str]]
    inputs: NotRequired[list[str]]
    checks: NotRequired[list[str]]
    # Checks that no size meets together.
    conflict: NotRequired[list[Unmet]]
    confirmed: NotRequired[Confirmation]


class Criterion(TypedDict):
    key: str
    changed: bool
    default: Any


class Candidate(TypedDict):
    """A bearing that a search tried, with the check that governs it or the scope rule that excludes it."""

    bearing: Bearing
    verdict: Verdict
    utilisation: float | None
    check: str | None
    case: str | None
    # Of a type, the one that governs.
    support: NotRequired[str]


class Chart(TypedDict):
    side: str
    values: list[float]
    utilisations: dict[str, list[float | None]]
    passes: list[bool]


class Sizing(TypedDict):
    """The last three outcomes are a size that was not searched for: the supports' own earlier one, that of another
    earlier type, or one that they share with other supports.
    """

    outcome: Literal["found", "format", "no-format", "largest", "none", "kept", "earlier", "shared"]
    auto: list[str]
    max: list[str]
    sides: dict[str, list[float]]
    builds: list[dict[str, float]]
    candidates: int
    cut: Bearing | None
    format: str | None
    smaller: list[Candidate]
    chart: Chart


class Suggestion(TypedDict):
    outcome: Literal["found", "none", "too-large"]
    nearest: Candidate | None


class Action(TypedDict):
    name: str
    kind: str
    # Null where the method takes no factors, or the action is permanent.
    psi_0: float | None
    group: str | None
    # For a temperature: cooling, warming or both.
    senses: NotRequired[list[str]]


class Factor(TypedDict):
    """`standing` is "code", "single" for a value seen in one source only, or "office"."""

    name: str
    value: float
    standing: str


class Basis(TypedDict):
    code: str
    consequence_class: str | None
    factors: list[Factor]


class Governing(TypedDict):
    check: str
    case: str


class Headline(Governing):
    utilisation: float | None


class HandOver(TypedDict):
    """The extremes that the bearing passes on to the concrete, over all load cases or combinations."""

    level: str
    values: dict[str, Measure]
    # The forces that it has, but that its method or its input does not give.
    undetermined: NotRequired[list[str]]
    place: NotRequired["Place"]


class Place(TypedDict):
    """Where the pad lies: its distances to the seat's front, back and sides."""

    least: dict[str, Measure]
    # Empty if it does not fit.
    distances: dict[str, Measure]
    # From each hole's centre to the front, the back, the left and the right. Empty if they have no known place.
    holes: list[dict[str, Measure]]


class Fixing(TypedDict):
    holds: str | None
    other_end: str | None
    height: Measure | None
    pad_kept: bool
    tie_down: bool
    # The checks that are not made, and those that are not made where a short-term action lifts.
    lapsed: list[str]
    lapsed_when_lifted: list[str]


class Made(TypedDict):
    """What an order says of a bearing beyond its dimensions."""

    # s70, type-z, plain or laminated.
    product: str
    # Those that it has of shore, G, f_yk, cover_top and cover_side.
    values: dict[str, Measure]
    fixed_faces: bool


class Support(TypedDict):
    id: str
    type: NotRequired[str | None]
    # The revision in which its type got this bearing, if the type's name has stood for another.
    type_revision: NotRequired[str]
    method: str
    verdict: Verdict
    utilisation: float | None
    governing: Governing | None
    # This and `type` are not in a trace of version 0.1.0.
    headline: NotRequired[Headline | None]
    bearing: Bearing
    made: NotRequired[Made]
    # With `supersedes`: whether it has its earlier bearing.
    kept: NotRequired[bool]
    height: Measure
    quantity: int
    messages: list[Message]
    criteria: list[Criterion]
    cases: list[Case]
    # With reactions. `cases` then holds only the combinations that govern.
    combinations: NotRequired[int]
    actions: NotRequired[list[Action]]
    basis: NotRequired[Basis]
    fixing: NotRequired[Fixing | None]
    hand_over: NotRequired[HandOver]
    sizing: NotRequired[Sizing]
    suggestion: NotRequired[Suggestion]
    input: dict[str, Any]
    fingerprint: str


class Program(TypedDict):
    name: str
    version: str


class Total(TypedDict):
    """In litres: the volume with at most so many types, and the least that it can be."""

    types: int
    volume: float
    bound: float


class Grouping(TypedDict):
    max_types: int
    names: list[str]
    totals: list[Total]
    # With each support on its own least bearing.
    unlimited: Total
    # The types follow from earlier revisions, so the totals are what regrouping would give.
    kept: NotRequired[bool]


class Change(TypedDict):
    """Of `key` in a `part` of a support, such as its seat; `name` is that of the load case or the action."""

    part: str
    name: str
    key: str
    old: Any
    new: Any


class Name(TypedDict):
    """A type's name as it was printed in some revision, and the bearing that it stands for."""

    name: str
    # What it prints with, or "".
    revision: str
    # Whether the program made it.
    own: bool
    method: str
    bearing: Bearing
    made: Made
    # The most that passed on it in any one revision.
    number: int


class Order(TypedDict):
    """A line of this bill or of an earlier one. Only supports that pass count."""

    bearing: Bearing
    made: Made
    # As printed: the types, or the supports that have none, of the last bill that had it.
    names: list[str]
    # The most on any earlier bill.
    ordered: int
    now: int


class Volumes(TypedDict):
    """In litres, of the supports that the program sizes."""

    kept: float
    regrouped: float


class Changes(TypedDict):
    """Since the submission that this one supersedes, whose details these are."""

    revision: str
    date: str
    fingerprint: str
    added: list[str]
    removed: list[str]
    changed: dict[str, list[Change]]
    # The rest are not in a trace of version 0.2.0. First, each renamed support's earlier id.
    renamed: NotRequired[dict[str, str]]
    # Every earlier revision, with the keys of a project's `revisions`.
    history: NotRequired[list[dict[str, Any]]]
    # Of every revision, this one too.
    names: NotRequired[list[Name]]
    order: NotRequired[list[Order]]
    volumes: NotRequired[Volumes]


Why = Literal[
    "extremes", "sums", "until", "only", "combinations", "headings", "empty", "columns", "hidden", "unnamed", "other"
]


class LeftOut(TypedDict):
    """Rows, with the first one's number; or else columns or sheets, with their names."""

    why: Why
    count: int
    row: NotRequired[int]
    names: NotRequired[list[str]]


class Table(TypedDict):
    """What was read of one file of a schedule. A CSV file has no sheets."""

    file: str
    sheets: int
    supports: int
    rows: int
    left_out: list[LeftOut]


class Trace(TypedDict):
    format: int
    program: Program
    project: dict[str, Any]
    supports: list[Support]
    grouping: NotRequired[Grouping]
    changes: NotRequired[Changes]
    tables: NotRequired[list[Table]]


def severity(utilisation: float | None) -> float:
    """A sort key: a check with no finite ratio is the worst."""
    return math.inf if utilisation is None else utilisation


def reservations(support: Support) -> list[Message]:
    return [message for kind in RESERVATIONS for message in support["messages"] if message["kind"] == kind]


def is_reserved(support: Support) -> bool:
    """Whether it passes, but with conditions."""
    return support["verdict"] == "pass" and any(message["kind"] in RESERVATIONS for message in support["messages"])


def state_name(factors: Mapping[str, float], senses: Mapping[str, str], stage: str = "", mark: str = ".") -> str:
    """1.2·G + 1.5·Q + 0.9·T (cooling). The senses and the stage are words, in any language."""
    terms = []
    for action, factor in factors.items():
        term = f"({action})" if any(sign in action for sign in "+·:(") else action
        if factor != 1:
            term = f"{factor:.6g}·".replace(".", mark) + term
        terms.append(f"{term} ({senses[action]})" if action in senses else term)
    total = " + ".join(terms) or "0"
    return f"{stage}: {total}" if stage else total


def band_range(band: Band) -> str:
    above, up_to = band["above"], band["up_to"]
    return (f"{above} < " if above else "") + band["on"] + (f" ≤ {up_to}" if up_to else "")


def lengths_of(bearing: Bearing) -> dict[str, float]:
    """In millimetres."""
    return {key: entry["value"] for key, entry in bearing.items() if isinstance(entry, dict)}


def printed_steps(case: Case) -> list[Step]:
    return [step for step in case["steps"] if step.get("section") != EARLIER_IDS]


def checks_of(cases: Iterable[Case]) -> Iterator[tuple[Case, Check]]:
    return ((case, check) for case in cases for check in case["checks"])


def compared(check: Check) -> list[str]:
    return [check["demand"], check["limit"], *check.get("also", ())]


def worst(pairs: Iterable[tuple[Case, Check]]) -> tuple[Case, Check] | None:
    """The check with the highest utilisation; the first of equals."""
    return max(pairs, key=lambda pair: severity(pair[1]["utilisation"]), default=None)


def dumps(data: Mapping[str, Any]) -> str:
    """Strict JSON with one step or check to a line, so that traces read and diff well."""
    text = json.dumps(data, ensure_ascii=False, allow_nan=False)
    # A quote inside a JSON string is escaped, so these patterns never match a user's text.
    return text.replace('{"id": ', '\n{"id": ').replace(', "input": ', ',\n "input": ') + "\n"


def digest(*parts: object) -> str:
    return hashlib.sha256(json.dumps(parts, sort_keys=True).encode()).hexdigest()


def fingerprint(*parts: object) -> str:
    short = digest(*parts)[:12].upper()
    return f"{short[:4]}-{short[4:8]}-{short[8:]}"


def project_fingerprint(trace: Trace) -> str:
    return fingerprint([support["fingerprint"] for support in trace["supports"]])


def still_to_order(line: Order) -> int:
    return max(line["now"] - line["ordered"], 0)


def spare(line: Order) -> int:
    return max(line["ordered"] - line["now"], 0)


def chosen_total(grouping: Grouping) -> Total:
    """That of as many types as are allowed."""
    allowed = [total for total in grouping["totals"] if total["types"] <= grouping["max_types"]]
    return max(allowed, key=lambda total: total["types"])


def gap(total: Total) -> float:
    """How far the volume can be above the least, in per cent, rounded up."""
    return math.ceil(10_000 * (total["volume"] / total["bound"] - 1)) / 100


def note_name(support: Support) -> str:
    return support.get("type") or support["id"]


def with_revision(name: str, revision: str) -> str:
    return f"{name} (rev. {revision})" if revision else name


def printed_name(support: Support) -> str:
    """Of its note. No printed name of a type stands for two bearings."""
    return with_revision(note_name(support), support.get("type_revision", ""))


def name_order(name: str) -> tuple[str, str]:
    """A sort key: T2 comes before T10."""
    return re.sub("[0-9]+", lambda digits: digits[0].zfill(20), name.casefold()), name


def notes(trace: Trace) -> dict[str, Trace]:
    """The trace that each note carries: that of a type's supports, or of one that has no type. By name."""
    found: dict[str, Trace] = {}
    for support in trace["supports"]:
        empty: Trace = {
            "format": trace["format"],
            "program": trace["program"],
            "project": trace["project"],
            "supports": [],
        }
        found.setdefault(note_name(support), empty)["supports"].append(support)
    return {name: found[name] for name in sorted(found, key=name_order)}


def note_fingerprint(one: Trace) -> str:
    first = one["supports"][0]
    return fingerprint(printed_name(first), project_fingerprint(one)) if first.get("type") else first["fingerprint"]


def as_project(trace: Trace, supports: list[dict[str, Any]]) -> dict[str, Any]:
    """The project file whose supports are these recorded inputs."""
    types: dict[str, Any] = {str(support["type"]): {} for support in supports if "type" in support}
    return {"project": trace["project"], **({"types": types} if types else {}), "supports": supports}
