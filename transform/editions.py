"""Several files with one series. Those that agree merge; two editions that differ are never blended."""

from collections.abc import Sequence
from dataclasses import dataclass

import polars as pl
from polars import col, lit

from drivecat.transform.fields import PRODUCTS
from drivecat.transform.matching import PLACE, Harvest, figure

_SERIES = ["kind", "series"]


@dataclass(frozen=True)
class Edition:
    file: str
    date: str | None

    def __str__(self) -> str:
        return f"{self.file} ({self.date or 'no date'})"

    def follows(self, other: "Edition") -> bool:
        """2019 and 2019-10 do not tell which is later."""
        return bool(self.date and other.date and self.date > other.date and not self.date.startswith(other.date))


def _clashes(values: pl.DataFrame) -> pl.DataFrame:
    """Pairs of files, `doc` and `rival`, and a value on which they differ."""
    figures = (
        values.drop_nulls("value")
        .filter(col("value").n_unique().over(PLACE) > 1)
        .unique(["doc", *PLACE], maintain_order=True)
    )
    pairs = figures.join(figures.select(*PLACE, rival="doc", other="value"), PLACE, maintain_order="left_right")
    return pairs.filter((col("value") - col("other")).abs() > 1e-9 * col("value").abs())


def superseded(values: pl.DataFrame, editions: Sequence[Edition], harvest: Harvest) -> pl.DataFrame:
    """The series of each file that a later, different edition replaces."""
    pairs = _clashes(values).select(*_SERIES, "doc", "rival").unique(maintain_order=True)
    older = pairs.filter(
        pl.Series([editions[rival].follows(editions[doc]) for *_, doc, rival in pairs.rows()], dtype=pl.Boolean)
    )
    older = older.unique([*_SERIES, "doc"], maintain_order=True)
    for index, (_, series, doc, rival) in enumerate(older.rows()):
        message = f"{series} is taken from {editions[rival]}, which differs from the earlier {editions[doc]}."
        harvest.report(
            older.slice(index, 1),
            "superseded_edition",
            "info",
            lit("A later edition replaces an earlier"),
            lit(message),
        )
    return older.select(*_SERIES, "doc")


def merge(values: pl.DataFrame, editions: Sequence[Edition], harvest: Harvest) -> pl.DataFrame:
    """Without the values on which the remaining files differ."""
    clashes = _clashes(values).unique(PLACE, keep="first", maintain_order=True)
    names = dict(enumerate(map(str, editions)))
    first, second = (col(name).replace_strict(names, return_dtype=pl.String) for name in ("doc", "rival"))
    harvest.report(
        clashes,
        "conflicting_editions",
        "error",
        pl.format("{} and {} differ on {}, and their editions do not tell which is later", first, second, "series"),
        pl.format(
            "{} is {} in {} and {} in {}. It stays unknown: remove one of the files, or add an erratum.",
            *("column_name", figure("value"), first, figure("other"), second),
        ),
    )
    _report_dropped_parts(values, editions, harvest)
    return values.join(clashes.select(PLACE), PLACE, "anti", maintain_order="left")


def _report_dropped_parts(values: pl.DataFrame, editions: Sequence[Edition], harvest: Harvest) -> None:
    parts = values.filter(col("view_name").is_in(PRODUCTS)).unique(["doc", "view_name", "part"], maintain_order=True)
    for (_, series), group in (
        parts.filter(col("doc").n_unique().over(_SERIES) > 1).partition_by(_SERIES, as_dict=True).items()
    ):
        docs = group.get_column("doc").unique().to_list()
        earlier = [doc for doc in docs if any(editions[other].follows(editions[doc]) for other in docs)]
        harvest.report(
            group.filter(col("doc").is_in(earlier).all().over("part"))
            .unique("part", maintain_order=True)
            .drop("column_name"),
            "missing_from_later_edition",
            "warning",
            lit(f"Only an earlier edition lists some parts of {series}"),
            lit("The later edition does not list this part. If it is withdrawn, remove the earlier PDF."),
        )
