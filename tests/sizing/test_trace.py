import random

import pytest
from pytest import approx

from drivecat import DrivecatError

HEADER = "time_s,speed_rpm,torque_nm\n"


def index_table(cycles=1):
    """The cycle of the example of that name at 1 kHz, with noise at rest."""
    noise = random.Random(1).uniform
    for tick in range(2200 * cycles + 1):
        ms = tick % 2200
        speed = 280 * min(ms / 150, 1, (700 - ms) / 150) if ms <= 700 else noise(-2, 2)
        yield tick / 1000, round(speed, 6), 24 if ms < 150 else 12 if ms < 550 else -9 if ms < 700 else 0


@pytest.fixture
def traced(size, example, tmp_path):
    def run(text, **trace):
        (tmp_path / "trace.csv").write_text(text, encoding="utf-8")
        return size(example("gearbox-trace", trace={"file": str(tmp_path / "trace.csv"), "cycles": None} | trace))

    return run


def as_csv(samples):
    return HEADER + "".join(f"{t},{n},{torque}\n" for t, n, torque in samples)


@pytest.mark.parametrize("cycles", [1, 3])
def test_a_noisy_trace_gives_what_its_segments_give(traced, size, example, cycles):
    outcome, exact = traced(as_csv(index_table(cycles)), cycles=cycles), size(example("gearbox-index-table"))
    assert outcome.selection.duty["mode"] == "S5"
    assert "speeds below 2.8 rpm" in " ".join(outcome.selection.assumptions)
    for name in ("mean_torque", "cycle_rate", "motor_peak", "load_peak", "mean_speed", "motor_torque", "motor_rms"):
        assert outcome.checks("AFX075-010")[name].required == approx(
            exact.checks("AFX075-010")[name].required, rel=0.01
        )


def test_without_a_standstill_speed_the_noise_would_count_as_motion(traced):
    assert traced(as_csv(index_table()), standstill_rpm=0).selection.duty["mode"] == "S1"


def test_a_trace_as_a_drive_saves_it(traced):
    rows = "".join(f"{t * 1000:.0f};{n:.6f};7;{torque}\n" for t, n, torque in index_table()).replace(".", ",")
    outcome = traced("Scope 1\n\nTime [ms];Speed [rpm];Current [A];Torque\n" + rows)
    assert outcome.selection.duty == approx(traced(as_csv(index_table())).selection.duty)
    notes = " ".join(outcome.selection.assumptions)
    assert '"Current [A]" is not used' in notes
    assert '"Torque" names no unit' in notes


def test_the_last_sample_counts_for_the_peak(traced):
    assert traced(HEADER + "0,0,1\n1,50,2\n2,0,30\n").selection.duty["peak_torque_nm"] == 30


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (HEADER + "0,0,1\n1,5,1\n1,0,1\n", "row 4: time_s is 1 after 1"),
        (HEADER + "0,0,1\n1,NaN,1\n", "row 3: speed_rpm is NaN"),
        (HEADER + "0,0,1\n1,5\n", "row 3: torque_nm is empty"),
        (HEADER + "0,0,1\n1,0,1\n", "never moves"),
        (HEADER + "0,5,1\n", "at least two"),
        ("time_s,position,torque_nm\n0,0,1\n1,5,1\n", "no column speed_rpm"),
    ],
)
def test_a_bad_trace(traced, text, message):
    with pytest.raises(DrivecatError, match=message):
        traced(text)


def test_a_clean_trace_draws_no_warning(traced):
    assert not traced(as_csv(index_table())).selection.warnings


def test_noise_on_the_speed_draws_a_warning(traced):
    noise = random.Random(2).uniform
    noisy = [(t, n + noise(-1, 1), torque) for t, n, torque in index_table()]
    assert "noisy while it moves" in traced(as_csv(noisy)).selection.warnings[0]
    steady = [(tick / 1000, 100 + noise(-0.2, 0.2), 10) for tick in range(200)]
    assert "hardly changes" in traced(as_csv(steady)).selection.warnings[0]
