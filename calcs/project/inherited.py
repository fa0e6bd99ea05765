"""What a support inherits: the project's defaults, and on top of those its type."""

from dataclasses import dataclass

from calcs.model import keys
from calcs.model.spec import Values
from calcs.model.support import CriteriaLayer
from calcs.project.actions import Declared, read_declared
from calcs.project.fixing import fixing_over
from calcs.text.nodes import Entries, Items, Node, Scalar
from calcs.text.problems import Problems


def part(parent: Entries, key: str, path: str, fields: Values | None, problems: Problems) -> Entries:
    return problems.mapping(parent.entries.get(key, Entries({}, {}, parent.place)), f"{path}.{key}", fields)


def _loads_over(upper: Node | None, lower: Node) -> Node:
    """A mapping lies under every case. Of two lists of cases, the upper one counts."""
    match upper, lower:
        case Scalar(text=""), _:
            return lower
        case Entries() as own, Entries() as under:
            return own.over(under)
        case Items() as cases, Entries() as under:
            return Items([c.over(under) if isinstance(c, Entries) else c for c in cases.items], cases.place)
        case Entries() as own, Items() as cases:
            return Items([own.over(c) if isinstance(c, Entries) else c for c in cases.items], own.place)
    return upper or lower


@dataclass(frozen=True, eq=False)
class Inherited:
    entries: Entries
    seat: Entries
    member: Entries
    fixing: Entries
    loads: Node
    reactions: tuple[Node, ...]
    declared: Declared
    criteria: tuple[CriteriaLayer, ...]

    @classmethod
    def nothing(cls, empty: Entries, declared: Declared, criteria: tuple[CriteriaLayer, ...]) -> "Inherited":
        return cls(empty, empty, empty, empty, empty, (), declared, criteria)

    def under(self, upper: Entries, criteria: tuple[CriteriaLayer, ...], path: str, problems: Problems) -> "Inherited":
        ways = {"loads", "reactions"}
        return Inherited(
            upper.over(self.entries.without(ways) if upper.entries.keys() & ways else self.entries),
            part(upper, "seat", path, keys.SEAT, problems).over(self.seat),
            part(upper, "member", path, keys.MEMBER, problems).over(self.member),
            fixing_over(upper, self.fixing, path, problems),
            _loads_over(upper.entries.get("loads"), self.loads),
            (*self.reactions, *([upper.entries["reactions"]] if "reactions" in upper.entries else ())),
            read_declared(upper, self.declared, path, problems),
            self.criteria + criteria,
        )
