from drivecat.warehouse import schema, schema_doc


def test_the_schema_page_is_current(root):
    page = (root / "docs" / "schema.md").read_text(encoding="utf-8")
    assert page == schema_doc.markdown(), "run `python -m drivecat.warehouse.schema_doc docs/schema.md`"


def test_every_public_view_and_column_has_a_comment(db):
    views = schema.describe(db)
    columns = [column for view in schema.PUBLIC_VIEWS for column in views[view]]
    assert [column for column in columns if not column.about or not column.view_about] == []
