"""Characters to words, and words to text.

Text keeps scripts apart from their base: `T_{2N}`, `10^{-3}`, `≤12^{2}`. Distances are in ems.
"""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from operator import attrgetter
from statistics import median

from drivecat.extract.geometry import cluster, enclose, overlap
from drivecat.extract.pages.page import ASCENT, DESCENT, UNMAPPED, Char

WORD_GAP = 0.17
TIGHT_GAP = 0.03  # parts two words if a space character stands in it
PHRASE_GAP = 0.48
FIGURE_GAP = 1.0
SAME_LINE = 0.3
SCRIPT_SIZE = 0.87  # a script is at most this much of its base
SCRIPT_GAP = 0.6
RAISED = 0.15
TRACKING = 0.06, 0.45  # the gaps between the letters of letter-spaced text
TITLE_TRACKING = 0.6

_GLYPHS = str.maketrans(
    {"≦": "≤", "⩽": "≤", "≧": "≥", "⩾": "≥", "º": "°", "˚": "°", "−": "-", "‐": "-", "‑": "-", "\xad": "-"}
    | {"∅": "Ø", "⌀": "Ø", "ø": "Ø", "Φ": "Ø", "φ": "Ø", "Ф": "Ø", "∼": "~", "〜": "~", "∙": "·", "⋅": "·", "•": "·"}
    | {"【": "[", "】": "]", "{": "(", "}": ")", "’": "'", "´": "'", "′": "'", "″": '"', "”": '"', "‧": "·", "・": "·"}
    | {"™": "®"}
)
_MARK = re.compile(r"[-+]?\d{1,2}\)?|\(\d\)|\*+\)?")  # a footnote mark or an exponent
_SPACED = re.compile(r"\d+([.,]\d+)*|.*[^\W\d]{2}.*|[A-Z]\d+")  # what is taken for one word if spaced out
_ODD = ("Cc", "Cn", "Co", "Cs")  # control, unassigned, private and surrogate code points


@dataclass(slots=True, eq=False)
class Word:
    """`line` and `em` are the baseline and size of the text that the word stands in, also for a script."""

    text: str
    x0: float
    top: float
    x1: float
    bottom: float
    line: float
    em: float
    chars: list[Char]
    script: str = ""
    space_end: float | None = None  # where the space character after it ends, if there is one
    tracking: float = 0  # the gap between its letters, if they are spaced out

    @property
    def x(self) -> float:
        return (self.x0 + self.x1) / 2

    @property
    def y(self) -> float:
        return (self.top + self.bottom) / 2

    def cut(self, x: float) -> list["Word"]:
        """Its parts on either side of x."""
        sides = [[c for c in self.chars if (c.x0 + c.x1 < 2 * x) == left] for left in (True, False)]
        if not all(sides):
            return [self]
        return [replace(self, text=_spell(side), x0=side[0].x0, x1=side[-1].x1, chars=side) for side in sides]


def _clean(text: str) -> str:
    if text.isascii() and text.isprintable():
        return text.translate(_GLYPHS) if "{" in text or "}" in text else text
    cleaned = ""
    for char in text.translate(_GLYPHS):
        plain = unicodedata.normalize("NFKC", char).translate(_GLYPHS)
        form = unicodedata.decomposition(char)
        if char in "\t\n\r" or char.isspace() and char > " ":
            cleaned += " "
        elif unicodedata.category(char) in _ODD:
            cleaned += UNMAPPED
        elif form.startswith("<circle>"):  # the mark of a footnote, and no digit
            cleaned += char
        elif unicodedata.category(char) != "Cf":
            script = "^" if form.startswith("<super>") else "_" if form.startswith("<sub>") else ""
            cleaned += f"{script}{{{plain}}}" if script else char if form.startswith("<fraction>") else plain
    return cleaned


def _spell(chars: Iterable[Char]) -> str:
    return _clean("".join([char.text for char in chars]))


def _word(chars: list[Char]) -> Word:
    _, x0, _, base, size, _ = chars[0]
    return Word(_spell(chars), x0, base - ASCENT * size, chars[-1].x1, base + DESCENT * size, base, size, chars)


def _runs(line: Sequence[Char]) -> list[Word]:
    """The words of characters on one baseline. Fake bold is undone; other overprinting makes a word unreadable."""
    words: list[Word] = []
    run: list[Char] = []
    for place, char in enumerate(line):
        last = run[-1] if run else None
        if char.text.isspace() and char.text >= " ":
            if last and (char.x1 > last.x1 or _is_tight_space(run, char, line[place + 1 : place + 2])):
                words.append(_word(run))
                words[-1].space_end, run = char.x1, []
            continue
        if last:
            step, width = char.x0 - last.x0, last.x1 - last.x0
            if char.x0 - last.x1 > WORD_GAP * char.size or abs(char.size - last.size) > 0.08 * char.size:
                words.append(_word(run))
                run = []
            elif step == 0 and char.text.isalpha() and last.text == "f":
                pass  # the letters of a ligature share its origin
            elif step < 0.35 * width and char.text == last.text:
                continue
            elif step < 0.35 * width and char.text.isdigit() and last.text.isdigit():
                char = char._replace(text=UNMAPPED)
        run.append(char)
    if run:
        words.append(_word(run))
    return _join_spaced_letters(words)


