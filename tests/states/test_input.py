"""Bad input gets its place and its cure, and doubtful input a warning."""

import pytest

import calcs
from tests.kit import message_ids, run, trace_of, values
from tests.states.kit import LAMINATE, SOUND, SPAN, row, written

JOB = """decimal_mark: point
combinations: {code: en-1990}
actions: {G: permanent, SH: shrinkage, T: temperature, W: wind}
supports:
- id: A
  method: s70
  bearing: {a: 150 mm, b: 300 mm, t: 15 mm}
  member: {span: 12 m}
  reactions:
    G: {F: 300 kN, alpha: 3 ‰}
    T: {cooling: 20 K, warming: 15 K}
"""


def load(tmp_path, text):
    (tmp_path / "job.yaml").write_text(text, encoding="utf-8")
    return calcs.load(tmp_path / "job.yaml")


@pytest.mark.parametrize(
    ("old", "new", "place", "cure"),
    [
        ("cooling: 20 K", "cooling: -20 K", "job.yaml:11: supports[A].reactions.T.cooling: ", "warming"),
        ("warming: 15 K", "warming: -15 K", "job.yaml:11: supports[A].reactions.T.warming: ", "cooling"),
        ("warming: 15 K", "delta_T: -15 K", "job.yaml:11: supports[A].reactions.T", "keep one"),
        ("cooling: 20 K", "delta_T: 20 K", "job.yaml:11: supports[A].reactions.T", "keep one"),
        ("warming: 15 K", "u: 2 mm", "job.yaml:11: supports[A].reactions.T", "keep one"),
        ("    T: {", "    W: {", "job.yaml:11: supports[A].reactions.W.cooling: ", "temperature"),
        ("    T: {", "    SH: {", "job.yaml:11: supports[A].reactions.SH.cooling: ", "temperature"),
        ("  member: {span: 12 m}", "", "job.yaml:11: supports[A].reactions.T.cooling: ", "add member"),
        ("T: temperature", "T: traffic", "job.yaml:3: actions.T: ", "psi_0"),
        ("G: permanent", "G: {kind: self-weight, group: x}", "job.yaml:3: actions.G", "group"),
        ("G: permanent", "G: {kind: surfacing, psi_0: 0.5}", "job.yaml:3: actions.G", "psi_0"),
    ],
)
def test_bad_input(tmp_path, old, new, place, cure):
    with pytest.raises(calcs.InputError) as raised:
        load(tmp_path, JOB.replace(old, new))
    assert any(cure in problem.partition(place)[2] for problem in raised.value.problems), raised.value


def many(method, **counts):
    """So many actions of each kind beside one permanent load, no two of them alike."""
    kinds = {f"{kind}{n}": kind for kind, count in counts.items() for n in range(count)} | {"G": "permanent"}
    reactions = {name: {"F": f"{10 + n} kN", "alpha": "0.1 ‰", "u": "0.1 mm"} for n, name in enumerate(kinds)}
    return trace_of(row(reactions, method), actions=kinds, combinations="en-1990")["supports"][0]


def test_too_many_states():
    assert many("nbr-9062", offices=14)["combinations"] == 2**14
    with pytest.raises(calcs.InputError, match=r"job.yaml:\d+: supports\[A1\].reactions: .* 30,000 .*; .*group"):
        many("nbr-9062", offices=15)
    with pytest.raises(calcs.InputError, match="30,000"):
        many("s70", offices=60)


def test_the_limit_on_permanent_actions():
    assert values(many("nbr-9062", permanent=19))["N_g"] == sum(range(10, 30))
    with pytest.raises(calcs.InputError, match=r"supports\[A1\].reactions: .*21 permanent actions.* 20; add some"):
        many("nbr-9062", permanent=20)


def test_under_a_code_each_permanent_action_doubles_the_states():
    assert many("s70", permanent=5)["combinations"] == 2**6
    with pytest.raises(calcs.InputError, match=r"supports\[A1\].reactions: .* 30,000 .*; .*together"):
        many("s70", permanent=14)


@pytest.mark.parametrize("lifting", ["-12", "0"])
def test_uplift_in_a_finished_combination_fails_that_support_alone(tmp_path, lifting):
    rows = f"Node,L/C,Fy kN\n1,ULS 1,500\n1,ULS 2,{lifting}\n2,ULS 1,450\n2,ULS 2,120\n"
    (tmp_path / "table.csv").write_text(rows, encoding="utf-8")
    text = "defaults: {method: s70, bearing: {a: 150 mm, b: 300 mm, t: 15 mm}}\n"
    text += "supports: {file: table.csv, columns: {id: Node, case: L/C, F_Ed: Fy}}"
    lifted, pressed = calcs.calculate(load(tmp_path, text)).trace["supports"]
    assert (lifted["verdict"], lifted["governing"]["case"], pressed["verdict"]) == ("fail", "ULS 2", "pass")
    assert "uplift" in message_ids(lifted)
    assert run("check", tmp_path / "job.yaml").status == 1


def test_a_force_beside_a_displacement_may_be_one_effect_twice(tmp_path):
    def warnings(**actions):
        return calcs.load(written(tmp_path, SOUND | actions, "en-1337", LAMINATE)).warnings

    (warning,) = warnings(W={"H": "5 kN", "u": "1 mm"})
    assert "supports[A1].reactions.W" in warning
    assert "both H and u" in warning
    assert warning in run("check", tmp_path / "job.yaml").err
    assert not warnings(W={"H": "5 kN"}, Q={"u": "1 mm"})


@pytest.mark.parametrize("key", ["delta_T", "cooling"])
def test_a_bare_expansion_beside_fahrenheit_is_per_fahrenheit(tmp_path, key):
    def read(change, **expansion):
        project = calcs.load(written(tmp_path, {"G": SOUND["G"], "T": {key: change}}, member=SPAN | expansion))
        (entry,) = calcs.calculate(project).trace["supports"]
        shear = max(values(entry, case)["u"] for case in range(len(entry["cases"])))
        return pytest.approx(shear), ["expansion" in warning and "°F" in warning for warning in project.warnings]

    assert read("90 °F", expansion=0.000006) == (1.5 * 6e-6 * 90 * 6000, [True])
    assert read("50 K", expansion=0.000006) == (1.5 * 6e-6 * 50 * 6000, [])
    assert read("90 °F", expansion="0.000006 1/K") == (1.5 * 6e-6 * 50 * 6000, [])
    assert read("90 °F") == (1.5 * 1e-5 * 50 * 6000, [])
