"""A project's verdicts as lines for a terminal, in English."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence

from calcs.core import trace
from calcs.wording.catalogue import catalogue
from calcs.wording.messages import plain_text, suggestion_text, verdict_text
from calcs.wording.numbers import Numbers
from calcs.wording.reading import table_line

Cure = Callable[[trace.Message], str]
_MOST_CASES = 8
# Room for a sized laminated bearing with its type. A longer text shifts its own row only.
_WIDEST_COLUMN = 60


def aligned(rows: Sequence[Sequence[str]], right: bool = False) -> list[str]:
    widths = [min(max(map(len, column)), _WIDEST_COLUMN) for column in zip(*rows, strict=True)]
    pad = str.rjust if right else str.ljust
    return ["  ".join(pad(cell, width) for cell, width in zip(row, widths, strict=True)).rstrip() for row in rows]


def _message_lines(support: trace.Support, numbers: Numbers, cure: Cure, *kinds: str) -> Iterator[str]:
    for message in (message for message in support["messages"] if message["kind"] in kinds):
        cases = message.get("cases", [])
        if len(cases) > _MOST_CASES:
            cases = [*cases[:_MOST_CASES], "…"]
        where = f" (Load cases: {'; '.join(cases)})" if cases else ""
        yield plain_text(message, catalogue("en"), numbers) + where
        if message["kind"] in trace.RESERVATIONS:
            yield f"  To clear it: {cure(message)}."


def verdict_lines(whole: trace.Trace, cure: Cure, units: str = "si") -> list[str]:
    texts, numbers, supports = catalogue("en"), Numbers(units=units), whole["supports"]
    rows = [["support", "method", "bearing", "governing", "case", "utilisation", "verdict"]]
    for support in supports:
        governing = support["headline"] or {"check": "—", "case": "—", "utilisation": None}
        size = numbers.size(support["bearing"]) + (", sized" if "sizing" in support else "")
        verdict = verdict_text(support["verdict"], trace.is_reserved(support), texts)
        result = numbers.utilisation(governing["utilisation"]), verdict
        size = f"{trace.printed_name(support)}: {size}" if support.get("type") else size
        rows.append([support["id"], support["method"], size, governing["check"], governing["case"], *result])
    header, *table = aligned(rows)
    lines = [*(table_line(read, texts) for read in whole.get("tables", ())), header]
    for support, line in zip(supports, table, strict=True):
        lines.append(line)
        said = list(_message_lines(support, numbers, cure, "scope", "failure"))
        said += [suggestion_text(support["suggestion"], texts, numbers)] if "suggestion" in support else []
        lines += [f"    {text}" for text in (*said, *_message_lines(support, numbers, cure, *trace.RESERVATIONS))]
    counts = Counter(support["verdict"] for support in supports)
    words: dict[trace.Verdict, str] = {"pass": "passing", "fail": "failing", "out-of-scope": "out of scope"}
    if reserved := sum(map(trace.is_reserved, supports)):
        words["pass"] += f" ({reserved} with conditions)"
    tally = ", ".join(f"{counts[verdict]} {word}" for verdict, word in words.items() if counts[verdict])
    if combinations := sum(support.get("combinations", 0) for support in supports):
        tally += f"; {combinations:,} combinations checked"
    return [*lines, *_revision_lines(whole, numbers), tally]


def _revision_lines(whole: trace.Trace, numbers: Numbers) -> Iterator[str]:
    if not (changes := whole.get("changes")):
        return
    kept = sum(bool(support.get("kept")) for support in whole["supports"])
    line = f"{kept} of {len(whole['supports'])} supports keep their earlier bearing"
    if volumes := changes.get("volumes"):
        saved, now = volumes["kept"] - volumes["regrouped"], numbers.measure(volumes["kept"], "l")
        saving = f"{numbers.measure(saved, 'l')} of {now}" if saved > 0 else "nothing"
        line += f"; regrouping them with keep_bearings: no would save {saving}"
    yield line
    order = changes.get("order", [])
    to_order = sum(trace.still_to_order(each) for each in order)
    spare = sum(trace.spare(each) for each in order)
    yield f"bearings still to order: {to_order}; spare: {spare}"


def _remarks(total: trace.Total, unlimited: trace.Total, chosen: int | None) -> Iterator[str]:
    if total["types"] == chosen:
        yield "max_types"
    if total["types"] == unlimited["types"]:
        yield "each support on its least bearing"
    if total["bound"] < total["volume"]:
        yield f"at most {trace.gap(total):g} % above the best grouping"


def total_lines(totals: Sequence[trace.Total], unlimited: trace.Total, chosen: int | None) -> list[str]:
    shown = [*totals, unlimited] if unlimited["types"] > totals[-1]["types"] else totals
    rows, before = [["types", "volume [l]", "saves [l]", "over the least"]], None
    for total in shown:
        saved = f"{before - total['volume']:.2f}" if before else ""
        over = 100 * (total["volume"] / unlimited["volume"] - 1)
        rows.append([str(total["types"]), f"{total['volume']:.2f}", saved, f"{over:.1f} %"])
        before = total["volume"]
    header, *lines = aligned(rows, right=True)
    remarks = ["; ".join(_remarks(total, unlimited, chosen)) for total in shown]
    return [header, *(f"{line}  {remark}".rstrip() for line, remark in zip(lines, remarks, strict=True))]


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
    rows.append(["verdict", *(verdict_text(s["verdict"], trace.is_reserved(s), texts) for s in variants)])
    remarks = [
        f"{support['method']}: {message.get('text')}"
        for support in variants
        for message in support["messages"]
        if message["kind"] in ("scope", *trace.RESERVATIONS)
    ]
    return [
        f"{variants[0]['id']}: {numbers.size(variants[0]['bearing'])}",
        *(f"  {line}" for line in aligned(rows) + remarks),
    ]
