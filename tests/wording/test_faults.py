"""Errors, warnings and cures in the page's language."""

import ast
import json
import pickle
import re
import subprocess
import sys
from collections import defaultdict
from functools import cache

import pytest

import calcs
from calcs.methods import METHODS
from calcs.model import keys
from calcs.model.spec import bearing_fields
from calcs.reservations.table import TABLE
from calcs.wording.faults import (
    AS_THE_TERMINAL,
    FILLED,
    cure_in_words,
    place_in_words,
    sameness,
    speaker,
    worded,
    wording,
)
from tests.kit import LANGUAGES, ROOT, support, write_project

READERS = ("text", "model", "project", "tables", "methods", "states", "sizing", "engine")
# Where the text stands among the arguments.
TEXT_AT = {"error": 2, "warn": 2, "refuse": -1, "located": 2, "Refusal": 0, "Fault": 1, "TooMany": 0, "InputError": 0}
A_KEY = re.compile(r"\w_\w|\w: [{\[]|[{}]")


@cache
def trees():
    paths = sorted((ROOT / "calcs").rglob("*.py"))
    return {path.relative_to(ROOT / "calcs"): ast.parse(path.read_text(encoding="utf-8")) for path in paths}


def name_of(call):
    return getattr(call.func, "id", None) or getattr(call.func, "attr", None)


@cache
def sites():
    """By id, the terminal's wording and the names of the values, at each place that says it."""
    found = defaultdict(list)
    for tree in trees().values():
        for node in ast.walk(tree):
            if isinstance(node, ast.Call) and name_of(node) == "said" and len(node.args) == 2:
                found[node.args[0].value].append((node.args[1].value, {each.arg for each in node.keywords}))
    return found


def part(language, name):
    return {key.partition(".")[2]: text for key, text in wording(language).items() if key.startswith(f"{name}.")}


def placeholders(text):
    return {match[0] for match in FILLED.finditer(text)}


@pytest.mark.parametrize("language", LANGUAGES)
def test_each_id_and_each_reservation_is_worded_and_nothing_else(language):
    assert part(language, "faults").keys() == sites().keys()
    assert part(language, "cures").keys() == TABLE.keys()
    assert wording(language).keys() == wording("en").keys()


def test_the_languages_have_the_same_placeholders_and_every_place_fills_them():
    for key, english in wording("en").items():
        kind, _, name = key.partition(".")
        if english == AS_THE_TERMINAL:
            english = sites()[name][0][0]
        for language in LANGUAGES[1:]:
            assert placeholders(wording(language)[key]) == placeholders(english), (key, language)
        needed = {match["name"] for match in FILLED.finditer(english)} - {None}
        for _, given in sites()[name] if kind == "faults" else [("", {"subject", "actions", "name", "number"})]:
            assert needed <= given, key


def test_no_wording_stands_in_both_the_code_and_the_catalogue():
    for name, text in part("en", "faults").items():
        assert text not in [terminal for terminal, _ in sites()[name]], name


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_key_has_a_label_and_no_text_shows_a_key(language):
    named = {match["label"] for text in wording(language).values() for match in FILLED.finditer(text)} - {None}
    named |= {*bearing_fields(METHODS.values()), *keys.SEAT, *keys.MEMBER, *keys.FIXING, *keys.REACTION}
    named |= {key for method in METHODS.values() for key in (*method.loads, *method.criteria)}
    assert [key for key in named if not speaker(language).label(key, "key")] == []
    assert [text for text in wording(language).values() if A_KEY.search(FILLED.sub("", text))] == []


def is_literal(node, assigned):
    if isinstance(node, ast.Name):
        return any(is_literal(value, {}) for value in assigned.get(node.id, ()))
    if isinstance(node, ast.IfExp):
        return is_literal(node.body, assigned) or is_literal(node.orelse, assigned)
    return isinstance(node, ast.JoinedStr | ast.BinOp) or (isinstance(node, ast.Constant) and bool(node.value))


