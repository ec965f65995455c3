"""The wheel, installed outside the checkout. Its dependencies are borrowed from this environment."""

import json
import os
import re
import site
import subprocess
import sys
import tomllib
from importlib.metadata import distributions
from urllib.parse import urljoin
from urllib.request import ProxyHandler, build_opener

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
    wanted = [path for path in sources if path.suffix not in ("", ".pyc")]
    assert wanted
    places = [installed if path.parts[0] == "drivecat" else installed / "drivecat" for path in wanted]
    assert [path for path, place in zip(wanted, places, strict=True) if not (place / path).is_file()] == []


def test_the_wheel_claims_one_top_level_name(installed):
    assert {path.name for path in installed.iterdir() if path.suffix != ".dist-info"} - {"bin"} == {"drivecat"}


def test_a_users_own_modules_do_not_shadow_ours(catalog, root, tmp_path):
    names = ["extract", "queries", "sizing", "transform", "warehouse"]
    for name in names:
        (tmp_path / f"{name}.py").write_text("raise SystemExit('the wrong module')")
    script = "".join(f"import drivecat.{name}; " for name in names)
    script += "import sys; print(drivecat.Catalog(sys.argv[1]).size(sys.argv[2]).best.part)"
    assert python("-c", script, catalog, root / "examples/rack-gantry.toml", cwd=tmp_path).startswith("L-24")


def test_the_wheel_declares_the_command(installed):
    [distribution] = distributions(path=[str(installed)])
    assert callable(distribution.entry_points["drivecat"].load())


def test_init_build_size_and_serve_without_the_checkout(installed, tmp_path):
    env = {name: value for name, value in os.environ.items() if not name.startswith("DRIVECAT_")}
    env["PYTHONPATH"] = os.pathsep.join([str(installed), *site.getsitepackages()])
    command, options = ["-S", "-m", "drivecat"], {"cwd": tmp_path, "env": env}  # -S hides an editable install

    def drivecat(*args):
        return python(*command, *args, **options)

    drivecat("init", ".")
    assert len(list(tmp_path.glob("raw_pdfs/*.pdf"))) == 5
    [file] = json.loads(drivecat("build", "raw_pdfs/apex-afx-afxr.pdf", "--format", "json"))
    assert file["status"] == "read"
    assert "AFX075" in drivecat("size", "examples/gearbox-index-table.toml", "--report", "report.html")
    assert "<svg" in (tmp_path / "report.html").read_text(encoding="utf-8")

    serve = [sys.executable, *command, "serve", "--no-browser"]
    with subprocess.Popen(serve, stdout=subprocess.PIPE, text=True, **options) as server:
        try:
            address, browser = server.stdout.readline().strip(), build_opener(ProxyHandler({}))
            page = browser.open(address).read().decode()
            assert "apex-afx-afxr.pdf" in page
            assert browser.open(urljoin(address, re.search(r'href="([^"]+\.css)"', page)[1])).status == 200
        finally:
            server.kill()
