import math

import pytest
from pytest import approx

SCREW, DISC, RW = "coupling-ball-screw", "Disc/H/21/2-stage", "EK2/60/B"


def test_ktr_worked_example(size_after):
    """KTR's own example of the shock formula, on a coupling that is given its hubs and its temperature factor."""
    sql = """
        UPDATE dc_store.couplings SET drive_hub_inertia_kgm2 = 0.0673, load_hub_inertia_kgm2 = 0.0673
        WHERE part = 'EK1/2500/A';
        UPDATE dc_store.factors SET value = 1.45 WHERE series = 'EK1' AND factor = 'temperature' AND permitted
    """
    rated = 9550 * 160 / 1485
    outcome = size_after(
        sql,
        {
            "drive": {
                "power_kw": 160,
                "speed_rpm": 1485,
                "peak_torque_nm": 2 * rated,
                "inertia_kgm2": 2.9,
                "shaft_mm": 80,
            },
            "load": {"rated_torque_nm": 930, "inertia_kgm2": 6.8, "shaft_mm": 80},
            "service": {"temperature_c": 70, "load_factor": 1.8, "start_factor": 1},
        },
    )
    checks = outcome.checks("EK1/2500/A")
    assert outcome.selection.duty["rated_torque_nm"] == approx(1029, abs=0.5)
    assert checks["elastomer_rated_torque"].required == approx(1348.5)
    assert checks["elastomer_peak_torque"].required == approx(3751, abs=0.5)


def test_disc_coupling_by_hand(size, example):
    checks = size(example(SCREW)).checks(DISC)
    expected = {
        "disc_rated_torque": (9.6 * 1.0 * 2.0, 70),
        "disc_peak_torque": (28.7 * 31 / 44 * 1.4 * 1.0 * 2.0, 70),
        "drive_hub_torque": (28.7, 127),
        "load_hub_torque": (28.7, 145),
        "resonance": (150, math.sqrt(20_000 * 0.0044 / (0.0013 * 0.0031)) / (2 * math.pi)),
        "twist": (180 / math.pi * 28.7 / 20_000, 0.3),
        "combined_misalignment": (0.1 / 0.27 + 0.3 / 1.2 + 0.4 / 2, 1),
    }
    assert {name: (checks[name].required, checks[name].allowed) for name in expected} == {
        name: approx(figures) for name, figures in expected.items()
    }


def test_without_inertias_the_whole_peak_counts(size, example):
    outcome = size(example(SCREW, drive={"inertia_kgm2": None}, load={"inertia_kgm2": None}))
    checks = outcome.checks(RW)
    assert checks["accelerating_torque"].required == approx(1.5 * 28.7)
    assert checks["elastomer_peak_torque"].required == approx(28.7 * 2 * 1.3)
    assert checks["resonance"].status == "unknown"
    assert "resonance is unknown" in outcome.selection.warnings[0]


def test_defaults_are_used_and_shown(size, example):
    bare = size(example(SCREW, service=None))
    spelt = {"temperature_c": 20, "starts_per_hour": 240, "motion": "shock", "load_factor": 2, "start_factor": 2}
    full = size(example(SCREW, service=spelt))
    assert [bare.checks(part) for part in (DISC, RW)] == [full.checks(part) for part in (DISC, RW)]
    for words in ("20 °C", "S_A = 2", "S_z from the disc", "S_Z is the highest", "S_B is the highest"):
        assert words in " ".join(bare.selection.assumptions)
        assert words not in " ".join(full.selection.assumptions)


@pytest.mark.parametrize(("motion", "factor"), [("uniform", 1.5), ("unequal", 2), ("shock", 4), ("servo", 2)])
def test_a_kind_of_motion_takes_the_top_of_its_range(size, example, motion, factor):
    assert size(example(SCREW, service={"motion": motion})).checks(DISC)["disc_rated_torque"].required == 9.6 * factor


@pytest.mark.parametrize(("starts", "factor"), [(0, 1), (19.9, 1), (20, 1.2), (239, 1.8), (240, 2)])
def test_steps_of_the_start_factor(size, example, starts, factor):
    checks = size(example(SCREW, service={"starts_per_hour": starts})).checks(DISC)
    assert checks["disc_peak_torque"].required == approx(28.7 * 31 / 44 * factor * 2)


@pytest.mark.parametrize(
    ("part", "temperature", "status"),
    [
        (DISC, 200, "pass"), (DISC, 201, "fail"), ("EK2/60/A", 100, "pass"), ("EK2/60/A", 101, "fail"),
        ("EK2/60/A", -30, "fail"), ("EK2/60/E", -40, "fail"), ("EK2/60/D", 25, "unknown"), ("EK2/60/D", 90, "fail"),
    ],
)  # fmt: skip
def test_temperature(size, example, part, temperature, status):
    assert size(example(SCREW, service={"temperature_c": temperature})).status(part, "temperature") == status


@pytest.mark.parametrize(("temperature", "factor"), [(30, 1.0), (30.1, 1.1), (-10, 1.3)])
def test_upper_bounds_of_sv_are_inclusive(size, example, temperature, factor):
    checks = size(example(SCREW, service={"temperature_c": temperature})).checks(RW)
    assert checks["elastomer_rated_torque"].required == approx(9.6 * factor)


