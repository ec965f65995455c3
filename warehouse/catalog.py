"""Opens a catalog for reading."""

from pathlib import Path

import duckdb

from drivecat.errors import DrivecatError


def connect(path: Path) -> duckdb.DuckDBPyConnection:
    """A read-only connection, or an error that says what is wrong with the file."""
    if not path.exists():
        raise DrivecatError(f"There is no catalog at {path}. Build one with `drivecat build`, or pass --catalog FILE.")
    return duckdb.connect(str(path), read_only=True)
