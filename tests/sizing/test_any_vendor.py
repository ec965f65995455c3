"""Parts with no profile, figures that the user gives, and values that were read from a picture."""

import json

import pytest
from pytest import approx

TABLE, SCREW = "gearbox-index-table", "coupling-ball-screw"
PLAIN = {"drive": {"excitation_hz": None}, "misalignment": None, "require": None}
COUPLING = {"applies_to": "X", "max_speed_rpm": 5000, "max_bore_mm": 30}
GEARBOX = {
    "applies_to": "X80", "inertia_kgcm2": 0.5, "efficiency": 0.9, "max_shaft_mm": 19, "nominal_speed_rpm": 3000,
    "max_radial_load_n": 3000, "max_axial_load_n": 1000, "backlash_arcmin": 5,
}  # fmt: skip
GENTLE = {"motor": {"torque_limit_nm": 4}, "load": {"emergency_torque_nm": None}}


def test_each_missing_figure_is_named_once(size_wider, example):
    hints = size_wider(example(TABLE, **GENTLE, require={"series": "X"})).selection.hints
    named = [hint.split("Give it as gearbox.")[1].split()[0].rstrip(".,") for hint in hints if "Give it" in hint]
    assert len(named) == len(set(named)) == len(hints)
    assert set(named) >= {"inertia_kgm2", *GEARBOX} - {"applies_to", "inertia_kgcm2"}


def test_a_gearbox_passes_on_lower_ratings_a_borrowed_ks_and_the_users_figures(size_wider, example, db):
    outcome = size_wider(example(TABLE, **GENTLE, gearbox=GEARBOX))
    checks = outcome.checks("X80-010")
    highest = "SELECT max(value) FROM factors WHERE factor = 'shock' AND 1636 BETWEEN lower_bound AND upper_bound"
    assert outcome.parts["X80-010"].verdict == "pass"
    assert (checks["load_peak"].required, checks["load_peak"].allowed) == approx(
        (24 * db.execute(highest).fetchone()[0], 100)
    )
    assert checks["top_speed"].allowed == 3000
    assert {name for name, c in checks.items() if c.status == "warn"} == {
        "borrowed_shock_factor",
        "gearbox_user_figures",
    }
    assert outcome.parts["AFX075-010"].details["user_figures"] is None


def test_past_the_lower_rating_a_peak_is_unknown(size_wider, example):
    outcome = size_wider(example(TABLE, gearbox=GEARBOX | {"shock_factor": 1.6}))
    assert [outcome.status("X80-010", name) for name in ("motor_peak", "emergency_stop")] == ["unknown"] * 2
    assert outcome.checks("X80-010")["load_peak"].required == approx(24 * 1.6)


def test_a_users_figure_never_replaces_a_printed_one(size, example):
    given = size(example(TABLE, gearbox={"applies_to": "AFX", "acceleration_torque_nm": 9000, "shock_factor": 1}))
    assert given.checks("AFX075-010") == size(example(TABLE)).checks("AFX075-010")


def test_a_users_figure_is_marked_in_every_output(cli, wider_catalog, root, tmp_path):
    file, report = tmp_path / "axis.toml", tmp_path / "report.html"
    text = (root / "examples" / f"{TABLE}.toml").read_text(encoding="utf-8")
    file.write_text(
        text.replace("[require]", "[gearbox]\nservice_life_h = 20000\n[require]\nservice_life_h = 1"), "utf-8"
    )
    words = ("size", file, "--catalog", wider_catalog)
    for form in ("table", "json", "csv"):
        assert "yours, not the datasheet's: service_life_h" in cli(*words, "--format", form).out
    assert "your figure, gearbox.service_life_h" in cli(*words, "--explain", "AFX075-010", "--report", report).out
    assert "<b>your figure</b>, gearbox.service_life_h" in report.read_text(encoding="utf-8")


def test_the_rated_torque_of_a_coupling_with_no_procedure_carries_everything(size_wider, example):
    outcome = size_wider(example(SCREW, **PLAIN, coupling=COUPLING, load={"peak_torque_nm": 40}))
    assert outcome.parts["X/9"].verdict == "pass"
    assert outcome.checks("X/9")["general_torque"].required == 40 * 2
    assert [outcome.status("X/9", name) for name in ("procedure", "smallest_bore")] == ["warn"] * 2


@pytest.mark.parametrize(
    ("change", "check", "status"),
    [
        ({"service": {"temperature_c": 31}}, "general_torque", "unknown"),
        ({"service": {"temperature_c": 31, "temperature_factor": 6}}, "general_torque", "fail"),
        ({"load": {"emergency_torque_nm": 300}}, "coupling_emergency_stop", "pass"),
        ({"load": {"emergency_torque_nm": 301}}, "coupling_emergency_stop", "unknown"),
        ({"load": {"keyway": False}}, "smooth_shaft", "unknown"),
        ({"load": {"keyway": False}, "coupling": COUPLING | {"hub_grip": "clamp"}}, "smooth_shaft", "pass"),
        ({"coupling": COUPLING | {"hub_torque_nm": 20}}, "load_hub_torque", "fail"),
    ],
)
def test_the_general_rules_for_couplings(size_wider, example, change, check, status):
    outcome = size_wider(example(SCREW, **PLAIN | {"coupling": COUPLING} | change))
    assert (outcome.status("X/9", check), outcome.parts["X/9"].verdict) == (status, status)


def test_values_from_a_picture_warn_until_errata_confirm_them(size_after, example, cli, root, own_catalog, tmp_path):
    torque = "part = 'AFX075-010' AND column_name = 'nominal_torque_nm'"
    cell = f"cell_id IN (SELECT cell_id FROM dc_store.sources WHERE {torque})"
    outcome = size_after(f"UPDATE dc_store.cells SET origin = 'image' WHERE {cell}", example(TABLE))
    assert (outcome.parts["AFX075-010"].verdict, outcome.status("AFX075-010", "gearbox_image_values")) == (
        "pass",
        "warn",
    )
    words = ("size", root / "examples" / f"{TABLE}.toml", "--top", 1, "--catalog", own_catalog)
    (warning,) = json.loads(cli(*words, "--format", "json", "--report", tmp_path / "r.html").out)["warnings"]
    assert "not yet confirmed: nominal_torque_nm of AFX075-010 (apex-afx-afxr.pdf, page 2)" in warning
    assert "Read from a picture of the page." in (tmp_path / "r.html").read_text(encoding="utf-8")
    assert "read from a picture" in cli("show", "AFX075-010", "--catalog", own_catalog).out
    confirmed = size_after(f"UPDATE dc_store.sources SET erratum = 'Seen.' WHERE {torque}", example(TABLE))
    assert "gearbox_image_values" not in confirmed.checks("AFX075-010")


def test_heat_with_no_printed_limit_warns(size_wider, example):
    hot = {"service": {"temperature_c": 120, "temperature_factor": 1.1}, "coupling": COUPLING}
    outcome = size_wider(example(SCREW, **PLAIN | hot))
    assert outcome.status("X/9", "temperature_range") == "warn"
    assert "temperature_range" not in size_wider(example(SCREW, **PLAIN, coupling=COUPLING)).checks("X/9")
