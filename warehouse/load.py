"""Fills the stored tables from frames."""

from collections.abc import Mapping
from concurrent.futures import ThreadPoolExecutor
from typing import TYPE_CHECKING

import duckdb
from duckdb import DuckDBPyConnection

from drivecat.transform.fields import TABLES
from drivecat.warehouse import checks, migrations, schema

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


def load(db: DuckDBPyConnection, frames: Mapping[str, "pl.DataFrame"]) -> None:
    """Make the frames the current build: tables, views, the rules' findings, and the sizing macros."""
    with ThreadPoolExecutor(1) as pool:
        findings = pool.submit(check, frames)
        migrations.migrate(db)
        schema.drop_tables(db)
        db.begin()  # one commit, where each statement would wait for the disk
        schema.create_tables(db)
        _insert(db, frames)
        schema.install_views(db)
        db.commit()
    db.begin()
    _insert(db, {"findings": findings.result()})
    schema.install_sizing(db)
    db.commit()
