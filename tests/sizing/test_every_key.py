"""Each key of an application changes some check or some output, so none is accepted and then ignored.

The applications below hold every key between them. Each figure is changed in turn, by a seeded factor, and all
variants of a kind are sized in one query. The keys that say how a trace is read have test_reading_traces.py.
"""

import random
from contextlib import closing
from pathlib import Path

import pytest

from drivecat.sizing.application import from_mapping
from drivecat.sizing.keys import KINDS, LISTS, twin
from drivecat.sizing.query import APPLICATIONS, Session

HEATED = {
    "rated_torque_nm": 5, "peak_torque_nm": 15, "max_speed_rpm": 5000, "inertia_kgcm2": 7, "shaft_mm": 22,
    "brake_torque_nm": 4, "thermal_time_s": 2,
}  # fmt: skip
MOTOR = HEATED | {"name": "M1"}
LIMITED = HEATED | {"torque_limit_nm": 14}
CURVE = [
    {"speed_rpm": 100, "rated_torque_nm": 5, "peak_torque_nm": 15},
    {"speed_rpm": 4000, "rated_torque_nm": 3, "peak_torque_nm": 8},
]
GEARBOX = {
    "applies_to": "X", "inertia_kgcm2": 1, "efficiency": 0.9, "shock_factor": 2, "service_life_h": 9000,
    "max_shaft_mm": 24, "output_shaft_mm": 22, "acceleration_torque_nm": 400, "emergency_torque_nm": 500,
    "nominal_speed_rpm": 4000, "max_speed_rpm": 6000, "max_radial_load_n": 9000, "max_axial_load_n": 9000,
    "max_tilting_moment_nm": 90, "backlash_arcmin": 3, "rigidity_nm_per_arcmin": 20, "noise_db": 60, "mass_kg": 3,
    "min_temperature_c": 30, "max_temperature_c": 90, "housing_temperature_c": 70,
}  # fmt: skip
COUPLING = {
    "applies_to": "X", "max_torque_nm": 900, "hub_torque_nm": 800, "hub_grip": "clamp", "max_speed_rpm": 9000,
    "max_bore_mm": 40, "inertia_kgcm2": 2, "stiffness_nm_per_rad": 9000, "radial_mm": 1, "axial_mm": 1,
    "angular_deg": 1, "outer_diameter_mm": 60, "length_mm": 70,
}  # fmt: skip
OF_GEARBOX = {
    "ratio": 10, "output_shaft": "key", "max_backlash_arcmin": 9, "max_inertia_ratio": 90, "max_noise_db": 80,
    "service_life_h": 900,
}  # fmt: skip
OF_COUPLING = {"balanced": True, "spacer": False, "max_twist_deg": 9, "max_outer_diameter_mm": 99, "max_length_mm": 99}
MISALIGNMENT = {"radial_mm": 0.05, "axial_mm": 0.1, "angular_deg": 0.1}
SERVICE = {"temperature_c": 35, "starts_per_hour": 20, "load_factor": 2, "start_factor": 2, "temperature_factor": 2}
SEGMENT = {"time_s": 1, "start_rpm": 50, "end_rpm": 200, "torque_nm": 30, "radial_n": 500, "axial_n": 200}
CYCLE = {
    "speed_rpm": 200, "acceleration_time_s": 0.2, "run_time_s": 1, "deceleration_time_s": 0.3, "pause_s": 2,
    "acceleration_torque_nm": 30, "run_torque_nm": 9, "deceleration_torque_nm": -9, "pause_torque_nm": 5,
    "radial_n": 500, "axial_n": 200,
}  # fmt: skip
DRIVE = {"peak_torque_nm": 30, "speed_rpm": 3000, "inertia_kgcm2": 9, "shaft_mm": 20}
SHAFT = {"fit": "H7/k6", "keyway": True}
TIMES = {"time_s": 2, "acceleration_time_s": 0.5, "deceleration_time_s": 0.4, "pause_s": 1, "jerk_time_s": 0.1}
MOVE = TIMES | {"distance_mm": 900, "force_n": 90, "payload_kg": 9, "pause_force_n": 90}
CARRIAGE = {"direction": "inclined", "incline_deg": 30, "mass_kg": 40, "counterweight_kg": 9, "friction": 0.1}
MOUNTED = {"on_gearbox": True, "diameter_mm": 60, "radial_n": 90, "axial_n": 90, "tilting_moment_nm": 9}
CHAIN = {"gearbox_series": "X", "min_resonance_hz": 9} | OF_GEARBOX

