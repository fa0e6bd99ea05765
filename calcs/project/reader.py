"""Reads a project: its file, and the criteria, schedule and logo that it names."""

from dataclasses import replace
from pathlib import Path
from typing import Any

from calcs.core.said import cause_of, followed, listed, said
from calcs.core.trace import Table
from calcs.errors import InputError
from calcs.model import keys
from calcs.model.project import Context, Logo, MaxTypes, Project, Superseded
from calcs.model.spec import project_field
from calcs.model.support import CriteriaLayer
from calcs.project import criteria
from calcs.project.actions import NOTHING_DECLARED, Declared, read_declared
from calcs.project.supports import SupportsReader
from calcs.tables import SUFFIXES, read_schedule
from calcs.tables.layout import Layout, Named, read_layout
from calcs.text.fields import Field
from calcs.text.files import HAVE_THEIR_CURE, Files, decode, why_not_read
from calcs.text.nodes import Entries, Items, Node, Place, Scalar, Source, clean, from_data, one_or_many
from calcs.text.problems import Problems, Refusal, located, quote
from calcs.text.yamlfile import read_yaml


def read_project(path: Path, context: Context, files: Files | None = None) -> Project:
    """A project file, or a schedule on its own. Raises InputError with everything that is wrong."""
    files = files or Files()
    reader = _Reader(path, context, files)
    source = Source(str(path), clean(path.name))
    try:
        data = files.read(path)
    except OSError as error:
        raise InputError(
            located(Place(source, 1), "", said("unreadable", "cannot be read: {cause}", cause=cause_of(error)))
        ) from None
    if path.suffix.lower() in SUFFIXES:
        supports, reader.tables = read_schedule([(data, source, "")], context.methods, Layout(), reader.problems)
        return reader.project(Entries({"supports": Items(supports, Place(source, 1))}, {}, Place(source, 1)))
    return reader.project(read_yaml(decode(data, source, reader.problems), source, reader.problems))


def numeric_parts(top: Entries) -> list[Node]:
    """Those whose numbers tell a project's decimal mark."""
    parts = ("criteria", "actions", "combinations", "types", "defaults", "supports")
    return [top.entries[key] for key in parts if key in top.entries]


def read_nodes(root: Node, path: Path, context: Context, files: Files) -> Project:
    """A project as it would be if its file held this."""
    return _Reader(path, context, files).project(root)


def read_recorded(data: object, name: str, context: Context) -> Project:
    """The input that a trace records. It comes from other people, so no file is opened for it."""
    return _Reader(Path(name), context, None).project(from_data(data, Place(Source(name, name, "point"), 1)))


