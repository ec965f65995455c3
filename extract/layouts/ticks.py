"""The bores on offer, ticked off under their diameters. The value is the heading of each tick.

Size | Standard bores
     | 4 | 5 | 6 | 8
16   | ● | ● | ● |
"""

from drivecat.extract.language.headings import Heading
from drivecat.extract.language.quantities import named
from drivecat.extract.language.terms import WEAK, Term
from drivecat.extract.language.units import named as unit_named
from drivecat.extract.language.vocabulary import pattern
from drivecat.extract.layouts.axes import NAMES
from drivecat.extract.layouts.outline import Outline
from drivecat.extract.layouts.reading import Brief, Entry, Reading

FEWEST_BORES = 4


def _names_bores(heading: Heading) -> bool:
    return "bore" in heading.words.main or {"inner", "diameter"} <= heading.words.main


def propose(outline: Outline, brief: Brief) -> Reading | None:
    grid, parse = outline.grid, brief.grammar.parse
    ticks = [cell for cell in grid.cells() if pattern("tick").fullmatch(cell.text)]
    if brief.grammar.kind != "coupling" or len({tick.c0 for tick in ticks}) < FEWEST_BORES:
        return None
    top, left = min(tick.r0 for tick in ticks), min(tick.c0 for tick in ticks)
    above = [parse(cell.text) for cell in grid.within(0, max(top - 1, 0), left, left + 1)]
    corner = [parse(cell.text).axis for cell in grid.within(0, top, 0, 1)]
    label = next((heading for heading in (*above, *brief.captions[:1]) if _names_bores(heading)), None)
    axis = next((axis for axis in corner if axis in NAMES), None)
    units = [unit for heading in (*above, *brief.captions) for unit in heading.units.units if unit.measures == "length"]
    if not label or not axis or units and units[0].is_customary:
        return None
    term = Term(named("listed_bores"), WEAK, (unit_named("mm"),))
    places = ((tick, grid.slots[top - 1][tick.c0], grid.slots[tick.r0][0]) for tick in ticks)
    entries = [
        Entry(bore, term, brief.given | {axis: parse(size.text).text}, label.text, label.text, tick.r0)
        for tick, bore, size in places
        if bore and size and bore.figure
    ]
    if len(entries) < len(ticks):  # the ticks without a figure may be the smallest or the largest
        return None
    labels = frozenset(grid.within(0, top - 1, 0, grid.width) + grid.within(0, grid.height, 0, left))
    return Reading("ticks", grid, tuple(entries), {label.text: str(term)}, labels)
