"""Reading a table: its time grows with its rows, and not with the sheets that are not named."""

import zipfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import xlsxwriter

import calcs
from benchmarks.timing import Figure, medians

Rows = list[list[str | float]]

HEAD = """
combinations: {code: en-1990}
actions: {G: permanent}
defaults: {method: s70, bearing: {a: 150 mm, b: 300 mm, t: 15 mm}}
"""
SHEETS = 235


def _export(count: int) -> Rows:
    """In RFEM's layout, with a group heading, extremes and sums."""
    nodes: Rows = [[node, "", 1.5, 2.5, 200 + node / 100] for node in range(1, count + 1)]
    return [
        ["Node No.", "", "Support Forces [kN]", "", ""],
        ["", "", "P_x", "P_y", "P_z"],
        *nodes,
        ["", "Total max/min values", "", "", ""],
        nodes[-1],
        nodes[0],
        ["Σ", "", 1.5 * count, 2.5 * count, 200 * count + count * (count + 1) / 200],
    ]


def _write_xlsx(path: Path, sheets: dict[str, Rows]) -> None:
    with xlsxwriter.Workbook(path) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for index, row in enumerate(rows):
                sheet.write_row(index, 0, row)


def _ods_row(row: list[str | float]) -> str:
    cells = ""
    for value in row:
        kind = '"string"' if isinstance(value, str) else f'"float" office:value="{value}"'
        cells += f"<table:table-cell office:value-type={kind}><text:p>{value}</text:p></table:table-cell>"
    return f"<table:table-row>{cells}</table:table-row>"


def _write_ods(path: Path, sheets: dict[str, Rows]) -> None:
    spaces = [
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in ("office", "table", "text")
    ]
    content = f"<office:document-content {' '.join(spaces)}>"
    for name, rows in sheets.items():
        content += f'<table:table table:name="{name}">{"".join(map(_ods_row, rows))}</table:table>'
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("content.xml", f"{content}</office:document-content>")


def _project(table: Path, rows: int, sheets: int = 1) -> Path:
    """It reads the last of the sheets."""
    export = _export(rows)
    named = {f"LC{number}": export for number in range(1, sheets + 1)}
    if table.suffix == ".csv":
        table.write_text("\n".join(";".join(map(str, row)) for row in export), encoding="utf-8")
    elif table.suffix == ".xlsx":
        _write_xlsx(table, named)
    else:
        _write_ods(table, named)
    sheet = "" if table.suffix == ".csv" else f"sheet: LC{sheets}, "
    project = table.with_name(f"{table.name}.yaml")
    project.write_text(f"{HEAD}supports: {{file: {table.name}, {sheet}columns: {{id: Node No., F G: P_z}}}}\n")
    return project


def table_figures(folder: Path) -> Iterator[Figure]:
    for suffix in ("csv", "xlsx", "ods"):
        few = _project(folder / f"few.{suffix}", 500)
        many = _project(folder / f"many.{suffix}", 5000)
        short, long = medians(partial(calcs.load, few), partial(calcs.load, many), rounds=7)
        yield Figure(f"Loading 5,000 rows / 500, {suffix}", long / short, 11, f"{long:.2f} s; {short:.2f} s")
    for suffix in ("xlsx", "ods"):
        alone = _project(folder / f"alone.{suffix}", 200)
        among = _project(folder / f"among.{suffix}", 200, SHEETS)
        short, long = medians(partial(calcs.load, alone), partial(calcs.load, among), rounds=7)
        yield Figure(f"One sheet among {SHEETS} / alone, {suffix}", long / short, 3, f"{long:.2f} s; {short:.2f} s")
