"""Mends a blurred word: takes the word of the trade that the engine's own odds favour, if one stands out.

It never touches a figure, and never changes a word of which the engine is sure.
"""

import math
import re
from collections.abc import Mapping, Sequence
from functools import cache, cached_property

import numpy as np

from drivecat.extract.pages.ocr import Words
from drivecat.extract.pages.ocr.engine import PLAIN_LETTERS, Letter, Line

SURE = 0.97
LOSS_PER_LETTER = 1.05  # nats by which a word may be less likely than the letters as read
MOST_LOSS = 10.0
SKIPPED = 1.0  # nats in favour of each further letter, for the engine tends to skip blurred ones
LEAD = 1.5  # nats by which it must be likelier than any other word
SHORTEST = 3
LOOK_ALIKES = {
    "a": "od",
    "t": "f",
    "i": "l1",
    "g": "aq",
    "c": "o",
    "m": "nt",
    "(": "il1j",
    ")": "il1",
    "°": "0o",
}  # when blurred
LIKENESS = 0.2
_BRACKETED = re.compile(r"[(\[{]\D{1,10}[\d²]?\D?|\D{1,10}[\d²]?[)\]}]|[Il|i]\D{1,6}[l|]")
_WORD = re.compile(r"(?<!\d)[^\W\d_]{4,}|\b[a-z]{3}\b")


class Speller:
    def __init__(self, words: Words) -> None:
        self._words = words

    @cached_property
    def _rarity(self) -> Mapping[str, float]:
        return self._words()

    @cached_property
    def _known(self) -> dict[tuple[bool, int], list[str]]:
        """By whether they are units in brackets, and by length."""
        found: dict[tuple[bool, int], list[str]] = {}
        for word in sorted(self._rarity):
            if len(word) >= SHORTEST and set(word.lower()) <= set(PLAIN_LETTERS):
                found.setdefault((word[0] == "(", len(word)), []).append(word)
        return found

    def may_mend(self, line: Line) -> bool:
        """Whether it may be a unit, or has an unknown word of which the engine is not sure."""
        is_short = 0 < len(line.letters) < 4 and not any(char.isdigit() for char in line.text)
        is_sure = all(letter.confidence >= SURE or letter.text in " ([{}])" for letter in line.letters)
        is_unit = is_short or _BRACKETED.fullmatch(line.text)
        return not is_sure and bool(is_unit or self._unknown_words(line))

    def _unknown_words(self, line: Line) -> list[re.Match[str]]:
        return [
            match
            for match in _WORD.finditer(line.text)
            if match[0].lower() not in self._rarity
            if min(letter.confidence for letter in line.letters[slice(*match.span())]) < SURE
        ]

    def respell(self, readings: Sequence[Line]) -> list[Letter]:
        """The letters of the first of several readings of one picture, with its words mended."""
        first = readings[0]
        letters, text = list(first.letters), first.text
        bracketed = next((line for line in readings if _BRACKETED.fullmatch(line.text)), None)
        has_figure = any(each.text in "013456789" and each.confidence > 0.8 for each in letters)
        odds = [line.odds for line in readings]
        if bracketed and not has_figure and (unit := self._likeliest(bracketed.text.replace(" ", ""), odds, True)):
            return _in_place_of(bracketed.letters, unit)
        for match in reversed(self._unknown_words(first)):
            start, end = match.span()
            run = first.letters[start:end]
            left = (first.letters[start - 1].x + run[0].x) / 2 if start else 0
            right = (first.letters[end].x + run[-1].x) / 2 if end < len(text) else first.width
            if word := self._likeliest(match[0], [line.odds_between(left, right) for line in readings]):
                letters[start:end] = _in_place_of(run, _cased(word, match[0]))
        return letters

    def _likeliest(self, read: str, odds: Sequence[np.ndarray], is_unit: bool = False) -> str | None:
        groups = (self._known.get((is_unit, length)) for length in range(len(read) - 1, len(read) + 4))
        losses = sorted(
            (loss + self._rarity[word] - SKIPPED * (len(word) - len(read)), word)
            for words in filter(None, groups)
            for loss, word in zip(np.mean([_losses(words, each) for each in odds], axis=0).tolist(), words, strict=True)
        )
        if not losses:
            return None
        loss, word = losses[0]
        rival = next((loss for loss, other in losses if not _are_akin(word, other)), math.inf)
        return word if loss <= min(LOSS_PER_LETTER * len(word), MOST_LOSS) and rival - loss > LEAD else None


def _are_akin(word: str, other: str) -> bool:
    """As a word and its plural are, or the same word in another language."""
    return (
        word == other
        or word.isalpha()
        and len(word) > 4
        and word[:-1] == other[: len(word) - 1]
        or word.rstrip("s") == other.rstrip("s")
    )


@cache
def load_speller(words: Words) -> Speller:
    return Speller(words)


def _losses(words: Sequence[str], odds: np.ndarray) -> np.ndarray:
    """For words of one length: by how much the best way of spelling each along the steps is less likely than any."""
    states = np.zeros((len(words), 2 * len(words[0]) + 1), int)  # letters, with a blank before and after each
    states[:, 1::2] = _CODES[np.frombuffer("".join(words).lower().encode("latin-1"), np.uint8)].reshape(len(words), -1)
    may_skip = np.where(states[:, 2:] != states[:, :-2], 0, np.inf)
    costs = np.full(states.shape, np.inf)
    costs[:, 0] = 0
    odds = odds @ _LEAKS
    for step in np.log(odds.max(axis=1, keepdims=True) + 1e-6) - np.log(odds + 1e-6):
        before = costs.copy()
        np.minimum(costs[:, 1:], before[:, :-1], out=costs[:, 1:])
        np.minimum(costs[:, 2:], before[:, :-2] + may_skip, out=costs[:, 2:])
        costs += step[states]
    return np.asarray(costs[:, -2:].min(axis=1))


_CODES = np.array([PLAIN_LETTERS.find(chr(code)) + 1 for code in range(256)])
_LEAKS = np.eye(len(PLAIN_LETTERS) + 1)
for _letter, _others in LOOK_ALIKES.items():
    _LEAKS[_CODES[list(map(ord, _others))], _CODES[ord(_letter)]] = LIKENESS


def _cased(word: str, read: str) -> str:
    return word.upper() if read.isupper() else word.capitalize() if read[0].isupper() else word


def _in_place_of(run: Sequence[Letter], word: str) -> list[Letter]:
    places = np.linspace(run[0].x, run[-1].x, len(word)).tolist()
    return [Letter(char, x, 1) for char, x in zip(word, places, strict=True)]
