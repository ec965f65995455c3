"""Each heading of headings.txt names its quantity, or none."""

from pathlib import Path

import pytest

from drivecat.extract.language.headings import grammar
from drivecat.extract.language.profile import no_profile
from drivecat.extract.language.terms import find_terms

UNSCORED = ("dimension", "tightening_torque_nm")


def lines():
    """(kind, the start of a column's name, headings)"""
    for line in Path(__file__).with_name("headings.txt").read_text(encoding="utf-8").splitlines():
        if line.startswith("["):
            kind = line.strip("[]")
        elif line and not line.startswith("#"):
            column, headings = line.split(maxsplit=1)
            yield kind, column, headings.replace("²", "^{2}").replace("・", "·").split(" | ")


def column_of(kind, heading):
    own = grammar(no_profile(kind))
    terms = find_terms(own, (own.parse(heading),), (), frozenset())
    readable = (term for term in terms if not term.fault and (term.units or not term.quantity.unit))
    return next((term.quantity.columns[0] for term in readable if term.quantity.name not in UNSCORED), "-")


@pytest.mark.parametrize(("kind", "column", "headings"), list(lines()))
def test_a_heading_names_its_quantity(kind, column, headings):
    found = {heading: column_of(kind, heading) for heading in headings}
    assert {heading: name for heading, name in found.items() if not name.startswith(column)} == {}
