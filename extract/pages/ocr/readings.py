"""Reads a snippet in two separate ways. A figure counts only where both agree."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from itertools import pairwise

from drivecat.extract.pages.ocr.cutouts import BESIDE, Cutter, softened, with_room
from drivecat.extract.pages.ocr.engine import Engine, Letter, Line
from drivecat.extract.pages.ocr.pixels import CAP, Pixels
from drivecat.extract.pages.ocr.signs import with_signs
from drivecat.extract.pages.ocr.snippets import Snippet
from drivecat.extract.pages.ocr.spelling import Speller
from drivecat.extract.pages.page import DOUBTFUL, UNMAPPED

FIGURE = re.compile(r"[-~±≤≥<>]?\.?\d+(?:[.,]\d+)*")
EITHER = re.compile(r"\D?[1-9]\d{0,2}[.,]\d{3}")  # a comma for a point makes it a thousand times as much
SURE = 0.8  # the least confidence, in the better reading, of each character of a figure
LIKELY = 0.4  # in the other
LARGE = 1.5 * CAP
RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
UNRAISED = str.maketrans(RAISED + "~", "0123456789--")
PLAIN = str.maketrans("–—−一。、⩽⩾≦≧∼ı二{}", "----.,≤≥≤≥~i=()")
LOOK_ALIKES = [
    (re.compile(r"((?<=[\d.,])O+(?![A-Za-z])|(?<=[A-Z]{2})O+(?=\d)|\bO(?=[.,]\d))"), "0"),
    (re.compile(r"(?<=[A-Z]{2})([Il]+\b|[Il]{2}(?=\d))"), "I"),
    (re.compile(r"(?<=\b[A-Z]\d)([A-Zl])(?=[a-z]\d)"), "/"),  # in a fit, such as H7/k6
    (re.compile(r"\b(I)b[fs]?\b"), "l"),
    (re.compile(r"(\[)[^][()]*\)"), "("),
    (re.compile(r"\([^][()]*(\])"), ")"),
]


class Reader:
    def __init__(self, engine: Engine, cutter: Cutter, speller: Speller) -> None:
        self._engine, self._cutter, self._speller = engine, cutter, speller

    def read(self, snippet: Snippet) -> list[Letter]:
        """Its letters, with `x` in the snippet's columns, and DOUBTFUL for those of a figure that is not confirmed."""
        printed = self._cutter.as_printed(snippet)
        line = self._read(printed, 0.3, 1.0)
        first = _tidied(line.letters)
        if self._speller.may_mend(line):
            softer = [self._read(softened(printed), room, 1.2) for room in (0.2, 0.5)]
            first = _tidied(self._speller.respell([line, *softer]))
            if re.fullmatch(r"\(\D+[2²]\)", spell(first)) and _is_sure(first):  # a unit that was mended
                return first
        first = with_signs(first, snippet)
        if (len(first) > 3 or "Ø" in spell(first)) and not any(map(str.isdigit, spell(first))):
            return [letter._replace(text=UNMAPPED) for letter in first] if _is_logo(first, snippet) else first
        second = self._letters(self._cutter.as_ink(snippet), snippet, 0.45, 1.05)
        letters = confirm(first, second)
        may_be_unsure = spell(first) == spell(second) or len(re.findall(r"[^\W\d]", spell(first))) > 2
        if DOUBTFUL in spell(letters) and may_be_unsure:
            return confirm(first, self._letters(softened(self._cutter.as_ink(snippet)), snippet, 0.2, 1.4))
        return letters

    def _letters(self, cutout: Pixels, snippet: Snippet, room: float, stretch: float) -> list[Letter]:
        return with_signs(_tidied(self._read(cutout, room, stretch).letters), snippet)

    def _read(self, cutout: Pixels, room: float, stretch: float) -> Line:
        return self._engine.read(with_room(cutout, room), stretch)


def spell(letters: Sequence[Letter]) -> str:
    return "".join(letter.text for letter in letters)


def _is_sure(letters: Sequence[Letter]) -> bool:
    return all(letter.confidence >= SURE or letter.text == " " for letter in letters)


def _is_logo(letters: Sequence[Letter], snippet: Snippet) -> bool:
    """Large capitals that the engine only guesses at. They must not name a series."""
    return snippet.height > LARGE and spell(letters).isupper() and not _is_sure(letters)


def _plain(text: str, after: str) -> str:
    """Before another ideograph, 一 and 二 are numerals. Elsewhere they are a dash and an equals sign."""
    is_numeral = text in "一二" and "\u4e00" < after <= "\u9fff"
    return text if text in RAISED or is_numeral else unicodedata.normalize("NFKC", text).translate(PLAIN)


def _tidied(letters: Sequence[Letter]) -> list[Letter]:
    """In plain characters and the snippet's columns, and with look-alikes mended."""
    following = [*(letter.text for letter in letters[1:]), ""]
    plain = [
        Letter(char, x - BESIDE, confidence)
        for (text, x, confidence), after in zip(letters, following, strict=False)
        for char in _plain(text, after)
    ]
    for pattern, char in LOOK_ALIKES:
        for start, end in (match.span(1) for match in pattern.finditer(spell(plain))):
            plain[start:end] = [letter._replace(text=char) for letter in plain[start:end]]
    return [b for a, b in pairwise([None, *plain]) if b and not (a and a.text == b.text == "°")]


def _figures(letters: Sequence[Letter]) -> list[list[int]]:
    """The places of the letters of each figure. Spaces do not count, since the ink tells them better."""
    places = [place for place, letter in enumerate(letters) if letter.text != " "]
    text = "".join(letters[place].text for place in places).translate(UNRAISED)
    return [places[slice(*match.span())] for match in FIGURE.finditer(text)]


def _confirmed(first: Sequence[Letter], second: Sequence[Letter]) -> Iterator[int]:
    own, others = _figures(first), _figures(second)
    figures = [spell([first[place] for place in figure]).translate(UNRAISED) for figure in own]
    other_figures = [spell([second[place] for place in figure]).translate(UNRAISED) for figure in others]
    for a, b, size in SequenceMatcher(None, figures, other_figures, autojunk=False).get_matching_blocks():
        for figure, other in zip(own[a : a + size], others[b : b + size], strict=True):
            pairs = [(first[one].confidence, second[two].confidence) for one, two in zip(figure, other, strict=True)]
            is_either = bool(EITHER.fullmatch(figures[a + own[a:].index(figure)]))
            if all(max(pair) >= SURE and min(pair) >= (SURE if is_either else LIKELY) for pair in pairs):
                yield from figure


def confirm(first: list[Letter], second: list[Letter]) -> list[Letter]:
    """The first reading, with DOUBTFUL for each figure that the second does not have alike."""
    own, others = _figures(first), _figures(second)
    if (
        len(others) > len(own)
        and not (first and _is_sure(first) and not own)
        and sum(map(str.isalpha, spell(first))) < 4
    ):
        first, second, own = second, first, others  # the first took a figure for letters, or for nothing
    doubtful = {place for figure in own for place in figure if first[place].text.isdigit()}
    doubtful -= set(_confirmed(first, second))
    return [letter._replace(text=DOUBTFUL) if place in doubtful else letter for place, letter in enumerate(first)]
