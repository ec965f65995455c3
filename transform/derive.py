"""Values that follow from others: one torque of several, printed rules such as "3 times T2N", two hubs' inertia."""

import polars as pl
from polars import col

_ROW = ["doc", "view_name", "part", "item"]


def rate_at_one_speed(values: pl.DataFrame) -> pl.DataFrame:
    """Of torques printed for several speeds, a gearbox has that at its nominal speed, or else the least favourable.

    Which that is stays unknown while one of them cannot be read.
    """
    torques = values.filter(view_name="gearbox_torques")
    if torques.is_empty():
        return values
    own, torque = values.filter(view_name="gearboxes"), ["doc", "part", "column_name"]
    speeds = own.filter(column_name="nominal_speed_rpm").unique(["doc", "part"]).select("doc", "part", nominal="value")
    torques = torques.join(own, torque, "anti", maintain_order="left").join(
        speeds, ["doc", "part"], "left", maintain_order="left"
    )
    is_nominal = (col("item").cast(pl.Float64) == col("nominal")).fill_null(False)
    favour = pl.when(col("column_name") == "no_load_torque_nm").then(-col("value")).otherwise("value")
    chosen = torques.sort(~is_nominal, favour, nulls_last=False, maintain_order=True).unique(
        torque, keep="first", maintain_order=True
    )
    rated = chosen.with_columns(
        view_name=pl.lit("gearboxes"),
        item=pl.lit(""),
        derivation=pl.concat_str(
            "derivation", pl.format("as printed for {} rpm", "item"), separator="; ", ignore_nulls=True
        ),
    )
    return pl.concat([values, rated.select(values.columns)])


def apply_rules(values: pl.DataFrame) -> pl.DataFrame:
    """A derived value leads to the cell that it starts from; its derivation says where the rule is printed."""
    done, rules = (
        values.filter(col("of").is_null()),
        values.filter(col("of").is_not_null()).unique([*_ROW, "column_name"], maintain_order=True),
    )
    while not rules.is_empty():
        bases = done.drop_nulls("value").select(
            *_ROW,
            of="column_name",
            base="value",
            base_cell="cell_id",
            before="derivation",
            base_rounding="rounding",
            base_origin="origin",
        )
        ready = rules.join(bases, [*_ROW, "of"], maintain_order="left_right")
        if ready.is_empty():
            break
        derived = ready.with_columns(
            value=(col("value") * col("base")).round_sig_figs(12),
            rounding=col("value") * col("base_rounding"),
            cell_id="base_cell",
            origin="base_origin",
            derivation=pl.concat_str(
                "derivation", pl.format("{} = {}", "of", "before"), separator="; ", ignore_nulls=True
            ),
            of=None,
        )
        done = pl.concat([done, derived.select(done.columns)], how="vertical_relaxed")
        rules = rules.join(ready, [*_ROW, "column_name"], "anti")
    return done


def add_hub_inertias(values: pl.DataFrame) -> pl.DataFrame:
    def of(column: str) -> pl.DataFrame:
        return values.filter(col("column_name") == column).drop_nulls("value").unique(_ROW, maintain_order=True)

    both = of("drive_hub_inertia_kgm2").join(
        of("load_hub_inertia_kgm2").select(*_ROW, load="value", load_rounding="rounding"), _ROW
    )
    whole = both.join(of("inertia_kgm2"), _ROW, "anti").with_columns(
        column_name=pl.lit("inertia_kgm2"),
        value=(col("value") + col("load")).round_sig_figs(12),
        rounding=col("rounding") + col("load_rounding"),
        derivation=pl.lit("drive_hub_inertia_kgm2 + load_hub_inertia_kgm2"),
        printed_value=None,
        erratum=None,
    )
    return pl.concat([values, whole.select(values.columns)], how="vertical_relaxed")
