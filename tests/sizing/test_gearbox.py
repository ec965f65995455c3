import math

import pytest
from pytest import approx

TABLE, AFX = "gearbox-index-table", "AFX075-010"


def segment(time_s, start_rpm, end_rpm, torque_nm, **more):
    return {"time_s": time_s, "start_rpm": start_rpm, "end_rpm": end_rpm, "torque_nm": torque_nm, **more}


def there_and_rest(moving_s, rest_s):
    return [segment(moving_s / 2, 0, 100, 5), segment(moving_s / 2, 100, 0, 1), segment(rest_s, 0, 0, 0)]


def test_each_check_by_hand(size, example):
    checks = size(example(TABLE)).checks(AFX)
    ramp = (1.13e-4 + 0.44e-4) * 10 * (280 * math.pi / 30) / 0.15
    torques = (24 / 9.7 + ramp, 12 / 9.7, 9 / 9.7 + ramp)
    bearing = (100 / 220) ** (1 / 3)
    expected = {
        "mean_torque": (((21 * 24**3 + 112 * 12**3 + 21 * 9**3) / 154) ** (1 / 3), 100),
        "cycle_rate": (3600 / 2.2, 10_000),
        "motor_peak": (7.2 * 10 * 1.3 * 0.97, 180),
        "load_peak": (24 * 1.3, 180),
        "mean_speed": (220, 400),
        "top_speed": (2800, 8000),
        "motor_speed": (2800, 6000),
        "radial_load": (((42 * 900**3 + 112 * 600**3) / 154) ** (1 / 3), 4500 * bearing),
        "axial_load": (200, 2250 * bearing),
        "peak_radial_load": (900, 4500),
        "peak_axial_load": (200, 2250),
        "emergency_stop": (150, 300),
        "motor_shaft": (19, 19),
        "backlash": (5, 6),
        "inertia_match": (0.035 / 100 / 1.13e-4, 4),
        "motor_torque": (torques[0], 7.2),
        "motor_rms": (math.sqrt((0.15 * torques[0] ** 2 + 0.4 * torques[1] ** 2 + 0.15 * torques[2] ** 2) / 2.2), 2.4),
    }
    assert {name: (c.required, c.allowed) for name, c in checks.items()} == {n: approx(v) for n, v in expected.items()}


def test_passing_parts_come_matched_first_then_lightest_then_best_matched(size, example):
    selection = size(example(TABLE)).selection
    verdicts = [c.verdict for c in selection.candidates]
    assert verdicts == sorted(verdicts, key=["pass", "unknown", "fail"].index)
    figures = [(c.details["mass_kg"], c.details["inertia_ratio"]) for c in selection.candidates]
    order = [(ratio > 4, mass, abs(math.log(ratio))) for mass, ratio in figures]
    assert order[: selection.counts["pass"]] == sorted(order[: selection.counts["pass"]])
    best = selection.best
    assert (best.order_code, best.governing_check, best.margin_percent) == (
        "AFX075-010-S1-P2",
        "mean_speed",
        approx(45),
    )


@pytest.mark.parametrize(
    ("moving_s", "rest_s", "mode"), [(0.59, 0.41, "S5"), (0.6, 0.4, "S1"), (1199, 9000, "S5"), (1200, 9000, "S1")]
)
def test_mode(size, example, moving_s, rest_s, mode):
    outcome = size(example(TABLE, segment=there_and_rest(moving_s, rest_s)))
    assert outcome.selection.duty["mode"] == mode
    assert ("motor_peak" in outcome.checks(AFX)) == (mode == "S5")
    assert outcome.parts["PAII090-010"].details["service_life_h"] == (20_000 if mode == "S5" else 10_000)


@pytest.mark.parametrize(("rest_s", "shock_factor"), [(3.3, 1.0), (3.29, 1.1), (0.42, 1.8), (0.06, 2.05)])
def test_upper_bounds_of_ks_are_inclusive(size, example, rest_s, shock_factor):
    checks = size(example(TABLE, segment=there_and_rest(0.3, rest_s))).checks(AFX)
    assert checks["load_peak"].required == approx(5 * shock_factor)


def test_past_the_end_of_the_ks_table_a_part_fails(size, example):
    assert size(example(TABLE, segment=there_and_rest(0.3, 0.05))).status(AFX, "cycle_rate") == "fail"


def test_a_torque_equal_to_the_rating_fails(size, example):
    assert size(example(TABLE, segment=[segment(1, 70, 70, 100)])).status(AFX, "mean_torque") == "fail"


def test_the_reported_torque_limit_passes_and_a_higher_one_does_not(size, example):
    strong = {"peak_torque_nm": 20}
    outcome = size(example(TABLE, motor=strong))
    limit = outcome.parts[AFX].details["torque_limit_nm"]
    assert outcome.status(AFX, "motor_peak") == "fail"
    assert size(example(TABLE, motor=strong | {"torque_limit_nm": limit})).parts[AFX].verdict == "pass"
    assert size(example(TABLE, motor=strong | {"torque_limit_nm": limit + 0.002})).parts[AFX].verdict == "fail"


