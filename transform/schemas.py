"""One pandera schema for each table of the field dictionary."""

import importlib
import sys
from dataclasses import dataclass
from functools import cache

import pandera.polars as pa
import polars as pl
from pandera.config import ValidationDepth, config_context
from pandera.errors import SchemaErrors

from drivecat.transform.fields import FIELDS, TABLES, Field
from drivecat.transform.frames import dtypes

# pandera loads Hypothesis if it is installed, to make example data. That takes as long as all the checks of a build.
if "hypothesis" not in sys.modules:
    sys.modules["hypothesis"] = None  # type: ignore[assignment]
    try:
        importlib.import_module("pandera.backends.polars.builtin_checks")
    finally:
        del sys.modules["hypothesis"]


@dataclass(frozen=True)
class Failure:
    """One broken check. `row` is None when it concerns a whole column."""

    row: int | None
    column: str | None
    check: str
    value: str | None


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
def _column(table: str, name: str) -> pa.Column:
    return pa.Column(dtypes(table)[name], _checks(FIELDS[name]), nullable=TABLES[table].nullable(name))


def _can_fail(table: str, column: pl.Series) -> bool:
    """pandera takes milliseconds for each column, so it is spared those that no check could object to."""
    spec, name = TABLES[table], column.name
    if not spec.nullable(name) or name in spec.unique or column.dtype != dtypes(table)[name]:
        return True
    return column.null_count() < column.len() and bool(_column(table, name).checks)


def failures(table: str, frame: pl.DataFrame) -> list[Failure]:
    """Every broken check. The frame must be eager: pandera checks no values on a LazyFrame."""
    spec = TABLES[table]
    columns = {name: _column(table, name) for name in spec.columns if _can_fail(table, frame.get_column(name))}
    unique = [keys for keys in (spec.key, spec.unique) if keys]
    schema = pa.DataFrameSchema(columns, unique=unique or None, name=table)  # type: ignore[arg-type]
    try:
        # The environment can switch pandera off, or keep it to the types, for the sake of some other program.
        with config_context(validation_enabled=True, validation_depth=ValidationDepth.SCHEMA_AND_DATA):
            schema.validate(frame.select(*columns), lazy=True)
    except SchemaErrors as errors:
        cases = errors.failure_cases.select("index", "column", "check", "failure_case")
        return [Failure(*case) for case in cases.iter_rows()]
    return []
