"""One note at a time, in a warm process."""

import random
import statistics
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from benchmarks.projects import LAMINATE, random_loads, s70_project, write_project
from benchmarks.timing import Figure, Peer, cold_chromium, medians, seconds
from calcs.core.trace import Trace
from calcs.core.trace import notes as note_traces
from calcs.engine.calculating import calculate_project
from calcs.engine.examples import examples
from calcs.memory import heavy
from calcs.methods import METHODS
from calcs.rendering.pdf.notes import note_pdf
from calcs.rendering.pdf.press import printer
from calcs.rendering.templating import embedded_style, note_html
from calcs.review.projects import load_project
from calcs.sizing.size import size_together
from calcs.wording.theme import Theme
from calcs.wording.voice import Voice

VOICE = Voice(Theme.load(), "en")


def _trace(path: Path) -> Trace:
    return calculate_project(load_project(path))


def peer_page(folder: Path) -> Path:
    """The same HTML that WeasyPrint gets, with the same style sheets and fonts written into it."""
    html = note_html(_trace(s70_project(folder, 1)), VOICE)
    page = folder / "note.html"
    style = f"<style>{embedded_style(VOICE.theme, False)}</style></head>"
    page.write_text(str(html).replace("</head>", style), encoding="utf-8")
    return page


@heavy
def _bare_pdf(one: Trace) -> None:
    press = printer(VOICE.theme)
    document = press.lay_out(note_html(one, VOICE))
    document.output_intent = None
    press.write(document)


def note_figures(folder: Path, peer: Peer) -> Iterator[Figure]:
    s70 = _trace(s70_project(folder, 1))
    warm, chromium = medians(partial(note_pdf, s70, VOICE), peer.same_tab, rounds=15)
    (cold,) = medians(partial(cold_chromium, folder / "note.html"), rounds=5)
    yield Figure(
        "S 70 note / running Chromium, in one tab", warm / chromium, 1, f"{warm:.3f} s against {chromium:.3f} s"
    )
    yield Figure("S 70 note / Chromium from cold", warm / cold, 0.5, f"{cold:.3f} s")
    # Apart from Chromium, whose processes slow down whatever comes next.
    whole, bare = medians(partial(note_pdf, s70, VOICE), partial(_bare_pdf, s70), rounds=15)
    yield Figure("With attachments and PDF/A / without", whole / bare, 1.15, f"{whole:.3f} s against {bare:.3f} s")
    for method in ("nbr-9062", "aashto-a", "aashto-b"):
        support = {"id": "L1", "method": method, **examples()[method]} | (
            {"bearing": LAMINATE} if "nbr" in method else {}
        )
        both = _trace(write_project(folder / "laminated.yaml", [support])), s70
        times = medians(*(partial(note_pdf, one, VOICE) for one in both), rounds=9)
        pages = [len(printer(VOICE.theme).lay_out(note_html(one, VOICE)).pages) for one in both]
        detail = f"{times[0]:.3f} s for {pages[0]} pages, {times[1]:.3f} s for {pages[1]}"
        yield Figure(
            f"Laminated {method} note / S 70 note, per page", times[0] / pages[0] / (times[1] / pages[1]), 1.25, detail
        )


def sizing_figures(folder: Path) -> Iterator[Figure]:
    chance = random.Random(4)
    for name, method in METHODS.items():
        for thickness in ["t"] * method.plain + ["layers"] * ("layers" in method.bearing_keys):
            heaviest = 3000 if thickness == "layers" or name in ("s70", "type-z") else 400
            bearing = dict.fromkeys(("a", "b", thickness), "auto")
            supports = (
                {
                    "id": f"S{n}",
                    "method": name,
                    "bearing": bearing,
                    "loads": random_loads(name, chance, heaviest),
                    "criteria": {"G": "0.9 MPa"} if name == "aashto-b" else {},
                }
                for n in range(9)
            )
            project = load_project(write_project(folder / "sizing.yaml", supports))
            whole = calculate_project(project)
            sizing = [seconds(partial(size_together, [support])) for support in project.supports]
            notes = [seconds(partial(note_pdf, one, VOICE)) for one in note_traces(whole).values()]
            ratio = statistics.median(first / second for first, second in zip(sizing, notes, strict=True))
            detail = f"median {statistics.median(sizing) * 1000:.0f} ms, slowest {max(sizing) * 1000:.0f} ms"
            yield Figure(f"Sizing / its note: {name}, a, b and {thickness} free", ratio, 1, detail)
