"""Fills the stored tables from frames."""

from collections.abc import Mapping
from concurrent.futures import Future
from typing import TYPE_CHECKING

import duckdb
from duckdb import DuckDBPyConnection

from drivecat.transform.fields import TABLES
from drivecat.warehouse import checks, schema

if TYPE_CHECKING:
    import polars as pl


class _ArrowStream:
    """Hides that this is a Polars frame, which DuckDB would read through pyarrow."""

    def __init__(self, frame: "pl.DataFrame") -> None:
        self.frame = frame.clone()  # shares the data, but no lock with another thread that reads it

    def __arrow_c_stream__(self, requested_schema: object = None) -> object:
        return self.frame.__arrow_c_stream__()


def _insert(db: DuckDBPyConnection, frames: Mapping[str, "pl.DataFrame"]) -> None:
    for name in TABLES:
        if name in frames and not frames[name].is_empty():
            db.register("incoming", _ArrowStream(frames[name]))
            db.execute(f"INSERT INTO dc_store.{name} BY NAME SELECT * FROM incoming")
    db.unregister("incoming")


def check(frames: Mapping[str, "pl.DataFrame"]) -> "pl.DataFrame":
    """What the engineering rules find in frames. It works in memory, so it can run while the catalog is written."""
    import polars as pl

    with duckdb.connect() as db:
        db.execute("CREATE SCHEMA dc_store")
        schema.create_tables(db, checks.TABLES_READ, keys=False)
        _insert(db, {name: frame for name, frame in frames.items() if name in checks.TABLES_READ})
        return pl.DataFrame(db.sql(checks.evaluate(db)))


def prepare(db: DuckDBPyConnection) -> None:
    """Empty tables under today's views and macros. This needs no frames, so it can run while they are made."""
    # Trying these on each column takes longer than writing it, and saves no space in tables of this size.
    db.execute("SET disabled_compression_methods = 'fsst,alp,alprd,chimp,patas'")
    schema.drop_tables(db)
    db.begin()  # one commit, where each statement would wait for the disk
    schema.create_tables(db)
    schema.install_views(db)
    schema.install_macros(db)
    db.commit()


def fill(db: DuckDBPyConnection, frames: Mapping[str, "pl.DataFrame"], checked: Future["pl.DataFrame"]) -> None:
    """Make the frames the current build: the tables, what `check` finds in them, and what sizing needs."""
    db.begin()
    _insert(db, frames)
    schema.derive_parts(db)
    findings = checked.result()
    _insert(db, {"findings": findings})
    if not findings.filter(severity="error", status="open").is_empty():
        schema.derive_parts(db)  # again, without the values that are now in doubt
    db.commit()
