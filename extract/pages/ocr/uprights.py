"""Holds the upright rules of a scan against its text. All is in pixels."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from drivecat.extract.geometry import cluster
from drivecat.extract.pages.ocr.pixels import CAP, Pixels
from drivecat.extract.pages.page import Rule

FLANK = 7  # text so near to a faint rule on both its sides is one word
NEAR = 0.3 * CAP
LIGHTER = 6  # grey levels
PAPER = 240


def beside_text(rule: Rule, across: Sequence[Rule], solid: Pixels, ruled: Pixels) -> Iterator[Rule]:
    """The parts of a rule, less the rows in which it is not bold and would run through a word.

    If that is so in most rows, it is only the edge of digits that stand one above the other.
    """
    ats = [other.at for other in across if other.start < rule.at < other.end and rule.start < other.at < rule.end]
    flank = FLANK if ats else 2 * FLANK  # within one row, it may be the gap beside a decimal point
    x = min(max(int(rule.at), flank), solid.shape[1] - flank - 1)
    is_flanked = np.asarray(solid[:, x - flank : x].any(axis=1) & solid[:, x : x + flank + 1].any(axis=1))
    rows = [slice(int(top), int(bottom)) for top, bottom in pairwise([rule.start, *sorted(ats), rule.end])]
    crossed = [row for row in rows if is_flanked[row].sum() > 0.25 * CAP and ruled[row, x].mean() < 0.5]
    if 2 * len(crossed) <= len(rows):
        starts, ends = [rule.start, *(row.stop for row in crossed)], [*(row.start for row in crossed), rule.end]
        yield from (
            rule._replace(start=start, end=end) for start, end in zip(starts, ends, strict=True) if end > start + 1
        )


def with_unseen(level: list[Rule], upright: list[Rule], grey: Pixels, solid: Pixels) -> tuple[list[Rule], list[Rule]]:
    """White rules show only within shading. They go on through the white rows, and part those as well."""
    gaps = list(_gaps(upright))
    white = [gap for gap in gaps if _is_white_above(gap, grey) and _parts_text(gap, upright, solid)]

    def is_unseen(gap: Rule) -> bool:
        """Several white rules break off for the same row, and nothing stands in this one's way."""
        x, rows = round(gap.at), slice(round(gap.start), round(gap.end))
        is_row = sum(abs(other.start - gap.start) < NEAR and abs(other.end - gap.end) < NEAR for other in white) > 1
        return is_row and not solid[rows, x - 2 : x + 3].any() and bool(np.median(grey[rows, x]) > PAPER)

    unseen = list(filter(is_unseen, gaps))

    def is_met(rule: Rule) -> bool:
        ends = (end for gap in unseen if rule.start < gap.at < rule.end for end in (gap.start, gap.end))
        return any(abs(rule.at - end) < NEAR for end in ends)

    return [rule._replace(soft=False) if is_met(rule) else rule for rule in level], upright + unseen


def _beside(y: float, upright: Sequence[Rule]) -> list[Rule]:
    """The rules that run just above this height."""
    return [rule for rule in upright if rule.start < y - NEAR < rule.end]


def _gaps(upright: Sequence[Rule]) -> Iterator[Rule]:
    """From each piece of a rule to the next, or else to the foot of the rules beside it."""
    for column in cluster(upright, lambda rule: rule.at, NEAR):
        pieces = sorted(column, key=lambda rule: rule.start)
        foot = max((rule.end for rule in _beside(pieces[-1].end, upright)), default=0)
        for piece, end in zip(pieces, [*(piece.start for piece in pieces[1:]), foot], strict=True):
            if end > piece.end + NEAR:
                yield Rule(piece.at, piece.end, end, False)


def _is_white_above(gap: Rule, grey: Pixels) -> bool:
    """Whether the rule that breaks off here is lighter than the shading on both its sides."""
    x, y = round(gap.at), round(gap.start)
    band = grey[max(y - CAP, 0) : y, max(x - 6, 0) : x + 7]
    across = np.median(band, axis=0) if band.size else np.zeros(1)
    return bool(across.max() > max(across[0], across[-1]) + LIGHTER)


def _parts_text(gap: Rule, upright: Sequence[Rule], solid: Pixels) -> bool:
    """Whether the columns to its left and right both have text."""
    x, rows = round(gap.at), slice(round(gap.start), round(gap.end))
    ats = [round(rule.at) for rule in _beside(gap.start, upright)]
    left = max((at for at in ats if at < x - CAP), default=x)
    right = min((at for at in ats if at > x + CAP), default=x)
    return bool(solid[rows, left:x].any() and solid[rows, x:right].any())
