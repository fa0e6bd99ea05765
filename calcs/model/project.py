"""A project that was read and found valid."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from calcs.core.trace import Grouping, Table
from calcs.model.spec import InputSpec, Values
from calcs.model.support import Support, Vet


class MaxTypes(NamedTuple):
    most: int
    # Where it was given, as an error starts.
    place: str
    names_in_use: frozenset[str]


class Superseded(NamedTuple):
    path: Path
    # Where it was named, as an error starts.
    place: str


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


class Context(NamedTuple):
    """What the reader needs from later layers."""

    methods: Mapping[str, InputSpec]
    vet: Vet
    language: Callable[[str], str]