def _is_tight_space(run: Sequence[Char], space: Char, following: Sequence[Char]) -> bool:
    """A space that kerning has pulled back into the glyph before it still counts if it leaves a gap."""
    last = run[-1]
    if len(last.text) > 1 or len(run) > 1 and run[-2].x0 == last.x0:  # some producers put one under each ligature
        return False
    gap = following[0].x0 - last.x1 if following else 0
    return space.x1 > last.x1 - WORD_GAP * last.size and TIGHT_GAP * last.size < gap <= WORD_GAP * last.size


def _join_spaced_letters(words: list[Word]) -> list[Word]:
    """Letters that stand evenly apart, with no space character between them, are one word."""
    chains: list[list[Word]] = []
    for word in words:
        last = chains[-1][-1] if chains else None
        if last and last.space_end is None and last.em == word.em and word.x0 - last.x1 < _widest(last, word):
            chains[-1].append(word)
        else:
            chains.append([word])
    return [word for chain in chains for word in (_as_one_word(chain) if len(chain) > 1 else chain)]


def _widest(left: Word, right: Word) -> float:
    """Titles are spaced out further than figures, which at that distance stand in cells of their own."""
    is_title = len(left.text) == len(right.text) == 1 and (left.text + right.text).isalpha()
    return (TITLE_TRACKING if is_title else TRACKING[1]) * left.em


def _as_one_word(chain: list[Word]) -> list[Word]:
    chars = [char for word in chain for char in word.chars]
    gaps = [right.x0 - left.x1 for left, right in pairwise(chars)]
    is_even = min(gaps) > TRACKING[0] * chain[0].em and max(gaps) - min(gaps) < 0.15 * chain[0].em
    if not is_even or not _SPACED.fullmatch(_spell(chars)):
        return chain
    return [replace(_word(chars), space_end=chain[-1].space_end, tracking=max(gaps))]


