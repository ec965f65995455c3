"""Leaving steps out of the plan changes no result."""

import pytest

import drivecat
from drivecat.sizing import application, planning, query


def test_every_example_gives_the_same_with_all_steps_planned(catalog, root, monkeypatch):
    examples = sorted((root / "examples").glob("*.toml"))
    with drivecat.Catalog(catalog) as opened:
        brief = [opened.size(path, limit=20) for path in examples]
        monkeypatch.setattr(query, "absent_features", lambda row: ())
        assert [opened.size(path, limit=20) for path in examples] == brief


def test_only_a_cycle_that_is_plainly_short_is_called_so(root):
    row = dict(application.read(root / "examples/gearbox-index-table.toml", None).row)
    assert "long cycles" in planning.absent_features(row)
    for more in ({"motor_thermal_time_s": 0.1}, {"motor_curve": [{}]}, {"trace_samples": []}, {"cycle_pause_s": 60}):
        assert "long cycles" not in planning.absent_features(row | more)


def test_a_long_cycle_that_is_called_short_is_refused(catalog, root, monkeypatch, tmp_path):
    text = (root / "examples/gearbox-index-table.toml").read_text()
    (path := tmp_path / "axis.toml").write_text(text.replace("[motor]", "[motor]\nthermal_time_s = 1"))
    monkeypatch.setattr(query, "absent_features", lambda row: ["long cycles"])
    with drivecat.Catalog(catalog) as opened, pytest.raises(drivecat.DrivecatError, match="dc_absent"):
        opened.size(path)
