"""Fills the stored tables from frames."""

from collections.abc import Mapping
from typing import TYPE_CHECKING

from duckdb import DuckDBPyConnection

from transform.fields import TABLES
from warehouse import checks, migrations, schema

if TYPE_CHECKING:
    import polars as pl


class _ArrowStream:
    """Hides that this is a Polars frame, which DuckDB would read through pyarrow."""

    def __init__(self, frame: "pl.DataFrame") -> None:
        self.frame = frame

    def __arrow_c_stream__(self, requested_schema: object = None) -> object:
        return self.frame.__arrow_c_stream__()


def load(db: DuckDBPyConnection, frames: Mapping[str, "pl.DataFrame"]) -> None:
    """Make the frames the current build: tables, views, findings and sizing macros."""
    migrations.migrate(db)
    schema.drop_tables(db)
    db.begin()  # one commit, where each statement would wait for the disk
    schema.create_tables(db)
    for name in TABLES:
        if name in frames:
            db.register("incoming", _ArrowStream(frames[name]))
            db.execute(f"INSERT INTO dc_store.{name} BY NAME SELECT * FROM incoming")
            db.unregister("incoming")
    checks.store(db)
    schema.install_queries(db)
    db.commit()
