"""Slips in an application draw a warning."""

import pytest

from drivecat.sizing.notes import warnings


@pytest.mark.parametrize(
    ("key", "value", "is_slip"), [("kgm2", 3, True), ("kgcm2", 3, False), ("kgcm2", 3e-4, True), ("kgm2", 3e-4, False)]
)
def test_a_gearboxs_inertia_in_the_wrong_unit(key, value, is_slip):
    row = {"motor_inertia_kgcm2": 7.5, f"gearbox_inertia_{key}": value}
    assert ["10,000 times off" in warning for warning in warnings("drivetrain", row)] == [True] * is_slip
