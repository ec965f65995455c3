import csv
import io
import json
import math

import pytest
from hypothesis import example as always
from hypothesis import given, settings
from hypothesis import strategies as st

MOTOR = {"rated_torque_nm": 4.8, "peak_torque_nm": 14.3, "max_speed_rpm": 6000, "inertia_kgcm2": 3, "shaft_mm": 19}


def numbers(low, high):
    return st.integers(round(low * 100), round(high * 100)).map(lambda n: n / 100)


segments = st.lists(
    st.fixed_dictionaries(
        {
            "time_s": numbers(0.05, 3),
            "start_rpm": st.just(0) | numbers(-400, 400),
            "end_rpm": st.just(0) | numbers(-400, 400),
            "torque_nm": numbers(-200, 200),
            "radial_n": numbers(0, 5000),
            "axial_n": numbers(0, 2000),
        }
    ),
    min_size=1,
    max_size=5,
).filter(lambda cycle: any(s["start_rpm"] or s["end_rpm"] for s in cycle))


def gearbox(cycle):
    return {"motor": MOTOR, "load": {"inertia_kgm2": 0.1}, "segment": cycle}


def statuses(outcome):
    return {(c.part, check.name): check.status for c in outcome.parts.values() for check in c.checks}


def assert_no_failure_mended(light, heavy, excepted=()):
    after = statuses(heavy)
    for key, status in statuses(light).items():
        assert status != "fail" or after[key] == "fail" or key[1] in excepted, key


@settings(max_examples=12)
@given(segments, numbers(1, 4))
def test_more_load_never_mends_a_gearbox_rating(size, cycle, factor):
    heavier = [s | {name: s[name] * factor for name in ("torque_nm", "radial_n", "axial_n")} for s in cycle]
    # The motor's checks are no ratings of the part: a load can help a motor to brake.
    assert_no_failure_mended(size(gearbox(cycle)), size(gearbox(heavier)), excepted=("motor_torque", "motor_rms"))


def failing(outcome):
    return {part for part, candidate in outcome.parts.items() if candidate.verdict == "fail"}


moves = st.lists(
    st.tuples(numbers(-400, 400).filter(bool), numbers(0.05, 1), numbers(0.05, 3), numbers(0, 80), numbers(0, 3000)),
    min_size=1,
    max_size=3,
)


def driven(moves, factor=1):
    """Moves from rest to rest against friction, as segments whose torques hold what accelerates the load."""
    cycle = []
    for rpm, ramp_s, run_s, friction_nm, radial_n in moves:
        push_nm, friction_nm = 0.01 * rpm / ramp_s, math.copysign(friction_nm, rpm)
        phases = [(ramp_s, 0, rpm, friction_nm + push_nm), (run_s, rpm, rpm, friction_nm)]
        phases += [(ramp_s, rpm, 0, friction_nm - push_nm), (run_s, 0, 0, 0)]
        cycle += [
            {"time_s": s, "start_rpm": a, "end_rpm": b, "torque_nm": nm * factor, "radial_n": radial_n * factor}
            for s, a, b, nm in phases
        ]
    return cycle


@settings(max_examples=10)
@given(moves, numbers(1, 4))
def test_scaling_all_loads_up_never_turns_a_fail_into_a_pass(size, moves, factor):
    assert failing(size(gearbox(driven(moves)))) <= failing(size(gearbox(driven(moves, factor))))


@settings(max_examples=10)
@given(segments)
@always([{"time_s": 1, "start_rpm": a, "end_rpm": b, "torque_nm": 40} for a, b in ((50, 90), (90, 50))])  # no stop
def test_a_cycle_written_twice_gives_the_same_verdicts(size, cycle):
    once, twice = size(gearbox(cycle)), size(gearbox(cycle * 2))  # at most 30 s, half the thermal time
    assert statuses(twice) == statuses(once)
    assert twice.selection.duty["starts_per_hour"] == pytest.approx(once.selection.duty["starts_per_hour"])


@settings(max_examples=8)
@given(numbers(1, 300), numbers(1, 3), numbers(1, 4), st.integers(8, 45), st.integers(-20, 130))
def test_more_load_never_mends_a_coupling_rating(size, example, rated, peak, factor, shaft, temperature):
    def loaded(torque):
        drive = {"rated_torque_nm": torque, "peak_torque_nm": torque * peak, "shaft_mm": shaft}
        return size(example("coupling-ball-screw", drive=drive, service={"temperature_c": temperature}))

    assert_no_failure_mended(loaded(rated), loaded(rated * factor))


@settings(max_examples=8)
@given(numbers(10, 2000), numbers(1, 4))
def test_more_mass_never_mends_a_rack_rating(size, example, mass, factor):
    light, heavy = (size(example("rack-gantry", axis={"mass_kg": kg})) for kg in (mass, mass * factor))
    assert_no_failure_mended(light, heavy)


