"""Couplings of one size that several files give in several lengths.

Within a file, the length is part of a coupling's name only where its size has more than one. This does the same
across files, and takes two lengths for one if they differ only by their rounding.
"""

from collections.abc import Sequence

import polars as pl
from polars import col

from drivecat.transform.inputs import Edition
from drivecat.transform.rounding import IS_CUSTOMARY, agrees

_SIZE = ["series", "size"]
_OF_DOCUMENT = ["doc", *_SIZE]


def align_lengths(facts: pl.DataFrame, editions: Sequence[Edition]) -> pl.DataFrame:
    """The facts, with the key `length_mm` spelt alike in all files, and set wherever it tells couplings apart."""
    lengths = facts.filter(col("quantity") == "length_mm", col("value").is_not_null()).drop_nulls(_SIZE)
    lengths = lengths.filter(col("rank") == col("rank").max().over(_OF_DOCUMENT), col("doc").n_unique().over(_SIZE) > 1)
    if lengths.is_empty():
        return facts
    lengths = _with_common_spelling(lengths)
    keyed = lengths.drop_nulls("length_mm").select(*_OF_DOCUMENT, "length_mm", "common")
    facts = _set_key(facts, keyed, [*_OF_DOCUMENT, "length_mm"])

    # A later edition that gives another length corrects it, and offers no second coupling.
    dates = col("doc").replace_strict(dict(enumerate(each.date for each in editions)), return_dtype=pl.String)
    is_one_edition = dates.drop_nulls().n_unique().over(_SIZE) <= 1
    is_plain = col("common").n_unique().over(*_OF_DOCUMENT, "hub", "element") == 1
    varies = (col("common").n_unique().over(*_SIZE, "hub", "element") > 1) & is_one_edition
    unkeyed = lengths.filter(is_plain | col("length_mm").is_not_null()).with_columns(
        tells_apart=varies | col("length_mm").is_not_null()
    )
    unkeyed = unkeyed.filter(col("tells_apart").any().over(_SIZE), col("length_mm").is_null())
    facts = _set_key(facts, unkeyed.select(*_OF_DOCUMENT, "cell_id", "common"), [*_OF_DOCUMENT, "cell_id"])
    sole = unkeyed.filter(col("common").n_unique().over(_OF_DOCUMENT) == 1).select(*_OF_DOCUMENT, "common")
    return _set_key(facts, sole.with_columns(quantity=pl.lit("dimension")), [*_OF_DOCUMENT, "quantity"])


def _with_common_spelling(lengths: pl.DataFrame) -> pl.DataFrame:
    """Adds `common`: the metric and finest of the lengths that agree with this one. Those of one file never merge."""
    own = lengths.select(
        *_OF_DOCUMENT, "hub", "element", "length_mm", "cell_id", "value", "rounding", is_customary=IS_CUSTOMARY
    )
    own = own.filter(~col("is_customary") | col("is_customary").all().over(_OF_DOCUMENT)).with_row_index()
    pairs = own.join(own, _SIZE).filter(agrees("_right"))
    pairs = pairs.filter((col("doc") != col("doc_right")) | (col("index") == col("index_right")))
    gap = (col("value") - col("value_right")).abs()
    best = pairs.sort("is_customary_right", "rounding_right", gap, "doc_right").unique("index", keep="first")
    return best.sort("index").select(*own.columns, common="value_right")


def _set_key(facts: pl.DataFrame, lengths: pl.DataFrame, on: list[str]) -> pl.DataFrame:
    joined = facts.join(lengths.unique(on, maintain_order=True), on, "left", maintain_order="left")
    return joined.with_columns(length_mm=pl.coalesce("common", "length_mm")).drop("common")
