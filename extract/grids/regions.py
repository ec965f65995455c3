"""Where the tables of a page are: first meshes of rules, then text along level rules, then text in columns alone."""

import re
from collections.abc import Iterator, Sequence
from itertools import filterfalse
from statistics import median

from drivecat.extract.geometry import Box, connected, enclose, overlap
from drivecat.extract.grids.frames import NARROWEST_TABLE, TOUCH, runs_of_rows, touches
from drivecat.extract.grids.phrases import TextLine, text_lines
from drivecat.extract.grids.rules import Line, Lines, between
from drivecat.extract.grids.words import Word, is_turned

TITLE_SIZE = 1.2  # text this much larger than the table's is a title
_FOOTNOTE = re.compile(r"(\^\{|\*|\(\w\)|\d\)|\d\. )")


def find_regions(words: Sequence[Word], rules: Lines, frame: Box | None) -> Iterator[tuple[Box, list[Word]]]:
    """Each table's box and words."""
    free = list(words)
    taken: list[Box] = []

    def claim(box: Box) -> tuple[Box, list[Word]]:
        inside = _inside(free, box)
        free[:] = filterfalse(set(inside).__contains__, free)
        taken.append(box)
        return box, inside

    meshes = [
        part
        for box in _meshes(rules)
        for part in (runs_of_rows(box, rules) if frame and touches(box, frame) else [box])
    ]
    meshes.sort(key=lambda box: (box.x1 - box.x0) * (box.bottom - box.top))
    for box in meshes:
        if not _crosses(box, taken) and len(_inside(free, box)) >= 2:
            others = [other for other in meshes if other is not box and not _crosses(other, [box])]
            theirs = {word for other in others for word in _inside(free, other)}
            grown = _grow(box, [word for word in free if word not in theirs])
            lines = text_lines(_inside(free, grown))
            if _is_tabular(lines, 1) or len(lines) == 1 and len(lines[0].phrases) > 2:
                yield claim(grown)
    for x0, x1, seeds in _stacks(rules):
        seeds = [y for y in seeds if not any(box.holds((x0 + x1) / 2, y) for box in taken)]
        strip = [word for word in free if x0 - 1 <= word.x <= x1 + 1] if seeds else []
        level = [line for line in rules.horizontals if seeds and x0 - TOUCH <= line.start and line.end <= x1 + TOUCH]
        for block in _blocks(strip, level, x1 - x0):
            box = _outline(block, strip, level)._replace(x0=x0, x1=x1)
            fits = all(x0 - line.em <= line.x0 and line.x1 <= x1 + line.em for line in block)
            if fits and any(box.top <= y <= box.bottom for y in seeds) and not _crosses(box, taken):
                yield claim(box)
    for block in list(_blocks(free, [], None)):
        box = _outline(block, free, [])
        if sum(line.figures >= 2 for line in block) >= 2 and not _crosses(box, taken):
            yield claim(box)


def _inside(words: Sequence[Word], box: Box) -> list[Word]:
    return [word for word in words if box.top <= word.y <= box.bottom and box.x0 <= word.x <= box.x1]


def _crosses(box: Box, others: Sequence[Box]) -> bool:
    return any(
        overlap(box.x0, box.x1, o.x0, o.x1) > TOUCH and overlap(box.top, box.bottom, o.top, o.bottom) > TOUCH
        for o in others
    )


def _is_tabular(lines: Sequence[TextLine], rows: int) -> bool:
    return len(lines) >= 2 and sum(len(line.phrases) >= 2 for line in lines) >= rows


def _meshes(rules: Lines) -> Iterator[Box]:
    """The boxes of rules that touch one another and enclose cells."""
    level, upright = rules.horizontals, [line for line in rules.verticals if not line.soft]
    index = {line: i for i, line in enumerate([*level, *upright])}
    touching = (
        (index[h], index[v])
        for h in level
        for v in between(upright, h.start - TOUCH, h.end + TOUCH)
        if v.start - TOUCH <= h.at <= v.end + TOUCH
    )
    for group in connected(len(index), touching):
        hs, vs = (
            [level[i] for i in group if i < len(level)],
            [upright[i - len(level)] for i in group if i >= len(level)],
        )
        if not hs or not vs:
            continue
        box = enclose([*(Box(h.start, h.at, h.end, h.at) for h in hs), *(Box(v.at, v.start, v.at, v.end) for v in vs)])
        wide, high = box.x1 - box.x0, box.bottom - box.top
        inner = [v for v in vs if box.x0 + TOUCH < v.at < box.x1 - TOUCH]
        crossed = any(h.length > 0.9 * wide for h in hs)
        if wide >= NARROWEST_TABLE and crossed and sum(v.length for v in inner) > 0.3 * high:
            yield box


def _grow(box: Box, words: Sequence[Word]) -> Box:
    """Add the rows next to a mesh that have no rules of their own."""
    strip = [word for word in words if box.x0 <= word.x <= box.x1]
    for line in text_lines([word for word in strip if word.y > box.bottom]):
        if line.top - box.bottom > line.em or line.figures < 2:
            break
        box = box._replace(bottom=line.bottom + 0.3 * line.em)
    for line in reversed(text_lines([word for word in strip if word.y < box.top])):
        if box.top - line.bottom > 0.8 * line.em or len(line.phrases) < 3:
            break
        box = box._replace(top=line.top - 0.3 * line.em)
    return box


