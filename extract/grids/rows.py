"""The edges between the rows of a table: its rules, and the gaps between lines of figures."""

from collections.abc import Sequence
from statistics import median

from drivecat.extract.geometry import Box, overlap
from drivecat.extract.grids.phrases import TextLine
from drivecat.extract.grids.rules import Line

THINNEST_ROW = 3.0


def row_edges(box: Box, level: Sequence[Line], lines: Sequence[TextLine], walled: bool) -> list[float]:
    """`walled` says that upright rules part the columns, so that lines between two rules are most likely one row."""
    edges = [box.top]
    for rule in level:
        hidden = rule.soft and any(abs(line.y - rule.at) < 0.4 * line.em and line.figures > 1 for line in lines)
        doubled = rule.soft and any(not other.soft and abs(other.at - rule.at) < THINNEST_ROW for other in level)
        if edges[-1] + THINNEST_ROW < rule.at < box.bottom - THINNEST_ROW and not hidden and not doubled:
            edges.append(rule.at)
    edges.append(box.bottom)
    found = list(edges)
    for top, bottom in zip(edges, edges[1:], strict=False):
        band = [line for line in lines if top + 0.25 * line.em <= line.y < bottom - 0.25 * line.em]
        if len(band) > 1:
            anchors = _anchors(band, walled)
            found += [_gap(a, b, band) for a, b in zip(anchors, anchors[1:], strict=False)]
    return sorted(found)


def _anchors(band: Sequence[TextLine], walled: bool) -> list[TextLine]:
    """The lines that each stand for a row. Others are wrapped text, or cells that span rows."""
    rows = sum(line.figures > 1 or line.figures == 1 and len(line.phrases) > 1 for line in band)

    def stands_for_row(line: TextLine) -> bool:
        if rows and all(phrase.text[0] in "([" for phrase in line.phrases) and line.phrases[0].text[1:2].isdigit():
            return False  # the row's values again, in another unit
        if line.figures > 1 or (rows > 1 and len(line.phrases) > 1):
            return True
        if walled:
            return False
        return rows > 0 and len(line.phrases) > 2 or any(_heads(line, o) or _heads(o, line) for o in band)

    anchors: list[TextLine] = []
    between = {b for a, b, c in zip(band, band[1:], band[2:], strict=False) if _spans_both(a, b, c)}
    for line in sorted(
        (line for line in band if line not in between), key=lambda line: (-line.figures, -len(line.phrases))
    ):
        clear = all(overlap(line.top, line.bottom, a.top, a.bottom) < 0.15 * line.em for a in anchors)
        if (
            stands_for_row(line)
            and clear
            and (not anchors or not walled or any(_shares_column(line, a) for a in anchors))
        ):
            anchors.append(line)
    anchors.sort(key=lambda line: line.y)
    full = [line for line in anchors if line.figures > 1]
    pitch = median([b.y - a.y for a, b in zip(full, full[1:], strict=False)] or [0])
    squeezed = {
        b
        for a, b, c in zip(anchors, anchors[1:], anchors[2:], strict=False)
        if c.y - a.y < 1.2 * pitch and len(b.phrases) < min(len(a.phrases), len(c.phrases))
    }
    return [line for line in anchors if line not in squeezed]  # such a line is centred on the rows around it


def _spans_both(upper: TextLine, line: TextLine, lower: TextLine) -> bool:
    """Whether a line holds the cells that two rows of figures share, midway between them."""
    is_midway = abs(upper.y + lower.y - 2 * line.y) < 0.3 * line.em and lower.y - upper.y < 2.6 * line.em
    if not is_midway or min(upper.figures, lower.figures) < 2 or len(upper.phrases) != len(lower.phrases):
        return False
    return _shares_column(upper, lower) and not _shares_column(line, upper) and not _shares_column(line, lower)


def _shares_column(line: TextLine, other: TextLine) -> bool:
    return any(overlap(p.x0, p.x1, o.x0, o.x1) > 0 for p in line.phrases for o in other.phrases)


def _heads(upper: TextLine, lower: TextLine) -> bool:
    """Whether the lines cannot be one row: a phrase of the upper stands over two of the lower, or between two."""
    if lower.top < upper.bottom or len(lower.phrases) < 2:
        return False
    for phrase in upper.phrases:
        under = [p for p in lower.phrases if overlap(p.x0, p.x1, phrase.x0, phrase.x1) > 0]
        pairs = zip(lower.phrases, lower.phrases[1:], strict=False)
        if len(under) > 1 or any(abs((a.x + b.x) / 2 - phrase.x) < 1.5 and b.x - a.x < 8 * a.em for a, b in pairs):
            return len(lower.phrases) > len(upper.phrases)
    return False


def _gap(upper: TextLine, lower: TextLine, band: Sequence[TextLine]) -> float:
    """Midway between two rows. Where the text of either is wrapped, in the widest gap between the lines."""
    chain = [line for line in band if upper.y <= line.y <= lower.y]
    inner = [line for line in chain[1:-1] if line.top > upper.bottom - 1 and line.bottom < lower.top + 1]
    wraps = any(_shares_column(line, other) for line in inner for other in (upper, lower))
    if not wraps and len(inner) < 2:
        return (upper.y + lower.y) / 2
    gaps = ((round(b.top - a.bottom), (a.bottom + b.top) / 2) for a, b in zip(chain, chain[1:], strict=False))
    return max(gaps)[1]
