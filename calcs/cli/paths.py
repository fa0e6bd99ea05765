"""The files that the PATH arguments stand for."""

import unicodedata
from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path


def expand(paths: Iterable[Path]) -> tuple[list[Path], list[str]]:
    """The files, each once, and an error for each folder that holds none."""
    files: dict[Path, Path] = {}
    errors = []
    for path in paths:
        found = [path]
        if path.is_dir():
            # Editors and macOS leave hidden companions beside a file.
            found = sorted(
                file
                for file in path.glob("[!.]*")
                if file.suffix.lower() in (".yaml", ".yml") and not file.is_dir() and file.name[:2] != "~$"
            )
        if not found:
            errors.append(
                f"{path}: this folder holds no .yaml or .yml file; start one with calcs new, or name a schedule"
            )
        for file in found:
            files.setdefault(file.resolve(), file)
    return list(files.values()), errors


def without_clashes(files: list[Path], out: Path) -> tuple[list[Path], list[str]]:
    """Leaves out the inputs that would share an output folder, on a system that ignores letter case too."""
    by_folder = defaultdict(list)
    for file in files:
        by_folder[unicodedata.normalize("NFC", file.stem).rstrip(". ").casefold()].append(file)
    errors = [
        f"{group[0]}:1: would share the output folder {out / group[0].stem} "
        f"with {', '.join(map(str, group[1:]))}; rename one of them"
        for group in by_folder.values()
        if len(group) > 1
    ]
    return [group[0] for group in by_folder.values() if len(group) == 1], errors
