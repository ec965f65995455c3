"""Couplings. One exists for each size with a rated torque, and each hub, element and length printed for that size."""

import polars as pl
from polars import col

from drivecat.transform.fields import TABLES
from drivecat.transform.gathered import NO_ITEM, Gathered
from drivecat.transform.matching import figure, match, path, with_borrowed

_SIZE = ["doc", "series", "size"]
_KEYS = ["series", "size", "hub", "element", "length_mm"]
_PARENT = path("series", "hub", "size")


def _spread(products: pl.DataFrame, facts: pl.DataFrame, key: str) -> pl.DataFrame:
    """A product that lacks the key becomes one for each choice that other facts print, and no other product has."""
    others = _KEYS[: _KEYS.index(key)]
    offers = facts.filter(col("state") != "dash").drop_nulls([key, "series", "size"]).with_columns(choice=key)
    choices = (
        match(products.filter(col(key).is_null()), offers, others, ["choice"])
        .select(*products.columns, "choice")
        .unique(maintain_order=True)
    )
    if key == "hub":
        choices = choices.join(products.select(*_SIZE, choice="hub"), [*_SIZE, "choice"], "anti")
    joined = products.join(choices, products.columns, "left", nulls_equal=True, maintain_order="left_right")
    return joined.with_columns(col(key).fill_null(col("choice"))).drop("choice").unique(maintain_order=True)


def _offered(facts: pl.DataFrame) -> pl.DataFrame:
    anchors = facts.filter(col("quantity") == "rated_torque_nm", col("state") != "dash").drop_nulls(["series", "size"])
    products = anchors.select("doc", "kind", *_KEYS).unique(maintain_order=True)
    for key in ("hub", "element", "length_mm"):
        products = _spread(products, facts, key)
    no_bore = (col("quantity") == "max_bore_mm") & col("hub").is_not_null()
    no_length = (col("quantity") == "length_mm") & col("element").is_not_null()
    withheld = match(products, facts.filter(col("state") == "dash", no_bore | no_length), _KEYS)
    products = products.join(
        withheld.select(products.columns), products.columns, "anti", nulls_equal=True, maintain_order="left"
    )
    twins = (
        facts.filter(col("quantity") == "same_as")
        .select("doc", twin="element", element="text")
        .unique(maintain_order=True)
    )
    copies = (
        products.join(twins, ["doc", "element"], maintain_order="left_right")
        .with_columns(like="element", element="twin")
        .drop("twin")
    )
    products = pl.concat([products.with_columns(like="element"), copies]).unique(
        ["doc", *_KEYS], keep="first", maintain_order=True
    )
    return products.with_columns(part=path(_PARENT, "element", figure("length_mm")), parent=_PARENT)


def gather_couplings(facts: pl.DataFrame, series: pl.DataFrame, gathered: Gathered) -> None:
    products = _offered(facts)
    gathered.rows["couplings"] = products.drop("length_mm").with_columns(NO_ITEM)
    gathered.bore_cells = facts.filter(col("quantity").is_in(["min_bore_mm", "max_bore_mm"]))["cell_id"].to_list()
    products = with_borrowed(products, facts, "size")
    figures = _lowest_by_speed(facts.filter(col("quantity").is_in(TABLES["couplings"].columns))).with_columns(
        stated_hub="hub", shared=col("series").is_null()
    )
    as_printed = products.with_columns(
        own="element", element="like", has_plain_twin=col("hub").is_null().any().over(*_SIZE, "element")
    )
    fits = match(as_printed, figures.drop_nulls("size"), _KEYS, ["stated_hub", "shared"])
    spacers = series.filter(col("role") == "spacer").get_column("series").implode()
    fits = fits.filter(
        ~(col("has_plain_twin") & col("hub").is_not_null() & col("stated_hub").is_null() & ~col("shared")),
        ~(
            col("shared") & col("series").is_in(spacers)
        ),  # a spacer is used with two inserts, so one's figures are not its
    ).with_columns(
        derivation=pl.when(col("own") != col("like"))
        .then(pl.format("as for insert {}", "like"))
        .otherwise("derivation")
    )
    of_inserts = match(products, figures.filter(col("size").is_null()), ["series", "element"])
    bores = _bores(facts, gathered)
    every = pl.concat([fits, of_inserts, products.join(_smallest(bores), ["doc", "parent"])], how="diagonal_relaxed")
    gathered.settle("couplings", every.with_columns(NO_ITEM))
    _dimensions(products, facts, gathered)
    _inserts(products, facts, gathered)
    gathered.report_unused(figures.filter(~col("shared")), [fits, of_inserts], _PARENT)


def _lowest_by_speed(facts: pl.DataFrame) -> pl.DataFrame:
    """A coupling that is rated at several speeds has the lowest of those torques."""
    if facts.get_column("speed_rpm").count() == 0:
        return facts
    lowest = col("value").min().over("doc", *_KEYS, "quantity", col("speed_rpm").is_null())
    return facts.filter(col("speed_rpm").is_null() | col("value").eq_missing(lowest))


def _bores(facts: pl.DataFrame, gathered: Gathered) -> pl.DataFrame:
    fits = facts.filter(col("quantity") == "torque_nm").drop_nulls(["series", "size", "bore_mm"])
    fits = fits.with_columns(part=_PARENT, item=path(figure("bore_mm"), "fit"), closeness=0)
    gathered.rows["coupling_bores"] = kept = gathered.settle("coupling_bores", fits)
    return kept


def _smallest(bores: pl.DataFrame) -> pl.DataFrame:
    """Stands in for a smallest bore that is not printed. It is unknown if the first cell of the torques is."""
    first = bores.filter(col("bore_mm") == col("bore_mm").min().over("doc", "part"))
    bore = pl.when(col("state") == "value").then("bore_mm")
    return first.select("doc", "cell_id", "state", parent="part", value=bore, rank=0, closeness=0).with_columns(
        quantity=pl.lit("min_bore_mm"), derivation=pl.lit("the smallest bore with a printed torque")
    )


def _dimensions(products: pl.DataFrame, facts: pl.DataFrame, gathered: Gathered) -> None:
    """A cell that spans several elements or lengths holds for all of them."""
    facts = facts.filter(col("quantity").is_in(["dimension", "tightening_torque_nm"]), col("state") != "dash")
    facts = facts.with_columns(
        pl.when(col(key).n_unique().over("cell_id", "size") == 1).then(key) for key in ("element", "length_mm")
    )
    parents = products.select("doc", "kind", "series", "hub", "size", part="parent").unique(maintain_order=True)
    fits = match(
        parents, facts.drop_nulls("series"), ["series", "size", "hub"], ["name", "printed", "element", "length_mm"]
    )
    fits = fits.with_columns(
        col("quantity").replace("dimension", "value_mm"), item=path("name", "element", figure("length_mm")), text=None
    )
    gathered.rows["coupling_dimensions"] = gathered.settle("coupling_dimensions", fits)


def _inserts(products: pl.DataFrame, facts: pl.DataFrame, gathered: Gathered) -> None:
    inserts = products.drop_nulls("element").select("doc", "kind", "series", "element").unique(maintain_order=True)
    printed = facts.filter(col("quantity").is_in(TABLES["inserts"].columns), col("size").is_null())
    fits = match(inserts, printed, ["element"]).with_columns(NO_ITEM, part=path("series", "element"))
    gathered.rows["inserts"] = gathered.settle("inserts", fits)
