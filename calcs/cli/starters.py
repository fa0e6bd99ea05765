"""The files that a user starts from: a project, a schedule, and a method's criteria."""

import csv
import io
import json
from pathlib import Path
from typing import Any

import xlsxwriter
import yaml

from calcs.engine.examples import STARTERS, examples
from calcs.errors import InputError, OutputError
from calcs.methods import METHODS
from calcs.methods.method import Method
from calcs.text.fields import Amount, Choice
from calcs.text.problems import quote, suggestion
from calcs.text.words import squash
from calcs.wording.catalogue import catalogue
from calcs.wording.numbers import unit_sign
from calcs.wording.theme import read_text


def find_method(name: str) -> Method:
    for method in METHODS.values():
        if squash(method.name) == squash(name):
            return method
    raise InputError(f"{quote(name)} is not a method; {suggestion(name, METHODS)}")


def _example(method: Method) -> dict[str, Any]:
    return dict(examples()[method.name])


def _template(name: str, method: Method) -> str:
    units = examples()["display_units"].get(method.name, "si")
    return read_text(STARTERS / name).replace("@method", method.name).replace("@units", units)


def _commented(key: str, value: str, meaning: str, used: bool = True) -> str:
    return f"{'' if used else '# '}{key}: {value}".ljust(26) + f"  # {meaning}"


def _project(method: Method) -> bytes:
    example, texts = _example(method), catalogue("en")
    text = _template("project.yaml", method)
    for part, keys in (("bearing", example["bearing"]), ("loads", method.loads)):
        lines = [
            "      " + _commented(key, example[part].get(key, "..."), texts.plain(f"steps.{key}"), key in example[part])
            for key in keys
        ]
        text = text.replace(f"      @{part}", "\n".join(lines))
    own = example.get("criteria", {})
    criteria = [f"      {_commented(key, value, texts.plain(f'steps.{key}'))}\n" for key, value in own.items()]
    return text.replace("    @criteria\n", "".join(["    criteria:\n"] * bool(own) + criteria)).encode()


def _reactions_project(method: Method, schedule: str = "") -> bytes:
    example, given = _example(method), examples()["reactions"]
    bearing = ", ".join(f"{key}: auto" for key in example["bearing"] if key not in ("t_layer", "t_plate"))
    member = ", ".join(f"{key}: {value}" for key, value in given["member"].items())
    supports = [
        "supports:",
        "  - id: A1",
        f"    member: {{{member}}}   # simply supported: gives the rotations and the displacements",
        "    reactions:                    # compression is positive; or as in G: {F: 200 kN, alpha: 4 ‰}",
        *(f"      {action}: {force} kN" for action, force in given["forces"].items()),
    ]
    code = "combinations: {code: en-1990}     # or cte, or {code: en-1990-nl, class: CC2}\n"
    parts = {
        "@combinations\n": "" if method.takes.by_duration else code,
        "@bearing": f"{{{bearing}}}",
        "  @criteria\n": "".join(
            f"  criteria: {{{key}: {value}}}\n" for key, value in example.get("criteria", {}).items()
        ),
        "@supports": f"supports: {json.dumps(schedule, ensure_ascii=False)}" if schedule else "\n".join(supports),
    }
    text = _template("reactions.yaml", method)
    for mark, part in parts.items():
        text = text.replace(mark, part)
    return text.encode()


def _reaction_rows() -> list[list[Any]]:
    given = examples()["reactions"]
    member = {
        f"member_{key} [{value.partition(' ')[2]}]": int(value.partition(" ")[0])
        for key, value in given["member"].items()
    }
    columns = {"id": "A1", "quantity": 1, "title": "Main beam", **member}
    columns |= {f"F {action} [kN]": force for action, force in given["forces"].items()}
    return [list(columns), list(columns.values())]


