"""What the user should know about an application: what was assumed, and what looks like a slip."""

from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import Any

from drivecat.sizing.keys import KINDS
from drivecat.sizing.rules import Row, has
from drivecat.sizing.wording import Figures

# Real motors, from small servos to large induction machines, lie well inside this span of inertia over peak torque.
# It is narrow enough that one given in the wrong unit, 10,000 times off, falls outside.
_PLAUSIBLE_KGM2_PER_NM = (5e-7, 1e-2)
_NOT_FOR_ROTARY = ("mechanism_efficiency",)


def _defaults(kind: str, row: Row, figures: Mapping[str, Any]) -> Iterator[str]:
    for section, keys in KINDS[kind].items():
        if section == "trace" and "trace_file" not in row:
            continue
        for key in keys.values():
            idle = key.column in _NOT_FOR_ROTARY and row.get("mechanism_type") == "rotary"
            if key.assumed and not has(row, key.column) and not idle:
                yield f"No {key}: {key.assumed.format_map(Figures(figures))}."


def _has_radial_load(row: Row) -> bool:
    in_segments = any(segment.get("radial_n") for segment in row.get("segments", ()))
    return bool(row.get("cycle_radial_n") or in_segments or any(sample[3] for sample in row.get("trace_samples", ())))


def assumptions(kind: str, row: Row, figures: Mapping[str, Any]) -> Iterator[str]:
    """`figures` are those of any candidate. Only a trace needs them, for its standstill speed."""
    yield from _defaults(kind, row, figures)
    if kind in ("coupling", "drivetrain") and not {"service_operating_factor", "service_motion"} & row.keys():
        which = "the highest in its table" if kind == "coupling" else "that for servo motors"
        yield f"No service.operating_factor or service.motion: S_B for disc couplings is {which}."
    if kind == "gearbox" and "load_position_factor" not in row and _has_radial_load(row):
        yield "No load.position_factor: the radial load acts at the middle of the output shaft."
    for section in ("axis", "mechanism"):
        if row.get(f"{section}_direction") == "horizontal" and f"{section}_friction" not in row:
            yield f"No {section}.friction: the guides have no friction."
    if kind == "drivetrain":
        if any("acceleration_time_s" not in move for move in row["moves"]):
            yield "No move.acceleration_time_s: each ramp takes a third of the move."
        yield "The mechanism has its own bearings, so no radial or axial load passes through the coupling."


def _inertia_slip(row: Row, section: str) -> Iterator[str]:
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


def warnings(kind: str, row: Row) -> Iterator[str]:
    yield from _inertia_slip(row, "drive" if kind == "coupling" else "motor")
    segments = row.get("segments", [])
    for number, (this, following) in enumerate(pairwise(segments + segments[:1]), start=1):
        if this["end_rpm"] != following["start_rpm"]:
            yield (
                f"The speed jumps from {this['end_rpm']:g} to {following['start_rpm']:g} rpm after segment {number}. "
                "The torque that the jump needs is not checked; add a segment for the ramp."
            )
            break
    if "cycle_speed_rpm" in row:
        braking = row.get("cycle_deceleration_torque_nm", 0) - row.get("cycle_run_torque_nm", 0)
        if row["cycle_deceleration_time_s"] and row["cycle_run_time_s"] and braking * row["cycle_speed_rpm"] > 0:
            yield "cycle.deceleration_torque_nm drives harder than cycle.run_torque_nm. Braking torque is negative."
    if row.get("drive_excitation_hz") and not (has(row, "drive_inertia_kgm2") and has(row, "load_inertia_kgm2")):
        yield "The resonance is unknown without the inertias of both drive and load."
    if "drive_power_kw" in row and "drive_rated_torque_nm" in row:
        yield "drive.power_kw is not used, since drive.rated_torque_nm is given."
    for section in ("axis", "mechanism"):
        if row.get(f"{section}_direction") == "vertical" and row.get(f"{section}_friction"):
            yield f"{section}.friction is not used on a vertical axis. Give the guides' friction as a force."
