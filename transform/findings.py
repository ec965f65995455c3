"""Findings about files, pages and cells, and the place on the page of every finding."""

from collections.abc import Sequence

import polars as pl
from polars import col, lit

from drivecat.extract.facts import LACKS
from drivecat.transform.inputs import Input
from drivecat.transform.matching import BOX, IS_UNREADABLE, Harvest


def file_findings(
    harvest: Harvest,
    inputs: Sequence[Input],
    series: pl.DataFrame,
    values: pl.DataFrame,
    tables: pl.DataFrame,
    doubts: pl.DataFrame,
) -> None:
    for doc, each in enumerate(inputs):
        place = pl.DataFrame({"doc": [doc]})
        if each.status == "kept":
            summary = "A PDF cannot be read now, and its last good data stays"
            harvest.report(place, "last_good_data", "error", lit(summary), lit(each.message))
        elif each.status == "failed":
            harvest.report(place, "file_not_read", "error", lit("A PDF gave nothing"), lit(each.message))
        else:
            for page, lack in each.document.blank_pages.items():
                summary, message = f"Pages of {each.file} have no text to read", f"Page {page} has {LACKS[lack]}."
                harvest.report(
                    place.with_columns(page=int(page)), "page_without_text", "info", lit(summary), lit(message)
                )
    harvest.report(
        series.filter(col("profile").is_null()),
        "read_without_profile",
        "info",
        lit("Series read without a profile"),
        pl.format(
            "{} was read by the general vocabulary alone. `drivecat inspect` shows what a profile could add.", "series"
        ),
    )
    for rows, why in (
        (values.filter(IS_UNREADABLE), pl.format("{} stays unknown: {}.", "column_name", "text")),
        (doubts, pl.format("The cell is left out: {}.", "message")),
    ):
        harvest.report(
            rows.unique("cell_id", maintain_order=True),
            "unreadable_cell",
            "warning",
            lit("Cells that have no one sure reading"),
            why,
        )
    harvest.report(
        tables.filter(col("status") == "not understood"),
        "table_not_understood",
        "warning",
        lit("Tables that were not understood"),
        pl.format("The table “{}” gave nothing: {}. See `drivecat inspect`.", "title", "message"),
    )


def place_findings(harvest: Harvest, cells: pl.DataFrame, superseded: pl.DataFrame) -> pl.DataFrame:
    """All findings, with their pages and boxes, less those about editions that are not used."""
    text = dict.fromkeys(["rule", "series"], pl.String)
    empty = pl.DataFrame(
        schema=text | {"doc": pl.Int32, "cell_id": pl.Int32} | {name: cells.schema[name] for name in BOX}
    )
    found = pl.concat([empty, *harvest.findings], how="diagonal_relaxed").cast({"doc": pl.Int32, "cell_id": pl.Int32})
    found = found.join(cells.select("cell_id", *BOX), "cell_id", "left", suffix="_of_cell", maintain_order="left")
    found = found.join(
        superseded.select("doc", "series", is_old=True), ["doc", "series"], "left", maintain_order="left"
    )
    return found.filter(col("is_old").is_null() | (col("rule") == "superseded_edition")).with_columns(
        *(col(name).fill_null(col(f"{name}_of_cell")) for name in BOX),
        status=pl.when(col("rule") == "erratum_applied").then(lit("corrected")).otherwise(lit("open")),
    )
