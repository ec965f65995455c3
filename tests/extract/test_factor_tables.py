"""A table of service factors is no rating of a product."""

import pytest

from tests.drawing import Grid, Page, Style, Title, draw_pages, frames_of

RATINGS = [["Size", "Rated torque [Nm]", "Weight [kg]"], ["20", "18", "0.2"], ["30", "45", "0.5"]]


@pytest.mark.parametrize(
    ("title", "steps"),
    [
        ("SF2 - Service Factor for Temperature", ["up to 30°C", "30°C - 70°C", "over 70°C"]),
        ("Selection", ["< 30°C", "30°C - 70°C", "> 70°C"]),
    ],
)
def test_a_step_of_temperature_is_not_the_products_range(tmp_path, title, steps):
    factors = Grid([["Temperature Range °C", *steps], ["SF2", "1.0", "1.5", "2.0"]])
    page = Page(Title("QX Series Couplings"), Grid(RATINGS), Title(title), factors)
    draw_pages(tmp_path / "x.pdf", [page], Style())
    couplings = frames_of(tmp_path / "x.pdf")["couplings"]
    assert couplings["size", "min_temperature_c", "max_temperature_c"].rows() == [
        ("20", None, None),
        ("30", None, None),
    ]
