"""What tells that a file has changed. Polling, since file events get lost on network drives."""

from collections.abc import Iterable
from pathlib import Path

Stamps = dict[Path, tuple[int, int] | None]


def stamps(files: Iterable[Path]) -> Stamps:
    found: Stamps = {}
    for file in files:
        try:
            found[file.absolute()] = ((status := file.stat()).st_mtime_ns, status.st_size)
        except (OSError, ValueError):
            found[file.absolute()] = None
    return found
