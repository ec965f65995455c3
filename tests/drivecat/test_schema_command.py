import json

import duckdb

from drivecat.warehouse.schema import PUBLIC_VIEWS


def test_it_lists_the_public_views_then_the_users_own(cli, own_catalog):
    with duckdb.connect(str(own_catalog)) as db:
        db.execute("CREATE TABLE prices (part TEXT, price DOUBLE)")
    rows = json.loads(cli("schema", "--format", "json", "--catalog", own_catalog).out)
    views = list(dict.fromkeys(row["view"] for row in rows))
    assert views[: len(PUBLIC_VIEWS)] == PUBLIC_VIEWS
    assert {"view": "prices", "column": "price", "type": "DOUBLE", "about": None} in rows
    assert not [view for view in views if view.startswith("dc_")]
    assert "prices\n    part, price\n" in cli("schema", "--catalog", own_catalog).out


def test_one_view_comes_with_the_meaning_of_each_column(cli, catalog):
    out = cli("schema", "Gearboxes", "--catalog", catalog).out
    assert "Nominal output torque T2N" in out
    assert "bore_mm" not in out


def test_a_misspelt_view_gets_the_nearest(cli, catalog):
    result = cli("schema", "gearbox", "--catalog", catalog)
    assert (result.status, "Did you mean gearboxes?" in result.err) == (2, True)
