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
