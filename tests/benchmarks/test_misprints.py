"""The benchmark plants what it says, and leaves no trace for the next misprint."""

import pytest

from benchmarks import misprints


@pytest.fixture(scope="module")
def copy(catalog):
    with misprints.copy_of(catalog) as db:
        yield db


@pytest.mark.parametrize("kind", ["×10", "÷10", "shifted row"])
def test_a_misprint_among_the_ratio_torques_is_caught(copy, kind):
    clean = misprints.flagged(copy)
    misprint = next(
        misprint
        for misprint in misprints.possible_misprints(copy)[kind]
        if any((cell.part, cell.column) == ("AFX100-007", "nominal_torque_nm") for cell in misprint)
    )
    assert misprints.outcome(copy, misprint, clean) == "error"
    assert misprints.flagged(copy) == clean


def test_a_change_that_no_rule_sees_counts_as_missed(copy):
    cell = next(cell for (cell,) in misprints.possible_misprints(copy)["×10"] if cell.part == "AFX100-007")
    assert misprints.outcome(copy, {cell: 1.01}, misprints.flagged(copy)) == "missed"
