"""Mends a blurred word: takes the word of the trade that the engine's own odds favour, if one stands out.

It never touches a figure, and never changes a word of which the engine is sure.
"""

import math
import re
from collections.abc import Mapping, Sequence
from functools import cache, cached_property

import numpy as np

from drivecat.extract.pages.ocr import Words
from drivecat.extract.pages.ocr.engine import BRACKETS, PLAIN_LETTERS, Letter, Line
from drivecat.extract.pages.page import UNMAPPED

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
    "δ": "sanm",
}  # when blurred
LIKENESS = 0.2
_BRACKETED = re.compile(r"[(\[{]\D{1,10}[\d²]?\D?|\D{1,10}[\d²]?[)\]}]|[Il|i]\D{1,6}[l|]")
_SYMBOL = re.compile(r"[A-Z][A-Za-z]{2,4}")
_WORD = re.compile(r"(?<!\d)[^\W\d_]{4,}|\b[a-z]{3}\b")


class Speller:
    def __init__(self, words: Words) -> None:
        self._words = words

    @cached_property
    def _rarity(self) -> Mapping[str, float]:
        return self._words()

    @cached_property
    def _known(self) -> dict[tuple[str, int], list[str]]:
        """By their sort and length."""
        found: dict[tuple[str, int], list[str]] = {}
        for word in sorted(self._rarity):
            if len(word) >= SHORTEST and set(word.lower()) <= set(PLAIN_LETTERS):
                found.setdefault(
                    ("unit" if word[0] == "(" else "word" if word.islower() else "symbol", len(word)), []
                ).append(word)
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
        """The letters of one of several readings of one picture, mended."""
        is_short = len(readings[0].text) < 4 and not any(char.isdigit() for line in readings for char in line.text)
        line = max(readings, key=lambda line: line.confidence) if is_short else readings[0]
        letters = self._as_unit(readings) or self._as_words(line, readings)
        return self._as_symbol(line, readings) if letters == line.letters else letters

    def _as_unit(self, readings: Sequence[Line]) -> list[Letter] | None:
        """Not if the engine reads a known unit as it is, or sees a figure."""
        line = next((line for line in readings if _BRACKETED.fullmatch(line.text)), None)
        if not line or all(re.search(r"[013-9]", line.text) for line in readings):
            return None
        text = line.text.replace(" ", "").translate(BRACKETS)
        unit = text if text in self._rarity else self._likeliest(text, [line.odds for line in readings], "unit")
        return _in_place_of(line.letters, unit) if unit else None

    def _as_words(self, line: Line, readings: Sequence[Line]) -> list[Letter]:
        letters = list(line.letters)
        for match in reversed(self._unknown_words(line)):
            start, end = match.span()
            run = line.letters[start:end]
            left = (line.letters[start - 1].x + run[0].x) / 2 if start else 0
            right = (line.letters[end].x + run[-1].x) / 2 if end < len(line.letters) else line.width
            if word := self._likeliest(match[0], [each.odds_between(left, right) for each in readings], "word"):
                letters[start:end] = _in_place_of(run, _cased(word, match[0]))
        return letters

    def _as_symbol(self, line: Line, readings: Sequence[Line]) -> list[Letter]:
        """Of one whose subscript the readings spell differently, only the first letter is known."""
        if (
            not _SYMBOL.fullmatch(line.text)
            or line.confidence >= 0.9
            or line.text in self._rarity
            or line.text.lower() in self._rarity
        ):
            return line.letters
        if symbol := self._likeliest(line.text, [each.odds for each in readings], "symbol"):
            return _in_place_of(line.letters, symbol)
        if line.confidence < SURE - 0.2 and len({each.text for each in readings}) > 1:
            return [line.letters[0], *(letter._replace(text=UNMAPPED) for letter in line.letters[1:])]
        return line.letters

    def _likeliest(self, read: str, odds: Sequence[np.ndarray], sort: str) -> str | None:
        groups = (self._known.get((sort, length)) for length in range(len(read) - 1, len(read) + 4))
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
    states[:, 1::2] = _CODES[np.frombuffer("".join(words).lower().encode("utf-16-le"), np.uint16)].reshape(
        len(words), -1
    )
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


_CODES = np.array([PLAIN_LETTERS.find(chr(code)) + 1 for code in range(0x400)])
_LEAKS = np.eye(len(PLAIN_LETTERS) + 1)
for _letter, _others in LOOK_ALIKES.items():
    _LEAKS[_CODES[list(map(ord, _others))], _CODES[ord(_letter)]] = LIKENESS


def _cased(word: str, read: str) -> str:
    return word.upper() if read.isupper() else word.capitalize() if read[0].isupper() else word


def _in_place_of(run: Sequence[Letter], word: str) -> list[Letter]:
    places = np.linspace(run[0].x, run[-1].x, len(word)).tolist()
    return [Letter(char, x, 1) for char, x in zip(word, places, strict=True)]
