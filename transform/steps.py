"""Factors and keyways. A PDF prints them once, for all of its series."""

import polars as pl
from polars import col

from drivecat.transform.gathered import AS_PRINTED, Gathered
from drivecat.transform.matching import figure, path


def gather_steps(steps: pl.DataFrame, series: pl.DataFrame, gathered: Gathered) -> None:
    if steps.is_empty():
        return
    table = ["doc", "kind", "profile", "factor"]
    content = pl.struct("element", "lower_bound", "upper_bound", "value").hash().sum().over(*table, "table")
    steps = steps.with_columns(content=content).with_columns(split=col("content").n_unique().over(table) > 1)
    gathered.report(
        steps.filter("split").unique(table, maintain_order=True),
        "conflicting_cells",
        "warning",
        pl.lit("One PDF has different tables for one factor, which stays unknown"),
        pl.format("The PDF has several tables of the {} factor. Split it into one PDF for each series.", "factor"),
    )
    owners = series.select(
        "doc", "series", "profile", own_kind="kind", kind=col("kind").replace("linear_drive", "gearbox")
    )
    rows = steps.filter(~col("split")).join(owners, ["doc", "kind"], maintain_order="left_right")
    rows = rows.filter(col("profile").eq_missing(col("profile_right")) | (col("own_kind") == "linear_drive"))
    span = pl.format("{}..{}", figure("lower_bound").fill_null(""), figure("upper_bound").fill_null(""))
    step = pl.when(col("factor") == "operating").then("label").otherwise(span)
    rows = rows.with_columns(*AS_PRINTED, kind="own_kind", part="series", permitted=col("value").is_not_null())
    keyways = rows.filter(col("factor") == "keyway").with_columns(item=span, quantity=pl.lit("width_mm"))
    gathered.rows["keyways"] = gathered.settle("keyways", keyways)
    factors = rows.filter(col("factor") != "keyway").with_columns(item=path("factor", "element", step))
    gathered.rows["factors"] = gathered.settle("factors", factors.with_columns(quantity=pl.lit("value"))).drop(
        "min_value"
    )
    gathered.settle(
        "factors", factors.filter("permitted").with_columns(quantity=pl.lit("min_value"), value="min_value")
    )
