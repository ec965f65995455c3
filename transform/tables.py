"""Values to the catalog's tables. A row that fails its pandera schema is held back, with a finding."""

import polars as pl
from polars import col, lit

from drivecat.transform.fields import FIELDS, TABLES
from drivecat.transform.matching import Harvest
from drivecat.transform.schemas import conform, failures

_ROW = ["part", "item"]


def widen(name: str, rows: pl.DataFrame, values: pl.DataFrame) -> pl.DataFrame:
    """One row for each key of `rows`, with the primary values as columns."""
    own = values.filter(col("view_name") == name, "is_primary")
    columns = [column for column in TABLES[name].columns if column in set(own.get_column("column_name").unique())]
    wide = own.group_by(_ROW).agg(
        col("text" if FIELDS[column].type == "text" else "value")
        .filter(col("column_name") == column)
        .first()
        .alias(column)
        for column in columns
    )
    keys = [
        column
        for column in dict.fromkeys([*TABLES[name].columns, "item"])
        if column in rows.columns and column not in columns
    ]
    keyed = rows.select(keys).unique(_ROW, keep="first", maintain_order=True)
    return conform(name, keyed.join(wide, _ROW, "left", maintain_order="left"))


def hold_back(name: str, frame: pl.DataFrame, values: pl.DataFrame, harvest: Harvest) -> pl.DataFrame:
    """The rows that pass."""
    failed = failures(name, frame)
    for failure in (failure for failure in failed if failure.row is None):
        raise RuntimeError(f"{name}.{failure.column} fails {failure.check} as a whole")
    for row, failure in {failure.row: failure for failure in reversed(failed) if failure.row is not None}.items():
        held = frame.row(row, named=True)
        own = values.filter(
            col("view_name") == name, col("part") == lit(held["part"]), col("item") == lit(held.get("item", ""))
        )
        cell = own.sort(col("column_name") != lit(failure.column), maintain_order=True).head(1)
        field = FIELDS.get(failure.column or "")
        fault = f"must be {field.bounds()}" if field and "range" in failure.check else f"fails {failure.check}"
        message = f"{failure.column} is {failure.value}, and {fault}. "
        message += f"The row is not in {name}; an erratum can correct it."
        place = cell if cell.height else pl.DataFrame({"part": [held["part"]], "view_name": [name]})
        harvest.report(place, "row_held_back", "error", lit(f"Rows of {name} are held back"), lit(message))
    return frame.filter(~pl.int_range(pl.len()).is_in([failure.row for failure in failed])) if failed else frame
