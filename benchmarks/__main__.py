import argparse
import os
import platform
import sys
import tempfile
from pathlib import Path

from benchmarks.batches import batch_figures, combination_figures, further_note_figures, grouping_figures, scale_figures
from benchmarks.notes import note_figures, peer_page, sizing_figures
from benchmarks.timing import running_chromium
from benchmarks.workbench import workbench_figures

GROUPS = ("notes", "further", "sizing", "batch", "combinations", "types", "workbench", "scale")


def main() -> int:
    parser = argparse.ArgumentParser(prog="benchmarks", description="Exits with 1 if a target is missed.")
    parser.add_argument("--only", nargs="+", choices=GROUPS, default=GROUPS)
    groups = parser.parse_args().only
    print(f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}")
    missed = False
    with tempfile.TemporaryDirectory() as name, running_chromium(peer_page(Path(name))) as chromium:
        folder = Path(name)
        figures = {
            "notes": note_figures(folder, chromium),
            "sizing": sizing_figures(folder),
            "batch": batch_figures(folder),
            "further": further_note_figures(folder, chromium),
            "combinations": combination_figures(folder),
            "types": grouping_figures(folder),
            "workbench": workbench_figures(folder),
            "scale": scale_figures(folder),
        }
        for group in groups:
            for figure in figures[group]:
                print(figure, flush=True)
                missed |= figure.value > figure.limit
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
