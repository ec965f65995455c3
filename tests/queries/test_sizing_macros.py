"""Sizing from SQL alone."""

import json
import os
import re
import shutil
import subprocess
import sys

import duckdb
import pytest

from drivecat.sizing import explain
from drivecat.sizing.keys import KINDS, LISTS
from drivecat.warehouse.catalog import attach

MOTOR = "2.4 AS motor_rated_torque_nm, 7.2 AS motor_peak_torque_nm, 1.13 AS motor_inertia_kgcm2, 19 AS motor_shaft_mm"
AXIS = f"""SELECT {MOTOR}, 0.035 AS load_inertia_kgm2, 6 AS require_max_backlash_arcmin,
    [[0.15, 0, 280, 24], [0.4, 280, 280, 12], [0.15, 280, 0, -9], [1.5, 0, 0, 0]] AS segments"""
PUMP = """SELECT 15 AS drive_power_kw, 215 AS drive_peak_torque_nm, 1470 AS drive_speed_rpm, 42 AS drive_shaft_mm,
    38 AS load_shaft_mm"""
LIFT = """SELECT 'vertical' AS axis_direction, 300 AS axis_mass_kg, 1.08 AS axis_speed_m_per_s,
    0.27 AS axis_acceleration_time_s, 1.4 AS axis_safety_factor"""
BELT = f"""SELECT {MOTOR}, 'belt' AS mechanism_type, 20 AS mechanism_mass_kg, 60 AS mechanism_diameter_mm,
    20 AS mechanism_shaft_mm, [[800, 1.2, 0.3, 0.3, 1], [-800, 1.2]] AS moves"""
CALLS = [
    (AXIS, "size_gearbox('app')"),
    (AXIS, "best_gearboxes('app', 3)"),
    (PUMP, "size_coupling('app')"),
    (PUMP, "best_couplings('app', 3)"),
    (LIFT, "size_rack('app')"),
    (BELT, "size_drivetrain('app')"),
]
QUERIES = [f"WITH app AS ({app}) SELECT order_code, verdict, governing_check FROM {call}" for app, call in CALLS]

CLIENT = """
import json, sys, duckdb
db = duckdb.connect()
db.execute("ATTACH 'renamed.db' AS parts (READ_ONLY); USE parts; SET enable_progress_bar = false")
print(json.dumps([db.execute(query).fetchall() for query in json.load(sys.stdin)]))
assert not {"drivecat", "sizing", "warehouse"} & set(sys.modules)
"""


@pytest.mark.parametrize("python", [sys.executable, os.environ.get("DRIVECAT_OLD_PYTHON")], ids=["this", "old"])
def test_with_nothing_but_duckdb_and_the_file(catalog, db, tmp_path, python):
    if not python:
        pytest.skip("needs DRIVECAT_OLD_PYTHON, a Python with DuckDB 1.1")
    shutil.copy(catalog, tmp_path / "renamed.db")
    run = subprocess.run(
        [python, "-I", "-c", CLIENT], input=json.dumps(QUERIES), cwd=tmp_path, capture_output=True, text=True
    )
    assert run.returncode == 0, run.stderr
    answers = json.loads(run.stdout)
    assert answers == [list(map(list, db.execute(query).fetchall())) for query in QUERIES]
    assert [rows[0][1] for rows in answers] == ["pass"] * len(QUERIES)
    assert answers[4][0][0] == "L-24-5-33"


def test_the_queries_in_the_docs(db, root, monkeypatch):
    monkeypatch.chdir(root)
    blocks = re.findall(r"```sql\n(.*?)```", (root / "docs" / "sizing.md").read_text(encoding="utf-8"), re.DOTALL)
    assert len(blocks) >= 3
    for sql in blocks:
        assert db.execute(sql).fetchall(), sql


def test_a_users_table_may_have_any_name(db):
    for name in ("duties", "ranked", "applications", "steps", "segments"):
        db.execute(f"CREATE TEMP TABLE {name} AS {AXIS}")
        assert len(db.execute(f"FROM best_gearboxes('{name}', 2)").fetchall()) == 2


def test_rows_keep_their_order_and_equal_rows_stay_apart(db):
    query = f"""WITH app AS (SELECT * REPLACE (unnest([300, 9, 300, 50]) AS axis_mass_kg) FROM ({LIFT}))
        SELECT application, round(duty.force_n / 13.8) FROM size_rack('app') WHERE rank = 1"""
    assert db.execute(query).fetchall() == [("1", 300), ("2", 9), ("3", 300), ("4", 50)]


