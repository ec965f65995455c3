"""What a diagram shows, by the titles of its axes."""

import re
import tomllib
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from drivecat.extract.diagrams.axes import Axes
from drivecat.extract.errors import UnreadableText
from drivecat.extract.geometry import overlap
from drivecat.extract.grids.phrases import Phrase
from drivecat.extract.grids.words import Word
from drivecat.extract.language import units
from drivecat.extract.language.text import plain

REACH = 4.0  # ems from an axis's numbers to its title


@dataclass(frozen=True)
class Kind:
    """One entry of words.toml. A unit is None for a plain factor."""

    name: str
    y: re.Pattern[str]
    x: re.Pattern[str]
    not_y: re.Pattern[str]
    not_x: re.Pattern[str]
    x_unit: str
    y_unit: str | None


@cache
def kinds() -> list[Kind]:
    entries = tomllib.loads(Path(__file__).with_name("words.toml").read_text(encoding="utf-8"))
    found = []
    for name, entry in entries.items():
        y, x, not_y, not_x = (re.compile("|".join(entry.get(key, ["(?!)"]))) for key in ("y", "x", "not_y", "not_x"))
        found.append(Kind(name, y, x, not_y, not_x, entry["x_unit"], entry.get("y_unit")))
    return found


def squeezed(text: str) -> str:
    return "".join(text.lower().split())


def y_title(axes: Axes, phrases: Sequence[Phrase], turned: Sequence[Word]) -> str:
    """It reads upwards beside the numbers, or else stands level above them."""
    left, box, reach = min(tick.label.x0 for tick in axes.y), axes.box, REACH * axes.em
    beside = [w for w in turned if 0 <= left - w.x < 1.5 * reach and overlap(w.top, w.bottom, box.top, box.bottom) > 0]
    above = [p for p in phrases if 0 < box.top - p.y < reach and overlap(p.x0, p.x1, left, box.x0 + reach) > 0]
    return plain(" ".join([word.text for word in sorted(beside, key=lambda word: word.x)] or [p.text for p in above]))


def x_title(axes: Axes, phrases: Sequence[Phrase]) -> str:
    """The first line below the numbers."""
    box, row = axes.box, axes.x[0].label
    below = [
        p for p in phrases if 0.5 * row.em < p.y - row.y < REACH * row.em and overlap(p.x0, p.x1, box.x0, box.x1) > 0
    ]
    return plain(" ".join(p.text for p in below if p.y - below[0].y < 0.5 * p.em))


def kind_of(title: str) -> Kind | None:
    return next((kind for kind in kinds() if kind.y.search(squeezed(title))), None)


def factors(kind: Kind, x: str, y: str) -> tuple[float, float]:
    """What takes the numbers of each axis to the catalog's units."""
    if kind.not_y.search(squeezed(y)):
        raise UnreadableText(f"“{y}” names more than one load")
    if not kind.x.search(squeezed(x)) or kind.not_x.search(squeezed(x)):
        raise UnreadableText(f"“{x}” does not say that its axis is the one that this kind of diagram needs")
    return _factor(x, kind.x_unit), _factor(y, kind.y_unit)


def _factor(title: str, unit: str | None) -> float:
    found = units.find_units(title)
    if found.scale or re.search(r"(?<![\w_])\d|%", found.rest):
        raise UnreadableText(f"“{title}” has a scale or a condition")
    if unit is None:
        return 1
    target = units.named(unit)
    fitting = [each for each in found.units if each.measures == target.measures]
    if len(fitting) != 1:
        raise UnreadableText(f"“{title}” gives no unit of {target.measures}")
    return units.convert(1, fitting[0], 0, target)