@pytest.mark.parametrize(
    ("part", "shaft", "fit", "torque"),
    [
        (DISC, 20, "h7 / K6", 157), (DISC, 20, "H7/h6", 145), (DISC, 20, "H7/j6", 145), (DISC, 21, None, None),
        ("Disc/H/61/2-stage", 36, "H7/k6", 951), ("Disc/H/61/2-stage", 36, None, 880),
        ("Disc/H/61/2-stage", 34, None, None),
    ],
)  # fmt: skip
def test_hub_torque_by_bore_and_fit(size, example, part, shaft, fit, torque):
    checks = size(example(SCREW, load={"shaft_mm": shaft, "fit": fit})).checks(part)
    assert checks["load_hub_torque"].allowed == torque
    assert ("fit" in checks) == (fit == "H7/j6")


def test_keyways(size, example):
    outcome = size(example(SCREW, drive={"keyway": True}, load={"keyway": True, "shaft_mm": 5}))
    assert outcome.parts[DISC].details["drive_key_width_mm"] == 8
    assert [outcome.status(DISC, "drive_keyway"), outcome.status(DISC, "load_keyway")] == ["pass", "fail"]
    assert outcome.status(RW, "keyway") == "warn"


def test_expanding_shafts_are_for_hollow_shafts_and_spacers_for_none(size, example):
    assert not {c.details["series"] for c in size(example(SCREW)).parts.values()} & {"EK7", "EKZ"}
    hollow = size(example(SCREW, load={"shaft_mm": None, "hollow_bore_mm": 24}))
    assert {c.details["series"] for c in hollow.parts.values()} == {"EK7"}
    assert hollow.selection.best.order_code == "EK7/60/B/24/24"
    assert hollow.status("EK7/150/B", "hollow_bore") == "fail"


@pytest.mark.parametrize(
    ("change", "check"),
    [
        ({"require": {"max_outer_diameter_mm": 57}}, "outer_diameter"),
        ({"require": {"max_length_mm": 80}}, "length"),
        ({"require": {"max_twist_deg": 0.05}}, "twist"),
        ({"load": {"peak_torque_nm": 106}}, "load_peak_torque"),
        ({"drive": {"excitation_hz": 400}}, "resonance"),
        ({"drive": {"speed_rpm": 25_000}}, "speed"),
        ({"misalignment": {"angular_deg": 2.1}}, "angular_misalignment"),
    ],
)
def test_one_demand_decides_the_verdict(size, example, change, check):
    candidate = size(example(SCREW, **change)).parts[DISC]
    assert (candidate.verdict, candidate.governing_check) == ("fail", check)


def test_a_speed_that_needs_balancing_says_so(size, example):
    fast = {"drive": {"speed_rpm": 21_000}}
    assert size(example(SCREW, **fast)).status(RW, "speed") == "fail"
    balanced = size(example(SCREW, **fast, require={"balanced": True}))
    assert (balanced.parts[RW].verdict, balanced.status(RW, "balancing")) == ("pass", "warn")


def test_a_spacer_joins_two_hubs(size, example):
    alone, spaced = (size(example(SCREW, require={"spacer": spacer})) for spacer in (False, True))
    assert spaced.parts[RW].order_code == "EK2/60/B/24/20 + EKZ/60/B"
    assert spaced.checks(RW)["twist"].required == approx(2 * alone.checks(RW)["twist"].required)
    assert spaced.parts[RW].details["mass_kg"] > alone.parts[RW].details["mass_kg"]
    assert DISC not in spaced.parts


@pytest.mark.parametrize(
    ("part", "load", "caution", "warns"),
    [
        ("SP6/steel/300/A", {"shaft_mm": 47}, "noted_bore", True),
        ("SP6/steel/300/A", {"shaft_mm": 45}, "noted_bore", False),
        ("Disc/H/61/2-stage", {"shaft_mm": 55}, "large_bore_fit", True),
        ("Disc/H/61/2-stage", {"shaft_mm": 55, "fit": "G7/m6"}, "large_bore_fit", False),
    ],
)
def test_footnotes_on_bores(size, example, part, load, caution, warns):
    assert (caution in size(example(SCREW, load=load)).checks(part)) == warns


def test_a_spindle_coupling_leads_only_where_no_other_passes(size, example):
    passing = [c.details["series"] for c in size(example(SCREW)).parts.values() if c.verdict == "pass"]
    assert set(passing[passing.index("SP6") :]) == {"SP6", "EK1"}  # the latter presumes keys
    assert size(example(SCREW, drive={"speed_rpm": 27_000})).selection.best.details["series"] == "SP6"


def test_a_borrowed_procedure_brings_its_factors_and_says_so(size_after, example):
    sql = """
        INSERT INTO dc_store.series BY NAME
        SELECT * REPLACE ('X' AS series, 'Other' AS vendor, true AS procedure_borrowed)
        FROM dc_store.series WHERE series = 'Disc';
        INSERT INTO dc_store.couplings BY NAME
        SELECT * REPLACE ('X' AS series, 'X/21' AS part) FROM dc_store.couplings WHERE part = 'Disc/H/21/2-stage'
    """
    outcome = size_after(sql, example(SCREW))
    assert outcome.checks("X/21")["disc_peak_torque"] == outcome.checks(DISC)["disc_peak_torque"]
    assert (outcome.parts["X/21"].verdict, outcome.status("X/21", "borrowed_procedure")) == ("pass", "warn")
