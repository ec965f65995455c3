"""Several files with one series. What agrees within its rounding merges, and what differs is never blended.

Where two files differ, the first of these that fits decides:

1. One gives a single inertia, mass or noise for many parts, and it is the largest of those that the other gives for
   each: the figures for each part hold.
2. An inch and a metric file give somewhat different limits for a bore. Each names a standard shaft of its own system,
   with its own keyway, so neither is wrong: the metric one holds.
3. Each file shows one product, and they differ in dimensions or inputs: those belong to a variant, and stay unknown.
4. One is a later edition. It replaces the earlier one's series if it lists at least half of its sizes, and else only
   the parts that differ. If one is in inch units and the other metric, it replaces only the values that differ.
5. Nothing tells which is right: the value stays unknown, with an error.
"""

from collections.abc import Sequence

import polars as pl
from polars import col, lit

from drivecat.transform.fields import PRODUCTS
from drivecat.transform.gathered import PLACE, Gathered
from drivecat.transform.inputs import Edition
from drivecat.transform.matching import figure
from drivecat.transform.rounding import IS_CUSTOMARY, agrees
from drivecat.transform.series import OF_DOCUMENT

_PAIR = [*OF_DOCUMENT, "doc_rival"]
_OFTEN_SUMMED_UP = ["inertia_kgcm2", "inertia_kgm2", "mass_kg", "noise_db"]
_NEXT_STANDARD_BORE = 1.2  # times a bore, at most
_OF_VARIANTS = ["gearbox_dimensions", "gearbox_inputs", "coupling_dimensions"]


def _clashes(values: pl.DataFrame) -> pl.DataFrame:
    """Each value on which two files differ, from both sides. The other side's columns end in `_rival`."""
    figures = values.drop_nulls("value").filter(col("doc").n_unique().over("kind", "series") > 1)
    figures = figures.filter(col("value").n_unique().over(PLACE) > 1).unique(["doc", *PLACE], maintain_order=True)
    figures = figures.with_columns(is_customary=IS_CUSTOMARY)
    rivals = figures.unique([*PLACE, "value", "rounding", "date"], maintain_order=True)  # hundreds may say the same
    rivals = rivals.select(*PLACE, "doc", "value", "rounding", "is_customary")
    return figures.join(rivals, PLACE, suffix="_rival", maintain_order="left_right").filter(~agrees("_rival"))


def merge(values: pl.DataFrame, editions: Sequence[Edition], gathered: Gathered) -> tuple[pl.DataFrame, pl.DataFrame]:
    """The values that hold, and the series of each file that a later edition replaces whole."""
    dates = dict(enumerate(each.date for each in editions))
    values = values.with_columns(date=col("doc").replace_strict(dates, return_dtype=pl.String))
    sizes = pl.concat(_sizes(gathered.rows[name]) for name in PRODUCTS).unique(maintain_order=True)
    replaced = values.select(OF_DOCUMENT).clear()
    if not (clashes := _clashes(values)).is_empty():
        values = _without_summaries(values, clashes)
        values = _without_inch_bores(values, clashes, gathered)
        values = _without_variants(values, sizes, gathered)
        values, replaced = _without_earlier(values, sizes, editions, gathered)
        values = _without_conflicts(values, editions, gathered)
    _report_dropped_parts(values, editions, gathered)
    return values, replaced


def _sizes(products: pl.DataFrame) -> pl.DataFrame:
    name = next(name for name in ("size", "parent", "part") if name in products.columns)
    return products.select(*OF_DOCUMENT, size=name)


def _without_summaries(values: pl.DataFrame, clashes: pl.DataFrame) -> pl.DataFrame:
    """Such as one inertia for a stage, where another file has one for each ratio and the largest is the same."""
    cell = ["cell_id", "column_name"]
    figures = (
        values.drop_nulls("value")
        .filter(col("column_name").is_in(_OFTEN_SUMMED_UP))
        .with_columns(is_customary=IS_CUSTOMARY)
    )
    rivals = figures.select(*PLACE, "doc", "cell_id", "value", "rounding", "is_customary")
    pairs = (
        figures.join(clashes, cell, "semi").join(rivals, PLACE, suffix="_rival").filter(col("doc") != col("doc_rival"))
    )
    is_larger = col("value") > col("value_rival")
    sums_up = agrees("_rival").any() & (agrees("_rival") | is_larger).all() & (col("cell_id_rival").n_unique() > 1)
    summed_up = pairs.filter(sums_up.over(*cell, "doc_rival"), ~agrees("_rival"))
    return values.join(summed_up, ["cell_id", *PLACE], "anti", maintain_order="left")


