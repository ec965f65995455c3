"""The named look-ups, on the reference catalog."""

import json

import pytest

from drivecat import lookups


@pytest.fixture
def look_up(cli, catalog):
    def run(*words):
        result = cli("sql", *words, "--format", "json", "--catalog", catalog)
        assert result.status == 0, result.err
        return json.loads(result.out)

    return run


def by_part(rows):
    return {row["part"]: row for row in rows}


def test_couplings_for_a_shaft_leave_out_hubs_that_slip_and_spacers(look_up):
    found = by_part(look_up("couplings-for-shaft", "torque_nm=60", "shaft_mm=19"))
    assert found["Disc/H/21/1-stage"]["hub_torque_nm"] == 125  # the weaker of two fits
    assert found["EK2/60/A"]["caution"] == "no hub torques are printed"
    assert "Disc/B/21/1-stage" not in found  # rated 70 Nm, but its hub holds 50 Nm on this bore
    assert not [part for part in found if part.startswith(("EKZ", "EK7"))]


def test_a_bore_without_a_printed_torque_is_marked(look_up):
    found = by_part(look_up("couplings-for-shaft", "torque_nm=60", "shaft_mm=21", "speed_rpm=8000"))
    assert found["Disc/B/21/1-stage"]["caution"] == "no hub torque is printed for this bore"
    assert "Disc/B/26/1-stage" not in found


def test_stiffest_couplings(look_up):
    assert look_up("stiffest-couplings", "diameter_mm=58", "length_mm=60")[0]["part"] == "Disc/B/21/1-stage"


def test_an_unknown_misalignment_limit_allows_none(look_up):
    found = by_part(look_up("couplings-for-misalignment", "torque_nm=600", "axial_mm=1.5"))
    assert "EK2/800/A" in found
    assert "EK2/600/A" not in found


def test_bore_torques_by_coupling_or_by_size(look_up):
    found = look_up("bore-torques", "part=disc/b/05/1-stage")
    assert [(row["bore_mm"], row["torque_nm"]) for row in found][:2] == [(3, 1.2), (5, 1.9)]
    assert found == look_up("bore-torques", "part=Disc/B/05")


def test_a_bore_on_the_edge_of_two_steps_has_one_keyway(look_up):
    assert [row["width_mm"] for row in look_up("keyway", "bore_mm=22") if row["series"] == "Disc"] == [6]


def test_gearboxes_for_a_torque(look_up):
    found = look_up("gearboxes-for-torque", "torque_nm=100", "ratio=10")
    assert (found[0]["part"], found[0]["nominal_torque_nm"]) == ("AFX075-010", 100)


def test_gearboxes_for_a_motor_take_the_smallest_input_that_fits(look_up):
    found = by_part(look_up("gearboxes-for-motor", "shaft_mm=16", "ratio=10"))
    assert found["PAII090-010"]["max_shaft_mm"] == 19
    assert "AFX042-010" not in found


def test_low_backlash_takes_the_coarsest_grade_that_will_do(look_up):
    assert by_part(look_up("low-backlash", "arcmin=3", "ratio=10"))["AFX075-010"]["grade"] == "P1"


def test_ratios(look_up):
    assert look_up("ratios", "model=paii090")[0]["ratios"] == "3 4 5 7 9 10"


def test_linear_drives_for_a_force(look_up):
    assert list(by_part(look_up("linear-drives-for-force", "force_n=6000"))) == ["L-24-5-37", "L-24-5-33"]


def test_the_overview_counts_every_part(look_up):
    assert sum(row["parts"] for row in look_up("overview")) == len(look_up("parts")) > 800
    assert len(look_up("parts", "containing=l-24")) == 4


def test_a_look_up_says_what_it_takes(cli, catalog):
    result = cli("sql", "couplings-for-shaft", "torque=60", "--catalog", catalog)
    assert result.status == 2
    assert "has no parameter torque" in result.err and "shaft_mm: the shaft's diameter" in result.err
    assert "60Nm is not a number" in cli("sql", "keyway", "bore_mm=60Nm", "--catalog", catalog).err
    assert "Did you mean keyway?" in cli("sql", "keywya", "--catalog", catalog).err


def test_every_look_up_is_listed_and_documented(cli, root):
    listing, page = cli("sql", "--list").out, (root / "docs" / "sql.md").read_text(encoding="utf-8")
    assert len(lookups.names()) >= 10
    assert [name for name in lookups.names() if name not in listing or f"`{name}`" not in page] == []
