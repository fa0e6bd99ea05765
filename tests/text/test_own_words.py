import subprocess
import sys

import pytest

import calcs
from calcs.methods import METHODS
from calcs.model import codes, keys
from calcs.review.projects import load_project
from calcs.text.fields import Amount, Choice
from calcs.text.nodes import Items, Place, Scalar, Source
from calcs.text.problems import Problems
from calcs.text.spellings import FORCE, LINE_FORCE, TEMPERATURE
from calcs.wording.catalogue import catalogue, languages

METHOD = Choice(tuple(METHODS))
KN = Amount(FORCE, "kN")
CRITERIA = [criterion.field for method in METHODS.values() for criterion in method.criteria.values()]
OTHERS = [keys.DECIMAL_MARK, keys.ACTION_KIND, keys.NO_FIXING, METHOD, keys.COMBINATIONS.fields["code"]]
TABLES = [*keys.BEARING.values(), *keys.SEAT.values(), *keys.FIXING.values(), *keys.SETTINGS.values()]
CHOICES = [field for field in (*CRITERIA, *OTHERS, *TABLES) if isinstance(field, Choice)]


def read(field, typed, unit="", source=None):
    problems = Problems()
    value = field.read(Scalar(typed, Place(source or Source("job", "job"), 1), unit), "key", problems)
    problems.raise_if_any()
    return value


@pytest.mark.parametrize("language", [*languages(), "en-US"])
def test_every_printed_label_reads_back(language):
    texts, tried = catalogue(language), set()
    for field in CHOICES:
        for word in field.choices:
            for key in ("choices.{}", "kinds.{}", "codes.{}", "methods.{}.short", "methods.{}.name", "products.{}"):
                if label := texts.get(key.format(word)):
                    assert read(field, label) == word
                    tried.add(word)
    assert tried >= {*codes.KINDS, *codes.CODES, *METHODS, *keys.SHAPES, "yes", "none", "letter"}


@pytest.mark.parametrize(
    ("field", "names", "word"),
    [
        (keys.LIFTS, "ja Sí si SIM true WAAR", "yes"),
        (keys.LIFTS, "nee não nao No FALSO", "no"),
        (keys.BEARING["shape"], "redondo rond circular", "round"),
        (keys.ACTION_KIND, "protensao voorspanning", "prestress"),
        (keys.DECIMAL_MARK, "komma coma virgula", "comma"),
    ],
)
def test_names_in_each_language(field, names, word):
    assert {read(field, name) for name in names.split()} == {word}


@pytest.mark.parametrize(
    ("field", "typed", "unit", "message"),
    [
        (keys.ACTION_KIND, "Dead load", "", "self-weight or permanent"),
        (METHOD, "aashto", "", "aashto-a or aashto-b"),
        (keys.BEARING["shape"], "ja", "", "is not known"),
        (KN, "5k", "", "kip or thousands"),
        (KN, "78 K", "", "kip or kelvin"),
        (KN, "5 k", "N", "kip or thousands of its column's N"),
        (KN, "78", "k", "kip, thousands or characteristic"),
        (keys.BEARING["t_plate"], "2 ga", "", "not a gauge from 3 to 20"),
        (keys.BEARING["t_layer"], "11 ga", "", "not a unit"),
        (keys.SEAT["concrete"], "4 psi", "", "outside its range"),
        (keys.SEAT["concrete"], "30", "", "not a concrete class"),
        (keys.SEAT["concrete"], "30/37 MPa", "", "not a concrete class"),
    ],
)
def test_what_is_doubtful_is_refused(field, typed, unit, message):
    with pytest.raises(calcs.InputError, match=message):
        read(field, typed, unit)


