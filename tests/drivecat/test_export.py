import csv
import os

import duckdb
import openpyxl
import polars as pl
import pytest

from drivecat import workbook
from drivecat.warehouse.schema import PUBLIC_VIEWS
from tests import invented

FORMULA = '=HYPERLINK("x", "é")'


@pytest.fixture(scope="module")
def small(tmp_path_factory):
    tables = invented.rows()
    invented.row(tables, "couplings", "K/10/A").update(element=FORMULA, min_temperature_c=-30, size="05")
    return invented.publish(tmp_path_factory.mktemp("export") / "catalog.duckdb", tables)


def test_every_view_is_written_whole_in_every_format(cli, small, tmp_path):
    folder = tmp_path / "it's new" / "out"
    assert cli("export", folder, "--catalog", small).status == 0
    book = openpyxl.load_workbook(folder / "catalog.xlsx")
    assert book.sheetnames == PUBLIC_VIEWS
    with duckdb.connect(str(small), read_only=True) as db:
        for view in PUBLIC_VIEWS:
            rows = db.view(view).fetchall()
            assert sorted(pl.read_parquet(folder / f"{view}.parquet").rows(), key=repr) == sorted(rows, key=repr)
            assert pl.read_csv(folder / f"{view}.csv", infer_schema=False).shape == db.view(view).shape
            assert book[view].max_row == len(rows) + 1
    assert len(os.listdir(folder)) == 2 * len(PUBLIC_VIEWS) + 1


def test_text_stays_text_and_figures_stay_figures(cli, small, tmp_path):
    assert cli("export", tmp_path, "--format", "xlsx", "--format", "csv", "--catalog", small).status == 0
    heading, first, *_ = openpyxl.load_workbook(tmp_path / "catalog.xlsx")["couplings"].rows
    cells = {name.value: (cell.data_type, cell.value) for name, cell in zip(heading, first, strict=True)}
    assert (cells["element"], cells["size"], cells["min_temperature_c"]) == (("s", FORMULA), ("s", "05"), ("n", -30))
    with (tmp_path / "couplings.csv").open(encoding="utf-8", newline="") as file:
        row = next(csv.DictReader(file))
    assert (row["element"], row["min_temperature_c"]) == (f"'{FORMULA}", "-30.0")
    assert not list(tmp_path.glob("*.parquet"))


def test_a_table_too_long_for_one_sheet_runs_on(tmp_path, monkeypatch):
    monkeypatch.setattr(workbook, "_MOST_ROWS", 2)
    workbook.write_workbook(tmp_path / "long.xlsx", {"t": iter([["n"], [1], [2], [3]])})
    sheets = {sheet.title: [n for (n,) in sheet.values] for sheet in openpyxl.load_workbook(tmp_path / "long.xlsx")}
    assert sheets == {"t": ["n", 1, 2], "t 2": ["n", 3]}


def test_a_file_in_place_of_the_folder_is_left_alone(cli, small):
    result = cli("export", small, "--catalog", small)
    assert (result.status, "Give a folder" in result.err) == (2, True)


def test_a_file_that_cannot_be_replaced_keeps_its_content(cli, small, tmp_path, monkeypatch):
    def refuse(*_):
        raise PermissionError(13, "Access is denied")

    (tmp_path / "catalog.xlsx").write_text("open in Excel")
    monkeypatch.setattr(os, "replace", refuse)
    result = cli("export", tmp_path, "--format", "xlsx", "--catalog", small)
    assert (result.status, "catalog.xlsx cannot be written" in result.err) == (2, True)
    assert [file.read_text() for file in tmp_path.iterdir()] == ["open in Excel"]
