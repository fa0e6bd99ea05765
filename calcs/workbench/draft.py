"""The whole project as it is being edited, read as if it were saved."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path as File
from typing import Any

from calcs.engine.loading import load_nodes
from calcs.model.project import Project
from calcs.project.reader import numeric_parts
from calcs.text.nodes import DecimalMark, Entries, Items, Node, Place, Scalar, Source, clean
from calcs.text.numbers import first_in_doubt, marks_seen
from calcs.wording.catalogue import languages
from calcs.wording.faults import speaker
from calcs.workbench.data import Data, Path, chosen, list_at, lists_support, mapping_at, put, text_at
from calcs.workbench.disk import OwnFiles, Saved, named_files
from calcs.workbench.inputs import project_languages
from calcs.workbench.schedule import as_data, schedule_rows


class Reading:
    """Data as the reader's nodes. Each has a place of its own, by which an error finds its way back."""

    def __init__(self, name: str) -> None:
        self.source = Source(name, name)
        self.paths: dict[Place, Path] = {}

    def node(self, value: Any, original: Node | None, path: Path) -> Node:
        """What was not edited keeps its line in the file."""
        is_edited = original is None or (isinstance(original, Scalar) and original.text != value)
        line = 0 if is_edited or original is None else original.place.line
        place = Place(self.source, line, len(self.paths))
        self.paths[place] = path
        if isinstance(value, dict):
            before = original.entries if isinstance(original, Entries) else {}
            entries = {key: self.node(item, before.get(key), (*path, key)) for key, item in value.items()}
            return Entries(entries, {key: node.place for key, node in entries.items()}, place)
        if isinstance(value, list):
            items = dict(enumerate(original.items)) if isinstance(original, Items) else {}
            return Items([self.node(item, items.get(n), (*path, n)) for n, item in enumerate(value)], place)
        return Scalar(value, place)

    def root(self, data: Data, original: Node | None) -> Entries:
        root = self.node(data, original, ())
        assert isinstance(root, Entries)
        self.source.numeric = numeric_parts(root)
        return root


@dataclass(frozen=True, eq=False)
class Draft:
    data: Data
    saved: Saved
    folder: File
    path: File | None = None
    number: int = 0
    # Files that saving puts beside the project.
    uploads: Mapping[str, bytes] = field(default_factory=dict)
    # What was typed for another method, shape or rule. It comes back with its field, and is never saved.
    aside: Mapping[Path, Any] = field(default_factory=dict)

    @cached_property
    def named_files(self) -> set[File]:
        return named_files(self.data, self.folder)

    @cached_property
    def named_on_disk(self) -> set[File]:
        return named_files(self.saved.data, self.folder)

    def files(self) -> OwnFiles:
        return OwnFiles(self.folder, self.named_on_disk, self.uploads)

    @property
    def has_schedule(self) -> bool:
        return bool(self.data.get("supports")) and not isinstance(self.data["supports"], list)

    @cached_property
    def schedule(self) -> list[Node]:
        return schedule_rows(Reading("").root(self.data, None), self.folder, self.files()) if self.has_schedule else []

    @cached_property
    def supports(self) -> list[Any]:
        """Those of a schedule too, as they would be typed."""
        if self.has_schedule:
            return [as_data(row, self.decimal_mark or self._usual_mark) for row in self.schedule]
        return list_at(self.data, ("supports",))

    @cached_property
    def ids(self) -> list[str]:
        return [text_at(support, ("id",)) for support in self.supports]

    @property
    def stated_mark(self) -> str:
        return chosen(self.data.get("decimal_mark"), ("comma", "point"))

    @property
    def decimal_mark(self) -> str:
        """Empty if nothing settles it."""
        return self.stated_mark or (min(self._marks) if len(self._marks) == 1 else "")

    @cached_property
    def _usual_mark(self) -> str:
        """That of the project's first language."""
        language = project_languages(self.data)[0]
        return "comma" if language in languages() and speaker(language).numbers.mark == "," else "point"

    @cached_property
    def _numbers(self) -> Source:
        reading = Reading("")
        reading.root(self.data, None)
        return reading.source

    @property
    def _marks(self) -> set[DecimalMark]:
        return marks_seen(self._numbers)

    def unsettled_number(self) -> str | None:
        """An edit to the only number that shows the file's decimal mark would turn another's 1250 into 1.25."""
        if self.stated_mark or len(self.saved.marks) != 1 or len(self._marks) != 1 or self._marks == self.saved.marks:
            return None
        return first_in_doubt(self._numbers)

    def _has_doubtful_number(self, source: Source) -> bool:
        return not self.stated_mark and first_in_doubt(source) is not None

    def reading(self) -> Reading:
        return Reading(clean(self.path.name) if self.path else "form")

    def read(self, reading: Reading, rows: Iterable[int] | None = None, alone: bool = False) -> Project:
        """The project, or only these of its supports. `alone` leaves out the logo. Raises InputError."""
        if rows is None:
            root = reading.root(self.data, self.saved.root)
        else:
            root = self._with_only(list(rows), reading, alone)
        # A few supports must settle 1.232 as the whole file does.
        if self._has_doubtful_number(reading.source):
            reading.source.marks_seen = {"comma", "point"} if self.unsettled_number() else self._marks
        return load_nodes(root, self.path or self.folder / "project.yaml", self.files())

    def _with_only(self, rows: list[int], reading: Reading, alone: bool) -> Entries:
        data = put(self.data, ("supports",), None)
        if alone:
            data = put(data, ("project", "logo"), None)
        for name, bearing_type in mapping_at(data, ("types",)).items():
            if list_at(bearing_type, ("supports",)):
                listed = [self.ids[row] for row in rows if lists_support(bearing_type, self.ids[row])]
                data = put(data, ("types", name, "supports"), listed or None)
        root = reading.root(data, self.saved.root)
        on_disk = self.saved.root.entries.get("supports") if self.saved.root else None
        originals = dict(enumerate(on_disk.items)) if isinstance(on_disk, Items) else {}
        if self.has_schedule:
            nodes = [self.schedule[row] for row in rows]
        else:
            nodes = [reading.node(self.supports[row], originals.get(row), ("supports", row)) for row in rows]
            reading.source.numeric += nodes
        return root._replace(entries=root.entries | {"supports": Items(nodes, root.place)})
