"""The tree of where a value or a check came from."""

import re
from collections.abc import Iterator
from pathlib import Path

from calcs.core import trace
from calcs.core.grammar import names
from calcs.core.said import listed
from calcs.errors import InputError
from calcs.review.documents import open_any
from calcs.text.problems import quote, shorten, suggestion
from calcs.wording.catalogue import catalogue
from calcs.wording.numbers import Numbers

_DIGITS = 6
_DEEPEST = 60
_TOKEN = re.compile(r"Q\(([^,]+), '([^']*)'\)|\b[A-Za-z_]\w*")
_ORIGINS = {"default": "the default", "sizing": "chosen by sizing", "absent": "not given"}


class _Tree:
    def __init__(self, case: trace.Case) -> None:
        self.steps = {step["id"]: step for step in case["steps"]}
        self.numbers, self.texts = Numbers(), catalogue("en")
        self.told: set[str] = set()

    def value(self, name: str) -> str:
        step = self.steps.get(name)
        if step is None or step["value"] is None or step.get("void"):
            return "no value"
        return self.numbers.measure(step["value"], step["unit"], _DIGITS)

    def readable(self, formula: str, substituted: bool) -> str:
        def token(match: re.Match[str]) -> str:
            if match[1]:
                text = self.numbers.digits(match[1], match[2])
            else:
                text = self.value(match[0]) if substituted and match[0] in self.steps else match[0]
            is_divisor = formula[: match.start()].endswith("/ ") and "/" in text
            is_raised = formula[match.end() :].startswith(" **")
            has_unit = " " in text
            return f"({text})" if text[0] == "−" or (has_unit and (is_raised or is_divisor)) else text

        return _TOKEN.sub(token, formula)

    def step(self, name: str, depth: int = 0) -> Iterator[str]:
        step = self.steps.get(name)
        if step is None or name in self.told or depth > _DEEPEST:
            yield f"{name} = {self.value(name)}  (see above)"
            return
        self.told.add(name)
        head = f"{name} = {self.value(name)}  {self.texts.step(step)}"
        if step["formula"] is None:
            source = "absent" if step.get("absent") else step.get("source", "")
            origin = _ORIGINS.get(source, f"{source}, given as {step.get('typed')}")
            yield f"{head}  <- {origin}"
            return
        yield f"{head}  [{step['reference']}]"
        used = list(names(step["formula"]))
        rail = "│ " if used else "  "
        for form in dict.fromkeys(self.readable(step["formula"], substituted) for substituted in (False, True)):
            yield f"{rail}= {form}"
        if band := step.get("band"):
            yield f"{rail}the rule for {self.readable(trace.band_range(band), False)}"
            used += [other for other in re.findall(r"\w+", band["on"]) if other in self.steps and other not in used]
        yield from self.branches(used, depth)

    def branches(self, used: list[str], depth: int = 0) -> Iterator[str]:
        for index, name in enumerate(used):
            first, rest = ("└─ ", "   ") if index == len(used) - 1 else ("├─ ", "│  ")
            for number, line in enumerate(self.step(name, depth + 1)):
                yield (rest if number else first) + line

    def check(self, check: trace.Check) -> Iterator[str]:
        demand, limit = check["demand"], check["limit"]
        verdict = self.texts[f"verdicts.{check['verdict']}"]
        utilisation = self.numbers.utilisation(check["utilisation"])
        yield f"{check['id']}: {verdict}, utilisation {utilisation}  [{check['reference']}]"
        yield f"│ requires {demand} ≤ {limit}: {self.value(demand)} against {self.value(limit)}"
        yield from self.branches([demand, limit])


def _case(support: trace.Support, name: str, wanted: str | None, path: Path) -> trace.Case:
    """Unless one is named: a check's worst case, or for a step the support's governing case."""
    cases = {case["name"]: case for case in support["cases"]}
    if wanted is not None:
        typed = {"".join(key.replace("·", "*").split()): key for key in cases}
        wanted = wanted if wanted in cases else typed.get("".join(wanted.replace(",", ".").split()), wanted)
        if wanted not in cases:
            hint = shorten(suggestion(wanted, cases), 300)
            raise InputError(f"{path}: support {support['id']} has no load case {quote(wanted)}; {hint}")
        return cases[wanted]
    if found := trace.worst(pair for pair in trace.checks_of(support["cases"]) if pair[1]["id"] == name):
        return found[0]
    having = [case for case in support["cases"] if any(step["id"] == name for step in case["steps"])]
    having = having or support["cases"]
    governing = support["governing"] and support["governing"]["case"]
    return next((case for case in having if case["name"] == governing), having[0])


def _severity(support: trace.Support, check: str) -> tuple[float, float]:
    made = [trace.severity(each["utilisation"]) for _, each in trace.checks_of(support["cases"]) if each["id"] == check]
    return max(made, default=-1), trace.severity(support["utilisation"])


def explain(path: Path, support_id: str, name: str, case_name: str | None = None) -> list[str]:
    supports = {support["id"]: support for support in open_any(path).trace["supports"]}
    # A type stands for the support of it that governs.
    if of_type := [support for support in supports.values() if support.get("type") == support_id]:
        support_id = max(of_type, key=lambda support: _severity(support, name))["id"]
    if support_id not in supports:
        raise InputError(
            f"{path}: there is no support or type {quote(support_id)}; {shorten(suggestion(support_id, supports), 300)}"
        )
    support = supports[support_id]
    case = _case(support, name, case_name, path)
    tree, checks = _Tree(case), {check["id"]: check for check in case["checks"]}
    if name not in checks and name not in tree.steps:
        hint = suggestion(name, [*checks, *tree.steps])
        raise InputError(
            f"{path}: support {support_id}, case {case['name']}, has no step or check {quote(name)}; {hint}"
        )
    others = [other["name"] for other in support["cases"] if other is not case]
    of = f", type {support['type']}" if support.get("type") else ""
    head = f"Support {support_id} ({support['method']}{of}), load case {case['name']}"
    head += f"; --case takes {shorten(listed(others), 200)} too" if others and case_name is None else ""
    return [head, *(tree.check(checks[name]) if name in checks else tree.step(name))]
