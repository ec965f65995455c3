"""Earlier builds.

`dc_store` holds the latest build. Before the next replaces it, it is folded into `dc_history`, where a row is stored
once, with the build in which it appeared (`since_build`) and the first that lacked it (`until_build`).
"""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path

from duckdb import DuckDBPyConnection

from drivecat.queries import literal
from drivecat.transform.fields import TABLES
from drivecat.version import VERSION
from drivecat.warehouse import migrations, notes, schema
from drivecat.warehouse.swap import open_for_writing


@dataclass(frozen=True)
class Build:
    build_id: int
    built_at: datetime


def builds(db: DuckDBPyConnection) -> list[Build]:
    """Oldest first."""
    return [Build(*row) for row in db.execute("SELECT build_id, built_at FROM dc_meta.builds ORDER BY 1").fetchall()]


def record(db: DuckDBPyConnection, fingerprint: str, summary: str) -> None:
    """Enter what `dc_store` now holds as the latest build."""
    db.execute("UPDATE dc_meta.builds SET fingerprint = NULL, summary = NULL WHERE fingerprint IS NOT NULL")
    db.execute(
        "INSERT INTO dc_meta.builds SELECT coalesce(max(build_id), 0) + 1, ?, ?, ?, ? FROM dc_meta.builds",
        [datetime.now(UTC).replace(tzinfo=None), VERSION, fingerprint, summary],
    )


def confirm(catalog: Path, latest: Build) -> None:
    """Note that a later build found nothing to change. The catalog itself is not written."""
    notes.write(catalog, "unchanged", [latest.built_at.isoformat()])


def is_confirmed(catalog: Path, latest: Build) -> bool:
    return notes.read(catalog, "unchanged") == [latest.built_at.isoformat()]


def _columns(db: DuckDBPyConnection, schema_name: str) -> dict[str, dict[str, str]]:
    """The type of each column of each of our tables in one schema."""
    found: dict[str, dict[str, str]] = {}
    rows = db.execute(
        "SELECT table_name, column_name, data_type FROM duckdb_columns() "
        "WHERE database_name = current_database() AND schema_name = ? ORDER BY column_index",
        [schema_name],
    ).fetchall()
    for table, column, data_type in rows:
        if table in TABLES:
            found.setdefault(table, {})[column] = data_type
    return found


def archive(db: DuckDBPyConnection) -> None:
    """Fold the latest build into history."""
    if not (earlier := builds(db)):
        return
    build_id, kept = earlier[-1].build_id, _columns(db, "dc_history")
    for table, columns in _columns(db, "dc_store").items():
        store, past = f"dc_store.{table}", f"dc_history.{table}"
        if table not in kept:
            db.execute(
                f"CREATE TABLE {past} AS SELECT {build_id} AS since_build, NULL::INT AS until_build, * FROM {store}"
            )
            continue
        for column in [column for column in columns if column not in kept[table]]:
            db.execute(f'ALTER TABLE {past} ADD COLUMN "{column}" {columns[column]}')
        same = " AND ".join(f'h."{column}" IS NOT DISTINCT FROM s."{column}"' for column in columns)
        db.execute(
            f"UPDATE {past} AS h SET until_build = {build_id} "
            f"WHERE until_build IS NULL AND NOT EXISTS (FROM {store} AS s WHERE {same});"
            f"INSERT INTO {past} BY NAME SELECT {build_id} AS since_build, s.* FROM {store} AS s "
            f"ANTI JOIN (FROM {past} WHERE until_build IS NULL) AS h ON {same}"
        )


def rows_of(db: DuckDBPyConnection, build_id: int) -> dict[str, str]:
    """For each stored table, a query for its rows in one build, with today's columns."""
    latest = build_id == builds(db)[-1].build_id
    source = "dc_store" if latest else "dc_history"
    where = "true" if latest else f"since_build <= {build_id} AND coalesce(until_build > {build_id}, true)"
    kept = _columns(db, source)
    queries = {}
    for table in TABLES.values():
        have = kept.get(table.name, {})
        columns = [f'"{c}"' if c in have else f'NULL::{schema.sql_type(c)} AS "{c}"' for c in table.columns]
        rest = f"FROM catalog.{source}.{table.name} WHERE {where}" if have else "WHERE false"
        queries[table.name] = f"SELECT {', '.join(columns)} {rest}"
    return queries


@contextmanager
def checked_out(db: DuckDBPyConnection, build_id: int) -> Iterator[Path]:
    """A temporary catalog whose views show one build, with the findings that it had."""
    from tempfile import TemporaryDirectory

    [(catalog,)] = db.execute("SELECT path FROM duckdb_databases() WHERE database_name = current_database()").fetchall()
    with TemporaryDirectory(prefix="drivecat-") as folder:
        path = Path(folder) / "build.duckdb"
        with open_for_writing(path) as copy:
            copy.execute(f"ATTACH {literal(catalog)} AS catalog (READ_ONLY)")
            migrations.migrate(copy)
            schema.create_tables(copy)
            for table, query in rows_of(db, build_id).items():
                copy.execute(f"INSERT INTO dc_store.{table} BY NAME {query}")
            copy.execute("DETACH catalog")
            schema.install_views(copy)
            schema.install_sizing(copy)
        yield path