def test_no_reader_reports_a_text_that_has_no_id():
    plain, seen = set(), 0
    for path, tree in trees().items():
        if path.parts[0] not in READERS and path.as_posix() not in ("review/earlier.py", "review/documents.py"):
            continue
        for function in (node for node in ast.walk(tree) if isinstance(node, ast.FunctionDef)):
            assigned = defaultdict(list)
            for node in ast.walk(function):
                if isinstance(node, ast.Assign | ast.AnnAssign | ast.AugAssign):
                    target = node.targets[0] if isinstance(node, ast.Assign) else node.target
                    assigned[getattr(target, "id", None)].append(node.value)
            for call in (node for node in ast.walk(function) if isinstance(node, ast.Call)):
                if name_of(call) in TEXT_AT and len(call.args) > TEXT_AT[name_of(call)]:
                    seen += 1
                    if is_literal(call.args[TEXT_AT[name_of(call)]], assigned):
                        plain.add(f"{path}:{call.lineno}")
    assert seen > 150
    assert sorted(plain) == []


def errors_of(path):
    with pytest.raises(calcs.InputError) as raised:
        calcs.load(path)
    return raised.value


@pytest.mark.parametrize(
    ("entry", "dutch"),
    [
        (support(loads={"F_Ed": "880"}), '"880" heeft een eenheid nodig: kN, N, MN, tf, kgf of kip.'),
        (support(loads={"F_Ed": "8 mm"}), '"mm" is een lengte; hier hoort een kracht. Gebruik kN,'),
        (support(loads={"F_Ed": "-8 kN"}), '"-8 kN" moet groter zijn dan nul. Druk is positief. Geef trek op als “'),
        (support(loads={"F_Ed": "{typed} [a]"}), '"{typed} [a]" is geen getal. Geef één getal, in kN,'),
        (support(bearing={"a": "1 m", "b": "1 m"}), "Vul dit in, of typ auto."),
        (support(fixing={"T_Rd": "5 kN"}), "Dit heeft geen zin zonder “Trekanker tegen oplichten”."),
        (support(bearing={"shape": "?", "a": "1 m"}), '"?" is onbekend. Kies rechthoekig, strook of rond.'),
        (support(criteria={"alpha_cc": "2"}), '"2" ligt buiten het bereik, van 0,5 tot 1.'),
        (support(bearing={"a": "max", "b": "1 m", "t": "10 mm"}), "Voor max is een oplegvlak nodig."),
    ],
)
def test_real_errors_in_dutch(tmp_path, entry, dutch):
    (line,) = errors_of(write_project(tmp_path / "job.yaml", entry)).problems
    assert worded(line, "nl").startswith(dutch)
    assert "_" not in worded(line, "nl")


def test_the_same_error_on_many_rows_is_one(tmp_path):
    rows = [f"A{n};s70;160;370;15;x{n}" for n in range(40)] + ["B;s70;160;370;15;-5", "C;s70;x;370;15;500"]
    (tmp_path / "job.csv").write_text("\n".join(["id;method;a [mm];b [mm];t [mm];F_Ed [kN]", *rows]))
    problems = [line.problem for line in errors_of(tmp_path / "job.csv").problems]
    assert len(problems) == 42
    assert len(set(map(sameness, problems))) == 3
    assert place_in_words(problems[0], "es-MX") == "job.csv, fila 2"


def test_errors_survive_pickling_and_warnings_json(tmp_path):
    error = errors_of(write_project(tmp_path / "bad.yaml", support(loads={"F_Ed": "8 mm"})))
    again = pickle.loads(pickle.dumps(error))
    assert again.problems == error.problems
    assert worded(again.problems[0], "pt").startswith('"mm" é um comprimento, não uma força.')

    (warning,) = calcs.load(write_project(tmp_path / "job.yaml", actions={"Q": "snow"})).warnings
    assert warning.problem.path == "actions.Q"
    assert worded(warning, "es") == "Ningún apoyo tiene esta acción."
    stored = json.loads(json.dumps(warning))
    assert stored.endswith("actions.Q: warning: no support has this action")
    assert worded(stored, "es") == stored


def test_a_cure_names_its_input_by_its_label():
    assert cure_in_words({"id": "no_movement", "subject": "u"}, "nl").startswith("Vul “Horizontale verplaatsing” in")
    for language in LANGUAGES:
        for name in TABLE:
            assert not A_KEY.search(cure_in_words({"id": name, "subject": "F_Ed", "actions": ["G"]}, language))


def test_the_terminal_needs_no_catalogue_of_faults(tmp_path):
    path = write_project(tmp_path / "job.yaml")
    script = f"import sys, calcs; calcs.calculate(calcs.load({str(path)!r}))"
    script += "; sys.exit('calcs.wording.faults' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script], cwd=ROOT, check=False).returncode == 0
