"""Parts that would break in the applications of tests/data/applications/unsafe, and published examples."""

import csv
import json
from contextlib import closing
from pathlib import Path

import pytest
from pytest import approx

from drivecat.sizing import explain, select
from drivecat.sizing.application import read
from drivecat.sizing.query import Session

FOLDER = Path(__file__).parent.parent / "data" / "applications"

# For each file: the part, and the check that stops it.
STOPPED = {
    "drivetrain-press": ("EKL/20/A", "load_peak_torque", "fail", 31.9),
    "drivetrain-direct-estop": ("EKL/20/A", "coupling_emergency_stop", "fail", 400),
    "coupling-keyed-hub-smooth-shaft": ("EK1/5/B", "smooth_shaft", "fail", None),
    "coupling-screw-head": ("EKL/20/A", "outer_diameter", "fail", 44.5),
    "gearbox-trace-creep": ("AFX060A-020", "mean_torque", "fail", 52.3),
    "gearbox-long-overload": ("AFXR075-010", "motor_rms", "fail", 2.7 * 4.8),
    "gearbox-s1-overspeed": ("PAII060-010", "long_work_speed", "fail", 590),
    "gearbox-hot-ambient": ("PAII090-010", "heat", "unknown", 89 + 65 * 3550 / 3600),
    "gearbox-noise": ("AFX075-003", "noise", "unknown", 60),
    "rack-continuous-speed": ("L-24-5-33", "steady_speed", "fail", 5730),
}
WARNED = {
    "coupling-power-top-speed": "give drive.rated_speed_rpm",
    "gearbox-torque-without-inertia": "inertia alone needs 838 Nm",
    "gearbox-speed-steps": "The speed jumps from 200 to -200 rpm",
}


def test_every_file_has_its_test():
    assert {path.stem for path in FOLDER.glob("unsafe/*.toml")} == {*STOPPED, *WARNED}


@pytest.mark.parametrize("name", STOPPED)
def test_a_part_that_would_break_does_not_pass(size, name):
    part, check, status, required = STOPPED[name]
    outcome = size(FOLDER / "unsafe" / f"{name}.toml")
    assert (outcome.parts[part].verdict, outcome.status(part, check)) == (status, status)
    assert outcome.checks(part)[check].required == (required and approx(required, rel=0.03))


def test_a_slow_feed_is_work(size):
    outcome = size(FOLDER / "unsafe" / "gearbox-trace-creep.toml")
    assert outcome.selection.duty["mode"] == "S1"
    assert outcome.says("counts as a slow feed")


@pytest.mark.parametrize("name", WARNED)
def test_a_warning_stands_beside_the_result_in_every_format(cli, catalog, tmp_path, name):
    words = ("size", FOLDER / "unsafe" / f"{name}.toml", "--catalog", catalog)
    assert WARNED[name] in cli(*words, "--report", tmp_path / "report.html").out
    assert WARNED[name] in (tmp_path / "report.html").read_text(encoding="utf-8")
    assert WARNED[name] in " ".join(json.loads(cli(*words, "--format", "json").out)["warnings"])
    rows = list(csv.DictReader(cli(*words, "--format", "csv").out.splitlines()))
    assert rows and all(WARNED[name] in row["warnings"] for row in rows)


def test_the_warnings_of_a_sheet_stand_in_its_rows(cli, catalog):
    run = cli("size", FOLDER / "unsafe" / "gearboxes-sheet.csv", "--top", 1, "--format", "json", "--catalog", catalog)
    rows = {row["application"]: row for row in json.loads(run.out)}
    assert rows["no ramps"]["verdict"] == "invalid"
    assert "10,000 times off" in rows["wrong inertia unit"]["application_warnings"]
    assert "Braking torque is negative" in rows["braking torque as a magnitude"]["application_warnings"]
    assert "Braking" not in (rows["braking torque with its sign"]["application_warnings"] or "")


def test_with_its_rated_speed_a_spindle_needs_a_larger_coupling(size, example):
    outcome = size(example("unsafe/coupling-power-top-speed", drive={"rated_speed_rpm": 1500}))
    assert outcome.selection.duty["rated_torque_nm"] == approx(95.5)
    assert {c.verdict for c in outcome.parts.values() if c.order_code.startswith("SP6/60/A")} == {"fail"}
    assert not outcome.selection.warnings


@pytest.mark.parametrize(
    ("name", "rpm", "run_nm", "ramp_nm", "kgcm2"),
    [
        ("drivetrain-yaskawa-direct-screw", 1500, 1.73, None, 44.9),
        ("drivetrain-yaskawa-belt", 149, 0.0669 * 5, None, 2.326 * 25),
        ("drivetrain-machinemfg-belt", 79.6, 0.882 * 20, 0.375 * 20, 1800),
    ],
)
def test_published_mechanisms(catalog, name, rpm, run_nm, ramp_nm, kgcm2):
    application = read(FOLDER / "published" / f"{name}.toml")
    with closing(Session(catalog)) as session:
        sized = select.size(session, application, 1)
    duty, (ramp, run, *_) = sized.selection.duty, explain.motor_steps(sized, sized.selection.candidates[0])
    found = (duty["top_speed_rpm"], run["torque_nm"], duty["load_inertia_kgm2"] * 1e4)
    assert found == approx((rpm, run_nm, kgcm2), rel=0.002)
    assert ramp_nm is None or ramp["torque_nm"] - run["torque_nm"] == approx(ramp_nm)


def test_a_published_starting_torque(size):
    best = size(FOLDER / "published" / "drivetrain-yaskawa-small-motor.toml").selection.candidates[0]
    assert next(c.required for c in best.checks if c.name == "chain_motor_torque") == approx(0.186, rel=0.01)


def test_a_published_cubic_mean_and_rack_force(size):
    gearbox, rack = (
        size(FOLDER / "published" / f"{name}.toml")
        for name in ("gearbox-honpine-cubic-mean", "rack-atlanta-travelling")
    )
    assert round(gearbox.selection.duty["mean_torque_nm"]) == 89
    assert round(rack.selection.duty["force_n"], -1) == 2440
