"""Values that follow from others: printed rules such as "3 times T2N", and the inertia of two hubs."""

import polars as pl
from polars import col

_ROW = ["doc", "view_name", "part", "item"]


def apply_rules(values: pl.DataFrame) -> pl.DataFrame:
    """A derived value leads to the cell that it starts from; its derivation says where the rule is printed."""
    done, rules = (
        values.filter(col("of").is_null()),
        values.filter(col("of").is_not_null()).unique([*_ROW, "column_name"], maintain_order=True),
    )
    while not rules.is_empty():
        bases = done.drop_nulls("value").select(
            *_ROW, of="column_name", base="value", base_cell="cell_id", before="derivation"
        )
        ready = rules.join(bases, [*_ROW, "of"], maintain_order="left_right")
        if ready.is_empty():
            break
        derived = ready.with_columns(
            value=(col("value") * col("base")).round_sig_figs(12),
            cell_id="base_cell",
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

    both = of("drive_hub_inertia_kgm2").join(of("load_hub_inertia_kgm2").select(*_ROW, load="value"), _ROW)
    whole = both.join(of("inertia_kgm2"), _ROW, "anti").with_columns(
        column_name=pl.lit("inertia_kgm2"),
        value=(col("value") + col("load")).round_sig_figs(12),
        derivation=pl.lit("drive_hub_inertia_kgm2 + load_hub_inertia_kgm2"),
        printed_value=None,
        erratum=None,
    )
    return pl.concat([values, whole.select(values.columns)], how="vertical_relaxed")
