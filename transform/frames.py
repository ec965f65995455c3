"""Frames in the shape of the field dictionary's tables."""

import polars as pl

from drivecat.transform.fields import FIELDS, TABLES

_TYPES = {"double": pl.Float64(), "integer": pl.Int32(), "text": pl.String(), "boolean": pl.Boolean()}


def dtypes(table: str) -> dict[str, pl.DataType]:
    return {column: _TYPES[FIELDS[column].type] for column in TABLES[table].columns}


def conform(table: str, frame: pl.DataFrame) -> pl.DataFrame:
    """The table's columns in order and with their types; those that the frame lacks are NULL."""
    types, present = dtypes(table), set(frame.columns)
    if frame.is_empty():
        return pl.DataFrame(schema=types)
    return frame.select(
        (pl.col(name) if name in present else pl.lit(None)).cast(dtype).alias(name) for name, dtype in types.items()
    )
