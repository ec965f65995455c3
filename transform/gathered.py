"""What has been gathered for the catalog so far, and which fact holds where several fit one value.

A frame of *values* has one row for each value and printed cell, with the columns of `NO_VALUES`.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field

import polars as pl
from polars import col, lit

from drivecat.transform.fields import FIELDS
from drivecat.transform.matching import figure

PLACE = ["view_name", "part", "item", "column_name"]
NO_VALUES = pl.DataFrame(
    schema=dict.fromkeys(["doc", "cell_id"], pl.Int32())
    | dict.fromkeys(["kind", "series", *PLACE, "text", "of", "derivation"], pl.String())
    | dict.fromkeys(["value", "rounding"], pl.Float64())
)
BOX = ["page", "x0", "top", "x1", "bottom"]
_TEXTS = [name for name, entry in FIELDS.items() if entry.type == "text"]
# A figure that could not be read has the reason as its text.
IS_UNREADABLE = col("value").is_null() & col("text").is_not_null() & ~col("column_name").is_in(_TEXTS)
# The columns of a fit, for a value that no other fact competes for
AS_PRINTED = [lit("value").alias("state"), lit(0).alias("rank"), lit(0).alias("closeness")]
AS_PRINTED += [lit(None, pl.String).alias(name) for name in ("text", "of", "derivation")]
AS_PRINTED += [lit(None, pl.Float64).alias("rounding")]
IF_FOR_VARIANTS = "It stays unknown. If each table is for one stage or hub, a profile can say so in `[[tables]]`."
NO_ITEM = lit("").alias("item")


@dataclass
class Gathered:
    """`rows` has, for each table, the keys of its rows in each document.

    `bore_cells` are those that print a smallest or largest bore.
    """

    rows: dict[str, pl.DataFrame] = field(default_factory=dict)
    values: list[pl.DataFrame] = field(default_factory=list)
    findings: list[pl.DataFrame] = field(default_factory=list)
    bore_cells: list[int] = field(default_factory=list)

    def settle(self, view: str, fits: pl.DataFrame) -> pl.DataFrame:
        """Keep the best-ranked, closest facts for each value. If those disagree, the value is unknown."""
        best = fits.with_columns(view_name=lit(view), column_name="quantity")
        if best.is_empty():
            return best
        best = best.with_columns(place=pl.struct("doc", "part", "item", "quantity").hash())
        if best.get_column("place").n_unique() < best.height:
            best = self._without_rivals(best)
        kept = best.filter(col("state") != "dash", ~((col("state") == "unreadable") & col("quantity").is_in(_TEXTS)))
        self.values.append(kept.select(NO_VALUES.columns))
        return kept

    def _without_rivals(self, fits: pl.DataFrame) -> pl.DataFrame:
        is_converted = col("derivation").str.starts_with("converted").fill_null(False)  # Nm goes before lb-in
        merit = col("rank") * 100 + col("closeness") * 4 + (col("state") != "unreadable") * 2 + ~is_converted
        best = fits.filter(merit == merit.max().over("place")).unique(
            ["place", "cell_id", "value"], maintain_order=True
        )
        said = figure("value").fill_null(pl.when(col("state") == "dash").then(lit("a dash")))
        if "printed" in best.columns:  # a dimension may be text, such as a thread
            said = said.fill_null(pl.when(col("state") == "value").then(col("printed").str.replace_all(r"\s", "")))
        is_split = best.select(said.n_unique().over("place") > 1).to_series()
        if not is_split.any():
            return best
        listed = said.unique(maintain_order=True).str.join(" and ").over("place")
        self.report(
            best.filter(is_split).with_columns(printed=listed),
            "conflicting_cells",
            "warning",
            lit("One PDF gives different figures for one value, which stays unknown"),
            pl.format("{} is printed as {}. {}", "column_name", "printed", lit(IF_FOR_VARIANTS)),
            cause=col("column_name"),
        )
        return best.filter(~is_split)

    def report(
        self,
        rows: pl.DataFrame,
        rule: str,
        severity: str,
        summary: pl.Expr,
        message: pl.Expr,
        cause: pl.Expr | None = None,
    ) -> None:
        """Each row is a place, given by its `cell_id`. Places with one `cause`, or one message, make one finding."""
        if not rows.is_empty():
            known = [name for name in ("doc", "series", *PLACE, "cell_id", *BOX) if name in rows.columns]
            texts = {"summary": summary, "message": message, "cause": lit(None, pl.String) if cause is None else cause}
            self.findings.append(rows.select(*known, rule=lit(rule), severity=lit(severity), **texts))

    def report_unused(self, facts: pl.DataFrame, used: Sequence[pl.DataFrame], name: pl.Expr) -> None:
        """Cells whose values are for products that are not offered."""
        cells = pl.concat([frame.select("cell_id") for frame in used])
        unused = facts.filter(col("state") == "value", col("quantity") != "dimension").join(cells, "cell_id", "anti")
        self.report(
            unused.unique("cell_id", maintain_order=True),
            "figure_without_product",
            "warning",
            lit("Figures are printed for products that are not offered"),
            pl.format("{} is printed for {}, but fits no part that has a rated torque.", "quantity", name),
            cause=lit("no rated torque"),
        )
