"""One build at a time in a project's folder."""

import errno
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from filelock import BaseFileLock, FileLock, SoftFileLock, Timeout

from calcs.delivery.folder import cannot

# The system holds the lock on this file, so it ends with its process.
LOCK = ".calcs-lock"
# Where the file system has no locks, as on some network drives, this file is there for as long as a build runs.
BUSY = ".calcs-busy"
_NO_LOCKS = (errno.ENOLCK, errno.ENOSYS, errno.ENOTSUP, errno.EOPNOTSUPP)


def _acquired(lock: BaseFileLock, say: Callable[[str], None], waiting: str) -> BaseFileLock:
    try:
        lock.acquire(blocking=False)
    except Timeout:
        say(waiting)
        lock.acquire()
    return lock


def _lock(folder: Path, say: Callable[[str], None]) -> BaseFileLock:
    waiting = f"{folder}: another build is writing here; waiting for it to finish"
    try:
        return _acquired(FileLock(folder / LOCK), say, waiting)
    except NotImplementedError:  # an older filelock's word for ENOSYS
        pass
    except OSError as error:
        if error.errno not in _NO_LOCKS:
            raise
    waiting += f". This file system has no locks, so if that build was killed, delete {folder / BUSY}"
    return _acquired(SoftFileLock(folder / BUSY), say, waiting)


@contextmanager
def locked(folder: Path, say: Callable[[str], None]) -> Iterator[None]:
    try:
        folder.mkdir(parents=True, exist_ok=True)
        lock = _lock(folder, say)
    except OSError as error:
        raise cannot("written", folder, error) from None
    try:
        yield
    finally:
        lock.release()
