"""Writes a result file whole or not at all."""

import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from drivecat.common.errors import DrivecatError


def is_database(path: Path) -> bool:
    """Whether the file starts as DuckDB files do. DuckDB itself would also open CSV, Parquet and SQLite files."""
    if not path.is_file():
        return False
    with path.open("rb") as file:
        return file.read(12)[8:] == b"DUCK"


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


def write_text(path: Path, text: str) -> None:
    with replacing(path) as draft:
        draft.write_text(text, encoding="utf-8", errors="replace")
