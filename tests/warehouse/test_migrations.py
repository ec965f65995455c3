"""A catalog that the first release wrote must stay usable. The kept file is never made again.

It holds two builds of the L-24 sheet, the second with its speeds corrected, and a user's table and view.
"""

import gzip
import json
from pathlib import Path

import pytest

from drivecat.warehouse import migrations
from drivecat.warehouse.catalog import attach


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
def test_it_is_read_as_it_is_unless_the_format_has_moved_on(cli, kept, command):
    """If this fails after a change to the tables, that change needs a migration step."""
    result = cli(*command, "--catalog", kept)
    if migrations.latest() == 1:
        assert (result.status, "L-24" in result.out) == (0, True)
    else:
        assert (result.status, "Run `drivecat build` to upgrade it" in result.err) == (2, True)


def test_a_build_keeps_its_history_and_the_users_tables(cli, kept, rebuild):
    assert rebuild().status == 0
    assert_history_and_own_view_are_there(cli, kept)


def test_a_later_format_is_reached_by_a_build_and_each_step_runs_once(cli, kept, rebuild, monkeypatch, tmp_path):
    add_step(monkeypatch, tmp_path, "ALTER TABLE dc_meta.format ADD COLUMN upgraded BOOLEAN DEFAULT true")
    assert "Run `drivecat build` to upgrade it" in cli("sql", "SELECT 1", "--catalog", kept).err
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
