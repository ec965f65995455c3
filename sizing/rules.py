"""The rules that span several keys of an application."""

from collections.abc import Container, Mapping
from typing import Any

from drivecat.sizing.keys import KINDS, OPTIONAL_SECTIONS, Invalid, Key, twin

Row = Mapping[str, Any]

MAX_MOVES = 100
_NEEDED_BY_MECHANISM = {
    "rotary": ("inertia_kgm2",),
    "rack": ("direction", "mass_kg", "diameter_mm"),
    "belt": ("direction", "mass_kg", "diameter_mm"),
    "screw": ("direction", "mass_kg", "lead_mm"),
}
_FOREIGN_TO_MECHANISM = {
    "rotary": ("direction", "mass_kg", "diameter_mm", "lead_mm", "friction", "efficiency"),
    "rack": ("lead_mm",),
    "belt": ("lead_mm",),
    "screw": ("diameter_mm",),
}


def has(row: Container[str], column: str) -> bool:
    return column in row or (column.endswith("_kgm2") and twin(column) in row)


def _missing(key: Key, alternative: str = "") -> Invalid:
    if twin(key.name) != key.name:
        alternative = f"{key.section}.{twin(key.name)}"
    return Invalid(f"{key} is missing. Give {key.allowed}{f'; or give {alternative}' if alternative else ''}.")


def _need(row: Row, key: Key, alternative: Key | None = None) -> None:
    if not has(row, key.column) and not (alternative and alternative.column in row):
        raise _missing(key, str(alternative or ""))


def check_required(keys: Mapping[str, Key], columns: Container[str]) -> None:
    for key in keys.values():
        if key.required and not has(columns, key.column):
            raise _missing(key)


def _peak_reaches_rated(row: Row, section: str) -> None:
    rated, peak = row.get(f"{section}_rated_torque_nm", 0), row[f"{section}_peak_torque_nm"]
    if peak < rated:
        raise Invalid(f"{section}.peak_torque_nm is {peak:g}. It must be at least the rated torque, {rated:g}.")


def _trapezoid(row: Row) -> None:
    keys = KINDS["gearbox"]["cycle"]
    check_required(keys, row)
    if not round(row["cycle_speed_rpm"], 9):
        raise Invalid("the cycle never moves. cycle.speed_rpm must be above or below 0.")
    steady = row["cycle_run_time_s"] and not any(
        row[f"cycle_{time}"] for time in ("acceleration_time_s", "deceleration_time_s", "pause_s")
    )
    for phase in ("acceleration", "run", "deceleration"):
        if row[f"cycle_{phase}_time_s"]:
            _need(row, keys[f"{phase}_torque_nm"])
        elif phase != "run" and not steady:
            raise Invalid(
                f"cycle.{phase}_time_s is 0. It must be above 0, "
                "unless both ramps and the pause are 0 for running at one speed."
            )


def _gearbox(row: Row) -> None:
    _peak_reaches_rated(row, "motor")
    given = {column.partition("_")[0] for column in row} & {"segments", "cycle", "trace"}
    if len(given) != 1:
        fault = "the cycle is given in more than one way" if given else "the cycle is missing"
        raise Invalid(f"{fault}. Give one of [[segment]], [cycle] and [trace].")
    if "cycle" in given:
        _trapezoid(row)
    elif "trace" in given:
        check_required(KINDS["gearbox"]["trace"], row)
    elif not any(segment["start_rpm"] or segment["end_rpm"] for segment in row["segments"]):
        raise Invalid("the cycle never moves. In some segment, start_rpm or end_rpm must be above or below 0.")
    if "require_max_inertia_ratio" in row:
        _need(row, KINDS["gearbox"]["load"]["inertia_kgm2"])


def _one_operating_factor(row: Row) -> None:
    if "service_operating_factor" in row and "service_motion" in row:
        raise Invalid("service.operating_factor and service.motion both set S_B. Give only one.")


def _coupling(row: Row) -> None:
    drive, load = KINDS["coupling"]["drive"], KINDS["coupling"]["load"]
    _need(row, drive["rated_torque_nm"], drive["power_kw"])
    _need(row, load["shaft_mm"], load["hollow_bore_mm"])
    _peak_reaches_rated(row, "drive")
    _one_operating_factor(row)


def _move(move: Mapping[str, float], is_rotary: bool) -> None:
    travel, process = ("angle_deg", "torque_nm") if is_rotary else ("distance_mm", "force_n")
    for name in {"angle_deg", "torque_nm", "distance_mm", "force_n"} - {travel, process}:
        if name in move:
            raise Invalid(f"move.{name} does not suit this mechanism. Its moves take {travel} and {process}.")
    if travel not in move:
        raise _missing(KINDS["drivetrain"]["move"][travel])
    if not move[travel]:
        raise Invalid(f"move.{travel} is 0, so it never moves. It must be above or below 0; use pause_s for a rest.")
    if "deceleration_time_s" in move and "acceleration_time_s" not in move:
        raise _missing(KINDS["drivetrain"]["move"]["acceleration_time_s"])
    up = move.get("acceleration_time_s", 0)
    ramps = up + move.get("deceleration_time_s", up)
    if round(move["time_s"] - ramps, 9) < 0:
        raise Invalid(f"move.time_s is {move['time_s']:g}. It must be at least the two ramps, {ramps:g} s.")


def _drivetrain(row: Row) -> None:
    keys, mechanism = KINDS["drivetrain"]["mechanism"], row["mechanism_type"]
    _peak_reaches_rated(row, "motor")
    _one_operating_factor(row)
    for name in _NEEDED_BY_MECHANISM[mechanism]:
        _need(row, keys[name])
    for name in _FOREIGN_TO_MECHANISM[mechanism]:
        if keys[name].column in row:
            raise Invalid(f'{keys[name]} does not apply to the type "{mechanism}". Remove it, or change the type.')
    _need(row, keys["shaft_mm"], keys["hollow_bore_mm"])
    if row.get("mechanism_direct"):
        _need(row, KINDS["drivetrain"]["motor"]["shaft_mm"])
        for name in ("ratio", "gearbox_series", "max_noise_db"):
            if f"require_{name}" in row:
                raise Invalid(f"require.{name} needs a gearbox. Remove it, or remove mechanism.direct.")
    if not 1 <= len(row.get("moves", ())) <= MAX_MOVES:
        raise Invalid(f"it has {len(row.get('moves', ()))} moves. Give from 1 to {MAX_MOVES}, each under [[move]].")
    for number, move in enumerate(row["moves"], start=1):
        try:
            _move(move, mechanism == "rotary")
        except Invalid as error:
            raise Invalid(f"in move {number}, {error}") from error


_BY_KIND = {"gearbox": _gearbox, "coupling": _coupling, "drivetrain": _drivetrain}


def check(kind: str, row: Row) -> None:
    for section, keys in KINDS[kind].items():
        if section not in OPTIONAL_SECTIONS:
            check_required(keys, row)
        if f"{section}_inertia_kgm2" in row and f"{section}_inertia_kgcm2" in row:
            raise Invalid(f"{section}.inertia_kgm2 and {section}.inertia_kgcm2 are both given. Give only one.")
    if kind in _BY_KIND:
        _BY_KIND[kind](row)
