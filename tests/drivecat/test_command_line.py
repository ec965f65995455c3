"""What all commands share, with what Windows' shells, pipes and Excel do differently."""

import codecs
import errno
import shutil
import subprocess
import sys
import tomllib

import pytest
from packaging.requirements import Requirement

from drivecat import cli as command_line
from drivecat import output

QUERY = "SELECT 'Förderer ≤ 1.5' AS name, 9.6::DOUBLE AS torque_nm"


@pytest.mark.parametrize(
    ("flags", "text"),
    [
        (["--for-excel"], "\ufeffname,torque_nm\nFörderer ≤ 1.5,9.6\n"),
        (["--decimal-comma", "--for-excel"], "\ufeffname;torque_nm\nFörderer ≤ 1.5;9,6\n"),
        (["--format", "csv"], "name,torque_nm\nFörderer ≤ 1.5,9.6\n"),
    ],
)
def test_csv_for_excel_and_for_scripts(cli, catalog, tmp_path, flags, text):
    assert cli("sql", QUERY, *flags, "--catalog", catalog).out == text
    assert cli("sql", QUERY, *flags, "--output", tmp_path / "out.csv", "--catalog", catalog).out == ""
    assert (tmp_path / "out.csv").read_text(encoding="utf-8") == text


def test_export_and_validate_write_for_excel(cli, own_catalog, tmp_path):
    cli("export", tmp_path, "--format", "csv", "--for-excel", "--catalog", own_catalog)
    cli("validate", "--for-excel", "--output", tmp_path / "report.csv", "--catalog", own_catalog)
    for name in ("gearboxes.csv", "report.csv"):
        assert (tmp_path / name).read_bytes().startswith(codecs.BOM_UTF8)


def test_the_ending_of_the_output_gives_its_format(cli, catalog, tmp_path):
    assert cli("sql", "SELECT 1 AS n", "--output", tmp_path / "out.csv", "--catalog", catalog).status == 0
    assert (tmp_path / "out.csv").read_text() == "n\n1\n"
    assert cli("sql", "SELECT 1", "--output", tmp_path / "out.xlsx", "--catalog", catalog).status == 2


def test_json_is_not_for_excel(cli, catalog):
    assert cli("sql", QUERY, "--for-excel", "--format", "json", "--catalog", catalog).status == 2


@pytest.mark.parametrize("query", ["mine.sql", "SELEC 1"])
def test_output_replaces_neither_the_input_nor_an_earlier_result_by_an_error(
    cli, catalog, tmp_path, monkeypatch, query
):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "mine.sql").write_text("SELECT 1")
    assert cli("sql", query, "--output", "./mine.sql", "--catalog", catalog).status == 2
    assert (tmp_path / "mine.sql").read_text() == "SELECT 1"


def test_a_pattern_that_the_shell_left_is_expanded(cli, root, tmp_path):
    (folder := tmp_path / "sheets [new]").mkdir()
    shutil.copy(root / "raw_pdfs" / "apex-overview.pdf", folder)
    (folder / "notes.txt").touch()
    built = cli("build", folder / "*.pdf", "--catalog", tmp_path / "catalog.duckdb")
    assert (built.status, "apex-overview.pdf" in built.out) == (0, True)
    assert "x*.pdf: no such file" in cli("build", folder / "x*.pdf", "--catalog", tmp_path / "catalog.duckdb").err


@pytest.mark.parametrize(("platform", "status"), [("win32", 0), ("linux", 2)])
def test_windows_reports_a_closed_pipe_as_an_invalid_argument(catalog, monkeypatch, tmp_path, platform, status):
    def closed(*_):
        monkeypatch.setattr(sys, "platform", platform)
        raise OSError(errno.EINVAL, "Invalid argument")

    monkeypatch.setattr(output, "print_rows", closed)
    with (tmp_path / "pipe").open("w") as pipe:
        monkeypatch.setattr(sys, "stdout", pipe)
        assert command_line.main(["sql", "SELECT 1", "--catalog", str(catalog)]) == status
        monkeypatch.undo()


def test_a_short_result_into_a_closed_pipe_is_no_error(catalog):
    command = [sys.executable, "-m", "drivecat", "sql", "SELECT 1", "--catalog", catalog]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)


def test_what_powershell_redirected_is_read_back(cli, catalog, tmp_path):
    (tmp_path / "mine.sql").write_bytes(f"{QUERY}\r\n".encode("utf-16"))
    assert "Förderer ≤" in cli("sql", tmp_path / "mine.sql", "--catalog", catalog).out


@pytest.mark.parametrize(("machine", "is_held_back"), [("x86_64", True), ("arm64", False)])
def test_intel_macs_get_a_cryptography_that_has_a_wheel(root, machine, is_held_back):
    needs = tomllib.loads((root / "pyproject.toml").read_text(encoding="utf-8"))["project"]["dependencies"]
    [need] = [need for need in map(Requirement, needs) if need.name == "cryptography"]
    assert need.marker.evaluate({"sys_platform": "darwin", "platform_machine": machine}) == is_held_back
    assert "49.0" not in need.specifier
