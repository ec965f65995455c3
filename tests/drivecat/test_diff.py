"""`drivecat diff` on made-up products."""

import json

import pytest

from drivecat.warehouse.rebuild import Rebuild
from tests import invented
from tests.invented import row


def next_edition():
    tables = invented.rows()
    for view in ("gearboxes", "gearbox_inputs"):
        tables[view] = [r for r in tables[view] if r["part"] != "G040-007"]
    for r in tables["gearboxes"]:
        if r["model"] == "G160":
            r["max_speed_rpm"] = 5000
    tables["couplings"].append(invented.coupling(10, "KB"))
    row(tables, "couplings", "K/20/A").update(max_torque_nm=44, min_bore_mm=9, axial_mm=None, mass_kg=0.2)
    row(tables, "linear_drives", "R-5-20").update(max_force_n=9600)
    return tables


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    return invented.publish(invented.publish(tmp_path_factory.mktemp("diff") / "catalog.duckdb"), next_edition())


def changes(result):
    assert result.status == 0, result.err
    return [(c["change"], c["part"], c["column_name"], c["old"], c["new"]) for c in json.loads(result.out)["changes"]]


def test_lowered_ratings_come_first_and_a_withdrawn_part_is_one_change(cli, path):
    assert changes(cli("diff", "--format", "json", "--catalog", path)) == [
        *(("lowered", f"G160-{ratio:03}", "max_speed_rpm", 5200, 5000) for ratio in invented.RATIOS),
        ("lowered", "K/20/A", "axial_mm", 1, None),
        ("lowered", "K/20/A", "min_bore_mm", 8, 9),
        ("lowered", "R-5-20", "max_force_n", 9756, 9600),
        ("withdrawn", "G040-007", None, None, None),
        ("changed", "K/20/A", "mass_kg", None, 0.2),
        ("raised", "K/20/A", "max_torque_nm", 40, 44),
        ("added", "KB/10/A", None, None, None),
    ]


def test_the_table_gives_equal_changes_one_line(cli, path):
    lines = [" ".join(line.split()) for line in cli("diff", "--catalog", path).out.splitlines()]
    assert lines[2] == "lowered G160-003, G160-004 and 3 more max_speed_rpm 5200 5000 acme.pdf p. 2"
    assert "G160-010" in cli("diff", "--all", "--catalog", path).out
    assert len(cli("diff", "--format", "csv", "--catalog", path).out.splitlines()) == 1 + 12


def test_after_a_build_that_found_nothing_new_the_changes_before_it_can_be_asked_for(cli, tmp_path):
    path = invented.publish(tmp_path / "catalog.duckdb")
    assert "nothing to compare" in cli("diff", "--catalog", path).err
    with Rebuild(invented.publish(path, next_edition())) as rebuild:
        rebuild.unchanged()
    result = cli("diff", "--catalog", path)
    assert (result.out, "--since 1" in result.err) == ("No changes.\n", True)
    assert len(changes(cli("diff", "--since", 1, "--format", "json", "--catalog", path))) == 12
    invented.publish(path)
    assert len(changes(cli("diff", "--format", "json", "--catalog", path))) == 12
    assert changes(cli("diff", "--since", 1, "--format", "json", "--catalog", path)) == []


def test_an_unknown_build_or_folder_is_named(cli, path, tmp_path):
    assert "Give a number from 1 to 2" in cli("diff", "--since", 7, "--catalog", path).err
    assert "holds no TOML file" in cli("diff", "--applications", tmp_path, "--catalog", path).err
    assert "does not exist" in cli("diff", "--applications", tmp_path / "no", "--catalog", path).err


def rack(folder, name, mass_kg):
    """At 1 m/s² with no friction and no margin, the force in N is the mass in kg."""
    axis = 'direction = "horizontal"\nspeed_m_per_s = 1\nacceleration_time_s = 1\nfriction = 0\nsafety_factor = 1'
    (folder / name).write_text(f"[axis]\n{axis}\nmass_kg = {mass_kg}\n")


def test_applications_are_named_when_their_best_part_changes_or_nothing_passes(cli, tmp_path):
    weaker = invented.rows()
    for drive in weaker["linear_drives"]:
        share = 0.5 if drive["ratio"] == 5 else 0.75
        drive.update(acceleration_torque_nm=200 * share, max_force_n=round(drive["max_force_n"] * share))
    path = invented.publish(invented.publish(tmp_path / "catalog.duckdb"), weaker)
    (folder := tmp_path / "machines").mkdir()
    for name, mass_kg in (("a light.toml", 100), ("b middling.toml", 6000), ("c heavy.toml", 9000), ("d.toml", -1)):
        rack(folder, name, mass_kg)
    headings = "application,direction,mass_kg,speed_m_per_s,acceleration_time_s,friction,safety_factor"
    (folder / "sheet.csv").write_text(f"{headings}\nlight,horizontal,100,1,1,0,1\nheavy,horizontal,9000,1,1,0,1\n")
    (folder / "trace.csv").write_text("time_s,speed_rpm,torque_nm\n0,0,0\n")

    result = cli("diff", "--applications", folder, "--format", "json", "--catalog", path)
    effects = json.loads(result.out)["applications"]
    assert [(e["change"], e["application"].removeprefix(str(folder))[1:]) for e in effects] == [
        ("no longer passes", "c heavy.toml"),
        ("no longer passes", "sheet.csv, row 3 (heavy)"),
        ("best part changed", "b middling.toml"),
    ]
    assert effects[0]["new"] is None and ": fail on " in effects[0]["reason"]
    assert (result.status, "d.toml" in result.err, "trace.csv" in result.err) == (2, True, True)
    assert "changes in 3 of 5 applications" in cli("diff", "--applications", folder, "--catalog", path).out
