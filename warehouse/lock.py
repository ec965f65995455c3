"""One build at a time, by a lock that the operating system frees when its process dies."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from filelock import FileLock, Timeout

from drivecat.common.errors import DrivecatError
from drivecat.warehouse.catalog import beside


@contextmanager
def build_lock(catalog: Path) -> Iterator[None]:
    path = beside(catalog, "lock")
    lock = FileLock(path, mode=0o666)  # the empty file stays, and the next build may be a colleague's
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        lock.acquire(blocking=False)
    except Timeout:
        raise DrivecatError(f"Another build of {catalog} is running. Wait until it ends, then try again.") from None
    except OSError as error:
        raise DrivecatError(
            f"{catalog} cannot be written: {error.strerror}. A build needs to create files in {path.parent}."
        ) from error
    try:
        yield
    finally:
        lock.release()
