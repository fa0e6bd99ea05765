"""What the import settles besides the table: method, code, class, the actions' kinds, the bearings, the decimal mark.

Each shows the project's present value, and each is written wherever the project would otherwise overrule it.
"""

from collections.abc import Iterator
from dataclasses import dataclass

from calcs.methods import METHODS
from calcs.model import codes, keys
from calcs.project.reader import numeric_parts
from calcs.text.nodes import Entries, Node, Place, Source, from_data
from calcs.text.numbers import first_in_doubt, marks_seen
from calcs.text.problems import single_spaced
from calcs.workbench.data import Data, chosen
from calcs.workbench.importing.asking import BY_ACTION, DESIGN, LEFT_OUT, Answers, Question
from calcs.workbench.importing.matching import Matching
from calcs.workbench.importing.rows import Rows

MARKS = ("comma", "point")
PLAIN, LAMINATED = "plain", "laminated"


def mapping(value: object) -> Data:
    return value if isinstance(value, dict) else {}


def in_full(value: object, first_key: str) -> Data:
    """`G: permanent` is short for `G: {kind: permanent}`, and likewise for a code."""
    return {first_key: value} if isinstance(value, str) else mapping(value)


def declared_actions(project: Data) -> dict[str, Data]:
    actions = mapping(project.get("actions")) | mapping(mapping(project.get("defaults")).get("actions"))
    return {single_spaced(name): in_full(value, "kind") for name, value in actions.items()}


def chosen_method(project: Data, answers: Answers) -> str:
    return chosen(answers.get("method", mapping(project.get("defaults")).get("method")), METHODS)


@dataclass
class Action:
    name: str
    # Empty until it is chosen.
    kind: str
    psi_0: str
    present: Data

    @property
    def is_variable(self) -> bool:
        return self.kind in codes.VARIABLE

    @property
    def keeps_its_kind(self) -> bool:
        return self.kind == chosen(self.present.get("kind"), codes.KINDS)

    @property
    def is_changed(self) -> bool:
        return not self.keeps_its_kind or self.psi_0 != self.present.get("psi_0", "")

    def written(self) -> Data | str:
        entry = {key: value for key, value in self.present.items() if key != "psi_0"} | {"kind": self.kind}
        if self.psi_0:
            entry["psi_0"] = self.psi_0
        if not self.is_variable:
            entry.pop("group", None)
        return entry if len(entry) > 1 else self.kind


