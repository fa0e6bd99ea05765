"""Brings a project's output folder up to date with its trace."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial
from importlib import import_module
from typing import Any
from urllib.parse import quote

from calcs.core import trace
from calcs.core.said import said
from calcs.delivery.folder import Entry, Folder, probe, read_as_written
from calcs.delivery.names import file_names
from calcs.delivery.options import Options, Outcome, Progress
from calcs.delivery.revisions import keep_earlier
from calcs.delivery.workers import Job, Workers
from calcs.errors import CalcsError, InputError, OutputError
from calcs.memory import heavy
from calcs.model.project import Project
from calcs.model.support import sharing
from calcs.rendering.fonts import metrics
from calcs.rendering.note.overview import index_html
from calcs.rendering.pdf.attachments import with_trace
from calcs.rendering.pdf.notes import Joined, Rendered, note_page, note_pdf, overview_pdf
from calcs.rendering.pdf.pango import weasyprint
from calcs.rendering.pdf.press import printer
from calcs.rendering.templating import data_url
from calcs.reservations.raising import cure
from calcs.text.problems import error_at, warning_at
from calcs.wording.terminal import verdict_lines
from calcs.wording.voice import Voice

TRACE = "trace.json"


def _index_page(*arguments: Any) -> Rendered:
    return Rendered(index_html(*arguments).encode())


def submission_pdf(*arguments: Any) -> Rendered:
    """pypdf is slow to import, and only the process that joins needs it."""
    from calcs.rendering.pdf import joining

    return joining.submission_pdf(*arguments)


@heavy
def _get_ready(voice: Voice) -> None:
    """Prints a page, since WeasyPrint leaves much of its loading until the first."""
    import_module("calcs.rendering.pdf.joining")
    _ = voice.numbers
    press = printer(voice.theme)
    press.write(press.lay_out("<p>a <b>b</b> <i>c</i></p>"), pdf_variant="pdf/a-3b")


def warm_up(workers: Workers, project: Project, options: Options) -> None:
    """The workers load WeasyPrint, the fonts and the style sheets while the project is calculated."""
    if "pdf" in options.formats:
        metrics.font_files()
        notes = len(sharing(project.supports))
        if project.max_types:
            notes = min(notes, project.max_types.most)
        voice = Voice(options.theme, (options.languages or project.languages)[0])
        workers.warm_up(Job("", _get_ready, (voice,)), notes + 1)


def _shown_in(one: trace.Trace) -> tuple[object, ...]:
    """A note's fingerprint, and what it prints that the fingerprint does not cover."""
    has_suggestion = any("suggestion" in support for support in one["supports"])
    outcomes = [support["sizing"]["outcome"] for support in one["supports"] if "sizing" in support]
    kept = [support["id"] for support in one["supports"] if support.get("kept")]
    return trace.note_fingerprint(one), has_suggestion, outcomes, kept


