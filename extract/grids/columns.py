"""The drawn edges between the columns of a table: its upright rules, and the joints of its level ones."""

from collections.abc import Sequence

from drivecat.extract.geometry import Box, cluster
from drivecat.extract.grids.phrases import Phrase, TextLine
from drivecat.extract.grids.rules import Line, Lines
from drivecat.extract.grids.words import Word, is_spaced

THINNEST_COLUMN = 3.5


def cut_at_walls(line: TextLine, walls: Sequence[Line]) -> TextLine:
    """Part phrases, and numbers that touch, where an upright rule runs through them."""
    xs = [wall.at for wall in walls if wall.start < line.y < wall.end]
    found: list[Phrase] = []
    for phrase in line.phrases:
        crossing = [x for x in xs if phrase.x0 + 1 < x < phrase.x1 - 1]
        if not crossing or _runs_over(phrase, crossing[0], xs):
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


def _runs_over(phrase: Phrase, wall: float, walls: Sequence[float]) -> bool:
    """Whether it is a remark too long for its cell, whose last words are no figure of the next."""
    words = phrase.words
    inside, beyond = [word for word in words if word.x < wall], [word for word in words if word.x >= wall]
    if len(inside) < 2 or not beyond or not inside[-1].text.islower() or not is_spaced(inside[-1], beyond[0]):
        return False
    far = min((x for x in walls if x > phrase.x1 - 1), default=phrase.x1)
    return any(word.text[0].isdigit() for word in beyond) and far - phrase.x1 > beyond[0].x0 - wall + phrase.em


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
    return parted > 0.7 * total if total else bool(walls)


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
