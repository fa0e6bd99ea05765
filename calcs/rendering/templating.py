"""Fills the Jinja templates."""

import base64
import contextlib
import hashlib
import re
import traceback
from functools import lru_cache
from pathlib import Path
from typing import Any

import jinja2
import platformdirs
from jinja2.bccache import Bucket
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup, escape

from calcs.core import trace
from calcs.errors import InputError
from calcs.rendering.fonts import metrics
from calcs.rendering.note.note import Note
from calcs.version import NAME
from calcs.wording.numbers import unbroken
from calcs.wording.theme import BUILT_IN, Theme, read_text
from calcs.wording.voice import Voice

_ORIGINAL = "builtin/"


def _remarks(text: str) -> Markup:
    from calcs.rendering.note.remarks import remarks_html  # Markdown is slow to import, and most notes have none

    return remarks_html(text)


def _unbroken(text: str) -> Markup:
    """A line could also end at the slash of kgf/cm²."""
    return Markup(re.sub(r"(?<=[0-9]\xa0)\w+/\w+", r'<span class="unit">\g<0></span>', unbroken(str(escape(text)))))


class _Sandbox(ImmutableSandboxedEnvironment):
    """A house style may come from anyone. Its templates read the note's values, and never reach a file."""

    def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
        return not isinstance(value, Theme | Path) and super().is_safe_attribute(obj, attr, value)


class _Compiled(jinja2.FileSystemBytecodeCache):
    """Keeps compiled templates in the user's cache folder. A missing, damaged or read-only one costs time only."""

    def __init__(self) -> None:
        # Jinja sees a change to a template or to Python, but not one to itself or to the options in this file.
        recipe = hashlib.sha256(jinja2.__version__.encode() + Path(__file__).read_bytes()).hexdigest()[:16]
        super().__init__(str(platformdirs.user_cache_path(NAME) / f"templates-{recipe}"))

    def load_bytecode(self, bucket: Bucket) -> None:
        with contextlib.suppress(Exception):
            super().load_bytecode(bucket)

    def dump_bytecode(self, bucket: Bucket) -> None:
        with contextlib.suppress(OSError):
            Path(self.directory).mkdir(mode=0o700, parents=True, exist_ok=True)
            super().dump_bytecode(bucket)


@lru_cache(maxsize=4)
def _environment(theme: Theme) -> jinja2.Environment:
    def load(name: str) -> tuple[str, str, None] | None:
        path = BUILT_IN / name.removeprefix(_ORIGINAL) if name.startswith(_ORIGINAL) else theme.path(name)
        inside = any(path.resolve().is_relative_to(folder) for folder in (BUILT_IN, theme.house) if folder)
        return (read_text(path), str(path), None) if inside and path.is_file() else None

    environment = (_Sandbox if theme.house else jinja2.Environment)(
        loader=jinja2.FunctionLoader(load),
        # The sandbox compiles its guards into a template, so it must not get one that was compiled without them.
        bytecode_cache=None if theme.house else _Compiled(),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {"markdown": _remarks, "clip": metrics.clip, "unbroken": _unbroken}
    return environment


def data_url(media_type: str, data: bytes) -> str:
    return f"data:{media_type};base64,{base64.b64encode(data).decode()}"


def style_sheets(theme: Theme, interactive: bool = False) -> list[Path]:
    return [theme.path(name) for name in ("note.css", *(["screen.css"] if interactive else []), "house.css")]


@lru_cache(maxsize=4)
def embedded_style(theme: Theme, interactive: bool) -> Markup:
    """The fonts and the style sheets, for a page that stands alone."""
    # Left without an italic, a browser slants the upright letters, and so keeps a apart from α.
    sources = {face: data_url("font/woff", metrics.font_files()[f"{face}.woff"]) for face in ("regular", "bold")}
    return Markup(metrics.face_rules(sources) + "".join(map(read_text, style_sheets(theme, interactive))))


def fill(name: str, voice: Voice, program: trace.Program, logo: str, **values: Any) -> str:
    """`logo` is the image's address, or empty."""
    style = embedded_style(voice.theme, True) if voice.interactive else ""
    try:
        template = _environment(voice.theme).get_template(name)
        return template.render(
            voice=voice, say=voice.say, numbers=voice.numbers, program=program, logo=logo, style=style, **values
        )
    except Exception as error:
        # Jinja rewrites the traceback to point into the template.
        house = voice.theme.house
        frames = [
            frame
            for frame in traceback.extract_tb(error.__traceback__)
            if house and frame.filename.startswith(str(house))
        ]
        if not frames:
            raise
        raise InputError(
            f"{frames[-1].filename}:{frames[-1].lineno}: the template fails: {error}; correct it"
        ) from None


def note_html(one: trace.Trace, voice: Voice, logo: str = "") -> str:
    """Of a trace that holds one support, or those of one type."""
    note = Note(one, voice)
    return fill(
        "note.html", voice, one["program"], logo, note=note, block=note.block, fingerprint=trace.note_fingerprint(one)
    )
