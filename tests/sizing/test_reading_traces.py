"""Traces as drives' tools save them, and application files as people type them."""

from math import pi

import duckdb
import pytest
from pytest import approx

from drivecat import DrivecatError
from drivecat.sizing import application
from drivecat.sizing.keys import Invalid
from drivecat.sizing.reading import limits, samples
from drivecat.sizing.reading.grid import read_grid
from drivecat.sizing.reading.trace import read_trace
from drivecat.sizing.reading.trace_columns import find_columns, score

SAMPLES = [(0, 0, 24), (0.2, 250, 12), (0.6, 250, -9), (0.8, 0, 0), (2, 0, 0)]


def figures(samples):
    return [figure for sample in samples for figure in sample[:3]]


@pytest.fixture
def read(tmp_path):
    """Reads SAMPLES, each column times its factor, below a header."""

    def run(header, factors=(1, 1, 1), **keys):
        rows = (";".join(repr(x * factor) for x, factor in zip(sample, factors, strict=True)) for sample in SAMPLES)
        (tmp_path / "trace.csv").write_text("\n".join([header, *rows]), encoding="utf-8")
        return read_trace(tmp_path / "trace.csv", {f"trace_{key}": value for key, value in keys.items()})

    return run


@pytest.mark.parametrize(
    ("header", "factors", "keys"),
    [
        ("Zeit;Drehzahl;Drehmoment\nms;1/min;Nm", (1000, 1, 1), {}),
        ("Zeit [s];Drehzahlistwert [U/min];Istmoment [Ncm]", (1, 1, 100), {}),
        ("t/µs;n [min-1];T [N·m]", (1e6, 1, 1), {}),
        ("t;n;M\n\n[s];[min⁻¹];[Nm]", (1, 1, 1), {}),
        ("time_s;speed_rad_s;torque_nm", (1, pi / 30, 1), {}),
        ("Time (s);Speed [°/s];Torque in lbf·in", (1, 6, 8.8507458), {}),
        ("Scope 1;Axis 2\nSample time;4\nTime [ms];Axis1.ActVelo [rpm];Axis1.ActTorque [Nm]", (1000, 1, 1), {}),
        ("Time [s];Speed [%];Torque [‰]", (1, 0.2, 50), {"speed_100_percent_rpm": 500, "torque_100_percent_nm": 20}),
        ("Time [s];Speed [rpm];Torque [0.1 %]", (1, 1, 50), {"torque_100_percent_nm": 20}),
        ("Time [s];Motor speed [rpm];Motor torque [% Mn]", (1, 10, 5), {"ratio": 10, "torque_100_percent_nm": 2}),
        ("Time;n [0.1 rpm];Ch2 [V]", (1000, 10, 1), {"time_unit": "ms", "torque_column": "ch2", "torque_unit": "Nm"}),
    ],
)  # fmt: skip
def test_headings_and_units_of_drive_tools(read, header, factors, keys):
    assert figures(read(header, factors, **keys).columns["trace_samples"]) == approx(figures(SAMPLES))


@pytest.mark.parametrize("name", ["trace-scope-headings", "trace-units-row"])
def test_the_reported_traces_are_read(root, name):
    row = application.read(root / f"tests/data/inputs/{name}.toml").row
    assert figures(row["trace_samples"]) == approx(figures(SAMPLES))


def test_torque_in_per_cent_is_refused_with_the_key_that_settles_it(cli, root, catalog):
    run = cli("size", "gearbox", root / "tests/data/inputs/trace-percent-torque.toml", "--catalog", catalog)
    assert (run.status, '"Torque [%]" is in %. Give trace.torque_100_percent_nm' in run.err) == (2, True)


@pytest.mark.parametrize(
    ("header", "keys", "message"),
    [
        ("Time [s];Speed [%];Torque [Nm]", {}, "Give trace.speed_100_percent_rpm"),
        ("Time;Speed;Torque\ns;rpm;%", {}, "Give trace.torque_100_percent_nm"),
        ("Time;Speed;Torque %", {}, "Give trace.torque_100_percent_nm"),
        ("Time [s];Velocity [mm/s];Torque [Nm]", {}, "is in mm/s, which is no unit of speed"),
        ("Time [s];Speed [rpm];Torque current [A]", {}, "is in A, which is no unit of torque"),
        ("Time [s];Speed [rpm];Torque [MNm]", {}, "is in MNm"),
        ("Time [s];Speed x 0.1 rpm;Torque [Nm]", {}, "0.1 rpm"),
        ("Time [s];Speed [rpm];Torque kgcm", {}, "names no unit"),
        ("Time [s];Speed [rpm];Torque [Nm]\nms;rpm;Nm", {}, "both s and ms"),
        ("Time [s];Speed [rpm];Torque [Nm]", {"torque_100_percent_nm": 2}, "is not in %"),
        ("Time [s];Motor speed [rpm];Torque [Nm]", {}, "recorded at the motor.*trace.ratio"),
        ("Time [s];Speed [rpm];Torque limit [Nm]", {}, '"Torque limit .Nm.", none is known.*trace.torque_column'),
        ("Time [s];Speed 1 [rpm];Speed 2 [rpm]", {}, "two columns give speed_rpm.*trace.speed_column"),
        ("Time [s];Speed [rpm];Kanal 2", {"torque_column": "Kanal 3"}, 'Did you mean "Kanal 2"'),
        ("Time;Speed;Torque", {"efficiency": 0.9}, "Add trace.ratio"),
    ],
)
def test_a_column_that_is_in_doubt_is_refused(read, header, keys, message):
    with pytest.raises((DrivecatError, Invalid), match=message):
        read(header, **keys)


