"""The names of columns and keys, as a page words them."""

from decimal import Decimal
from functools import cache

from drivecat.sizing.explain import glossary
from drivecat.transform.fields import FIELDS


@cache
def _split(name: str) -> tuple[str, str]:
    units: dict[str, str] = glossary()["units"]
    ending = max((ending for ending in units if name.endswith(f"_{ending}")), key=len, default=None)
    return (name.removesuffix(f"_{ending}"), units[ending]) if ending else (name, "")


def label(name: str) -> str:
    """`rated_torque_nm` as `Rated torque`."""
    return _split(name)[0].replace("_", " ").capitalize()


def unit(name: str) -> str:
    """`rated_torque_nm` as `Nm`."""
    return _split(name)[1]


def about(column: str) -> str:
    return FIELDS[column].about if column in FIELDS else ""


def figure(value: object) -> str:
    """Six significant digits keep every printed figure whole, and cut only what a change of unit has added."""
    if isinstance(value, float):
        return f"{value:.0f}" if abs(value) >= 999_999 else str(Decimal(f"{value:.6g}")).lower()
    return "" if value is None else str(value)
