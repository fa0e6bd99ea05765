"""Where templates, style sheets and catalogues come from: the package, under an office's house style."""

import hashlib
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from calcs import package
from calcs.errors import InputError

PACKAGE, BUILT_IN = package.CODE, package.TEMPLATES

_TEXT_SUFFIXES = (".html", ".css", ".js", ".yaml")
_STYLE_SUFFIXES = (*_TEXT_SUFFIXES, ".svg", ".png", ".jpg", ".jpeg", ".ttf", ".otf", ".woff", ".woff2")


def digest_files(folder: Path, suffixes: Iterable[str]) -> str:
    digest = hashlib.sha256()
    for name, path in sorted((path.relative_to(folder).as_posix(), path) for path in folder.rglob("*")):
        if path.suffix.lower() in suffixes and path.is_file():
            digest.update(name.encode(errors="replace") + b"\0" + path.read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()


@cache
def _rendering_digest() -> str:
    return "".join(digest_files(PACKAGE / name, (".py",)) for name in ("rendering", "wording"))


@dataclass(frozen=True)
class Theme:
    """`digest` tells one layout from another, so it also keys every cache of what was read."""

    house: Path | None
    digest: str

    @classmethod
    def load(cls, house: Path | None = None) -> "Theme":
        if house is not None and not house.is_dir():
            raise InputError(f"{house}: no such folder; --templates takes the folder that holds the house style")
        try:
            parts = [digest_files(folder, _STYLE_SUFFIXES) for folder in (BUILT_IN, house) if folder]
        except OSError as error:
            raise InputError(f"{error.filename}: cannot be read: {error.strerror}") from None
        digest = hashlib.sha256("".join([_rendering_digest(), *parts]).encode()).hexdigest()[:16]
        return cls(house.resolve() if house else None, digest)

    def unused(self) -> list[Path]:
        """Text files of the house style that replace no built-in one, and that no other file names."""
        files = [path for path in (self.house.rglob("*") if self.house else ()) if path.suffix in _TEXT_SUFFIXES]
        built_in = {path.name for path in BUILT_IN.rglob("*")}
        named = "".join(map(read_text, files))
        return sorted(path for path in files if path.name not in built_in and path.name not in named)

    def override(self, name: str) -> Path | None:
        return self.house / name if self.house and (self.house / name).is_file() else None

    def path(self, name: str) -> Path:
        return self.override(name) or BUILT_IN / name


def read_text(path: Path) -> str:
    try:
        data = path.read_bytes()
        return data.decode("utf-16" if data.startswith((b"\xff\xfe", b"\xfe\xff")) else "utf-8-sig")
    except (OSError, UnicodeDecodeError) as error:
        raise InputError(f"{path}:1: cannot be read ({error}); save it as UTF-8") from None
