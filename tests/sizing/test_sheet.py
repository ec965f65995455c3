"""Sheets and traces as people save them."""

import csv
import json

import openpyxl
import pytest

from drivecat import DrivecatError
from drivecat.sizing import batch
from drivecat.sizing.keys import Invalid
from drivecat.sizing.reading import numbers
from drivecat.sizing.reading.sheet import read_sheet

RACK = "name;direction;mass_kg;speed_m_per_s;acceleration_time_s;safety_factor\n"


@pytest.fixture
def clean(root):
    return root / "examples" / "sheets" / "gearboxes.csv"


def values(path, kind="gearbox"):
    return [(line.name, line.row, line.fault) for line in read_sheet(path, kind).lines()]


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
    assert [line.number for line in read_sheet(path, "gearbox").lines()] == [5, 6, 7]


def test_a_workbook_keeps_small_figures_and_reports_cells_without_a_value(tmp_path):
    header = [*RACK.strip().split(";"), "friction"]
    rows = [["a", "vertical", 1.125, "2,5", 1, 2, cell] for cell in (1.234e-9, "#DIV/0!", "#N/A", "=1/20")]
    lines = list(read_sheet(workbook(tmp_path / "axes.xlsx", [header, *rows]), "rack").lines())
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


COUPLING = [
    "name",
    "drive_rated_torque_nm",
    "drive_peak_torque_nm",
    "drive_speed_rpm",
    "drive_shaft_mm",
    "load_shaft_mm",
]
WANTED = dict(zip(COUPLING[1:], [9.6, 28.7, 3000, 24, 19], strict=True))


@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
@pytest.mark.parametrize(
    "rows",
    [
        [COUPLING, ["", "Nm", "[N·m]", "min⁻¹", "mm", "mm"], ["a", "9,6", "28,7", "3000", "24", "19"]],
        [COUPLING, ["a", "9,6 Nm", "28,7Nm", "3.000 1/min", "24\u00a0mm", "1,9 cm"]],
        [COUPLING, ["a", "９．６", "\u200b28.7", "3\u202f000", "２４", "19\u3000"]],
        [[*COUPLING, "Remarks", "Bemerkung"], ["a", "9.6", "28.7", "3,000", "24", "19", "ask Eva", "1.234,5"]],
        [
            ["id", "Drive rated torque [Ncm]", "drive_peak_torque", "Speed in 1/s", "drive_shaft (mm)", "load shaft"],
            ["", "", "kNm", "", "", "mm"],
            ["a", "960", "0.0287", "50", "24", "19"],
        ],
    ],
)  # fmt: skip
def test_csv_and_excel_read_units_and_odd_characters_alike(tmp_path, rows, suffix):
    text = "\n".join(map(";".join, rows))
    path = workbook(tmp_path / "a.xlsx", rows) if suffix == ".xlsx" else written(tmp_path, text)
    assert values(path, None) == [("a", pytest.approx(WANTED), None)]


@pytest.mark.parametrize("cell", ["24 kg", "24 %", "10²", "24 mm H7", "20-24 mm"])
def test_a_cell_in_a_unit_that_does_not_fit_is_a_fault(tmp_path, cell):
    [(_, _, fault)] = values(written(tmp_path, f"{';'.join(COUPLING)}\na;9,6;28,7;3000;{cell};19"), "coupling")
    assert f'drive.shaft_mm is the text "{cell}"' in fault


@pytest.mark.parametrize(
    ("heading", "unit"), [("mass_kg [%]", ""), ("mass_kg", "lb"), ("mass [kg]", "t"), ("mass", "stone")]
)
def test_units_that_disagree_are_refused(tmp_path, heading, unit):
    with pytest.raises(DrivecatError, match=r"row 1: .* does not fit axis_mass_kg"):
        read_sheet(written(tmp_path, RACK.replace("mass_kg", heading) + f";;{unit};m/s;s;-\na;vertical;1;1;1;1"))


def test_text_in_a_workbook_is_read_as_in_a_csv_file(root):
    path = root / "tests/data/inputs/text-thousands.xlsx"
    assert values(path, "coupling")[0][1]["drive_speed_rpm"] == 21_000


def test_the_visible_sheet_is_read_and_not_a_hidden_one(tmp_path):
    book, header = openpyxl.Workbook(), RACK.strip().split(";")
    for name, state, more in (("old", "hidden", ["friction"]), ("new", "visible", []), ("spare", "visible", [])):
        sheet = book.create_sheet(name)
        sheet.sheet_state = state
        sheet.append([None, *header, *more])
        sheet.append([None, name, "vertical", 1, 1, 1, 2])
    book.save(tmp_path / "axes.xlsx")
    sheet = read_sheet(tmp_path / "axes.xlsx")
    assert [(line.name, line.fault) for line in sheet.lines()] == [("new", None)]
    assert sheet.grid.remarks == ['Of the workbook, only the sheet "new" is read, and not "spare".']


def test_a_workbook_with_a_cell_in_its_last_corner_is_refused_at_once(tmp_path):
    book = openpyxl.Workbook()
    book.active["A1"] = book.active["XFD1048576"] = 1
    book.save(tmp_path / "axes.xlsx")
    with pytest.raises(DrivecatError, match="spans more than"):
        read_sheet(tmp_path / "axes.xlsx")


def test_a_name_with_an_umlaut_reaches_excel_whole(cli, catalog, root):
    run = cli("size", "coupling", root / "tests/data/inputs/umlaut.csv", "--for-excel", "--catalog", catalog)
    assert run.out.startswith("\ufeffrow,") and ",Förderer," in run.out


@pytest.mark.parametrize("form", ["table", "csv", "json"])
def test_warnings_stand_in_their_rows(cli, catalog, root, form):
    path = root / "tests/data/inputs/gearboxes-sheet.csv"
    lines = cli("size", "gearbox", path, "--top", 1, "--format", form, "--catalog", catalog).out.splitlines()
    for name, warning in (("wrong inertia unit", "10,000 times off"), ("as a magnitude", "Braking torque is negative")):
        assert [name in line for line in lines if warning in line] == [True]


@pytest.mark.parametrize("form", ["csv", "json"])
def test_batches_give_what_one_query_gives(cli, catalog, tmp_path, monkeypatch, form):
    path = written(tmp_path, RACK + "".join(f"a;vertical;{mass};1;1;2\n" for mass in (9, -1, -2, 9000, 200)))
    whole = cli("size", "rack", path, "--format", form, "--catalog", catalog)
    monkeypatch.setattr(batch, "_MOST_ROWS", 1)
    assert cli("size", "rack", path, "--format", form, "--catalog", catalog) == whole


def test_a_sheet_past_the_limit_is_refused_before_it_is_sized(cli, tmp_path):
    run = cli("size", "rack", written(tmp_path, RACK + "a\n" * 2_000_010), "--catalog", tmp_path / "none.duckdb")
    assert (run.status, "the limit is 2,000,000" in run.err) == (2, True)
