"""Schedules: CSV, TSV, XLSX or ODS, read into the same nodes as a project file."""

from collections.abc import Mapping, Sequence
from pathlib import PurePath

from calcs.model.spec import InputSpec
from calcs.tables.columns import Columns, known_columns
from calcs.tables.delimited import read_delimited
from calcs.tables.grid import Sheet, Wanted, fold
from calcs.tables.layout import Layout
from calcs.tables.schedule import File, Schedule, ScheduleReader
from calcs.tables.workbook import read_workbook
from calcs.text.files import decode
from calcs.text.nodes import Source
from calcs.text.problems import Problems

SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".ods")


def read_sheets(
    data: bytes, source: Source, columns: Columns, problems: Problems, wanted: Wanted = frozenset()
) -> list[Sheet]:
    if data.startswith(b"PK\x03\x04") or PurePath(source.name).suffix.lower() in (".xlsx", ".xlsm", ".ods"):
        return read_workbook(data, source, wanted)
    return [read_delimited(decode(data, source, problems), source, columns)]


def read_schedule(
    opened: Sequence[tuple[bytes, Source, str]], methods: Mapping[str, InputSpec], layout: Layout, problems: Problems
) -> Schedule:
    """Each file comes with the action or the combination that it is for, if any."""
    columns = known_columns(methods.values(), layout.actions)
    wanted = frozenset(fold(sheet.name.text) for sheet in layout.sheets)
    files = [
        File(source, read_sheets(data, source, columns, problems, wanted), label) for data, source, label in opened
    ]
    return ScheduleReader(files, columns, layout, problems).read()