def test_more_couplings_for_each_gearbox(db):
    query = f"""WITH app AS ({BELT}) SELECT count(DISTINCT coupling)
        FROM size_drivetrain('app', couplings_each := 4) WHERE gearbox = 'AFX075-010'"""
    assert db.execute(query).fetchall() == [(4,)]


@pytest.mark.parametrize(
    ("app", "macro", "message"),
    [
        (AXIS + ", 900 AS load_emergency_nm", "gearbox", "no such column: load_emergency_nm"),
        (AXIS.replace("0.4, 280", "-0.4, 280"), "gearbox", "a time that advances"),
        (AXIS.replace("280", "0"), "gearbox", "never moves"),
        (f"SELECT {MOTOR}", "gearbox", "no cycle"),
        (AXIS.replace("7.2", "'nan'::DOUBLE"), "gearbox", "NaN"),
        (LIFT.replace("300", "-300"), "rack", "negative"),
        (PUMP.replace("215", "-215"), "coupling", "negative"),
        (BELT.replace("0.3, 0.3", "0.9, 0.9"), "drivetrain", "ramps that fit"),
        (BELT.replace("'belt'", "'chain'"), "drivetrain", "known mechanism"),
    ],
)
def test_nonsense_is_an_error(db, app, macro, message):
    with pytest.raises(duckdb.InvalidInputException, match=message):
        db.execute(f"WITH app AS ({app}) SELECT part FROM size_{macro}('app')").fetchall()


@pytest.mark.parametrize(
    ("app", "macro", "column"),
    [
        *((AXIS, "gearbox", f"motor_{key}") for key in ("rated_torque_nm", "peak_torque_nm", "inertia_kgcm2")),
        *((PUMP, "coupling", key) for key in ("drive_power_kw", "drive_peak_torque_nm", "load_shaft_mm")),
        *((LIFT, "rack", f"axis_{key}") for key in ("direction", "mass_kg", "safety_factor")),
        (BELT, "drivetrain", "mechanism_shaft_mm"),
    ],
)
def test_nothing_passes_without_a_required_column(db, app, macro, column):
    query = f"WITH app AS (SELECT * EXCLUDE ({column}) FROM ({app})) SELECT DISTINCT verdict FROM size_{macro}('app')"
    assert "unknown" in (verdicts := [verdict for (verdict,) in db.execute(query).fetchall()])
    assert "pass" not in verdicts


@pytest.mark.parametrize("kind", KINDS)
def test_the_macros_take_the_keys_of_application_files(db, kind):
    keys = {LISTS.get(section, key.column) for section, keys in KINDS[kind].items() for key in keys.values()}
    columns = {column.replace("trace_samples", "trace_file") for column in db.table(f"dc_work.{kind}_form").columns}
    read_in_python = {key for key in keys if key.startswith("trace_")} - columns
    assert columns == keys - read_in_python | {"application"}


def test_every_check_is_explained_and_documented(root):
    sql = "".join(path.read_text(encoding="utf-8") for path in (root / "queries" / "sizing").glob("*.sql"))
    names = set(re.findall(r"dc_work\.(?:test|below|at_most|in_range|caution|condition|keyway)\(\s*'(\w+)'", sql))
    groups = (explain.glossary()[group] for group in ("gearbox", "coupling", "rack", "chain"))
    explained = {name: entry for group in groups for name, entry in group["checks"].items()}
    assert names == set(explained)
    docs = (root / "docs" / "checks.md").read_text(encoding="utf-8")
    for name, entry in explained.items():
        assert f"`{name}`" in docs
        assert (f"`{name}` †" in docs) == (entry["by"] == "drivecat"), name


def test_a_batch_that_nothing_meets_streams_its_pairs(catalog):
    """Each pair is judged in full then. Held all at once, they would not fit in this memory."""
    with attach(catalog) as db:
        db.execute("SET threads = 2; SET memory_limit = '350MB'; SET temp_directory = ''")
        db.execute(f"CREATE TEMP TABLE app AS SELECT a.* FROM ({AXIS.replace('2.4 AS', '0.01 AS')}) AS a, range(2000)")
        assert db.execute("SELECT verdict, count(*) FROM best_gearboxes('app', 1) GROUP BY 1").fetchall() == [
            ("fail", 2000)
        ]
