"""Several files that make one series, or must not."""

from pathlib import Path

import pytest

from drivecat.extract.facts.records import Point
from drivecat.transform import schemas
from drivecat.transform.errata_files import parse_errata
from drivecat.transform.vendors import spellings
from tests.drawing import frames_of
from tests.made_up_facts import column, coupling, document, figures, gearbox, merged, rules


def torques(frames):
    return column(frames, "couplings", "rated_torque_nm")


@pytest.mark.parametrize(
    ("names", "vendors"),
    [
        (["Acme Dynamics", "ACME DYNAMICS, INC.", "Acme Dynamics B.V."], {"Acme Dynamics"}),
        (["Q+W", "Q + W Antriebstechnik GmbH & Co. KG"], {"Q+W"}),
        (["Top-Flex", "TOPFLEX", "Top-Flex (Royal Nord)"], {"Top-Flex"}),
        (["Stöck", "STOCK AG", "Nord Industries, LLC", "Royal Nord"], {"Stöck", "Royal Nord"}),
        (["Acme Dynamics", "Apogee Dynamics", "unknown"], {"Acme Dynamics", "Apogee Dynamics", "unknown"}),
        (["Acme North", "Acme South", "Acme"], {"Acme North", "Acme South", "Acme"}),
        (["Power Drives Ltd", "Precision Gears Ltd"], {"Power Drives Ltd", "Precision Gears Ltd"}),
    ],
)
def test_a_vendor_has_one_spelling(names, vendors):
    found = spellings([], names)
    assert {found[name] for name in names} == vendors


def test_files_that_each_hold_some_sizes_add_up_however_they_spell_the_names():
    frames = merged(
        document(coupling(10, "12"), series="Q X", vendor="ACME, INC."),
        document(coupling(20, "30"), series="QX", vendor="Acme Couplings", profile="acme"),
    )
    assert (torques(frames), rules(frames)) == ({"QX/10": 12, "QX/20": 30}, set())
    assert set(frames["documents"]["vendor"]) == {"Acme Couplings"}


def test_two_vendors_series_of_one_name_stay_apart():
    frames = merged(
        document(coupling(10, "12"), date="2019", order_code="{series}-{size}"),
        document(coupling(10, "15"), vendor="Bolt", date="2021"),
    )
    assert (torques(frames), rules(frames)) == ({"QX (Acme)/10": 12, "QX (Bolt)/10": 15}, {"shared_series_name"})
    assert column(frames, "series", "order_code", "vendor")["Acme"] == "QX-{size}"


@pytest.mark.parametrize("other_series", ["QX", "QY"])
def test_two_vendors_gearboxes_keep_their_models_and_the_one_with_a_profile_its_part(other_series):
    frames = merged(
        document(gearbox("QX060", 5, "40"), profile="acme"),
        document(gearbox("QX060", 5, "55"), vendor="Bolt", series=other_series),
    )
    assert column(frames, "gearboxes", "nominal_torque_nm") == {"QX060-005": 40, "QX060-005 (Bolt)": 55}
    assert set(frames["gearboxes"]["model"]) == {"QX060"}


@pytest.mark.parametrize(
    ("shared", "parts"),
    [
        ([coupling(10, "12")], {"QX/10", "QX/20"}),
        ([coupling(10, "15")], {"QX/10", "QX (unknown)/10", "QX (unknown)/20"}),
        ([], {"QX/10", "QX (unknown)/20"}),
    ],
)
def test_a_file_of_no_known_vendor_joins_only_a_series_whose_ratings_it_shares(shared, parts):
    frames = merged(document(coupling(10, "12")), document(*shared, coupling(20, "30"), vendor="unknown"))
    assert set(torques(frames)) == parts


def test_inch_and_metric_editions_merge_and_the_metric_figure_is_the_value():
    inch = document(coupling(10, "4400", length_mm="3.88", inch=True), coupling(20, "9000", inch=True), date="2021")
    frames = merged(inch, document(coupling(10, "500", length_mm="98"), date="2019"))
    assert torques(frames) == {"QX/10": 500, "QX/20": pytest.approx(1016.865)}
    assert (column(frames, "couplings", "length_mm")["QX/10"], rules(frames)) == (98, set())
    sources = frames["sources"].filter(part="QX/10", column_name="rated_torque_nm")
    assert sources.select("is_primary", "derivation").rows() == [(True, None), (False, "converted from lb-in")]


@pytest.mark.parametrize(("date", "mm", "rule"), [(None, None, "conflicting"), ("2021", 47.625, "superseded")])
def test_where_inch_and_metric_differ_only_that_value_is_at_stake(date, mm, rule):
    inch = document(coupling(10, "4400", outer_diameter_mm="1.875", inch=True), date=date)
    frames = merged(inch, document(coupling(10, "500", outer_diameter_mm="50"), date="2019"))
    assert frames["couplings"].select("rated_torque_nm", "outer_diameter_mm").rows() == [(500, mm)]
    assert [found.split("_")[0] for found in rules(frames)] == [rule]


