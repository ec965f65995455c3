"""Every spelling of a scale is applied, or else makes the value unknown. None is passed over."""

import contextlib

import pytest

from drivecat.extract.errors import UnreadableText
from tests.extract.test_parsers import read

THOUSANDFOLD = """[10^{3} Nm] | [×10^{3} Nm] | [Nm × 10^{3}] | (Nm) x 10^{3} | x10^{3} (Nm) | [Nm x 1000] | (Nm x 1,000)
| (x 1.000 Nm) | (1000 Nm) | [1 000 Nm] | Nm (000) | Nm (000's) | (1000s of Nm) | (Nm) (thousands) | in thousands of Nm
| [1E3 Nm] | [E+3 Nm] | [10E3 Nm] | [kNm] | (kN·m) | [KN-m] | [Nm·10^{3}] | [Nm*10^{3}] | in Tausend Nm | [Nm] (×1000)
| (Nm X 1000) | [Nm] X10^{3} | (Nm*1000) | (千牛米)"""
DOUBTFUL = """[Nm/1000] | [Nm ÷ 1000] | [k Nm] | [103 Nm] | [Nm] x 0.001 | (千 Nm) | (万 Nm) | [Nm] / 10^{3}
| (in 1000 Nm) | (M Nm) | [10^{3}] [Nm] | (Nm, in 1000) | (Nm) (in 1,000's) | (per 1000 Nm) | (Nm x 10 3) | (mil Nm)
| (Nm) (in hundreds) | (multiply by 1000) Nm | (Nm) (x1k) | [tausend Nm] | (Nm) (times 1000) | (kilo Nm)"""


def spellings(text):
    return [" ".join(spelling.split()) for spelling in text.split("|")]


@pytest.mark.parametrize("unit", spellings(THOUSANDFOLD))
def test_a_scale_is_applied(unit):
    assert read("coupling", f"Rated torque {unit}", "2") == {"rated_torque_nm": 2000}


@pytest.mark.parametrize("unit", spellings(DOUBTFUL))
def test_a_scale_is_never_passed_over(unit):
    found = {}
    with contextlib.suppress(UnreadableText):
        found = read("coupling", f"Rated torque {unit}", "2")
    assert found in ({}, {"rated_torque_nm": 2000})


@pytest.mark.parametrize(
    "count", ["(1000 times)", "(max. 1000 cycles per hour)", "(1000 mal zulässig)", "(1000 cycles)"]
)
def test_a_count_is_no_scale(count):
    assert read("gearbox", f"Emergency stop torque {count} [Nm]", "2") == {"emergency_torque_nm": 2}
