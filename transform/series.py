"""Tells which series of different files are one, and gives each a name of its own.

Series are one if their vendors and their names are, whatever the case, spaces and hyphens. A file that names no vendor
joins a vendor's series only if it rates some of the same products, and most of them alike.
"""

import polars as pl
from polars import col, lit

from drivecat.transform.gathered import Gathered
from drivecat.transform.rounding import IS_CUSTOMARY, agrees
from drivecat.transform.vendors import UNKNOWN, spellings

OF_DOCUMENT = ["doc", "kind", "series"]
_NAMESAKES = ["kind", "plain_name"]
_PRODUCT = [*_NAMESAKES, "model", "ratio_min", "teeth", "size", "element"]


def identify(series: pl.DataFrame, facts: pl.DataFrame, gathered: Gathered) -> pl.DataFrame:
    """The series of each document, with its vendor's one spelling, and in `name` what the catalog calls it."""
    vendors = spellings(series.drop_nulls("profile").get_column("vendor"), series.get_column("vendor"))
    ratings = facts.filter(col("quantity").is_in(["nominal_torque_nm", "rated_torque_nm"]), col("state") != "dash")
    rated = ratings.select(OF_DOCUMENT).unique().with_columns(is_rated=True)
    series = series.join(rated, OF_DOCUMENT, "left", maintain_order="left").with_columns(
        col("vendor").replace(vendors), plain_name=col("series").str.to_lowercase().str.replace_all(r"[\s_®™-]", "")
    )
    if series.select(col("vendor").n_unique().over(_NAMESAKES).max() > 1).item():
        series = _adopted(series, ratings)
    in_order = col("series").sort_by(col("profile").is_null(), col("is_rated").is_null(), "doc", maintain_order=True)
    series = series.with_columns(name=in_order.first().over(*_NAMESAKES, "vendor"))
    return _told_apart(series, gathered)


def _adopted(series: pl.DataFrame, ratings: pl.DataFrame) -> pl.DataFrame:
    """Gives a series of no known vendor that of the one namesake whose ratings it shares."""
    figures = ratings.drop_nulls("value").join(series.select(*OF_DOCUMENT, "vendor", "plain_name"), OF_DOCUMENT)
    figures = figures.select("doc", "vendor", *_PRODUCT, "value", "rounding", is_customary=IS_CUSTOMARY)
    pairs = figures.filter(vendor=UNKNOWN).join(figures.filter(col("vendor") != UNKNOWN), _PRODUCT, nulls_equal=True)
    products = pairs.group_by("doc", "vendor_right", *_PRODUCT).agg(is_alike=agrees("_right").any())
    owners = products.group_by("doc", *_NAMESAKES, owner="vendor_right").agg(share=col("is_alike").mean())
    sure = owners.filter(col("share") > 0.5).filter(pl.len().over("doc", *_NAMESAKES) == 1).drop("share")
    joined = series.join(sure, ["doc", *_NAMESAKES], "left", maintain_order="left")
    return joined.with_columns(vendor=pl.coalesce("owner", "vendor")).drop("owner")


def needs_vendor(*name: str) -> pl.Expr:
    """Where vendors share a name, it stays as it is for the only one with a profile, or the only one that is known."""
    standing = pl.when(col("profile").is_not_null()).then(2).otherwise((col("vendor") != UNKNOWN).cast(pl.Int32))
    leaders = col("vendor").filter(col("is_rated") & (standing == standing.filter("is_rated").max()))
    return ~((leaders.n_unique() == 0) | (leaders.n_unique() == 1) & (col("vendor") == leaders.first())).over(name)


def with_vendor(name: str) -> pl.Expr:
    return pl.format("{} ({})", name, col("vendor").str.replace_all(r"[/,]\s*", " "))


def _told_apart(series: pl.DataFrame, gathered: Gathered) -> pl.DataFrame:
    series = series.with_columns(is_shared=needs_vendor(*_NAMESAKES))
    series = series.with_columns(
        name=pl.when("is_shared").then(with_vendor("name")).otherwise("name"),
        order_code=pl.when("is_shared")
        .then(pl.struct("order_code", "name").map_elements(_with_plain_name, pl.String))
        .otherwise("order_code"),
    )
    gathered.report(
        series.filter("is_shared", "is_rated")
        .unique("name", maintain_order=True)
        .select("doc", "name", series="name", printed="series"),
        "shared_series_name",
        "info",
        lit("Series of different vendors have one name"),
        pl.format("Another vendor's series is called {} too, so this one is {}.", "printed", "name"),
    )
    return series


def _with_plain_name(row: dict[str, str]) -> str | None:
    """The vendor in brackets is no part of an order code."""
    return row["order_code"] and row["order_code"].replace("{series}", row["name"])


def renamed(records: pl.DataFrame, series: pl.DataFrame) -> pl.DataFrame:
    """Facts or points, with the names that the catalog gives their series."""
    changed = series.filter(col("series") != col("name")).select(*OF_DOCUMENT, new_name="name")
    if changed.is_empty():
        return records
    joined = records.join(changed, OF_DOCUMENT, "left", maintain_order="left")
    return joined.with_columns(series=pl.coalesce("new_name", "series")).drop("new_name")
