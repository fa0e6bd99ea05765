"""Schedules: CSV, TSV, XLSX or ODS, one row per load case, read into the same nodes as a project file."""

from collections.abc import Mapping
from pathlib import PurePath

from calcs.project.files import decode
from calcs.project.model import InputSpec
from calcs.project.nodes import Items, Source
from calcs.project.problems import Problems
from calcs.project.schedule.columns import known_columns
from calcs.project.schedule.delimited import read_delimited
from calcs.project.schedule.rows import read_supports
from calcs.project.schedule.workbook import read_workbook

SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".ods")


def read_schedule(
    data: bytes, source: Source, methods: Mapping[str, InputSpec], problems: Problems, loaded: bool = False
) -> Items:
    """`loaded` if the project gives every support loads, so that an id alone makes a whole row."""
    columns = known_columns(methods.values())
    if data.startswith(b"PK\x03\x04") or PurePath(source.name).suffix.lower() in (".xlsx", ".xlsm", ".ods"):
        sheets = read_workbook(data, source)
    else:
        sheets = [read_delimited(decode(data, source, problems), source, columns)]
    supports = read_supports(sheets, source, columns, problems, loaded)
    source.numeric = [supports]
    return supports
