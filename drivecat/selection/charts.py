"""Chooses what the report plots. Every figure comes from the query or the application."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise

from drivecat.selection.plots import Plot, Point, Series, plot
from drivecat.sizing import explain
from drivecat.sizing.query import Record
from drivecat.sizing.result import Candidate
from drivecat.sizing.select import Sized

Segment = Sequence[float]
"""Time, start speed, end speed and torque."""


def _segments(sized: Sized, figures: Mapping[str, Record]) -> list[Segment]:
    row = sized.application.row
    if "trace_samples" in row:
        return [(after[0] - this[0], this[1], after[1], this[2]) for this, after in pairwise(row["trace_samples"])]
    if "chain" in figures:
        return list(figures["chain"]["segments"])
    steps = row.get("segments") or figures.get("gearbox", {}).get("steps") or ()
    return [(step["time_s"], step["start_rpm"], step["end_rpm"], step["torque_nm"]) for step in steps]


def _cycle(segments: Sequence[Segment]) -> Iterator[Plot]:
    speeds: list[Point] = []
    torques: list[Point] = []
    now = 0.0
    for time, start, end, torque in segments:
        speeds += [(now, start), (now + time, end)]
        torques += [(now, torque), (now + time, torque)]
        now += time
    yield plot("Speed over the cycle", "time in s", "speed in rpm", [Series("", "curve", speeds)])
    yield plot("Torque over the cycle", "time in s", "torque in Nm", [Series("", "curve", torques)])


def _limit(label: str, style: str, speed: float | None, load: float | None) -> Series:
    """A limit that the catalog lacks is not drawn."""
    return Series(label, style, [(0, load), (speed, load), (speed, 0)] if speed and load else [])


def _dot(label: str, style: str, speed: float, *loads: float | None) -> Series:
    return Series(label, style, [(speed, load) for load in loads if load is not None])


def _gearbox(f: Record, segments: Sequence[Segment]) -> Plot:
    top_speed = f["max_speed_rpm"] and f["max_speed_rpm"] / f["ratio"]
    points = [(max(abs(start), abs(end)), abs(torque)) for _, start, end, torque in segments]
    series = [
        _limit("T2B and n1B / i", "peak", top_speed, f["acceleration_torque_nm"]),
        _limit("T2N and n1N / i", "rated", f["nominal_output_rpm"], f["nominal_torque_nm"]),
        Series("segments", "dot-small", points),
        _dot("load peak with Ks", "dot-peak", f["top_speed_rpm"], f["shock_torque_nm"]),
        _dot("motor peak", "dot-open", f["top_speed_rpm"], f["output_peak_nm"] if f["mode"] == "S5" else None),
        _dot("mean", "dot-rated", f["mean_speed_rpm"], f["mean_torque_nm"]),
    ]
    return plot(f"Operating points of {f['part']}", "output speed in rpm", "output torque in Nm", series)


def _coupling(f: Record) -> Plot:
    rated = ("disc_rated_nm", "disc_peak_nm") if f["is_disc"] else ("elastomer_rated_nm", "accelerating_nm")
    peak = ("load_peak_torque_nm",) if f["is_disc"] else ("load_peak_torque_nm", "elastomer_peak_nm")
    if not f["procedure"]:
        rated, peak = ("drive_torque_nm", "drive_torque_nm"), ("drive_peak_torque_nm",)
    series = [
        _limit("T_Kmax", "peak", f["speed_limit_rpm"], f["max_torque_nm"]),
        _limit("T_KN", "rated", f["speed_limit_rpm"], f["rated_torque_nm"]),
        _dot("demands on T_Kmax", "dot-peak", f["drive_speed_rpm"], *(f[name] for name in peak)),
        _dot("demands on T_KN", "dot-rated", f["drive_speed_rpm"], *(f[name] for name in rated)),
    ]
    return plot(f"Operating points of {f['part']}", "speed in rpm", "torque in Nm", series)


def _rack(f: Record) -> Plot:
    series = [_limit("F2T and n1B", "peak", f["max_speed_rpm"], f["permitted_force_n"])]
    if speed := f["input_speed_rpm"]:
        series.append(_dot("force with S_B", "dot-peak", speed, f["design_force_n"]))
        series.append(_dot("force F_N", "dot-small", speed, f["force_n"]))
    return plot(f"Operating points of {f['part']}", "input speed in rpm", "force in N", series)


def charts(sized: Sized, candidate: Candidate) -> Iterator[Plot]:
    figures = explain.groups(sized, candidate)
    if segments := _segments(sized, figures):
        yield from _cycle(segments)
    if "gearbox" in figures:
        yield _gearbox(figures["gearbox"], segments)
    if "coupling" in figures:
        yield _coupling(figures["coupling"])
    if "rack" in figures:
        yield _rack(figures["rack"])
