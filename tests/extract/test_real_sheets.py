"""The figures on vendors' own sheets that the manual gives, measured by the tools in ../shared."""

import os
import re
import subprocess
import sys
import sysconfig

import duckdb

from drivecat.cli import main


def run_tool(shared, name, *arguments):
    path = os.pathsep.join([sysconfig.get_path("scripts"), os.environ["PATH"]])
    command = [sys.executable, "-B", shared / "tools" / name, *arguments]
    done = subprocess.run(command, capture_output=True, text=True, env=os.environ | {"PATH": path})
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def test_text_sheets_give_their_parts_without_profiles(shared):
    least = ["--min-parts", "0.97", "--min-values", "0.8"]
    out = run_tool(shared, "score_field.py", shared / "datasheets/field", "--only", "text", "--no-profiles", *least)
    assert re.search(r"16 of 16 files give parts;.* 0 wrong, 0 invented, 0 misnamed", out)


def test_the_vendors_paii_gives_every_value_and_its_output_shafts(shared, tmp_path):
    folder, catalog = shared / "datasheets/field", tmp_path / "catalog.duckdb"
    run_tool(shared, "score_field.py", folder, "apex-paii", "--min-parts", "1", "--min-values", "1")
    main(["build", str(folder / "apex-paii.pdf"), "--catalog", str(catalog)])
    with duckdb.connect(catalog, read_only=True) as db:
        shafts = dict(db.sql("SELECT DISTINCT model, output_shaft_mm FROM gearboxes").fetchall())
    assert None not in shafts.values()
    assert (shafts["PAII042"], shafts["PAII090"]) == (13, 22)


def test_a_distributors_folder_gives_named_parts_and_no_others(shared, tmp_path, cli):
    folder, catalog = shared / "datasheets/distributor", tmp_path / "catalog.duckdb"
    built = cli("build", folder, "--no-profiles", "--catalog", catalog)
    assert "38 of 39 files give parts; 0 faults" in run_tool(
        shared, "check_distributor.py", catalog, folder / "expected.toml"
    )
    assert len(built.out.splitlines()) < 24
    with duckdb.connect(catalog, read_only=True) as db:
        [(parts, findings)] = db.sql("SELECT (SELECT count(*) FROM couplings), count(*) FROM findings").fetchall()
        in_doubt = db.sql(
            "SELECT DISTINCT rule, series FROM finding_places WHERE rule IN ('shifted_row', 'out_of_proportion') "
            "OR (severity = 'error' AND rule <> 'file_not_read')"
        ).fetchall()
        bores = db.sql("SELECT DISTINCT max_bore_mm FROM couplings WHERE series LIKE '%G20' AND size = '1010G'")
        assert bores.fetchall() == [(50,)]  # the inch catalog has 1.875 in
    assert in_doubt == [("conflicting_editions", "Viva")]  # two flyers give other masses for one coupling
    assert parts > 1000
    assert findings < 100


def test_scans_and_outlines_give_their_parts_without_profiles(shared):
    least = ["--min-parts", "0.98", "--min-values", "0.8"]
    out = run_tool(shared, "score_field.py", shared / "datasheets/field", "--only", "image", "--no-profiles", *least)
    assert re.search(r"5 of 5 files give parts;.* 0 wrong, 0 invented, 0 misnamed", out)
