"""What the page offers for a heading or a table, in words."""

from dataclasses import dataclass

from drivecat.extract.language.quantities import Quantity
from drivecat.inspection import meanings
from drivecat.inspection.survey import CellView, TableView
from drivecat.serve import labels
from drivecat.serve.teaching.draft import IGNORE

Choice = tuple[str, str]
"""A value, and its text."""

_NO_RULE = {IGNORE: "Ignore", "": "Leave it to drivecat"}
_LIKELIEST = 6
_SHOWN_AS = {
    "bores": "Bores, from and to",
    "hollow_bores": "Hollow bores, from and to",
    "temperature": "Temperature, from and to",
    "torque_nm": "Torque on a bore",
    "radial_mm": "Radial misalignment",
    "axial_mm": "Axial misalignment",
    "angular_deg": "Angular misalignment",
    "dimension": "Another dimension",
    "note": "A remark",
}

LAYOUTS = {
    "rows": "A part in each row",
    "columns": "A part in each column",
    "matrix": "One quantity, by row and column",
    "ticks": "Bores that are ticked off",
    "list": "Labels and values of one part",
} | _NO_RULE

STATED_KEYS = {"gearbox": ("model", "stages"), "coupling": ("element", "hub"), "linear_drive": ()}
"""The keys that a person can give to a heading or a table."""


@dataclass(frozen=True)
class Meanings:
    """`first` are shown at once, and `others` in a list by groups. `units` suit the present meaning."""

    first: list[Choice]
    others: dict[str, list[Choice]]
    units: list[str]


def meanings_for(kind: str, table: TableView, cell: CellView, chosen: str) -> Meanings:
    """`table` is as it was before any lesson, so that the choices keep their places while one is tried."""
    quantities = meanings.likeliest_quantities(kind, table, cell)
    names, keys = [quantity.name for quantity in quantities], meanings.KEYS_OF_KIND[kind]
    first = [*keys[:2], *names] if meanings.may_name_products(kind, table, cell) else names
    read_as = [(other.reading or "").partition(" ")[0] for other in table.cells if other.box == cell.box]
    first = [*dict.fromkeys([*(name for name in read_as if name in {*keys, *names} - {"dimension"}), *first])]
    first = first[:_LIKELIEST]
    groups = {"Says which part": keys, "A figure": sorted(names, key=_shown)}
    return Meanings(
        [*map(_choice, first), *_NO_RULE.items()],
        {title: [_choice(name) for name in group if name not in first] for title, group in groups.items()},
        meanings.units_of(_present(quantities, chosen or cell.reading or "")),
    )


def reading_in_words(reading: str) -> str:
    """`length_mm in mm` as `Length [mm]`."""
    name, _, unit = reading.partition(" in ")
    return _shown(name) + (f" [{unit}]" if unit else "")


def _present(quantities: list[Quantity], reading: str) -> Quantity:
    return next((quantity for quantity in quantities if quantity.name == reading.partition(" ")[0]), quantities[0])


def _shown(name: str) -> str:
    return _SHOWN_AS.get(name) or labels.label(name)


def _choice(name: str) -> Choice:
    return name, _shown(name)
