"""One build at a time, by a lock that the operating system frees when its process dies."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from drivecat.common.errors import DrivecatError
from drivecat.warehouse.catalog import beside

if sys.platform == "win32":
    import msvcrt

    def _take(handle: int) -> None:
        msvcrt.locking(handle, msvcrt.LK_NBLCK, 1)

    def _release(handle: int, path: Path) -> None:
        os.close(handle)
        with suppress(OSError):  # Windows refuses if the next build has opened it already
            path.unlink()

else:
    import fcntl

    def _take(handle: int) -> None:
        # Forked workers do not inherit this kind of lock, so one that outlives a killed build does not keep it.
        fcntl.lockf(handle, fcntl.LOCK_EX | fcntl.LOCK_NB)

    def _release(handle: int, path: Path) -> None:
        with suppress(OSError):
            path.unlink()
        os.close(handle)


_HELD: set[Path] = set()  # POSIX locks do not keep out other threads of the same process


def _acquire(path: Path) -> int | None:
    while True:
        handle = os.open(path, os.O_RDWR | os.O_CREAT, 0o666)
        try:
            _take(handle)
        except (BlockingIOError, PermissionError):
            os.close(handle)
            return None
        with suppress(FileNotFoundError):
            if os.path.samestat(os.fstat(handle), path.stat()):
                return handle
        os.close(handle)  # the build before removed the file after we had opened it


@contextmanager
def build_lock(catalog: Path) -> Iterator[None]:
    path = beside(catalog, "lock")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        handle = None if path in _HELD else _acquire(path)
    except OSError as error:
        raise DrivecatError(
            f"{catalog} cannot be written: {error.strerror}. A build needs to create files in {path.parent}."
        ) from error
    if handle is None:
        raise DrivecatError(f"Another build of {catalog} is running. Wait until it ends, then try again.")
    _HELD.add(path)
    try:
        yield
    finally:
        _release(handle, path)
        _HELD.discard(path)
