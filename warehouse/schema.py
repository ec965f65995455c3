"""The stored tables and public views, made from the field dictionary."""

from duckdb import DuckDBPyConnection

import queries
from transform.fields import FIELDS, TABLES, Table

_TYPES = {"double": "DOUBLE", "integer": "INTEGER", "text": "VARCHAR", "boolean": "BOOLEAN"}

# The folders of queries/ whose files run in every build, in this order.
STORED_SQL = ("views", "checks", "sizing")


def literal(text: str) -> str:
    """Text as an SQL string, for the statements that take no parameters."""
    return "'" + text.replace("'", "''") + "'"


def _create(table: Table) -> str:
    lines = [
        f'"{name}" {_TYPES[FIELDS[name].type]}{"" if table.nullable(name) else " NOT NULL"}' for name in table.columns
    ]
    if table.key:
        lines.append(f"PRIMARY KEY ({', '.join(table.key)})")
    lines += [f"FOREIGN KEY ({c}) REFERENCES dc_store.{other} ({c})" for c, other in table.references.items()]
    return f"CREATE TABLE dc_store.{table.name} ({', '.join(lines)})"


def create_tables(db: DuckDBPyConnection) -> None:
    """Replace the stored tables with empty ones."""
    db.execute("CREATE SCHEMA IF NOT EXISTS dc_store")
    for name in reversed(TABLES):
        db.execute(f"DROP TABLE IF EXISTS dc_store.{name}")
    for table in TABLES.values():
        db.execute(_create(table))


def install_queries(db: DuckDBPyConnection) -> None:
    """Run the stored SQL on filled tables, and comment the public views."""
    db.execute("CREATE SCHEMA IF NOT EXISTS dc_work")
    for folder in STORED_SQL:
        for path in queries.files(folder):
            db.execute(path.read_text(encoding="utf-8"))
    columns = db.execute(
        "SELECT table_name, column_name FROM duckdb_columns() WHERE schema_name = 'main' AND NOT internal"
    ).fetchall()
    comments = [f"COMMENT ON VIEW {v} IS {literal(TABLES[v].about)}" for v in {v for v, _ in columns} & set(TABLES)]
    comments += [f'COMMENT ON COLUMN {v}."{c}" IS {literal(FIELDS[c].about)}' for v, c in columns if v in TABLES]
    db.execute(";".join(comments))
