"""Imports WeasyPrint, late and with a helpful message, since it is slow to load and needs the system's Pango."""

import contextlib
import io
import platform
import sys
from functools import cache
from importlib import metadata
from typing import Any

from calcs.errors import OutputError
from calcs.memory import heavy

_LINUX = {
    "debian": "sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0",
    "fedora": "sudo dnf install pango",
    "rhel": "sudo dnf install pango",
    "arch": "sudo pacman -S pango",
    "alpine": "apk add pango harfbuzz-subset",
    "suse": "sudo zypper install pango",
}


def install_command() -> str:
    if sys.platform == "darwin":
        return "brew install pango"
    if sys.platform == "win32":
        return (
            "install MSYS2, run pacman -S mingw-w64-ucrt-x86_64-pango in its UCRT64 shell, "
            r"then set WEASYPRINT_DLL_DIRECTORIES=C:\msys64\ucrt64\bin"
        )
    families: list[str] = []
    with contextlib.suppress(OSError):
        release = platform.freedesktop_os_release()
        families = f"{release['ID']} {release.get('ID_LIKE', '')}".split()
    return next((_LINUX[name] for name in families if name in _LINUX), "install your system's pango package")


@cache
@heavy
def weasyprint() -> Any:
    try:
        # On failure it prints advice of its own.
        with contextlib.redirect_stdout(io.StringIO()):
            import weasyprint
    except (OSError, ImportError):
        raise OutputError(
            f"A PDF needs the Pango library, which could not be loaded. To get it: {install_command()}\n"
            "calcs check, and calcs report --format html,xlsx, work without it."
        ) from None
    return weasyprint


def _text_libraries() -> str:
    """WeasyPrint has no public way to ask for these, so a later one may not tell."""
    try:
        loaded = weasyprint().text.ffi
        shaper = max(major for major in range(100) if loaded.harfbuzz.hb_version_atleast(major, 0, 0))
        return f"Pango {loaded.pango.pango_version()}, HarfBuzz {shaper}"
    except AttributeError:
        return f"the Pango of {platform.platform()}"


@cache
def engine() -> str:
    """The versions on which the place of each letter depends."""
    others = ", ".join(f"{name} {metadata.version(name)}" for name in ("fontpkg-source-sans-3", "markdown"))
    return f"WeasyPrint {weasyprint().__version__}, {_text_libraries()}, {others}"
