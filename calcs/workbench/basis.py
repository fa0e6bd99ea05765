"""The form of a job's basis: what holds for all its supports."""

from collections.abc import Container, Iterable, Iterator
from contextlib import suppress
from typing import Any

from calcs.errors import CalcsError
from calcs.methods import METHODS
from calcs.methods.method import Method
from calcs.model import codes, keys
from calcs.model.spec import default_criteria, project_field
from calcs.text.fields import Choice, Field, as_typed
from calcs.text.files import decode
from calcs.text.nodes import Source
from calcs.text.problems import Problems
from calcs.wording.voice import Voice
from calcs.workbench.data import Data, Path, at, chosen, list_at, mapping_at, text_at
from calcs.workbench.draft import Draft
from calcs.workbench.editing import data_of
from calcs.workbench.inputs import Group, Input, Inputs, by_path, project_languages

_TITLE_BLOCK = ("name", "number", "client", "author", "checker", "revision", "date")


def where_it_holds(data: Data, *path: str) -> Path:
    """The defaults go before the project, so the page edits theirs if they have one."""
    return ("defaults", *path) if path[-1] in mapping_at(data, ("defaults", *path[:-1])) else path


def action_names(data: Data) -> list[str]:
    return list(mapping_at(data, ("actions",)) | mapping_at(data, ("defaults", "actions")))


def action_inputs(make: Inputs, path: Path) -> list[Input]:
    fields = dict(keys.ACTION.fields)
    if chosen(at(make.data, (*path, "kind")), codes.KINDS) not in codes.VARIABLE:
        given = mapping_at(make.data, path)
        fields = {key: field for key, field in fields.items() if key in ("kind", "title") or key in given}
    if not isinstance(at(make.data, (*path, "title")), dict):
        fields["title"] = keys.TEXT
    code = codes.CODES.get(chosen(at(make.data, (*where_it_holds(make.data, "combinations"), "code")), codes.CODES))
    psi_0 = code.psi_0.get(chosen(at(make.data, (*path, "kind")), codes.KINDS)) if code else None
    return make.part(path, fields, {"psi_0": None if psi_0 is None else make.voice.numbers.digits(f"{psi_0:g}")})


def code_inputs(make: Inputs, path: Path, with_factors: bool = False) -> list[Input]:
    code = codes.CODES.get(chosen(at(make.data, (*path, "code")), codes.CODES))
    given, declared = mapping_at(make.data, path), keys.COMBINATIONS.fields
    fields: dict[str, Field] = {"code": declared["code"]}
    if (code and "" not in code.factors) or "class" in given:
        fields["class"] = declared["class"]
    factors = code.factors.get(chosen(given.get("class"), code.factors), {}) if code else {}
    if with_factors:
        fields |= {key: field for key, field in declared.items() if key in factors or key in given}
    return make.part(path, fields, {key: make.voice.numbers.digits(f"{value:g}") for key, value in factors.items()})


def _criteria_file(draft: Draft, name: str) -> Any:
    with suppress(OSError, CalcsError):
        content = draft.files().read(draft.folder / name.replace("\\", "/"))
        return data_of(decode(content, Source(name, name), Problems()))
    return None


def _criteria_in_force(draft: Draft, layers: Iterable[Any], method: Method) -> Data:
    """The last layer is on top."""
    values: Data = as_typed(dict(default_criteria(method)))
    for layer in layers:
        layer = _criteria_file(draft, layer) if isinstance(layer, str) else layer
        for given in (mapping_at(layer, ()), mapping_at(layer, (method.name,))):
            if "shore" in given and "shore" in method.criteria:
                values.pop("G", None)
            values |= given
    return values


