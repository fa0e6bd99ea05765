"""A project that was read and found valid."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from calcs.core.trace import Bearing, Grouping, Made, Name, Order, Table, Trace, Volumes
from calcs.model.spec import InputSpec, Values
from calcs.model.support import Support, Vet


class MaxTypes(NamedTuple):
    most: int
    # Where it was given, as an error starts.
    place: str


class Superseded(NamedTuple):
    path: Path
    # Where it was named, as an error starts.
    place: str
    keep_bearings: bool = True
    # Why it cannot be superseded, once that is known.
    faults: tuple[str, ...] = ()


class Had(NamedTuple):
    """A bearing of an earlier revision, and its type's name if it had one."""

    name: str | None
    method: str
    bearing: Bearing
    made: Made


class Earlier(NamedTuple):
    """The submission that a project supersedes."""

    trace: Trace
    # By today's id, the id that a support had there.
    ids: Mapping[str, str]
    # The rest are empty if it is another job's. By their id there, the bearings of the supports that passed.
    had: Mapping[str, Had]
    names: list[Name]
    order: list[Order]
    history: list[dict[str, Any]]


class Logo(NamedTuple):
    media_type: str
    data: bytes


@dataclass(frozen=True)
class Project:
    path: Path
    details: Values
    supports: tuple[Support, ...]
    languages: tuple[str, ...] = ("en",)
    display_units: str = "si"
    logo: Logo | None = None
    warnings: tuple[str, ...] = ()
    # Every file that was asked for, with the SHA-256 of what it held.
    files: Mapping[Path, str | None] = field(default_factory=dict)
    max_types: MaxTypes | None = None
    supersedes: Superseded | None = None
    paper: str = "a4"
    # Once the program has given the supports their types.
    grouping: Grouping | None = None
    # What was read of each file of its schedule.
    tables: tuple[Table, ...] = ()
    # Of the supports and of the types that the user named, in lower case.
    names_in_use: frozenset[str] = frozenset()
    # Once the superseded submission is read, and once its bearings are kept.
    earlier: Earlier | None = None
    volumes: Volumes | None = None


class Context(NamedTuple):
    """What the reader needs from later layers."""

    methods: Mapping[str, InputSpec]
    vet: Vet
    language: Callable[[str], str]
