"""One project: its file on disk, the one draft that the page shows and edits, and what is known of that draft."""

import threading
import time
from collections.abc import Collection, Mapping
from concurrent.futures import Future
from dataclasses import replace
from itertools import count
from pathlib import Path

from calcs.delivery.watching import Stamps, stamps
from calcs.errors import InputError
from calcs.tables import SUFFIXES
from calcs.text.nodes import Place, Source, from_data, to_data
from calcs.workbench import disk
from calcs.workbench.data import Data
from calcs.workbench.draft import Draft
from calcs.workbench.editing import edited
from calcs.workbench.merging import Clash, Merge
from calcs.workbench.outcome import Outcome, calculated
from calcs.workbench.stopping import Latest
from calcs.workbench.words import Conflict, Refused

_MOST_UNDONE = 200
_PAUSE_SECONDS = 0.25
# No two drafts have the same number, not even those of two projects.
_numbers = count(1)


class Session:
    def __init__(self, path: Path | None, folder: Path, data: Data | None = None, whole: bool = True) -> None:
        """A new project starts from `data`, and goes into `folder`. Without `whole`, only previews are calculated."""
        self.folder = path.parent if path else folder
        self.lock = threading.RLock()
        self.previews, self._wholes, self._calculates = Latest(), Latest(), whole
        # A schedule on its own is a project that names it, and that has no file yet.
        is_schedule = path is not None and path.suffix.lower() in SUFFIXES
        self.path = None if is_schedule else path
        self.saved = disk.Saved(data={"supports": path.name} if path and is_schedule else data or {})
        # What the draft's edits were made to. It is the saved data, except during a conflict.
        self._base = self.saved.data
        self._stamps: Stamps = {}
        self._watched: list[Path] = []
        self._last_edited: object = None
        self.undone: list[Draft] = []
        self.earlier: list[Draft] = []
        # The latest that was finished, which may be that of an earlier draft.
        self.outcome = Outcome()
        self._show(Draft(self.saved.data, self.saved, self.folder))
        self.follow_the_disk()

    @property
    def data(self) -> Data:
        """Of the draft. It is never changed in place: give `apply` a new one."""
        return self.draft.data

    @property
    def is_edited(self) -> bool:
        return self.draft.data != self._base

    @property
    def is_calculated(self) -> bool:
        return not self._calculates or self.outcome.number == self.draft.number

    def files(self, uploads: Mapping[str, bytes] | None = None) -> disk.OwnFiles:
        """For reading a project that may name these files, or those that wait in the draft."""
        return replace(self.draft, uploads={**self.draft.uploads, **(uploads or {})}).files()

    def apply(self, data: Data, uploads: Mapping[str, bytes] | None = None) -> None:
        """The draft becomes this, in one step that can be undone. Saving puts the uploads beside the project."""
        for name in uploads or {}:
            disk.plain_name(name)
        data = to_data(from_data(data, Place(Source("", ""), 0)))
        with self.lock:
            self.change(replace(self.draft, data=data, uploads={**self.draft.uploads, **(uploads or {})}))

    def change(self, draft: Draft, edited_field: object = None) -> None:
        """Keystrokes in one field are undone together."""
        with self.lock:
            if self.saved.errors:
                raise Refused("broken_file")
            if (draft.data, draft.uploads) == (self.draft.data, self.draft.uploads):
                return
            for file in draft.named_files:
                disk.admit(file, self.folder, draft.named_on_disk)
            if edited_field is None or edited_field != self._last_edited:
                self.earlier = [*self.earlier[-_MOST_UNDONE:], replace(self.draft)]
            self.undone = []
            self._step_to(draft)
            self._last_edited = edited_field

    def undo(self) -> None:
        if self.earlier:
            self.undone.append(replace(self.draft))
            self._step_to(self.earlier.pop())

    def redo(self) -> None:
        if self.undone:
            self.earlier.append(replace(self.draft))
            self._step_to(self.undone.pop())

    def _step_to(self, draft: Draft) -> None:
        """A step that takes away the last clash ends the conflict, so the file's changes come in."""
        self._show(draft)
        if not self.clashes:
            self.settle()

    def discard(self) -> None:
        if self._base is not self.saved.data:
            self.earlier, self.undone, self._base = [], [], self.saved.data
            self._show(replace(self.draft, data=self._base))
        else:
            self.change(replace(self.draft, data=self._base, aside={}))

    def close(self) -> None:
        self._wholes.stop()
        self.previews.stop()

    def _show(self, draft: Draft) -> None:
        self.draft = draft = replace(draft, saved=self.saved, number=next(_numbers), path=self.path)
        self._last_edited = None
        self._watched = list(draft.named_files)
        self._named_stamps = stamps(self._watched)
        self.previews.stop()
        if self._calculates:
            self._wholes.start(lambda: self._calculated(draft)).add_done_callback(self._take)

    def _calculated(self, draft: Draft) -> Outcome:
        """The next keystroke, and the one support that is looked at, go first."""
        time.sleep(_PAUSE_SECONDS)
        while self.previews.is_busy:
            time.sleep(_PAUSE_SECONDS / 5)
        return calculated(draft)

    def _take(self, answer: Future[Outcome]) -> None:
        if answer.exception() is None and answer.result().number > self.outcome.number:
            self.outcome = answer.result()

    def follow_the_disk(self) -> None:
        with self.lock:
            if self.path and (now := stamps([self.path])) != self._stamps:
                # Stamped first, so that a file that is saved while it is being read is read again.
                self._stamps = now
                self._take_over(disk.read_saved(self.path))
            elif stamps(self._watched) != self._named_stamps:
                self._show(self.draft)

    def _take_over(self, saved: disk.Saved) -> None:
        self.saved, data = saved, self.draft.data
        if not saved.errors and not (merge := Merge(self._base, data, saved.data)).clashes:
            if saved.data != self._base:
                # Going back to an earlier draft would undo their change too.
                self.earlier, self.undone = [], []
            self._base, data = saved.data, merge.data
        self._show(replace(self.draft, data=data))

    @property
    def clashes(self) -> list[Clash]:
        if self._base is self.saved.data or self.saved.errors:
            return []
        return Merge(self._base, self.draft.data, self.saved.data).clashes

    def settle(self, take_theirs: Collection[int] = ()) -> None:
        """Ends a conflict. The clashes with these numbers get the file's value, and the others keep the page's."""
        if self._base is not self.saved.data and not self.saved.errors:
            data = Merge(self._base, self.draft.data, self.saved.data, take_theirs).data
            self.earlier, self.undone, self._base = [], [], self.saved.data
            self._show(replace(self.draft, data=data))

    def save(self, name: str = "") -> None:
        """`name` is for a project that has no file yet. One that is incomplete is saved too."""
        with self.lock:
            self.follow_the_disk()
            if self.saved.errors:
                raise Refused("broken_file")
            if self.clashes:
                raise Conflict("changed_on_disk")
            self.settle()
            if self.path and not self.is_edited:
                return
            if doubtful := self.draft.unsettled_number():
                raise Refused("decimal_mark", number=doubtful)
            path = self.path or self.folder / disk.plain_name(name, (".yaml", ".yml"))
            if self.path:
                disk.refuse_read_only(path)
            elif path.exists():
                raise Refused("exists", name=path.name)
            self._write(path)

    def _write(self, path: Path) -> None:
        try:
            text = edited(self.saved.text, self.data)
        except InputError:
            raise Refused("shared_value") from None
        for name, content in self.draft.uploads.items():
            if (self.folder / name).absolute() in self.draft.named_files:
                disk.create(self.folder / name, content)
        if self.path:
            disk.overwrite(path, self.saved.encoded(text), self.saved)
        else:
            disk.create(path, text.encode())
        self.path, self._base, self._stamps = path, self.data, stamps([path])
        before, was_calculated = self.draft, self.is_calculated
        self.draft = replace(before, uploads={})
        self._take_over(disk.read_saved(path))
        if was_calculated and self.data == before.data and not self.saved.errors:
            self._wholes.stop()
            self.outcome = replace(self.outcome, number=self.draft.number)
