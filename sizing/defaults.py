"""The defaults that an application rests on, in words."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from typing import Any

from drivecat.sizing.keys import KINDS
from drivecat.sizing.planning import cycle_seconds, thermal_seconds
from drivecat.sizing.rules import NEED_COUPLING, NEED_GEARBOX, NEED_MOUNTING, Row, has
from drivecat.sizing.wording import Figures


def _outlasts_thermal_time(row: Row) -> bool:
    return bool(max(cycle_seconds(row), row.get("total_s", 0)) > thermal_seconds(row))


def _has_radial_load(row: Row) -> bool:
    in_segments = any(segment.get("radial_n") for segment in row.get("segments", ()))
    return bool(in_segments or row.get("cycle_radial_n") or row.get("peak_radial_n") or row.get("mechanism_on_gearbox"))


def _holds_load_at_rest(row: Row) -> bool:
    if "axis_direction" in row:
        return bool(row["axis_direction"] != "horizontal" and row.get("axis_pause_s"))
    resting = (s for s in row.get("segments", ()) if not s["start_rpm"] and not s["end_rpm"])
    return bool(row.get("cycle_pause_torque_nm") or any(segment["torque_nm"] for segment in resting))


def _shaft_matters(row: Row) -> bool:
    """It does to a coupling, and to an order code that names it. A sheet's parts are not known here."""
    is_coupled = "mechanism_type" in row and not row.get("mechanism_on_gearbox")
    return is_coupled or "part" not in row or "{output_shaft}" in row.get("template", "")


def _has_rack_motor(row: Row) -> bool:
    return "motor_peak_torque_nm" in row


# Where a default matters only in some applications. Each is told from the application's columns and figures.
_MATTERS: dict[str, Callable[[Row], object]] = {
    "motor_max_speed_rpm": lambda row: not row.get("motor_curve"),
    "motor_thermal_time_s": _outlasts_thermal_time,
    "motor_brake_torque_nm": lambda row: _holds_load_at_rest(row) or row.get("rest_torque_nm"),
    "motor_name": lambda row: "{motor}" in row.get("template", ""),
    "motor_keyway": lambda row: row.get("mechanism_direct"),
    "load_position_mm": lambda row: _has_radial_load(row) and "load_position_factor" not in row,
    "require_output_shaft": _shaft_matters,
    "trace_standstill_rpm": lambda row: "trace_file" in row,
    "trace_cycles": lambda row: "trace_file" in row,
    "service_motion": lambda row: "service_operating_factor" not in row,
    "axis_friction": lambda row: row["axis_direction"] != "vertical",
    "axis_run_time_s": lambda row: _has_rack_motor(row) and not row.get("axis_continuous"),
    "axis_pause_s": lambda row: _has_rack_motor(row) and not row.get("axis_continuous"),
    "mechanism_on_gearbox": lambda row: row["mechanism_type"] != "screw" and not row.get("mechanism_direct"),
    "mechanism_friction": lambda row: row.get("mechanism_direction") in ("horizontal", "inclined"),
    "mechanism_efficiency": lambda row: row["mechanism_type"] != "rotary",
    "mechanism_shaft_mm": lambda row: row.get("mechanism_on_gearbox"),
    "mechanism_pressure_angle_deg": lambda row: row["mechanism_type"] == "rack",
    "mechanism_helix_angle_deg": lambda row: row["mechanism_type"] == "rack",
    "mechanism_pretension_n": lambda row: row["mechanism_type"] == "belt",
    "mechanism_position_mm": lambda row: "mechanism_position_factor" not in row,
}
_TELLING_FIGURES = ("total_s", "peak_radial_n", "rest_torque_nm", "part", "template")


def _unread(row: Row) -> tuple[str, ...]:
    """The columns that this build of a drivetrain does not read, each by its start."""
    if row.get("mechanism_on_gearbox"):
        return NEED_COUPLING
    return NEED_MOUNTING + NEED_GEARBOX if row.get("mechanism_direct") else NEED_MOUNTING


def _left_out(kind: str, row: Row, figures: Mapping[str, Any]) -> Iterator[str]:
    """Keys whose defaults say the same share a line."""
    known = {name: figures[name] for name in _TELLING_FIGURES if figures.get(name)} | dict(row)
    names = defaultdict(list)
    for keys in KINDS[kind].values():
        for key in keys.values():
            if not key.assumed or has(row, key.column) or key.column.startswith(_unread(row)):
                continue
            if key.column not in _MATTERS or _MATTERS[key.column](known):
                names[key.assumed].append(str(key))
    for assumed, (*others, last) in names.items():
        yield f"No {', '.join(others)}{' or ' if others else ''}{last}: {assumed.format_map(Figures(figures))}."


def circumstances(row: Row) -> object:
    """Rows of a sheet that agree in this rest on the same defaults."""
    varying = _outlasts_thermal_time(row), _has_radial_load(row), _holds_load_at_rest(row)
    return tuple(row), row.get("axis_direction"), row.get("axis_continuous"), varying


def assumptions(kind: str, row: Row, figures: Mapping[str, Any]) -> Iterator[str]:
    """`figures` are those of the first candidate, if there is one."""
    yield from _left_out(kind, row, figures)
    if figures.get("has_slow_feed"):
        yield "For a second or more the trace creeps one way at under 1 % of its top speed. That counts as a slow feed."
    if any("acceleration_time_s" not in move for move in row.get("moves", ())):
        yield "No move.acceleration_time_s: each ramp takes a third of the move."
    if row.get("axis_continuous") and _has_rack_motor(row) and "axis_run_time_s" not in row:
        yield "No axis.run_time_s: each move runs for an hour."
