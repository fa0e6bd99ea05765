"""The pieces of a form, from the declarations that the reader goes by."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from markupsafe import Markup, escape

from calcs.model import keys
from calcs.text.fields import Amount, Choice, Field, ListOf, Record, Text
from calcs.text.numbers import is_number, split
from calcs.text.problems import Refusal
from calcs.text.spellings import read_unit
from calcs.wording.catalogue import languages
from calcs.wording.voice import Voice
from calcs.workbench.data import Data, Path, at, chosen, list_at, texts_in
from calcs.workbench.labels import choice_label, label_key
from calcs.workbench.typing_in import usual_unit


@dataclass
class Input:
    path: Path
    field: Field
    label: Markup
    value: str = ""
    # What holds while it is left empty.
    inherited: str = ""
    # What a bare number is taken to be in.
    unit: str = ""
    choices: Sequence[tuple[str, str]] = ()
    symbol: str = ""
    # Of a list: the inputs of each entry, and the entries that editing it starts from.
    rows: Sequence[list["Input"]] = ()
    starts_from: Sequence[Any] = ()

    @property
    def is_list(self) -> bool:
        return isinstance(self.field, ListOf)

    @property
    def is_number(self) -> bool:
        return isinstance(self.field, Amount)

    @property
    def has_lines(self) -> bool:
        return isinstance(self.field, Text) and self.field.lines

    @property
    def is_wide(self) -> bool:
        return isinstance(self.field, Text) or self.path[-1] in ("method", "code")

    def with_its_cells(self) -> Iterator["Input"]:
        yield self
        for row in self.rows:
            yield from row


class Group(NamedTuple):
    # Says which buttons and hints it has.
    name: str
    title: str
    inputs: list[Input]
    folded: bool = False
    # What its button removes.
    removable: Path = ()


def by_path(groups: Iterable[Group]) -> dict[Path, Input]:
    return {cell.path: cell for group in groups for each in group.inputs for cell in each.with_its_cells()}


def project_languages(data: Data) -> list[str]:
    """Each as it is typed, or by its code if it is typed by its name."""
    typed = " ".join(each for each in list_at(data, ("languages",)) if isinstance(each, str))
    return [chosen(word, languages(), word) for word in typed.replace(",", " ").split()] or ["en"]


def _summary(value: Any) -> str:
    if isinstance(value, list):
        return "; ".join(map(_summary, value))
    return " / ".join(text for _, text in texts_in(value))


def _unit_of(made: Input, declared: Amount, usual: str) -> str:
    """A bare number that replaces 80 ft is in feet."""
    text = made.value or made.inherited
    if declared.kind is None or not is_number(text):
        return usual
    if not (typed := split(text).unit):
        return "" if made.value and declared.kind.bare is not None else usual
    try:
        read_unit(typed, declared.kind)
    except Refusal:
        return usual
    return typed


class Inputs:
    """Makes the inputs for one project, in one language."""

    def __init__(self, data: Data, voice: Voice) -> None:
        self.data, self.voice, self.texts = data, voice, voice.texts

    def label(self, path: Path) -> Markup:
        key = label_key(path, self.texts)
        return self.voice.say(key) if key else escape(path[-1])

    def of(self, path: Path, declared: Field, inherited: Any = None) -> list[Input]:
        """One, or one for each language."""
        if not isinstance(declared, keys.Translated):
            return [self.one(path, declared, inherited)]
        value, wanted = at(self.data, path), project_languages(self.data)
        if isinstance(value, str) or (not value and len(wanted) == 1):
            return [self.one(path, declared.text, self.voice.pick(inherited))]
        found = []
        for language in dict.fromkeys([*(value if isinstance(value, dict) else ()), *wanted]):
            each = self.one((*path, language), declared.text, at(inherited, (language,)) or self.voice.pick(inherited))
            each.label = Markup("{} ({})").format(self.label(path), language)
            found.append(each)
        return found

    def part(self, path: Path, fields: Mapping[str, Field], inherited: Mapping[str, Any] | None = None) -> list[Input]:
        inherited = inherited or {}
        return [each for key, own in fields.items() for each in self.of((*path, key), own, inherited.get(key))]

    def one(self, path: Path, declared: Field, inherited: Any = None) -> Input:
        value = at(self.data, path)
        made = Input(path, declared, self.label(path), _summary(value), _summary(inherited))
        if isinstance(declared, ListOf):
            made.rows = [self._entry((*path, number), declared.item) for number in range(len(list_at(value, ())))]
            made.starts_from = list_at(inherited, ())
        elif isinstance(declared, Choice):
            self._offer_choices(made, declared)
        elif isinstance(declared, Amount):
            made.unit = _unit_of(made, declared, usual_unit(path, declared, self.voice.numbers))
        return made

    def _entry(self, path: Path, item: Field) -> list[Input]:
        if not isinstance(item, Record):
            return [self.one(path, item)]
        row = []
        for key, declared in item.fields.items():
            if isinstance(declared, keys.Translated) and not isinstance(at(self.data, (*path, key)), dict):
                declared = declared.text
            row += self.of((*path, key), declared)
        return row

    def _offer_choices(self, made: Input, declared: Choice) -> None:
        key = str(made.path[-1])
        labels = {word: word if key == "type" else choice_label(key, word, self.texts) for word in declared.choices}
        if key == "method":
            labels = {word: f"{short} – {self.texts[f'methods.{word}.name']}" for word, short in labels.items()}
        if key != "type":
            made.value = chosen(made.value, declared.choices, made.value)
            made.inherited = labels.get(chosen(made.inherited, declared.choices), made.inherited)
        if made.value and made.value not in labels:
            labels[made.value] = made.value
        made.choices = list(labels.items())