def split(segment, pieces):
    step = (segment["end_rpm"] - segment["start_rpm"]) / pieces
    speeds = [segment["start_rpm"] + step * n for n in range(pieces)] + [segment["end_rpm"]]
    time = segment["time_s"] / pieces
    return [segment | {"time_s": time, "start_rpm": speeds[n], "end_rpm": speeds[n + 1]} for n in range(pieces)]


@settings(max_examples=12)
@given(segments, st.integers(0, 4), st.integers(2, 30))
@always([{"time_s": 1, "start_rpm": 85, "end_rpm": -60, "torque_nm": 40}], 0, 30)  # long enough to be streamed
def test_splitting_a_segment_changes_nothing(size, cycle, which, pieces):
    at = which % len(cycle)
    whole, cut = size(gearbox(cycle)), size(gearbox([*cycle[:at], *split(cycle[at], pieces), *cycle[at + 1 :]]))
    assert cut.selection.duty == pytest.approx(whole.selection.duty)
    assert statuses(cut) == statuses(whole)
    required = [[check.required for _, c in sorted(o.parts.items()) for check in c.checks] for o in (cut, whole)]
    assert required[0] == pytest.approx(required[1])


@settings(max_examples=6)
@given(segments, st.sampled_from(["coupling-ball-screw", "rack-gantry", "drivetrain-belt"]))
def test_a_verdict_is_the_worst_of_its_checks(size, example, cycle, name):
    demanding = {
        "max_noise_db": 62,
        "max_mass_kg": 20,
        "temperature_c": -5,
        "service_life_h": 100,
        "max_inertia_ratio": 9,
    }
    for application in (gearbox(cycle) | {"require": demanding}, example(name)):
        for candidate in size(application).parts.values():
            found = {check.status for check in candidate.checks}
            assert candidate.verdict == next((worst for worst in ("fail", "unknown") if worst in found), "pass")


ROWS = {
    "gearbox": {
        **{f"motor.{key}": st.just(value) for key, value in MOTOR.items()},
        "motor.shaft_mm": st.sampled_from([11, 16, 19, 24, 60]),
        "load.inertia_kgm2": numbers(0, 2),
        "cycle.speed_rpm": numbers(1, 900),
        **{f"cycle.{phase}_time_s": numbers(0.05, 2) for phase in ("acceleration", "run", "deceleration")},
        "cycle.pause_s": numbers(0, 5),
        **{f"cycle.{phase}_torque_nm": numbers(-90, 90) for phase in ("acceleration", "run", "deceleration")},
        "require.max_backlash_arcmin": st.none() | numbers(1, 12),
    },
    "coupling": {
        "drive.rated_torque_nm": numbers(1, 40),
        "drive.peak_torque_nm": numbers(40, 150),
        "drive.speed_rpm": numbers(100, 30_000),
        "drive.inertia_kgm2": st.none() | numbers(0.01, 1),
        "drive.shaft_mm": st.integers(10, 40),
        "load.inertia_kgm2": numbers(0.01, 1),
        "load.shaft_mm": st.integers(10, 40),
        "service.temperature_c": st.none() | numbers(-40, 160),
    },
    "rack": {
        "axis.direction": st.sampled_from(["horizontal", "vertical"]),
        "axis.mass_kg": numbers(10, 900),
        "axis.speed_m_per_s": numbers(0.1, 5),
        "axis.acceleration_time_s": numbers(0.1, 2),
        "axis.safety_factor": numbers(1, 4),
    },
}


@pytest.mark.parametrize("kind", ROWS)
@settings(max_examples=3)
@given(data=st.data())
def test_a_batch_agrees_with_single_runs(cli, catalog, opened, tmp_path, kind, data):
    rows = data.draw(st.lists(st.fixed_dictionaries(ROWS[kind]), min_size=6, max_size=6))
    text = io.StringIO()
    csv.writer(text).writerows([list(ROWS[kind]), *([row[name] for name in ROWS[kind]] for row in rows)])
    (tmp_path / "sheet.csv").write_text(text.getvalue(), newline="")
    batch = json.loads(cli("size", kind, tmp_path / "sheet.csv", "--format", "json", "--catalog", catalog).out)
    for number, row in enumerate(rows, start=2):
        application = {}
        for name, value in row.items():
            if value is not None:
                section, key = name.split(".")
                application.setdefault(section, {})[key] = value
        first = opened.size(application, limit=3).candidates
        alone = [c for c in first if c.verdict == "pass"] or first[:1]
        names = ("order_code", "verdict", "governing_check", "margin_percent")
        together = [[line[name] for name in names] for line in batch if line["row"] == number]
        assert together == [pytest.approx([getattr(c, name) for name in names]) for c in alone]
