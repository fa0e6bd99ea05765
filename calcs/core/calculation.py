"""What a method writes on: it binds steps, makes checks and leaves messages, for one load case."""

import math
from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any, NamedTuple

from calcs.core import trace
from calcs.core.grammar import names
from calcs.core.terms import Symbol, Term, check_dimensions, value_of
from calcs.core.units import NEXT_TO_NOTHING, at_most, scale


class Given(NamedTuple):
    """An input value in its step's unit, with the form in which it was typed and where."""

    value: float
    unit: str
    typed: str
    source: str
    role: trace.Role
    magnitude: bool = False

    @property
    def absent(self) -> bool:
        """A load that was left out, and so counts as zero."""
        return self.role == "load" and self.source == trace.DEFAULT


class Siblings(NamedTuple):
    """What a load case knows of all its support's cases: the loads that some give, have above zero, or differ in."""

    stated: frozenset[str] = frozenset()
    acting: frozenset[str] = frozenset()
    varying: frozenset[str] = frozenset()
    # They are every state of the support, so the least load does meet the greatest movement.
    combined: bool = False


class Step(NamedTuple):
    id: str
    term: Term
    value: float
    unit: str
    reference: str
    section: str
    band: trace.Band | None
    positive: bool
    void: bool


class Check(NamedTuple):
    id: str
    demand: str
    limit: str
    utilisation: float | None
    reference: str
    section: str
    after: str | None
    minimum: bool = False
    also: tuple[str, ...] = ()

    @property
    def holds(self) -> bool:
        return self.utilisation is not None and bool(at_most(self.utilisation, 1.0))


class Message(NamedTuple):
    kind: trace.MessageKind
    id: str
    values: tuple[tuple[str, float, str], ...]
    # The input that it is about.
    subject: str = ""
    # Of the load cases that raise it, only the one with the greatest first value is told.
    greatest: bool = False
    # The actions, the inputs and the checks that it names.
    actions: tuple[str, ...] = ()
    inputs: tuple[str, ...] = ()
    checks: tuple[str, ...] = ()


ALONE = Siblings()
Bands = Sequence[tuple[Term, Term]]

# A formula's dimensions are the same on every run, so pint sees each formula once.
_confirmed: set[tuple[str, ...]] = set()


def ratio(demand: float, limit: float) -> float | None:
    """demand / limit, or None where that proves nothing."""
    if demand >= 0 and limit > 0 and math.isfinite(demand / limit):
        return demand / limit
    return None


