"""One drivetrain of each mechanism, worked by hand from the examples."""

import math

from pytest import approx, mark

RPM = 30 / math.pi
AFX_ON_EK2 = {"gearbox_series": "AFX", "ratio": 10, "coupling_series": "EK2"}


def cubic_mean(*pairs):
    """Of (travel, torque)."""
    return (sum(travel * abs(torque) ** 3 for travel, torque in pairs) / sum(travel for travel, _ in pairs)) ** (1 / 3)


def test_rotary(size, example):
    duty = size(example("drivetrain-rotary")).selection.duty
    speed = (math.pi / 2) / 0.4
    push = 0.6 * speed / 0.2
    assert duty["top_speed_rpm"] == approx(37.5)
    assert duty["peak_torque_nm"] == approx(push + 3)
    assert duty["mean_torque_nm"] == approx(cubic_mean((1, push + 3), (2, 3), (1, 3 - push)))
    assert (duty["duty_percent"], duty["load_inertia_kgm2"]) == approx((100 * 0.6 / 2.6, 0.6))


def test_rack(size, example):
    outcome = size(example("drivetrain-rack", require={"ratio": 10}))
    duty, friction = outcome.selection.duty, 200 * 9.8 * 0.05

    def torque(acceleration, process):
        return (200 * acceleration + friction + process) * 0.04 / 0.95 + 12e-4 * acceleration / 0.04

    out = (0.25, torque(2, 300)), (1.0, torque(0, 300)), (0.25, torque(-2, 300))  # 1 m/s
    back = (0.375, torque(3, 0)), (0.75, torque(0, 0)), (0.375, torque(-3, 0))  # 1.5 m/s
    assert duty["top_speed_rpm"] == approx(1.5 / 0.04 * RPM)
    assert duty["peak_torque_nm"] == approx(torque(2, 300))
    assert duty["mean_torque_nm"] == approx(cubic_mean(*out, *back))
    assert duty["load_inertia_kgm2"] == approx(200 * 0.04**2 + 12e-4)
    assert outcome.selection.best.details["backlash_arcmin"] == approx(5 + 2)


def test_belt_and_its_whole_chain(size, example):
    outcome = size(example("drivetrain-belt", require=AFX_ON_EK2))
    best, checks = outcome.selection.best, outcome.checks("AFX075-010 + EK2/60/A")
    weight, load, coupling = 25 * 9.8 * 0.03, 25 * 0.03**2 + 6e-4, 2 * 0.08e-3
    acceleration = 1 / 0.25 / 0.03
    drive = (1.13e-4 + 0.44e-4) * 10**2
    stiffness = 1 / (1 / (14 * 60 * 180 / math.pi) + 1 / 3290 + 1 / 900)
    resonance = math.sqrt(stiffness * (1 / (drive + coupling / 2) + 1 / (load + coupling / 2))) / (2 * math.pi)
    assert best.order_code == "AFX075-010-S1-P2 + EK2/60/A/22/20"
    assert outcome.selection.duty["peak_torque_nm"] == approx(weight + load * acceleration)
    assert checks["elastomer_rated_torque"].required == approx(2.4 * 10 * 0.97)
    assert checks["accelerating_torque"].required == approx(5 * 10 * 0.97 * 2 * load / (drive + load))
    assert checks["speed"].required == approx(1 / 0.03 * RPM)
    motor = (weight + (load + coupling) * acceleration) / 9.7 + drive / 10 * acceleration
    assert checks["chain_motor_torque"].required == approx(motor)
    totals = {
        "backlash_arcmin": 5, "stiffness_nm_per_rad": stiffness, "resonance_hz": resonance,
        "inertia_ratio": (load + coupling) / 100 / 1.13e-4, "mass_kg": 3.5 + 0.35,
    }  # fmt: skip
    assert {name: best.details[name] for name in totals} == approx(totals)


def test_screw_driven_directly(size, example):
    outcome = size(example("drivetrain-screw"))
    lever, friction = 0.01 / (2 * math.pi), 400 * 9.8 * 0.02
    cutting = (400 * 1 + friction + 3000) * lever / 0.9 + 14e-4 * 1 / lever + 0.4
    rapid = (400 * 5 + friction) * lever / 0.9 + 14e-4 * 5 / lever + 0.4
    checks = outcome.checks("EK2/300/B")
    assert outcome.selection.duty["peak_torque_nm"] == approx(max(cutting, rapid))
    assert outcome.selection.duty["top_speed_rpm"] == approx(3000)
    assert checks["chain_motor_torque"].required == approx(rapid + (13e-4 + 2 * 0.5e-3) * 5 / lever)
    assert outcome.parts["EK2/300/B"].order_code == "EK2/300/B/24/20"
    assert {candidate.details["gearbox"] for candidate in outcome.parts.values()} == {None}


def test_a_motor_that_cannot_drive_directly_fails(size, example):
    selection = size(example("drivetrain-screw", motor={"rated_torque_nm": 2})).selection
    assert (selection.best, selection.candidates[0].governing_check) == (None, "chain_motor_rms")


def test_an_output_shaft_that_the_catalog_lacks_is_unknown(size_after, example):
    outcome = size_after("UPDATE dc_store.gearboxes SET output_shaft_mm = NULL", example("drivetrain-belt"))
    first = outcome.selection.candidates[0]
    assert (first.verdict, outcome.status(first.part, "drive_bore")) == ("unknown", "unknown")
    assert "{" not in first.order_code


def test_a_limit_on_the_resonance_picks_a_stiffer_coupling(size, example):
    best = size(example("drivetrain-belt", require=AFX_ON_EK2 | {"min_resonance_hz": 46})).selection.best
    assert best.part == "AFX075-010 + EK2/60/B"


def test_the_mechanism_uses_up_part_of_the_backlash(size, example):
    best = size(example("drivetrain-rack", require={"max_backlash_arcmin": 6, "ratio": 10})).selection.best
    assert best.details["backlash_arcmin"] == 5
    assert "-P1 + " in best.order_code


def test_a_gearbox_without_any_coupling_is_unknown(size, example):
    outcome = size(example("drivetrain-belt", require={"coupling_series": "EK7"}))
    assert (outcome.parts["AFX075-010"].verdict, outcome.parts["AFX075-010"].governing_check) == ("unknown", "coupling")


@mark.parametrize(
    ("change", "cause"),
    [
        ({"require": {"min_resonance_hz": 300}}, "chain_resonance"),
        ({"misalignment": {"radial_mm": 5}}, "radial_misalignment"),
        ({"mechanism": {"shaft_mm": 200}}, "load_bore"),
    ],
)
def test_chains_that_fail_come_before_gearboxes_that_fail_alone(size, example, change, cause):
    candidates = size(example("drivetrain-belt", **change)).selection.candidates
    alone = [candidate.details["coupling"] is None for candidate in candidates]
    assert alone == sorted(alone)
    assert (candidates[0].verdict, candidates[0].governing_check) == ("fail", cause)
