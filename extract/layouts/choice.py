"""The layouts compete. Each proposes a reading, and one that is clearly the best is taken."""

import re
from collections.abc import Iterator
from itertools import pairwise

from drivecat.extract.errors import UnreadableText
from drivecat.extract.grids.grid import Cell, Grid
from drivecat.extract.language.quantities import PRODUCT_KEYS
from drivecat.extract.language.vocabulary import pattern
from drivecat.extract.layouts import columns, listing, matrix, rows, ticks
from drivecat.extract.layouts.outline import find_outline
from drivecat.extract.layouts.reading import Brief, Reading

TABLE_LAYOUTS = {"rows": rows.propose, "columns": columns.propose, "matrix": matrix.propose, "ticks": ticks.propose}
LAYOUTS = (*TABLE_LAYOUTS, "list")
CLEAR_LEAD = 1.25  # times the evidence of any reading that disagrees


def choose_reading(grid: Grid, brief: Brief, pinned: str | None = None) -> Reading | None:
    """None if no layout fits. Raises UnreadableText if two fit about as well, and give other values."""
    readings = [reading for reading in _proposals(grid, brief, pinned) if reading]
    if len(readings) < 2:
        return next(iter(readings), None)
    scores = {reading.layout: evidence(reading, brief.grammar.kind) for reading in readings}
    best, *others = sorted(readings, key=lambda reading: -scores[reading.layout])
    for other in others:
        if scores[other.layout] * CLEAR_LEAD > scores[best.layout] > 0 and _disagree(best, other):
            raise UnreadableText(
                f"it reads as the layout `{best.layout}` or as `{other.layout}`; a profile can pin one"
            )
    return best


def _proposals(grid: Grid, brief: Brief, pinned: str | None) -> Iterator[Reading | None]:
    if not grid.is_list and pinned != "list":
        outline = find_outline(grid, brief.grammar)
        yield from (propose(outline, brief) for name, propose in TABLE_LAYOUTS.items() if pinned in (None, name))
    if pinned in (None, "list"):
        yield listing.propose(grid, brief)


def evidence(reading: Reading, kind: str) -> float:
    """How many cells it explains. Those count more that it gives to a product, and less if ratings do not grow."""
    weights: dict[Cell, float] = {}
    for entry in (entry for entry in reading.entries if not pattern("tick").fullmatch(entry.cell.text)):
        is_placed = reading.layout == "list" or not entry.keys.keys().isdisjoint({*PRODUCT_KEYS[kind], "ratio"})
        weight = (1 if is_placed else 0.3) * (0.3 if entry.term.quantity.name == "dimension" else 1)
        weights[entry.cell] = max(weights.get(entry.cell, 0), weight)
    return sum(weights.values()) * (0.5 + 0.5 * _growth(reading))


def _growth(reading: Reading) -> float:
    """The share of steps from one size to the next at which the rating does not fall."""
    runs: dict[object, list[float]] = {}
    for entry in (entry for entry in reading.entries if entry.term.quantity.is_rating):
        others = tuple(pair for pair in entry.keys.items() if pair[0] not in ("size", "model", "type"))
        if whole := re.match(r"\d+(?:[., ]\d{3}\b)*", entry.cell.text):
            runs.setdefault((entry.heading, others), []).append(float(re.sub(r"\D", "", whole[0])))
    steps = [after >= before for run in runs.values() for before, after in pairwise(run)]
    return sum(steps) / len(steps) if steps else 1


def _meanings(reading: Reading) -> dict[tuple[int, int], set[object]]:
    found: dict[tuple[int, int], set[object]] = {}
    for entry in (entry for entry in reading.entries if entry.term.quantity.name != "dimension"):
        place = round(entry.cell.ink.x1), round(entry.cell.ink.top)
        found.setdefault(place, set()).add(entry.term.quantity)
    return found


def _disagree(first: Reading, second: Reading) -> bool:
    """Whether they take some cell for different quantities."""
    ours, theirs = _meanings(first), _meanings(second)
    return any(ours[place] != theirs[place] for place in ours.keys() & theirs.keys())
