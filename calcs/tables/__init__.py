"""Schedules: CSV, TSV, XLSX or ODS, read into the same nodes as a project file."""

from collections.abc import Mapping
from pathlib import PurePath

from calcs.model.spec import InputSpec
from calcs.tables.columns import Columns, known_columns
from calcs.tables.delimited import read_delimited
from calcs.tables.grid import Sheet
from calcs.tables.layout import Layout
from calcs.tables.sheets import SheetsReader
from calcs.tables.workbook import read_workbook
from calcs.text.files import decode
from calcs.text.nodes import Items, Place, Source
from calcs.text.problems import Problems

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
