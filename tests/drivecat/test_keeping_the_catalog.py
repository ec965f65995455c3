"""`validate` and `diff` on catalogs built from the PDFs, and the nightly job of the docs."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest


def findings(cli, catalog):
    result = cli("validate", "--format", "json", "--catalog", catalog)
    return result.status, json.loads(result.out)["findings"]


def parts(found, rule, column=None):
    return {p["part"] for f in found if f["rule"] == rule and column in (None, f["column_name"]) for p in f["places"]}


def test_the_reference_set_passes_and_its_oddities_are_found(cli, own_catalog):
    status, found = findings(cli, own_catalog)
    assert status == 0
    assert parts(found, "missing_value", "inertia_kgcm2") == {"AFXR042-012", "AFXR042-016"}
    assert {part.split("/600/")[0] for part in parts(found, "missing_value", "axial_mm")} >= {"EK1", "EK2", "EK7"}
    assert parts(found, "tables_disagree") == {"EK6/10/A", "EKH/10/A"}
    assert {"AFX075-012", "AFXR042-020"} <= parts(found, "ratio_outside_range")
    assert not [f for f in found if f["view_name"] == "coupling_bores"]
    assert len(cli("validate", "--catalog", own_catalog).out.splitlines()) <= 50


def test_without_the_errata_the_swapped_speeds_are_errors(cli, root, tmp_path):
    path = tmp_path / "catalog.duckdb"
    assert cli("build", root / "raw_pdfs" / "apex-overview.pdf", "--no-errata", "--catalog", path).status == 0
    status, found = findings(cli, path)
    errors = {(f["rule"], f["part"], f["page"]) for f in found if f["severity"] == "error"}
    assert (status, errors) == (1, {("breaks_formula", "L-24-5-37", 3), ("breaks_formula", "L-24-7-33", 3)})


def test_other_vendors_figures_raise_no_error(cli, full_catalog):
    assert [f for f in findings(cli, full_catalog)[1] if f["severity"] == "error" and f["status"] == "open"] == []


@pytest.fixture
def folder(root, tmp_path):
    (tmp_path / "raw_pdfs").mkdir()
    shutil.copy(root / "raw_pdfs" / "apex-afx-afxr.pdf", tmp_path / "raw_pdfs")
    return tmp_path


def reissue(root, folder):
    shutil.copy(root / "tests" / "data" / "next-edition" / "apex-afx-afxr.pdf", folder / "raw_pdfs")


def test_the_next_edition_differs_in_its_four_changes_and_fails_on_its_misprint(cli, root, folder, db):
    build = ("build", folder / "raw_pdfs", "--catalog", path := folder / "catalog.duckdb")
    assert cli(*build).status == 0
    reissue(root, folder)
    assert cli(*build).status == 0

    def named(where):
        return [part for (part,) in db.sql(f"SELECT part FROM gearboxes WHERE series = 'AFX' AND {where}").fetchall()]

    multiples = {"nominal_torque_nm": 1, "acceleration_torque_nm": 1.8, "emergency_torque_nm": 3}
    expected = [
        *(("withdrawn", part, None, None, None) for part in named("ratio = 32")),
        *(("lowered", part, "max_speed_rpm", 6000, 5000) for part in named("model = 'AFX180' AND ratio <> 32")),
        *(("lowered", "AFX075-005", column, round(160 * n), round(150 * n)) for column, n in multiples.items()),
        *(("raised", "AFX100-007", column, round(300 * n), round(3000 * n)) for column, n in multiples.items()),
    ]
    changes = json.loads(cli("diff", "--format", "json", "--catalog", path).out)["changes"]
    listed = [(c["change"], c["part"], c["column_name"], c["old"], c["new"]) for c in changes]
    assert (set(listed), len(listed)) == (set(expected), len(expected))

    status, found = findings(cli, path)
    errors = [(f["part"], f["column_name"]) for f in found if f["severity"] == "error"]
    assert (status, errors) == (1, [("AFX100-007", "nominal_torque_nm")])


@pytest.mark.skipif(sys.platform == "win32", reason="a script for cron")
def test_the_cron_recipe_is_silent_unless_something_is_new(root, folder):
    page = (root / "docs" / "scheduling.md").read_text(encoding="utf-8")
    (script := folder / "nightly.sh").write_text(re.search(r"```sh\n(#!.*?)```", page, re.DOTALL)[1])
    environment = os.environ | {"PATH": f"{Path(sys.executable).parent}:{os.defpath}", "DRIVECAT_CATALOG": ""}

    def night():
        return subprocess.run(["sh", script], env=environment, capture_output=True, text=True)

    assert "AFXR042-012" in night().stdout
    quiet = night()
    assert (quiet.returncode, quiet.stdout, quiet.stderr) == (0, "", "")
    reissue(root, folder)
    loud = night()
    assert (loud.returncode, "ERROR far_from_neighbours" in loud.stdout, "withdrawn" in loud.stdout) == (1, True, True)
    assert "AFX100-007" in (folder / "report.html").read_text(encoding="utf-8")


def test_the_sql_of_the_docs_gives_rows(cli, root, catalog):
    examples = re.findall(r"```sql\n(.*?)```", (root / "docs" / "sql.md").read_text(encoding="utf-8"), re.DOTALL)
    assert len(examples) >= 3
    for sql in examples:
        values = ["ratio=10"] if "$ratio" in sql else []
        assert json.loads(cli("sql", sql, *values, "--format", "json", "--catalog", catalog).out), sql
