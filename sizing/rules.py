"""The rules that span several keys of an application."""

from collections.abc import Callable, Container, Iterable, Mapping
from itertools import pairwise
from typing import Any

from drivecat.sizing.keys import KINDS, OPTIONAL_SECTIONS, Invalid, Key, twin

Row = Mapping[str, Any]

MAX_MOVES, MAX_CURVE_POINTS = 100, 100
_NEEDED_BY_MECHANISM = {
    "rotary": ("inertia_kgm2",),
    "rack": ("direction", "mass_kg", "diameter_mm"),
    "belt": ("direction", "mass_kg", "diameter_mm"),
    "screw": ("direction", "mass_kg", "lead_mm"),
}
_OF_PINIONS = ("pressure_angle_deg", "helix_angle_deg")
_FOREIGN_TO_MECHANISM = {
    "rotary": (
        "direction", "incline_deg", "mass_kg", "counterweight_kg", "diameter_mm", "lead_mm", "friction", "efficiency",
        "pretension_n", *_OF_PINIONS,
    ),
    "rack": ("lead_mm", "pretension_n"),
    "belt": ("lead_mm", *_OF_PINIONS),
    "screw": ("diameter_mm", "pretension_n", *_OF_PINIONS),
}  # fmt: skip
_LINEAR_MOVE = ("distance_mm", "force_n", "payload_kg", "pause_force_n")
_ROTARY_MOVE = ("angle_deg", "torque_nm", "payload_kgm2", "pause_torque_nm", "payload_kgcm2")

