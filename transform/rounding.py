"""Whether two printed figures say the same thing.

A figure's `rounding` is half of its last printed digit. Of two figures in one system of units, the coarser must be
the finer one rounded; if one follows from a rule, such as "3 times", both roundings add up.
An inch figure and a metric one are both rounded, often by more than their digits show.
"""

import polars as pl
from polars import col

BETWEEN_SYSTEMS = 0.015  # 1,150,000 lb-in is printed beside 130,000 Nm, and 4,400 lb-in beside 500 Nm
# Inch-pound units, and older ones that a vendor converts from its metric figures in the same way
_CUSTOMARY_UNITS = r'converted from [^;]*(lb|oz|\bin|\bft|"|°F|\b(hp|HP|kW|PS|CV|kgf|kp)\b)'

IS_CUSTOMARY = col("derivation").str.contains(_CUSTOMARY_UNITS).fill_null(False)


def agrees(suffix: str) -> pl.Expr:
    """Holds the columns `value`, `rounding` and `is_customary` against those of the same names with a suffix."""
    value, other = col("value"), col(f"value{suffix}")
    roundings = [col(name).fill_null(0) for name in ("rounding", f"rounding{suffix}")]
    digits = (roundings[0] / roundings[1]).log10()  # a whole number if both are as printed
    is_scaled = ((digits - digits.round()).abs() > 1e-6) & digits.is_finite()
    within = pl.when(is_scaled).then(pl.sum_horizontal(roundings)).otherwise(pl.max_horizontal(roundings))
    between = pl.max_horizontal(pl.sum_horizontal(roundings), BETWEEN_SYSTEMS * pl.min_horizontal(value, other))
    room = pl.when(col("is_customary") != col(f"is_customary{suffix}")).then(between).otherwise(within)
    return (value - other).abs() <= room + 1e-9 * value.abs()
