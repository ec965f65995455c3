"""What looks like a slip in an application. Each is a warning that stands beside the result."""

from collections.abc import Iterator
from itertools import pairwise
from math import pi

from drivecat.sizing.rules import Row, has

# Real motors, from small servos to large induction machines, lie well inside this span of inertia over peak torque.
# It is narrow enough that one given in the wrong unit, 10,000 times off, falls outside.
_PLAUSIBLE_KGM2_PER_NM = (5e-7, 1e-2)
_PLAUSIBLE_SHARE_OF_MOTOR = (2e-3, 50)  # for a gearbox's inertia
_ROUNDING = 0.95  # a torque that was rounded down is no slip


def _inertia_unit(row: Row) -> Iterator[str]:
    section = "drive" if "drive_peak_torque_nm" in row else "motor"
    low, high = _PLAUSIBLE_KGM2_PER_NM
    for unit, other, kgm2 in (("kgm2", "kgcm2", 1.0), ("kgcm2", "kgm2", 1e-4)):
        inertia, peak = row.get(f"{section}_inertia_{unit}"), row.get(f"{section}_peak_torque_nm")
        if inertia and peak and not low <= inertia * kgm2 / peak <= high:
            too_large = inertia * kgm2 / peak > high
            hint = f"Is it {section}.inertia_{other}?" if too_large == (unit == "kgm2") else "Check its unit."
            yield (
                f"{section}.inertia_{unit} = {inertia:g} is unusually {'large' if too_large else 'small'} for a motor "
                f"with a peak torque of {peak:g} Nm, and may be 10,000 times off. {hint}"
            )


def _kgm2(row: Row, section: str) -> float:
    return float(row.get(f"{section}_inertia_kgm2") or row.get(f"{section}_inertia_kgcm2", 0) / 1e4)


def _gearbox_inertia_unit(row: Row) -> Iterator[str]:
    gearbox, motor = _kgm2(row, "gearbox"), _kgm2(row, "motor")
    low, high = _PLAUSIBLE_SHARE_OF_MOTOR
    if gearbox and motor and not low <= gearbox / motor <= high:
        yield (
            f"The gearbox's inertia is {gearbox / motor:.3g} times the motor's, and may be 10,000 times off. "
            "Check whether it is gearbox.inertia_kgm2 or gearbox.inertia_kgcm2."
        )


def _ramps_up(row: Row) -> Iterator[tuple[str, float, float]]:
    """Each stretch that ends faster than it starts: its name, its torque and its acceleration in rpm/s."""
    for number, segment in enumerate(row.get("segments", ()), start=1):
        start, end = segment["start_rpm"], segment["end_rpm"]
        if abs(end) > abs(start) or start * end < 0:
            yield f"segment {number}", abs(segment["torque_nm"]), abs(end - start) / segment["time_s"]
    if time := row.get("cycle_acceleration_time_s"):
        yield "the first ramp", abs(row["cycle_acceleration_torque_nm"]), abs(row["cycle_speed_rpm"]) / time


def _torque_without_inertia(row: Row) -> Iterator[str]:
    kgm2 = _kgm2(row, "load")
    for name, torque, rpm_per_s in _ramps_up(row):
        if torque < _ROUNDING * (needed := kgm2 * rpm_per_s * pi / 30):
            yield (
                f"The load's inertia alone needs {needed:.3g} Nm in {name}, whose torque is {torque:g} Nm. "
                "The checks take the torques as given: add what accelerates the load."
            )
            return


def _speed_jump(row: Row) -> Iterator[str]:
    segments = row.get("segments", [])
    for number, (this, following) in enumerate(pairwise(segments + segments[:1]), start=1):
        if this["end_rpm"] != following["start_rpm"]:
            yield (
                f"The speed jumps from {this['end_rpm']:g} to {following['start_rpm']:g} rpm after segment {number}. "
                "The torque that the jump needs is not checked; add a segment for the ramp."
            )
            return


def _braking_sign(row: Row) -> Iterator[str]:
    if row.get("cycle_deceleration_time_s") and row["cycle_run_time_s"]:
        braking = row["cycle_deceleration_torque_nm"] - row["cycle_run_torque_nm"]
        if braking * row["cycle_speed_rpm"] > 0:
            yield "cycle.deceleration_torque_nm drives harder than cycle.run_torque_nm. Braking torque is negative."


def _drive(row: Row) -> Iterator[str]:
    if row.get("drive_excitation_hz") and not (has(row, "drive_inertia_kgm2") and has(row, "load_inertia_kgm2")):
        yield "The resonance is unknown without the inertias of both drive and load."
    if "drive_power_kw" in row and "drive_rated_torque_nm" in row:
        yield "drive.power_kw is not used, since drive.rated_torque_nm is given."
    elif "drive_power_kw" in row and "drive_rated_speed_rpm" not in row:
        yield (
            f"The rated torque is taken from the power at the top speed, {row['drive_speed_rpm']:g} rpm. "
            "If the drive gives that power at a lower speed, its torque is higher: give drive.rated_speed_rpm."
        )


def _vertical_friction(row: Row) -> Iterator[str]:
    for section in ("axis", "mechanism"):
        if row.get(f"{section}_direction") == "vertical" and row.get(f"{section}_friction"):
            yield f"{section}.friction is not used on a vertical axis. Give the guides' friction as a force."


_SLIPS = {
    "gearbox": (_inertia_unit, _gearbox_inertia_unit, _speed_jump, _braking_sign, _torque_without_inertia),
    "coupling": (_inertia_unit, _drive),
    "rack": (_inertia_unit, _vertical_friction),
    "drivetrain": (_inertia_unit, _gearbox_inertia_unit, _vertical_friction),
}


def warnings(kind: str, row: Row) -> Iterator[str]:
    for slip in _SLIPS[kind]:
        yield from slip(row)
