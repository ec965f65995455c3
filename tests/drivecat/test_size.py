import csv
import json
import math
import re
import subprocess
import sys
from pathlib import Path

import duckdb
import pytest

import drivecat
from drivecat.sizing.keys import KINDS

EXAMPLES = Path(__file__).parent.parent.parent / "examples"
TABLE = EXAMPLES / "gearbox-index-table.toml"
TOO_LARGE = EXAMPLES.parent / "tests" / "data" / "cases" / "gearbox-too-large.toml"


@pytest.fixture
def size(cli, catalog):
    return lambda file, *words: cli("size", file, *words, "--catalog", catalog)


@pytest.mark.parametrize(
    "file", [*sorted(EXAMPLES.glob("*.toml")), *sorted(EXAMPLES.glob("sheets/*"))], ids=lambda f: f.name
)
def test_every_example_finds_a_part(size, file):
    run = size(file)
    assert (run.status, "  pass  " in run.out) == (0, True)
    assert file.name in (EXAMPLES / "README.md").read_text(encoding="utf-8")


def test_the_short_table(size):
    lines = size(TABLE, "--top", 2).out.splitlines()
    assert lines[0].startswith("Duty: mode cyclic (S5)")
    assert lines[4].split()[:5] == ["1", "AFX075-010-S1-P2", "pass", "mean_speed", "45"]
    assert lines[6] == ""
    assert "Assumptions:" in lines


def test_json_and_csv_hold_the_same_candidates(size):
    result = json.loads(size(TABLE, "--format", "json").out)
    rows = list(csv.DictReader(size(TABLE, "--format", "csv").out.splitlines()))
    assert list(result) == ["kind", "duty", "counts", "assumptions", "warnings", "hints", "candidates"]
    assert [c["order_code"] for c in result["candidates"]] == [row["order_code"] for row in rows]
    assert len(rows) == 5


def test_when_nothing_passes_it_says_what_to_change(size):
    run = size(TOO_LARGE)
    assert run.status == 1
    for words in ("Nothing passes", "What would have to change", "Mean torque (1743.6 Nm against", "torque_limit_nm ="):
        assert words in run.out


def test_a_slip_in_the_input_comes_before_the_misses(size, tmp_path):
    file = tmp_path / "gearbox.toml"
    file.write_text(TABLE.read_text(encoding="utf-8").replace("inertia_kgcm2 =", "inertia_kgm2 ="), encoding="utf-8")
    out = size(file).out
    assert out.count("10,000 times off") == 1
    assert out.index("10,000 times off") < out.index("Nothing passes")
    assert "AFXR042" not in out  # it fails six checks, and those on the motor are unknown
    checks = json.loads(size(file, "--explain", "AFXR042-016", "--format", "json").out)["candidates"][0]["checks"]
    advice = " ".join(check["advice"] for check in checks)
    assert "torque_limit_nm = 1.41 passes" in advice
    assert "?" not in advice


def test_explain_gives_formula_numbers_and_page(size, db):
    query = "SELECT page FROM sources WHERE part = 'AFX075-010' AND column_name = 'nominal_torque_nm' AND is_primary"
    out = size(TABLE, "--explain", "afx075-010-s1-p2").out
    assert "T_mB·i·Ks·η < T2B\n        7.2 × 10 × 1.3 × 0.97 < 180" in out
    assert f'T2N: "100" in apex-afx-afxr.pdf, page {db.execute(query).fetchone()[0]}' in out
    assert 'T2B: derived from "100" in apex-afx-afxr.pdf, page' in out
    assert "Load peak †" in out
    assert "re-typeset" in out


@pytest.mark.parametrize(
    ("name", "code", "words"),
    [
        ("gearbox-index-table", "AFX075-010-S1-P0", "AFX075-010. Sizing chose grade P2, in AFX075-010-S1-P2,"),
        ("rack-gantry", "L-22-5-33", "L-24-5-33. Sizing chose L-"),
        ("drivetrain-belt", "afx075-010-s1-p1 + EK2/150/A/22/25", "AFX075-010 + EK2/150/A. Sizing chose grade P2"),
    ],
)
def test_explain_takes_another_order_code_of_a_part(size, name, code, words):
    assert f"{code} is read as the part {words}" in size(EXAMPLES / f"{name}.toml", "--explain", code).out


def test_an_elastomer_coupling_has_one_symbol_for_its_temperature_factor(size):
    out = size(EXAMPLES / "coupling-ball-screw.toml", "--explain", "EK2/60/B").out
    assert "has the factor S_v" in out
    assert "S_t" not in out


