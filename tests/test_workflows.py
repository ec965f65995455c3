"""The GitHub Actions workflow of the project, and the recipes of docs/scheduling.md that cannot be run here."""

import re
import shutil
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
RECIPES = dict(re.findall(r"(?s)```(\w+)\n(.*?)```", (ROOT / "docs/scheduling.md").read_text("utf-8"))[::-1])
WORKFLOW = (ROOT / ".github/workflows/test.yml").read_text("utf-8")


@pytest.mark.skipif(not shutil.which("actionlint"), reason="needs actionlint on PATH")
@pytest.mark.parametrize("workflow", [WORKFLOW, RECIPES["yaml"]], ids=["project", "recipe"])
def test_actionlint_finds_nothing(workflow):
    done = subprocess.run(["actionlint", "-"], input=workflow, capture_output=True, text=True)
    assert (done.returncode, done.stdout) == (0, "")


def test_the_workflow_runs_the_readmes_commands_on_three_systems():
    commands = set(re.findall(r"(?m)^python dev\.py (?:build|test)", (ROOT / "README.md").read_text("utf-8")))
    assert len(commands) == 2 and all(f"- run: {command}\n" in WORKFLOW for command in commands)
    assert all(f"{system}-latest" in WORKFLOW for system in ("ubuntu", "macos", "windows"))


def test_the_recipe_starts_on_all_that_a_build_reads():
    assert 'paths: ["raw_pdfs/**", "profiles/**", "errata.toml"]' in RECIPES["yaml"]
    assert "DRIVECAT_CATALOG" not in RECIPES["yaml"]  # profiles and errata are looked for beside the catalog


def test_the_windows_task_runs_logged_off_on_battery_and_from_a_network_folder():
    assert RECIPES["bat"].index("pushd") < RECIPES["bat"].index("drivecat")
    assert all(option in RECIPES["powershell"] for option in ("-Password", "-AllowStartIfOnBatteries"))
