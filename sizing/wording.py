"""Figures in running text."""

from collections.abc import Mapping
from typing import Any


def figure(value: object) -> str:
    """Five significant digits, so that a printed rating stays whole and a sum can be checked by hand."""
    if value is None:
        return "?"
    if isinstance(value, float):
        return f"{value:.0f}" if 1e4 <= abs(value) < 1e15 else f"{value + 0.0:.5g}"
    return str(value)


class Figures(dict[str, str]):
    """For `str.format_map`. A figure that is missing reads as `?`."""

    def __init__(self, values: Mapping[str, Any]) -> None:
        self.values_by_name = values

    def __missing__(self, name: str) -> str:
        return figure(self.values_by_name.get(name))
