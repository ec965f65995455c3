"""The shipped profiles that the page wrote, on the vendors' sheets that they were taught from."""

from tests.extract.test_real_sheets import run_tool

TAUGHT = [
    "autogard-samiflex",
    "falk-steelflex",
    "rathi-rrj",
    "rexnord-thomas-miniature",
    "rexnord-viva",
    "tinkroll-gm",
    "tinkroll-m",
]


def test_the_taught_sheets_give_their_dimensions(shared):
    out = run_tool(
        shared, "score_field.py", shared / "datasheets/field", *TAUGHT, "--min-parts", "1", "--min-values", "0.95"
    )
    assert "unknown" not in out


def test_all_field_sheets_with_the_shipped_profiles(shared):
    out = run_tool(shared, "score_field.py", shared / "datasheets/field", "--min-parts", "0.98", "--min-values", "0.93")
    assert "21 of 21 files give parts" in out
    assert "0 misnamed" in out
