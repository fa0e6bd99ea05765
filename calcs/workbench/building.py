"""Builds the submission in the background, as `calcs report` does, into `output` beside the project."""

import threading
from dataclasses import dataclass, field
from pathlib import Path

from calcs.delivery.options import Options
from calcs.delivery.report import report_file
from calcs.delivery.watching import Stamps, stamps
from calcs.delivery.workers import Workers, all_cores
from calcs.wording.faults import worded


@dataclass
class Building:
    project: Path
    named_files: set[Path]
    stamps: Stamps = field(default_factory=dict)
    done: int = 0
    total: int = 0
    running: bool = True
    errors: list[str] = field(default_factory=list)
    files: dict[str, Path] = field(default_factory=dict)

    @property
    def is_current(self) -> bool:
        """Whether the project's files are as they were when it started."""
        return stamps(self.stamps) == self.stamps

    def problems(self, language: str) -> list[str]:
        return [worded(line, language) for line in self.errors]

    def start(self) -> "Building":
        self.stamps = stamps([self.project, *self.named_files])
        threading.Thread(target=self._run, daemon=True).start()
        return self

    def _progress(self, done: int, total: int) -> None:
        self.done, self.total = done, total

    def _run(self) -> None:
        try:
            options = Options.of(self.project.parent / "output", None, [], ["pdf", "xlsx"], force=False)
            with Workers(all_cores(), threaded=True) as workers:
                outcome = report_file(self.project, options, True, workers, self._progress, set(), lambda line: None)
            self.errors = outcome.errors
            self.files = {
                file.name: file for file in outcome.files if file.parent == outcome.folder and file.suffix != ".json"
            }
        except Exception as error:
            self.errors = list(getattr(error, "problems", [f"{type(error).__name__}: {error}"]))
        finally:
            self.running = False