@pytest.mark.parametrize(("metric", "bore", "rule"), [("50", 50, "metric_bore"), ("80", None, "conflicting_editions")])
def test_the_metric_bore_holds_beside_the_nearest_inch_one(metric, bore, rule):
    inch = document(coupling(10, "4400", max_bore_mm="1.875", inch=True))
    frames = merged(inch, document(coupling(10, "500", max_bore_mm=metric)))
    assert (column(frames, "couplings", "max_bore_mm"), rules(frames)) == ({"QX/10": bore}, {rule})


def test_a_dimension_that_differs_between_inch_and_metric_is_unknown_but_no_error():
    inch = document(coupling(10, "4400", dimension=("1.875", {"name": "E"}), inch=True), coupling(20, "900"))
    frames = merged(inch, document(coupling(10, "500", dimension=("50", {"name": "E"}))))
    assert frames["coupling_dimensions"]["value_mm"].to_list() == [None]
    assert frames["findings"].filter(rule="conflicting_editions")["severity"].to_list() == ["warning"]


def test_a_rule_for_a_whole_series_is_applied_and_no_finding():
    rule = figures("coupling", {}, max_torque_nm=("1.5", {"of": "rated_torque_nm"}))
    frames = merged(document(coupling(10, "12"), rule))
    assert (column(frames, "couplings", "max_torque_nm"), rules(frames)) == ({"QX/10": 18}, set())


@pytest.mark.parametrize(
    ("one", "other", "value"), [("1.5", "1.53", 1.53), ("1.5", "1.56", None), ("150", "151", None)]
)
def test_a_difference_of_rounding_is_no_conflict(one, other, value):
    assert torques(merged(document(coupling(10, one)), document(coupling(10, other)))) == {"QX/10": value}


@pytest.mark.parametrize(("printed", "conflicts"), [("127", False), ("129", True)])
def test_a_rule_carries_the_rounding_of_its_base(printed, conflicts):
    by_rule = gearbox("QX060", 5, "70", acceleration_torque_nm=("1.8", {"of": "nominal_torque_nm"}))
    frames = merged(document(by_rule), document(gearbox("QX060", 5, "70", acceleration_torque_nm=printed)))
    assert frames["gearboxes"]["acceleration_torque_nm"].item() == (None if conflicts else 127)


@pytest.mark.parametrize(
    ("for_all", "inertias"), [("0.36", [0.36, 0.2]), ("0.20", [None, 0.2]), ("0.50", [None, None])]
)
def test_one_inertia_for_a_stage_is_no_conflict_if_it_is_the_largest_of_its_ratios(for_all, inertias):
    each = document(gearbox("QX060", 3, "40", inertia_kgcm2="0.36"), gearbox("QX060", 5, "40", inertia_kgcm2="0.20"))
    stage = figures("gearbox", {"model": "QX060", "stages": 1}, inertia_kgcm2=for_all)
    summed_up = document(gearbox("QX060", 3, "40"), gearbox("QX060", 5, "40"), stage)
    assert merged(summed_up, each)["gearbox_inputs"]["inertia_kgcm2"].to_list() == inertias


def test_the_vendors_paii_and_the_sample_make_one_series(root, shared):
    frames = frames_of(root / "raw_pdfs/apex-paii.pdf", shared / "datasheets/field/apex-paii.pdf")
    assert not {"conflicting_editions", "superseded_edition"} & rules(frames)
    assert frames["gearboxes"].filter(series="PAII").height == 85
    assert frames["curves"].filter(series="PAII")["model"].n_unique() == 5


def test_a_later_flyer_replaces_only_the_parts_that_it_changes():
    whole = document(*(coupling(size, str(size), max_torque_nm="99") for size in (10, 20, 30)), date="2019")
    frames = merged(whole, document(coupling(10, "9"), date="2021"))
    assert (torques(frames), rules(frames)) == ({"QX/10": 9, "QX/20": 20, "QX/30": 30}, {"superseded_edition"})
    assert column(frames, "couplings", "max_torque_nm")["QX/10"] is None


def test_a_page_for_each_length_gives_a_coupling_for_each():
    pages = [
        document(coupling(10, "12", length_mm=length, mass_kg=mass, dimension=(gap, {"name": "E"})))
        for length, mass, gap in (("100", "2.1", "20"), ("140", "2.6", "60"), ("140.0", "2.6", "60"))
    ]
    frames = merged(*pages)
    assert (torques(frames), rules(frames)) == ({"QX/10/100": 12, "QX/10/140": 12}, set())
    assert frames["couplings"]["mass_kg"].to_list() == [2.1, 2.6]
    assert column(frames, "coupling_dimensions", "value_mm", "item") == {"E/100": 20, "E/140": 60}