def _attach_scripts(words: list[Word]) -> None:
    """Mark each small word that touches a larger one, or another script, as a script of its line."""
    rows: dict[int, list[Word]] = {}
    band = max(8, 0.7 * median([word.em for word in words] or [0]))  # a script stands in its host's band or the next
    for word in words:
        rows.setdefault(int(word.line // band), []).append(word)
    largest = {row: max(word.em for word in members) for row, members in rows.items()}
    for word in sorted(words, key=attrgetter("x0")):
        size, base, row = word.em, word.line, int(word.line // band)
        if size > SCRIPT_SIZE * max(largest.get(row - 1, 0), largest[row], largest.get(row + 1, 0)):
            continue
        hosts = [
            (max(gap, 0) + abs(base - host.line) + (host.em if host.x0 > word.x0 else 0), host)
            for near in (row - 1, row, row + 1)
            if size <= SCRIPT_SIZE * largest.get(near, 0)
            for host in rows[near]
            if size <= SCRIPT_SIZE * host.em
            and -0.65 * host.em < base - host.line < 0.48 * host.em
            and (gap := -overlap(word.x0, word.x1, host.x0, host.x1)) < SCRIPT_GAP * host.em
            and (host.script or gap > -0.4 * host.em)
        ]
        if not hosts:
            continue
        host = min(hosts, key=lambda pair: pair[0])[1]
        if host.line - base > RAISED * host.em:
            _hang(word, host, "^")
        elif base - host.line > 0.08 * host.em or -0.2 * host.em < word.x0 - host.x1 < WORD_GAP * host.em:
            _hang(word, host, "_")
        largest[row] = max(largest[row], word.em)


def _attach_full_size_scripts(words: list[Word]) -> None:
    """Some vendors only lower the KN of T_KN, or raise a footnote's digit, and keep its size."""
    ends: dict[int, list[Word]] = {}
    plain = [word for word in words if not word.script]
    for word in plain:
        ends.setdefault(round(word.x1 / 2), []).append(word)
    for right in plain:
        x = round(right.x0 / 2)
        for left in (*ends.get(x, ()), *ends.get(x - 1, ()), *ends.get(x + 1, ())):
            drop = (right.line - left.line) / left.em
            if 0.12 < abs(drop) < 0.62 and not right.script:
                _attach_touching(left, right, drop)


def _attach_touching(left: Word, right: Word, drop: float) -> None:
    gap = right.x0 - left.x1
    if left.text[-1].isalpha() and 0 < drop < 0.48 and abs(round(right.x0) - round(left.x1)) <= 1:
        _hang(right, left, "_")
    elif -0.1 < gap / left.em < WORD_GAP and SCRIPT_SIZE < right.em / left.em < 1 / SCRIPT_SIZE:
        if drop < -RAISED and _MARK.fullmatch(right.text):
            _hang(right, left, "^")
        elif drop > RAISED and _MARK.fullmatch(left.text):
            _hang(left, right, "^")


def _hang(word: Word, host: Word, script: str) -> None:
    if host.space_end and word.x0 > host.x0 and host.space_end > word.x1:  # the space follows the script
        word.space_end = host.space_end
    word.script, word.line, word.em, word.top, word.bottom = script, host.line, host.em, host.top, host.bottom


def find_words(chars: Sequence[Char]) -> list[Word]:
    """The words of a page. Each turned phrase, such as a heading that reads upwards, is one word."""
    found: list[Word] = []
    for quarters in sorted({char.quarters for char in chars}):
        baselines = cluster([char for char in chars if char.quarters == quarters], attrgetter("base"), 0.6)
        words = [word for line in baselines for word in _runs(sorted(line, key=attrgetter("x0"))) if word.text]
        _attach_scripts(words)
        _attach_full_size_scripts(words)
        if not quarters:
            found += words
            continue
        for phrase in (phrase for line in lines(words) for phrase in phrases(line)):
            box = enclose(phrase).turned(-quarters)
            found.append(Word(line_text(phrase), *box, phrase[0].line, phrase[0].em, []))
    return found


def is_turned(word: Word) -> bool:
    return not word.chars


def lines(words: Iterable[Word]) -> list[list[Word]]:
    """From top to bottom, each from left to right."""
    found: list[list[Word]] = []
    for word in sorted(words, key=attrgetter("line")):
        first = found[-1][0] if found else None
        if first and (word.line == first.line or word.line - first.line <= SAME_LINE * min(word.em, first.em)):
            found[-1].append(word)
        else:
            found.append([word])
    return [sorted(line, key=attrgetter("x0")) for line in found]


def is_spaced(left: Word, right: Word) -> bool:
    """Whether just one space character lies between them."""
    if left.space_end is None:
        return False
    start = right.x0 - left.tracking
    return start - left.space_end < 0.2 * left.em and start - left.tracking - left.x1 < 0.7 * left.em


def phrases(line: Sequence[Word]) -> list[list[Word]]:
    """The parts of a line between gaps wider than a space."""
    found: list[list[Word]] = []
    end = 0.0
    for word in line:
        reach = (SCRIPT_GAP if word.script else PHRASE_GAP) * word.em + 2 * word.tracking
        if found and (word.x0 - end < reach or is_spaced(found[-1][-1], word)):
            found[-1].append(word)
            end = max(end, word.x1)
        else:
            found.append([word])
            end = word.x1
    return found


def line_text(line: Sequence[Word]) -> str:
    text, end, least_gap = "", None, 0.0
    for word in line:
        if word.script:
            gap = " " if end is not None and word.x0 - end > WORD_GAP * word.em else ""
            body = re.sub(r"[_^]\{|\}", "", word.text)
            if text.endswith("}") and text[text.rindex("{") - 1] == word.script:
                text = f"{text[:-1]}{gap}{body}}}"
            else:
                text += f"{word.script}{{{body}}}"
        else:
            text += _between(text, word, word.x0 - end, least_gap) if end is not None else ""
            text += word.text
        end = word.x1 if end is None else max(end, word.x1)
        least_gap = 0.8 * WORD_GAP if word.space_end is None or word.script else TIGHT_GAP
    return re.sub(r"([_^])\{([^}]*)\}((?:\1\{[^}]*\})+)", _join_scripts, text) if "}" in text else text


def _between(text: str, word: Word, gap: float, least_gap: float) -> str:
    """Figures that stand far apart must not look like one with a space for its thousands."""
    if gap > FIGURE_GAP * word.em and text[-1:].isdigit() and re.match(r"\d{3}(?!\d)", word.text):
        return "; "
    return " " if gap > least_gap * word.em else ""


def _join_scripts(match: re.Match[str]) -> str:
    return match[1] + "{" + re.sub(r"[_^]\{|\}", "", match[2] + match[3]) + "}"


def block_text(words: Sequence[Word]) -> str:
    if len(words) == 1 and not words[0].script:
        return line_text(words) if "}" in words[0].text else words[0].text
    return "\n".join(line_text(line) for line in lines(words))
