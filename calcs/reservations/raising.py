"""One pass over the table, and the cure of each reservation."""

import re
from collections.abc import Mapping

from calcs.core import trace
from calcs.core.calculation import Calculation, Message
from calcs.methods import METHODS
from calcs.model.support import Support
from calcs.reservations.findings import Checked
from calcs.reservations.office import cite_the_office
from calcs.reservations.table import TABLE
from calcs.states.hand_over import withhold


def raise_reservations(support: Support, calculations: Mapping[str, Calculation], hand_over: trace.HandOver) -> None:
    """Adds to the messages of the load cases. The method has left those of its own source."""
    if not all(calc.in_scope for calc in calculations.values()):
        return
    checked = Checked(support, METHODS[support.method], calculations, hand_over["values"])
    cite_the_office(checked)
    for name, row in TABLE.items():
        if row.rule is None or (row.needs_reactions and support.reactions is None):
            continue
        for finding in row.rule(checked):
            withhold(hand_over, row.withholds)
            values = tuple((key, value.value, value.unit) for key, value in finding.values.items())
            message = Message(row.kind, name, values, finding.subject, actions=finding.actions)
            cases = [finding.case] if finding.case else list(calculations)
            for case in cases:
                if message not in calculations[case].messages:
                    calculations[case].messages.append(message)


def cure(message: trace.Message) -> str:
    """The input that clears a reservation. It is for the person at the keyboard, and stands in no note."""
    subject = re.sub("_[1-9]$", "", message.get("subject", ""))  # an entry of a list goes by the list's key
    return TABLE[message["id"]].cure.format(subject=subject, actions=", ".join(message.get("actions", ())))
