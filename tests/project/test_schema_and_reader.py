"""Whatever the schema calls invalid, the reader refuses or reads whole."""

import json
import random
from dataclasses import replace

import jsonschema
import openpyxl
import pytest

import calcs
from calcs.engine.loading import load_ungrouped
from calcs.methods import METHODS
from calcs.project.schema import project_schema
from tests.project.mutants import FILES, PROJECTS, SHEETS, mutants, replaced, spoilt, walk

SCHEMA = jsonschema.Draft7Validator(project_schema(METHODS, {}))
MUTANTS_OF_EACH = 120


def write_named_files(folder):
    for name, text in FILES.items():
        (folder / name).write_text(text, encoding="utf-8")
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in SHEETS.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(folder / "forces.xlsx")
    return folder


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return write_named_files(tmp_path_factory.mktemp("mutants"))


def read(project, folder):
    """None if it is refused. The file has one line, so that a value's place never changes."""
    (folder / "job.yaml").write_text(json.dumps(project), encoding="utf-8")
    try:
        return load_ungrouped(folder / "job.yaml")
    except calcs.InputError:
        return None


def contents(project):
    return project and repr(replace(project, files={}))


def dropped(mutant, path, original, folder):
    """The values at and under a path that can be spoilt with no error, no warning and no change in what is read."""
    project = read(mutant, folder)
    if project is None or set(project.warnings) - set(read(original, folder).warnings):
        return []
    values = [
        (at, value)
        for at, value in walk(mutant)
        if at[: len(path)] == path and value is not None and not isinstance(value, dict | list)
    ]
    as_read = contents(project)
    return [at for at, value in values if contents(read(replaced(mutant, at, spoilt(value)), folder)) == as_read]


def silent_drops(name, path, mutant, folder):
    """A valid value may lie under another, as those of "covered" do. In the other projects every value counts."""
    if read(mutant, folder) is None or (name == "covered" and SCHEMA.is_valid(mutant)):
        return []
    # A key with no value has nothing to spoil, but must not hide what stands elsewhere.
    if name != "covered" and dict(walk(mutant))[path] is None:
        path = ()
    return dropped(mutant, path, PROJECTS[name], folder)


@pytest.mark.parametrize("name", PROJECTS)
def test_the_schema_and_the_reader_both_take_the_projects_as_they_are(name, folder):
    SCHEMA.validate(PROJECTS[name])
    assert read(PROJECTS[name], folder).supports


def test_a_value_that_lies_under_another_is_seen_as_dropped(folder):
    project = PROJECTS["covered"]
    assert dropped(project, ("defaults", "bearing", "a"), project, folder) == [("defaults", "bearing", "a")]


@pytest.mark.parametrize("name", PROJECTS)
def test_a_mutant_is_refused_or_read_whole(name, folder):
    for path, mutant in random.Random(21).sample(list(mutants(PROJECTS[name])), MUTANTS_OF_EACH):
        assert not silent_drops(name, path, mutant, folder), json.dumps(mutant)


@pytest.mark.parametrize(
    ("name", "path", "value"),
    [
        ("types", ("actions", "Dead  load"), "snow"),
        ("types", ("types", "Roof  beam"), {"method": "s70"}),
        ("types", ("supports", 0, "reactions", "Dead  load"), "30 kN"),
        ("covered", ("defaults", "bearing", "a"), ["100 mm", "120 mm"]),
        ("covered", ("defaults", "loads", "F_Ed"), 100),
        ("covered", ("defaults", "seat", "length"), "long"),
        ("covered", ("defaults", "method"), "s7"),
        ("covered", ("supports", 0, "combinations"), {"code": "cte", "other": 1}),
    ],
)
def test_these_slips_are_not_passed_over(name, path, value, folder):
    *parent, key = path
    project = PROJECTS[name]
    found = read(replaced(project, parent, dict(walk(project))[tuple(parent)] | {key: value}), folder)
    assert "none could" in "".join(found.warnings) if path[0] == "defaults" else found is None


def test_a_type_with_empty_loads_keeps_those_of_the_defaults(folder):
    project = read(replaced(PROJECTS["details"], ("types", "Pad", "loads"), None), folder)
    assert [case.loads["u"].value for case in project.supports[0].cases] == [2, 2]


@pytest.mark.parametrize("word", ["yes", True])
def test_the_schema_takes_yes_from_an_editor_of_either_yaml_version(word):
    SCHEMA.validate(replaced(PROJECTS["table"], ("supports", "fill_down"), word))


def test_a_language_given_twice_is_refused(folder):
    assert read(replaced(PROJECTS["details"], ("project", "name"), {"en": "Hall", "EN": "Shed"}), folder) is None
