"""A figure that the catalog lacks, or doubts, never lets a part pass."""

import pytest

import drivecat

TABLE, SCREW, GANTRY = "gearbox-index-table", "coupling-ball-screw", "rack-gantry"
AFX, DISC = "AFX075-010", "Disc/H/21/2-stage"


def finding(view, part, column, status="open", severity="error"):
    return f"""
        INSERT INTO dc_store.findings (rule, severity, status, summary, message, view_name, part, item, column_name)
        SELECT 'test', '{severity}', '{status}', 'doubt', 'doubt', view_name, part, item, column_name
        FROM dc_store.sources WHERE view_name = '{view}' AND part = '{part}' AND column_name = '{column}'
    """


@pytest.mark.parametrize(
    ("name", "candidate", "view", "part", "column", "check"),
    [
        (TABLE, AFX, "gearboxes", AFX, "nominal_torque_nm", "mean_torque"),
        (TABLE, AFX, "gearboxes", AFX, "efficiency", "motor_rms"),
        (TABLE, "PAII090-010", "gearboxes", "PAII090-010", "no_load_torque_nm", "motor_torque"),
        (TABLE, AFX, "gearbox_inputs", AFX, "inertia_kgcm2", "motor_torque"),
        (TABLE, AFX, "gearbox_backlash", AFX, "backlash_arcmin", "backlash"),
        (TABLE, AFX, "factors", "AFX", "value", "motor_peak"),
        (SCREW, DISC, "couplings", DISC, "stiffness_nm_per_rad", "twist"),
        (SCREW, DISC, "coupling_bores", "Disc/H/21", "torque_nm", "load_hub_torque"),
        (SCREW, DISC, "factors", "Disc", "value", "disc_peak_torque"),
        (GANTRY, "L-24-5-33", "linear_drives", "L-24-5-33", "max_force_n", "drive_force"),
    ],
)
def test_a_value_with_an_open_error_is_unknown(size, size_after, example, name, candidate, view, part, column, check):
    assert size(example(name)).parts[candidate].verdict == "pass"
    outcome = size_after(finding(view, part, column), example(name))
    assert (outcome.status(candidate, check), outcome.parts[candidate].verdict) == ("unknown", "unknown")


def test_warnings_and_accepted_errors_do_not_count(size_after, example):
    sql = finding("gearboxes", AFX, "efficiency", status="accepted") + ";"
    sql += finding("gearboxes", AFX, "nominal_torque_nm", severity="warning")
    assert size_after(sql, example(TABLE)).parts[AFX].verdict == "pass"


def test_the_explanation_names_the_error(size_after, example, cli, root, own_catalog):
    size_after(finding("gearboxes", AFX, "nominal_torque_nm"), example(TABLE))
    run = cli("size", "gearbox", root / "examples" / f"{TABLE}.toml", "--explain", AFX, "--catalog", own_catalog)
    assert "not used, because of an open error: doubt" in run.out


def test_the_advice_says_where_a_missing_figure_is_to_be_had(size_after, example, cli, root, own_catalog):
    sql = """
        UPDATE dc_store.series SET procedure_borrowed = true WHERE series = 'Disc';
        DELETE FROM dc_store.factors WHERE series = 'Disc';
        DELETE FROM dc_store.coupling_bores;
    """
    size_after(sql, example(SCREW))
    out = cli("size", "coupling", root / "examples" / f"{SCREW}.toml", "--explain", DISC, "--catalog", own_catalog).out
    assert "operating factor. Give it as service.operating_factor, or add Apex's datasheet of disc couplings" in out
    assert "holds on this shaft. Give it as coupling.hub_torque_nm" in out
    assert "bore matrix" not in out


def test_bare_parts_of_an_unknown_vendor_stay_candidates(size_after, example, cli, root, own_catalog, tmp_path):
    sql = """
        INSERT INTO dc_store.series (kind, series, vendor, role, procedure_borrowed, continuous_duty_discouraged)
        SELECT unnest(['gearbox', 'coupling', 'linear_drive']), 'X', 'unknown', 'standard', false, false;
        INSERT INTO dc_store.gearboxes (part, series, model, ratio, parent) VALUES ('X1', 'X', 'X1', 10, 'X1');
        INSERT INTO dc_store.couplings (part, series, size, parent) VALUES ('X1', 'X', '1', 'X1');
        INSERT INTO dc_store.linear_drives (part, series, ratio, teeth) VALUES ('X1', 'X', 5, 20);
    """
    size_after(sql, example(TABLE))
    for name, part in ((TABLE, "X1"), (SCREW, "X1"), (GANTRY, "X1"), ("drivetrain-belt", "X1 + X1")):
        file = root / "examples" / f"{name}.toml"
        words = ("--explain", part, "--report", tmp_path / "x.html", "--format", "json", "--catalog", own_catalog)
        run = cli("size", name.partition("-")[0], file, *words)
        assert f'"order_code": "{part}",\n      "verdict": "unknown"' in run.out


def test_the_vendors_own_datasheets(full_catalog, example):
    with drivecat.Catalog(full_catalog) as catalog:
        gearboxes = catalog.size(example(TABLE, require={"series": "AP"})).candidates
        couplings = catalog.size(example(SCREW, require={"series": ["RADEX-NC", "ROTEX GS"]})).candidates
    radial = {check.status for c in gearboxes for check in c.checks if check.name == "radial_load"}
    assert radial == {"unknown"}  # AP rates a tilting moment in its place
    assert {c.verdict for c in gearboxes} == {"unknown", "fail"}
    assert all(c.details["procedure_borrowed"] for c in couplings)
    assert "RADEX-NC/2.5/21/DK" in [c.part for c in couplings if c.verdict == "pass"]
    assert "pass" not in {c.verdict for c in couplings if c.details["series"] == "ROTEX GS"}
