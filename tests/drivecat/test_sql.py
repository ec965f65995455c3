import csv
import io
import json
import subprocess
import sys

import pytest

from tests import invented


@pytest.fixture(scope="module")
def small(tmp_path_factory):
    return invented.publish(tmp_path_factory.mktemp("sql") / "catalog.duckdb")


@pytest.fixture
def sql(cli, small):
    return lambda *words: cli("sql", *words, "--catalog", small)


def test_rows_as_a_table_csv_and_json(sql):
    query = "SELECT part, ratio, noise_db FROM gearboxes ORDER BY part LIMIT 1"
    assert sql(query).out.splitlines()[2].split() == ["G040-003", "3"]
    assert sql(query, "--format", "csv").out == "part,ratio,noise_db\nG040-003,3.0,\n"
    assert json.loads(sql(query, "--format", "json").out) == [{"part": "G040-003", "ratio": 3, "noise_db": None}]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_file_of_sql_with_values(sql, tmp_path, encoding):
    text = "-- Größe\r\nCREATE TEMP VIEW g AS FROM gearboxes;\r\nSELECT count(*) AS n FROM g WHERE ratio > $ratio;"
    (file := tmp_path / "mine.sql").write_bytes(text.encode(encoding))
    assert json.loads(sql(file, "ratio=5", "--format", "json").out) == [{"n": 10}]


def test_a_value_is_never_run_as_sql(sql):
    text = "x'; DROP VIEW gearboxes; --"
    assert json.loads(sql("SELECT $name AS name", f"name={text}", "--format", "json").out) == [{"name": text}]


def test_a_join_with_a_file_keeps_both_columns_of_one_name(sql, tmp_path):
    (prices := tmp_path / "prices.csv").write_text("part,price\nK/20/A,42\n")
    query = f"SELECT c.part, p.* FROM couplings AS c JOIN '{prices}' AS p ON p.part = c.part"
    assert json.loads(sql(query, "--format", "json").out) == [{"part": "K/20/A", "part_1": "K/20/A", "price": 42}]


def test_text_stays_text_in_a_spreadsheet_and_a_terminal(sql):
    query = "SELECT '=1+1' AS a, -1.5 AS b, chr(27) || '[2J' AS c"
    assert list(csv.reader(io.StringIO(sql(query, "--format", "csv").out)))[1][:2] == ["'=1+1", "-1.5"]
    assert "\x1b" not in sql(query).out


@pytest.mark.parametrize(
    "statement",
    [
        "DELETE FROM dc_store.gearbox_inputs",
        "UPDATE dc_store.couplings SET rated_torque_nm = 1",
        "DROP VIEW gearboxes",
        "CREATE TABLE mine AS SELECT 1",
        "CREATE OR REPLACE VIEW gearboxes AS SELECT 1",
        "COPY (SELECT 1) TO '{catalog}'",
        "EXPLAIN ANALYZE COPY (SELECT 1) TO '{catalog}'",
        "WITH c AS (COPY (SELECT 1) TO '{catalog}') SELECT 1",
        "USE memory; DETACH catalog; ATTACH '{catalog}' AS again; DROP VIEW again.gearboxes",
        "SET profiling_output = '{catalog}'",
        "CALL enable_logging(storage = 'file', storage_path = '{catalog}')",
    ],
)
def test_sql_cannot_change_the_catalog(sql, small, statement):
    before = small.read_bytes()
    assert sql(statement.format(catalog=small) + "; SELECT 1").status == 2
    assert small.read_bytes() == before


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["SELECT torque FROM gearboxes"], "drivecat schema"),
        (["SELEC 1"], "syntax error"),
        (["missing.sql"], "There is no file missing.sql"),
        (["SELECT $a"], "Add a=VALUE"),
        (["SELECT", "1"], "put that in quotes"),
        (["-- nothing"], "End it with a SELECT"),
        ([], "Give a query"),
    ],
)
def test_bad_input_gets_the_cause_and_the_mend(sql, words, message):
    result = sql(*words)
    assert (result.status, result.out) == (2, "")
    assert message in result.err


@pytest.mark.parametrize(
    "command", [["sql", "SELECT 1"], ["sql", "overview"], ["show", "K/20/A"], ["schema"], ["diff"]]
)
def test_queries_import_nothing_heavy(small, command):
    script = (
        "import sys; from drivecat.cli import main; status = main(sys.argv[1:]);"
        "sys.exit(status or ' '.join({'polars', 'pandera', 'rich', 'pdfplumber', 'jinja2'} & set(sys.modules)) or 0)"
    )
    result = subprocess.run([sys.executable, "-c", script, *command, "--catalog", small], capture_output=True)
    assert result.returncode == 0, result.stderr
