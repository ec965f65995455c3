"""A long trace is summed up before it is sized. That must give what working through every sample gives."""

import random

import pytest
from pytest import approx

from drivecat.sizing.reading import digest

CURVE = [
    {"speed_rpm": 0, "rated_torque_nm": 2.4, "peak_torque_nm": 7.2},
    {"speed_rpm": 2000, "rated_torque_nm": 2.4, "peak_torque_nm": 7.2},
    {"speed_rpm": 6000, "rated_torque_nm": 1.4, "peak_torque_nm": 3.0},
]


def moves(seed, step_s):
    """Moves both ways, with noise at rest, a load that is held, and at times a slow feed."""
    chance, tick = random.Random(seed), 0
    for _ in range(8):
        top, torque, ramp = (
            chance.choice([-1, 1]) * chance.uniform(80, 280),
            chance.uniform(5, 20),
            chance.randint(2, 6),
        )
        rising = [(top * n / ramp, torque + 6) for n in range(ramp)]
        falling = [(top * (1 - n / ramp), torque - 14) for n in range(ramp)]
        resting = [(chance.choice([1.5, chance.uniform(-1, 1)]), torque / 2)] * chance.randint(3, 12)
        for speed, load in [*rising, *[(top, torque)] * chance.randint(2, 15), *falling, (0, 0), *resting]:
            yield tick * step_s, speed, load + chance.uniform(-1, 1), chance.uniform(0, 600)
            tick += 1


@pytest.fixture
def both_ways(size, example, tmp_path, monkeypatch):
    def run(samples, **changes):
        lines = ["time_s,speed_rpm,torque_nm,radial_n", *(",".join(map(repr, sample)) for sample in samples)]
        (tmp_path / "trace.csv").write_text("\n".join(lines), encoding="utf-8")
        trace = {"file": str(tmp_path / "trace.csv"), "cycles": None}
        application = example("gearbox-trace", trace=trace, require={"ratio": 10}, **changes)
        exact = size(application)
        monkeypatch.setattr(digest, "ABOVE_SAMPLES", 10)
        return exact, size(application)

    return run


@pytest.mark.parametrize(
    ("seed", "step_s", "changes"),
    [
        (1, 0.02, {}),
        (2, 0.2, {}),
        (3, 0.02, {"motor": {"thermal_time_s": 1}}),
        (4, 0.7, {"motor": {"brake_torque_nm": 3}}),
        (5, 0.02, {"motor_curve": CURVE}),
        (6, 0.5, {"motor_curve": CURVE}),
        (7, 15, {}),
    ],
)
def test_a_digest_keeps_the_duty_and_never_understates_the_motors_load(both_ways, seed, step_s, changes):
    exact, summed = both_ways(moves(seed, step_s), **changes)
    assert summed.selection.duty == approx(exact.selection.duty)
    assert set(summed.selection.assumptions) > set(exact.selection.assumptions)
    assert summed.parts.keys() == exact.parts.keys()
    for part in exact.parts:
        wanted, found = exact.checks(part), summed.checks(part)
        assert found.keys() == wanted.keys()
        for name, check in wanted.items():
            if name in ("motor_torque", "motor_rms") and check.required:
                use = found[name].required / found[name].allowed / (check.required / check.allowed)
                assert 1 - 1e-9 <= use <= (1.06 if name == "motor_rms" else 1.01), (part, name)
            elif check.required is None:
                assert found[name].required is None
            else:
                assert found[name].required == approx(check.required, rel=0.002 if "long_work" in name else 1e-6), name


def test_the_report_of_a_long_trace_plots_its_outline(cli, catalog, tmp_path):
    rows = "".join(f"{tick},{min(tick % 500, 200)},{77 if tick == 20_001 else 10}\n" for tick in range(30_000))
    (tmp_path / "trace.csv").write_text("Time [ms],Speed [rpm],Torque [Nm]\n" + rows, encoding="utf-8")
    motor = "motor = { rated_torque_nm = 9, peak_torque_nm = 20, inertia_kgcm2 = 1, shaft_mm = 19 }\n"
    (tmp_path / "axis.toml").write_text(motor + "trace = { file = 'trace.csv' }", encoding="utf-8")
    run = cli("size", tmp_path / "axis.toml", "--report", tmp_path / "axis.html", "--catalog", catalog)
    assert "peak torque 77 Nm" in run.out
    page = (tmp_path / "axis.html").read_text(encoding="utf-8")
    assert "Torque over the cycle" in page
    assert len(page) < 400_000
