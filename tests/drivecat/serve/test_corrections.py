"""From a verdict on a cell to errata."""

import tomllib

import pytest

from drivecat.common.errors import DrivecatError
from drivecat.serve import corrections
from drivecat.serve.corrections import Place
from drivecat.serve.workspace import open_workspace


def figure_of(db, part, column):
    query = "SELECT file, page, x0, top FROM sources WHERE is_primary AND part = ? AND column_name = ?"
    return corrections.cell_at(db, Place(*db.execute(query, [part, column]).fetchone())).figures


def test_what_a_rule_derives_from_a_cell_needs_no_erratum_of_its_own(db):
    [figure] = figure_of(db, "AFX075-010", "emergency_torque_nm")
    assert corrections.entries_for(db, figure, 110, "Why") == [
        {"part": "AFX075-010", "column": "nominal_torque_nm", "printed": 100, "corrected": 110, "reason": "Why"}
    ]


def test_a_merged_cell_is_corrected_for_all_of_its_parts_and_no_others(db):
    [speed] = figure_of(db, "AFX075-010", "max_speed_rpm")
    assert [entry["part"] for entry in corrections.entries_for(db, speed, 7000, "Why")] == ["AFX075-*"]
    [mass] = figure_of(db, "AFX075-010", "mass_kg")
    entries = corrections.entries_for(db, mass, mass.value, "Why")
    assert all(entry["accepted"] for entry in entries)
    assert {entry["item"] for entry in entries} == {target.item for target in mass.targets}


def test_a_range_has_two_figures_and_each_its_bounds(db):
    low, high = figure_of(db, "EK2/20/A", "max_bore_mm")
    assert (low.column, high.column) == ("min_bore_mm", "max_bore_mm")
    with pytest.raises(DrivecatError, match="It must be above 0"):
        corrections.entries_for(db, high, -1, "Why")


def test_a_second_verdict_replaces_the_first_and_goes_before_a_wider_one(tmp_path):
    def entry(part, corrected):
        return {"part": part, "column": "mass_kg", "printed": 2, "corrected": corrected, "reason": "Why"}

    path = tmp_path / "errata.toml"
    path.write_text('[[erratum]]\npart = "X*" # all\ncolumn = "mass_kg"\nprinted = 2\ncorrected = 3\nreason = "Why"\n')
    corrections.save(path, [entry("X1", 4), entry("Y1", 5)])
    corrections.save(path, [entry("X1", 6)])
    assert tomllib.loads(path.read_text())["erratum"] == [entry("X1", 6), entry("X*", 3), entry("Y1", 5)]
    assert "# all" in path.read_text()


def test_a_damaged_errata_file_is_left_alone(tmp_path):
    (path := tmp_path / "errata.toml").write_text("[[erratum]\n")
    with pytest.raises(DrivecatError, match="not valid TOML"):
        corrections.save(path, [])
    assert path.read_text() == "[[erratum]\n"


def test_no_crop_is_shown_from_a_pdf_that_has_changed(samples):
    assert "<image" in samples.get("part", name="AFX075-010").text
    with (samples.workspace.pdf_folder / "apex-afx-afxr.pdf").open("ab") as pdf:
        pdf.write(b"\n% another edition\n")
    page = samples.get("part", name="AFX075-010").text
    assert ("<image" in page, "has moved or changed" in page) == (False, True)
    assert samples.get("").text.index("status changed") < samples.get("").text.index("status read")


def test_without_paths_it_builds_from_what_the_catalog_was_built_from(catalog, db):
    built = {path for (path,) in db.execute("SELECT path FROM documents").fetchall()}
    assert set(map(str, open_workspace(catalog, []).pdfs().values())) == built
