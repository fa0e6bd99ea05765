"""The same sheets as CSV files, as an XLSX or as an ODS workbook, and the forces that a project reads from them."""

import csv
import zipfile
from html import escape

import openpyxl
import pytest

import calcs

HEAD = """
combinations: {code: en-1990}
actions: {G: permanent, Q: offices}
defaults: {method: s70, bearing: {a: 150 mm, b: 300 mm, t: 15 mm}}
"""
_SPACES = " ".join(f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in ("office", "table", "text"))


def _ods_cell(value):
    if value == "":
        return "<table:table-cell/>"
    kind = '"string"' if isinstance(value, str) else f'"float" office:value="{value}"'
    return f"<table:table-cell office:value-type={kind}><text:p>{escape(str(value))}</text:p></table:table-cell>"


def write(path, sheets):
    """Of a CSV file, the one sheet's name is lost."""
    if path.suffix == ".csv":
        (rows,) = sheets.values()
        with path.open("w", newline="", encoding="utf-8") as file:
            csv.writer(file, delimiter=";").writerows(rows)
    elif path.suffix == ".xlsx":
        book = openpyxl.Workbook(write_only=True)
        for name, rows in sheets.items():
            sheet = book.create_sheet(name)
            for row in rows:
                sheet.append([None if value == "" else value for value in row])
        book.save(path)
    else:
        body = ""
        for name, rows in sheets.items():
            lines = "".join(f"<table:table-row>{''.join(map(_ods_cell, row))}</table:table-row>" for row in rows)
            body += f'<table:table table:name="{escape(name)}">{lines}</table:table>'
        with zipfile.ZipFile(path, "w") as archive:
            archive.writestr("content.xml", f"<office:document-content {_SPACES}>{body}</office:document-content>")
    return path.name


def project(folder, supports, head=HEAD):
    (folder / "job.yaml").write_text(f"{head}supports: {supports}\n", encoding="utf-8")
    return folder / "job.yaml"


def traced(path):
    return calcs.calculate(calcs.load(path), suggest=False).trace


def forces(path):
    """By support, the force in kN of each action, or else of each load case."""
    found = {}
    for support in traced(path)["supports"]:
        given = support["input"]
        typed = {name: values["F"] for name, values in given.get("reactions", {}).items()}
        typed |= {case["name"]: case["F_Ed"] for case in given.get("loads", ())}
        assert all(text.endswith(" kN") for text in typed.values())
        found[support["id"]] = {name: float(text.split()[0]) for name, text in typed.items()}
    return found


def refusal(path):
    with pytest.raises(calcs.InputError) as raised:
        calcs.load(path)
    return str(raised.value)


def warnings(path):
    return "\n".join(calcs.load(path).warnings)
