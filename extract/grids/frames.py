"""The frame of a technical drawing. It touches the tables within it, and would make one mesh of the whole page."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from drivecat.extract.geometry import Box, enclose
from drivecat.extract.grids.rules import Line, Lines
from drivecat.extract.grids.words import Word

TOUCH = 2.5
FRAME_SHARE = 0.8  # of the page's width and height
MARGIN_SHARE = 0.15  # its lines lie this near to the edge of the page
NARROWEST_TABLE, HIGHEST_ROW = 40.0, 60.0
MOST_CROSSINGS = 2  # rules from side to side; with more, it is the border of a table


def _is_across(line: Line, start: float, end: float) -> bool:
    return not line.soft and line.length > FRAME_SHARE * (end - start)


def _sides(lines: Sequence[Line], low: float, high: float) -> tuple[float, float] | None:
    """The innermost of the long lines at either margin."""
    margin = MARGIN_SHARE * (high - low)
    first, last = [x.at for x in lines if x.at < low + margin], [x.at for x in lines if x.at > high - margin]
    is_hollow = len(lines) - len(first) - len(last) <= MOST_CROSSINGS and len(first) <= 3 and len(last) <= 3
    return (max(first), min(last)) if first and last and is_hollow else None


def find_frame(rules: Lines, page: Box) -> Box | None:
    ys = _sides([h for h in rules.horizontals if _is_across(h, page.x0, page.x1)], page.top, page.bottom)
    xs = _sides([v for v in rules.verticals if _is_across(v, page.top, page.bottom)], page.x0, page.x1)
    return Box(xs[0], ys[0], xs[1], ys[1]) if xs and ys else None


def within_frame(rules: Lines, frame: Box) -> Lines:
    """The rules without the frame, and without the marks in its margin."""

    def clipped(lines: Sequence[Line], low: float, high: float, start: float, end: float) -> list[Line]:
        inside = (line for line in lines if low + TOUCH < line.at < high - TOUCH)
        cut = (replace(line, start=max(line.start, start), end=min(line.end, end)) for line in inside)
        return [line for line in cut if line.length > TOUCH]

    x0, top, x1, bottom = frame
    return Lines(clipped(rules.horizontals, top, bottom, x0, x1), clipped(rules.verticals, x0, x1, top, bottom))


def touches(box: Box, frame: Box) -> bool:
    return any(abs(a - b) < 2 * TOUCH for a, b in zip(box, frame, strict=True))


def runs_of_rows(mesh: Box, rules: Lines) -> Iterator[Box]:
    """The tables in a mesh that also has a title block, or lines of the drawing: runs of rows with the same columns."""
    own = rules.within(mesh)
    level, upright = ([line for line in lines if not line.soft] for lines in (own.horizontals, own.verticals))
    found: list[Box] = []
    for first in (line for line in level if line.length > NARROWEST_TABLE):
        if any(box.grown(TOUCH).holds((first.start + first.end) / 2, first.at + 2 * TOUCH) for box in found):
            continue
        bottom, columns = first.at, set[int]()
        for floor in level:
            if floor.at > bottom + TOUCH and floor.start < first.start + TOUCH and floor.end > first.end - TOUCH:
                inner = (v for v in upright if first.start + TOUCH < v.at < first.end - TOUCH)
                walls = {round(v.at) for v in inner if v.start < bottom + TOUCH and v.end > floor.at - TOUCH}
                is_alike = not columns or 2 * len(walls & columns) >= min(len(walls), len(columns))
                if not walls or not is_alike or floor.at - bottom > HIGHEST_ROW:
                    break
                bottom, columns = floor.at, walls
        if bottom > first.at:
            found.append(Box(first.start, first.at, first.end, bottom))
    yield from found


def innermost(box: Box, words: Sequence[Word], rules: Lines) -> Box:
    """A table without the blank margins that a scan's stray lines have added to it."""
    text, own = enclose(words), rules.within(box)
    xs = [line.at for line in own.verticals if line.length > 0.7 * box.height]
    ys = [line.at for line in own.horizontals if line.length > 0.7 * box.width]
    return Box(
        max((x for x in xs if x < text.x0), default=box.x0),
        max((y for y in ys if y < text.top), default=box.top),
        min((x for x in xs if x > text.x1), default=box.x1),
        min((y for y in ys if y > text.bottom), default=box.bottom),
    )
