"""The stored tables and public views, made from the field dictionary."""

from collections.abc import Iterable
from dataclasses import dataclass

from duckdb import DuckDBPyConnection

from drivecat import queries
from drivecat.queries import literal
from drivecat.transform.fields import FIELDS, TABLES, VIEWS, StoredTable

_TYPES = {"double": "DOUBLE", "integer": "INTEGER", "text": "VARCHAR", "boolean": "BOOLEAN"}

# The views of products are those whose rows a `part` names.
PRODUCT_VIEWS = [name for name, table in TABLES.items() if "part" in table.key]
PUBLIC_VIEWS = [*PRODUCT_VIEWS, *(name for name in VIEWS if name not in PRODUCT_VIEWS), "builds"]
_SINCE_FORMAT_2 = ["curves", "finding_places", "gearbox_torques"]


@dataclass(frozen=True)
class ViewColumn:
    view: str
    view_about: str | None
    name: str
    type: str
    about: str | None


def sql_type(column: str) -> str:
    return _TYPES[FIELDS[column].type]


def _create(table: StoredTable, keys: bool) -> str:
    lines = [f'"{name}" {sql_type(name)}{"" if table.nullable(name) else " NOT NULL"}' for name in table.columns]
    if keys:
        lines += [f"PRIMARY KEY ({', '.join(table.key)})"] if table.key else []
        lines += [f"FOREIGN KEY ({c}) REFERENCES dc_store.{other} ({c})" for c, other in table.references.items()]
    return f"CREATE TABLE dc_store.{table.name} ({', '.join(lines)})"


def drop_tables(db: DuckDBPyConnection) -> None:
    db.execute("DROP SCHEMA IF EXISTS dc_work CASCADE")
    db.execute(";".join(f"DROP TABLE IF EXISTS dc_store.{name}" for name in reversed(TABLES)))
    db.execute("CHECKPOINT")  # frees their blocks for the new tables, or the file would double


def create_tables(db: DuckDBPyConnection, names: Iterable[str] = TABLES, keys: bool = True) -> None:
    db.execute(";".join(_create(TABLES[name], keys) for name in names))


def _taken_names(db: DuckDBPyConnection) -> set[str]:
    """Users of format 1 were free to give their own tables and views the names of later views. Theirs stay."""
    relations = db.execute(queries.text("internal/own_relations")).fetchall()
    return {name for (name,) in relations if name in _SINCE_FORMAT_2}


def install_views(db: DuckDBPyConnection) -> None:
    db.execute("CREATE SCHEMA dc_work")
    taken = _taken_names(db)
    for path in queries.files("views"):
        statements = path.read_text(encoding="utf-8").split(";\n")
        db.execute(";\n".join(each for each in statements if not any(f"VIEW {name} AS" in each for name in taken)))
    comments = []
    for view in VIEWS.keys() - taken:
        comments.append(f"COMMENT ON VIEW {view} IS {literal(VIEWS[view])}")
        comments += [
            f'COMMENT ON COLUMN {view}."{column}" IS {literal(FIELDS[column].about)}'
            for column in db.view(view).columns
        ]
    db.execute(";".join(comments))


def install_sizing(db: DuckDBPyConnection) -> None:
    """It needs the views."""
    install_macros(db)
    derive_parts(db)


def install_macros(db: DuckDBPyConnection) -> None:
    """What sizing needs that is the same for any rows."""
    for path in queries.files("sizing"):
        db.execute(path.read_text(encoding="utf-8"))


def derive_parts(db: DuckDBPyConnection) -> None:
    """The parts as sizing reads them, without the values that the stored findings put in doubt."""
    for path in queries.files("parts"):
        db.execute(path.read_text(encoding="utf-8"))


def describe(db: DuckDBPyConnection) -> dict[str, list[ViewColumn]]:
    """The columns of each view outside drivecat's own schemas: the public views first, then the user's."""
    views: dict[str, list[ViewColumn]] = {view: [] for view in PUBLIC_VIEWS}
    for row in db.execute(queries.text("internal/columns")).fetchall():
        views.setdefault(row[0], []).append(ViewColumn(*row))
    return {view: columns for view, columns in views.items() if columns}
