"""Gearboxes and linear drives. A product exists wherever a nominal torque is printed for one ratio."""

import polars as pl
from polars import col

from drivecat.transform.fields import TABLES
from drivecat.transform.gathered import IF_FOR_VARIANTS, NO_ITEM, Gathered
from drivecat.transform.matching import figure, match, path, with_borrowed
from drivecat.transform.series import OF_DOCUMENT, needs_vendor, with_vendor

_KEYS = ["series", "model", "stages", "teeth", "ratio"]
_STAGE = pl.format("{}-stage", "stages")


def _offered(facts: pl.DataFrame) -> pl.DataFrame:
    anchors = facts.filter(col("quantity") == "nominal_torque_nm", col("state") != "dash", col("ratio").is_not_null())
    return anchors.select("doc", "kind", *_KEYS).unique(maintain_order=True)


def _with_ratio(facts: pl.DataFrame) -> pl.DataFrame:
    """`is_sole` marks the one row of a stage: it holds for all of that stage's ratios, whatever range it prints."""
    rows = pl.struct("ratio_min", "ratio_max").n_unique().over("doc", "series", "table", "stages", "quantity", "grade")
    is_sole = (rows == 1) & col("stages").is_not_null()
    return facts.with_columns(ratio=pl.when(col("ratio_min") == col("ratio_max")).then("ratio_min"), is_sole=is_sole)


def _fits(products: pl.DataFrame, facts: pl.DataFrame, gathered: Gathered) -> pl.DataFrame:
    fits = match(products, facts, _KEYS, ["ratio_min", "ratio_max", "is_sole", "grade", "shaft_mm", "is_option"])
    fits = fits.with_columns(inside=col("ratio").is_between("ratio_min", "ratio_max").fill_null(True))
    fits = fits.filter(col("inside") | col("is_sole"))
    outside = fits.filter(~col("inside"), col("state") == "value").drop("cell_id")
    torques = fits.filter(quantity="nominal_torque_nm").select("doc", "part", "cell_id")  # the cell beside the ratio
    gathered.report(
        outside.join(torques, ["doc", "part"], maintain_order="left_right").unique(
            ["doc", "part"], maintain_order=True
        ),
        "ratio_outside_range",
        "warning",
        pl.format("{} has ratios outside the range printed for their stage", "series"),
        pl.format(
            "Ratio {} lies outside the printed range {}~{}. It takes the one row of its stage.",
            *map(figure, ("ratio", "ratio_min", "ratio_max")),
        ),
        cause=pl.lit("outside the range"),
    )
    return fits.with_columns(NO_ITEM)


def _with_stages(products: pl.DataFrame, facts: pl.DataFrame) -> pl.DataFrame:
    """Where the torque table prints no stages, other rows may give those of a ratio."""
    spans = (
        facts.drop_nulls(["stages", "ratio_min"])
        .select("doc", "model", "ratio_min", "ratio_max", told="stages")
        .unique()
    )
    told = (
        products.filter(col("stages").is_null())
        .join(spans, ["doc", "model"])
        .filter(col("ratio").is_between("ratio_min", "ratio_max"))
        .group_by("doc", "model", "ratio")
        .agg(told=pl.when(col("told").n_unique() == 1).then(col("told").first()))
    )
    joined = products.join(told, ["doc", "model", "ratio"], "left", maintain_order="left")
    joined = joined.with_columns(col("stages").fill_null(col("told"))).drop("told")
    known = col("stages").drop_nulls()
    elsewhere = pl.when(known.n_unique() == 1).then(known.first()).over("series", "model", "ratio")
    return joined.with_columns(col("stages").fill_null(elsewhere)).unique(maintain_order=True)


def _named(products: pl.DataFrame, series: pl.DataFrame) -> pl.DataFrame:
    """Adds `part` and `parent`. A model's name takes its series or vendor along, where another has the same name."""
    owners = series.select(*OF_DOCUMENT, "vendor", "profile", "is_rated")
    models = (
        products.select(*OF_DOCUMENT, "model").unique().join(owners, OF_DOCUMENT, "left").with_columns(blank=pl.lit(""))
    )
    in_two_series = (col("series").n_unique().over("doc", "model") > 1).any().over("model")
    suffix = (
        pl.when(in_two_series).then(pl.format(" ({})", "series")).when(needs_vendor("model")).then(with_vendor("blank"))
    )
    suffixes = models.select(*OF_DOCUMENT, "model", suffix=suffix.otherwise("blank"))
    digits = figure("ratio").str.replace(r"^(\d\d)(\.|$)", "0${1}${2}").str.replace(r"^(\d)(\.|$)", "00${1}${2}")
    shares_name = col("stages").n_unique().over("model", "suffix", "ratio") > 1
    model_name = pl.format("{}{}", "model", "suffix")
    return products.join(suffixes, [*OF_DOCUMENT, "model"], "left", maintain_order="left").with_columns(
        part=path(pl.format("{}-{}{}", "model", digits, "suffix"), pl.when(shares_name).then(_STAGE)),
        parent=path(model_name, _STAGE),
        model_name=model_name,
    )


