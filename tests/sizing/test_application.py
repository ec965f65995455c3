"""Application files: what is refused, what is warned of, and what is taken as people save it."""

import math

import pytest

from drivecat import DrivecatError
from drivecat.sizing.application import read

TABLE, SCREW, GANTRY, BELT = "gearbox-index-table", "coupling-ball-screw", "rack-gantry", "drivetrain-belt"
REST = {"time_s": 1, "start_rpm": 0, "end_rpm": 0, "torque_nm": 5}


@pytest.mark.parametrize(
    ("name", "change", "message"),
    [
        (TABLE, {"motor": {"peak_torqe_nm": 7}}, "Did you mean motor.peak_torque_nm?"),
        (TABLE, {"motor": {"emergency_torque_nm": 7}}, "It belongs under [load]."),
        (TABLE, {"segments": [REST]}, "Did you mean [[segment]]?"),
        ("drivetrain-belt", {"moves": [{"time_s": 1}]}, "Did you mean [[move]]?"),
        (TABLE, {"requier": {"ratio": 10}}, "Did you mean [require]?"),
        (TABLE, {"motor": {"rated_torque_nm": None}}, "motor.rated_torque_nm is missing. Give a number above 0, up to"),
        (TABLE, {"motor": {"inertia_kgcm2": None}}, "or give motor.inertia_kgcm2"),
        (TABLE, {"motor": {"inertia_kgm2": 1e-4}}, "are both given"),
        (TABLE, {"motor": {"peak_torque_nm": math.nan}}, "motor.peak_torque_nm is NaN. It must be a number above 0"),
        (TABLE, {"motor": {"peak_torque_nm": math.inf}}, "motor.peak_torque_nm is inf"),
        (TABLE, {"motor": {"peak_torque_nm": 10**400}}, "It must be a number"),
        (TABLE, {"motor": {"peak_torque_nm": "7 Nm"}}, 'is the text "7 Nm"'),
        (TABLE, {"motor": {"peak_torque_nm": True}}, "is true. It must be a number"),
        (TABLE, {"motor": {"peak_torque_nm": 1}}, "at least the rated torque, 2.4"),
        (TABLE, {"motor": 5}, "must be a section"),
        (
            TABLE,
            {"segment": [REST, REST | {"time_s": 0}]},
            "in segment 2, segment.time_s is 0. It must be a number above",
        ),
        (TABLE, {"segment": [{"time_s": 1}]}, "in segment 1, segment.start_rpm is missing"),
        (TABLE, {"segment": [REST]}, "never moves"),
        (TABLE, {"segment": None}, "the cycle is missing"),
        (TABLE, {"cycle": {"speed_rpm": 5}}, "more than one way"),
        (TABLE, {"require": {"series": "AFZ"}}, "Did you mean AFX?"),
        (TABLE, {"require": {"series": "'); DROP TABLE x; --"}}, "which the catalog does not have"),
        (SCREW, {"drive": {"rated_torque_nm": None}}, "or give drive.power_kw"),
        (SCREW, {"load": {"shaft_mm": None}}, "or give load.hollow_bore_mm"),
        (SCREW, {"service": {"operating_factor": 2}}, "both set S_B"),
        (SCREW, {"service": {"motion": "wild"}}, 'one of "uniform", "unequal", "shock", "servo"'),
        (GANTRY, {"axis": {"mass_kg": -600}}, "axis.mass_kg is -600. It must be a number above 0"),
        (GANTRY, {"axis": {"safety_factor": 5}}, "from 1 to 4"),
        (BELT, {"mechanism": {"diameter_mm": None}}, "mechanism.diameter_mm is missing"),
        (BELT, {"mechanism": {"lead_mm": 5}}, 'does not apply to the type "belt"'),
        (BELT, {"move": None}, "it has 0 moves"),
        (BELT, {"move": [{"angle_deg": 9, "time_s": 1}]}, "in move 1, move.angle_deg does not suit"),
        (BELT, {"move": [{"distance_mm": 0, "time_s": 1}]}, "never moves"),
        (
            BELT,
            {"move": [{"distance_mm": 9, "time_s": 1, "acceleration_time_s": 0.6}]},
            "at least the two ramps, 1.2 s",
        ),
        ("drivetrain-screw", {"require": {"ratio": 3}}, "needs a gearbox"),
    ],
)
def test_bad_input_names_the_key_and_the_mend(opened, example, name, change, message):
    with pytest.raises(DrivecatError) as refusal:
        opened.size(example(name, **change))
    assert message in str(refusal.value)


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"[motor]\nrated_torque_nm = 2,4\n", "decimal point"),
        (b"[motor]\nrated_torque_nm = 2.4 Nm\n", "without its unit"),
        (b"[segment]\n[segment]\n", "double brackets"),
        (b"[motor]\nshaft_mm = 1\nSHAFT_MM = 2\n", "given twice"),
        (b"[axis]\nmass_kg = 5\n", "use `drivecat size rack`"),
        (b"", "motor.rated_torque_nm is missing"),
        (b"%PDF-1.4 and some more text\0\1", "not a text file"),
    ],
)
def test_bad_files(cli, catalog, tmp_path, data, message):
    path = tmp_path / "axis.toml"
    path.write_bytes(data)
    run = cli("size", "gearbox", path, "--catalog", catalog)
    assert (run.status, run.out) == (2, "")
    assert str(path) in run.err
    assert message in run.err


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-16-le", "utf-32", "cp1252"])
def test_encodings_line_ends_and_letter_case(root, tmp_path, encoding):
    clean = root / "examples" / f"{GANTRY}.toml"
    text = "# Größe, 25 °C\n" + clean.read_text(encoding="utf-8").upper()
    (tmp_path / "saved.toml").write_bytes(text.replace("\n", "\r\n").encode(encoding))
    assert read(tmp_path / "saved.toml").row == read(clean).row


def test_inertia_in_either_unit(size, example):
    other = example(
        TABLE, motor={"inertia_kgcm2": None, "inertia_kgm2": 1.13e-4}, load={"inertia_kgm2": None, "inertia_kgcm2": 350}
    )
    first, second = size(other).selection, size(example(TABLE)).selection
    assert first.best.details["inertia_ratio"] == pytest.approx(second.best.details["inertia_ratio"])
    assert first.warnings == second.warnings == ()


@pytest.mark.parametrize(
    ("name", "change", "message"),
    [
        (TABLE, {"motor": {"inertia_kgcm2": None, "inertia_kgm2": 1.13}}, "Is it motor.inertia_kgcm2?"),
        (TABLE, {"motor": {"inertia_kgcm2": 1.13e-4}}, "Is it motor.inertia_kgm2?"),
        (SCREW, {"drive": {"inertia_kgm2": 13}}, "10,000 times off"),
        (TABLE, {"segment": [REST, REST | {"start_rpm": 90}]}, "jumps from 0 to 90 rpm after segment 1"),
        (BELT, {"mechanism": {"friction": 0.1}}, "not used on a vertical axis"),
    ],
)
def test_likely_slips_draw_a_warning(opened, example, name, change, message):
    assert message in " ".join(opened.size(example(name, **change), limit=1).warnings)
