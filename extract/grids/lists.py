"""Lists of label and value that have no rules: `Max. speed: 5000 rpm`, or a label with its figure further right."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from drivecat.extract.geometry import Box, cluster, enclose
from drivecat.extract.grids.draft import Draft, DraftCell
from drivecat.extract.grids.grid import Grid
from drivecat.extract.grids.phrases import Phrase, TextLine
from drivecat.extract.grids.words import Word

FEWEST_PAIRS = 2
WIDEST_STEP = 6  # ems from one pair down to the next
LONGEST_UNIT = 16  # characters
_VALUE = re.compile(r"[≤≥<>±~+Ø-]? ?[.,]?\d")
_LEADER = re.compile(r"\.{5,}|_{5,}")
_LABEL = re.compile(r"[•·*–-]? ?(?:\(?\d\) )?[^\W\d]")


@dataclass(frozen=True)
class _Pair:
    """`parts` are a label, a value, and perhaps a unit between or after them."""

    parts: list[Phrase]

    @property
    def box(self) -> Box:
        return enclose(self.parts)


def _at_leader(phrase: Phrase) -> list[Phrase]:
    """What stands before and after a line of dots."""
    dots = [char for word in phrase.words if _LEADER.search(word.text) for char in word.chars if char.text in ".…_"]
    if not dots:
        return [phrase]
    start, end = dots[0].x0, dots[-1].x1
    words = [part for word in phrase.words for half in word.cut(start) for part in half.cut(end)]
    sides = [word for word in words if word.x < start], [word for word in words if word.x > end]
    is_one_run = all(_LEADER.fullmatch(word.text) for word in words if start < word.x < end)
    return [Phrase.of(side) for side in sides if side] if is_one_run else [phrase]


def _at_colon(phrase: Phrase) -> list[Phrase]:
    words = [part for word in phrase.words for part in _after_colon(word)] if ":" in phrase.text else []
    ends = [n + 1 for n, word in enumerate(words[:-1]) if word.text.endswith(":")]
    return [Phrase.of(words[: ends[0]]), Phrase.of(words[ends[0] :])] if ends else [phrase]


def _after_colon(word: Word) -> list[Word]:
    """Ideographs have no space there."""
    colon = next((char for char in word.chars if char.text in (":", "：")), None)
    return word.cut(colon.x1) if colon and not word.text.partition(":")[0].isascii() else [word]


def _pairs(line: TextLine) -> Iterator[_Pair]:
    phrases = [part for phrase in line.phrases for side in _at_leader(phrase) for part in _at_colon(side)]
    n = 0
    while n + 1 < len(phrases):
        label, count = phrases[n], 0
        if _LABEL.match(label.text):
            texts = [phrase.text for phrase in phrases[n + 1 : n + 4]]
            value = next((m for m, text in enumerate(texts) if _VALUE.match(text)), len(texts))
            if label.text.endswith(":") and not texts[0].endswith(":"):
                count = 2
            elif value < len(texts) and all(len(text) <= LONGEST_UNIT and " " not in text for text in texts[:value]):
                count = value + 2
        count += bool(count) and _is_unit_after(phrases, n + count)
        if count:
            yield _Pair(phrases[n : n + count])
        n += count or 1


def _is_unit_after(phrases: Sequence[Phrase], n: int) -> bool:
    """Whether a phrase ends the pair before it, and is no label of the next."""
    if n >= len(phrases) or len(phrases[n].text) > LONGEST_UNIT or phrases[n].text.endswith(":"):
        return False
    return n + 1 == len(phrases) or not _VALUE.match(phrases[n + 1].text)


def _runs(pairs: Sequence[_Pair]) -> Iterator[list[_Pair]]:
    """Pairs whose labels stand under one another."""
    for column in cluster(pairs, lambda pair: pair.parts[0].x0, 12):
        run: list[_Pair] = []
        for pair in sorted(column, key=lambda pair: pair.box.top):
            if run and pair.box.top - run[-1].box.top > WIDEST_STEP * pair.parts[0].em:
                yield run
                run = []
            run.append(pair)
        yield run


def _grid(run: Sequence[_Pair]) -> Grid:
    """A cell's box is its `ink`, since values need not stand under one another."""
    box, width = enclose(pair.box for pair in run), max(len(pair.parts) for pair in run)
    xs = [box.x0 + (box.x1 - box.x0) * n / width for n in range(width + 1)]
    ys = [*(pair.box.top for pair in run), box.bottom]
    draft = Draft(xs, ys, [[False] * len(xs)] * len(run), [[False] * width] * len(ys), False)
    for r, pair in enumerate(run):
        for c, part in enumerate(pair.parts):
            draft.place(DraftCell(0, 0, 0, 0, part.text, enclose([part]), part.figure), r, r + 1, c, c + 1)
    return draft.finish(is_list=True)


def find_lists(lines: Sequence[TextLine]) -> list[Grid]:
    runs = _runs([pair for line in lines for pair in _pairs(line)])
    wordy = (
        [pair for pair in run if len(pair.parts[0].text.encode()) > 3] for run in runs
    )  # not the letters of a drawing
    return [_grid(run) for run in wordy if _is_list(run)]


def _is_list(run: Sequence[_Pair]) -> bool:
    figures = sum(any(_VALUE.match(part.text) for part in pair.parts) for pair in run)
    return (
        figures >= FEWEST_PAIRS or figures > 0 and sum(pair.parts[0].text.endswith(":") for pair in run) >= FEWEST_PAIRS
    )