def gather_gearboxes(facts: pl.DataFrame, series: pl.DataFrame, gathered: Gathered) -> None:
    facts = _with_ratio(facts)
    products = _named(_with_stages(_offered(facts), facts), series)
    gathered.rows["gearboxes"] = products.with_columns(NO_ITEM)
    if products.is_empty():
        return
    products = with_borrowed(products, facts, "model")
    is_dimension = col("quantity") == "dimension"
    fits = _fits(products, facts.filter(~is_dimension), gathered)
    is_by_speed = (
        col("speed_rpm").is_not_null() & col("of").is_null() & col("quantity").is_in(TABLES["gearbox_torques"].columns)
    )
    gathered.settle("gearboxes", fits.filter(col("quantity").is_in(TABLES["gearboxes"].columns), ~is_by_speed))
    by_speed = fits.filter(is_by_speed).with_columns(item=figure("speed_rpm"), input_speed_rpm="speed_rpm")
    gathered.rows["gearbox_torques"] = gathered.settle("gearbox_torques", by_speed)
    graded = fits.filter(col("quantity") == "backlash_arcmin").with_columns(item=col("grade").fill_null("standard"))
    gathered.rows["gearbox_backlash"] = gathered.settle("gearbox_backlash", graded).with_columns(grade="item")
    _inputs(fits, gathered)
    _dimensions(products, facts.filter(is_dimension), gathered)
    gathered.report_unused(facts, [fits], pl.concat_str(_STAGE, "model", separator=" ", ignore_nulls=True))


def _without_rival_shafts(fits: pl.DataFrame, gathered: Gathered) -> pl.DataFrame:
    """Two tables may give a gearbox two standard inputs, with no telling which holds. One may be unreadable."""
    is_shaft = col("quantity") == "max_shaft_mm"
    is_standard = is_shaft & ~col("is_option").fill_null(False)
    has_rivals = is_shaft & (col("shaft_mm").filter(is_standard).n_unique().over("doc", "part") > 1)
    gathered.report(
        fits.filter(has_rivals).with_columns(view_name=pl.lit("gearbox_inputs"), column_name="quantity"),
        "conflicting_cells",
        "warning",
        pl.lit("One PDF gives different figures for one value, which stays unknown"),
        pl.lit(f"max_shaft_mm differs between two tables. {IF_FOR_VARIANTS}"),
        cause=pl.lit("max_shaft_mm"),
    )
    return fits.filter(~has_rivals)


def _inputs(fits: pl.DataFrame, gathered: Gathered) -> None:
    """The shafts are those that have an inertia of their own; else those of the dimension table; else one, unknown."""
    fits = fits.filter(col("quantity").is_in(["inertia_kgcm2", "max_shaft_mm", "mass_kg"]), col("state") != "dash")
    fits = _without_rival_shafts(fits, gathered)
    order = col("quantity").replace_strict({"inertia_kgcm2": 0, "max_shaft_mm": 1, "mass_kg": 2})
    order = pl.when(col("shaft_mm").is_null()).then(3).otherwise(order)
    shafts = fits.filter(order == order.min().over("doc", "part")).sort("is_option", maintain_order=True)
    shafts = shafts.unique(["doc", "part", "shaft_mm"], keep="first", maintain_order=True).with_columns(
        col("is_option").fill_null(False), item=figure("shaft_mm").fill_null(""), max_shaft_mm="shaft_mm"
    )
    gathered.rows["gearbox_inputs"] = shafts
    from_heading = pl.when(col("quantity") != "max_shaft_mm").then(pl.lit("the shaft that this cell is printed for"))
    named = shafts.drop_nulls("shaft_mm").with_columns(
        quantity=pl.lit("max_shaft_mm"),
        value="shaft_mm",
        state=pl.lit("value"),
        derivation=from_heading.otherwise("derivation"),
    )
    figures = fits.filter(col("quantity") != "max_shaft_mm").drop("item", "is_option")
    figures = figures.join(shafts.select("doc", "part", "item", "is_option", "max_shaft_mm"), ["doc", "part"])
    figures = figures.filter(col("shaft_mm").is_null() | (col("shaft_mm") == col("max_shaft_mm"))).with_columns(
        col("closeness") + col("shaft_mm").is_not_null(),
        derivation=pl.when("is_option").then(pl.lit("as for the standard input")).otherwise("derivation"),
    )
    gathered.settle("gearbox_inputs", pl.concat([named, figures], how="diagonal_relaxed"))


def _dimensions(products: pl.DataFrame, facts: pl.DataFrame, gathered: Gathered) -> None:
    """A table that names a range of ratios, and no stages, is for the stages whose ratios all lie in it."""
    parents = products.group_by("doc", "kind", "series", "model", "stages", part="parent", maintain_order=True)
    spans = parents.agg(low=col("ratio").min(), high=col("ratio").max())
    carry = ["name", "printed", "ratio_min", "ratio_max"]
    fits = match(spans, facts.filter(col("state") != "dash"), ["model", "stages"], carry)
    fits = fits.filter(((col("ratio_min") <= col("low")) & (col("high") <= col("ratio_max"))).fill_null(True))
    fits = fits.with_columns(item="name", quantity=pl.lit("value_mm"), tolerance="text", text=None)
    gathered.rows["gearbox_dimensions"] = gathered.settle("gearbox_dimensions", fits)


def gather_linear_drives(facts: pl.DataFrame, gathered: Gathered) -> None:
    facts = _with_ratio(facts)
    products = (
        _offered(facts).drop_nulls("teeth").with_columns(part=pl.format("{}-{}-{}", "series", figure("ratio"), "teeth"))
    )
    gathered.rows["linear_drives"] = products.with_columns(NO_ITEM)
    if products.is_empty():
        return
    fits = _fits(products, facts, gathered)
    gathered.settle("linear_drives", fits.filter(col("quantity").is_in(TABLES["linear_drives"].columns)))
    shafts = fits.filter(col("quantity") == "max_shaft_mm").with_columns(item=figure("shaft_mm"))
    gathered.rows["linear_drive_inputs"] = gathered.settle("linear_drive_inputs", shafts)
