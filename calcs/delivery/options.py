"""What a build is asked for, and what it reports."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import cache, cached_property
from importlib import metadata
from pathlib import Path

from calcs.core.trace import digest
from calcs.errors import InputError
from calcs.wording.catalogue import language_tag
from calcs.wording.theme import PACKAGE, Theme, digest_files

FORMATS = ("pdf", "html", "xlsx")
DETAILS = ("brief", "full")

# Called with the number of files done, and the number to do.
Progress = Callable[[int, int], None]


@cache
def _program_digest() -> str:
    libraries = ("weasyprint", "pypdf", "xlsxwriter", "babel", "markdown", "fontpkg-source-sans-3")
    return digest(digest_files(PACKAGE, (".py",)), [metadata.version(name) for name in libraries])


def _words(texts: Iterable[str]) -> list[str]:
    return (texts if isinstance(texts, str) else " ".join(texts)).replace(",", " ").split()


def language_tags(languages: Iterable[str]) -> tuple[str, ...]:
    try:
        return tuple(dict.fromkeys(map(language_tag, _words(languages))))
    except ValueError as error:
        raise InputError(f"--lang: {error}") from None


@dataclass(frozen=True)
class Options:
    out: Path
    theme: Theme
    # Empty for the project's own.
    languages: tuple[str, ...]
    formats: tuple[str, ...]
    force: bool
    detail: str

    @classmethod
    def of(
        cls,
        out: Path,
        house: Path | None,
        languages: Iterable[str],
        formats: Iterable[str],
        force: bool,
        detail: str = "brief",
    ) -> "Options":
        """Languages and formats come as lists or as words parted by commas. Raises InputError."""
        tags = language_tags(languages)
        kinds = tuple(dict.fromkeys(word.lower() for word in _words(formats))) or ("pdf",)
        if unknown := [kind for kind in kinds if kind not in FORMATS]:
            raise InputError(f"--format: {unknown[0]!r} is not a format; use {', '.join(FORMATS)}")
        if detail.lower() not in DETAILS:
            raise InputError(f"--detail: {detail!r} is not known; use {' or '.join(DETAILS)}")
        return cls(out, Theme.load(house), tags, kinds, force, detail.lower())

    @cached_property
    def maker(self) -> str:
        """The program and the templates: when this changes, everything is rendered again."""
        return digest(_program_digest(), self.theme.digest)


@dataclass
class Outcome:
    folder: Path
    passed: bool = True
    reserved: bool = False
    verdicts: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    # Warnings about this run alone, which an unchanged rerun does not repeat.
    events: list[str] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)
    files: list[Path] = field(default_factory=list)
    written: int = 0
    removed: int = 0
