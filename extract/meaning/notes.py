"""The text around a table: its captions and its footnotes."""

import re
from collections.abc import Sequence

from drivecat.extract.geometry import Box, overlap
from drivecat.extract.grids.sheet import Passage, Sheet
from drivecat.extract.meaning.text import printed

_MARK = re.compile(
    r"(?:^|(?<= ))(?:\^\{\(?(\w{1,2})\)?\}|\((\d{1,2}|[A-H])\)(?= ?\S))|^(\*\d\d?|\*+|\d{1,2}(?=[.)] ))[.)]?"
)
_RATIOS = re.compile(
    r"(?i)(?:ratios?|übersetzung(?:en)?|i ?=) ?(\d+(?:\.\d+)?(?: ?(?:,|/|and|und) ?\d+(?:\.\d+)?)*)(?! ?[~–-] ?\d|\d)"
)


def captions(sheet: Sheet, box: Box) -> list[Passage]:
    """The passages above a table, up to the table before it. The nearest comes first."""
    above = [
        g.box.bottom
        for g in sheet.grids
        if g.box.bottom <= box.top + 1 and overlap(g.box.x0, g.box.x1, box.x0, box.x1) > 0 and g.height > 2
    ]
    start = max(above, default=float("-inf"))
    found = [p for p in sheet.passages if start <= p.box.top and p.box.bottom <= box.top + 2]
    found = [p for p in found if overlap(p.box.x0, p.box.x1, box.x0, box.x1) > 0 and not _MARK.match(p.text)]
    return sorted(found, key=lambda passage: -passage.box.bottom)


def titles(sheet: Sheet, box: Box) -> list[Passage]:
    """The page's passages above a table that are set larger than most text. The nearest comes first."""
    sizes = sorted(passage.em for passage in sheet.passages)
    above = [p for p in sheet.passages if p.box.bottom <= box.top + 2]
    large = [p for p in above if p.em > 1.15 * sizes[0] and p.em >= 0.6 * max(other.em for other in above)]
    return sorted(large or above, key=lambda p: (overlap(p.box.x0, p.box.x1, box.x0, box.x1) <= 0, -p.box.bottom))


def footnotes(sheet: Sheet, box: Box) -> dict[str, Passage]:
    """By their marks. Where a mark is used twice on the page, the first below the table holds."""
    found: dict[str, Passage] = {}
    last: tuple[str, Passage] | None = None
    for passage in sorted(sheet.passages, key=lambda p: (p.box.top < box.top, round(p.box.top), p.box.x0)):
        starts = list(_MARK.finditer(passage.text)) if _MARK.match(passage.text) else []
        for match, after in zip(starts, [*starts[1:], None], strict=False):
            mark, text = (
                next(filter(None, match.groups())),
                passage.text[match.end() : after.start() if after else None],
            )
            last = (mark, passage) if mark not in found else None
            found.setdefault(mark, Passage(text.strip(), passage.box, passage.em))
        if not starts and last and _goes_on(last[1], passage):
            first = found[last[0]]
            found[last[0]], last = (
                Passage(f"{first.text} {passage.text}".strip(), first.box, first.em),
                (last[0], passage),
            )
    return found


def _goes_on(note: Passage, passage: Passage) -> bool:
    below = -note.em < passage.box.top - note.box.bottom < 0.6 * note.em
    return below and abs(passage.em - note.em) < 0.2 and -1 < passage.box.x0 - note.box.x0 < 4 * note.em


def cited(marks: Sequence[str], notes: dict[str, Passage]) -> str | None:
    return "; ".join(printed(notes[mark].text) for mark in dict.fromkeys(marks) if mark in notes) or None


def ratios_for(model: str, note: str) -> list[float] | None:
    """The ratios to which a footnote keeps an option of this model. None if it speaks of no ratios."""
    if not re.search(r"(?i)ratio|übersetzung|\bi ?=|減速比|\ufffd", note):
        return None
    sentences = re.split(r"(?<=[a-z\d])[.;] (?=[A-Z])", note)
    own = [sentence for sentence in sentences if model in sentence.replace(" ", "")]
    general = [] if re.search(r"[A-Z]{2} ?\d{2}", note) else sentences
    match = next(filter(None, map(_RATIOS.search, own or general)), None)
    return [float(ratio) for ratio in re.findall(r"\d+(?:\.\d+)?", match[1])] if match else []
