"""Applies errata to the values of every file that prints them."""

import re
from collections.abc import Sequence

import polars as pl
from polars import col, lit

from drivecat.transform.errata_files import Erratum
from drivecat.transform.gathered import PLACE, Gathered
from drivecat.transform.matching import figure


def _locates(erratum: Erratum) -> pl.Expr:
    pattern = (
        "^" + ".*".join(re.sub(r"[\\.+?()|\[\]{}^$]", r"\\\g<0>", piece) for piece in erratum.part.split("*")) + "$"
    )
    found = col("part").str.contains(pattern) & (col("column_name") == lit(erratum.column))
    return found if erratum.item is None else found & (col("item") == lit(erratum.item))


def apply_errata(values: pl.DataFrame, errata: Sequence[Erratum]) -> pl.DataFrame:
    """The first erratum that fits a value holds. `erratum_label` then says which it was."""
    for erratum in errata:
        if isinstance(erratum.printed, str):
            as_printed = col("printed") == lit(erratum.printed)
        else:
            as_printed = (col("value") - erratum.printed).abs() <= 1e-9 * abs(erratum.printed)
        has_figure = col("value").is_not_null() | (erratum.corrected is not None)
        hit = pl.when(_locates(erratum), as_printed, has_figure, col("erratum").is_null(), col("of").is_null())
        values = values.with_columns(
            printed_value=hit.then("value").otherwise("printed_value"),
            value=hit.then(col("value") if erratum.corrected is None else lit(float(erratum.corrected))).otherwise(
                "value"
            ),
            erratum=hit.then(lit(erratum.reason)).otherwise("erratum"),
            erratum_label=hit.then(lit(erratum.label)).otherwise("erratum_label"),
        )
    return values


def report_errata(values: pl.DataFrame, errata: Sequence[Erratum], gathered: Gathered) -> None:
    corrected = values.filter(col("erratum").is_not_null(), col("value").ne_missing(col("printed_value")))
    before = figure("printed_value").fill_null(col("printed"))
    gathered.report(
        corrected.unique(PLACE, maintain_order=True),
        "erratum_applied",
        "info",
        pl.format("Errata correct {} of {}", "column_name", "series"),
        pl.format("{} is printed as {} and corrected to {}. {}", "column_name", before, figure("value"), "erratum"),
    )
    used = values.select("erratum_label", "erratum").unique().rows()
    for erratum in (erratum for erratum in errata if (erratum.label, erratum.reason) not in used):
        located = values.filter(_locates(erratum)).head(1)
        if located.is_empty() and erratum.is_shipped:
            continue
        message = f"{erratum.label} expects {erratum.printed} for {erratum.column} of {erratum.part}"
        message += f", but {_what_is_there(erratum, located)}. Update or remove it."
        rows = located if located.height else pl.DataFrame({"part": [erratum.part], "column_name": [erratum.column]})
        gathered.report(rows, "stale_erratum", "warning", lit("An erratum no longer matches"), lit(message))


def _what_is_there(erratum: Erratum, located: pl.DataFrame) -> str:
    if located.is_empty():
        return "the catalog has no such value"
    value, text = located.select(figure("value"), "printed").row(0)
    if value is None:
        return f'the cell gave no figure, so it needs `corrected`, with printed = "{text}"'
    if isinstance(erratum.printed, str):
        return f"in quotes it means the cell's text, which is “{text}”"
    return f"the catalog has {value}"
