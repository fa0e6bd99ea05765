"""The files that are imported, the tables in them, and the names under which they are kept."""

import hashlib
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import count, takewhile
from pathlib import Path, PurePosixPath

from calcs.delivery.names import is_device_name
from calcs.digests import sha256_of
from calcs.methods import METHODS
from calcs.tables import read_sheets
from calcs.tables.columns import Columns, known_columns, unbracketed
from calcs.tables.grid import Row, Sheet, fold, has_figures, text_at
from calcs.tables.guess import Heading, found_headings, guessed_headings
from calcs.tables.stacks import DEEPEST
from calcs.text.nodes import Source, clean
from calcs.text.problems import Problems, single_spaced
from calcs.text.spellings import is_unit

_LONGEST_STEM = 60


@dataclass(frozen=True, eq=False)
class Upload:
    name: str
    data: bytes
    # The project names it already, so it needs no copy.
    is_kept: bool = False

    @cached_property
    def sheets(self) -> list[Sheet]:
        """Those that can be seen and hold something. Raises InputError for a file that is no table."""
        sheets = read_sheets(self.data, Source(self.name, self.name), known_columns(METHODS.values()), Problems())
        return [sheet for sheet in sheets if sheet.rows and not sheet.hidden]


def _with_unit(heading: Heading, rows: list[Row]) -> Heading:
    """The guess passes over a row of units that are all the same, and the reader does not."""
    for row in rows:
        if not heading.unit and is_unit(unit := unbracketed(text_at(row, heading.column))):
            return heading._replace(unit=unit)
    return heading


class Table:
    """One sheet of one file, with the headings that we take it to have."""

    def __init__(self, file: Upload, sheet: Sheet, known: Columns) -> None:
        self.file, self.sheet = file, sheet
        header_row, headings = guessed_headings(sheet, known, is_labelled=True)
        below = [row for number, row in sheet.rows.items() if number > header_row]
        more_headings = list(takewhile(lambda row: not has_figures(row), below[:DEEPEST]))
        self.headings = [_with_unit(heading, more_headings) for heading in headings]
        self._stacks = found_headings(sheet)[1]
        self._by_name = {fold(heading.name): heading for heading in reversed(self.headings)}
        self._rows = [row for row in below if has_figures(row)]

    def heading(self, name: str) -> Heading | None:
        """By the name that we give it, or by any other that the reader takes."""
        if fold(name) in self._by_name:
            return self._by_name[fold(name)]
        columns = self._stacks.find(name)
        return next((heading for heading in self.headings if [heading.column] == columns), None)

    def texts(self, name: str) -> list[str]:
        """What a column's cells show."""
        heading = self.heading(name)
        cells = [row[heading.column] for row in self._rows if heading.column in row] if heading else []
        return [cell.shown or cell.text for cell in cells]


def tables_of(files: Iterable[Upload], known: Columns) -> list[Table]:
    return [Table(file, sheet, known) for file in files for sheet in file.sheets]


def plain_name(name: str) -> str:
    """One that every system takes, with no folder in it."""
    path = PurePosixPath(single_spaced(clean(name)).replace("\\", "/"))
    stem = re.sub(r'[:*?"<>|]', "_", path.stem)[:_LONGEST_STEM].strip(". ") or "_"
    return f"_{stem}{path.suffix}" if is_device_name(stem) else stem + path.suffix


def _is_free(path: Path, data: bytes) -> bool:
    if path.is_symlink():
        return False
    return not path.exists() or (path.is_file() and sha256_of(path) == hashlib.sha256(data).hexdigest())


def with_free_names(files: Sequence[Upload], folder: Path) -> dict[Upload, str]:
    """A file never takes the place of another. One that is there already, byte for byte, keeps its name."""
    names: dict[Upload, str] = {file: file.name for file in files if file.is_kept}
    for file in files:
        if file.is_kept:
            continue
        taken, wanted = {name.casefold() for name in names.values()}, Path(file.name)
        for number in count(1):
            name = wanted.name if number == 1 else f"{wanted.stem}-{number}{wanted.suffix}"
            if name.casefold() not in taken and _is_free(folder / name, file.data):
                names[file] = name
                break
    return names