def _without_inch_bores(values: pl.DataFrame, clashes: pl.DataFrame, gathered: Gathered) -> pl.DataFrame:
    is_near = (col("value") / col("value_rival")).is_between(1 / _NEXT_STANDARD_BORE, _NEXT_STANDARD_BORE)
    inch = clashes.filter(
        col("cell_id").is_in(gathered.bore_cells), "is_customary", ~col("is_customary_rival"), is_near
    )
    gathered.report(
        inch.filter(view_name="couplings").unique(PLACE, maintain_order=True),
        "metric_bore",
        "info",
        lit("An inch and a metric edition give different limits for a bore, and the metric one holds"),
        pl.format("{} is {}, and {} in the inch edition.", "column_name", figure("value_rival"), figure("value")),
        cause=lit("inch shafts"),
    )
    return values.join(inch, ["doc", *PLACE], "anti", maintain_order="left")


def _without_variants(values: pl.DataFrame, sizes: pl.DataFrame, gathered: Gathered) -> pl.DataFrame:
    singles = sizes.filter(pl.len().over("doc") == 1).get_column("doc").implode()
    varying = _clashes(values).filter(
        col("view_name").is_in(_OF_VARIANTS), col("doc").is_in(singles), col("doc_rival").is_in(singles)
    )
    gathered.report(
        varying.unique(PLACE, maintain_order=True),
        "differs_by_variant",
        "info",
        lit("The sheets of one product differ in a dimension or an input, which stays unknown"),
        pl.format(
            "{} is {} on one sheet and {} on another. See the sheet of your variant.",
            "column_name",
            figure("value"),
            figure("value_rival"),
        ),
        cause=lit("variants"),
    )
    return values.join(varying, PLACE, "anti", maintain_order="left")


def _without_earlier(
    values: pl.DataFrame, sizes: pl.DataFrame, editions: Sequence[Edition], gathered: Gathered
) -> tuple[pl.DataFrame, pl.DataFrame]:
    clashes = _clashes(values)
    pairs = clashes.select(_PAIR).unique(maintain_order=True)
    is_earlier = [editions[rival].follows(editions[doc]) for doc, *_, rival in pairs.rows()]
    pairs = _with_scope(pairs.filter(pl.Series(is_earlier, dtype=pl.Boolean)), values, sizes)
    replaced = pairs.filter(scope="series").unique(OF_DOCUMENT, maintain_order=True)
    partly = clashes.join(pairs.join(replaced, OF_DOCUMENT, "anti"), _PAIR, maintain_order="left")
    later, earlier = _named("doc_rival", editions), _named("doc", editions)
    summary = lit("A later edition replaces an earlier")
    message = pl.format("{} is taken from {}, which differs from the earlier {}.", "series", later, earlier)
    gathered.report(replaced, "superseded_edition", "info", summary, message)
    message = pl.format("Some of {} is taken from {}, where it differs from the earlier {}.", "series", later, earlier)
    gathered.report(partly, "superseded_edition", "info", summary, message, cause=message)
    for rows, keys in (
        (replaced, OF_DOCUMENT),
        (partly.filter(scope="part"), ["doc", "view_name", "part"]),
        (partly, ["doc", *PLACE]),
    ):
        values = values.join(rows, keys, "anti", maintain_order="left")
    return values, replaced.select(OF_DOCUMENT)