class _Reader:
    def __init__(self, path: Path, context: Context, files: Files | None) -> None:
        self.path, self.context, self.files = path, context, files
        self.problems = Problems()
        self.criteria_files: dict[str, CriteriaLayer] = {}
        self.tables: list[Table] = []

    def project(self, root: Node) -> Project:
        problems = self.problems
        self._check_format(root)
        top = problems.mapping(root, "", keys.TOP_KEYS)
        nothing = Entries({}, {}, root.place)
        source = root.place.source
        source.decimal_mark = self._setting(top, "decimal_mark", keys.DECIMAL_MARK) or source.decimal_mark
        source.numeric = numeric_parts(top)
        details = self._setting(top, "project", project_field(self.context.methods.values())) or {}
        logo = self._logo(top.entries["project"]) if details.pop("logo", None) else None
        keep_bearings = details.pop("keep_bearings", None) != "no"
        supersedes = (
            self._superseded(top.entries["project"], keep_bearings) if details.pop("supersedes", None) else None
        )
        languages = self._languages(top.entries.get("languages"))
        display_units = self._setting(top, "display_units", keys.DISPLAY_UNITS) or "si"
        paper = self._setting(top, "paper", keys.PAPER) or "a4"
        layers = self._criteria(top.entries.get("criteria", nothing), "criteria")
        declared = read_declared(top, NOTHING_DECLARED, "", problems)
        defaults = top.entries.get("defaults", nothing)
        reader = SupportsReader(defaults, layers, declared, self._criteria, self.context, problems)
        supports = reader.read(self._supports(top, reader.defaults.declared), top.entries.get("types"))
        max_types = None
        if most := self._setting(top, "max_types", keys.MAX_TYPES):
            max_types = MaxTypes(int(most.value), located(top.place_of("max_types"), "max_types", ""))
        problems.raise_if_any()
        seen = self.files.seen if self.files else {}
        return Project(
            self.path,
            details,
            supports,
            languages,
            display_units,
            logo,
            problems.warnings(),
            seen,
            max_types,
            supersedes,
            paper,
            tables=tuple(self.tables),
            names_in_use=frozenset(name.casefold() for name in (*reader.types.declared, *(s.id for s in supports))),
        )

    def _check_format(self, root: Node) -> None:
        """First and alone, since the keys of a newer format would all be reported as unknown."""
        version = self._setting(root, "format", keys.count(1, 1000)) if isinstance(root, Entries) else None
        if isinstance(root, Entries) and version and version.value > keys.FORMAT:
            text = said(
                "newer_format",
                "format {found:g} is newer than format {known}; upgrade bearing-calcs to read it",
                found=version.value,
                known=keys.FORMAT,
            )
            raise InputError(located(root.place_of("format"), "format", text))

    def _setting(self, top: Entries, key: str, field: Field) -> Any:
        return field.read(top.entries[key], key, self.problems) if key in top.entries else None

    def _open(self, node: Scalar) -> tuple[bytes, Source]:
        """A file named in the project, relative to the project's folder."""
        if self.files is None:
            raise OSError(said("record_names_file", "a recorded input may not name a file"))
        named = Path(node.text.replace("\\", "/"))
        path = self.path.parent / named
        return self.files.read(path), Source(str(path), named.name if named.is_absolute() else named.as_posix())

    def _open_or_report(self, node: Scalar, path: str) -> tuple[bytes, Source] | None:
        try:
            return self._open(node)
        except OSError as error:
            cause = cause_of(error)
            text = said("cannot_read", "cannot read {file}: {cause}", file=quote(node.text), cause=cause)
            if getattr(cause, "id", "") not in HAVE_THEIR_CURE:
                text = followed(text, "; ", said("give_path", "give its path from the project's folder"))
            self.problems.error(node.place, path, text)
            return None

    def _languages(self, node: Node | None) -> tuple[str, ...]:
        languages = []
        for item in one_or_many(node):
            for word in (keys.TEXT.read(item, "languages", self.problems) or "").replace(",", " ").split():
                try:
                    languages.append(self.context.language(word))
                except ValueError as error:
                    self.problems.error(
                        item.place, "languages", said("not_a_language", "{cause}", cause=str(error), typed=quote(word))
                    )
        return tuple(dict.fromkeys(languages)) or ("en",)

    def _logo(self, project: Node) -> Logo | None:
        from calcs.project.logo import read_logo  # Pillow is slow to import

        node = self.problems.mapping(project, "project").entries["logo"]
        assert isinstance(node, Scalar)
        try:
            return read_logo(self._open(node)[0])
        except (OSError, Refusal) as error:
            text = said(
                "logo_left_out",
                "the logo {file} is left out, as {cause}; give its path from the project's folder",
                file=quote(node.text),
                cause=cause_of(error),
            )
            self.problems.warn(node.place, "project.logo", text)
            return None

    def _superseded(self, project: Node, keep_bearings: bool) -> Superseded | None:
        node = self.problems.mapping(project, "project").entries["supersedes"]
        assert isinstance(node, Scalar)
        path = self.path.parent / node.text.replace("\\", "/")
        if self.files is None or not self.files.watch(path):
            text = said(
                "superseded_not_found",
                "cannot read {file}; give the path of a submission or a trace, from the project's folder",
                file=quote(node.text),
            )
            self.problems.error(node.place, "project.supersedes", text)
            return None
        return Superseded(path, located(node.place, "project.supersedes", ""), keep_bearings)

    def _criteria(self, node: Node, path: str) -> tuple[CriteriaLayer, ...]:
        """A mapping, the path of a file, or a list of those with the last on top."""
        layers = []
        for item in one_or_many(node):
            if not isinstance(item, Scalar):
                layers.append(criteria.read_layer(item, path, self.context.methods, self.problems))
            elif item.text:
                if item.text not in self.criteria_files:
                    self.criteria_files[item.text] = self._criteria_file(item, path)
                layers.append(self.criteria_files[item.text])
        return tuple(layers)

    def _criteria_file(self, node: Scalar, path: str) -> CriteriaLayer:
        if not (opened := self._open_or_report(node, path)):
            return CriteriaLayer({}, {})
        data, source = opened
        root = read_yaml(decode(data, source, self.problems), source, self.problems)
        self._check_format(root)
        top = self.problems.mapping(root, "")
        source.decimal_mark = self._setting(top, "decimal_mark", keys.DECIMAL_MARK)
        source.numeric = [top]
        return criteria.read_layer(top.without({"decimal_mark", "format"}), "", self.context.methods, self.problems)

    def _schedule(self, layout: Layout, top: Entries) -> list[Node]:
        opened = []
        for name, label in layout.files:
            if found := self._open_or_report(name, "supports"):
                data, source = found
                source.decimal_mark, source.mark_is_inherited = top.place.source.decimal_mark, True
                source.imported = bool(layout.columns or layout.negate)
                opened.append((data, source, label))
        if len(opened) < len(layout.files):
            return []
        supports, self.tables = read_schedule(opened, self.context.methods, layout, self.problems)
        return supports

    def _supports(self, top: Entries, declared: Declared) -> list[Node]:
        node, types = top.entries.get("supports"), top.entries.get("types")
        shared = [top.entries.get("defaults"), *(types.entries.values() if isinstance(types, Entries) else ())]
        layout = Layout(tuple(declared.actions), any(isinstance(s, Entries) and "loads" in s.entries for s in shared))
        if isinstance(node, Scalar) and (Path(node.text).suffix.lower() in SUFFIXES or why_not_read(Path(node.text))):
            return self._schedule(replace(layout, files=(Named(node),)), top)
        if isinstance(node, Entries) and "file" in node.entries:
            described = read_layout(node, layout, self.context.methods, self.problems)
            return self._schedule(described, top) if described else []
        if isinstance(node, Items) and node.items:
            return node.items
        text = said(
            "no_supports_given",
            "give a list of supports, each starting with '- id:', or the path of a schedule ({suffixes})",
            suffixes=listed(SUFFIXES),
        )
        if not (isinstance(node, Items) and self.problems.count):
            self.problems.error(
                top.place_of("supports"),
                "supports",
                text if node else said("missing_supports", "missing; {cure}", cure=text),
            )
        return []
