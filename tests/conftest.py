"""Fixtures that all tests share."""

import os
import shutil
from dataclasses import dataclass
from pathlib import Path

import duckdb
import pytest
from filelock import FileLock
from hypothesis import HealthCheck, settings

from drivecat.cli import main

ROOT = Path(__file__).parent.parent
SHARED = ROOT.parent / "shared"

settings.register_profile("seeded", derandomize=True, database=None, deadline=None, suppress_health_check=HealthCheck)
settings.load_profile("seeded")


def build_once(tmp_path_factory, name, *paths):
    """One catalog for the whole run, built by whichever of pytest-xdist's workers needs it first."""
    own = tmp_path_factory.getbasetemp()
    folder = (own.parent if "PYTEST_XDIST_WORKER" in os.environ else own) / name
    path = folder / "catalog.duckdb"
    with FileLock(folder.with_suffix(".lock")):
        if not path.exists():
            folder.mkdir(exist_ok=True)
            assert main(["build", *map(str, paths), "--catalog", str(path)]) == 0
    return path


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture(scope="session")
def shared():
    """The folder beside the checkout that holds the vendors' own PDFs, which may not be committed."""
    if not (SHARED / "datasheets").is_dir():
        pytest.skip("needs the vendors' PDFs in ../shared")
    return SHARED


@pytest.fixture(scope="session")
def catalog(tmp_path_factory):
    """The catalog of raw_pdfs/. Tests that change it take `own_catalog`."""
    if ready := os.environ.get("DRIVECAT_TEST_CATALOG"):
        return Path(ready)
    return build_once(tmp_path_factory, "reference", ROOT / "raw_pdfs")


@pytest.fixture(scope="session")
def full_catalog(shared, tmp_path_factory):
    """The catalog of raw_pdfs/ and the vendors' own PDFs."""
    return build_once(tmp_path_factory, "full", ROOT / "raw_pdfs", shared / "datasheets" / "vendor")


@pytest.fixture
def own_catalog(catalog, tmp_path):
    return Path(shutil.copy(catalog, tmp_path / "catalog.duckdb"))


@pytest.fixture
def db(catalog):
    with duckdb.connect(str(catalog), read_only=True) as connection:
        yield connection


@dataclass
class Outcome:
    status: int
    out: str
    err: str


@pytest.fixture
def cli(capsys):
    """Runs a command in this process: `cli("sql", "SELECT 1", "--catalog", catalog)`."""

    def run(*words):
        capsys.readouterr()
        try:
            status = main([str(word) for word in words])
        except SystemExit as stop:
            status = stop.code
        return Outcome(status, *capsys.readouterr())

    return run


@pytest.fixture(scope="session")
def browser():
    """A headless Chromium, driven by Playwright."""
    names = ("chromium", "chromium-browser", "google-chrome", "chrome", "msedge")
    found = next(filter(None, map(shutil.which, names)), None)
    if not found:
        pytest.skip("needs Chromium, Chrome or Edge on PATH")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=found, args=["--disable-background-networking"])
        yield chromium
        chromium.close()