def _with_scope(pairs: pl.DataFrame, values: pl.DataFrame, sizes: pl.DataFrame) -> pl.DataFrame:
    """Adds `scope`: whether the later file replaces the `series`, each `part` that differs, or each such `value`."""
    rivals = sizes.rename({"doc": "doc_rival"}).with_columns(is_listed=True)
    listed = pairs.join(sizes, OF_DOCUMENT).join(rivals, rivals.columns[:-1], "left")
    shares = listed.group_by(_PAIR).agg(share=col("is_listed").fill_null(False).mean())
    torques = values.filter(col("column_name").is_in(["rated_torque_nm", "nominal_torque_nm"]))
    systems = torques.group_by(OF_DOCUMENT).agg(is_customary=IS_CUSTOMARY.mean() > 0.5)
    pairs = pairs.join(shares, _PAIR, "left", maintain_order="left").join(
        systems, OF_DOCUMENT, "left", maintain_order="left"
    )
    pairs = pairs.join(systems.rename({"doc": "doc_rival"}), _PAIR[1:], "left", maintain_order="left")
    is_twin = (col("is_customary") != col("is_customary_right")).fill_null(True)  # or one of them gives no ratings
    scope = pl.when(is_twin).then(lit("value")).when(col("share") >= 0.5).then(lit("series")).otherwise(lit("part"))
    return pairs.select(*_PAIR, scope=scope)


def _named(doc: str, editions: Sequence[Edition]) -> pl.Expr:
    return col(doc).replace_strict(dict(enumerate(map(str, editions))), return_dtype=pl.String)


def _without_conflicts(values: pl.DataFrame, editions: Sequence[Edition], gathered: Gathered) -> pl.DataFrame:
    clashes = _clashes(values).unique(PLACE, keep="first", maintain_order=True)
    first, second = _named("doc", editions), _named("doc_rival", editions)
    summary = pl.format("{} and {} differ, and their editions do not tell which is later", first, second)
    message = pl.format(
        "{} is {} in {} and {} in {}. It stays unknown: remove one of the files, or add an erratum.",
        *("column_name", figure("value"), first, figure("value_rival"), second),
    )
    # Inch and metric builds of one coupling may well differ in a dimension.
    is_mild = (col("column_name") == "value_mm") & (col("is_customary") != col("is_customary_rival"))
    for severity, rows in (("error", clashes.filter(~is_mild)), ("warning", clashes.filter(is_mild))):
        gathered.report(rows, "conflicting_editions", severity, summary, message, cause=lit("the files differ"))
    return values.join(clashes, PLACE, "anti", maintain_order="left")


def _report_dropped_parts(values: pl.DataFrame, editions: Sequence[Edition], gathered: Gathered) -> None:
    """A later file that lists less than half of a series is an excerpt, and withdraws nothing."""
    dated = values.drop_nulls("date").filter(col("view_name").is_in(PRODUCTS))
    dated = dated.filter(col("date").n_unique().over("kind", "series") > 1).unique(["doc", "part"], maintain_order=True)
    for (_, series), parts in dated.partition_by("kind", "series", as_dict=True).items():
        docs = parts.get_column("doc").unique().to_list()
        earlier = [doc for doc in docs if any(editions[other].follows(editions[doc]) for other in docs)]
        old = parts.with_columns(is_dropped=col("doc").is_in(earlier).all().over("part")).filter(
            col("doc").is_in(earlier)
        )
        old = old.unique("part", maintain_order=True).drop("column_name")
        gathered.report(
            old.filter("is_dropped", col("is_dropped").mean() <= 0.5),
            "missing_from_later_edition",
            "warning",
            lit(f"Only an earlier edition lists some parts of {series}"),
            lit("The later edition does not list this part. If it is withdrawn, remove the earlier PDF."),
        )


def with_primary(values: pl.DataFrame) -> pl.DataFrame:
    """Marks the source that gives each value. Text goes before images, metric before inch, and fine before coarse."""
    differ = col("value").n_unique().over(PLACE) > 1
    order = [col("value").is_null(), col("erratum").is_null(), col("origin") == "image", IS_CUSTOMARY]
    order += [pl.when(differ).then(col("rounding").fill_null(0)), col("doc")]
    return values.sort(order, maintain_order=True).with_columns(is_primary=pl.struct(PLACE).is_first_distinct())