class Calculation:
    """The steps and checks of one load case. A name is bound once, and what is recorded never changes."""

    # False where only the verdict matters, so that a method can skip what enters no check.
    recording = True

    def __init__(
        self,
        inputs: Mapping[str, Given],
        options: Mapping[str, str] | None = None,
        siblings: Siblings = ALONE,
        lapsed: frozenset[str] = frozenset(),
    ) -> None:
        self.inputs, self.siblings, self._lapsed = dict(inputs), siblings, lapsed
        self._options = options or {}
        self._values: dict[str, Any] = {}
        self._units: dict[str, str] = {}
        self._void: set[str] = set()
        self._section = self._reference = ""
        self.used: set[str] = set()
        self.steps: list[Step] = []
        self.checks: list[Check] = []
        self.messages: list[Message] = []
        self.in_scope = True

    def weighs(self, reservation: str) -> bool:
        """False where this reservation does not matter, so that a method can skip its arithmetic."""
        return True

    def makes(self, check: str) -> bool:
        """False for a check that lapses in this load case."""
        return check not in self._lapsed

    def has(self, name: str) -> bool:
        return name in self.inputs

    def stated(self, name: str) -> bool:
        """Whether a load was given, be it as 0."""
        return name in self.inputs and not self.inputs[name].absent

    def nonzero(self, name: str) -> bool:
        return self.peek(name) != 0

    def peek(self, name: str) -> float:
        """An input's value in its own unit, or 0, without recording it."""
        return self.inputs[name].value if name in self.inputs else 0.0

    def option(self, name: str, default: str = "") -> str:
        self.used.add(name)
        return self._options.get(name, default) if default else self._options[name]

    def consult(self, criterion: str) -> None:
        """For a criterion that is looked up and stands in no formula, so that the note lists it."""
        self.used.add(criterion)

    def given(self, name: str) -> Symbol:
        """An input. It is recorded when first used, so a note lists only the criteria that touched it."""
        if name not in self.used:
            self.used.add(name)
            given = self.inputs[name]
            self._bind(name, given.value * scale(given.unit), given.unit)
        return Symbol(name)

    def bound(self, name: str) -> Symbol | None:
        """An earlier step or input, if there is one of that name."""
        return Symbol(name) if name in self._units else None

    def section(self, name: str, reference: str) -> None:
        """Start a part of the note. Its steps cite `reference` unless they name their own."""
        self._section, self._reference = name, reference

    @contextmanager
    def aside(self) -> Iterator[None]:
        """For what a reservation weighs: steps that a message may quote, but that are no part of the proof."""
        steps, told = len(self.steps), len(self.messages)
        yield
        del self.steps[steps:]
        self.messages[told:] = [message for message in self.messages[told:] if message.id != "no_value"]

    @contextmanager
    def only(self, checks: Container[str], results: Iterable[str]) -> Iterator[None]:
        """Of what is written meanwhile, keeps these checks and results, and the steps that lead to them."""
        first, made, told = len(self.steps), len(self.checks), len(self.messages)
        yield
        del self.messages[told:]
        self.checks[made:] = [check for check in self.checks[made:] if check.id in checks]
        wanted = {*results, *(name for check in self.checks for name in (check.demand, check.limit))}
        for step in reversed(self.steps[first:]):
            if step.id in wanted:
                wanted.update(names(step.term.text))
            else:
                self.steps.remove(step)
                del self._values[step.id], self._units[step.id]

    def value(self, term: Term) -> Any:
        """In newtons and millimetres."""
        return value_of(term, self._values)

    def at_most(self, value: Term, limit: Term) -> Any:
        self._confirm(value - limit, None)
        return at_most(self.value(value), self.value(limit))

    def exceeds(self, value: Term, limit: Term) -> Any:
        return not self.at_most(value, limit)

    def step(self, name: str, term: Term, unit: str = "", *, ref: str = "", positive: str = "") -> Symbol:
        """Bind a formula's value.

        `positive` names the failure to report if the value is not above zero. Whatever is computed from
        such a value is void, and so is any check of it.
        """
        return self._record(name, term, unit, ref, None, positive)

    def derive(self, name: str, term: Term, unit: str, *, positive: str = "") -> Symbol:
        """A step that stands in for a load, so that a method takes it as if it were given."""
        symbol = self.step(name, term, unit, positive=positive)
        self.inputs[name] = Given(self.steps[-1].value, unit, "", "", "load")
        self.used.add(name)
        return symbol

    def adopt(self, other: "Calculation") -> None:
        """Start from what another has bound, as each combination does from its support's actions."""
        self.inputs |= other.inputs
        self._values |= other._values
        self._units |= other._units
        self.used |= other.used
        self.steps += other.steps
        self.messages += other.messages

    def banded(self, name: str, on: Term, bands: Bands, beyond: Term, unit: str, *, ref: str = "") -> Symbol:
        """A step whose formula is that of the first band (upper edge, formula) that holds `on`."""
        edges: list[Term | None] = [None, *(edge for edge, _ in bands), None]
        index = next((i for i, (edge, _) in enumerate(bands) if self.at_most(on, edge)), len(bands))
        above, up_to = (edge.text if edge else None for edge in edges[index : index + 2])
        term = bands[index][1] if index < len(bands) else beyond
        if math.isnan(self.value(on)):
            self._void.add(name)
        return self._record(name, term, unit, ref, {"on": on.text, "above": above, "up_to": up_to}, "")

    def check(
        self,
        name: str,
        demand: Symbol,
        limit: Symbol,
        *,
        ref: str = "",
        failure: str = "",
        minimum: bool = False,
        also: tuple[Symbol, ...] = (),
    ) -> None:
        """Verify demand ≤ limit. `failure` names a message to leave if it does not hold.

        A `minimum` has the required value as its demand. `also` is the same comparison in other terms, for the note.
        """
        if any(check.id == name for check in self.checks):
            raise ValueError(f"the check {name} is made twice")
        self._confirm(demand, self._units[limit.text])
        void = demand.text in self._void or limit.text in self._void
        utilisation = None if void else ratio(self._values[demand.text], self._values[limit.text])
        after = self.steps[-1].id if self.steps else None
        check = Check(name, demand.text, limit.text, utilisation, ref or self._reference, self._section, after)
        self.checks.append(check._replace(minimum=minimum, also=tuple(symbol.text for symbol in also)))
        if failure and not check.holds:
            self.note("failure", failure)

    def holds(self, *checks: str) -> bool:
        """Whether those of the checks that were made hold. A reservation need not repeat a failure."""
        return all(check.holds for check in self.checks if check.id in checks)

    def require(self, holds: Any, rule: str, **values: Term) -> None:
        """A rule of the method's scope."""
        if not holds:
            self.in_scope = False
            self.note("scope", rule, True, "", False, **values)

    def note(
        self,
        kind: trace.MessageKind,
        name: str,
        when: Any = True,
        subject: str = "",
        greatest: bool = False,
        **values: Term,
    ) -> None:
        """Leave a message. Its values are steps or constants, which have a unit to print."""
        if not when:
            return
        measures = []
        for key, term in values.items():
            unit = self._units[term.text] if isinstance(term, Symbol) else getattr(term, "unit", "")
            measures.append((key, self.value(term) / scale(unit), unit))
        message = Message(kind, name, tuple(measures), subject, greatest)
        if message not in self.messages:
            self.messages.append(message)

    def is_void(self, name: str) -> bool:
        return name in self._void and name not in self.inputs

    def unit(self, name: str) -> str:
        return self._units[name]

    def _record(self, name: str, term: Term, unit: str, ref: str, band: trace.Band | None, positive: str) -> Symbol:
        self._confirm(term, unit)
        value = self.value(term)
        self._bind(name, value, unit)
        void = bool(self._void) and not self._void.isdisjoint((name, *names(term.text)))
        if positive and not value > NEXT_TO_NOTHING:
            self.note("failure", positive)
            self._void.add(name)
        elif void or math.isnan(value):
            self._void.add(name)
            if not void:
                self.note("failure", "no_value")
        reference = ref or self._reference
        self.steps.append(
            Step(name, term, value / scale(unit), unit, reference, self._section, band, bool(positive), void)
        )
        return Symbol(name)

    def _bind(self, name: str, value: Any, unit: str) -> None:
        if name in self._units:
            raise ValueError(f"the name {name} is bound twice")
        self._values[name], self._units[name] = value, unit

    def _confirm(self, term: Term, unit: str | None) -> None:
        key = (term.text, str(unit), *[self._units[name] for name in names(term.text)])
        if key not in _confirmed:
            # With no unit to give, term / term asks only that the term agrees within itself.
            check_dimensions(term if unit is not None else term / term, self._units, unit or "")
            _confirmed.add(key)