def evaluated(numbers):
    """The sides of a comparison as the explanation prints it, worked out as a reader would."""
    signs = {"×": "*", "−": "-", "²": "**2", "∛": "cbrt", "√": "sqrt", "2π": "tau", "π": "pi"}
    for printed, python in signs.items():
        numbers = numbers.replace(printed, python)
    return [eval(side, vars(math) | {"min": min}) for side in re.split("[<≤=]", numbers)]


@pytest.mark.parametrize(
    ("name", "part"),
    [
        ("gearbox-index-table", "PAII090-007"),
        ("coupling-ball-screw", "Disc/H/21/2-stage"),
        ("coupling-ball-screw", "EK2/60/B"),
        ("rack-gantry", "L-24-5-37"),
        ("drivetrain-belt", "AFX075-010 + EK2/150/A"),
        ("drivetrain-rotary", "AFX075-050"),
    ],
)
def test_the_printed_numbers_give_the_figures_of_the_query(size, name, part):
    result = json.loads(size(EXAMPLES / f"{name}.toml", "--explain", part, "--format", "json").out)
    sums = [c for c in result["candidates"][0]["checks"] if c["numbers"] and not re.search("[tTs?]", c["numbers"])]
    assert len(sums) >= 3
    for check in sums:
        sides = evaluated(check["numbers"])
        for figure in (check["required"], check["allowed"]):
            assert any(side == pytest.approx(figure, rel=1e-3) for side in sides), check


@pytest.mark.parametrize(
    ("file", "words", "message"),
    [
        (TABLE, ["--explain", "AFX75-10"], "Did you mean AFX075-"),
        (TABLE, ["--explain", "x' OR 1=1 --"], "is not a candidate"),
        (TABLE, ["--explain", "AFX075-0100"], "is not a candidate"),
        (TABLE, ["--top", 0], "from 1 to"),
        (TABLE, ["--report", TABLE], "must end in .html"),
        (TABLE, ["--report", TABLE / "inside-a-file.html"], "cannot be written"),
        (EXAMPLES / "gearbox-none.toml", [], "does not exist"),
        (EXAMPLES / "sheets" / "gearboxes.csv", ["--explain", "AFX075-010"], "take one application"),
    ],
)
def test_bad_usage(size, file, words, message):
    run = size(file, *words)
    assert (run.status, run.out) == (2, "")
    assert message in run.err


def test_a_catalog_without_the_macros_says_how_to_renew_them(cli, own_catalog):
    with duckdb.connect(str(own_catalog)) as db:
        db.execute("DROP MACRO TABLE dc_work.all_gearbox")
    assert "drivecat build" in cli("size", "gearbox", TABLE, "--catalog", own_catalog).err


def test_sizing_imports_nothing_heavy(catalog):
    code = "import sys, drivecat.cli; drivecat.cli.main(sys.argv[1:]); print(*sys.modules, file=sys.stderr)"
    command = [sys.executable, "-X", "utf8", "-c", code, "size", "gearbox", TABLE, "--catalog", catalog]
    modules = set(subprocess.run(command, capture_output=True, check=True).stderr.decode().split())
    assert "drivecat.sizing.select" in modules
    assert not modules & {"polars", "pandera", "rich", "jinja2", "python_calamine", "pdfplumber"}


def test_the_python_interface(catalog):
    assert all(getattr(drivecat, name).__name__ == name for name in drivecat.__all__)
    with drivecat.Catalog(catalog) as opened:
        selection = opened.size(str(TABLE), limit=2)
        assert (selection.kind, selection.best.part, len(selection.candidates)) == ("gearbox", "AFX075-010", 2)
        assert sum(selection.counts.values()) == len(opened.size(TABLE, "gearbox").candidates)
        assert opened.size(TOO_LARGE, limit=1).best is None
    with pytest.raises(drivecat.DrivecatError, match="has been closed"):
        opened.size(TABLE)


def test_the_python_in_the_docs(catalog, root, monkeypatch, capsys):
    monkeypatch.chdir(root)
    monkeypatch.setenv("DRIVECAT_CATALOG", str(catalog))
    page = (root / "docs" / "python.md").read_text(encoding="utf-8")
    examples = re.findall(r"```python\n(.*?)```\n```text\n(.*?)```", page, re.DOTALL)
    assert len(examples) == page.count("```python")
    for code, printed in examples:
        exec(code, {})
        assert capsys.readouterr().out == printed


def test_every_key_is_documented(root):
    docs = "".join((root / "docs" / page).read_text("utf-8") for page in ("keys.md", "traces-and-sheets.md"))
    names = {name for sections in KINDS.values() for keys in sections.values() for name in keys if "kgcm2" not in name}
    assert not {name for name in names if f"`{name}`" not in docs}
