"""What a user of the first release (commit dc41a78) stored, and what their programs rely on.

That release's code made data/first-release/, which is never made again. The catalog holds four of the sample PDFs
and a made-up one, read with the user's profile and errata, and the user's own table, view and macro. seen.json
records what the release answered.
"""

import hashlib
import json
import lzma
import re
import shutil
from pathlib import Path

import pytest

import drivecat
from drivecat.warehouse.catalog import attach

KEPT = Path(__file__).parent / "data" / "first-release"
SEEN = json.loads((KEPT / "seen.json").read_text(encoding="utf-8"))
TODAY = {"findings": "finding_places"}  # `findings` now has one row for each cause
STORED = lzma.decompress((KEPT / "catalog.duckdb.xz").read_bytes())


def unpack(folder):
    (folder / "catalog.duckdb").write_bytes(STORED)
    return folder / "catalog.duckdb"


@pytest.fixture(scope="module")
def kept(tmp_path_factory):
    """The catalog alone, with no PDF at hand. Reading must not change it."""
    path = unpack(tmp_path_factory.mktemp("kept"))
    yield path
    assert path.read_bytes() == STORED


def assert_own_objects_are_whole(path):
    with attach(path) as db:
        assert db.sql("SELECT part, rated_torque_nm, gross(price) FROM priced").fetchall() == [("Flexo/30", 45, 84)]


def test_every_view_has_the_rows_that_it_had(kept):
    with attach(kept) as db:
        for view, seen in SEEN["views"].items():
            rows = db.sql(f"FROM {TODAY.get(view, view)}").select(*seen["columns"].split()).fetchall()
            digest = hashlib.sha256(repr(sorted(map(repr, rows))).encode()).hexdigest()
            assert (view, len(rows), digest) == (view, seen["rows"], seen["sha256"])
    assert_own_objects_are_whole(kept)


def test_a_value_still_leads_to_its_cell_and_its_erratum(cli, kept):
    shown = cli("show", "Flexo/30", "--catalog", kept).out
    assert "acme.pdf" in shown and "A zero too many." in shown


def keys_of(answer):
    if isinstance(answer, list):
        return set(answer[0])
    return {*answer, *(f"duty.{k}" for k in answer["duty"]), *(f"candidates.{k}" for k in answer["candidates"][0])}


@pytest.mark.parametrize("name", SEEN["applications"])
def test_an_application_is_sized_and_its_json_keeps_its_keys(cli, kept, name):
    seen = SEEN["applications"][name]
    run = cli("size", seen["kind"], KEPT / "applications" / name, "--format", "json", "--catalog", kept)
    assert run.status == seen["status"], run.err
    assert set(seen["keys"].split()) <= keys_of(json.loads(run.out))


def test_a_build_without_pdfs_takes_nothing_away(cli, tmp_path):
    (tmp_path / "raw_pdfs").mkdir()
    assert cli("build", tmp_path / "raw_pdfs", "--catalog", path := unpack(tmp_path)).status == 2
    assert path.read_bytes() == STORED


def test_a_build_reads_the_profile_and_errata_and_keeps_the_users_objects(cli, tmp_path):
    shutil.copytree(KEPT / "profiles", tmp_path / "profiles")
    shutil.copy(KEPT / "errata.toml", tmp_path)
    path, query = unpack(tmp_path), "SELECT vendor, part, rated_torque_nm, max_torque_nm, max_bore_mm, length_mm"
    ask = ("sql", f"{query} FROM couplings WHERE series = 'Flexo' ORDER BY part", "--format", "csv", "--catalog", path)
    before = cli(*ask).out
    assert cli("build", KEPT / "acme.pdf", "--catalog", path).status == 0
    assert "Acme,Flexo/30,45.0,90.0,22.0,58.0" in before and cli(*ask).out == before
    assert_own_objects_are_whole(path)
    changes = json.loads(cli("diff", "--format", "json", "--catalog", path).out)["changes"]
    assert ("withdrawn", "AFX075-010") in {(change["change"], change["part"]) for change in changes}


def test_flags_views_macros_and_python_names_are_still_there(cli, db):
    for command, flags in SEEN["flags"].items():
        assert set(flags.split()) <= set(re.findall(r"--[\w-]+", cli(command, "--help").out)), command
    for view, seen in SEEN["views"].items():
        assert set(seen["columns"].split()) <= set(db.sql(f"FROM {view}").columns), view
    macros = "SELECT function_name, parameters FROM duckdb_functions() WHERE schema_name = 'main' AND NOT internal"
    today = dict(db.sql(macros).fetchall())
    for macro, parameters in SEEN["macros"].items():
        assert macro == "gross" or today[macro][: len(parameters.split())] == parameters.split()
    assert all(hasattr(drivecat, name) for name in SEEN["names"])
