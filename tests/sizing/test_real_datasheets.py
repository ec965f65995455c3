"""The samples with real datasheets of other vendors beside them."""

import csv

import pytest
from pytest import approx

import drivecat
from drivecat.cli import main

PUMP = {
    "drive": {"power_kw": 30, "rated_speed_rpm": 1470, "speed_rpm": 1470, "peak_torque_nm": 490, "shaft_mm": 55},
    "load": {"shaft_mm": 55},
    "service": {"motion": "uniform"},
}


@pytest.fixture(scope="module")
def field(shared, root, tmp_path_factory):
    folder, path = shared / "datasheets" / "field", tmp_path_factory.mktemp("field") / "catalog.duckdb"
    with (folder / "index.csv").open(encoding="utf-8") as index:
        sheets = [folder / f"{row['name']}.pdf" for row in csv.DictReader(index) if row["layer"] == "text"]
    main(["build", str(root / "raw_pdfs"), *map(str, sheets), "--catalog", str(path)])
    with drivecat.Catalog(path) as opened:
        yield opened


def test_a_pump_has_couplings_from_several_vendors_without_a_profile(field):
    passing = [c.details for c in field.size(PUMP).candidates if c.verdict == "pass"]
    assert len({details["vendor"] for details in passing if not details["procedure"]}) >= 3


def test_an_index_table_has_a_giga_gearbox_once_its_inertia_is_given(field, example):
    table = {"motor": {"shaft_mm": None}, "require": {"series": "GPB"}}
    unknown = field.size(example("gearbox-index-table", **table))
    assert unknown.best is None
    assert "Give it as gearbox.inertia_kgm2" in unknown.hints[0]
    best = field.size(example("gearbox-index-table", **table, gearbox={"inertia_kgcm2": 2.5})).best
    assert best.details["vendor"].startswith("GIGA")


def test_paii_passes_in_a_drivetrain_with_the_vendors_own_sheet(field, example):
    best = field.size(example("axes/belt-gantry", require={"gearbox_series": "PAII"})).best
    assert best.order_code.startswith("PAII060") and best.order_code.endswith("/16/20")
    assert best.details["gearbox_user_figures"] is None


def test_the_load_diagram_of_paii142(field, example):
    segment = {"time_s": 1, "start_rpm": 1995, "end_rpm": 1995, "torque_nm": 5, "radial_n": 1000}
    candidates = field.size(example("gearbox-index-table", segment=[segment], require={"series": "PAII"})).candidates
    checks = next(c.checks for c in candidates if c.part == "PAII142-003")
    assert next(check.allowed for check in checks if check.name == "radial_load") == approx(1700, rel=0.02)