# The columns of a drivetrain that only one build of it reads, each by its start.
NEED_GEARBOX = (
    "require_ratio", "require_gearbox_series", "require_max_noise_db", "require_output_shaft", "require_service_life_h",
    "motor_name", "gearbox_",
)  # fmt: skip
NEED_COUPLING = (
    "require_coupling_series", "require_balanced", "require_spacer", "require_max_twist_deg",
    "require_max_outer_diameter_mm", "require_max_length_mm", "mechanism_hollow_bore_mm", "mechanism_fit",
    "mechanism_keyway", "misalignment_", "coupling_", "service_starts_per_hour", "service_motion",
    "service_operating_factor", "service_load_factor", "service_start_factor", "service_temperature_factor",
)  # fmt: skip
NEED_MOUNTING = (
    "mechanism_pressure_angle_deg", "mechanism_helix_angle_deg", "mechanism_pretension_n", "mechanism_radial_n",
    "mechanism_axial_n", "mechanism_tilting_moment_nm", "mechanism_position_",
)  # fmt: skip
_RACK_MOTOR = ("rated_torque_nm", "peak_torque_nm", "inertia_kgm2")
_NEED_RACK_MOTOR = (
    "motor_rated_", "motor_peak_", "motor_inertia_", "motor_torque_limit_nm", "motor_thermal_time_s", "motor_curve",
    "require_max_inertia_ratio", "axis_run_time_s", "axis_pause_s",
)  # fmt: skip
_FOR_ONE_SIZE = {
    kind: [key for keys in sections.values() for key in keys.values() if key.for_one_size]
    for kind, sections in KINDS.items()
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


def _refuse(row: Row, starts: tuple[str, ...], reason: str) -> None:
    """A key that no check would read must not seem to be checked."""
    for column in row:
        if column.startswith(starts):
            raise Invalid(f"{column.replace('_', '.', 1)} {reason}")


def check_required(keys: Mapping[str, Key], columns: Container[str]) -> None:
    for key in keys.values():
        if key.required and not has(columns, key.column):
            raise _missing(key)


def _each(section: str, entries: Iterable[Any], check_one: Callable[[Any], None], first: int = 1) -> None:
    for number, entry in enumerate(entries, start=first):
        try:
            check_one(entry)
        except Invalid as error:
            raise Invalid(f"in {section} {number}, {error}") from error


def _peak_reaches_rated(row: Row, section: str) -> None:
    rated, peak = row.get(f"{section}_rated_torque_nm", 0), row[f"{section}_peak_torque_nm"]
    if peak < rated:
        raise Invalid(f"{section}.peak_torque_nm is {peak:g}. It must be at least the rated torque, {rated:g}.")


def _curve_step(points: tuple[Row, Row]) -> None:
    before, point = points
    if point["speed_rpm"] <= before["speed_rpm"]:
        raise Invalid(f"motor_curve.speed_rpm is {point['speed_rpm']:g}. It must rise from point to point.")
    if point["peak_torque_nm"] > before["peak_torque_nm"]:
        raise Invalid(f"motor_curve.peak_torque_nm is {point['peak_torque_nm']:g}. It must not rise with the speed.")


def _motor(row: Row) -> None:
    def check_point(point: Row) -> None:
        if not point["rated_torque_nm"] <= point["peak_torque_nm"] <= row["motor_peak_torque_nm"]:
            raise Invalid(
                f"motor_curve.peak_torque_nm is {point['peak_torque_nm']:g}. It must lie between that point's rated "
                f"torque and the motor's peak torque, {row['motor_peak_torque_nm']:g}."
            )

    _peak_reaches_rated(row, "motor")
    if (points := row.get("motor_curve")) is None:
        return
    if not 2 <= len(points) <= MAX_CURVE_POINTS:
        raise Invalid(f"the motor's curve needs from 2 to {MAX_CURVE_POINTS} points, each under [[motor_curve]].")
    _each("motor_curve", points, check_point)
    _each("motor_curve", pairwise(points), _curve_step, first=2)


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
    _motor(row)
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
    if "drive_rated_speed_rpm" in row:
        _need(row, drive["power_kw"])


def _incline(row: Row, keys: Mapping[str, Key]) -> None:
    direction = keys["direction"]
    if row.get(direction.column) == "inclined":
        _need(row, keys["incline_deg"])
    else:
        _refuse(row, (keys["incline_deg"].column,), f'needs {direction} = "inclined". Set that, or remove it.')


def _rack(row: Row) -> None:
    _incline(row, KINDS["rack"]["axis"])
    if any(column.startswith(_NEED_RACK_MOTOR) for column in row):
        for name in _RACK_MOTOR:
            _need(row, KINDS["rack"]["motor"][name])
        _motor(row)


def _ramps(move: Mapping[str, float]) -> None:
    if "deceleration_time_s" in move and "acceleration_time_s" not in move:
        raise _missing(KINDS["drivetrain"]["move"]["acceleration_time_s"])
    up = move.get("acceleration_time_s", move["time_s"] / 3)
    down = move.get("deceleration_time_s", up)
    if round(move["time_s"] - up - down, 9) < 0:
        raise Invalid(f"move.time_s is {move['time_s']:g}. It must be at least the two ramps, {up + down:g} s.")
    if (jerk := move.get("jerk_time_s", 0)) > (most := min(up, down) / 2) + 1e-9:
        raise Invalid(f"move.jerk_time_s is {jerk:g}. It must be at most half of the shorter ramp, {most:g} s.")


def _move(move: Mapping[str, float], is_rotary: bool) -> None:
    own, foreign = (_ROTARY_MOVE, _LINEAR_MOVE) if is_rotary else (_LINEAR_MOVE, _ROTARY_MOVE)
    travel, process, payload, at_rest = own[:4]
    for name in foreign:
        if name in move:
            raise Invalid(
                f"move.{name} does not suit this mechanism. Its moves take {travel} and {process}, "
                f"and also {payload} and {at_rest}."
            )
    if travel not in move:
        raise _missing(KINDS["drivetrain"]["move"][travel])
    if not move[travel]:
        raise Invalid(f"move.{travel} is 0, so it never moves. It must be above or below 0; use pause_s for a rest.")
    if move.get(at_rest) and not move.get("pause_s"):
        raise Invalid(f"move.{at_rest} acts in the pause, so move.pause_s must be above 0.")
    if "payload_kgm2" in move and "payload_kgcm2" in move:
        raise Invalid("move.payload_kgm2 and move.payload_kgcm2 are both given. Give only one.")
    _ramps(move)


def _on_gearbox(row: Row) -> None:
    if row.get("mechanism_direct"):
        raise Invalid("mechanism.on_gearbox and mechanism.direct exclude each other. Remove one.")
    if row["mechanism_type"] == "screw":
        raise Invalid("mechanism.on_gearbox does not suit a screw, which needs bearings of its own. Remove it.")
    _refuse(row, NEED_COUPLING, "is for a coupling, and mechanism.on_gearbox has none. Remove one of them.")


def _build(row: Row) -> None:
    """A gearbox and a coupling, or one of them alone."""
    keys = KINDS["drivetrain"]["mechanism"]
    if row.get("mechanism_on_gearbox"):
        _on_gearbox(row)
    else:
        _need(row, keys["shaft_mm"], keys["hollow_bore_mm"])
        _refuse(row, NEED_MOUNTING, "loads the gearbox's shaft, so it needs mechanism.on_gearbox = true.")
        if row.get("require_output_shaft") in ("spline", "S3"):
            raise Invalid('require.output_shaft is a spline, which no coupling grips. Give "smooth" or "key".')
    if row.get("mechanism_direct"):
        _need(row, KINDS["drivetrain"]["motor"]["shaft_mm"])
        _refuse(row, NEED_GEARBOX, "needs a gearbox. Remove it, or remove mechanism.direct.")
    else:
        _refuse(row, ("motor_keyway",), "is for a direct drive. For the gearbox's shaft, give require.output_shaft.")


def _drivetrain(row: Row) -> None:
    keys, mechanism = KINDS["drivetrain"]["mechanism"], row["mechanism_type"]
    _motor(row)
    _one_operating_factor(row)
    for name in _NEEDED_BY_MECHANISM[mechanism]:
        _need(row, keys[name])
    for name in _FOREIGN_TO_MECHANISM[mechanism]:
        if keys[name].column in row:
            raise Invalid(f'{keys[name]} does not apply to the type "{mechanism}". Remove it, or change the type.')
    _incline(row, keys)
    _build(row)
    if not 1 <= len(row.get("moves", ())) <= MAX_MOVES:
        raise Invalid(f"it has {len(row.get('moves', ()))} moves. Give from 1 to {MAX_MOVES}, each under [[move]].")
    _each("move", row["moves"], lambda move: _move(move, mechanism == "rotary"))


_BY_KIND = {"gearbox": _gearbox, "coupling": _coupling, "rack": _rack, "drivetrain": _drivetrain}


def check(kind: str, row: Row) -> None:
    for section, keys in KINDS[kind].items():
        if section not in OPTIONAL_SECTIONS:
            check_required(keys, row)
        if f"{section}_inertia_kgm2" in row and f"{section}_inertia_kgcm2" in row:
            raise Invalid(f"{section}.inertia_kgm2 and {section}.inertia_kgcm2 are both given. Give only one.")
    for key in _FOR_ONE_SIZE[kind]:
        if key.column in row and f"{key.section}_applies_to" not in row:
            raise Invalid(f"{key} differs from size to size. Name the one that it is for as {key.section}.applies_to.")
    _BY_KIND[kind](row)