APPLICATIONS_BY_KIND = {
    "gearbox": [
        {
            "motor": MOTOR, "cycle": CYCLE, "gearbox": GEARBOX,
            "load": {"inertia_kgm2": 0.1, "emergency_torque_nm": 90, "tilting_moment_nm": 9, "position_mm": 40},
            "require": OF_GEARBOX | {"series": "AFX, X", "max_mass_kg": 9, "temperature_c": 25},
        },
        {
            "motor": LIMITED, "motor_curve": CURVE, "segment": [SEGMENT], "load": {"position_factor": 0.9},
            "require": {"series": "AFX, X", "ratio": 10}, "gearbox": GEARBOX,
        },
    ],
    "coupling": [
        {
            "drive": DRIVE | SHAFT | {"rated_torque_nm": 9, "excitation_hz": 50},
            "load": SHAFT | {
                "rated_torque_nm": 9, "peak_torque_nm": 40, "emergency_torque_nm": 50, "inertia_kgcm2": 9,
                "shaft_mm": 20,
            },
            "service": SERVICE | {"motion": "uniform"}, "misalignment": MISALIGNMENT, "coupling": COUPLING,
            "require": OF_COUPLING | {"series": "Disc, EK2, X"},
        },
        {
            "drive": DRIVE | {"power_kw": 2, "rated_speed_rpm": 1500, "keyway": False},
            "load": {"hollow_bore_mm": 24, "shaft_mm": 20}, "service": {"operating_factor": 2},
            "coupling": COUPLING, "require": {"series": "EK7, X"},
        },
    ],
    "rack": [
        {
            "axis": CARRIAGE | {
                "speed_m_per_s": 2, "acceleration_time_s": 0.3, "run_time_s": 0.4, "pause_s": 0.5, "extra_force_n": 90,
                "emergency_force_n": 900, "safety_factor": 2, "continuous": False,
            },
            "motor": motor, "require": {"max_inertia_ratio": 9}, **curve,
        }
        for motor, curve in ((HEATED, {}), (LIMITED, {"motor_curve": CURVE}))
    ],
    "drivetrain": [
        {
            "motor": MOTOR, "move": [MOVE], "gearbox": GEARBOX,
            "mechanism": CARRIAGE | {
                "type": "belt", "diameter_mm": 60, "inertia_kgcm2": 9, "friction_torque_nm": 1, "holding_torque_nm": 1,
                "efficiency": 0.9, "stiffness_nm_per_rad": 900, "backlash_arcmin": 1, "emergency_torque_nm": 90,
                "shaft_mm": 20, "keyway": False,
            },
            "service": SERVICE,
            "require": CHAIN | OF_COUPLING | {"coupling_series": "EK2"},
        },
        {
            "motor": LIMITED | {"keyway": True}, "motor_curve": CURVE,
            "service": {"operating_factor": 2, "starts_per_hour": 20},
            "mechanism": SHAFT | {
                "type": "rotary", "direct": True, "inertia_kgm2": 0.01, "shaft_mm": 20, "hollow_bore_mm": 24,
            },
            "move": [TIMES | {"angle_deg": 9000, "torque_nm": 1, "payload_kgm2": 0.01, "pause_torque_nm": 1}],
            "require": {"coupling_series": "Disc, EK7"},
        },
        {
            "motor": MOTOR, "move": [MOVE], "require": CHAIN | {"gearbox_series": "AFX"},
            "mechanism": CARRIAGE | MOUNTED | {
                "type": "rack", "pressure_angle_deg": 20, "helix_angle_deg": 9, "position_mm": 40,
            },
        },
        {
            "motor": MOTOR, "move": [MOVE], "require": CHAIN, "gearbox": GEARBOX, "service": {"temperature_c": 25},
            "mechanism": CARRIAGE | MOUNTED | {"type": "belt", "pretension_n": 900, "position_factor": 0.9},
        },
        {
            "motor": MOTOR, "move": [MOVE], "require": OF_COUPLING | {"coupling_series": "X", "gearbox_series": "X"},
            "service": SERVICE | {"motion": "uniform"}, "misalignment": MISALIGNMENT,
            "gearbox": GEARBOX, "coupling": COUPLING | {"hub_grip": "key", "backlash_arcmin": 1},
            "mechanism": CARRIAGE | {"type": "screw", "lead_mm": 90, "shaft_mm": 20},
        },
    ],
}  # fmt: skip
OTHER_CHOICES = {"key": "smooth", "clamp": "key", "uniform": "shock", "inclined": "vertical", "belt": "rack"}


def changed(key, value, draw):
    if isinstance(value, bool):
        return not value
    if isinstance(value, float):
        return value * draw(0.7, 0.8)
    if key.one_of:
        return OTHER_CHOICES.get(value, value)
    return value.partition(",")[0] if "," in value else "other"


def variants(kind, row, draw):
    for section, keys in KINDS[kind].items():
        for name, key in keys.items():
            if section in LISTS and name in row.get(LISTS[section], [{}])[-1]:
                *before, last = row[LISTS[section]]
                yield key.column, row | {LISTS[section]: [*before, last | {name: changed(key, last[name], draw)}]}
            elif key.column in row:
                yield key.column, row | {key.column: changed(key, row[key.column], draw)}


def results(catalog, kind, rows):
    """A digest of all that each row gives."""
    with closing(Session(catalog)) as session:
        session.load(kind, rows)
        query = f"""SELECT application::INTEGER - 1, sum(hash(r)) FROM (
            SELECT application, [rank::VARCHAR, struct_pack(*COLUMNS(* EXCLUDE (application)))::VARCHAR] AS r
            FROM size_{kind}({APPLICATIONS})) GROUP BY 1"""
        return dict(session.rows(query)[1])


@pytest.mark.parametrize("kind", KINDS)
def test_each_key_changes_the_result(wider_catalog, kind):
    draw, rows, trials = random.Random(1).uniform, [], []
    for application in APPLICATIONS_BY_KIND[kind]:
        base = len(rows)
        rows.append(from_mapping(application, kind, "test", Path()).row)
        for column, row in variants(kind, rows[base], draw):
            trials.append((column, base, len(rows)))
            rows.append(row)
    found = results(wider_catalog, kind, [*rows, rows[0]])
    assert found[len(rows)] == found[0]
    effective = {name for column, base, n in trials if found.get(n) != found[base] for name in (column, twin(column))}
    keys = {key.column for section, keys in KINDS[kind].items() if section != "trace" for key in keys.values()}
    assert keys - effective == set()