@pytest.mark.parametrize(("limit", "grade", "status"), [(5, "P2", "pass"), (4, "P1", "pass"), (0.5, "P0", "fail")])
def test_the_coarsest_grade_within_the_limit(size, example, limit, grade, status):
    outcome = size(example(TABLE, require={"max_backlash_arcmin": limit, "output_shaft": "s2"}))
    assert (outcome.parts[AFX].order_code, outcome.status(AFX, "backlash")) == (f"AFX075-010-S2-{grade}", status)


@pytest.mark.parametrize(("shaft", "bore", "mass"), [(14, 14, 2.5), (15, 19, 3.5), (30, 28, 3.5)])
def test_the_smallest_input_that_takes_the_shaft(size, example, shaft, bore, mass):
    outcome = size(example(TABLE, motor={"shaft_mm": shaft}))
    details = outcome.parts["PAII090-003"].details
    assert (details["max_shaft_mm"], details["mass_kg"]) == (bore, mass)
    assert outcome.status("PAII090-003", "motor_shaft") == ("pass" if shaft <= bore else "fail")


def test_the_no_load_torque_counts_only_while_moving(size, example, db):
    query = "SELECT no_load_torque_nm, efficiency FROM gearboxes WHERE part = 'PAII090-010'"
    no_load, efficiency = db.execute(query).fetchone()
    checks = size(example(TABLE, segment=[segment(1, 50, 50, 10), segment(3, 0, 0, 0)])).checks("PAII090-010")
    assert no_load > 0
    assert checks["motor_rms"].required == approx((1 / efficiency + no_load) / 2)


@pytest.mark.parametrize(
    ("change", "check", "status"),
    [
        ({"require": {"max_noise_db": 40}}, "noise", "fail"),
        ({"require": {"max_mass_kg": 3.5}}, "mass", "pass"),
        ({"require": {"max_mass_kg": 3.4}}, "mass", "fail"),
        ({"require": {"temperature_c": 91}}, "ambient", "fail"),
        ({"require": {"temperature_c": -11}}, "ambient", "fail"),
        ({"require": {"temperature_c": 0}}, "ambient", "pass"),
        ({"require": {"max_inertia_ratio": 3}}, "inertia_limit", "fail"),
        ({"require": {"service_life_h": 5000}}, "service_life", "unknown"),
        ({"load": {"tilting_moment_nm": 10}}, "tilting_moment", "unknown"),
        ({"load": {"emergency_torque_nm": 300}}, "emergency_stop", "pass"),
        ({"load": {"emergency_torque_nm": 301}}, "emergency_stop", "fail"),
        ({"load": {"position_factor": 0.2}}, "radial_load", "fail"),
        ({"load": {"inertia_kgm2": 0.05}}, "inertia_match", "warn"),
        ({"motor": {"max_speed_rpm": 2700}}, "motor_speed", "fail"),
    ],
)
def test_one_demand_decides_the_verdict(size, example, change, check, status):
    outcome = size(example(TABLE, **change))
    assert outcome.status(AFX, check) == status
    assert outcome.parts[AFX].verdict == status.replace("warn", "pass")


def test_the_order_code_has_the_motor_and_only_shafts_on_offer(size, example):
    outcome = size(example(TABLE, motor={"name": "ACME M80"}, require={"output_shaft": "S3"}))
    assert outcome.parts[AFX].order_code == "AFX075-010-S3-P2 / ACME M80"
    assert "output_shaft" in outcome.failures("PAII090-010")


def test_a_zero_demand_needs_no_figure(size, example):
    assert size(example(TABLE, load={"tilting_moment_nm": 0})).parts[AFX].verdict == "pass"


def test_series_and_ratio_narrow_the_candidates(size, example):
    parts = size(example(TABLE, require={"series": ["afxr", "PAII"], "ratio": 10})).parts.values()
    assert {(c.details["series"], c.details["ratio"]) for c in parts} == {("AFXR", 10), ("PAII", 10)}


def test_a_ratio_that_is_not_on_offer_gets_the_nearest(size, example):
    selection = size(example(TABLE, require={"ratio": 11})).selection
    assert not selection.candidates
    assert "10, 12" in selection.warnings[0]


def test_continuous_duty_warns_where_the_datasheet_advises_against_it(size_after, example):
    sql = "UPDATE dc_store.series SET continuous_duty_discouraged = true WHERE series = 'AFX'"
    outcome = size_after(sql, example(TABLE, segment=[segment(1, 70, 70, 10)]))
    assert (outcome.status(AFX, "continuous_duty"), outcome.parts[AFX].verdict) == ("warn", "pass")


def test_a_trapezoid_is_its_four_segments(size, example):
    cycle = {
        "speed_rpm": 280, "acceleration_time_s": 0.15, "run_time_s": 0.4, "deceleration_time_s": 0.15, "pause_s": 1.5,
        "acceleration_torque_nm": 24, "run_torque_nm": 12, "deceleration_torque_nm": -9,
    }  # fmt: skip
    trapezoid, segments = size(example(TABLE, segment=None, cycle=cycle)).checks(AFX), size(example(TABLE)).checks(AFX)
    for name in ("mean_torque", "cycle_rate", "mean_speed", "motor_torque", "motor_rms"):
        assert trapezoid[name].required == approx(segments[name].required)
