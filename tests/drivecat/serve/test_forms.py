"""Application files through the form and back."""

import re
import tomllib
from pathlib import Path

import pytest

from drivecat.common.errors import DrivecatError
from drivecat.serve import forms
from drivecat.serve.numbers import typed_number
from drivecat.sizing.keys import KINDS

EXAMPLES = sorted((Path(__file__).parents[3] / "examples").glob("*.toml"))


def fields_of(form):
    """What a browser would send for the form."""
    fields = {"source": form.source, "application": form.title}
    for section, rows in form.sections.items():
        for row, values in rows.items():
            for units in forms.shown_keys(form.kind, section):
                for key in (key for key in units if key.name in values):
                    name = f"{section}.{row}.{units[0].name}"
                    fields |= {name: forms.as_text(key, values[key.name]), f"{name}.as": key.name}
    return fields


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_an_example_comes_back_as_it_was(path):
    text = path.read_text(encoding="utf-8")
    opened = forms.from_file(text, path.name)
    assert path.stem.startswith(opened.kind)
    assert (opened.faults(), opened.gaps()) == ({}, [])
    assert forms.to_file(forms.from_fields(opened.kind, fields_of(opened))) == text


def test_rows_keep_their_comments_when_another_is_removed():
    text = "[[segment]]\ntime_s = 1 # first\n\n[[segment]]\nTime_S = 2 # second\n"
    saved = forms.to_file(
        forms.from_fields(
            "gearbox", {"source": text, "application": "X", "segment.1.time_s": "3", "segment.5.time_s": "4"}
        )
    )
    assert tomllib.loads(saved) == {"application": "X", "segment": [{"Time_S": 3}, {"time_s": 4}]}
    assert "3 # second" in saved


def test_a_file_with_a_key_that_no_field_has_is_refused_and_not_cut_down():
    with pytest.raises(DrivecatError, match="Did you mean motor.peak_torque_nm"):
        forms.from_file("[motor]\npeak_torqe_nm = 3\n", "x.toml")


@pytest.mark.parametrize("kind", KINDS)
def test_every_key_has_a_field(site, kind):
    page = site.get(f"size/{kind}").text
    offered = set(re.findall(r'name="(\w+)\.0\.(\w+)"', page))
    for section, keys in KINDS[kind].items():
        assert [name for name in keys if (section, name) not in offered and f'<option value="{name}"' not in page] == []


def test_a_fault_in_a_row_is_put_beside_that_row():
    form = forms.from_fields("drivetrain", {"move.0.time_s": "1", "move.4.time_s": "2", "motor.0.shaft_mm": "1,500"})
    assert form.field_named_in("in move 2, move.time_s is 2.") == "move.4.time_s"
    assert list(form.faults()) == ["motor.0.shaft_mm"]


@pytest.mark.parametrize(
    ("text", "number"),
    [("1,5", 1.5), ("0,125", 0.125), ("−2", -2), ("1e-3", 0.001), ("1,500", None), ("nan", None), ("3 Nm", None)],
)
def test_typed_numbers(text, number):
    assert typed_number(text) == number


@pytest.mark.parametrize("kind", KINDS)
def test_an_empty_form_offers_examples_that_open(site, kind):
    [link, *_] = re.findall(r'href="([^"]+)"', site.post_form(f"size/{kind}/result", {}).json["html"])
    assert re.search(r'name="source" value="# ', site.get(link.removeprefix(site.root)).text)
