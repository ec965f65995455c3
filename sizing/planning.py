"""What the sizing macros need not plan for an application. Leaving it out changes no result."""

from collections.abc import Iterator

from drivecat.sizing.rules import Row

# As in dc_work.is_long and dc_work.long_work. The macros refuse a cycle that was wrongly called short.
_FEW_STEPS, _LONG_WORK_S = 16, 20 * 60
_THERMAL_TIME_S = 60
_CYCLE_TIMES = ("cycle_acceleration_time_s", "cycle_run_time_s", "cycle_deceleration_time_s", "cycle_pause_s")


def cycle_seconds(row: Row) -> float:
    """Of any cycle but a trace."""
    seconds: float = sum(row.get(column, 0) for column in _CYCLE_TIMES)
    seconds += sum(entry["time_s"] + entry.get("pause_s", 0) for entry in row.get("segments") or row.get("moves", ()))
    return seconds + 2 * float(row.get("axis_run_time_s", 0) + row.get("axis_pause_s", 0))


def thermal_seconds(row: Row) -> float:
    return float(row.get("motor_thermal_time_s", _THERMAL_TIME_S))


def _is_plainly_short(row: Row) -> bool:
    steps = len(row.get("segments", ())) + sum(8 if "jerk_time_s" in move else 4 for move in row.get("moves", ()))
    is_listed = not any(column.startswith(("trace_", "motor_curve")) for column in row)
    return is_listed and steps <= _FEW_STEPS and 1.001 * cycle_seconds(row) < min(thermal_seconds(row), _LONG_WORK_S)


def absent_features(row: Row) -> Iterator[str]:
    """By the names that dc_work.step_for is asked with."""
    yield "stray columns"
    if _is_plainly_short(row):
        yield "long cycles"
    if not any(column.startswith("gearbox_") for column in row):
        yield "gearbox figures"
    if not any(column.startswith(("coupling_", "service_temperature_factor")) for column in row):
        yield "coupling figures"