def criteria_inputs(make: Inputs, draft: Draft, part: Path, method: Method, below: list[Data]) -> list[Input]:
    """They edit the top one of the part's criteria. `below` holds what it inherits from, the nearest first."""
    stated = at(make.data, (*part, "criteria"))
    own = list_at(stated, ())
    under = own[:-1] if own and isinstance(own[-1], dict) else own
    path: Path = (*part, "criteria") if not stated or isinstance(stated, dict) else (*part, "criteria", len(under))
    lower = [layer for each in reversed(below) for layer in list_at(each, ("criteria",))]
    usual = _criteria_in_force(draft, [*lower, *under], method)
    inputs = []
    for key, criterion in method.criteria.items():
        is_for_one = at(make.data, (*path, method.name, key)) is not None
        is_for_all = at(make.data, (*path, key)) is not None
        # The project's serve several methods, whose charts and defaults differ.
        if is_for_one or (part in ((), ("defaults",)) and not is_for_all):
            inputs.append(make.one((*path, method.name, key), criterion.field, usual.get(key)))
        else:
            inputs.append(make.one((*path, key), criterion.field, usual.get(key)))
    return inputs


class Basis:
    def __init__(self, draft: Draft, voice: Voice) -> None:
        self.draft, self.data, self.texts = draft, draft.data, voice.texts
        self._make = Inputs(draft.data, voice)
        self.groups = {group.name: group for group in self._groups()}
        self.actions = {
            name: action_inputs(self._make, where_it_holds(self.data, "actions", name))
            for name in action_names(self.data)
        }
        self.criteria = [self._criteria(method) for method in self._methods_in_use()]
        self.inputs = by_path([*self.groups.values(), *self.criteria])
        self.inputs |= {each.path: each for row in self.actions.values() for each in row}
        self.languages = [language.partition("-")[0] for language in project_languages(self.data)]
        self.criteria_layers = list_at(self.data, ("criteria",))
        self.criteria_files = [each for each in self.criteria_layers if isinstance(each, str)]

    @staticmethod
    def is_flawed(group: Group, flawed: Container[Path]) -> bool:
        return any(path in flawed for path in by_path([group]))

    def _groups(self) -> Iterator[Group]:
        make, texts, details = self._make, self.texts, project_field(METHODS.values()).fields

        def of_the_project(*names: str) -> list[Input]:
            return make.part(("project",), {key: details[key] for key in names}, {"keep_bearings": "yes"})

        yield Group("block", texts["workbench.title_block"], of_the_project(*_TITLE_BLOCK))
        yield Group("remarks", texts["note.remarks"], of_the_project("remarks"))
        yield Group("history", texts["submission.revisions"], of_the_project("revisions"))
        yield Group("keeping", "", of_the_project("keep_bearings"))
        yield Group("confirmed", texts["labels.rules_confirmed"], of_the_project("rules_confirmed"))
        settings = {"display_units": keys.DISPLAY_UNITS, "paper": keys.PAPER, "decimal_mark": keys.DECIMAL_MARK}
        yield Group(
            "documents", texts["bench.documents"], make.part((), settings, {"display_units": "si", "paper": "a4"})
        )
        code = code_inputs(make, where_it_holds(self.data, "combinations"), with_factors=True)
        factors = [each for each in code if each.is_number]
        yield Group("code", texts["bench.code"], [each for each in code if not each.is_number])
        yield Group("factors", texts["bench.factors"], factors, not any(each.value for each in factors))
        method = make.one(("defaults", "method"), Choice(tuple(METHODS)))
        yield Group("method", texts["workbook.method"], [method])
        yield Group("types", "", [make.one(("max_types",), keys.MAX_TYPES)])

    def _parts(self) -> Iterator[tuple[str, Any]]:
        yield from mapping_at(self.data, ("types",)).items()
        yield from zip(self.draft.ids, self.draft.supports, strict=True)

    def _methods_in_use(self) -> list[Method]:
        named = {text_at(part, ("method",)) for _, part in self._parts()} | {text_at(self.data, ("defaults", "method"))}
        used = {chosen(name, METHODS) for name in named}
        return [method for name, method in METHODS.items() if name in used]

    def _criteria(self, method: Method) -> Group:
        part = where_it_holds(self.data, "criteria")[:-1]
        inputs = criteria_inputs(self._make, self.draft, part, method, [self.data] if part else [])
        return Group(f"criteria-{method.name}", self.texts[f"methods.{method.name}.name"], inputs, folded=True)

    def with_their_own(self, key: str) -> list[str]:
        """The types and supports for which the basis does not hold."""
        return [name for name, part in self._parts() if at(part, (key,))]
