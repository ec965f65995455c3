"""A load diagram of a page, as `extract.diagrams` finds it. Boxes are on the page as displayed."""

from dataclasses import dataclass

from drivecat.extract.geometry import Box, Point


@dataclass(frozen=True)
class Curve:
    """`label` is its entry in the legend. `points` are in the catalog's units, by rising x."""

    label: str
    box: Box
    points: tuple[Point, ...]


@dataclass(frozen=True)
class Diagram:
    """`kind` is `radial_load` or `position_factor`. With a `doubt` about its axes or legend, it has no curves."""

    kind: str
    title: str
    box: Box
    curves: tuple[Curve, ...]
    doubt: str | None = None
