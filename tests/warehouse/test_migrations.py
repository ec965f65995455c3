"""A catalog that the first release wrote must stay usable. The kept file is never made again.

It holds two builds of the L-24 sheet, the second with its speeds corrected, and a user's table and view.
"""

import gzip
import json
from pathlib import Path

import duckdb
import pytest

from drivecat.warehouse import migrations
from drivecat.warehouse.catalog import attach, beside


@pytest.fixture
def kept(tmp_path):
    path = tmp_path / "catalog.duckdb"
    path.write_bytes(gzip.decompress(Path(__file__).with_name("format-1.duckdb.gz").read_bytes()))
    return path


@pytest.fixture
def rebuild(cli, root, kept):
    return lambda: cli("build", root / "raw_pdfs" / "apex-overview.pdf", "--catalog", kept)


def add_step(monkeypatch, folder, sql):
    (step := folder / "next.sql").write_text(sql)
    steps = [*migrations.steps(), step]
    monkeypatch.setattr(migrations, "steps", lambda: steps)


def assert_history_and_own_view_are_there(cli, path):
    changes = json.loads(cli("diff", "--since", 1, "--format", "json", "--catalog", path).out)["changes"]
    assert ("L-24-7-33", 4.9, 3.1) in [(change["part"], change["old"], change["new"]) for change in changes]
    assert cli("sql", "FROM priced", "--format", "csv", "--catalog", path).out.endswith("L-24-5-33,5.0,900\n")


def test_steps_are_numbered_from_1_without_gaps():
    assert [int(step.name[:3]) for step in migrations.steps()] == list(range(1, migrations.latest() + 1))


@pytest.mark.parametrize("command", [["show", "L-24-5-33"], ["validate"], ["diff"], ["sql", "overview"]])
def test_commands_read_it_without_its_pdfs_and_leave_it_unchanged(cli, kept, command):
    before = kept.read_bytes()
    result = cli(*command, "--catalog", kept)
    assert (result.status, "L-24" in result.out, kept.read_bytes() == before) == (0, True, True)


def test_it_has_todays_views_and_macros_and_follows_the_users_changes(cli, root, kept):
    assert_history_and_own_view_are_there(cli, kept)
    assert "L-24" in cli("size", "rack", root / "examples/rack-gantry.toml", "--catalog", kept).out
    with duckdb.connect(kept) as db:
        db.execute("CREATE TABLE curves AS SELECT 'mine' AS name")
    with attach(kept) as db:
        assert db.sql("SELECT DISTINCT origin FROM sources UNION ALL FROM curves").fetchall() == [("text",), ("mine",)]
    assert len(list(beside(kept, "cache").iterdir())) == 1


def test_it_is_read_where_nothing_can_be_written_beside_it(cli, kept):
    beside(kept, "cache").touch()
    assert_history_and_own_view_are_there(cli, kept)


def test_a_users_view_keeps_the_name_that_a_new_view_would_take(cli, kept, rebuild):
    with duckdb.connect(kept) as db:
        db.execute("CREATE VIEW curves AS SELECT 'mine' AS name")
    assert rebuild().status == 0
    assert cli("sql", "FROM curves", "--format", "csv", "--catalog", kept).out.split() == ["name", "mine"]


def test_a_build_keeps_its_history_and_the_users_tables(cli, kept, rebuild):
    assert rebuild().status == 0
    assert_history_and_own_view_are_there(cli, kept)


def test_a_later_format_is_reached_by_a_build_and_each_step_runs_once(cli, kept, rebuild, monkeypatch, tmp_path):
    add_step(monkeypatch, tmp_path, "ALTER TABLE dc_meta.format ADD COLUMN upgraded BOOLEAN DEFAULT true")
    assert (rebuild().status, rebuild().status) == (0, 0)
    with attach(kept) as db:
        assert db.sql("SELECT version, upgraded FROM dc_meta.format").fetchall() == [(migrations.latest(), True)]
    assert_history_and_own_view_are_there(cli, kept)


def test_a_step_that_fails_leaves_the_file_as_it_was(kept, rebuild, monkeypatch, tmp_path):
    before = kept.read_bytes()
    add_step(monkeypatch, tmp_path, "DROP TABLE dc_history.linear_drives; SELECT error('half way')")
    result = rebuild()
    assert (result.status, "left as it was" in result.err, kept.read_bytes() == before) == (2, True, True)


def test_the_last_good_data_of_format_1_still_loads(cli, root, kept, tmp_path):
    (tmp_path / "apex-overview.pdf").write_bytes(b"")
    other = root / "raw_pdfs" / "apex-paii.pdf"
    assert cli("build", tmp_path / "apex-overview.pdf", other, "--catalog", kept).status == 1
    query = "SELECT count(*), max(max_force_n) FROM linear_drives"
    assert cli("sql", query, "--format", "csv", "--catalog", kept).out.endswith("4,6913.0\n")
