"""The note's fonts, built once and kept in the user's cache folder, and the width of a text in them."""

import contextlib
import hashlib
import json
import tempfile
import zipfile
from functools import cache
from pathlib import Path

import fontpkg_source_sans_3
import platformdirs

from calcs.version import NAME
from calcs.wording import glyphs

FAMILY = "Bearing Note Sans"
FACES = {"regular": "font-weight: normal", "bold": "font-weight: bold", "italic": "font-style: italic"}


def _cache_path() -> Path:
    recipe = [Path(__file__).with_name("build.py"), Path(glyphs.__file__)]
    digest = hashlib.sha256(
        b"".join(path.read_bytes() for path in [*recipe, fontpkg_source_sans_3.ROOT / "metadata.json"])
    )
    return platformdirs.user_cache_path(NAME) / f"fonts-{digest.hexdigest()[:16]}.zip"


@cache
def font_files() -> dict[str, bytes]:
    path = _cache_path()
    # A cache that is missing, damaged or read-only costs a second and nothing else.
    with contextlib.suppress(OSError, zipfile.BadZipFile), zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}
    from calcs.rendering.fonts.build import build

    files = build(FAMILY)
    with contextlib.suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=path.parent) as folder:
            with zipfile.ZipFile(draft := Path(folder) / path.name, "w") as archive:
                for name, data in files.items():
                    archive.writestr(name, data)
            draft.replace(path)
    return files


@cache
def characters() -> dict[str, tuple[int, int]]:
    """For each character of the regular face: its width in thousandths of an em, and its glyph number."""
    return {chr(int(code)): tuple(entry) for code, entry in json.loads(font_files()["metrics.json"]).items()}


def width(text: str) -> float:
    """In ems. A character that the font lacks counts as a wide one."""
    known = characters()
    return sum(known[character][0] if character in known else 1200 for character in text) / 1000


def clip(text: str, ems: float) -> str:
    if width(text) <= ems:
        return text
    text = text[: int(5 * ems)]
    while width(text + "…") > ems:
        text = text[:-1]
    return text.rstrip() + "…"


def face_rules(sources: dict[str, str]) -> str:
    """The CSS that declares the faces that have an address in `sources`."""
    return "".join(
        f'@font-face {{ font-family: "{FAMILY}"; {FACES[face]}; src: url({address}) }}\n'
        for face, address in sources.items()
    )
