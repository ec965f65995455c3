"""Ordinary axes, from tests/data/applications/axes: what each needs, worked by hand."""

import math
import re

import pytest
from pytest import approx

G = 9.8
AFX_5 = {"gearbox_series": "AFX", "ratio": 5}
ON_GEARBOX = {"on_gearbox": True, "shaft_mm": None}


def test_an_index_table_is_matched_first_and_told_of_the_torque_limit(size, example):
    selection = size(example("axes/index-table")).selection
    passing = [c for c in selection.candidates if c.verdict == "pass"]
    mismatched = [c.details["inertia_ratio"] > 4 for c in passing]
    assert mismatched == sorted(mismatched) and not mismatched[0] and mismatched[-1]
    assert not selection.best.details["coupling"].startswith("SP6")
    part, limit = re.search(r"gearbox (\S+) passes.*torque_limit_nm = ([\d.]+)", selection.hints[0]).groups()
    limited = size(example("axes/index-table", motor={"torque_limit_nm": float(limit)})).selection.best
    assert limited.details["gearbox"] == part
    assert limited.details["mass_kg"] < selection.best.details["mass_kg"] / 4


def test_out_and_back_is_two_starts_and_the_user_may_give_an_output_shaft(size, example):
    given = {"applies_to": "PAII090", "output_shaft_mm": 22}
    outcome = size(example("axes/belt-gantry", gearbox=given, require={"gearbox_series": "PAII"}))
    assert outcome.selection.duty["starts_per_hour"] == approx(2571, abs=1)
    best = outcome.selection.best
    assert re.fullmatch(r"PAII090-\d+-S1 \+ .*/22/20", best.order_code)
    assert best.details["gearbox_user_figures"] == "output_shaft_mm"
    (hint,) = outcome.selection.hints
    assert "(PAII)" in hint and "gearbox.output_shaft_mm" in hint


def test_stated_starts_reach_the_gearbox(size, example):
    outcome = size(example("axes/belt-gantry", service={"starts_per_hour": 12_000}, require=AFX_5))
    assert "cycle_rate" in outcome.failures("AFX075-005")


@pytest.mark.parametrize("pretension", [None, 900, 20])
def test_a_pulley_on_the_gearbox(size, example, pretension):
    outcome = size(example("axes/belt-gantry", mechanism=ON_GEARBOX | {"pretension_n": pretension}, require=AFX_5))
    force = 35 * (1.5 / 0.7 / 0.2 + 0.03 * G) / 0.95
    best = outcome.selection.best
    assert (best.order_code, best.details["coupling"]) == ("AFX075-005-S1-P2", None)
    assert outcome.checks(best.part)["peak_radial_load"].required == approx(max(2 * (pretension or force), force))
    assert outcome.says("the belt's pretension is") == (pretension is None)


def test_a_helical_pinion_on_the_gearbox(size, example):
    outcome = size(example("drivetrain-rack", mechanism=ON_GEARBOX | {"helix_angle_deg": 19.5}, require=AFX_5))
    checks, force, helix = outcome.checks("AFX075-005"), (200 * (2 + 0.05 * G) + 300) / 0.95, math.radians(19.5)
    assert checks["peak_radial_load"].required == approx(force * math.hypot(1, math.tan(math.pi / 9) / math.cos(helix)))
    assert checks["peak_axial_load"].required == approx(force * math.tan(helix))


def test_a_brake_holds_the_load_in_the_motors_place(size, example):
    require = {"gearbox_series": "AFX", "ratio": 3, "coupling_series": "EK2"}
    held, braked = (
        size(example("axes/vertical-screw", motor={"brake_torque_nm": torque}, require=require)) for torque in (None, 5)
    )
    part, at_rest = held.selection.best.part, 400 * G * 0.02 / math.tau / 0.9 / 3
    before, after = (outcome.checks(part)["chain_motor_rms"].required for outcome in (held, braked))
    assert before**2 - after**2 == approx((at_rest / 0.97) ** 2 * 16 / 22)
    assert (braked.checks(part)["brake"].required, braked.checks(part)["brake"].allowed) == approx((at_rest, 5))
    assert held.says("there is no brake") and not braked.says("there is no brake")


def test_an_incline_a_counterweight_a_payload_and_an_s_curve(size, example):
    slope = {"direction": "inclined", "incline_deg": 30, "counterweight_kg": 5, "friction": 0.1}
    move = {"distance_mm": 800, "time_s": 1.05, "acceleration_time_s": 0.25, "jerk_time_s": 0.05, "payload_kg": 15}
    duty = size(example("drivetrain-belt", mechanism=slope, move=[move], require=AFX_5)).selection.duty
    inertia, steady = 45 * 0.03**2 + 6e-4, G * (40 * (0.5 + 0.1 * math.cos(math.pi / 6)) - 5) * 0.03
    assert duty["load_inertia_kgm2"] == approx(inertia)
    assert duty["peak_torque_nm"] == approx(steady + inertia * (1 / 0.2) / 0.03)
    assert duty["mean_speed_rpm"] == approx(0.8 / 1.05 / 0.03 * 30 / math.pi)


