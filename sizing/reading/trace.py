"""Reads a recorded trace of time, speed and torque, and gives it as the sizing macros take it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import pairwise
from pathlib import Path
from typing import Any

import duckdb
from duckdb import DuckDBPyConnection

from drivecat import queries
from drivecat.common.errors import DrivecatError
from drivecat.sizing.keys import Invalid
from drivecat.sizing.reading import digest, limits, samples, trace_columns
from drivecat.sizing.reading.grid import read_grid
from drivecat.sizing.reading.samples import Overview
from drivecat.sizing.reading.trace_columns import Settings

_SAMPLES_JUDGED_FOR_NOISE = 10_000


@dataclass(frozen=True)
class Trace:
    columns: dict[str, Any]
    """What the trace adds to the application's row."""
    remarks: list[str]
    """How it was read."""
    warnings: list[str]


def _move_to_output(db: DuckDBPyConnection, settings: Settings) -> Iterator[str]:
    """Converts a trace that was recorded at the motor, and says what that rests on."""
    ratio, efficiency = settings["trace_ratio"], settings.get("trace_efficiency")
    inertia = settings.get("trace_inertia_kgm2", settings.get("trace_inertia_kgcm2", 0) / 1e4)
    db.execute(
        queries.text("trace/at_output"), {"ratio": ratio, "efficiency": efficiency or 1, "inertia_kgm2": inertia}
    )
    yield f"The trace was recorded at the motor: its speed is divided by {ratio:g}, and its torque multiplied."
    if not efficiency and ratio != 1:
        yield "No trace.efficiency: the gearbox of the recording lost nothing."
    if not inertia:
        yield "No trace.inertia_kgm2: the torque that accelerated the recorded motor's rotor counts as load."


def _check_settings(settings: Settings) -> None:
    for name in ("efficiency", "inertia_kgm2", "inertia_kgcm2"):
        if f"trace_{name}" in settings and "trace_ratio" not in settings:
            raise Invalid(f"trace.{name} is for a trace recorded at the motor. Add trace.ratio, or remove it.")


def _check_motion(found: Overview, settings: Settings) -> None:
    if not found.top_rpm:
        raise Invalid(f"the cycle never moves. In {settings['trace_file']}, some speed_rpm must be above or below 0.")
    if settings.get("trace_standstill_rpm", 0) > found.top_rpm:
        raise Invalid(
            f"the cycle never moves. trace.standstill_rpm must be from 0 to the top speed, {found.top_rpm:g}."
        )


def _is_noisy(speeds: Sequence[float], top: float) -> bool:
    """Whether the speed zigzags, and more steeply than its ramps run."""
    changes = [b - a for a, b in pairwise(speeds) if min(abs(a), abs(b)) > 0.05 * top]
    if sum(a * b < 0 for a, b in pairwise(changes)) <= 20 + 0.1 * len(changes):
        return False
    stride = max(1, min(len(speeds) // 100, 20))
    steepest = max(abs(b - a) for a, b in zip(speeds, speeds[stride:], strict=False)) / stride
    return max(map(abs, changes)) > 1.5 * steepest


def _slips(db: DuckDBPyConnection, found: Overview, time_has_unit: bool) -> Iterator[str]:
    """A trace is taken at its word. These are the ways in which a recording most often says something else."""
    if not time_has_unit and found.shortest_step_s >= 1 and found.total_s >= 500:
        yield (
            f"The trace's time names no unit. As seconds, it lasts {found.total_s / 60:,.0f} minutes. "
            'If it is in milliseconds, add time_unit = "ms" under [trace].'
        )
    if 0 < found.highest_rpm - found.lowest_rpm < 0.02 * found.top_rpm:
        yield (
            "The trace's speed hardly changes, yet its length is taken as a cycle that repeats. "
            "For steady running, give one [[segment]] with equal speeds."
        )
        return
    start = f"SELECT min(rowid) - 100 FROM samples WHERE abs(speed_rpm) > {0.05 * found.top_rpm!r}"
    first = db.execute(f"SELECT speed_rpm FROM samples WHERE rowid >= ({start}) LIMIT {_SAMPLES_JUDGED_FOR_NOISE}")
    if _is_noisy([speed for (speed,) in first.fetchall()], found.top_rpm):
        yield "The trace's speed is noisy while it moves, which overstates the motor's torque. Smooth or thin it."


def read_trace(path: Path, settings: Settings) -> Trace:
    """`settings` is the application's row. A fault in its keys raises `Invalid`."""
    _check_settings(settings)
    example = "time_s, speed_rpm, torque_nm, or name the columns as trace.speed_column and trace.torque_column"
    grid = read_grid(path, partial(trace_columns.score, settings), example, limits.TRACE_ROWS)
    try:
        columns, remarks = trace_columns.find_columns(grid, settings)
    except Invalid as error:
        raise DrivecatError(f"{grid.header_place}: {error}") from error
    with duckdb.connect(config={"temp_directory": ""}) as db:
        db.execute("SET enable_progress_bar = false")
        found = samples.load(db, grid, columns)
        if found.samples < 2:
            raise DrivecatError(f"{path} has one sample. A trace needs at least two.")
        if "trace_ratio" in settings:
            remarks += _move_to_output(db, settings)
            found = samples.overview(db)
        _check_motion(found, settings)
        warnings = [*grid.remarks, *_slips(db, found, columns[0].has_unit)]
        if found.samples > digest.ABOVE_SAMPLES:
            return Trace(digest.sum_up(db, found, settings), [*remarks, digest.remark(found)], warnings)
        return Trace({"trace_samples": db.execute("FROM samples").fetchall()}, remarks, warnings)
