"""Plots a cycle as far as it has been entered. Once an application is complete, its plots come from the query."""

from collections.abc import Iterator, Mapping
from typing import Any

from drivecat.selection.plots import Plot, Point, Series, plot

Stretch = tuple[float, float, float, float | None]
"""Time, start speed, end speed and torque."""

Figures = Mapping[str, float]

MOTION_SECTIONS = ("segment", "cycle", "trace", "move")


def sketch(data: Mapping[str, Any]) -> list[Plot]:
    """`data` is an application as its file would load, whose values are each allowed."""
    speed_unit = "rpm"
    stretches = [_segment(segment) for segment in data.get("segment", ())] or list(_trapezoid(data.get("cycle", {})))
    if moves := data.get("move"):
        speed_unit = "°/s" if any("angle_deg" in move for move in moves) else "mm/s"
        stretches = [stretch for move in moves for stretch in _move(move)]
    speeds: list[Point] = []
    torques: list[Point] = []
    now = 0.0
    for time, start, end, torque in (stretch for stretch in stretches if stretch[0] > 0):
        speeds += [(now, start), (now + time, end)]
        torques += [] if torque is None else [(now, torque), (now + time, torque)]
        now += time
    curves = [("Speed", f"speed in {speed_unit}", speeds), ("Torque", "torque in Nm", torques)]
    return [
        plot(f"{what} over the cycle", "time in s", axis, [Series("", "curve", points)])
        for what, axis, points in curves
        if points
    ]


def _segment(segment: Figures) -> Stretch:
    return segment.get("time_s", 0), segment.get("start_rpm", 0), segment.get("end_rpm", 0), segment.get("torque_nm")


def _trapezoid(cycle: Figures) -> Iterator[Stretch]:
    top = cycle.get("speed_rpm", 0)
    for phase, start, end in (("acceleration", 0, top), ("run", top, top), ("deceleration", top, 0)):
        yield cycle.get(f"{phase}_time_s", 0), start, end, cycle.get(f"{phase}_torque_nm")
    yield cycle.get("pause_s", 0), 0, 0, cycle.get("pause_torque_nm", 0)


def _move(move: Figures) -> Iterator[Stretch]:
    time = move.get("time_s", 0)
    up = move.get("acceleration_time_s", time / 3)
    down = move.get("deceleration_time_s", up)
    if time and up + down <= time + 1e-9:
        top = move.get("distance_mm", move.get("angle_deg", 0)) / (time - (up + down) / 2)
        yield from ((up, 0, top, None), (time - up - down, top, top, None), (down, top, 0, None))
        yield move.get("pause_s", 0), 0, 0, None
