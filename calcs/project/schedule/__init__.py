"""Schedules: CSV, TSV, XLSX or ODS, read into the same nodes as a project file."""

from collections.abc import Mapping
from pathlib import PurePath

from calcs.project.files import decode
from calcs.project.model import InputSpec
from calcs.project.nodes import Items, Place, Source
from calcs.project.problems import Problems
from calcs.project.schedule.columns import Columns, known_columns
from calcs.project.schedule.delimited import read_delimited
from calcs.project.schedule.grid import Sheet
from calcs.project.schedule.layout import Layout
from calcs.project.schedule.sheets import SheetsReader
from calcs.project.schedule.workbook import read_workbook

SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".ods")


def read_sheets(data: bytes, source: Source, columns: Columns, problems: Problems) -> list[Sheet]:
    if data.startswith(b"PK\x03\x04") or PurePath(source.name).suffix.lower() in (".xlsx", ".xlsm", ".ods"):
        return read_workbook(data, source)
    return [read_delimited(decode(data, source, problems), source, columns)]


def read_schedule(
    data: bytes, source: Source, methods: Mapping[str, InputSpec], layout: Layout, problems: Problems
) -> Items:
    columns = known_columns(methods.values(), layout.actions)
    sheets = read_sheets(data, source, columns, problems)
    supports = Items(SheetsReader(source, columns, layout, problems).read(sheets), Place(source, 1))
    source.numeric = [supports]
    return supports