class Build:
    def __init__(self, project: Project, whole: trace.Trace, options: Options, folder: Folder) -> None:
        self.project, self.whole, self.options, self.folder = project, whole, options, folder
        self.outcome = Outcome(
            folder.path,
            passed=all(support["verdict"] == "pass" for support in whole["supports"]),
            reserved=any(map(trace.is_reserved, whole["supports"])),
            verdicts=verdict_lines(whole, cure, project.display_units),
            warnings=list(project.warnings),
        )
        self.logo = data_url(*project.logo) if project.logo else ""
        look = trace.digest(options.maker, self.logo, project.display_units, project.paper, options.detail)
        self.notes = trace.notes(whole)
        # An entry's `shows` and `attached`: for each note, and for a file of the whole project.
        self.shows = [trace.digest(look, *_shown_in(one)) for one in self.notes.values()]
        self.traces = [trace.digest(one["supports"]) for one in self.notes.values()]
        self.shows_all = trace.digest(
            self.shows,
            trace.project_fingerprint(whole),
            whole.get("grouping"),
            whole.get("changes"),
            whole.get("tables"),
        )
        self.all_traces = trace.digest(self.traces)
        self.names = file_names(list(self.notes))
        self.wanted: dict[str, Entry] = {}
        self.jobs: list[Job] = []
        # Notes whose pages are current and whose attached trace is not.
        self.retraced: list[tuple[Entry, trace.Trace]] = []
        self.submissions: dict[str, Voice] = {}
        self.overviews: dict[str, Rendered] = {}
        self.failed: set[str] = set()

    def _want(self, name: str, shows: str, attached: str = "") -> Entry | None:
        """Returns the record of the file on disk, if its pages are current."""
        self.wanted[name] = Entry(name, shows, attached)
        found = None if self.options.force else self.folder.intact(name)
        return found if found and found.shows == shows else None

    def _is_current(self, name: str, shows: str, attached: str = "") -> bool:
        found = self._want(name, shows, attached)
        return found is not None and found.is_for(self.wanted[name])

    def _note_name(self, note: str, voice: Voice, suffix: str) -> str:
        return f"notes/{self.names[note]}.{voice.language}.{suffix}"

    def _plan_pdf(self, voice: Voice) -> None:
        name = f"{self.project.path.stem}.{voice.language}.pdf"
        if not self._is_current(name, self.shows_all, self.all_traces):
            self.submissions[name] = voice
            self.jobs.append(Job(name, overview_pdf, (self.whole, voice, self.logo)))
        for (note, one), shows, attached in zip(self.notes.items(), self.shows, self.traces, strict=True):
            name = self._note_name(note, voice, "pdf")
            if not (found := self._want(name, shows, attached)):
                self.jobs.append(Job(name, note_pdf, (one, voice, self.logo)))
            elif found.attached != attached:
                self.retraced.append((found._replace(attached=attached), one))

    def _plan_html(self, voice: Voice) -> None:
        voice, links = replace(voice, interactive=True), dict[str, str]()
        for (note, one), shows in zip(self.notes.items(), self.shows, strict=True):
            name = self._note_name(note, voice, "html")
            links |= {support["id"]: quote(name) for support in one["supports"]}
            if not self._is_current(name, shows):
                self.jobs.append(Job(name, note_page, (one, voice, self.logo)))
        if not self._is_current(name := f"index.{voice.language}.html", self.shows_all):
            self.jobs.append(Job(name, _index_page, (self.whole, voice, self.logo, links)))

    def _plan_xlsx(self, voice: Voice) -> None:
        from calcs.rendering.workbook.sheets import workbook  # slow to import, and few builds want it

        name = f"{self.project.path.stem}.{voice.language}.xlsx"
        if not self._is_current(name, self.shows_all, self.all_traces):
            self.jobs.append(Job(name, workbook, (self.whole, voice)))

    def _plan(self, workers: Workers) -> None:
        planners = {"pdf": self._plan_pdf, "html": self._plan_html, "xlsx": self._plan_xlsx}
        for language in self.options.languages or self.project.languages:
            voice = Voice(
                self.options.theme,
                language,
                self.project.display_units,
                detail=self.options.detail,
                paper=self.project.paper,
            )
            _ = voice.texts  # a bad catalogue stops the build before anything is written
            for name in self.options.formats:
                planners[name](voice)
        for folder in {(self.folder.path / job.name).parent for job in self.jobs}:
            probe(folder)
        if self.jobs:
            metrics.font_files()  # once, rather than in every worker
        if any(job.name.endswith(".pdf") for job in self.jobs) and not workers.is_warm():
            weasyprint()  # also once, and a missing Pango stops the build here

    def _store(self, entry: Entry, data: bytes) -> None:
        try:
            if copy := self.folder.write(entry, data):
                self.outcome.events.append(
                    f"{self.folder.path / entry.name}: warning: was not as we wrote it, and is kept as {copy}"
                )
            self.outcome.written += 1
        except OutputError as error:
            self.failed.add(entry.name)
            self.outcome.errors += error.problems

    def _render(self, workers: Workers, jobs: Iterable[Job], done: Callable[[], None]) -> None:
        for job, result in workers.run(jobs):
            if isinstance(result, InputError):
                raise result
            if isinstance(result, CalcsError):
                self.failed.add(job.name)
                self.outcome.errors.append(f"{self.folder.path / job.name}: {result}")
            elif job.function is overview_pdf:
                self.overviews[job.name] = result
            else:
                self._store(self.wanted[job.name]._replace(pages=result.pages, warnings=result.warnings), result.data)
            done()

    def _submission_jobs(self) -> Iterable[Job]:
        for name, overview in self.overviews.items():
            voice = self.submissions[name]
            names = [self._note_name(note, voice, "pdf") for note in self.notes]
            on_disk = filter(None, map(self.folder.intact, names))
            entries = [entry for entry in on_disk if entry.is_for(self.wanted[entry.name])]
            if len(entries) < len(names):
                self.failed.add(name)
                self.outcome.errors.append(f"{self.folder.path / name}: not written, as a note is missing; run again")
                continue
            notes = [Joined(entry.pages, partial(read_as_written, self.folder.path, entry)) for entry in entries]
            yield Job(name, submission_pdf, (self.whole, voice, self.logo, overview, notes))

    def _remove_stale(self) -> None:
        """A submission that could not be replaced goes too: it would be sent on as if it were current."""
        current = set(self.wanted) - (self.failed & self.submissions.keys())
        removed, warnings, errors = self.folder.remove_stale(current, {*self.shows, self.shows_all})
        self.outcome.removed = len(removed)
        self.outcome.events += warnings
        self.outcome.errors += errors

    def _guard_the_superseded(self) -> None:
        if not (superseded := self.project.supersedes):
            return
        own = [self.folder.path / name for name in (*self.wanted, *(entry.name for entry in self.folder.submissions()))]
        if superseded.path.resolve() in (path.resolve() for path in own):
            text = said(
                "superseded_in_output",
                "this build would replace that very file; copy it out of the output folder, and name the copy",
            )
            raise InputError(error_at(superseded.place, text))
        if self.whole["changes"]["revision"] == self.whole["project"].get("revision"):
            text = said("same_revision", "it has this project's revision; raise revision")
            self.outcome.warnings.append(warning_at(superseded.place, text))

    def run(self, workers: Workers, progress: Progress) -> Outcome:
        self._plan(workers)
        trace_is_current = self._is_current(TRACE, self.shows_all, self.all_traces)
        self._guard_the_superseded()
        self.outcome.events += keep_earlier(self.folder, self.shows_all, self.whole["project"].get("revision"))
        total = len(self.jobs) + len(self.submissions)
        counter = iter(range(1, total + 1))
        self._render(workers, self.jobs, lambda: progress(next(counter), total))
        for entry, one in self.retraced:
            try:
                self._store(entry, with_trace(read_as_written(self.folder.path, entry), one))
            except OutputError as error:
                self.failed.add(entry.name)
                self.outcome.errors += error.problems
        if not trace_is_current:
            self._store(self.wanted[TRACE], trace.dumps(self.whole).encode())
        self._render(workers, self._submission_jobs(), lambda: progress(next(counter), total))

        self._remove_stale()

        self.outcome.files = [self.folder.path / name for name in self.wanted if name not in self.failed]
        first_files: dict[str, str] = {}
        for entry in filter(None, map(self.folder.intact, self.wanted)):
            for warning in entry.warnings:
                first_files.setdefault(warning, entry.name)
        self.outcome.warnings += [f"{self.folder.path / name}: warning: {text}" for text, name in first_files.items()]
        self.outcome.warnings += [
            f"{path}: warning: overrides nothing; give it the name of a built-in file, such as house.css"
            for path in self.options.theme.unused()
        ]
        return self.outcome
