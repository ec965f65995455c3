"""Phrases: the runs of words that belong together on one line."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from operator import attrgetter

from drivecat.extract.grids.words import Word, block_text, is_turned, line_text, lines, phrases

_FIGURE = re.compile(
    r"[≤≥<>±~+Ø-]? ?\.?\d[\d.,' ]*(?:[-~/–] ?[\d.,' ]+)*[%*\"]*(?:\^\{[^}]*\})?|[-–—]+(?:\^\{[^}]*\})?"
)


def is_figure(text: str) -> bool:
    """A number, range or dash, and no word."""
    return _FIGURE.fullmatch(text) is not None


@dataclass(slots=True, eq=False)
class Phrase:
    words: list[Word]
    text: str
    x0: float
    top: float
    x1: float
    bottom: float
    em: float
    figure: bool

    @classmethod
    def of(cls, words: list[Word]) -> "Phrase":
        if len(words) == 1:  # as most are
            [word], text = words, block_text(words)
            return cls(words, text, word.x0, word.top, word.x1, word.bottom, word.em, is_figure(text))
        text, main = line_text(words), max(words, key=attrgetter("em"))
        x1 = max(word.x1 for word in words)
        return cls(words, text, words[0].x0, main.top, x1, main.bottom, main.em, is_figure(text))

    @property
    def x(self) -> float:
        return (self.x0 + self.x1) / 2

    @property
    def y(self) -> float:
        return (self.top + self.bottom) / 2


@dataclass(slots=True, eq=False)
class TextLine:
    phrases: list[Phrase]
    x0: float
    top: float
    x1: float
    bottom: float
    em: float
    figures: int

    @classmethod
    def of(cls, found: list[Phrase]) -> "TextLine":
        tops, bottoms, ems, figures = zip(*map(attrgetter("top", "bottom", "em", "figure"), found), strict=True)
        return cls(found, found[0].x0, min(tops), found[-1].x1, max(bottoms), max(ems), sum(figures))

    @property
    def y(self) -> float:
        return (self.top + self.bottom) / 2


def text_lines(words: Sequence[Word]) -> list[TextLine]:
    """The lines of the words that are not turned."""
    level = lines(word for word in words if not is_turned(word))
    return [TextLine.of([Phrase.of(words) for words in phrases(line)]) for line in level]
