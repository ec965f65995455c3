"""The applications in tests/data/cases, whose selections come from a separate reading of the rules."""

import json
from pathlib import Path

import pytest

CASES = sorted((Path(__file__).parent.parent / "data" / "cases").glob("*.toml"))
KEYS = {
    "gearbox": ("model", "stages", "ratio"),
    "coupling": ("series", "hub", "size", "element", "length_mm"),
    "rack": ("series", "ratio", "teeth"),
}


def test_all_cases_are_found():
    assert len(CASES) == 23


@pytest.mark.parametrize("case", CASES, ids=lambda path: path.stem)
def test_case(cli, catalog, case):
    kind = case.name.partition("-")[0]
    expected = json.loads(case.with_suffix(".json").read_text())
    run = cli("size", kind, case, "--catalog", catalog, "--format", "json", "--all")
    result = json.loads(run.out)
    assert run.status == (0 if expected["pass"] else 1)
    assert {name: result["duty"][name] for name in expected["duty"]} == pytest.approx(expected["duty"])
    candidates = [c for c in result["candidates"] if c.get("element") not in ("D", "E")]  # the cases leave these out
    for verdict in ("pass", "unknown"):
        found = {tuple(c[key] for key in KEYS[kind]) for c in candidates if c["verdict"] == verdict}
        assert found == set(map(tuple, expected[verdict]))
