"""The rows of the pages' queries."""

from collections.abc import Mapping, Sequence
from typing import Any

from duckdb import DuckDBPyConnection

Record = dict[str, Any]


def records(db: DuckDBPyConnection, sql: str, values: Sequence[object] | Mapping[str, object] = ()) -> list[Record]:
    result = db.execute(sql, values)
    columns = [column[0] for column in result.description]
    return [dict(zip(columns, row, strict=True)) for row in result.fetchall()]
