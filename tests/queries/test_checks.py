"""Each engineering rule, on made-up products with one fault planted."""

import duckdb
import pytest

from drivecat import queries
from drivecat.warehouse import checks
from drivecat.warehouse.load import check
from tests import invented
from tests.invented import row


@pytest.fixture
def tables():
    return invented.rows()


def found(tables, rule=None):
    findings = check(invented.frames(tables)).to_dicts()
    return [finding for finding in findings if rule in (None, finding["rule"])]


def places(findings):
    return {(f["severity"], f["part"], f["column_name"]) for f in findings}


def test_sound_figures_give_no_finding(tables):
    assert found(tables) == []


def test_a_catalog_without_products_gives_no_finding():
    assert check({}).is_empty()


def test_products_without_stages_shaft_element_or_numbered_size_are_checked_too(tables):
    for r in tables["gearboxes"] + tables["gearbox_inputs"]:
        r.update(stages=None, max_shaft_mm=None)
    for r, size in zip(tables["couplings"], ["XS", "S", "M", "L", "XL", "XXL"], strict=True):
        r.update(element=None, size=size)
    assert found(tables) == []
    row(tables, "couplings", "K/30/A")["inertia_kgm2"] *= 10
    assert places(found(tables)) == {("error", "K/30/A", "inertia_kgm2")}


@pytest.mark.parametrize(
    ("view", "part", "low", "high"),
    [
        ("gearboxes", "G080-005", "nominal_torque_nm", "acceleration_torque_nm"),
        ("gearboxes", "G080-005", "acceleration_torque_nm", "emergency_torque_nm"),
        ("gearboxes", "G080-005", "nominal_speed_rpm", "max_speed_rpm"),
        ("couplings", "K/30/A", "rated_torque_nm", "max_torque_nm"),
        ("couplings", "K/30/A", "min_bore_mm", "max_bore_mm"),
    ],
)
def test_a_rating_above_its_limit_casts_doubt_on_both(tables, view, part, low, high):
    faulty = row(tables, view, part)
    faulty[low] = faulty[high]
    assert found(tables, "out_of_order") == []
    faulty[low] += 1
    assert places(found(tables, "out_of_order")) == {("error", part, low), ("error", part, high)}


@pytest.mark.parametrize("factor", [10, 0.1])
@pytest.mark.parametrize(
    ("view", "part", "item", "column"),
    [
        ("gearboxes", "G080-005", None, "nominal_torque_nm"),
        ("gearboxes", "G040-003", None, "emergency_torque_nm"),
        ("gearboxes", "G160-010", None, "max_speed_rpm"),
        ("gearbox_inputs", "G060-004", None, "inertia_kgcm2"),
        ("couplings", "K/10/A", None, "inertia_kgm2"),
        ("couplings", "K/20/A", None, "max_speed_rpm"),
        ("coupling_bores", "K/50", "38", "torque_nm"),
    ],
)
def test_a_slipped_decimal_point_is_an_error_on_that_cell_alone(tables, view, part, item, column, factor):
    row(tables, view, part, item)[column] *= factor
    (finding,) = found(tables, "far_from_neighbours")
    assert places([finding]) == {("error", part, column)}
    assert (finding["item"], finding["file"], finding["page"], finding["x0"]) == (
        row(tables, view, part, item).get("item", ""),
        "acme.pdf",
        2,
        100,
    )


def test_a_ratio_that_is_weak_in_every_size_is_no_outlier(tables):
    for r in tables["gearboxes"]:
        if r["ratio"] == 10:
            r["nominal_torque_nm"] /= 6
    assert found(tables, "far_from_neighbours") == []


def test_uneven_bore_torques_are_no_finding(tables):
    for r, torque in zip(tables["coupling_bores"], [29, 33, 57, 70, 50, 83], strict=True):
        r["torque_nm"] = torque
    assert found(tables) == []


