"""Numbers, units and headings."""

import contextlib
import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from drivecat.extract.errors import UnreadableText
from drivecat.extract.language import keys, numbers, units
from drivecat.extract.language.figures import Setting, read_figures
from drivecat.extract.language.headings import grammar
from drivecat.extract.language.profile import no_profile
from drivecat.extract.language.quantities import KINDS, quantities
from drivecat.extract.language.terms import Term, find_terms
from drivecat.extract.language.text import marks, plain, printed

PIECES = [*"0123456789.,'-–~/±≤≥<>×()[]*%°Ø= \n\ufffd٣²", "10^{-3}", "^{2}", "_{2N}", "^{", "}", "e+99", "to", "times"]
PIECES += ["Nm", "kgm", "mm", "in", "min", "T", "Max.", "torque", "Size", "i", "AB", "1-stage", "°C", "000"]
TEXTS = st.lists(st.sampled_from(PIECES), max_size=9).map("".join) | st.text(max_size=12)
MARKS = st.sampled_from([".", ",", None])


@pytest.mark.parametrize(
    ("text", "mark", "value"),
    [
        ("1,050.5", None, 1050.5),
        ("1.050,5", None, 1050.5),
        ("1 050", None, 1050),
        ("1'050", None, 1050),
        ("1,050", ".", 1050),
        ("1,050", ",", 1.05),
        ("0,050", ".", 0.05),
        ("±1,5", ".", 1.5),
        ("1.050.000", None, 1_050_000),
        ("0.25×10^{-6}", None, 0.25e-6),
        ("2.5E-6", None, 2.5e-6),
        ("≤12^{2}", None, 12),
        ("10^{2}", None, 10),
        ("46^{4)}", None, 46),
        ("48**", None, 48),
        ("–25", None, -25),
    ],
)
def test_numbers_as_vendors_print_them(text, mark, value):
    assert numbers.amount(plain(text), mark).value == pytest.approx(value)


@pytest.mark.parametrize("text", ["1,050", "1.050", "1,05,0", "12 34", "160 / 154", "8 - 25", "M4", "1\ufffd5", ""])
def test_what_has_no_one_reading_is_refused(text):
    with pytest.raises(UnreadableText):
        numbers.amount(text, None)


def test_the_decimal_mark_comes_from_the_table_before_the_document():
    commas, points, silent = (numbers.evidence([(text, False)]) for text in ("0,5", "0.5", "1,050"))
    assert numbers.decimal_mark(commas + commas + commas, points) == ","
    assert numbers.decimal_mark(commas, points) is None
    assert numbers.decimal_mark(silent, points) == "."
    assert numbers.decimal_mark(silent, silent) is None
    assert numbers.decimal_mark(commas + points, points) is None
    assert numbers.decimal_mark(numbers.evidence([("3.000", True)]), silent) == ","


def read(kind, heading, text):
    """The columns and values that a cell under one heading gives."""
    own = grammar(no_profile(kind))
    terms = [
        term for term in find_terms(own, (own.parse(heading),), (), frozenset()) if term.quantity.name != "dimension"
    ]
    return {figure.column: figure.value for term in terms for figure in read_figures(text, Setting(own, term, "."))}


