"""Keys in a row of headings that has no label, such as 3, 4 and 5 under "Ratio". What stands around them tells."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from drivecat.extract.language.headings import Grammar, Heading, leading_name
from drivecat.extract.language.terms import Path
from drivecat.extract.language.wording import known
from drivecat.extract.layouts.axes import NAMES, SPEED, UNKNOWN
from drivecat.extract.layouts.outline import Outline
from drivecat.extract.layouts.reading import Keys

_SERIES = re.compile(r"[A-Z][A-Z+]{1,5}")


@dataclass(frozen=True)
class Place:
    """Of a heading: its row, the headings `above` it, and the table's titles."""

    outline: Outline
    grammar: Grammar
    row: int
    above: Sequence[Heading]
    titles: Path
    labels_left: bool

    def headings(self, c0: int, c1: int) -> list[Heading]:
        return [self.grammar.parse(cell.text) for cell in self.outline.grid.within(self.row, self.row + 1, c0, c1)]


def find_key(place: Place, heading: Heading) -> tuple[str | None, Keys, Heading]:
    """The key that a heading is, the keys that it holds, and what is left of it."""
    is_taught = any(not rule.key and rule.match.search(heading.text) for rule in place.grammar.rules)
    if heading.is_value and heading.named and is_taught:  # a share of a rating, such as 0.5 TKN, is no scale
        return None, {}, replace(heading, fault=None)
    if heading.is_value and not heading.speed_rpm:
        return *_of_number(place, heading), heading
    group = place.above[-1].axis if place.above else None
    if group in NAMES and not heading.keys and not known(heading.words.all) and re.search(r"\d", heading.text):
        return group, {}, heading
    if group == "element" and not heading.keys and not heading.is_unit and (name := leading_name(heading.text)):
        return None, {"element": name}, place.grammar.parse(heading.text.removeprefix(name).strip())
    if group == "element" and "hardness" in place.above[-1].words.main and not known(heading.words.all):
        return None, heading.keys or {"element": heading.text}, Heading("")
    return "element" if _is_element(place, heading) else None, {}, heading


def _is_element(place: Place, heading: Heading) -> bool:
    """A code between "Torque with elastic ring" above it and the symbols under it."""
    is_code = not (heading.words.all or heading.named or heading.keys or heading.units.units or heading.fault)
    is_announced = bool(place.above) and {"torque", "element"} <= place.above[-1].words.all
    return place.grammar.kind == "coupling" and is_code and is_announced and place.row + 1 < place.outline.depth


def _of_number(place: Place, heading: Heading) -> tuple[str, Keys]:
    outline, above, stub = place.outline, place.above, place.headings(0, place.outline.start)
    labels = above if any(h.mentions for h in above) else [*above, *stub]
    if any(h.is_at_speeds for h in above) or any(h.is_speed for h in labels):
        return SPEED, {}
    if place.grammar.kind == "coupling" and heading.words.all == {"series"}:  # as in "1000 Series | 2000 Series"
        return "hub", {}
    if axis := _mentioned(place, stub):
        return axis, {}
    texts = {h.text for h in place.headings(outline.start, outline.end)}
    if any("model" in h.keys for h in above) and texts <= set("1234"):
        return "stages", {}
    if any(quantity.needs == "bore" for h in (*above, *place.titles[:2]) for quantity in h.named):
        return "bore", {}
    series = [h.text for h in stub if _SERIES.fullmatch(h.text)]
    if place.labels_left and len(series) == 1 and place.row == outline.top:  # as in XY | 40 | 60
        return "size", {"series": series[0]}
    return UNKNOWN, {}


def _mentioned(place: Place, stub: Sequence[Heading]) -> str | None:
    """The nearest key that a heading names and no column gives. A corner may name two, as in "Size / Ratio"."""
    for heading in [*reversed(place.above), *stub, *place.titles[:2]]:
        for part in (heading, *map(place.grammar.parse, re.split(r" ?[\\/] ?", heading.text)[1:])):
            is_clear = part in place.above or part.axis or part.mentions == "bore"
            if is_clear and part.mentions and part.mentions not in place.outline.column_axes.values():
                return part.mentions
    return None
