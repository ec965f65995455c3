"""One pandera schema for each table of the field dictionary."""

from dataclasses import dataclass
from functools import cache

import pandera.polars as pa
import polars as pl
from pandera.errors import SchemaErrors

from drivecat.transform.fields import FIELDS, TABLES, Field

_TYPES = {"double": pl.Float64(), "integer": pl.Int32(), "text": pl.String(), "boolean": pl.Boolean()}


@dataclass(frozen=True)
class Failure:
    """One broken check. `row` is None when it concerns a whole column."""

    row: int | None
    column: str | None
    check: str
    value: str | None


def dtypes(table: str) -> dict[str, pl.DataType]:
    return {column: _TYPES[FIELDS[column].type] for column in TABLES[table].columns}


def conform(table: str, frame: pl.DataFrame) -> pl.DataFrame:
    """The table's columns in order and with their types; those that the frame lacks are NULL."""
    types = dtypes(table)
    if frame.is_empty():
        return pl.DataFrame(schema=types)
    absent = [pl.lit(None).alias(name) for name in types if name not in frame.columns]
    return frame.with_columns(absent).select(pl.col(name).cast(dtype) for name, dtype in types.items())


def _checks(field: Field) -> list[pa.Check]:
    checks = []
    low = field.above if field.above is not None else field.min
    if low is not None and field.max is not None:
        checks.append(pa.Check.in_range(low, field.max, include_min=field.above is None))
    elif low is not None:
        checks.append(pa.Check.gt(low) if field.above is not None else pa.Check.ge(low))
    if field.one_of:
        checks.append(pa.Check.isin(field.one_of))
    return checks


@cache
def schema(table: str) -> pa.DataFrameSchema:
    spec = TABLES[table]
    columns = {
        name: pa.Column(dtype, _checks(FIELDS[name]), nullable=spec.nullable(name))
        for name, dtype in dtypes(table).items()
    }
    unique = [keys for keys in (spec.key, spec.unique) if keys]
    return pa.DataFrameSchema(columns, unique=unique or None, strict=True, name=table)  # type: ignore[arg-type]


def failures(table: str, frame: pl.DataFrame) -> list[Failure]:
    """Every broken check. The frame must be eager: pandera checks no values on a LazyFrame."""
    try:
        schema(table).validate(frame, lazy=True)
    except SchemaErrors as errors:
        cases = errors.failure_cases.select("index", "column", "check", "failure_case")
        return [Failure(*case) for case in cases.iter_rows()]
    return []