def test_the_measured_column_is_taken_and_not_the_setpoint(tmp_path):
    text = "Zeit [s];Solldrehzahl [1/min];Istdrehzahl [1/min];Moment [Nm]\n0;9;1;2\n1;9;3;4\n"
    (tmp_path / "t.csv").write_text(text)
    trace = read_trace(tmp_path / "t.csv", {})
    assert figures(trace.columns["trace_samples"]) == [0, 1, 2, 1, 3, 4]
    assert '"Solldrehzahl [1/min]" is not used' in trace.remarks[-1]


def test_the_rotor_and_the_losses_are_taken_off_a_trace_from_the_motor(read):
    trace = read("time_s;speed_rpm;torque_nm", ratio=5, efficiency=0.9, inertia_kgcm2=100)
    rotor_nm = 0.01 * 250 * pi / 30 / 0.2
    torques = [sample[2] for sample in trace.columns["trace_samples"]]
    assert torques[:3] == approx([(24 - rotor_nm) * 5, 12 * 5 * 0.9, (-9 + rotor_nm) * 5 / 0.9])


def test_milliseconds_without_their_unit_draw_a_warning(read):
    assert 'time_unit = "ms"' in read("Time;Speed;Torque", (1000, 1, 1)).warnings[0]


def test_a_clock_gives_the_time(tmp_path):
    (tmp_path / "t.csv").write_text("Timestamp;Speed;Torque\n31.12.2025 23:59:59,5;0;1\n01.01.2026 00:00:01;9;1\n")
    first, second = read_trace(tmp_path / "t.csv", {}).columns["trace_samples"]
    assert second[0] - first[0] == 1.5


def long_trace(tmp_path, row, last="", encoding="utf-8"):
    """Its samples, or None for each way of reading that gives up."""
    path = tmp_path / "it's [1].csv"
    rows = [row.format(tick) for tick in range(2100)]
    path.write_text("\n".join(["Größe", "", "t [ms];n [rpm];M [Nm];", *rows, last]), encoding, newline="\r\n")
    grid = read_grid(path, lambda row: score({}, row), "", limits.TRACE_ROWS)
    for load in (samples._load_directly, samples._load_by_cell):
        with duckdb.connect() as db:
            yield load(db, grid, find_columns(grid, {})[0]) and db.execute("FROM samples").fetchall()


@pytest.mark.parametrize(
    ("row", "encoding"), [("{};1,25;-3e-1;", "cp1252"), ('{}; 1.25;"3"', "utf-16"), ("{};1;3", "utf-8-sig")]
)
def test_duckdb_reads_a_long_trace_as_the_cell_reader_does(tmp_path, row, encoding):
    directly, by_cell = long_trace(tmp_path, row, encoding=encoding)
    assert directly == by_cell and len(by_cell) == 2100


@pytest.mark.parametrize(
    ("row", "last", "outcome"),
    [
        ("{};1,25;3", "9000;1.500;3", 1500),
        ("{};1.25;3", "9000;１５;3", 15),
        ("{};1;3", "9000;1.500;3", "row 2104: 1.500 could be"),
        ("{};1.25;3", "9000;nan;3", "row 2104: speed_rpm is nan"),
        ("{};1.25;3", "9000;;3", "row 2104: speed_rpm is empty"),
        ("{};1.25;3", "5;1;3", "row 2104: time_s is 0.005 after"),
        ("{};1.25;3;", "9000;1;25;3", "row 2104: it has a cell under no heading"),
        ("{};1.25;3", "9000;1;25;3", "row 2104: it has a cell under no heading"),
    ],
)
def test_duckdb_leaves_an_odd_row_to_the_cell_reader(tmp_path, row, last, outcome):
    ways = long_trace(tmp_path, row, last)
    assert next(ways) is None
    if isinstance(outcome, str):
        with pytest.raises(DrivecatError, match=outcome):
            next(ways)
    else:
        assert next(ways)[-1][1] == outcome


def test_a_trace_past_the_limit_is_refused(read, monkeypatch):
    monkeypatch.setattr(limits, "TRACE_ROWS", 2)
    with pytest.raises(DrivecatError, match="the limit is 2"):
        read("time_s;speed_rpm;torque_nm")


def test_an_application_typed_with_odd_characters(root, tmp_path):
    clean = root / "examples/rack-gantry.toml"
    odd = clean.read_text(encoding="utf-8").replace(" = ", "\u00a0＝\u3000").replace("0", "０")
    (tmp_path / "odd.toml").write_text('application = "Ａ\u00a01"\n' + odd, encoding="utf-8")
    assert application.read(tmp_path / "odd.toml").row == application.read(clean).row | {"application": "Ａ\u00a01"}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a = " + "[" * 5000, "nested too deeply"),
        ("[axis]\nmass_kg" + ".a" * 3000 + " = 1", "nested too deeply"),
        ("a = " + "9" * 5000, "not valid TOML"),
        ("#" * 21_000_000, "the limit is 20 MB"),
    ],
    ids=["brackets", "dots", "digits", "size"],
)
def test_an_outsize_application_is_refused(cli, tmp_path, text, message):
    (tmp_path / "a.toml").write_text(text)
    run = cli("size", "rack", tmp_path / "a.toml")
    assert (run.status, message in run.err) == (2, True)
