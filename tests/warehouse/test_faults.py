"""Kills, full disks, other builds and other clients: the catalog is always the old one or the new one, whole."""

import os
import shutil
import subprocess
import sys
from contextlib import contextmanager

import duckdb
import pytest

import drivecat
from drivecat.common.errors import DrivecatError
from drivecat.transform.fields import TABLES
from drivecat.warehouse import swap
from drivecat.warehouse.catalog import attach
from drivecat.warehouse.rebuild import Rebuild
from tests import invented

posix_only = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX limits, or renaming over an open file")

NEXT_BUILD = """
import os, signal, sys
from pathlib import Path
from tests import invented

path, tables = Path(sys.argv[1]), invented.rows()
del tables["couplings"][0]
"""

# Counts the lines that a build runs in the files that write the catalog, and dies at the one given.
KILLED_BUILD = f"""{NEXT_BUILD}
last, lines = int(sys.argv[2]), []

def trace(frame, event, arg):
    file = Path(frame.f_code.co_filename)
    if file.parent.name != "warehouse" or file.stem not in ("rebuild", "swap", "load"):
        return None
    if frame.f_code.co_name == "__arrow_c_stream__":  # DuckDB calls it from any thread, so its count varies
        return None
    if event == "line":
        lines.append(frame.f_code.co_name)
        if len(lines) == last:
            os.kill(os.getpid(), getattr(signal, "SIGKILL", signal.SIGTERM))
    return trace

sys.settrace(trace)
invented.publish(path, tables)
print(len(lines))
"""

# No file may grow past the given size. With the signal ignored a write fails, as on a full disk; else it kills.
CRAMPED_BUILD = f"""{NEXT_BUILD}
import resource
from drivecat.common.errors import DrivecatError

signal.signal(signal.SIGXFSZ, getattr(signal, sys.argv[3]))
resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
resource.setrlimit(resource.RLIMIT_FSIZE, (int(sys.argv[2]),) * 2)
try:
    invented.publish(path, tables)
except DrivecatError as error:
    sys.exit(str(error))
"""


def python(root, script, *words):
    return subprocess.run([sys.executable, "-c", script, *map(str, words)], cwd=root, capture_output=True, text=True)


