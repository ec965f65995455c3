"""Fixtures for the tests of sizing."""

import shutil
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
    """An example, or a test file such as "axes/conveyor", as a mapping.

    Each keyword updates a section, and None removes a key or a section.
    """

    def load(name, **changes):
        folder = "tests/data/applications" if "/" in name else "examples"
        data = tomllib.loads((root / folder / f"{name}.toml").read_text(encoding="utf-8"))
        for section, table in changes.items():
            if isinstance(table, dict):
                table = {key: value for key, value in (data.get(section, {}) | table).items() if value is not None}
            data[section] = table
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

    def failures(self, part):
        return {name for name, check in self.checks(part).items() if check.status == "fail"}

    def says(self, words):
        selection = self.selection
        return words in " ".join((*selection.hints, *selection.warnings, *selection.assumptions))


@pytest.fixture(scope="session")
def size(opened):
    return lambda application: Outcome(opened.size(application))


def change(path, sql):
    with duckdb.connect(str(path)) as db:
        db.execute(sql)
        schema.install_sizing(db)


@pytest.fixture
def size_after(own_catalog):
    """Sizes on a copy of the catalog whose stored tables some SQL has changed."""

    def run(sql, application):
        change(own_catalog, sql)
        with drivecat.Catalog(own_catalog) as changed:
            return Outcome(changed.size(application))

    return run


BARE_PARTS = """
    INSERT INTO dc_store.series (kind, series, vendor, role, procedure_borrowed, continuous_duty_discouraged)
    SELECT unnest(['gearbox', 'coupling']), 'X', 'Other', 'standard', false, false;
    INSERT INTO dc_store.gearboxes (part, series, model, ratio, parent, nominal_torque_nm)
    VALUES ('X80-010', 'X', 'X80', 10, 'X80', 100);
    INSERT INTO dc_store.couplings (part, series, size, parent, rated_torque_nm) VALUES ('X/9', 'X', '9', 'X/9', 300);
"""
DIAGRAMS = """
    INSERT INTO dc_store.curves BY NAME
    SELECT 'AFX100' AS part, 'AFX' AS series, 'AFX100' AS model, *, curve || x AS item FROM (VALUES
        ('radial_load', 100, 6000), ('radial_load', 200, 4000), ('radial_load', 300, 3000),
        ('position_factor', 0, 1.5), ('position_factor', 100, 0.5)
    ) AS points(curve, x, y);
"""


@pytest.fixture(scope="session")
def wider_catalog(catalog, tmp_path_factory):
    """The samples, load diagrams for AFX100, and a gearbox and a coupling of which only the rated torque is known."""
    path = shutil.copy(catalog, tmp_path_factory.mktemp("wider") / "catalog.duckdb")
    change(path, BARE_PARTS + DIAGRAMS)
    return path


@pytest.fixture(scope="session")
def size_wider(wider_catalog):
    with drivecat.Catalog(wider_catalog) as opened:
        yield lambda application: Outcome(opened.size(application))