def _schedule_rows(method: Method) -> list[list[Any]]:
    example = _example(method)
    values = example["bearing"] | example["loads"] | example.get("criteria", {})
    columns = [(key, *str(value).partition(" ")[::2]) for key, value in values.items()]
    header = [
        "id",
        "case",
        "method",
        "quantity",
        "title",
        *(f"{key} [{unit}]" if unit else key for key, _, unit in columns),
    ]
    numbers = [float(number) if "." in number else int(number) for _, number, _ in columns]
    return [header, ["A1", "1", method.name, 1, "Main beam", *numbers]]


def _workbook(rows: list[list[Any]]) -> bytes:
    with xlsxwriter.Workbook(buffer := io.BytesIO(), {"in_memory": True}) as book:
        sheet = book.add_worksheet("Supports")
        sheet.write_row(0, 0, rows[0], book.add_format({"bold": True, "bottom": 1}))
        sheet.write_row(1, 0, rows[1])
        sheet.set_column(0, len(rows[0]) - 1, max(14, *map(len, rows[0])))
        sheet.freeze_panes(1, 1)
        if "method" in rows[0]:
            sheet.data_validation(1, 2, 5000, 2, {"validate": "list", "source": list(METHODS)})
    return buffer.getvalue()


def _delimited(rows: list[list[Any]], separator: str) -> bytes:
    csv.writer(text := io.StringIO(), delimiter=separator).writerows(rows)
    return text.getvalue().encode("utf-8-sig")  # the mark tells Excel the encoding


def write_starter(path: Path, method: Method, reactions: bool) -> list[Path]:
    """The files, with the one to run first. A schedule of reactions needs a project, which declares its actions."""
    rows = _reaction_rows() if reactions else _schedule_rows(method)
    match path.suffix.lower():
        case ".yaml" | ".yml":
            files = {path: _reactions_project(method) if reactions else _project(method)}
        case ".csv" | ".tsv" | ".xlsx" as suffix:
            files = {path.with_suffix(".yaml"): _reactions_project(method, path.name)} if reactions else {}
            files[path] = _workbook(rows) if suffix == ".xlsx" else _delimited(rows, "," if suffix == ".csv" else "\t")
        case _:
            raise InputError(f"{path}: end the name in .yaml for a project, or in .csv, .tsv or .xlsx for a schedule")
    if taken := [file for file in files if file.exists()]:
        raise InputError(f"{taken[0]}: already exists and was left as it is; choose another name")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        for file, data in files.items():
            with file.open("xb") as stream:
                stream.write(data)
    except OSError as error:
        raise OutputError(f"{path}: cannot be written ({error.strerror}); choose another folder") from None
    return list(files)


def _allowed(field: object) -> str:
    if isinstance(field, Choice):
        return f" ({' or '.join(field.choices)})"
    if isinstance(field, Amount):
        lower = "above 0, up" if field.least is None else f"{field.least:g}"
        return f" ({lower} to {field.most:g} {unit_sign(field.unit)}".rstrip() + ")"
    return ""


def default_criteria(method: Method) -> str:
    """As YAML that reads back as a criteria file and changes nothing."""
    texts = catalogue("en")
    without_default = examples()["criteria"]
    lines = [
        f"# The default criteria of {method.name}. Keep those that your office changes, and name this file in a",
        "# project, as in criteria: office.yaml. A key counts for every method that has it; to keep it to one",
        f"# method, indent it under a line such as {method.name}:",
    ]
    for key, criterion in method.criteria.items():
        lines += ["", f"# {texts.plain(f'steps.{key}')}{_allowed(criterion.field)}"]
        if criterion.default is None:
            lines.append(f"# {key}: {without_default[key]}")
        elif isinstance(criterion.default, list):
            lines.append(yaml.safe_dump({key: criterion.default}, default_flow_style=None, sort_keys=False).rstrip())
        else:
            lines.append(f"{key}: {criterion.default}")
    return "\n".join(lines) + "\n"
