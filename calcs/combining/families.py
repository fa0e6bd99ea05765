"""Which variable actions act together, and at what share of their value.

An action goes by its index in `actions`. A set of variable actions is a dict with the ψ of each one that is present.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from calcs.model import codes

# The actions of such a family that have no group of their own are one group.
_EXCLUSIVE = ("snow", "wind", codes.TEMPERATURE)


class Acting(NamedTuple):
    """An action, as far as the states depend on it. A temperature that acts both ways is two, with one name."""

    name: str
    kind: str
    group: str | None
    psi_0: float

    @property
    def family(self) -> str:
        return codes.VARIABLE[self.kind]


def _exclude(first: Acting, second: Acting, under_a_code: bool) -> bool:
    if first.name == second.name:
        return True
    if under_a_code and {first.family, second.family} in ({"roof", "snow"}, {"roof", "wind"}):
        return True
    if first.group or second.group:
        return first.group == second.group
    return first.family == second.family and first.family in _EXCLUSIVE


def _can_join(actions: Sequence[Acting], index: int, present: Sequence[int], under_a_code: bool) -> bool:
    return not any(_exclude(actions[index], actions[other], under_a_code) for other in present)


def _sets(
    actions: Sequence[Acting], free: Sequence[int], under_a_code: bool, chosen: tuple[int, ...] = ()
) -> Iterator[tuple[int, ...]]:
    """`chosen`, with each admissible set of the `free` ones added. From A and B come (), (A), (A, B) and (B)."""
    yield chosen
    for place, index in enumerate(free):
        if _can_join(actions, index, chosen, under_a_code):
            later = free[place + 1 :]
            yield from _sets(actions, later, under_a_code, (*chosen, index))


def most_together(actions: Sequence[Acting], variable: Sequence[int], under_a_code: bool) -> int:
    """So many can act together, at least, each present or absent. It takes no time to find."""
    together: list[int] = []
    for index in variable:
        if under_a_code and actions[index].psi_0 == 0:
            continue
        if _can_join(actions, index, together, under_a_code):
            together.append(index)
    return len(together)


def at_full_value(actions: Sequence[Acting], variable: Sequence[int]) -> Iterator[dict[int, float]]:
    """With no code."""
    for present in _sets(actions, variable, under_a_code=False):
        yield dict.fromkeys(present, 1.0)


def accompanying(actions: Sequence[Acting], variable: Sequence[int]) -> Iterator[dict[int, float]]:
    """No family leads. An action that accompanies at 0 is the same as an absent one."""
    counting = [index for index in variable if actions[index].psi_0]
    for present in _sets(actions, counting, under_a_code=True):
        yield {index: actions[index].psi_0 for index in present}


def each_family_leading(actions: Sequence[Acting], variable: Sequence[int]) -> Iterator[dict[int, float]]:
    yield {}  # the permanent actions alone
    families = dict.fromkeys(actions[index].family for index in variable)  # each once, in order
    for family in families:
        members = [index for index in variable if actions[index].family == family]
        others = [index for index in variable if index not in members and actions[index].psi_0]
        for leading in _sets(actions, members, under_a_code=True):
            if not leading:
                continue
            for present in _sets(actions, others, under_a_code=True, chosen=leading):
                yield {index: 1.0 if index in leading else actions[index].psi_0 for index in present}
