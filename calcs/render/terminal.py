"""A project's verdicts as lines for a terminal, in English."""

from collections import Counter
from collections.abc import Sequence

from calcs.core import trace
from calcs.render.catalogue import catalogue
from calcs.render.messages import suggestion_text
from calcs.render.numbers import Numbers

_SPOKEN = ("scope", "failure", "warning", "standing")


def aligned(rows: Sequence[Sequence[str]], right: bool = False) -> list[str]:
    widths = [min(max(map(len, column)), 40) for column in zip(*rows, strict=True)]
    pad = str.rjust if right else str.ljust
    return ["  ".join(pad(cell, width) for cell, width in zip(row, widths, strict=True)).rstrip() for row in rows]


def verdict_lines(whole: trace.Trace, units: str = "si") -> list[str]:
    texts, numbers, supports = catalogue("en"), Numbers(units=units), whole["supports"]
    rows = [["support", "method", "bearing", "governing", "case", "utilisation", "verdict"]]
    for support in supports:
        governing = support["governing"] or {"check": "—", "case": "—"}
        size = numbers.size(support["bearing"]) + (", sized" if "sizing" in support else "")
        result = numbers.utilisation(support["utilisation"]), texts[f"verdicts.{support['verdict']}"]
        rows.append([support["id"], support["method"], size, governing["check"], governing["case"], *result])
    header, *table = aligned(rows)
    lines = [header]
    for support, line in zip(supports, table, strict=True):
        lines.append(line)
        lines += [f"    {message.get('text')}" for message in support["messages"] if message["kind"] in _SPOKEN]
        if "suggestion" in support:
            lines.append(f"    {suggestion_text(support['suggestion'], texts, numbers)}")
    counts = Counter(support["verdict"] for support in supports)
    words: dict[trace.Verdict, str] = {"pass": "passing", "fail": "failing", "out-of-scope": "out of scope"}
    return [*lines, ", ".join(f"{counts[verdict]} {word}" for verdict, word in words.items() if counts[verdict])]


def comparison_lines(variants: Sequence[trace.Support], units: str = "si") -> list[str]:
    """One bearing under several methods: each check's highest utilisation, side by side."""
    texts, numbers = catalogue("en"), Numbers(units=units)
    checks = dict.fromkeys(check["id"] for support in variants for _, check in trace.checks_of(support["cases"]))

    def cell(support: trace.Support, name: str) -> str:
        found = trace.worst(pair for pair in trace.checks_of(support["cases"]) if pair[1]["id"] == name)
        if not found:
            return "–"
        return numbers.utilisation(found[1]["utilisation"]) + (" FAIL" if found[1]["verdict"] == "fail" else "")

    rows = [["check", *(support["method"] for support in variants)]]
    rows += [[name, *(cell(support, name) for support in variants)] for name in checks]
    rows.append(["verdict", *(texts[f"verdicts.{support['verdict']}"] for support in variants)])
    remarks = [
        f"{support['method']}: {message.get('text')}"
        for support in variants
        for message in support["messages"]
        if message["kind"] in ("scope", "standing")
    ]
    return [
        f"{variants[0]['id']}: {numbers.size(variants[0]['bearing'])}",
        *(f"  {line}" for line in aligned(rows) + remarks),
    ]