def test_a_row_that_stands_one_size_along_is_an_error(tables):
    shifted = [r for r in tables["gearboxes"] if r["ratio"] == 7]
    for r, larger in zip(shifted, shifted[1:], strict=False):
        r["nominal_torque_nm"] = larger["nominal_torque_nm"]
    findings = found(tables, "shifted_row")
    assert {(f["severity"], f["part"]) for f in findings} == {("error", r["part"]) for r in shifted}
    assert "next larger size" in findings[0]["message"]


def test_a_heavier_build_whose_torques_fit_the_next_size_is_no_shifted_row(tables):
    heavy = [invented.coupling(size, "KH") for size in invented.COUPLINGS]
    for r, torque in zip(heavy, [21, 58, 115, 290, 540, 1100], strict=True):
        r.update(rated_torque_nm=torque, max_torque_nm=2 * torque)
    tables["couplings"] += heavy
    assert found(tables) == []


def test_the_number_of_a_size_is_no_measure_of_it(tables):
    sizes, torques = (1, 20, 22, 24, 26, 28), (160, 260, 410, 630, 900, 1400)
    for r, size, torque in zip(tables["couplings"], sizes, torques, strict=True):
        r.update(size=str(size), rated_torque_nm=torque, max_torque_nm=None, outer_diameter_mm=None, max_bore_mm=None)
    assert found(tables, "far_from_neighbours") == []
    row(tables, "couplings", "K/10/A")["rated_torque_nm"] *= 10
    assert places(found(tables, "far_from_neighbours")) == {("error", "K/10/A", "rated_torque_nm")}


def test_each_element_may_have_a_proportion_of_its_own(tables):
    soft = {"part": "K/10/B", "element": "B", "rated_torque_nm": 4, "max_torque_nm": 12}
    tables["couplings"].append(invented.coupling(10) | soft)
    assert found(tables) == []


def test_a_figure_typed_twice_is_a_warning(tables):
    row(tables, "coupling_bores", "K/50", "19")["torque_nm"] = row(tables, "coupling_bores", "K/50", "16")["torque_nm"]
    assert [(f["rule"], f["item"]) for f in found(tables)] == [("repeated_value", "16"), ("repeated_value", "19")]


def test_a_break_in_a_steady_proportion_is_a_warning(tables):
    row(tables, "couplings", "K/30/A")["max_torque_nm"] *= 1.5
    assert places(found(tables)) == {("warning", "K/30/A", "rated_torque_nm"), ("warning", "K/30/A", "max_torque_nm")}


def test_a_torque_for_a_bore_beyond_the_range_is_an_error(tables):
    row(tables, "couplings", "K/50/A")["max_bore_mm"] = 35
    (finding,) = found(tables)
    assert (finding["rule"], finding["severity"], finding["item"]) == ("bore_outside_range", "error", "38")


def test_swapped_drive_speeds_are_both_errors_that_name_each_other(tables):
    a, b = row(tables, "linear_drives", "R-5-30"), row(tables, "linear_drives", "R-8-20")
    a["max_speed_m_per_s"], b["max_speed_m_per_s"] = b["max_speed_m_per_s"], a["max_speed_m_per_s"]
    first, second = found(tables)
    assert places([first, second]) == {("error", part, "max_speed_m_per_s") for part in ("R-5-30", "R-8-20")}
    assert "swapped with that of R-8-20" in first["message"]


@pytest.mark.parametrize(("factor", "severity"), [(1.1, "error"), (0.8, "warning")])
def test_a_drive_force_may_be_somewhat_below_its_formula_but_not_above(tables, factor, severity):
    row(tables, "linear_drives", "R-5-20")["max_force_n"] *= factor
    assert places(found(tables, "breaks_formula")) == {(severity, "R-5-20", "max_force_n")}


def test_a_formula_that_is_ten_times_off_casts_doubt_on_its_inputs_too(tables):
    row(tables, "linear_drives", "R-5-20")["max_speed_rpm"] *= 10
    columns = ("max_speed_m_per_s", "max_speed_rpm", "pitch_diameter_mm")
    assert places(found(tables, "breaks_formula")) == {("error", "R-5-20", column) for column in columns}


