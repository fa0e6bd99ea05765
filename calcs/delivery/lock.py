"""One build at a time in a project's folder. The system holds the lock, so it ends with its process."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from filelock import FileLock, Timeout

from calcs.delivery.folder import cannot

LOCK = ".calcs-lock"


@contextmanager
def locked(folder: Path, say: Callable[[str], None]) -> Iterator[None]:
    lock = FileLock(folder / LOCK)
    try:
        folder.mkdir(parents=True, exist_ok=True)
        try:
            lock.acquire(blocking=False)
        except Timeout:
            say(f"{folder}: another build is writing here; waiting for it to finish")
            lock.acquire()
    except OSError as error:
        raise cannot("written", folder, error) from None
    try:
        yield
    finally:
        lock.release()
