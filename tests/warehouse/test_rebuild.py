"""What a rebuild keeps, and the files that it must leave alone."""

import os
import sys

import duckdb
import pytest

from drivecat.common.errors import DrivecatError
from drivecat.warehouse import history
from drivecat.warehouse.catalog import attach
from drivecat.warehouse.rebuild import Publication, Rebuild, StoredFacts
from tests import invented

TORQUE = "SELECT nominal_torque_nm FROM gearboxes WHERE part = 'G080-005'"


def edition(torque):
    tables = invented.rows()
    invented.row(tables, "gearboxes", "G080-005")["nominal_torque_nm"] = torque
    return tables


def query(path, sql):
    with attach(path) as db:
        return db.execute(sql).fetchall()


@pytest.fixture
def path(tmp_path):
    return invented.publish(tmp_path / "catalog.duckdb", edition(150))


def test_the_next_build_gets_the_fingerprint_summary_and_readings_of_the_last(tmp_path):
    path, readings = tmp_path / "it's new" / "é.duckdb", [StoredFacts("a.pdf", "hash", "key", b"\x00\xff")]
    with Rebuild(path) as first:
        assert (first.fingerprint, first.summary, first.readings()) == (None, None, [])
        first.publish(lambda: Publication(invented.frames(invented.rows()), readings, "print", "words"))
    with Rebuild(path) as second:
        assert (second.fingerprint, second.summary, second.readings()) == ("print", "words", readings)
    assert set(os.listdir(path.parent)) <= {path.name, f".{path.name}.lock"}


def test_a_damaged_reading_is_left_out(tmp_path):
    readings = [StoredFacts(file, "hash", "key", b"facts") for file in ("a.pdf", "b.pdf")]
    path = invented.publish(tmp_path / "catalog.duckdb", readings=readings)
    with duckdb.connect(str(path)) as db:
        db.execute("UPDATE dc_meta.readings SET blob = 'fakes' WHERE file = 'a.pdf'")
    with Rebuild(path) as rebuild:
        assert rebuild.readings() == readings[1:]


def test_a_build_that_changes_nothing_does_not_write_the_catalog(path):
    before = path.read_bytes()
    with Rebuild(path) as rebuild:
        rebuild.unchanged()
    assert path.read_bytes() == before


def test_views_show_the_latest_build_and_every_earlier_one_can_be_had_back(path):
    for torque in (140, 150, 160):
        invented.publish(path, edition(torque))
    assert query(path, TORQUE) == [(160,)]
    with attach(path) as db:
        for build_id, torque in enumerate((150, 140, 150, 160), start=1):
            with history.checked_out(db, build_id) as earlier:
                assert query(earlier, TORQUE) == [(torque,)]
    assert query(path, "SELECT count(*) FROM dc_history.gearboxes") == [(len(invented.rows()["gearboxes"]) + 2,)]


def test_a_users_tables_views_and_macros_survive(path):
    with duckdb.connect(str(path)) as db:
        db.execute(
            "CREATE TABLE prices (part TEXT PRIMARY KEY, price DOUBLE); INSERT INTO prices VALUES ('G080-005', 300);"
            "CREATE MACRO per(a, b) AS a / b; CREATE SCHEMA shop;"
            "CREATE VIEW shop.value AS SELECT per(price, nominal_torque_nm) FROM prices JOIN gearboxes USING (part)"
        )
    invented.publish(path, edition(100))
    assert query(path, "FROM shop.value") == [(3,)]


def test_a_users_table_in_the_place_of_a_view_stops_the_build(path):
    with duckdb.connect(str(path)) as db:
        db.execute("DROP VIEW keyways; CREATE TABLE keyways AS SELECT 42 AS mine")
    with pytest.raises(DrivecatError, match="rename it"):
        invented.publish(path)
    assert query(path, "FROM keyways") == [(42,)]


def test_frames_that_break_a_key_leave_the_catalog_as_it_was(path):
    before, tables = path.read_bytes(), invented.rows()
    tables["gearboxes"].append(tables["gearboxes"][0])
    with pytest.raises(DrivecatError, match="left as it was"):
        invented.publish(path, tables)
    assert path.read_bytes() == before
    assert set(os.listdir(path.parent)) <= {path.name, f".{path.name}.lock"}


def other_database(path):
    with duckdb.connect(str(path)) as db:
        db.execute("CREATE TABLE gearboxes AS SELECT 1 AS mine")


def newer_catalog(path):
    with duckdb.connect(str(invented.publish(path))) as db:
        db.execute("UPDATE dc_meta.format SET version = 999")


@pytest.mark.parametrize(
    ("make", "advice"),
    [
        (lambda path: path.write_text("part,price\n"), "not a drivecat catalog"),
        (lambda path: path.touch(), "not a drivecat catalog"),
        (other_database, "a DuckDB file but not a drivecat catalog"),
        (newer_catalog, "format 999.*Upgrade drivecat"),
        (lambda path: path.write_bytes(invented.publish(path).read_bytes()[:20_000]), "may be damaged"),
    ],
    ids=["text", "empty", "other database", "newer format", "truncated"],
)
def test_a_file_that_is_no_usable_catalog_is_refused_and_never_overwritten(tmp_path, cli, make, advice):
    make(path := tmp_path / "catalog.duckdb")
    before = path.read_bytes()
    with pytest.raises(DrivecatError, match=advice):
        invented.publish(path)
    for command in (["sql", "SELECT 1"], ["show", "x"], ["schema"], ["validate"], ["diff"], ["export", tmp_path]):
        result = cli(*command, "--catalog", path)
        assert (result.status, str(path) in result.err) == (2, True)
    assert path.read_bytes() == before


def test_a_missing_catalog_says_how_to_build_one_and_is_not_created(tmp_path, cli):
    result = cli("sql", "SELECT 1", "--catalog", tmp_path / "catalog.duckdb")
    assert (result.status, "drivecat build" in result.err, os.listdir(tmp_path)) == (2, True, [])


@pytest.mark.skipif(sys.platform == "win32", reason="POSIX modes and links")
def test_a_rebuild_keeps_the_files_mode_and_a_link_to_it(path):
    path.chmod(0o640)
    (link := path.with_name("link.duckdb")).symlink_to(path)
    invented.publish(link, edition(140))
    assert (link.is_symlink(), path.stat().st_mode & 0o777, query(path, TORQUE)) == (True, 0o640, [(140,)])


def test_the_file_is_in_the_storage_format_of_duckdb_1(path):
    invented.publish(path, edition(140))
    assert int.from_bytes(path.read_bytes()[12:20], "little") == 64
