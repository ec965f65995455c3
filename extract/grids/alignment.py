"""Columns that nothing but the alignment of their text shows."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from statistics import median

from drivecat.extract.geometry import cluster, overlap
from drivecat.extract.grids.phrases import Phrase, TextLine

ALIGNED = 0.6
SIDES = ("x", "x0", "x1")
_CONNECTIVE = re.compile(r"[≤≥<>±~/x×Ø=]|\.\.\.")
_SMALL_WORD = re.compile(r"[a-zà]{1,3}")


@dataclass
class _Column:
    """`x0` and `x1` enclose its phrases in full rows. In other rows, a phrase may be a span that is centred here."""

    x0: float
    x1: float
    phrases: list[Phrase]

    def shared(self, side: str) -> float | None:
        """The position that most of its phrases have at their `x0`, their `x1` or their middle `x`."""
        position: float = getattr(self.phrases[0], side)
        same = sum(abs(getattr(phrase, side) - position) < ALIGNED for phrase in self.phrases)
        return position if same >= 0.7 * len(self.phrases) else None


def gap_edges(edges: Sequence[float], lines: Sequence[TextLine], walled: bool) -> list[float]:
    """More edges, wherever the text between two drawn ones stands in several columns."""
    found = []
    for left, right in zip(edges, edges[1:], strict=False):
        rows = [[p for p in line.phrases if left - 1 <= p.x0 and p.x1 <= right + 1] for line in lines]
        several = [
            row
            for row in rows
            if len(row) > 1
            and not _is_one_expression(row)
            and (not walled or sum(p.figure for p in row) > 1 and not (len(row) == 3 and row[1].text in "-–"))
        ]
        if len(several) > 1:
            own = _edges_between(_columns(rows), left, right)
            if not walled and _cuts_figures(own, rows) and (exact := _mirrored([row for row in rows if row], right)):
                own = [x for x in own if x < exact[0] - 2 * several[0][0].em] + exact
            found += own
    return found


def _is_one_expression(row: Sequence[Phrase]) -> bool:
    """Such as `≤ 5`, or `8 to 25`."""
    threes = zip(row, row[1:], row[2:], strict=False)
    is_range = any(a.figure and b.figure and _SMALL_WORD.fullmatch(joint.text) for a, joint, b in threes)
    return is_range and len(row) == 3 or any(_CONNECTIVE.fullmatch(phrase.text) for phrase in row)


def without_idle_edges(edges: Sequence[float], lines: Sequence[TextLine]) -> list[float]:
    """Less the edge between a heading with nothing under it and figures with nothing over them."""
    columns = [
        [p for line in lines for p in line.phrases if overlap(p.x0, p.x1, left, right) > 0.5 * min(p.em, p.x1 - p.x0)]
        for left, right in zip(edges, edges[1:], strict=False)
    ]
    bare = [len(column) > 1 and all(p.figure for p in column) for column in columns]
    lone = [bool(column) and not any(p.figure for p in column) for column in columns]
    idle = []
    for n in (n for n in range(len(columns)) if bare[n]):
        top = min(p.top for p in columns[n])
        heads = [m for m in (n - 1, n + 1) if 0 <= m < len(columns) and lone[m] and all(p.y < top for p in columns[m])]
        if len(heads) == 1 and sum(0 <= m < len(columns) and bare[m] for m in (heads[0] - 1, heads[0] + 1)) == 1:
            idle.append(edges[max(n, heads[0])])
    return [edge for edge in edges if edge not in idle]


def _cuts_figures(edges: Sequence[float], rows: Sequence[Sequence[Phrase]]) -> bool:
    """Whether edges run through figures in the fullest rows, as where a size has two inserts and three lengths."""
    most = max(map(len, rows))
    return any(p.x0 + 1 < x < p.x1 - 1 for row in rows if len(row) > 0.7 * most for p in row if p.figure for x in edges)


def _mirrored(rows: Sequence[Sequence[Phrase]], right: float) -> list[float]:
    """The edges of a table whose rows are full of centred cells, even if the rows divide it in different ways.

    From the right, each cell's left edge mirrors its right one. Nearly all rows must arrive at one edge.
    """
    chains = []
    for row in rows:
        chain = [right]
        for before, phrase in reversed(list(zip(row, row[1:], strict=False))):
            if not before.x1 < (edge := 2 * phrase.x - chain[-1]) < phrase.x0:
                break
            chain.append(edge)
        chains.append(chain[1:])
    if not chains or len(max(chains, key=len)) < 0.7 * max(map(len, rows)):
        return []
    for end in reversed(max(chains, key=len)):
        arrived = [chain for chain in chains if any(abs(x - end) < 0.2 for x in chain)]
        if len(arrived) >= max(3, 0.8 * len(rows)):
            edges = (x for chain in arrived for x in chain if x > end - 0.2)
            return [group[0] for group in cluster(edges, float, 1)]
    return []


def unruled_end(lines: Sequence[TextLine]) -> float | None:
    """Where the last column of a table without rules ends, if its text is centred."""
    last = _columns([line.phrases for line in lines])[-3:]
    centres = [centre for column in last if (centre := column.shared("x")) is not None]
    if len(centres) < 3:
        return None
    if abs(centres[0] + centres[2] - 2 * centres[1]) < 0.3:  # columns of one width
        return max(last[2].x1, centres[2] + (centres[2] - centres[1]) / 2)
    return last[2].x1 + (last[2].x0 - last[1].x1) / 2


def _columns(rows: Sequence[Sequence[Phrase]]) -> list[_Column]:
    """The narrowest columns: the fullest rows found them, and phrases that span several are left out."""
    columns: list[_Column] = []
    for row in sorted(rows, key=lambda row: (-len(row), -sum(p.figure for p in row))):
        hits = [[c for c in columns if overlap(c.x0, c.x1, p.x0, p.x1) > 0] for p in row]
        used = [c for hit in hits for c in hit]
        before, is_full = list(columns), len(row) >= 0.7 * len(columns)
        for phrase, hit in zip(row, hits, strict=True):
            if len(hit) == 1 and sum(c is hit[0] for c in used) == 1 and _is_aligned(phrase, hit[0], is_full):
                if is_full or hit[0] is before[0] or abs(phrase.x - hit[0].phrases[0].x) > ALIGNED:
                    hit[0].x0, hit[0].x1 = min(hit[0].x0, phrase.x0), max(hit[0].x1, phrase.x1)
                hit[0].phrases.append(phrase)
            elif not hit:
                beside = [c for c in before if c.x1 <= phrase.x0][-1:] + [c for c in before if c.x0 >= phrase.x1][:1]
                if len(row) > 1 and len(beside) < 2 or beside and not _is_between(beside, used, row):
                    columns.append(_Column(phrase.x0, phrase.x1, [phrase]))
        columns.sort(key=lambda column: column.x0)
    return columns


def _is_between(beside: Sequence[_Column], used: Sequence[_Column], row: Sequence[Phrase]) -> bool:
    """Whether a phrase in the gap of two columns spans them: both are blank in its row."""
    if len(beside) < 2:
        return False
    taken = [any(c is column for c in used) for column in beside]
    return not any(taken) or not all(taken) and len(row) == 1


def _is_aligned(phrase: Phrase, column: _Column, in_full_row: bool) -> bool:
    """In a row with blanks, it must be aligned as the column is: a span may share one edge by chance."""
    if in_full_row:
        return any(abs(getattr(phrase, side) - getattr(p, side)) < 2 for p in column.phrases for side in SIDES)
    return any(abs(getattr(phrase, side) - (column.shared(side) or 0)) < 0.3 for side in SIDES)


def _edges_between(columns: Sequence[_Column], left: float, right: float) -> list[float]:
    """A flush column has the table's margin; a centred one is as wide to the left of its text as to the right.

    Otherwise the edge halves the gap.
    """
    centres = [column.shared("x") for column in columns]
    votes = Counter(sides[0] for c in columns[1:] if len(sides := [s for s in SIDES if c.shared(s)]) == 1)
    flush = {side for side in ("x0", "x1") if votes[side] > votes["x"]}
    gaps = [b.x0 - a.x1 for a, b in zip(columns, columns[1:], strict=False)]
    snug = median(gaps or [0])  # where each column is just as wide as its text, all gaps are alike
    snug = snug if not flush and 2 * sum(abs(gap - snug) < 0.3 for gap in gaps) > len(gaps) else 0
    edges, margins = [], (columns[0].x0 - left, right - columns[-1].x1) if columns else (0, 0)
    for n in range(len(columns) - 1, 0, -1):
        before, column, centre = columns[n - 1], columns[n], centres[n]
        guesses = [column.x0 - margins[0]] if "x0" in flush and column.shared("x0") else []
        guesses += [before.x1 + margins[1]] if "x1" in flush and before.shared("x1") else []
        guesses += [2 * centre - right] if centre and abs(gaps[n - 1] - snug) >= 0.3 else []
        right = next((x for x in guesses if before.x1 < x < column.x0), (before.x1 + column.x0) / 2)
        edges.append(right)
    return edges
