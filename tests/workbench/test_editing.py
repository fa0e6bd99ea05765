from copy import deepcopy
from random import Random

import pytest
import yaml

from calcs import InputError
from calcs.workbench.editing import data_of, edited
from tests.kit import INPUTS
from tests.workbench.conftest import JOB


def changed(text, path, value):
    data = parent = data_of(text)
    for key in path[:-1]:
        parent = parent[key]
    if value is None:
        del parent[path[-1]]
    else:
        parent[path[-1]] = value
    return edited(text, data)


@pytest.mark.parametrize(
    ("path", "value", "old", "new"),
    [
        (("supports", 0, "loads", "u"), "3,5 mm", "u: 3 mm", "u: 3,5 mm"),
        (("supports", 1, "loads", "u"), "7,5 mm", "u: 6,2 mm", 'u: "7,5 mm"'),
        (("supports", 1, "loads", "u"), None, ", u: 6,2 mm", ""),
        (("supports", 0, "loads", "F_min"), None, "      F_min: 300 kN\n", ""),
        (("supports", 0, "quantity"), "4", "u: 3 mm\n", "u: 3 mm\n    quantity: 4\n"),
        (("supports", 0, "id"), "null", "id: A1", 'id: "null"'),
        (("project", "name"), "Pier #3: north", "Hall,", '"Pier #3: north",'),
    ],
)
def test_only_the_value_changes(path, value, old, new):
    assert changed(JOB, path, value) == JOB.replace(old, new)


SHARED = "supports:\n- {id: A, bearing: &pad {a: 1 mm}}\n- {id: B, bearing: *pad}\n- {id: C, bearing: {<<: *pad}}\n"


def test_a_value_that_others_share_is_not_changed_behind_their_backs():
    assert changed(SHARED, ("supports", 1, "bearing", "a"), "2 mm") == SHARED.replace(
        "bearing: *pad", "bearing: {a: 2 mm}"
    )
    assert changed(SHARED, ("supports", 2, "bearing", "a"), "2 mm") == SHARED.replace("<<: *pad", "<<: *pad, a: 2 mm")
    with pytest.raises(InputError, match="anchor"):
        changed(SHARED, ("supports", 0, "bearing", "a"), "2 mm")


def containers(data):
    yield data
    for child in data.values() if isinstance(data, dict) else data:
        yield from () if isinstance(child, str) else containers(child)


@pytest.mark.parametrize("style", [None, True, False, "as written"])
def test_random_edits_give_the_wanted_content(style):
    chance, values = (
        Random(str(style)),
        ["1 mm", "6,2 mm", "a: b # c", "two\nlines", "-", "*", "'é\"", {"F": "1 kN"}, [{"x": "1"}, {"y": {"z": "2"}}]],
    )
    for text in [JOB, *(path.read_text(encoding="utf-8") for path in sorted(INPUTS.glob("*.yaml")))]:
        text = (
            text
            if style == "as written"
            else yaml.safe_dump(data_of(text), default_flow_style=style, allow_unicode=True)
        )
        for _ in range(25):
            data = data_of(text)
            parent, value = chance.choice(list(containers(data))), deepcopy(chance.choice(values))
            key = chance.choice(list(parent) if isinstance(parent, dict) else range(len(parent)))
            match chance.choice(("set", "add", "remove") if len(parent) > 1 else ("set", "add")):
                case "set":
                    parent[key] = value
                case "remove":
                    del parent[key]
                case _ if isinstance(parent, list):
                    parent.append(value)
                case _:
                    parent[f"key {chance.random()}"] = value
            text = edited(text, data)
            assert data_of(text) == data


def test_a_case_that_is_removed_while_another_is_edited_takes_its_own_comments():
    snow, wind = "- name: Snow  # run 12\n  F: 1 kN  # snow\n", "- name: Wind  # run 14\n  F: 2 kN  # wind\n"
    found = edited(f"loads:\n{snow}{wind}", {"loads": [{"name": "Wind", "F": "3 kN"}]})
    assert found == "loads:\n" + wind.replace("2 kN", "3 kN")


@pytest.mark.parametrize("style", [None, True, False])
def test_many_edits_at_once_give_the_wanted_content(style):
    chance = Random(str(style))
    for path in sorted(INPUTS.glob("*.yaml")) * 4:
        text = yaml.safe_dump(data_of(path.read_text(encoding="utf-8")), default_flow_style=style, allow_unicode=True)
        data = data_of(text)
        for number in range(15):
            parent = chance.choice(list(containers(data)))
            key = chance.choice(list(parent) if isinstance(parent, dict) else range(len(parent)))
            if len(parent) > 1 and chance.random() < 0.5:
                del parent[key]
            elif isinstance(parent, list):
                parent.append({"id": f"new {number}"})
            else:
                parent[chance.choice([key, f"key {number}"])] = chance.choice(["1 mm", {"F": "1 kN"}])
        assert data_of(edited(text, data)) == data
