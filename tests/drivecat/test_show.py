"""`drivecat show` on the reference catalog."""

import json
import re

import pytest


@pytest.fixture
def show(cli, catalog):
    return lambda *words: cli("show", *words, "--catalog", catalog)


def values(result):
    return {(v["view_name"], v["item"], v["column_name"]): v for v in json.loads(result.out)}


def test_each_value_comes_with_its_cell_or_its_rule(show):
    found = values(show("AFX075-010", "--format", "json"))
    torque, emergency = found["gearboxes", "", "nominal_torque_nm"], found["gearboxes", "", "emergency_torque_nm"]
    assert (torque["value"], torque["printed"], torque["file"]) == (100, "100", "apex-afx-afxr.pdf")
    assert (emergency["value"], bool(emergency["derivation"]), torque["derivation"]) == (300, True, None)
    assert found["gearbox_backlash", "P1", "backlash_arcmin"]["value"] == 3
    assert found["gearbox_dimensions", "D1", "value_mm"]["value"] == 85


@pytest.mark.parametrize("part", ["AFX075-010", "PAII090-010", "EK2/20/A", "Disc/H/21/2-stage", "L-24-5-33"])
def test_nothing_is_shown_without_a_source(show, part):
    shown = [v for v in values(show(part, "--format", "json")).values() if v["value"] is not None or v["printed"]]
    assert len(shown) > 15
    assert [v for v in shown if not (v["file"] and v["page"] and v["x1"] > v["x0"])] == []


def test_the_table_says_what_is_not_given_and_that_the_sheet_is_re_typeset(show):
    out = show("EK2/600/A").out
    assert "re-typeset, not issued by the vendor" in out
    assert any(line.startswith("Not given:") and "axial_mm" in line for line in out.splitlines())


def test_a_corrected_value_shows_what_was_printed(show):
    (line,) = [line for line in show("L-24-5-37").out.splitlines() if line.startswith("max_speed_m_per_s")]
    assert line.split()[1:3] == ["4.9", "3.1"]
    assert "corrected from 3.1" in line


def test_an_open_finding_stands_beside_its_value(show):
    assert "12.5" in values(show("EK6/10/A", "--format", "json"))["couplings", "", "rated_torque_nm"]["finding"]


@pytest.mark.parametrize(
    ("name", "part"), [("afx 75-10", "AFX075-010"), ("AFX075-010-S1-P1", "AFX075-010"), ("EK2/20/A/8/10", "EK2/20/A")]
)
def test_other_spellings_and_order_codes(show, name, part):
    assert show(name).out.startswith(f"{part}: ")


@pytest.mark.parametrize(
    ("name", "hint"), [("AFX075", "AFX075-003"), ("AFX075-011", "Did you mean AFX075-0"), ("'; --", "sql parts")]
)
def test_no_such_part_exits_1_with_the_nearest(show, name, hint):
    result = show(name)
    assert (result.status, result.out, hint in result.err) == (1, "", True)


def test_order_codes_that_differ_from_the_parts_name(cli, catalog):
    assert cli("show", "L-22-5-33", "--catalog", catalog).out.startswith("L-24-5-33")
    assert "SP6/steel/60/A/78" in cli("show", "SP6/60/A/22/20", "--catalog", catalog).err


@pytest.mark.parametrize("name", ["drivetrain-lift", "coupling-ball-screw", "rack-gantry", "gearbox-index-table"])
def test_it_takes_the_order_codes_that_sizing_prints(show, cli, catalog, root, name):
    sized = cli("size", root / "examples" / f"{name}.toml", "--all", "--format", "json", "--catalog", catalog)
    shapes = {re.sub(r"[\d.]+", "0", c["order_code"])[:3]: c for c in json.loads(sized.out)["candidates"]}
    for candidate in shapes.values():
        shown = {value["part"] for value in json.loads(show(candidate["order_code"], "--format", "json").out)}
        assert shown >= set(candidate["part"].split(" + "))
