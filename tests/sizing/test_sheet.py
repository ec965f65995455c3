"""Sheets and traces as people save them."""

import csv
import json

import openpyxl
import pytest

from drivecat import DrivecatError
from drivecat.sizing import numbers
from drivecat.sizing.keys import Invalid
from drivecat.sizing.sheet import read_sheet

RACK = "name;direction;mass_kg;speed_m_per_s;acceleration_time_s;safety_factor\n"


@pytest.fixture
def clean(root):
    return root / "examples" / "sheets" / "gearboxes.csv"


def values(path, kind="gearbox"):
    return [(line.name, line.row, line.fault) for line in read_sheet(path, kind)]


def written(tmp_path, text, encoding="utf-8"):
    path = tmp_path / "Achsen ü.CSV"
    path.write_bytes(text.encode(encoding))
    return path


@pytest.mark.parametrize(
    ("change", "encoding"),
    [
        (lambda text: text, "utf-8-sig"),
        (lambda text: text.replace(",", "\t").replace("\n", "\r\n"), "utf-16"),
        (lambda text: "Größen;;\n\n" + text.replace(",", ";").replace(".", ","), "cp1252"),
        (lambda text: "sep=;\n" + text.replace(",", ";").replace(".", ",").replace("6000", "6.000"), "utf-8"),
        (lambda text: "Axes, line 3\n" + text.replace("\n", "\n\n,,,\n").replace(",", ", "), "utf-8"),
        (lambda text: text.replace("motor_", "MOTOR.").replace("inertia_kgcm2", "Inertia (kg·cm²)"), "utf-8"),
        (lambda text: text.replace("cycle_", "").replace("6000", '"6,000"').replace("-9", "\u22129"), "utf-8"),
    ],
)
def test_a_csv_as_saved_equals_the_clean_one(clean, tmp_path, change, encoding):
    assert values(written(tmp_path, change(clean.read_text()), encoding)) == values(clean)


def workbook(path, rows):
    book = openpyxl.Workbook()
    book.active.append(["Read me first"])
    sheet = book.create_sheet("axes")
    for row in ([], [], ["Line 3"], *rows):
        sheet.append(row)
    book.save(path)
    return path


def test_a_workbook_equals_the_csv(clean, tmp_path):
    rows = [
        [numbers.parse(cell, {}) if cell else None for cell in row]
        for row in csv.reader(clean.read_text().splitlines())
    ]
    path = workbook(tmp_path / "axes.xlsx", rows)
    assert values(path) == values(clean)
    assert [line.number for line in read_sheet(path, "gearbox")] == [5, 6, 7]


def test_a_workbook_keeps_small_figures_and_reports_cells_without_a_value(tmp_path):
    header = [*RACK.strip().split(";"), "friction"]
    rows = [["a", "vertical", 1.125, "2,5", 1, 2, cell] for cell in (1.234e-9, "#DIV/0!", "#N/A", "=1/20")]
    lines = read_sheet(workbook(tmp_path / "axes.xlsx", [header, *rows]), "rack")
    assert [lines[0].row[f"axis_{key}"] for key in ("mass_kg", "speed_m_per_s", "friction")] == [1.125, 2.5, 1.234e-9]
    assert all("axis.friction" in line.fault for line in lines[1:])


@pytest.mark.parametrize(
    ("rows", "mass"),
    [
        ("a;vertical;1,500;2,5;1;2", 1.5),
        ("a;vertical;1.500;2,5;1;2", 1500),
        ("a;vertical;1.500;2.5;1;2", 1.5),
        ("a;vertical;1 500,5;2;1;2", 1500.5),
    ],
)
def test_the_rest_of_the_file_settles_an_ambiguous_number(tmp_path, rows, mass):
    assert values(written(tmp_path, RACK + rows), "rack")[0][1]["axis_mass_kg"] == mass


@pytest.mark.parametrize("rows", ["a;vertical;1,500;2;1;2", "a;vertical;1.500;2;1;2", "a;vertical;1.500;2,5;0.5;2"])
def test_an_ambiguous_number_is_never_guessed(tmp_path, rows):
    assert "could be a decimal or 1500" in values(written(tmp_path, RACK + rows), "rack")[0][2]


@pytest.mark.parametrize("cell", ["1,2,3", "1.2.3", "12 34", "1_000", "nan", "-", "5 kg", ""])
def test_what_is_no_number_stays_text(cell):
    assert numbers.parse(cell, {".": True}) == cell


def test_a_comma_in_a_workbook_is_ambiguous():
    with pytest.raises(Invalid, match="could be"):
        numbers.parse("1,500", {".": True})


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (RACK.replace("mass_kg", "mas_kg") + "a;vertical;1;1;1;1", "Did you mean axis_mass_kg?"),
        (RACK.replace("mass_kg", "# mass") + "a;vertical;1;1;1;1", "the column axis_mass_kg is missing"),
        (RACK.replace("name", "axis.mass_kg") + "1;vertical;1;1;1;1", "two columns give axis_mass_kg"),
        (RACK + '"a;vertical;1;1;1;1\nb;vertical;1;1;1;1\n', "row 2: a quote is not closed"),
        (RACK, "nothing below its header"),
        ("1;2;3\n", "no header"),
        ("", "no header"),
    ],
)
def test_a_bad_sheet(tmp_path, text, message):
    with pytest.raises(DrivecatError) as refusal:
        read_sheet(written(tmp_path, text), "rack")
    assert message in str(refusal.value)


def test_a_file_that_is_no_workbook(tmp_path):
    (tmp_path / "axes.xlsx").write_text(RACK)
    with pytest.raises(DrivecatError, match="cannot be read as a workbook"):
        read_sheet(tmp_path / "axes.xlsx", "rack")


def test_bad_rows_are_reported_by_number_and_the_rest_are_sized(cli, catalog, clean, tmp_path):
    header, feeder, table, conveyor = clean.read_text().splitlines()
    bad = [feeder.replace("0.08", "-1"), table.replace("0.035", "0,035") + "x", table.replace(",0.15,", ",0,", 1)]
    path = written(tmp_path, "\n".join([header, feeder, "", *bad, conveyor]))
    run = cli("size", "gearbox", path, "--top", 1, "--format", "json", "--catalog", catalog)
    verdicts = {line["row"]: line["verdict"] for line in json.loads(run.out)}
    assert (run.status, verdicts) == (2, {2: "pass", 4: "invalid", 5: "invalid", 6: "invalid", 7: "pass"})
    assert f"{path}, row 4: cycle.run_time_s is -1" in run.err
    assert "row 5: it has a cell under no heading" in run.err
    assert "row 6: cycle.acceleration_time_s is 0" in run.err


def test_a_row_that_nothing_meets_gives_status_1_and_its_name_stays_text(cli, catalog, tmp_path):
    path = written(tmp_path, RACK + "=cmd('x');vertical;9000;1;1;2\nb;vertical;9;1;1;2")
    run = cli("size", "rack", path, "--top", 1, "--format", "csv", "--catalog", catalog)
    lines = list(csv.DictReader(run.out.splitlines()))
    assert [(line["application"], line["verdict"]) for line in lines] == [("'=cmd('x')", "fail"), ("b", "pass")]
    assert run.status == 1
