"""Fixtures for the tests of sizing."""

import tomllib

import duckdb
import pytest

import drivecat
from drivecat.warehouse import schema


@pytest.fixture(scope="session")
def opened(catalog):
    with drivecat.Catalog(catalog) as opened:
        yield opened


@pytest.fixture(scope="session")
def example(root):
    """An example as a mapping. Each keyword updates a section, and None removes a key or a section."""

    def load(name, **changes):
        data = tomllib.loads((root / "examples" / f"{name}.toml").read_text(encoding="utf-8"))
        for section, change in changes.items():
            if isinstance(change, dict):
                change = {key: value for key, value in (data.get(section, {}) | change).items() if value is not None}
            data[section] = change
        return {section: table for section, table in data.items() if table is not None}

    return load


class Outcome:
    """A selection by part."""

    def __init__(self, selection):
        self.selection = selection
        self.parts = {candidate.part: candidate for candidate in selection.candidates}

    def checks(self, part):
        return {check.name: check for check in self.parts[part].checks}

    def status(self, part, name):
        return self.checks(part)[name].status


@pytest.fixture(scope="session")
def size(opened):
    return lambda application: Outcome(opened.size(application))


@pytest.fixture
def size_after(own_catalog):
    """Sizes on a copy of the catalog whose stored tables some SQL has changed."""

    def run(sql, application):
        with duckdb.connect(str(own_catalog)) as db:
            db.execute(sql)
            schema.install_sizing(db)
        with drivecat.Catalog(own_catalog) as changed:
            return Outcome(changed.size(application))

    return run
