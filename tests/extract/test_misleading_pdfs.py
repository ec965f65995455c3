"""Small PDFs whose text says something other than their picture, or whose headings mislead."""

import pytest

from tests.conftest import ROOT
from tests.drawing import frames_of

FOLDER = ROOT / "tests/data/faults"
PLAIN = {"Flexo/20": (18, 36), "Flexo/30": (45, 90), "Flexo/40": (120, 240)}
WITHOUT_40 = {part: torques for part, torques in PLAIN.items() if part != "Flexo/40"}
RATED_ONLY = {part: (rated, None) for part, (rated, _) in PLAIN.items()}

# The rated and the maximum torque of each part
TORQUES = {
    "annotation": PLAIN | {"Flexo/40": (95, 240)},
    "covered-and-retyped": PLAIN | {"Flexo/40": (95, 240)},
    "covered-row": WITHOUT_40,
    "flywheel-effect": RATED_ONLY,
    "form-field": PLAIN,
    "invisible-text": WITHOUT_40,
    "letter-spaced": PLAIN,
    "level-watermark": PLAIN,
    "mu-as-m": PLAIN,
    "overflow": WITHOUT_40,
    "point-as-space": dict.fromkeys(PLAIN, (None, None)),
    "raised-mark": PLAIN,
    "scale-after-unit": PLAIN,
    "scale-exponent": RATED_ONLY,
    "spread": PLAIN | {"Rigido/60": (400, 800), "Rigido/70": (650, 1300)},
    "struck-row": WITHOUT_40,
    "times-as-digit": PLAIN | {"Flexo/40": (120, None)},
    "turned-headings": PLAIN,
    "two-line-cell": PLAIN | {"Flexo/40": (None, 240)},
    "unruled-offset": PLAIN,
    "user-unit": PLAIN,
    "wrong-digit-map": PLAIN | {"Flexo/30": (45, None)},
}


@pytest.mark.parametrize("name", [path.stem for path in sorted(FOLDER.glob("*.pdf"))])
def test_torques_are_what_a_person_sees_or_unknown(name):
    rows = frames_of(FOLDER / f"{name}.pdf")["couplings"].select("part", "rated_torque_nm", "max_torque_nm").rows()
    assert {part: tuple(torques) for part, *torques in rows} == TORQUES[name]


@pytest.mark.parametrize(
    ("name", "column", "value"),
    [
        ("flywheel-effect", "inertia_kgm2", 0.0001),
        ("scale-exponent", "inertia_kgm2", 0.00012),
        ("mu-as-m", "radial_mm", 0.08),
    ],
)
def test_scales_are_applied(name, column, value):
    assert frames_of(FOLDER / f"{name}.pdf")["couplings"].filter(size="20")[column].item() == pytest.approx(value)


@pytest.mark.parametrize(
    ("name", "cause"),
    [("struck-row", "struck out"), ("two-line-cell", "two figures"), ("wrong-digit-map", "names a glyph '9'")],
)
def test_a_finding_says_why_a_value_is_left_out(name, cause):
    assert frames_of(FOLDER / f"{name}.pdf")["findings"]["message"].str.contains(cause, literal=True).any()
