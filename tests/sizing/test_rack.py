import pytest
from pytest import approx

TRAVELLING = {"direction": "horizontal", "mass_kg": 820, "speed_m_per_s": 2, "acceleration_time_s": 1, "friction": 0.1}
LIFTING = {"direction": "vertical", "mass_kg": 300, "speed_m_per_s": 1.08, "acceleration_time_s": 0.27}


@pytest.mark.parametrize(
    ("axis", "acceleration", "kilonewtons", "digits"), [(TRAVELLING, 2, 2.44, 2), (LIFTING, 4, 4.1, 1)]
)
def test_atlanta_worked_examples(size, axis, acceleration, kilonewtons, digits):
    duty = size({"axis": axis | {"safety_factor": 1.2}}).selection.duty
    assert duty["acceleration_m_per_s2"] == approx(acceleration)
    assert round(duty["force_n"] / 1000, digits) == kilonewtons


def test_torque_and_speed_at_the_pinion(size):
    outcome = size({"axis": LIFTING | {"safety_factor": 1.5}})
    details, checks = outcome.parts["L-24-5-33"].details, outcome.checks("L-24-5-33")
    assert details["pinion_torque_nm"] == approx(4140 * 70.028 / 2000)
    assert details["design_torque_nm"] == approx(1.5 * 4140 * 70.028 / 2000)
    assert checks["input_speed"].required == approx(5 * 19100 * 1.08 / 70.028)
    assert (checks["drive_force"].required, checks["drive_force"].allowed) == approx((6210, 6913))


@pytest.mark.parametrize(
    ("motor", "code", "verdict"),
    [
        ({}, "L-24-5-33", "pass"),
        ({"shaft_mm": 22}, "L-22-5-33", "pass"),
        ({"shaft_mm": 19}, "L-22-5-33", "fail"),
        ({"shaft_mm": 28}, "L-24-5-33", "fail"),
        ({"max_speed_rpm": 1000}, "L-24-5-33", "fail"),
    ],
)
def test_the_motor(size, motor, code, verdict):
    candidate = size({"axis": LIFTING | {"safety_factor": 1}, "motor": motor}).parts["L-24-5-33"]
    assert (candidate.order_code, candidate.verdict) == (code, verdict)


def test_continuous_running_warns(size):
    outcome = size({"axis": LIFTING | {"safety_factor": 1, "continuous": True}})
    assert (outcome.status("L-24-5-33", "continuous_duty"), outcome.parts["L-24-5-33"].verdict) == ("warn", "pass")


@pytest.mark.parametrize(
    ("axis", "check"),
    [({"continuous": True, "mass_kg": 600}, "steady_torque"), ({"emergency_force_n": 30_000}, "emergency_stop")],
)
def test_the_gearbox_of_a_linear_drive_has_its_own_limits(size, axis, check):
    slow = LIFTING | {"safety_factor": 1, "acceleration_time_s": 3}
    assert size({"axis": slow | axis}).failures("L-24-5-33") == {check}
