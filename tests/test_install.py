"""The wheel, installed outside the checkout. Its dependencies are borrowed from this environment."""

import json
import os
import site
import subprocess
import sys
import tomllib
from importlib.metadata import distributions

import pytest


def python(*args, **options):
    done = subprocess.run([sys.executable, *map(str, args)], capture_output=True, encoding="utf-8", **options)
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def installed(root, tmp_path_factory):
    pytest.importorskip("hatchling", reason="needs hatchling to build a wheel offline")
    pytest.importorskip("pip", reason="needs pip to install the wheel")
    dist, target = tmp_path_factory.mktemp("dist"), tmp_path_factory.mktemp("installed")
    python("-m", "hatchling", "build", "--target", "wheel", "--directory", dist, cwd=root)
    python("-m", "pip", "install", "--no-deps", "--no-index", "--no-compile", "--target", target, *dist.glob("*.whl"))
    return target


def test_the_wheel_holds_every_file_of_the_packages(installed, root):
    project = tomllib.loads((root / "pyproject.toml").read_text(encoding="utf-8"))
    packages = project["tool"]["hatch"]["build"]["targets"]["wheel"]["only-include"]
    sources = [path.relative_to(root) for name in packages for path in (root / name).rglob("*")]
    wanted = [path for path in sources if path.suffix in (".py", ".sql", ".toml", ".html", ".css", ".typed")]
    assert wanted
    places = [installed if path.parts[0] == "drivecat" else installed / "drivecat" for path in wanted]
    assert [path for path, place in zip(wanted, places, strict=True) if not (place / path).is_file()] == []


def test_the_wheel_claims_one_top_level_name(installed):
    assert {path.name for path in installed.iterdir() if path.suffix != ".dist-info"} - {"bin"} == {"drivecat"}


@pytest.mark.parametrize("name", ["extract", "queries", "sizing", "transform", "warehouse"])
def test_a_users_own_module_does_not_shadow_ours(name, catalog, root, tmp_path):
    (tmp_path / f"{name}.py").write_text("raise SystemExit('the wrong module')")
    script = f"import drivecat.{name}, sys; print(drivecat.Catalog(sys.argv[1]).size(sys.argv[2]).best.part)"
    assert python("-c", script, catalog, root / "examples/rack-gantry.toml", cwd=tmp_path).startswith("L-24")


def test_the_wheel_declares_the_command(installed):
    [distribution] = distributions(path=[str(installed)])
    assert callable(distribution.entry_points["drivecat"].load())


def test_init_build_and_size_without_the_checkout(installed, tmp_path):
    env = {name: value for name, value in os.environ.items() if not name.startswith("DRIVECAT_")}
    env["PYTHONPATH"] = os.pathsep.join([str(installed), *site.getsitepackages()])

    def drivecat(*args):
        return python("-S", "-m", "drivecat", *args, cwd=tmp_path, env=env)  # -S hides an editable install

    drivecat("init", ".")
    files = json.loads(drivecat("build", "--format", "json"))
    assert [file["status"] for file in files] == ["read"] * 5
    assert "AFX075" in drivecat("show", "AFX075-010")
    drivecat("size", "gearbox", "examples/gearbox-index-table.toml", "--report", "report.html")
    assert "<svg" in (tmp_path / "report.html").read_text(encoding="utf-8")