@pytest.mark.parametrize(
    ("kind", "heading", "text", "expected"),
    [
        ("coupling", "Rated torque [lb-in]", "100", {"rated_torque_nm": 11.29848}),
        ("coupling", "Nenndrehmoment / Nominal torque\nT_{KN} in N·m", "12", {"rated_torque_nm": 12}),
        ("coupling", "Peak torque Nm (in-lbs)", "40 (354)", {"max_torque_nm": 40}),
        ("coupling", "Massenträgheitsmoment [10^{-3} kgm^{2}]", "2", {"inertia_kgm2": 0.002}),
        ("coupling", "Inertia (kg·cm^{2})", "2", {"inertia_kgm2": 0.0002}),
        ("coupling", "Torsional stiffness [Nm/arcmin]", "1", {"stiffness_nm_per_rad": 3437.747}),
        ("coupling", "Speed balanced (10^{3} min^{-1})", "57", {"balanced_speed_rpm": 57000}),
        ("coupling", "Max. bore (inch)", "1 1/4", {"max_bore_mm": 31.75}),
        ("coupling", "Bore range [mm]", "8 - 25", {"min_bore_mm": 8, "max_bore_mm": 25}),
        ("coupling", "Axial [mm]", "-0.3/+0.6", {"axial_mm": 0.3}),
        ("coupling", "Radial [mm]", "—", {"radial_mm": 0}),
        ("gearbox", "Operating temperature [°F]", "14 to 194", {"min_temperature_c": -10, "max_temperature_c": 90}),
        ("gearbox", "Wirkungsgrad bei Volllast η [%]", "≥ 97", {"efficiency": 0.97}),
        ("gearbox", "Max. Output Torque T_{2NOT} [Nm]", "90", {"emergency_torque_nm": 90}),
        ("gearbox", "Nenneintriebsdrehzahl [1/min]", "3000", {"nominal_speed_rpm": 3000}),
        ("gearbox", "Abtriebs-Nennmoment [Nm]", "30", {"nominal_torque_nm": 30}),
        ("coupling", "HP per 100 RPM", "2", {"rated_torque_nm": 142.4182}),
        ("coupling", "kW à 100 tr/min", "1", {"rated_torque_nm": 95.49297}),
        ("coupling", "Torque rating (kgf·m)", "10", {"rated_torque_nm": 98.0665}),
        ("coupling", "Max. torque [Nm x 100]", "0.36", {"max_torque_nm": 36}),
        ("coupling", "Rated torque (lb-in) (thousands)", "2", {"rated_torque_nm": 225.9697}),
        ("coupling", "Inertia [1E-3 kgm2]", "0.12", {"inertia_kgm2": 0.00012}),
        ("coupling", "GD^{2} [kgf·m^{2}]", "0.4", {"inertia_kgm2": 0.1}),
        ("coupling", "WR^{2} (lb-in^{2})", "100", {"inertia_kgm2": 0.02926397}),
        ("coupling", "Inertia g·cm^{2}", "50", {"inertia_kgm2": 5e-6}),
        ("coupling", "Torsional stiffness (lb-ft/rad)", "100", {"stiffness_nm_per_rad": 135.5818}),
        ("coupling", "Torsional stiffness (in-lb/deg)", "10", {"stiffness_nm_per_rad": 64.73554}),
        ("coupling", "Weight in oz", "16", {"mass_kg": 0.4535924}),
        ("coupling", "Max. bore (in)", "1⅜", {"max_bore_mm": 34.925}),
        ("coupling", "Max. bore\nin (mm)", "1 1/4\n32", {"max_bore_mm": 32}),
        ("coupling", "Couple nominal / Par nominal / Coppia nominale daNm", "3", {"rated_torque_nm": 30}),
        ("coupling", "許容トルク (N·m)", "3", {"rated_torque_nm": 3}),
        ("gearbox", "慣性モーメント kgf·cm·s^{2}", "0.01", {"inertia_kgcm2": 9.80665}),
        ("gearbox", "额定输出扭矩 (Rated output torque)", "208Nm", {"nominal_torque_nm": 208}),
        ("gearbox", "Repeated peak toque [Nm]", "9", {"acceleration_torque_nm": 9}),
        ("gearbox", "Radial load (lbs)", "100", {"max_radial_load_n": 444.8222}),
        ("gearbox", "Average input speed [rpm]", "6500 / 1100^{1)}", {"nominal_speed_rpm": 1100}),
        ("gearbox", "Average torque [Nm]", "7", {}),
        ("coupling", "Torsion angle with T_{KN}", "3", {}),
        ("gearbox", "Nennantriebsdrehmoment [Nm]", "3", {}),
        ("gearbox", "Nominal input torque [Nm]", "5", {}),
        ("gearbox", "Max. output speed [rpm]", "500", {}),
        ("gearbox", "Tilting rigidity [Nm/arcmin]", "85", {}),
        ("coupling", "Max. torque of the clamping screw [Nm]", "5", {}),
        ("coupling", "Weight per hub [kg]", "1", {}),
        ("coupling", "Angular each laminae [degree]", "1", {}),
    ],
)
def test_headings_give_quantity_and_unit(kind, heading, text, expected):
    found = read(kind, heading, text)
    found.pop("tightening_torque_nm", None)
    assert found == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize(
    "heading",
    [
        "Inertia J × 10^{3} [kgm^{2}]",
        "Rated torque",
        "Rated torque [Nm/m]",
        "Rated torque [103 Nm]",
        "Rated torque / 7 [Nm]",
        "Max. speed (103 rpm)",
        "Torsional stiffness [Nm/rad] × 10^{-6}",
        "Inertia [10\ufffd3 kgm^{2}]",
    ],
)
def test_a_doubtful_or_missing_unit_gives_no_value(heading):
    with pytest.raises(UnreadableText):
        read("coupling", heading, "5")


@pytest.mark.parametrize("text", ["20 (277)", "120\n150", "20"])
def test_two_figures_that_do_not_agree_give_none(text):
    with pytest.raises(UnreadableText):
        read("coupling", "Rated torque Nm (lb-in)", text)


@given(TEXTS, MARKS)
def test_the_number_and_key_parsers_raise_only_their_own_error(text, mark):
    assert "\n" not in printed(text) + plain(text)
    assert all(marks(text))
    for parse in (numbers.amount, numbers.bounds, keys.ratios):
        with contextlib.suppress(UnreadableText):
            assert parse(plain(text), mark)
    for kind, key in [("gearbox", "model"), ("gearbox", "stages"), ("linear_drive", "teeth"), ("coupling", "bore")]:
        with contextlib.suppress(UnreadableText):
            assert isinstance(keys.expand(kind, (("size", "1"), (key, plain(text))), "X", mark, None), list)


@given(TEXTS, st.sampled_from(KINDS))
def test_the_unit_and_heading_parsers_raise_only_their_own_error(text, kind):
    with contextlib.suppress(UnreadableText):
        assert len(units.find_units(text).rest) <= len(text)
    own = grammar(no_profile(kind))
    assert len(find_terms(own, (own.parse(text),), (), frozenset({"bore"}))) <= 2


@given(TEXTS, MARKS)
def test_a_cell_gives_finite_values_or_the_parsers_own_error(text, mark):
    for quantity in {q.shape: q for q in quantities().values()}.values():
        setting = Setting(
            grammar(no_profile("gearbox")), Term(quantity, 1, (quantity.unit,) if quantity.unit else ()), mark
        )
        with contextlib.suppress(UnreadableText):
            assert all(math.isfinite(figure.value or 0) for figure in read_figures(text, setting))
