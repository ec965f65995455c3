"""Chooses what the report plots. Every figure comes from the query or the application."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise

from drivecat.selection.plots import Plot, Point, Series, plot
from drivecat.sizing import explain
from drivecat.sizing.query import Record
from drivecat.sizing.result import Candidate
from drivecat.sizing.sized import Sized

Segment = Sequence[float]
"""Time, start speed, end speed and torque."""

# By procedure: the figures that are held against T_KN, and those against T_Kmax.
_COUPLING_DEMANDS = {
    "disc": (("disc_rated_nm", "disc_peak_nm", "disc_load_nm"), ("load_emergency_torque_nm",)),
    "elastomer": (
        ("elastomer_rated_nm", "accelerating_nm", "elastomer_load_nm"),
        ("elastomer_peak_nm", "load_emergency_torque_nm"),
    ),
    None: (("general_nm",), ("load_emergency_torque_nm",)),
}


def _segments(sized: Sized, figures: Mapping[str, Record]) -> list[Segment]:
    row = sized.application.row
    if samples := row.get("trace_samples") or row.get("trace_outline"):
        return [(after[0] - this[0], this[1], after[1], this[2]) for this, after in pairwise(samples)]
    if "chain" in figures:
        return [segment[:4] for segment in figures["chain"]["segments"]]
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
    return Series(label, style, [(speed, load) for load in loads if load])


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
    rated, peak = _COUPLING_DEMANDS[f["procedure"]]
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


def _motor_limits(f: Record, top_rpm: float) -> list[Series]:
    """Without a curve, the motor is taken to give its torques at every speed."""
    curve = f["motor_curve"] or [[f["motor_top_rpm"] or top_rpm, f["motor_rated_torque_nm"], f["motor_peak_torque_nm"]]]
    curve = [[0, *curve[0][1:]], *curve, *([[curve[-1][0], 0, 0]] if f["motor_top_rpm"] else [])]
    limited = [(0, f["drive_peak_nm"]), (curve[-1][0], f["drive_peak_nm"])] if f["drive_peak_nm"] < curve[0][2] else []
    return [
        Series("peak torque", "peak", [(speed, peak) for speed, _, peak in curve]),
        Series("the drive's limit", "limit", limited),
        Series("rated torque", "rated", [(speed, rated) for speed, rated, _ in curve]),
    ]


def _motor(f: Record, steps: Sequence[Record]) -> Iterator[Plot]:
    """Of a long cycle, only the hardest point is known. With a curve, the RMS is not a torque at any one speed."""
    if f.get("needed_peak_nm") is None:
        return
    ratio = f["ratio"] / f.get("radius_m", 1)  # a rack's steps are those of a pinion with a radius of 1 m
    path = [(abs(step[end]) * ratio, step["motor_nm"]) for step in steps for end in ("start_rpm", "end_rpm")]
    hardest = [(f["hardest"]["rpm"], f["hardest"]["nm"])] if f["hardest"] else []
    series = [
        *_motor_limits(f, f.get("input_speed_rpm") or f["top_speed_rpm"] * ratio),
        Series("the cycle", "path", path),
        Series("hardest point", "dot-peak", hardest),
        _dot("RMS", "dot-rated", f["mean_speed_rpm"] * ratio, None if f["motor_curve"] else f["needed_rms_nm"]),
    ]
    yield plot("The cycle on the motor", "motor speed in rpm", "motor torque in Nm", series)


def charts(sized: Sized, candidate: Candidate) -> Iterator[Plot]:
    figures = sized.groups(candidate)
    if segments := _segments(sized, figures):
        yield from _cycle(segments)
    driven = figures["chain"] if "needed_peak_nm" in figures.get("chain", ()) else next(iter(figures.values()))
    yield from _motor(driven, explain.motor_steps(sized, candidate))
    if "gearbox" in figures:
        yield _gearbox(figures["gearbox"], segments)
    if "coupling" in figures:
        yield _coupling(figures["coupling"])
    if "rack" in figures:
        yield _rack(figures["rack"])
