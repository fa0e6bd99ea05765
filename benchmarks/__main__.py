import argparse
import compileall
import os
import platform
import sys
import tempfile
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

from benchmarks.batches import batch_figures, further_note_figures, grouping_figures, scale_figures, state_figures
from benchmarks.cold import cold_figures
from benchmarks.notes import note_figures, peer_page, sizing_figures
from benchmarks.reservations import reservation_figures
from benchmarks.tables import table_figures
from benchmarks.timing import Figure, Peer, running_chromium
from benchmarks.workbench import workbench_figures
from calcs.wording.theme import PACKAGE


def _beside_chromium(figures: Callable[[Path, Peer], Iterator[Figure]], folder: Path) -> Iterator[Figure]:
    with running_chromium(peer_page(folder)) as chromium:
        yield from figures(folder, chromium)


GROUPS = {
    "notes": partial(_beside_chromium, note_figures),
    "further": partial(_beside_chromium, further_note_figures),
    "cold": cold_figures,
    "sizing": sizing_figures,
    "batch": batch_figures,
    "states": state_figures,
    "types": grouping_figures,
    "workbench": workbench_figures,
    "scale": scale_figures,
    "tables": table_figures,
    "reservations": reservation_figures,
}


def main() -> int:
    parser = argparse.ArgumentParser(prog="benchmarks", description="Exits with 1 if a target is missed.")
    parser.add_argument("--only", nargs="+", choices=GROUPS, default=GROUPS)
    groups = parser.parse_args().only
    print(f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}")
    # As an installation does, and as the libraries have it. Python may have been told to write no bytecode itself.
    compileall.compile_dir(PACKAGE, quiet=1)
    missed = False
    with tempfile.TemporaryDirectory() as folder:
        for group in groups:
            for figure in GROUPS[group](Path(folder)):
                print(figure, flush=True)
                missed |= figure.value > figure.limit
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
