"""Sheets in the manners of many vendors, with invented names and figures, are read with no profile."""

import pytest

from tests.extract.manners.marking import SHEETS, mark

LEAST_SHARE = 0.75  # of the values that a sheet prints


@pytest.mark.parametrize("sheet", SHEETS, ids=lambda sheet: sheet.name)
def test_a_sheet_gives_its_parts_and_nothing_else(sheet, tmp_path):
    marks = mark(sheet, tmp_path)
    assert not marks.wrong
    assert not marks.invented
    assert not marks.misnamed
    assert not marks.missing_parts
    assert marks.share >= LEAST_SHARE, marks.missing_values