def test_a_later_edition_corrects_a_length():
    editions = [document(coupling(10, "12", length_mm=mm), date=date) for mm, date in (("66", "2019"), ("68", "2021"))]
    assert column(merged(*editions), "couplings", "length_mm") == {"QX/10": 68}


def test_a_drawing_for_each_flange_adds_up_to_one_gearbox_with_several_inputs():
    def drawing(shaft, inertia, flange, date):
        more = {"max_shaft_mm": (shaft, {"shaft_mm": float(shaft)}), "dimension": (flange, {"name": "C1"})}
        return document(gearbox("QX060", 5, "40", inertia_kgcm2=inertia, **more), date=date)

    unnamed = document(gearbox("QX060", 5, "40", inertia_kgcm2="0.13"))
    frames = merged(drawing("14", "0.13", "70", "2019"), drawing("19", "0.2", "90", "2021"), unnamed)
    assert column(frames, "gearboxes", "nominal_torque_nm") == {"QX060-005": 40}
    assert column(frames, "gearbox_inputs", "inertia_kgcm2", "max_shaft_mm") == {14: 0.13, 19: 0.2}
    assert (frames["gearbox_dimensions"]["value_mm"].to_list(), rules(frames)) == ([None], {"differs_by_variant"})


@pytest.mark.parametrize(("vendor", "bore", "status"), [("Acme", 24, "read"), ("Bolt", None, "failed")])
def test_a_file_of_dimensions_adds_to_its_vendors_ratings(vendor, bore, status):
    dimensions = document(coupling(10, max_bore_mm="24"), coupling(20, max_bore_mm="30"), vendor=vendor)
    frames = merged(document(coupling(10, "12")), dimensions)
    assert column(frames, "couplings", "max_bore_mm") == {"QX/10": bore}
    assert frames["documents"]["status"].to_list() == ["read", status]


@pytest.mark.parametrize(("speed", "last", "torque"), [("2000", "30", 35), ("2500", "30", 30), ("2500", "?", None)])
def test_a_gearbox_has_the_torque_at_its_nominal_speed_or_else_the_lowest(speed, last, torque):
    printed = {1000: "40", 2000: "35", 3000: last}
    rows = [gearbox("QX060", 5, (text, {"speed_rpm": rpm}), nominal_speed_rpm=speed) for rpm, text in printed.items()]
    frames = merged(document(*rows))
    assert column(frames, "gearboxes", "nominal_torque_nm") == {"QX060-005": torque}
    expected = {1000: 40, 2000: 35, 3000: None if last == "?" else 30}
    assert column(frames, "gearbox_torques", "nominal_torque_nm", "input_speed_rpm") == expected


def test_protection_class_and_lubricant_are_text():
    frames = merged(document(gearbox("QX060", 5, "40", protection_class="IP65", lubricant="?")))
    assert frames["gearboxes"].select("protection_class", "lubricant").rows() == [("IP65", None)]


def test_errata_confirm_and_supply_values_of_a_scan_and_text_goes_before_it():
    entry = "[[erratum]]\npart = 'QX/{}'\ncolumn = 'rated_torque_nm'\nreason = 'Seen'\n{}\n"
    text = entry.format(10, "printed = 12\naccepted = true") + entry.format(20, "printed = '?'\ncorrected = 30")
    scan = document(*map(coupling, (10, 20, 30, 40), ("12", "?", "60", "90")), origin="image")
    frames = merged(scan, document(coupling(40, "90")), errata=parse_errata(text, Path("errata.toml")))
    sources = frames["sources"].filter("is_primary").join(frames["cells"], "cell_id").sort("value")
    expected = [(12, "image", "Seen"), (30, "image", "Seen"), (60, "image", None), (90, "text", None)]
    assert sources.select("value", "origin", "erratum").rows() == expected
    assert frames["findings"].filter(rule="read_from_image")["message"].item().startswith("1 of its cells")


@pytest.mark.parametrize(("other_load", "points"), [(905, [(100, 900), (1000, 400)]), (700, [])])
def test_a_curve_comes_whole_from_one_file_unless_another_contradicts_it(other_load, points):
    files = [document(gearbox("QX060", 5, "40")) for _ in range(2)]
    for each, drawn in zip(files, ([(100, 900), (1000, 400)], [(101, other_load), (999, 400)]), strict=True):
        each.points = [Point("QX", "QX060", "radial_load", x, y, 0) for x, y in drawn]
    assert merged(*files)["curves"].select("x", "y").rows() == points


def test_the_environment_cannot_switch_the_schemas_off():
    with schemas.config_context(validation_enabled=False):  # what PANDERA_VALIDATION_ENABLED=False sets
        assert rules(merged(document(coupling(10, "0"), coupling(20, "30")))) == {"row_held_back"}