@pytest.mark.parametrize(
    ("field", "typed", "unit", "value", "recorded"),
    [
        (KN, "10k", "kips", 44.48222, "10 kip"),
        (Amount(LINE_FORCE, "kN/m"), "1 k/ft", "", 14.5939, "1 kip/ft"),
        (Amount(TEMPERATURE, "K"), "30 k", "", 30, "30 K"),
        (keys.BEARING["t_plate"], "11 gauge", "", 3.03784, "0.1196 in"),
        (keys.BEARING["t_plate"], "14 GA.", "mm", 1.89738, "0.0747 in"),
        (keys.SEAT["concrete"], "4 ksi", "", 27.57903, "4 ksi"),
        (keys.SEAT["concrete"], "4,000 psi", "", 27.57903, "4000 psi"),
        (keys.SEAT["concrete"], "4.500 ksi", "", 31.02641, "4.500 ksi"),
        (keys.SEAT["concrete"], "30", "MPa", 30, "30 MPa"),
    ],
)
def test_customary_values(field, typed, unit, value, recorded):
    given = read(field, typed, unit)
    assert (given.value, given.typed) == (pytest.approx(value, rel=1e-6), recorded)


def write(tmp_path, name, language, shape, auto, kind, none):
    path = tmp_path / name
    path.write_text(
        f"languages: [{language}]\ncombinations: en-1990\nactions: {{G: {kind}}}\nsupports:\n"
        f"- {{id: A, method: s70, bearing: {{shape: {shape}, a: {auto}, t: 15 mm}}, fixing: {none}, "
        "reactions: {G: 200 kN/m}}",
        encoding="utf-8",
    )
    return path


def test_the_trace_records_our_words(tmp_path):
    ours = calcs.load(write(tmp_path, "ours.yaml", "nl", "strip", "auto", "self-weight", "none"))
    theirs = calcs.load(write(tmp_path, "theirs.yaml", "Nederlands", "strook", "automático", "peso próprio", "geen"))
    first, second = (calcs.calculate(project).trace["supports"][0]["input"] for project in (ours, theirs))
    assert first == second
    assert load_project(tmp_path / "theirs.yaml").languages == ("nl",)


def test_our_own_words_need_no_catalogue(tmp_path):
    path = write(tmp_path, "ours.yaml", "nl", "strip", "auto", "self-weight", "none")
    program = (
        "import sys, calcs, calcs.text.words as words; calcs.load(sys.argv[1]);"
        "sys.exit(words._words_by_name.cache_info().currsize)"
    )
    assert subprocess.run([sys.executable, "-c", program, path], check=False).returncode == 0


def table(mark, read_cells, other_cells):
    source = Source("job", "job", mark, mark_is_inherited=True)
    place = Place(source, 2)
    source.numeric = [Items([Scalar(text, place) for text in read_cells], place)]
    source.numeric += [Scalar(text, place) for text in other_cells]
    return source


@pytest.mark.parametrize(
    ("mark", "read_cells", "other_cells", "kN"),
    [
        ("comma", [], ["0,35", "7"], 1.25),
        ("point", [], ["0.35"], 1250),
        ("comma", ["6,2"], ["3.1"], 1.25),
        (None, ["6,2"], ["3.1"], 1.25),
    ],
)
def test_a_mark_that_the_table_bears_out_decides(mark, read_cells, other_cells, kN):
    assert read(KN, "1,250", "kN", table(mark, read_cells, other_cells)).value == kN


@pytest.mark.parametrize(
    ("mark", "read_cells", "other_cells", "cure"),
    [
        ("comma", ["420"], ["0.35"], 'decimal_mark, which disagrees .* "0.35" in line 2'),
        ("comma", [], ["0,5", "0.35"], '"0.35"'),
        ("comma", ["6.2"], ["0,35"], '"6.2"'),
        (None, [], ["3.1"], "add decimal_mark"),
    ],
)
def test_a_contradicted_mark_decides_nothing(mark, read_cells, other_cells, cure):
    with pytest.raises(calcs.InputError, match=f"1250 or as 1.250.*{cure}"):
        read(KN, "1,250", "kN", table(mark, read_cells, other_cells))
