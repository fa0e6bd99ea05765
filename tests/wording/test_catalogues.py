import re

import pytest

from calcs.methods import METHODS
from calcs.wording.catalogue import PLACEHOLDER, SYMBOL, catalogue, languages
from tests.kit import LANGUAGES, ROOT, trace_of
from tests.samples import random_supports, with_reactions


def outline(language):
    return {
        key: (set(PLACEHOLDER.findall(text)), set(SYMBOL.findall(text))) for key, text in catalogue(language).items()
    }


@pytest.mark.parametrize("language", languages())
def test_the_catalogues_have_the_same_keys_and_placeholders(language):
    assert set(LANGUAGES) <= set(languages())
    assert outline(language) == outline("en")
    assert not re.search("torsión|torsie|opleggingsophanging", " ".join(catalogue(language).values()), re.IGNORECASE)


def test_everything_that_a_trace_names_has_its_wording():
    wanted = {f"steps.{key}" for method in METHODS.values() for key in (*method.criteria, *method.loads)}
    for entry in [*trace_of(*random_supports(1, each=8))["supports"], *trace_of(*with_reactions(1))["supports"]]:
        case = entry["cases"][0]
        wanted |= {f"methods.{entry['method']}.name", *(f"messages.{message['id']}" for message in entry["messages"])}
        wanted |= {f"checks.{check['id']}.{part}" for check in case["checks"] for part in ("name", "pass", "fail")}
        for step in case["steps"]:
            name = re.sub("^(stress|deflection)_[0-9]+$", r"\1_n", step["id"])
            wanted.add(f"reactions.{step['key']}" if "action" in step else f"steps.{name}")
            if step["formula"]:
                wanted |= {f"sections.{step['section']}", f"sources.{step['reference'].split(', ')[0]}.full"}
        symbols = [step["symbol"] for step in case["steps"]]
        assert len(set(symbols)) == len(symbols), "two steps print alike"
    assert wanted - catalogue("en").keys() == set()


def test_every_message_is_one_that_the_program_leaves():
    source = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "calcs").rglob("*.py"))
    names = {key.removeprefix("messages.") for key in catalogue("en") if key.startswith("messages.")}
    raised = re.findall(r'calc\.note\(\s*"\w+",\s*"(\w+[a-z])"', source) + re.findall(
        r'calc\.require\(.*, "(\w+)"[,)]', source
    )
    assert set(raised) <= names
    assert {
        name for name in names if f'"{name}"' not in source and not name.startswith(("edges_", "length_for_"))
    } == set()
