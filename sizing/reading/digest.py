"""Sums up a long trace, so that it need not be worked through once for each gearbox.

Means, peaks and starts stay exact. What the digest says of the motor's torque is a little high, and never low.
queries/digest makes it, and queries/sizing/33_long_trace.sql sizes from it.
"""

from typing import Any

from duckdb import DuckDBPyConnection

from drivecat import queries
from drivecat.sizing.reading.samples import Overview
from drivecat.sizing.reading.trace_columns import Settings

ABOVE_SAMPLES = 500

_THERMAL_TIME_S = 60  # the default of dc_work.motors
_BLOCKS_IN_THERMAL_TIME = 240
_FEWEST_BLOCKS, _MOST_BLOCKS = 1_000, 100_000


def _variables(found: Overview, settings: Settings) -> dict[str, str]:
    thermal_s = settings.get("motor_thermal_time_s", _THERMAL_TIME_S)
    blocks = min(max(found.total_s / thermal_s * _BLOCKS_IN_THERMAL_TIME, _FEWEST_BLOCKS), _MOST_BLOCKS)
    figures = {
        "top_rpm": found.top_rpm,
        "start_s": found.start_s,
        "total_s": found.total_s,
        "standstill_rpm": settings.get("trace_standstill_rpm"),
        "thermal_s": thermal_s,
        "block_s": found.total_s / blocks,
    }
    # Where the motor's limits follow its speed, speeds must be told apart. Fewer stretches pay for that.
    bands, stretches = (32, 40) if "motor_curve" in settings else (1, 300)
    doubles = {name: f"{'NULL' if value is None else repr(repr(value))}::DOUBLE" for name, value in figures.items()}
    return doubles | {"speed_bands": str(bands), "stretch_count": str(stretches)}


def sum_up(db: DuckDBPyConnection, found: Overview, settings: Settings) -> dict[str, Any]:
    """Uses up the table `samples`. Gives the columns of queries/digest/50_digest.sql."""
    db.execute("".join(f"SET VARIABLE {name} = {value};" for name, value in _variables(found, settings).items()))
    for path in queries.files("digest"):
        db.execute(path.read_text(encoding="utf-8"))
    [row] = db.fetchall()
    return {column[0]: value for column, value in zip(db.description, row, strict=True)}


def remark(found: Overview) -> str:
    return f"The trace's {found.samples:,} samples are summed up, so the motor's torques may come out a little high."
