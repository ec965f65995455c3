"""The stored tables and public views, made from the field dictionary."""

from duckdb import DuckDBPyConnection

import queries
from transform.fields import FIELDS, TABLES, Table
from warehouse.catalog import literal

_TYPES = {"double": "DOUBLE", "integer": "INTEGER", "text": "VARCHAR", "boolean": "BOOLEAN"}


def sql_type(column: str) -> str:
    return _TYPES[FIELDS[column].type]


def _create(table: Table) -> str:
    lines = [f'"{name}" {sql_type(name)}{"" if table.nullable(name) else " NOT NULL"}' for name in table.columns]
    if table.key:
        lines.append(f"PRIMARY KEY ({', '.join(table.key)})")
    lines += [f"FOREIGN KEY ({c}) REFERENCES dc_store.{other} ({c})" for c, other in table.references.items()]
    return f"CREATE TABLE dc_store.{table.name} ({', '.join(lines)})"


def drop_tables(db: DuckDBPyConnection) -> None:
    db.execute("DROP SCHEMA IF EXISTS dc_work CASCADE")
    db.execute(";".join(f"DROP TABLE IF EXISTS dc_store.{name}" for name in reversed(TABLES)))
    db.execute("CHECKPOINT")  # frees their blocks for the new tables, or the file would double


def create_tables(db: DuckDBPyConnection) -> None:
    db.execute("CREATE SCHEMA dc_work")
    db.execute(";".join(map(_create, TABLES.values())))


def _run(db: DuckDBPyConnection, folder: str) -> None:
    for path in queries.files(folder):
        db.execute(path.read_text(encoding="utf-8"))


def _comment_views(db: DuckDBPyConnection) -> None:
    comments = []
    for view in [name for (name,) in db.execute("SHOW TABLES").fetchall() if name in TABLES]:
        comments.append(f"COMMENT ON VIEW {view} IS {literal(TABLES[view].about)}")
        comments += [
            f'COMMENT ON COLUMN {view}."{column}" IS {literal(FIELDS[column].about)}'
            for column in db.view(view).columns
        ]
    db.execute(";".join(comments))


def install_queries(db: DuckDBPyConnection) -> None:
    """Create the views, then the sizing macros."""
    _run(db, "views")
    _comment_views(db)
    _run(db, "sizing")
