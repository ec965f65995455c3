"""The edges between the columns of a table: its rules, the joints of its level rules, and the gaps in its text."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from extract.geometry import Box, cluster, overlap
from extract.tables.phrases import Phrase, TextLine
from extract.tables.rules import Line, Lines
from extract.tables.words import Word, is_spaced

THINNEST_COLUMN = 3.5
_CONNECTIVE = re.compile(r"[≤≥<>±~/x×Ø=]|\.\.\.|to|bis")


def cut_at_walls(line: TextLine, walls: Sequence[Line]) -> TextLine:
    """Part phrases, and numbers that touch, where an upright rule runs through them."""
    xs = [wall.at for wall in walls if wall.start < line.y < wall.end]
    found: list[Phrase] = []
    for phrase in line.phrases:
        crossing = [x for x in xs if phrase.x0 + 1 < x < phrase.x1 - 1]
        if not crossing:
            found.append(phrase)
            continue
        words = phrase.words
        for x in crossing:
            words = [part for w in words for part in (w.cut(x) if _is_cut(w, x) else [w])]
        sides: dict[int, list[Word]] = {}
        side = 0
        for word in words:
            side = side if word.script else sum(x < word.x for x in crossing)
            sides.setdefault(side, []).append(word)
        found += [Phrase.of(side) for side in sides.values()]
    return TextLine.of(found)


def _is_cut(word: Word, x: float) -> bool:
    """A word that only overhangs a rule by its last character stays whole."""
    return not word.script and word.x0 + 0.45 * word.em < x < word.x1 - 0.45 * word.em


def cut_at_edges(line: TextLine, edges: Sequence[float]) -> TextLine:
    """Part phrases that only look like one, because their columns are tight."""
    found: list[Phrase] = []
    for phrase in line.phrases:
        words, start = phrase.words, 0
        spaced = any(word.space_end for word in words[:-1])
        for i in range(1, len(words)):
            left, right = words[i - 1], words[i]
            on_edge = not right.script and any(left.x1 - 0.3 < x < right.x0 + 0.3 for x in edges)
            figures = left.text[-1].isdigit() and right.text[0].isdigit()
            if on_edge and not is_spaced(left, right) and (spaced or figures and right.x0 - left.x1 > 0.3 * left.em):
                found.append(Phrase.of(words[start:i]))
                start = i
        found.append(Phrase.of(words[start:]) if start else phrase)
    return TextLine.of(found)


def is_walled(lines: Sequence[TextLine], walls: Sequence[Line]) -> bool:
    """Whether a rule stands to the left of most figures."""
    parted = total = 0
    for line in lines:
        xs = [wall.at for wall in walls if wall.start < line.y < wall.end]
        for left, right in zip(line.phrases, line.phrases[1:], strict=False):
            total += right.figure
            parted += right.figure and any(left.x < x < right.x for x in xs)
    return parted > 0.7 * total


def drawn_edges(box: Box, rules: Lines, walled: bool) -> list[float]:
    edges = [box.x0, box.x1]
    hints = [] if walled else [v.at for v in rules.verticals if v.soft] + _joints(rules.horizontals)
    for candidates in ([v.at for v in rules.verticals if not v.soft], hints):
        for group in cluster(candidates, float, THINNEST_COLUMN):
            x = (group[0] + group[-1]) / 2
            if box.x0 < x < box.x1 and all(abs(x - edge) > THINNEST_COLUMN for edge in edges):
                edges.append(x)
    return sorted(edges)


def _joints(level: Sequence[Line]) -> list[float]:
    """The places where most level rules have a joint or an end."""
    points = [x for line in level for x in (line.start, *line.joints, line.end)]
    return [
        x
        for group in cluster(points, float, 1.5)
        for x in [(group[0] + group[-1]) / 2]
        if len(group) >= max(2, 0.5 * sum(line.start - 1 < x < line.end + 1 for line in level))
    ]


@dataclass
class _Column:
    x0: float
    x1: float
    phrases: list[Phrase]

    def centre(self) -> float | None:
        """The middle of its phrases, if they share one."""
        middles = sorted(phrase.x for phrase in self.phrases)
        middle = middles[len(middles) // 2]
        return middle if sum(abs(x - middle) < 0.6 for x in middles) >= 0.7 * len(middles) else None

    def is_flush(self, side: str) -> bool:
        at_side = sum(abs(getattr(phrase, side) - getattr(self, side)) < 0.6 for phrase in self.phrases)
        return at_side >= 0.7 * len(self.phrases) and self.centre() is None


def gap_edges(edges: Sequence[float], lines: Sequence[TextLine], walled: bool) -> list[float]:
    """More edges, wherever the text between two drawn ones stands in several columns."""
    found = []
    for left, right in zip(edges, edges[1:], strict=False):
        rows = [[p for p in line.phrases if left - 1 <= p.x0 and p.x1 <= right + 1] for line in lines]
        several = [
            row
            for row in rows
            if len(row) > 1
            and not any(_CONNECTIVE.fullmatch(p.text) for p in row)
            and (not walled or sum(p.figure for p in row) > 1 and not (len(row) == 3 and row[1].text in "-–"))
        ]
        if len(several) > 1:
            found += _edges_between(_columns(rows), left, right)
    return found


def unruled_end(lines: Sequence[TextLine]) -> float | None:
    """Where the last column of a table without rules ends, if its text is centred."""
    last = _columns([line.phrases for line in lines])[-3:]
    centres = [centre for column in last if (centre := column.centre()) is not None]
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
        before = list(columns)
        for phrase, hit in zip(row, hits, strict=True):
            if len(hit) == 1 and sum(c is hit[0] for c in used) == 1 and _is_aligned(phrase, hit[0]):
                hit[0].x0, hit[0].x1 = min(hit[0].x0, phrase.x0), max(hit[0].x1, phrase.x1)
                hit[0].phrases.append(phrase)
            elif not hit:
                beside = [c for c in before if c.x1 <= phrase.x0][-1:] + [c for c in before if c.x0 >= phrase.x1][:1]
                if len(row) > 1 and len(beside) < 2 or beside and not _is_between(phrase, beside, used, row):
                    columns.append(_Column(phrase.x0, phrase.x1, [phrase]))
        columns.sort(key=lambda column: column.x0)
    return columns


def _is_between(phrase: Phrase, beside: Sequence[_Column], used: Sequence[_Column], row: Sequence[Phrase]) -> bool:
    """Whether a phrase in the gap of two columns spans them: both are blank in its row."""
    if len(beside) < 2:
        return False
    taken = [any(c is column for c in used) for column in beside]
    return not any(taken) or not all(taken) and len(row) == 1


def _is_aligned(phrase: Phrase, column: _Column) -> bool:
    return any(min(abs(phrase.x - p.x), abs(phrase.x0 - p.x0), abs(phrase.x1 - p.x1)) < 2 for p in column.phrases)


def _edges_between(columns: Sequence[_Column], left: float, right: float) -> list[float]:
    """A centred column is as wide to the left of its text as to the right; a flush one has the table's margin.

    Otherwise the edge halves the gap.
    """
    edges = []
    margins = (columns[0].x0 - left, right - columns[-1].x1) if columns else (0, 0)
    for before, column in reversed(list(zip(columns, columns[1:], strict=False))):
        guesses = [column.x0 - margins[0]] * column.is_flush("x0") + [before.x1 + margins[1]] * before.is_flush("x1")
        if (centre := column.centre()) is not None:
            guesses.append(2 * centre - right)
        right = next((x for x in guesses if before.x1 < x < column.x0), (before.x1 + column.x0) / 2)
        edges.append(right)
    return edges
