"""What the page can do to the draft. Each command is one step that can be undone."""

import json
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from calcs.engine.examples import examples
from calcs.rendering.note.note import Note
from calcs.text.problems import single_spaced
from calcs.wording.catalogue import languages
from calcs.workbench import bearing_types, changes, revising
from calcs.workbench.basis import Basis
from calcs.workbench.calls import Call
from calcs.workbench.data import Data, at, layers_under, list_at, mapping_at, put
from calcs.workbench.form import Form
from calcs.workbench.grid import Grid
from calcs.workbench.inputs import project_languages
from calcs.workbench.outcome import Outcome, preview
from calcs.workbench.typing_in import as_number, tidy
from calcs.workbench.views import previewed, state
from calcs.workbench.words import Conflict, Refused

_MOST_NEW_ROWS = 5000


class Commands:
    """A command returns the new data, or else changes the session itself."""

    def __init__(self, call: Call) -> None:
        self._call, self._session, self._asked, self._path = call, call.session, call.asked, call.path
        self._draft, self._data, self._outcome = call.draft, call.draft.data, call.outcome
        self._name, self._text = single_spaced(tidy(call.asked.name)), tidy(call.asked.text)
        self._answer: Data = {}
        if self._path[:1] == ("supports",):
            changes.refuse_schedule(self._draft)
            call.row(at(list(self._path), (1,)))

    def _rows(self) -> list[int]:
        changes.refuse_schedule(self._draft)
        return [self._call.row(row) for row in self._asked.rows]

    def _issued_ids(self) -> set[str]:
        earlier = self._outcome.project and self._outcome.project.earlier
        return {support["id"] for support in earlier.trace["supports"]} if earlier else set()

    def enter(self) -> None:
        if not self._path:
            raise Conflict("changed_meanwhile")
        text = self._text if self._asked.unit is None else as_number(self._asked.text, self._asked.unit)
        changed = changes.with_field(self._draft, self._path, text, self._call.voice, self._issued_ids())
        self._session.change(changed, edited_field=self._path)

    def cells(self) -> Data:
        """Rows past the last one are added."""
        changes.refuse_schedule(self._draft)
        data, rows = self._data, sorted({row for row, _, _ in self._asked.cells})
        if (lacking := max(rows, default=-1) + 1 - len(self._draft.supports)) > 0:
            data = changes.with_new_supports(data, min(lacking, _MOST_NEW_ROWS))
        issued, refused = self._issued_ids(), False
        # A row's type and shape come first, since they decide its units.
        for is_first in (True, False):
            grid = Grid(replace(self._draft, data=data), self._call.voice)
            for row, column, text in self._asked.cells:
                if row < len(data["supports"]) and (column in ("type", "bearing\tshape")) == is_first:
                    if entered := grid.entered(row, column, text):
                        data = changes.with_value(data, *entered, issued)
                    refused = refused or not entered
        if refused:
            raise Refused("several_cases")
        grid = Grid(replace(self._draft, data=data), self._call.voice)
        self._answer["rows"] = [grid.row(row) for row in rows if row < len(data["supports"])]
        return data

    def remove(self) -> Data:
        """A value, a file, or an entry of a list."""
        if not self._path:
            raise Conflict("changed_meanwhile")
        changed: Data = put(self._data, self._path, None)
        return changed

    def add_entry(self) -> Data:
        """A list that is inherited is first copied."""
        part = changes.part_of(self._path)
        inputs = (
            Form(self._draft, part, self._call.voice).inputs if part else Basis(self._draft, self._call.voice).inputs
        )
        listed, own = inputs[self._path], list_at(self._data, self._path)
        blank: Any = {} if hasattr(getattr(listed.field, "item", None), "fields") else ""
        changed: Data = put(self._data, self._path, [*own, blank] if own else list(listed.starts_from) or [blank])
        return changed

    def language(self) -> Data:
        """Adds or removes one of the documents'."""
        own = project_languages(self._data)
        others = [each for each in own if each.partition("-")[0] != self._name]
        wanted = others if others != own or self._name not in languages() else [*own, self._name]
        if not wanted:
            raise Refused("language_needed")
        return self._data | {"languages": wanted}

    def add_support(self) -> Data:
        changes.refuse_schedule(self._draft)
        return changes.with_new_supports(self._data, 1)

    def copy_supports(self) -> Data:
        return changes.with_copies(self._data, self._rows())

    def remove_supports(self) -> Data:
        return changes.without_supports(self._data, self._rows())

    def take_in(self) -> Data:
        return changes.with_schedule_taken_in(self._draft)

    def add_action(self) -> Data:
        return changes.with_action(self._data, self._name, self._asked.kind)

    def rename_action(self) -> Data:
        return changes.with_action_renamed(self._draft, self._name, self._text)

    def remove_action(self) -> Data:
        return changes.without_action(self._data, self._name)

    def basis_for_all(self) -> Data:
        return changes.with_the_basis_for_all(self._data, "actions" if self._name == "actions" else "combinations")

    def add_case(self) -> Data:
        return changes.with_another_case(self._data, self._path)

    def use_loads(self) -> None:
        self._session.change(changes.with_other_way(self._draft, self._path, "loads"))

    def use_reactions(self) -> None:
        changed = changes.with_other_way(self._draft, self._path, "reactions")
        if self._call.screen == "calculator" and not changed.data.get("actions"):
            changed = replace(changed, data=changes.with_action(changed.data, "G", "permanent"))
        self._session.change(changed)

    def example(self) -> Data:
        as_texts = json.loads(json.dumps(examples()), parse_int=str, parse_float=str)
        return changes.with_example(self._data, self._path, as_texts)

    def _with_size(self, bearing: Any) -> Data:
        size = bearing_types.size_as_typed(bearing, self._call.voice, self._draft.decimal_mark)
        return bearing_types.with_size(self._data, self._path, size)

    def size(self) -> Data:
        layers = [mapping_at(self._data, self._path), *layers_under(self._data, "")]
        free = bearing_types.with_size(self._data, self._path, bearing_types.left_to_the_program(layers))
        shown = preview(replace(self._draft, data=free), self._call.row(self._path[1]), Outcome(number=-1))
        if not shown.one:
            raise Refused("not_sized")
        entry = shown.one["supports"][0]
        if entry["sizing"]["outcome"] == "none":
            reasons = Note(shown.one, replace(self._call.voice, interactive=False)).messages("failure")
            raise Refused("no_size", why=" ".join(text.striptags() for text in reasons))
        return self._with_size(entry["bearing"])

    def take_suggestion(self) -> Data:
        one = previewed(self._call).one
        if not (bearing := at(one, ("supports", 0, "suggestion", "nearest", "bearing"))):
            raise Conflict("changed_meanwhile")
        return self._with_size(bearing)

    def add_type(self) -> Data:
        self._answer["open"] = ["types", self._name]
        return bearing_types.with_type(self._draft, self._name)

    def rename_type(self) -> Data:
        data = bearing_types.with_type_renamed(self._draft, self._outcome, self._name, self._text)
        self._answer["open"] = ["types", single_spaced(self._text)]
        return data

    def remove_type(self) -> Data:
        return bearing_types.without_type(self._draft, self._name)

    def move(self) -> Data:
        if self._text not in self._draft.ids:
            raise Conflict("changed_meanwhile")
        row = self._draft.ids.index(self._text)
        return bearing_types.with_support_moved(self._draft, self._outcome, row, self._name)

    def fix_size(self) -> Data:
        return bearing_types.with_size_fixed(self._draft, self._outcome, self._name, self._call.voice, True)

    def free_size(self) -> Data:
        return bearing_types.with_size_fixed(self._draft, self._outcome, self._name, self._call.voice, False)

    def new_revision(self) -> None:
        revising.start_revision(self._session, self._name, tidy(self._asked.date), self._text)
        self._answer["told"] = self._call.texts.plain("bench.revision_started", revision=self._name)

    def undo(self) -> None:
        self._session.undo()

    def redo(self) -> None:
        self._session.redo()

    def discard(self) -> None:
        self._session.discard()

    def settle(self) -> None:
        self._session.settle(self._asked.rows)

    def _run(self) -> Data:
        name = self._asked.do
        if name.startswith("_") or not hasattr(self, name):
            raise Conflict("changed_meanwhile")
        command: Callable[[], Data | None] = getattr(self, name)
        if (data := command()) is not None:
            self._session.change(replace(self._draft, data=data))
        return self._answer


def change(call: Call) -> Any:
    with call.session.lock:
        call.refuse_outdated()
        return Commands(call)._run() | {"state": state(call)}