class Basis:
    def __init__(self, project: Data, matching: Matching, rows: Rows) -> None:
        self.project, self.matching, self.rows, self.answers = project, matching, rows, matching.answers
        self.defaults = mapping(project.get("defaults"))

        self.method = chosen_method(project, self.answers)
        self.method_is_changed = self.method != chosen_method(project, {})
        self.spec = METHODS.get(self.method)

        self.combinations = in_full(self.defaults.get("combinations", project.get("combinations")), "code")
        present_code = chosen(self.combinations.get("code"), codes.CODES)
        self.code = chosen(self.answers.get("code", present_code), codes.CODES)
        self.classes = [name for name in codes.CODES[self.code].factors if name] if self.code else []
        present_class = chosen(self.combinations.get("class"), self.classes)
        self.level = chosen(self.answers.get("class", present_class), self.classes)
        self.code_is_changed = self.takes_code and (self.code, self.level) != (present_code, present_class)

        declared = declared_actions(project)
        self.actions = [self._action(name, declared.get(name, {})) for name in rows.actions]

        self.doubt = rows.doubt
        self.present_mark = chosen(project.get("decimal_mark"), MARKS)
        self.mark = self.present_mark
        if self.doubt:
            self.mark = chosen(self.answers.get("decimal_mark"), MARKS) or self.present_mark

        self.bearing = mapping(self.defaults.get("bearing"))
        is_strip = any(match.is_vertical and match.is_per_length for match in matching.used)
        self.shape = self._choice("shape", self.shapes, "strip" if is_strip else self._present_shape())
        self.make = self._choice("make", self.makes, LAMINATED if "layers" in self.bearing else PLAIN)

    def _action(self, name: str, present: Data) -> Action:
        if self.rows.is_left_out(name):
            return Action(name, LEFT_OUT, "", present)
        kind = chosen(self.answers.get(f"kind:{name}", present.get("kind")), codes.KINDS)
        action = Action(name, kind, "", present)
        # The factor of one kind says nothing of another's.
        if action.is_variable and action.keeps_its_kind:
            action.psi_0 = str(present.get("psi_0", ""))
        if action.is_variable and self.takes_code:
            action.psi_0 = self.answers.get(f"psi:{name}", action.psi_0).strip()
        return action

    @property
    def kept_actions(self) -> list[Action]:
        return [action for action in self.actions if action.kind != LEFT_OUT]

    @property
    def takes_code(self) -> bool:
        """A method that takes characteristic loads combines them with no code."""
        if self.matching.loads != BY_ACTION:
            return False
        return bool(self.matching.having("method")) or not (self.spec and self.spec.takes.by_duration)

    @property
    def own_factors(self) -> Data:
        return {key: value for key, value in self.combinations.items() if key.startswith("gamma")}

    def psi_of_code(self, action: Action) -> float | None:
        return codes.CODES[self.code].psi_0.get(action.kind) if self.code else None

    @property
    def is_sized(self) -> bool:
        """Neither the table nor the project gives a whole bearing."""
        given = {match.ours for match in self.matching.used}
        has_plan = "diameter" in given or {"a", "b"} <= given or {"a", "shape"} <= given
        if has_plan and given & {"t", "layers"}:
            return False
        sizes = [value for key, value in self.bearing.items() if key in keys.SIZE_KEYS]
        return all(chosen(value, ("auto", "max")) for value in sizes)

    @property
    def shapes(self) -> list[str]:
        shapes = list(self.spec.shapes) if self.spec else ["rectangle"]
        for key, shape in (("b", "rectangle"), ("diameter", "round")):
            if self.matching.having(key) and shape in shapes:
                return [shape]
        return shapes

    def _present_shape(self) -> str:
        usual = "round" if "diameter" in self.bearing else "rectangle"
        return chosen(self.bearing.get("shape"), keys.SHAPES) or usual

    @property
    def makes(self) -> list[str]:
        if self.spec and not self.spec.plain:
            return [LAMINATED]
        if not self.spec or "layers" not in self.spec.bearing_keys or self.matching.having("t"):
            return [PLAIN]
        return [LAMINATED] if self.matching.having(*keys.LAMINATE_KEYS) else [PLAIN, LAMINATED]

    def _choice(self, field: str, options: list[str], present: str) -> str:
        return chosen(self.answers.get(field, present), options, otherwise=options[0])

    def sized_bearing(self) -> Data:
        """With `auto` for each size that the table has no column for."""
        needed = (*keys.SIDES[self.shape], "layers" if self.make == LAMINATED else "t")
        bearing = {key: value for key, value in self.bearing.items() if key in needed or key not in keys.SIZE_KEYS}
        if self.shape == "strip" or self.shape != self._present_shape():
            bearing["shape"] = self.shape
        for key in needed:
            if not self.matching.having(key):
                bearing.setdefault(key, "auto")
        return bearing

    def _number_misread(self) -> str | None:
        """One mark holds for the table and the project, whose own 1.250 must not turn into 1250."""
        if self.mark == self.present_mark:
            return None
        source = Source("", "")
        source.numeric = _numeric(self.project, source)
        marks = {self.present_mark} if self.present_mark else marks_seen(source)
        source.numeric = _numeric({key: value for key, value in self.project.items() if key != "supports"}, source)
        return first_in_doubt(source) if marks != {self.mark} else None

    def questions(self) -> Iterator[Question]:
        for action in self.actions:
            if not action.kind:
                yield Question(f"kind:{action.name}", "kind", action.name)
            needs_psi = action.is_variable and self.takes_code and self.code
            if needs_psi and not action.psi_0 and self.psi_of_code(action) is None:
                yield Question(f"psi:{action.name}", "psi", action.name)
        if not self.matching.having("method"):
            if not self.spec:
                yield Question("method", "method")
            elif self.matching.loads == DESIGN and self.spec.takes.by_duration:
                yield Question("method", "not_design")
            elif self.matching.main_load not in ("F", *self.spec.loads):
                yield Question("method", "not_totals")
        if self.takes_code and not self.code and (self.spec or not self.matching.having("method")):
            yield Question("code", "code")
        if self.takes_code and self.classes and not self.level:
            yield Question("class", "class")
        if self.doubt and not self.doubt.is_settled and not self.mark:
            yield Question("decimal_mark", "mark", self.doubt.text)
        if misread := self._number_misread():
            yield Question("decimal_mark", "misread", misread)


def _numeric(project: Data, source: Source) -> list[Node]:
    root = from_data(project, Place(source, 1))
    assert isinstance(root, Entries)
    return numeric_parts(root)
