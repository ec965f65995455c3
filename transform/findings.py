"""Findings about files, pages and cells, and the place on the page of every finding."""

from collections.abc import Sequence

import polars as pl
from polars import col, lit

from drivecat.extract.facts.records import MENDS, WHY_NO_TEXT
from drivecat.transform.gathered import BOX, IS_UNREADABLE, Gathered
from drivecat.transform.inputs import Input

_UNREAD_FILES = {
    "kept": ("last_good_data", "A PDF cannot be read now, and its last good data stays"),
    "failed": ("file_not_read", "A PDF gave nothing"),
}


def report_files(gathered: Gathered, inputs: Sequence[Input], series: pl.DataFrame) -> None:
    for status, (rule, summary) in _UNREAD_FILES.items():
        rows = [(doc, each.message) for doc, each in enumerate(inputs) if each.status == status]
        gathered.report(pl.DataFrame(rows, ["doc", "why"], orient="row"), rule, "error", lit(summary), col("why"))
    blank = [
        (doc, int(page), WHY_NO_TEXT.get(why, why), MENDS.get(why, ""))
        for doc, each in enumerate(inputs)
        for page, why in (each.document.blank_pages.items() if each.status == "read" else ())
    ]
    gathered.report(
        pl.DataFrame(blank, ["doc", "page", "content", "mend"], orient="row"),
        "page_without_text",
        "info",
        lit("Pages that have no text to read"),
        pl.format("Page {} has {}. {}", "page", "content", "mend").str.strip_chars_end(),
        cause=col("content"),
    )
    gathered.report(
        series.filter(col("profile").is_null()),
        "read_without_profile",
        "info",
        lit("Series read without a profile"),
        pl.format(
            "{} was read by the general vocabulary alone. `drivecat inspect` shows what a profile could add.", "series"
        ),
        cause=lit("no profile"),
    )


def _reason(message: str) -> pl.Expr:
    """A message without the text and figures that it quotes, and so the same for all cells with one kind of fault."""
    return col(message).str.replace_all(r"“[^”]*”|\d+", "")


def report_cells(gathered: Gathered, values: pl.DataFrame, tables: pl.DataFrame, doubts: pl.DataFrame) -> None:
    summary = lit("Cells that have no one sure reading")
    unknown = values.filter(IS_UNREADABLE).unique("cell_id", maintain_order=True)
    message = pl.format("{} stays unknown: {}.", "column_name", "text")
    gathered.report(unknown, "unreadable_cell", "warning", summary, message, _reason("text"))
    is_diagram = col("subject").eq_missing("diagram")
    gathered.report(
        doubts.filter(is_diagram),
        "diagram_not_understood",
        "warning",
        lit("Load diagrams that were not understood"),
        pl.format("The diagram gave no curves: {}.", "message"),
    )
    doubts = doubts.filter(~is_diagram)
    message = pl.format("The cell is left out: {}.", "message")
    gathered.report(
        doubts.unique("cell_id", maintain_order=True),
        "unreadable_cell",
        "warning",
        summary,
        message,
        _reason("message"),
    )
    gathered.report(
        tables.filter(col("status") == "not understood"),
        "table_not_understood",
        "warning",
        lit("Tables that were not understood"),
        pl.format("The table “{}” gave nothing: {}. See `drivecat inspect`.", "title", "message"),
        cause=_reason("message"),
    )
    pictured = values.filter("is_primary", col("origin") == "image", col("erratum").is_null()).drop_nulls("value")
    gathered.report(
        pictured.group_by("doc", maintain_order=True).agg(cells=col("cell_id").n_unique()),
        "read_from_image",
        "info",
        lit("Values that were read from images, and that no erratum confirms"),
        pl.format("{} of its cells were read from images. Compare those that you rely on with the page.", "cells"),
    )


def placed(gathered: Gathered, cells: pl.DataFrame, replaced: pl.DataFrame, inputs: Sequence[Input]) -> pl.DataFrame:
    """All findings, with their pages and boxes, less those about editions and files that are not used."""
    text = dict.fromkeys(["rule", "series"], pl.String)
    empty = pl.DataFrame(
        schema=text | {"doc": pl.Int32, "cell_id": pl.Int32} | {name: cells.schema[name] for name in BOX}
    )
    found = pl.concat([empty, *gathered.findings], how="diagonal_relaxed").cast({"doc": pl.Int32, "cell_id": pl.Int32})
    found = found.join(cells.select("cell_id", *BOX), "cell_id", "left", suffix="_of_cell", maintain_order="left")
    found = found.join(replaced.select("doc", "series", is_old=True), ["doc", "series"], "left", maintain_order="left")
    failed = [doc for doc, each in enumerate(inputs) if each.status == "failed"]
    return found.filter(
        col("is_old").is_null() | (col("rule") == "superseded_edition"),
        ~(col("doc").is_in(failed) & (col("rule") == "figure_without_product")),
    ).with_columns(
        *(col(name).fill_null(col(f"{name}_of_cell")) for name in BOX),
        status=pl.when(col("rule") == "erratum_applied").then(lit("corrected")).otherwise(lit("open")),
    )
