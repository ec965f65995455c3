"""Hands each product the facts that fit it, and settles which holds where several do.

A frame of *values* has one row for each value and printed cell, with the columns of `VALUE`.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field

import polars as pl
from polars import col

from drivecat.transform.fields import FIELDS

PLACE = ["view_name", "part", "item", "column_name"]
VALUE = ["doc", "kind", "series", *PLACE, "value", "text", "of", "cell_id", "derivation"]
BOX = ["page", "x0", "top", "x1", "bottom"]
_FACT = ["quantity", "state", "value", "text", "of", "derivation", "rank", "cell_id"]
_TEXTS = [name for name, entry in FIELDS.items() if entry.type == "text"]
# A figure that could not be read has the reason as its text.
IS_UNREADABLE = col("value").is_null() & col("text").is_not_null() & ~col("column_name").is_in(_TEXTS)
# The columns of a fit, for a value that no other fact competes for
AS_PRINTED = [pl.lit("value").alias("state"), pl.lit(0).alias("rank"), pl.lit(0).alias("closeness")]
AS_PRINTED += [pl.lit(None, pl.String).alias(name) for name in ("text", "of", "derivation")]


@dataclass
class Harvest:
    """`rows` has, for each table, the keys of its rows in each document."""

    rows: dict[str, pl.DataFrame] = field(default_factory=dict)
    values: list[pl.DataFrame] = field(default_factory=list)
    findings: list[pl.DataFrame] = field(default_factory=list)

    def settle(self, view: str, fits: pl.DataFrame) -> pl.DataFrame:
        """Keep the best-ranked, closest facts for each value. If those disagree, the value is unknown."""
        place = ["doc", "part", "item", "quantity"]
        is_converted = col("derivation").str.starts_with("converted").fill_null(False)  # Nm goes before lb-in
        merit = col("rank") * 100 + col("closeness") * 4 + (col("state") != "unreadable") * 2 + ~is_converted
        best = fits.filter(merit == merit.max().over(place)).unique([*place, "cell_id", "value"], maintain_order=True)
        best = best.with_columns(
            view_name=pl.lit(view), column_name="quantity", split=col("value").n_unique().over(place) > 1
        )
        listed = figure("value").fill_null("a dash").unique(maintain_order=True)
        split = (
            best.filter("split")
            .with_columns(printed=listed.str.join(" and ").over(place))
            .unique([*place], maintain_order=True)
        )
        self.report(
            split,
            "conflicting_cells",
            "warning",
            pl.lit("One PDF gives different figures for one value, which stays unknown"),
            pl.format("{} is printed as {}. It stays unknown.", "column_name", "printed"),
        )
        kept = best.filter(~col("split") & (col("state") != "dash"))
        self.values.append(kept.select(VALUE))
        return kept

    def report(self, rows: pl.DataFrame, rule: str, severity: str, summary: pl.Expr, message: pl.Expr) -> None:
        """One finding for each row. The row's `cell_id` gives its place."""
        known = [name for name in ("doc", "series", *PLACE, "cell_id", *BOX) if name in rows.columns]
        if not rows.is_empty():
            found = rows.select(*known, rule=pl.lit(rule), severity=pl.lit(severity), summary=summary, message=message)
            self.findings.append(found)

    def report_unused(self, facts: pl.DataFrame, used: Sequence[pl.DataFrame], name: pl.Expr) -> None:
        """Cells whose values are for products that the same PDF does not offer."""
        cells = pl.concat([frame.select("cell_id") for frame in used])
        unused = facts.filter(col("state") == "value", col("quantity") != "dimension").join(cells, "cell_id", "anti")
        self.report(
            unused.unique("cell_id", maintain_order=True),
            "figure_without_product",
            "warning",
            pl.format("{} is printed for products that are not offered", "quantity"),
            pl.format("{} is printed for {}, which has no rated torque and so is not offered.", "quantity", name),
        )


def match(products: pl.DataFrame, facts: pl.DataFrame, keys: Sequence[str], carry: Sequence[str] = ()) -> pl.DataFrame:
    """Each product with each fact of its document whose keys are the product's or NULL.

    `closeness` counts the keys that the fact states. `carry` names further columns of the facts to keep.
    """
    stated = pl.sum_horizontal(col(key).is_not_null().cast(pl.Int32) * 2**i for i, key in enumerate(keys))
    groups = facts.with_columns(stated=stated).partition_by("stated", as_dict=True) or {(0,): facts}
    fits = []
    for (bits,), group in groups.items():
        on = ["doc", *(key for i, key in enumerate(keys) if bits >> i & 1)]
        fit = products.join(group.select(*on, *_FACT, *carry), on, maintain_order="left_right")
        fits.append(fit.with_columns(closeness=pl.lit(len(on))))
    return pl.concat(fits)


def figure(name: str) -> pl.Expr:
    """A number as text, without a needless `.0`."""
    return col(name).cast(pl.String).str.strip_suffix(".0")


def path(*parts: str | pl.Expr) -> pl.Expr:
    return pl.concat_str(parts, separator="/", ignore_nulls=True)
