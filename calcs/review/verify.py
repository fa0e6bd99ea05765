"""Whether a PDF or a trace agrees with itself and with this program's methods."""

from collections import Counter
from collections.abc import Iterator
from itertools import chain
from pathlib import Path
from typing import NamedTuple

from calcs.core import trace
from calcs.review.arithmetic import arithmetic_differences
from calcs.review.documents import Document, open_record
from calcs.review.pages import PageCheck
from calcs.review.recall import Recall
from calcs.review.rerun import rerun_differences
from calcs.text.problems import shorten
from calcs.version import NAME, VERSION

_LIMITS = "This proves consistency, not authorship: anyone can make such a file from other input."


class Finding(NamedTuple):
    # Consistent, and with no pass that today's rules overturn.
    sound: bool
    lines: list[str]


def _fingerprint_differences(whole: trace.Trace) -> Iterator[str]:
    for support in whole["supports"]:
        if trace.fingerprint(whole["project"], support["input"]) != support["fingerprint"]:
            yield f"support {support['id']}: its input or the project's details changed after its fingerprint was made"


def _input_differences(document: Document) -> Iterator[str]:
    if document.pdf is None:
        return
    attached, whole = document.pdf.input, document.trace
    inputs = [support["input"] for support in whole["supports"]]
    if document.pdf.traces > 1:
        yield "the PDF carries more than one trace, and they differ"
    elif not isinstance(attached, dict):
        yield "the PDF's attached input is missing"
    elif attached.get("project") != whole["project"] or attached.get("supports") != inputs:
        yield "the PDF's attached input is not the input that its trace records"


def _not_compared(pages: PageCheck) -> list[str]:
    if pages.narrowed:
        return [f"all else on the pages, since {pages.narrowed}", *pages.unseen]
    return pages.unseen


def _head(pages: PageCheck | None, overturned: list[str]) -> str:
    left_out = "; ".join(_not_compared(pages)) if pages else ""
    if overturned:
        ids = shorten(", ".join(overturned), 200)
        head = f"RECALLED. The file is intact, but a rule was corrected since, and these would now fail: {ids}."
    elif pages and left_out:
        on_pages = "the checks' figures and verdicts on the pages" if pages.narrowed else "the pages"
        head = f"PARTLY VERIFIED. Compared, with no difference: the arithmetic, the rules and {on_pages}."
    else:
        head = "consistent."
    if left_out:
        head += f" Not compared: {left_out}."
    if pages and pages.signed:
        head += " Its digital signature was not checked; a PDF viewer does that."
    return head


def _what_was_done(whole: trace.Trace, pages: PageCheck | None) -> Iterator[str]:
    cases = [case for support in whole["supports"] for case in support["cases"]]
    steps = sum(step["formula"] is not None for case in cases for step in case["steps"])
    yield f"  Recomputed {steps} steps and {sum(len(case['checks']) for case in cases)} checks from their formulas."
    verdicts = Counter("pass with conditions" if trace.is_reserved(s) else s["verdict"] for s in whole["supports"])
    tally = ", ".join(f"{count} {verdict}" for verdict, count in verdicts.items())
    yield f"  Ran the methods again from the recorded input. Verdicts in the file: {tally}."
    if pages:
        own = f"{pages.count - pages.in_front} own pages" if pages.in_front else f"{pages.count} pages"
        if pages.narrowed:
            yield (
                f"  In the text of its {own}, only the worked results and their verdicts were compared, with "
                f"{pages.words['pass']!r} as a pass and {pages.words['fail']!r} as a failure. "
                "Hold the summary against them yourself."
            )
        else:
            yield f"  Compared all {own}, as pictures, with a fresh rendering, but for the logo's box."
    if "changes" in whole:
        yield "  Its list of changes was not checked, as that takes the superseded file; calcs diff compares the two."


def verify(path: Path) -> Finding:
    document = open_record(path)
    whole = document.trace
    pages = PageCheck(document, document.pdf) if document.pdf else None
    version, recall = whole["program"]["version"], Recall(document)
    remarks = []
    if version != VERSION:
        remarks.append(f"The versions differ: it was written by {NAME} {version}, and this is {VERSION}.")
    # In this order, each stage can rely on a trace that the earlier ones found sound.
    differences = chain(
        arithmetic_differences(whole),
        rerun_differences(document) if version == VERSION else recall.alterations(),
        _fingerprint_differences(whole),
        pages.differences() if pages else (),
        _input_differences(document),
    )
    if first := next(differences, None):
        return Finding(False, [f"{path}: NOT CONSISTENT. First difference: {first}", *remarks, _LIMITS])
    lines = [f"{path}: {_head(pages, recall.overturned)}", *_what_was_done(whole, pages)]
    return Finding(not recall.overturned, [*lines, *remarks, *recall.lines, _LIMITS])
