"""Order codes that a user's profile spells in its own way lead back to their parts."""

import json

import pytest

from tests.drawing import draw_pdf

RATINGS = [["Model", "Stages", "Ratio", "Nominal torque [Nm]", "Stiffness [Nm/arcmin]"]]
RATINGS += [["QG070", "1", "5", "90", "4"], ["QG070", "2", "20", "95", "5"], ["QG120", "1", "5", "200", "12"]]
PROFILE = 'vendor = "Qx"\nkind = "gearbox"\nrecognize = "QG"\n[[about]]\norder_code = "{}"\n'


@pytest.fixture
def with_code(cli, root, tmp_path):
    def build(template):
        (tmp_path / "profiles").mkdir()
        (tmp_path / "profiles/qx.toml").write_text(PROFILE.format(template))
        catalog = ("--catalog", tmp_path / "catalog.duckdb")
        assert cli("build", draw_pdf(tmp_path / "qg.pdf", "QG gearboxes", RATINGS), *catalog).status == 0
        return catalog, ("size", root / "examples/gearbox-index-table.toml", *catalog)

    return build


def test_a_code_with_size_and_stages_is_shown_and_explained(with_code, cli):
    catalog, size = with_code("G {size}S-MF{stages}-{ratio}-{output_shaft} / {motor}")
    codes = {c["part"]: c["order_code"] for c in json.loads(cli(*size, "--all", "--format", "json").out)["candidates"]}
    assert codes["QG070-020"] == "G 070S-MF2-20-S1"
    for code in ("G 070S-MF2-20-S1", "g070s-mf2-20-s2 / Some motor"):
        assert cli("show", code, *catalog).out.startswith("QG070-020: ")
        assert "is read as the part QG070-020" in cli(*size, "--explain", code.replace("S1", "S2")).out


def test_a_code_that_cannot_be_filled_warns(with_code, cli):
    assert "No order code is known for this gearbox" in cli(*with_code("{model}-{bore1}")[1]).out
