import numpy as np
import pytest

from drivecat.extract.pages.ocr.engine import Letter
from drivecat.extract.pages.ocr.signs import with_signs
from drivecat.extract.pages.ocr.snippets import Snippet

CAPITAL, SMALL, HANGING, DOT = (0, 20), (6, 20), (6, 26), (9, 15)  # top and foot


@pytest.mark.parametrize(
    ("read", "shapes", "meant"),
    [
        ("Nom", [CAPITAL, DOT, SMALL], "N·m"),
        ("goc", [HANGING, DOT, SMALL], "g·c"),
        ("Top", [CAPITAL, SMALL, HANGING], "Top"),
        ("op", [SMALL, HANGING], "op"),
    ],
)
def test_a_blotted_o_is_a_dot_only_above_the_line(read, shapes, meant):
    marks = np.zeros((26, 14 * len(read)), np.uint8)
    for n, (top, foot) in enumerate(shapes):
        marks[top:foot, 14 * n : 14 * n + 10] = 1
    letters = [Letter(char, 14 * n + 5, 1) for n, char in enumerate(read)]
    assert "".join(letter.text for letter in with_signs(letters, Snippet(0, 0, marks))) == meant
