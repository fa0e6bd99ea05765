"""What the start page offers."""

import datetime
import re
from contextlib import suppress
from pathlib import Path

from calcs.wording.theme import read_text
from calcs.wording.voice import Voice
from calcs.workbench.data import Data
from calcs.workbench.editing import data_of
from calcs.workbench.words import PAGE

_MOST_LISTED = 12
_OF_A_PROJECT = re.compile(rb'^ ?"?(supports|project|defaults)"?:', re.MULTILINE)


def new_job(voice: Voice) -> Data:
    return {
        "project": {"revision": "A", "date": datetime.date.today().isoformat()},
        "languages": [voice.language],
        "defaults": {"method": "s70", "bearing": {"a": "auto", "b": "auto", "t": "auto"}},
    }


def example_job(voice: Voice) -> Data:
    data: Data = data_of(read_text(PAGE / "example.yaml"))
    details = data["project"] | {"name": voice.pick(data["project"]["name"])}
    return data | {"project": details, "languages": [voice.language]}


def projects_in(folder: Path) -> list[Path]:
    """The latest first."""
    found = []
    for path in (*folder.glob("*.yaml"), *folder.glob("*.yml")):
        with suppress(OSError), path.open("rb") as stream:
            # The zeros are those of UTF-16.
            if not path.is_symlink() and _OF_A_PROJECT.search(stream.read(100_000).replace(b"\0", b"")):
                found.append((path.stat().st_mtime, path))
    return [path for _, path in sorted(found, reverse=True)[:_MOST_LISTED]]