@pytest.mark.parametrize("force", [{"pause_force_n": 4000}, {"force_n": -4000}], ids=["at rest", "aiding"])
def test_a_force_at_rest_or_one_that_aids_loads_the_drive(size, example, force):
    move = {"distance_mm": 100, "time_s": 30, "pause_s": 1} | force
    outcome = size(example("axes/belt-gantry", move=[move], require=AFX_5))
    assert outcome.selection.duty["peak_torque_nm"] == approx(4000 * 0.03183 / 0.95, rel=0.015)


def test_a_direct_screw_lists_its_defaults_and_leads_with_a_coupling_that_takes_offset(size, example):
    outcome = size(example("axes/direct-screw", require={"coupling_series": "Disc"}))
    assert outcome.selection.best.part.endswith("2-stage")
    assert any(c.verdict == "pass" and c.part.endswith("1-stage") for c in outcome.parts.values())
    for key in ("misalignment.radial_mm", "mechanism.fit", "mechanism.keyway", "motor.keyway"):
        assert outcome.says(key)


def test_a_rack_drive_checks_its_motor(size, example):
    motor = {"rated_torque_nm": 20, "peak_torque_nm": 60, "inertia_kgcm2": 40}
    outcome = size(example("axes/rack-gantry", motor=motor, axis={"run_time_s": 0.5, "pause_s": 1}))
    checks, radius = outcome.checks("L-24-5-33"), 70.028 / 2000
    assert checks["inertia_match"].required == approx(250 * radius**2 / 25 / 40e-4)
    assert checks["motor_torque"].required > 3174 * radius / 5 + 40e-4 * 5 * 12.5 / radius
    assert checks["motor_rms"].required < checks["motor_torque"].required / 2
    weak = size(example("axes/rack-gantry", motor=motor | {"peak_torque_nm": 25}))
    assert weak.failures("L-24-5-33") == {"motor_torque", "motor_rms"}


def test_a_conveyor_gets_its_bearing_life_once_the_user_gives_the_printed_life(size, example):
    assert size(example("axes/conveyor")).says("Give it as gearbox.service_life_h")
    outcome = size(example("axes/conveyor", gearbox={"service_life_h": 40_000}, cycle={"radial_n": 4700}))
    assert outcome.selection.best.details["user_figures"] == "service_life_h"
    assert outcome.parts["AFX075A-040"].details["bearing_life_h"] == approx(20_000)
    heavy = size(example("axes/conveyor", gearbox={"service_life_h": 40_000}, cycle={"radial_n": 6000}))
    assert heavy.checks("AFX075A-040")["bearing_life"].allowed == approx(20_000 * 0.75**3 * 100 / 80, rel=1e-3)


def curve(*points):
    return [dict(zip(("speed_rpm", "rated_torque_nm", "peak_torque_nm"), point, strict=True)) for point in points]


def test_both_limits_of_the_motor_follow_its_curve(size, example):
    flat = size(example("gearbox-index-table")).checks("AFX075-010")
    falling = curve((0, 1.2, 7.2), (2000, 1.2, 7.2), (3000, 1.2, 1.2))
    outcome = size(example("gearbox-index-table", motor_curve=falling))
    checks = outcome.checks("AFX075-010")
    assert (checks["motor_torque"].required, checks["motor_torque"].allowed) == approx(
        (flat["motor_torque"].required, 2.4)
    )
    assert checks["motor_rms"].utilization == approx(2 * flat["motor_rms"].utilization)
    assert checks["motor_speed"].allowed == 3000
    assert outcome.failures("AFX075-010") == {"motor_torque"}


def test_the_vendors_diagrams_give_the_permitted_loads(size_wider, example, db):
    radial, axial = db.execute(
        "SELECT max_radial_load_n, max_axial_load_n FROM gearboxes WHERE model = 'AFX100'"
    ).fetchone()
    checks = size_wider(example("gearbox-index-table", load={"position_mm": 75})).checks("AFX100-010")
    assert checks["radial_load"].allowed == approx(3800 * 0.75)  # at 220 rpm
    assert checks["axial_load"].allowed == approx(axial * 3800 / radial * 0.75)
    assert checks["peak_radial_load"].allowed == approx(radial * 0.75)


def test_past_the_end_of_a_diagram_or_without_one_the_load_is_unknown(size_wider, example):
    far = size_wider(example("gearbox-index-table", load={"position_mm": 101}))
    assert [far.status(part, "radial_load") for part in ("AFX100-010", "AFX075-010")] == ["unknown"] * 2
    assert far.says("load.position_factor")
    segment = {"time_s": 1, "start_rpm": 301, "end_rpm": 301, "torque_nm": 5, "radial_n": 10}
    fast = size_wider(example("gearbox-index-table", segment=[segment]))
    assert [fast.status(part, "radial_load") for part in ("AFX100-010", "AFX075-010")] == ["unknown", "pass"]
    assert fast.says("diagram ends")
