"""Hands each product the facts that fit it."""

from collections.abc import Sequence

import polars as pl
from polars import col

_FACT = ["quantity", "state", "value", "text", "of", "derivation", "rank", "cell_id", "rounding", "speed_rpm"]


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


def with_borrowed(products: pl.DataFrame, facts: pl.DataFrame, key: str) -> pl.DataFrame:
    """The products, also for each document that gives figures of their model or size but rates none of the series."""
    borrowers = facts.select("doc", "series", key).unique(maintain_order=True).join(products, ["doc", "series"], "anti")
    if borrowers.is_empty():
        return products
    lent = products.drop("doc").unique(maintain_order=True)
    return pl.concat([products, borrowers.join(lent, ["series", key], maintain_order="left_right")], how="diagonal")


def figure(name: str) -> pl.Expr:
    """A number as text, without a needless `.0`."""
    return col(name).cast(pl.String).str.strip_suffix(".0")


def path(*parts: str | pl.Expr) -> pl.Expr:
    return pl.concat_str(parts, separator="/", ignore_nulls=True)