@contextmanager
def other_process(root, script, path):
    """Runs the script, which prints a line when it is ready and then waits for its input to close."""
    command = [sys.executable, "-c", script, str(path)]
    with subprocess.Popen(command, cwd=root, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as process:
        assert process.stdout.readline() == "ready\n"
        yield process


def contents(path):
    names = [*(f"dc_store.{name}" for name in TABLES), "couplings", "prices", "(SELECT build_id FROM builds)"]
    with attach(path) as db:
        return [db.execute(f"FROM {name} ORDER BY ALL").fetchall() for name in names]


@pytest.fixture(scope="module")
def old(tmp_path_factory):
    path = invented.publish(tmp_path_factory.mktemp("old") / "catalog.duckdb")
    with duckdb.connect(str(path)) as db:
        db.execute("CREATE TABLE prices AS SELECT 'K/20/A' AS part, 42 AS price")
    return path


@pytest.fixture
def path(old, tmp_path):
    return type(old)(shutil.copy(old, tmp_path))


def test_a_build_killed_at_20_points_leaves_the_old_catalog_or_the_new(root, old, path):
    lines = int(python(root, KILLED_BUILD, path, 0).stdout)
    whole, outcomes = {"old": contents(old), "new": contents(path)}, []
    assert whole["old"] != whole["new"]
    for point in range(1, 21):
        for leftover in path.parent.iterdir():  # so that each run takes the same lines
            leftover.unlink()
        shutil.copy(old, path)
        killed = python(root, KILLED_BUILD, path, lines * point // 20)
        assert (killed.returncode != 0, killed.stdout, killed.stderr) == (True, "", "")
        now = contents(path)
        outcomes += [name for name in whole if whole[name] == now]
        with Rebuild(path):  # the next build is not locked out, and clears up
            pass
        assert set(os.listdir(path.parent)) <= {path.name, f".{path.name}.lock"}
    assert (len(outcomes), outcomes[0], outcomes[-1]) == (20, "old", "new")


@posix_only
@pytest.mark.parametrize("share", [0.5, 1.05])  # while the old file is copied, and while DuckDB writes
def test_a_full_disk_leaves_the_old_catalog_and_says_why(root, old, path, share):
    result = python(root, CRAMPED_BUILD, path, int(path.stat().st_size * share), "SIG_IGN")
    assert "left as it was" in result.stderr and "free disk space" in result.stderr
    assert path.read_bytes() == old.read_bytes()
    assert set(os.listdir(path.parent)) <= {path.name, f".{path.name}.lock"}


@posix_only
def test_a_build_killed_in_the_middle_of_a_write_leaves_the_old_catalog(root, old, path):
    assert python(root, CRAMPED_BUILD, path, int(path.stat().st_size * 1.05), "SIG_DFL").returncode < 0
    assert path.read_bytes() == old.read_bytes()
    invented.publish(path)
    assert set(os.listdir(path.parent)) <= {path.name, f".{path.name}.lock"}


def test_a_second_build_is_refused_until_the_first_ends_and_readers_are_not(root, path, cli):
    building = (
        "import sys, pathlib; from drivecat.warehouse.rebuild import Rebuild\n"
        "with Rebuild(pathlib.Path(sys.argv[1])): print('ready', flush=True); sys.stdin.read()"
    )
    with other_process(root, building, path):
        with pytest.raises(DrivecatError, match="Another build"):
            invented.publish(path)
        assert cli("show", "K/20/A", "--catalog", path).status == 0
    with Rebuild(path), pytest.raises(DrivecatError, match="Another build"):
        invented.publish(path)
    invented.publish(path)


@posix_only
def test_a_reader_keeps_its_build_while_the_next_takes_its_place(root, path):
    count = "SELECT count(*) FROM couplings"
    with duckdb.connect(str(path), read_only=True) as reader:
        assert python(root, NEXT_BUILD + "invented.publish(path, tables)", path).returncode == 0
        with attach(path) as later:
            assert (reader.sql(count).fetchall(), later.sql(count).fetchall()) == ([(6,)], [(5,)])


WRITER = """
import duckdb, sys
db = duckdb.connect(sys.argv[1])
db.execute("INSERT INTO prices VALUES ('K/30/A', 50)")
print("ready", flush=True)
sys.stdin.read()
"""


def test_a_catalog_open_for_writing_gets_a_clear_message(root, path, cli):
    with other_process(root, WRITER, path):
        with pytest.raises(DrivecatError, match="locked by another program"):
            invented.publish(path)
        result = cli("sql", "SELECT 1", "--catalog", path)
        assert (result.status, "locked by another program" in result.err) == (2, True)


def test_what_a_crashed_client_had_committed_survives_a_rebuild(root, path):
    with other_process(root, WRITER, path) as client:
        client.kill()
    assert path.with_name(f"{path.name}.wal").exists()
    with attach(invented.publish(path)) as db:
        assert db.sql("SELECT count(*) FROM prices").fetchall() == [(2,)]


def test_a_file_that_windows_will_not_replace_is_left_as_it_was(old, path, monkeypatch):
    def refuse(*_):
        raise PermissionError(13, "Access is denied")

    monkeypatch.setattr(swap, "_PATIENCE", (0, 0))
    monkeypatch.setattr(swap.os, "replace", refuse)
    with pytest.raises(DrivecatError, match="Close the programs that have it open"):
        invented.publish(path)
    assert path.read_bytes() == old.read_bytes()


def test_the_swap_outwaits_a_virus_scanner(old, path, monkeypatch):
    waits, replace = [], os.replace

    def held_for_8_seconds(*paths):
        if sum(waits) < 8:
            raise PermissionError(13, "Access is denied")
        replace(*paths)

    monkeypatch.setattr(swap.time, "sleep", waits.append)
    monkeypatch.setattr(swap.os, "replace", held_for_8_seconds)
    assert invented.publish(path).read_bytes() != old.read_bytes()


def test_a_table_made_while_windows_keeps_the_swap_waiting_is_not_lost(path, monkeypatch):
    def write_meanwhile(seconds):
        if seconds:
            with duckdb.connect(str(path)) as db:
                db.execute("CREATE TABLE stock AS SELECT 3 AS pieces")
            monkeypatch.undo()

    def refuse(*_):
        raise PermissionError(13, "Access is denied")

    monkeypatch.setattr(swap.time, "sleep", write_meanwhile)
    monkeypatch.setattr(swap.os, "replace", refuse)
    with pytest.raises(DrivecatError, match="changed by another program"):
        invented.publish(path)
    with attach(path) as db:
        assert db.sql("FROM stock").fetchall() == [(3,)]


def test_opening_the_catalog_leaves_a_writer_in_the_same_program_its_lock(root, path):
    with duckdb.connect(str(path)) as writer:
        with pytest.raises(DrivecatError, match="locked by another program or connection"):
            drivecat.Catalog(path)
        assert "is locked" in python(root, NEXT_BUILD + "invented.publish(path, tables)", path).stderr
        writer.execute("CREATE TABLE stock AS SELECT 3 AS pieces")
    with attach(invented.publish(path)) as db:
        assert db.sql("FROM stock").fetchall() == [(3,)]
