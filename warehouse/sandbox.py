"""Runs a user's SQL so that it can read the catalog and other files, and write neither."""

import re
from collections.abc import Mapping
from decimal import Decimal
from pathlib import Path

import duckdb
from duckdb import DuckDBPyConnection, StatementType

from drivecat.common.errors import DrivecatError
from drivecat.warehouse.catalog import attach

# MULTI is a PIVOT. CREATE and SET reach only temporary objects and variables: the rest is read-only or locked.
_ALLOWED = (StatementType.SELECT, StatementType.MULTI, StatementType.CALL, StatementType.CREATE, StatementType.SET)
_EXPLAIN = re.compile(r"\bEXPLAIN(\s+ANALY[SZ]E)?\b", re.IGNORECASE)
_READ_ONLY = (
    "`drivecat sql` only reads, so it does not run {}. To save a result, use --format csv or `drivecat export`. "
    "To keep a table of your own in the catalog, open it in a DuckDB client."
)


def _check(db: DuckDBPyConnection, sql: str) -> None:
    for statement in db.extract_statements(sql):
        if statement.type == StatementType.EXPLAIN:  # EXPLAIN ANALYZE runs its statement
            _check(db, _EXPLAIN.sub("", statement.query, count=1))
        elif statement.type not in _ALLOWED:
            raise DrivecatError(_READ_ONLY.format(f"{statement.type.name} statements"))
    data = sql.encode()  # token offsets count bytes
    for start, kind in duckdb.tokenize(sql):  # a SELECT may hold a COPY in its WITH clause
        if kind == duckdb.token_type.keyword and re.match(rb"(?i)copy\b", data[start : start + 5]):
            raise DrivecatError(_READ_ONLY.format('COPY (as a name, write "copy" in double quotes)'))


def _plain(value: object) -> object:
    if isinstance(value, dict):
        return {key: _plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    return float(value) if isinstance(value, Decimal) else value


def _distinct(names: list[str]) -> list[str]:
    """A join may repeat a name, and a JSON object would keep only one of the values."""
    found: list[str] = []
    for name in names:
        new, number = name, 0
        while new in found or (number and new in names):
            number += 1
            new = f"{name}_{number}"
        found.append(new)
    return found


def _fetch(result: duckdb.DuckDBPyRelation) -> tuple[list[str], list[list[object]]]:
    columns = _distinct(result.columns)
    zoned = ["TIMESTAMP WITH TIME ZONE" in str(kind) for kind in result.types]
    if any(zoned):  # DuckDB needs pytz to hand these to Python
        result = result.project(", ".join(f"#{n}::TEXT" if z else f"#{n}" for n, z in enumerate(zoned, start=1)))
    return columns, [[_plain(value) for value in row] for row in result.fetchall()]


def parameters(sql: str) -> set[str]:
    """The `$names` that a query takes, outside its strings and comments."""
    data = sql.encode()
    starts = [start for start, kind in duckdb.tokenize(sql) if kind != duckdb.token_type.string_const]
    return {found[1].decode() for start in starts if (found := re.match(rb"\$(\w+)", data[start : start + 99]))}


def run(catalog: Path, sql: str, values: Mapping[str, object]) -> tuple[list[str], list[list[object]]]:
    """The columns and rows of the last statement that gives any."""
    with attach(catalog) as db:
        db.execute("SET autoinstall_known_extensions = false; SET lock_configuration = true")
        answer = None
        try:
            _check(db, sql)
            for statement in db.extract_statements(sql):
                given = {name: values[name] for name in statement.named_parameters if name in values}
                if (result := db.sql(statement.query, params=given or None)) is not None:
                    answer = _fetch(result)
        except duckdb.Error as error:
            if "read-only mode" in str(error):
                raise DrivecatError(_READ_ONLY.format("this statement (CREATE TEMP works)")) from error
            raise DrivecatError(f"{str(error).rstrip()}\n`drivecat schema` lists the views and columns.") from error
    if answer is None:
        raise DrivecatError("The SQL has no query that gives rows. End it with a SELECT.")
    return answer