def _stacks(rules: Lines) -> list[tuple[float, float, list[float]]]:
    """Level lines with the same ends: the ends and their heights. Repeated and long ones come first."""
    stacks: list[tuple[float, float, list[float]]] = []
    for line in (line for line in rules.horizontals if line.length >= NARROWEST_TABLE):
        same = next((s for s in stacks if abs(s[0] - line.start) < TOUCH and abs(s[1] - line.end) < TOUCH), None)
        if same:
            same[2].append(line.at)
        else:
            stacks.append((line.start, line.end, [line.at]))

    def order(stack: tuple[float, float, list[float]]) -> tuple[bool, float]:
        x0, x1, ys = stack
        ends_others = any(
            len(o[2]) > 1 and x0 < o[0] and abs(o[1] - x1) < TOUCH and abs(o[2][0] - ys[0]) < 30 for o in stacks
        )
        return len(ys) < 2 and not ends_others, x0 - x1

    return sorted(stacks, key=order)


def _blocks(words: Sequence[Word], level: Sequence[Line], width: float | None) -> Iterator[list[TextLine]]:
    """Runs of lines in columns, between wide gaps, titles and prose."""
    lines = text_lines(words)
    rows = [line for line in lines if len(line.phrases) >= 2 and line.figures]
    if not rows:
        return
    em, left = median(line.em for line in rows), min(line.x0 for line in rows)
    width = width or max(line.x1 for line in rows) - left
    gaps = [b.top - a.bottom for a, b in zip(lines, lines[1:], strict=False) if a.figures and b.figures > 1]
    widest_gap = min(4 * em, max(1.4 * em, 1.4 * median(gaps or [0]) + 0.3 * em))
    turned = [word for word in words if is_turned(word)]
    block: list[TextLine] = []
    for line in [*lines, None]:
        prose = line is None or line.em > TITLE_SIZE * em and len(line.phrases) < 3 or _is_prose(line, left, width)
        if line is None or prose or block and _gap(block[-1], line, turned) > widest_gap:
            block = _trim(block, level)
            if _is_tabular(block, 2) and any(line.figures for line in block):
                yield block
            block = []
        if line and not prose:
            block.append(line)


def _gap(upper: TextLine, lower: TextLine, turned: Sequence[Word]) -> float:
    """Turned headings may fill the space between two lines."""
    ends = [word.bottom for word in turned if word.top < upper.y < word.bottom < lower.top]
    return lower.top - max([upper.bottom, *ends])


def _is_prose(line: TextLine, left: float, width: float) -> bool:
    first = line.phrases[0]
    if line.figures > 1 or first.x0 > left + line.em:
        return False
    return (
        bool(_FOOTNOTE.match(first.text))
        and not first.figure
        or first.x1 - first.x0 > 0.6 * width
        and len(line.phrases) == 1
    )


def _trim(block: list[TextLine], level: Sequence[Line]) -> list[TextLine]:
    """Drop lone phrases at either end, unless a rule or the next line holds them to the table."""
    rows = [i for i, line in enumerate(block) if len(line.phrases) >= 2]
    if not rows:
        return []
    first, last = rows[0], rows[-1]
    while first:
        line, below = block[first - 1], block[first]
        ruled = [h for h in between(level, line.y, below.y) if h.start <= line.x0 and line.x1 <= h.end]
        indented = line.x0 > min(other.x0 for other in block[first : last + 1]) + line.em
        centred = any(abs(h.start + h.end - line.x0 - line.x1) < line.em for h in ruled)
        gap = (below.top - line.bottom) / line.em
        right = max(other.x1 for other in block[first : last + 1])
        is_aside = not centred and gap > -0.2 and line.x1 > right - 0.3 * line.em
        if (
            is_aside
            and _is_remark(line.phrases[0].text)
            or not (gap < 0.15 or centred or indented and (ruled or gap < 1))
        ):
            break
        first -= 1
    while last + 1 < len(block):
        line, above = block[last + 1], block[last]
        closed = between(level, line.y, line.bottom + line.em)
        if not closed and (between(level, above.y, line.y) or line.top - above.bottom > 0.4 * line.em):
            break
        last += 1
    return block[first : last + 1]


def _is_remark(text: str) -> bool:
    """Such as "Unit: mm", which stands above a table's right end."""
    return text[0] in "[(" or ":" in text or text.count(" ") > 1


def _outline(block: Sequence[TextLine], words: Sequence[Word], level: Sequence[Line]) -> Box:
    """The box of the lines, with the turned headings above them and the rules that close them."""
    text, em = enclose(block), block[0].em
    turned = [w for w in words if is_turned(w) and text.x0 <= w.x <= text.x1 and w.top < text.top < w.bottom + 1.5 * em]
    top = min([text.top, *(word.top for word in turned)])
    above, below = between(level, top - 1.2 * em, top + 0.2 * em), between(level, block[-1].y, text.bottom + 1.2 * em)
    pad = 0.3 * em
    return Box(
        text.x0 - pad, above[-1].at if above else top - pad, text.x1 + pad, below[0].at if below else text.bottom + pad
    )
