"""What the answer files leave out: options, printed rules, inserts, factors and the oddities of the sheets."""

import pytest

from tests.drawing import LEFT, UP, draw_pdf, frames_of


def rows(db, query):
    return db.execute(query).fetchall()


def test_a_footnote_keeps_an_option_to_its_ratios(db):
    query = "SELECT ratio, max_shaft_mm, inertia_kgcm2 FROM gearbox_inputs WHERE model = 'AFX060' AND stages = 1"
    assert sorted(rows(db, query + " AND is_option")) == [(5, 16, 0.13), (10, 16, 0.13)]


def test_a_derived_value_names_its_rule_and_starts_from_a_cell(db):
    query = "SELECT value, printed, derivation FROM sources WHERE part = 'AFX075-010' AND column_name LIKE 'accel%'"
    [(value, printed, derivation)] = rows(db, query)
    assert (value, printed) == (180, "100")
    assert "60% of T2NOT" in derivation
    assert "3 times of Nominal Output Torque" in derivation


def test_inserts_d_and_e_are_b_with_their_own_temperatures(db):
    query = "SELECT rated_torque_nm, stiffness_nm_per_rad, max_temperature_c FROM couplings WHERE parent = 'EK2/20'"
    assert rows(db, query + " AND element IN ('B', 'D', 'E') ORDER BY element") == [
        (21, 2500, 120),
        (21, 2500, 70),
        (21, 2500, 150),
    ]


def test_steps_follow_one_another(db):
    query = "SELECT lower_bound, lower_inclusive, upper_bound, value FROM factors WHERE series = '{}' AND factor = '{}'"
    assert rows(db, query.format("Disc", "start") + " ORDER BY value")[:2] == [
        (None, False, 20, 1),
        (20, True, 60, 1.2),
    ]
    assert rows(db, query.format("AFX", "shock") + " AND NOT permitted") == [(10_000, False, None, None)]
    assert len(rows(db, query.format("PAII", "shock"))) == 5
    assert rows(db, "SELECT width_mm FROM keyways WHERE lower_bound < 19 AND 19 <= upper_bound") == [(6,)]


def test_screws_and_tightening_torques(db):
    query = (
        "SELECT printed, tightening_torque_nm FROM coupling_dimensions WHERE part = 'Disc/B/21' AND name LIKE 'Clamp%'"
    )
    assert sorted(rows(db, query)) == [("10", 10), ("M6", None)]


def test_the_oddities_of_the_sheets_are_findings(db):
    outside = {part for (part,) in rows(db, "SELECT part FROM finding_places WHERE rule = 'ratio_outside_range'")}
    assert {"AFX075-012", "AFXR042-020"} <= outside
    assert "AFX075-015" not in outside
    unused = [
        message for (message,) in rows(db, "SELECT message FROM finding_places WHERE rule = 'figure_without_product'")
    ]
    assert unused
    assert all(message.startswith("mass_kg is printed for 1-stage") for message in unused)


@pytest.fixture
def sheet(tmp_path):
    return lambda rows: frames_of(draw_pdf(tmp_path / "sheet.pdf", "QG gearboxes", rows))


def test_a_row_that_fails_its_schema_is_held_back_with_its_other_rows(sheet):
    head = ["Model", "Ratio", "Nominal torque [Nm]", "Efficiency [%]", "Backlash [arcmin]"]
    frames = sheet([head, ["QG060", "5", "40", "970", "8"], [UP, "10", "30", "96", "8"]])
    assert frames["gearboxes"]["part"].to_list() == frames["gearbox_backlash"]["part"].to_list() == ["QG060-010"]
    assert set(frames["sources"]["part"]) == {"QG060-010"}
    finding = frames["findings"].filter(rule="row_held_back").row(0, named=True)
    assert (finding["part"], finding["column_name"], finding["page"]) == ("QG060-005", "efficiency", 1)


def test_two_cells_that_disagree_give_no_value(sheet):
    frames = sheet(
        [
            ["Ratio", LEFT, "5", "10"],
            ["Model", LEFT, "QG060", LEFT],
            ["Nominal torque", "Nm", "40", "30"],
            ["Max. radial load", "N", "500", "600"],
            ["Max. radial load", "N", "700", "600"],
        ]
    )
    assert frames["gearboxes"]["max_radial_load_n"].to_list() == [None, 600]
    at_both_cells = frames["findings"].filter(rule="conflicting_cells")
    assert at_both_cells["top"].n_unique() == 2
    assert "500 and 700" in at_both_cells["message"].unique().item()
