"""Random tables are drawn and read back: each value is right or unknown, never wrong."""

import math

import pytest

from tests.drawing import frames_of
from tests.extract.random_tables import BORE_TORQUE, COUPLING, GEARBOX, draw

KEYS = {
    "couplings": ("series", "size", "element"),
    "coupling_bores": ("series", "size", "bore_mm"),
    "gearboxes": ("series", "model", "ratio"),
}
COLUMNS = {quantity.column for quantity in [*COUPLING, *GEARBOX, BORE_TORQUE]}


def found_in(frames):
    return {
        (view, *(row[key] for key in keys), column): row[column]
        for view, keys in KEYS.items()
        for row in frames[view].rows(named=True)
        for column in COLUMNS & row.keys()
        if row[column] is not None
    }


@pytest.mark.parametrize("first", [0, 100])
def test_a_value_is_right_or_unknown(first, tmp_path):
    drawn = [draw(seed, tmp_path) for seed in range(first, first + 100)]
    truth = {key: value for _, series in drawn for key, value in series.truth.items()}
    found = found_in(frames_of(*(path for path, _ in drawn), profiles=[]))
    wrong = {
        key: value for key, value in found.items() if not math.isclose(value, truth.get(key, math.nan), rel_tol=1e-6)
    }
    assert not wrong
    assert len(found) >= 0.98 * len(truth)
