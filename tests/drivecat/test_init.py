"""`drivecat init`."""

import errno
import shlex
import sys
from pathlib import Path

import pytest


def contents(folder):
    paths = [path for name in ("raw_pdfs", "examples") for path in (folder / name).rglob("*")]
    return {path.relative_to(folder): path.read_bytes() for path in paths if path.is_file() and path.name[0] != "."}


def test_copies_the_pdfs_and_examples(cli, root, tmp_path):
    folder = tmp_path / "new" / "Getriebe für Achsen"
    done = cli("init", folder)
    assert (done.status, done.out) == (0, "")
    assert contents(folder) == contents(root)
    assert {Path("raw_pdfs/README.md"), Path("examples/traces/index-table.csv")} < set(contents(folder))
    assert f"Copied {len(contents(root))} files" in done.err


def test_the_next_steps_work(cli, catalog, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    steps = [shlex.split(line) for line in cli("init", "my parts").err.splitlines() if line.startswith("  ")]
    assert steps[:2] == [["cd", "my parts"], ["drivecat", "build"]]
    monkeypatch.chdir("my parts")
    assert cli(*steps[2][1:], "--catalog", catalog).status == 0
    assert "cd " not in cli("init", ".").err


def test_keeps_the_users_files_and_restores_missing_ones(cli, tmp_path):
    cli("init", tmp_path)
    edited, deleted = tmp_path / "examples" / "rack-gantry.toml", tmp_path / "raw_pdfs" / "apex-paii.pdf"
    edited.write_text("mine")
    deleted.unlink()
    done = cli("init", tmp_path)
    assert done.status == 0
    assert edited.read_text() == "mine"
    assert deleted.read_bytes().startswith(b"%PDF")
    assert "Copied 1 file to" in done.err
    assert "Kept your own examples/rack-gantry.toml." in done.err


def test_a_second_run_has_nothing_to_do(cli, tmp_path):
    cli("init", tmp_path)
    done = cli("init", tmp_path)
    assert "Nothing is missing" in done.err
    assert "Kept" not in done.err


@pytest.mark.skipif(sys.platform == "win32", reason="links need a privilege")
def test_does_not_write_through_a_broken_link(cli, tmp_path):
    (tmp_path / "raw_pdfs").mkdir()
    (tmp_path / "raw_pdfs" / "apex-paii.pdf").symlink_to(tmp_path / "elsewhere.pdf")
    assert "Kept your own raw_pdfs/apex-paii.pdf" in cli("init", tmp_path).err
    assert not (tmp_path / "elsewhere.pdf").exists()


@pytest.mark.parametrize(("file", "folder"), [("a", "a"), ("a", "a/b"), ("examples", ".")])
def test_a_file_in_place_of_a_folder_stops_it_before_it_writes(cli, tmp_path, file, folder):
    (tmp_path / file).write_text("mine")
    done = cli("init", tmp_path / folder)
    assert done.status == 2
    assert f"{tmp_path / file} is not a folder" in done.err
    assert [path.name for path in tmp_path.iterdir()] == [file]


def test_a_full_disk_leaves_no_half_file(cli, tmp_path, monkeypatch):
    real_open = Path.open

    def full(content):
        raise OSError(errno.ENOSPC, "No space left on device")

    def open_on_full_disk(path, mode="r", *args, **kwargs):
        file = real_open(path, mode, *args, **kwargs)
        if "x" in mode:
            file.write = full
        return file

    monkeypatch.setattr(Path, "open", open_on_full_disk)
    done = cli("init", tmp_path)
    assert done.status == 2
    assert "No space left" in done.err
    assert contents(tmp_path) == {}


def test_an_installation_without_samples(cli, tmp_path, monkeypatch):
    monkeypatch.setattr("drivecat.common.samples._PACKAGE", tmp_path / "drivecat")
    done = cli("init", tmp_path / "new")
    assert done.status == 2
    assert "no samples" in done.err
