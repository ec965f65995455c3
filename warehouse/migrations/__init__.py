"""Catalog formats. The file `NNN_name.sql` in this folder takes a catalog from format NNN - 1 to format NNN.

A build replaces the stored tables and the views, and history gains new columns by itself. Any change to them needs
a step all the same, to mark older files as older. The step changes the bookkeeping, renames or converts columns in
history, and drops views and macros that are retired. Until a build upgrades it, an older file is read through a
copy: see `upgrade`.
"""

from pathlib import Path

import duckdb
from duckdb import DuckDBPyConnection


def steps() -> list[Path]:
    return sorted(Path(__file__).parent.glob("*.sql"))


def latest() -> int:
    """The format that this release writes."""
    return len(steps())


def version(db: DuckDBPyConnection) -> int:
    """The format of an open file; 0 if it is no catalog."""
    try:
        return int(db.execute("SELECT coalesce(max(version), 0) FROM dc_meta.format").fetchall()[0][0])
    except (duckdb.CatalogException, duckdb.BinderException):
        return 0


def migrate(db: DuckDBPyConnection) -> None:
    """Bring an empty database or an older catalog to the latest format."""
    found = version(db)
    for number, step in enumerate(steps()[found:], start=found + 1):
        db.execute(step.read_text(encoding="utf-8"))
        db.execute("UPDATE dc_meta.format SET version = ?", [number])
