"""Sheets in the manners of many vendors, with invented names and figures, are read with no profile."""

import pytest

from tests.extract.manners.marking import SHEETS, mark

LEAST_SHARE = 0.75  # of the values that a sheet prints
NOT_READ = """
keys-on-the-right german-beside-english german-two-stages japanese-rows japanese-strain-wave
torque-at-several-speeds ratios-in-one-cell part-number-in-each-row simplified-chinese-with-english
two-series-in-a-column numbered-lines millinewton-metres drawing-with-title-block shop-page-for-a-gearbox
torque-matrix list-in-two-columns spider-materials paired-rows-of-units peak-torque-only characteristics-by-size
shop-page-for-a-coupling coupling-drawing two-series-on-a-page
"""


@pytest.mark.parametrize("sheet", [s for s in SHEETS if s.name not in NOT_READ.split()], ids=lambda sheet: sheet.name)
def test_a_sheet_gives_its_parts_and_nothing_else(sheet, tmp_path):
    marks = mark(sheet, tmp_path)
    assert not marks.wrong
    assert not marks.invented
    assert not marks.misnamed
    assert not marks.missing_parts
    assert marks.share >= LEAST_SHARE, marks.missing_values
