"""Values to the catalog's tables. A row that fails its pandera schema is held back, with a finding."""

import polars as pl
from polars import col, lit

from drivecat.transform.fields import FIELDS, TABLES
from drivecat.transform.frames import conform
from drivecat.transform.gathered import IS_UNREADABLE, Gathered

_ROW = ["part", "item"]


def assemble(gathered: Gathered, values: pl.DataFrame, validate: bool) -> dict[str, pl.DataFrame]:
    """The tables of products, and their `sources`."""
    by_view = values.partition_by("view_name", as_dict=True)
    frames: dict[str, pl.DataFrame] = {}
    for name, table in TABLES.items():
        if "part" not in table.key:
            continue
        if name not in gathered.rows or gathered.rows[name].is_empty():
            frames[name] = conform(name, pl.DataFrame())
            continue
        rows, own = gathered.rows[name].drop("value", strict=False), by_view.get((name,), values.clear())
        for owner in table.references.values():  # a part that is held back takes its other rows with it
            rows = rows.join(frames[owner], "part", "semi", maintain_order="left")
        wide = _widen(name, rows.sort("doc", maintain_order=True), own.filter("is_primary"))
        wide = _without_unnamed_inputs(wide) if name == "gearbox_inputs" else wide
        frames[name] = _hold_back(name, wide, own, gathered) if validate else wide
    return frames | {"sources": conform("sources", _stored(values, frames))}


def _widen(name: str, rows: pl.DataFrame, primary: pl.DataFrame) -> pl.DataFrame:
    """One row for each key of `rows`, with the values as columns."""
    given = set(primary.get_column("column_name").unique())
    columns = [column for column in TABLES[name].columns if column in given]
    wide = primary.group_by(_ROW).agg(
        col("text" if FIELDS[column].type == "text" else "value")
        .filter(col("column_name") == column)
        .first()
        .alias(column)
        for column in columns
    )
    keys = {*TABLES[name].columns, "item"}.intersection(rows.columns).difference(columns)
    keyed = rows.select(keys).unique(_ROW, keep="first", maintain_order=True)
    return conform(name, keyed.join(wide, _ROW, "left", maintain_order="left"))


def _without_unnamed_inputs(inputs: pl.DataFrame) -> pl.DataFrame:
    """An input whose shaft one file does not print is no further input, if another file's inputs say as much."""
    is_named = col("item") != ""
    adds = [
        col(name).is_not_null() & (col(name).filter(is_named).count().over("part") == 0)
        for name in ("inertia_kgcm2", "mass_kg")
    ]
    return inputs.filter(is_named | ~is_named.any().over("part") | pl.any_horizontal(adds))


def _hold_back(name: str, frame: pl.DataFrame, values: pl.DataFrame, gathered: Gathered) -> pl.DataFrame:
    """The rows that pass."""
    from drivecat.transform.schemas import failures  # pandera is slow to load, and a preview does without it

    failed = failures(name, frame)
    for failure in (failure for failure in failed if failure.row is None):
        raise RuntimeError(f"{name}.{failure.column} fails {failure.check} as a whole")
    for row, failure in {failure.row: failure for failure in reversed(failed) if failure.row is not None}.items():
        held = frame.row(row, named=True)
        own = values.filter(col("part") == lit(held["part"]), col("item") == lit(held.get("item", "")))
        cell = own.sort(col("column_name") != lit(failure.column), maintain_order=True).head(1)
        field = FIELDS.get(failure.column or "")
        fault = f"must be {field.bounds()}" if field and "range" in failure.check else f"fails {failure.check}"
        message = f"{failure.column} is {failure.value}, and {fault}. "
        message += f"The row is not in {name}; an erratum can correct it."
        place = cell if cell.height else pl.DataFrame({"part": [held["part"]], "view_name": [name]})
        summary, cause = f"Rows of {name} are held back", f"{failure.column} {fault}"
        gathered.report(place, "row_held_back", "error", lit(summary), lit(message), lit(cause))
    return frame.filter(~pl.int_range(pl.len()).is_in([failure.row for failure in failed])) if failed else frame


def _stored(values: pl.DataFrame, frames: dict[str, pl.DataFrame]) -> pl.DataFrame:
    """The sources of what is in the tables. Rows of dimensions and factors keep theirs even without a figure."""
    rows = pl.concat(
        table.select("part", item=col("item") if "item" in table.columns else lit(""), view_name=lit(name))
        for name, table in frames.items()
    )
    return values.filter(~IS_UNREADABLE).join(rows, ["view_name", *_ROW], "semi", maintain_order="left")