def test_an_inertia_that_falls_with_a_larger_shaft_is_a_warning(tables):
    standard = row(tables, "gearbox_inputs", "G080-005")
    tables["gearbox_inputs"].append(larger := standard | {"item": "24", "max_shaft_mm": 24, "inertia_kgcm2": 8})
    assert found(tables) == []
    larger["inertia_kgcm2"] = 0.6
    assert [(f["rule"], f["item"]) for f in found(tables)] == [("inertia_falls", "19"), ("inertia_falls", "24")]


def test_the_table_that_differs_from_the_rest_is_named(tables):
    tables["couplings"] += [invented.coupling(size, series) for series in ("KB", "KC") for size in invented.COUPLINGS]
    row(tables, "couplings", "KB/20/A")["rated_torque_nm"] = 20.1
    (finding,) = found(tables)
    assert (finding["part"], finding["message"]) == ("KB/20/A", "rated_torque_nm is 20.1, but 20 in K, KC")


def test_a_series_with_figures_of_its_own_does_not_disagree(tables):
    tables["couplings"] += [invented.coupling(size, series) for series in ("KB", "KC") for size in invented.COUPLINGS]
    for r in tables["couplings"][-6:]:
        r["max_speed_rpm"] *= 2
    assert found(tables) == []


def test_a_gap_is_a_warning_and_a_figure_that_the_series_never_gives_is_a_note(tables):
    row(tables, "gearbox_inputs", "G060-004")["inertia_kgcm2"] = None
    for r in tables["couplings"]:
        r["axial_mm"] = None
    findings = found(tables)
    notes = {("info", r["part"], "axial_mm") for r in tables["couplings"]}
    assert places(findings) == {("warning", "G060-004", "inertia_kgcm2"), *notes}
    assert {(f["file"], f["page"], f["x0"]) for f in findings} == {("acme.pdf", 2, None)}


def misprint_with_derived_value(tables, **erratum):
    faulty = row(tables, "gearboxes", "G080-005")
    faulty.update(nominal_torque_nm=15, acceleration_torque_nm=30, emergency_torque_nm=45)
    derived = {"of": "nominal_torque_nm", "derivation": "a multiple of T2N"}
    faulty["sources"] = {
        "nominal_torque_nm": erratum,
        "acceleration_torque_nm": derived,
        "emergency_torque_nm": derived,
    }
    return tables


def doubtful(path):
    with duckdb.connect(str(path), read_only=True) as db:
        return db.sql("SELECT part, column_name FROM dc_work.doubtful_values ORDER BY ALL").fetchall()


def test_a_misprint_is_one_finding_and_sizing_doubts_all_that_derives_from_it(tables, tmp_path):
    tables = misprint_with_derived_value(tables)
    assert places(found(tables)) == {("error", "G080-005", "nominal_torque_nm")}
    columns = ["acceleration_torque_nm", "emergency_torque_nm", "nominal_torque_nm"]
    assert doubtful(invented.publish(tmp_path / "c.duckdb", tables)) == [("G080-005", column) for column in columns]


def test_a_value_accepted_as_printed_is_not_doubted(tables, tmp_path):
    tables = misprint_with_derived_value(tables, erratum="The vendor confirms it", printed_value=15)
    assert [finding["status"] for finding in found(tables)] == ["accepted"]
    assert doubtful(invented.publish(tmp_path / "c.duckdb", tables)) == []


def test_a_correction_that_is_itself_implausible_is_still_doubted(tables):
    tables = misprint_with_derived_value(tables, erratum="A typing slip", printed_value=154)
    assert [finding["status"] for finding in found(tables)] == ["open"]


def test_every_rule_is_documented(root):
    page = (root / "docs" / "validation.md").read_text(encoding="utf-8")
    assert len(checks.names()) == len(queries.files("checks")) > 0
    assert [name for name in checks.names() if f"`{name}`" not in page] == []
