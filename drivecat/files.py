"""Internal. Writes a result file whole or not at all."""

import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from drivecat.errors import DrivecatError
from drivecat.warehouse.catalog import is_database


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A path to write to, which takes the place of `path` if the block succeeds."""
    if path.exists() and not path.is_file():
        raise DrivecatError(f"{path} is a folder or a device. Give the name of a file.")
    if is_database(path):
        raise DrivecatError(f"{path} is a database, and is left as it is. Write to another name.")
    if path.suffix.lower() == ".pdf":
        raise DrivecatError(f"{path} is the name of a PDF, and drivecat writes none. Write to another name.")
    real = path.resolve()
    draft = real.with_name(f".{real.name}.{os.getpid()}")
    try:
        real.parent.mkdir(parents=True, exist_ok=True)
        yield draft
        os.replace(draft, real)
    except OSError as error:
        raise DrivecatError(
            f"{path} cannot be written: {error.strerror or error}. "
            "Close it in other programs, and check the folder's permissions and the free disk space."
        ) from error
    finally:
        with suppress(OSError):
            draft.unlink()
