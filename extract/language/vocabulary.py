"""The files of words/ and patterns.toml: which concepts a run of words means, in whatever language."""

import re
import tomllib
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

Concepts = frozenset[str]

IDEOGRAPHS = "\u3040-\u30fa\u30fc-\u30ff\u3400-\u9fff"  # scripts that set no spaces between words
SHORTEST_MISSPELT = 5  # letters; in shorter words, one slip makes another word
LONGEST_PHRASE = 8  # words, or ideographs
_WORD = re.compile(rf"[{IDEOGRAPHS}]|[^\W{IDEOGRAPHS}]+")
_ENDINGS = ("s", "es", "n", "en", "e", "er", "em")
_COLOURLESS = {"filler", "descriptive"}
_JOINTS = ("", "s", "n", "e", "en", "er", "es")  # between the stems of a compound


def load(name: str) -> dict[str, Any]:
    return tomllib.loads((Path(__file__).parent / name).read_text(encoding="utf-8"))


@lru_cache(maxsize=16384)
def fold(word: str) -> str:
    """Without letter case and accents."""
    if word.isascii():
        return word.lower()
    word = word.lower() if word.lower() in ("maß", "maße") else word.casefold()  # which differ from Masse by ß alone
    letters = unicodedata.normalize("NFD", word)
    return unicodedata.normalize("NFC", "".join(c for c in letters if not "\u0300" <= c <= "\u036f"))


def words_of(text: str) -> tuple[str, ...]:
    return tuple(map(fold, _WORD.findall(text)))


def listed(text: str) -> list[str]:
    return [phrase for part in text.split(",") if (phrase := " ".join(part.split()))]


@dataclass(frozen=True, eq=False)
class Vocabulary:
    """`spellings` has the words of all languages for each concept, phrase and unit, as they are written."""

    meanings: dict[tuple[str, ...], Concepts]
    longest: dict[str, int]  # of the phrases that begin with a word
    stems: dict[str, Concepts]
    spellings: dict[str, dict[str, list[str]]]

    def match(self, words: Sequence[str]) -> tuple[int, Concepts]:
        """How many of the first words form a phrase, and its meaning. None do if the first is not known."""
        longest = self.longest.get(words[0].removesuffix("s"), 1)
        for count in range(min(len(words), longest), 0, -1):
            first = _singular(words[: count - 1])
            for form in _forms(words[count - 1]):
                if meaning := self.meanings.get((*first, form)):
                    return count, meaning
        meaning = self._compound(words[0])
        return int(bool(meaning)), meaning

    def _compound(self, word: str) -> Concepts:
        """Nenneingangsdrehzahl is rated, input and speed."""
        for end in range(len(word), 2, -1):
            stem = self.stems.get(word[:end])
            for rest in (word[end + len(j) :] for j in _JOINTS if stem and word.startswith(j, end)):
                more = self._compound(rest) if rest else stem
                if stem and more:
                    return (stem | more) - _COLOURLESS or stem
        return frozenset()


def _singular(words: Sequence[str]) -> list[str]:
    return [word.removesuffix("s") for word in words]


def _forms(word: str) -> Iterator[str]:
    yield word
    yield from (
        word.removesuffix(end) for end in _ENDINGS if word.endswith(end) and len(word) > len(end) + 2 + (end != "s")
    )


@cache
def languages() -> dict[str, dict[str, Any]]:
    return {path.stem: load(f"words/{path.name}") for path in sorted(Path(__file__).with_name("words").glob("*.toml"))}


@cache
def vocabulary() -> Vocabulary:
    found = Vocabulary({}, {}, {}, {"concepts": {}, "phrases": {}, "units": {}})
    for language in languages().values():
        for section, spellings in found.spellings.items():
            for name, text in language.get(section, {}).items():
                spellings.setdefault(name, []).extend(listed(text))
        for name, text in language.get("stems", {}).items():
            found.stems.update(dict.fromkeys(map(fold, listed(text)), frozenset(name.split())))
    for name, phrases in found.spellings["concepts"].items():
        meaning = frozenset(name.split())
        for *first, last in map(words_of, phrases):
            found.meanings[*_singular(first), last] = meaning
            if first:
                start = first[0].removesuffix("s")
                found.longest[start] = max(found.longest.get(start, 1), len(first) + 1)
    return found


@cache
def _words_by_language() -> dict[str, set[str]]:
    return {name: set(words_of(" ".join(file["concepts"].values()))) for name, file in languages().items()}


def languages_of(word: str) -> set[str]:
    own = {name for name, words in _words_by_language().items() if not words.isdisjoint(_forms(fold(word)))}
    return own or {
        name for name, file in languages().items() if "stems" in file and vocabulary().match([fold(word)])[0]
    }


@cache
def _near_words() -> dict[str, set[str]]:
    """The long words that name a quantity, under each spelling that lacks one of their letters."""
    near: dict[str, set[str]] = {}
    for phrase, meaning in vocabulary().meanings.items():
        if len(phrase) == 1 and len(phrase[0]) > SHORTEST_MISSPELT and not meaning & _COLOURLESS:
            for shorter in _less_one_letter(phrase[0]):
                near.setdefault(shorter, set()).add(phrase[0])
    return near


def _less_one_letter(word: str) -> list[str]:
    return [word[:n] + word[n + 1 :] for n in range(1, len(word))]


def _with_two_swapped(word: str) -> list[str]:
    return [word[:n] + word[n + 1] + word[n] + word[n + 2 :] for n in range(1, len(word) - 1)]


@lru_cache(maxsize=4096)
def respelt(word: str) -> Concepts:
    """The meaning of a word that has one letter too few or too many, or two swapped, if only one word is that near."""
    meanings = vocabulary().meanings
    if len(word) < SHORTEST_MISSPELT:
        return frozenset()
    mended = [*_less_one_letter(word), *_with_two_swapped(word)]
    near = _near_words().get(word, set()) | {other for other in mended if len(other) > SHORTEST_MISSPELT}
    found = {meanings[other,] for other in near if (other,) in meanings}
    return found.pop() if len(found) == 1 else frozenset()


def _any_of(match: re.Match[str]) -> str:
    spellings = vocabulary().spellings
    section = next(spellings[name] for name in ("phrases", "concepts", "units") if match[1] in spellings[name])
    phrases = sorted(section[match[1]], key=len, reverse=True)
    choices = "|".join(re.escape(phrase).replace(r"\ ", "[ .,-]{0,3}") for phrase in dict.fromkeys(phrases))
    plural = "" if match[1] in spellings["phrases"] else "[sS]?"
    return rf"(?<![A-Za-zÀ-ÖÙ-ü])(?i:{choices}){plural}(?![a-zà-ü]|(?<=[A-Z])[A-Z])"


def expand(pattern: str) -> str:
    """With all languages' words in the place of each <name>."""
    return re.sub(r"(?<!\?P)<([a-z_]+)>", _any_of, pattern)


@cache
def patterns_file() -> dict[str, Any]:
    return load("patterns.toml")


@cache
def pattern_text(name: str) -> str:
    return f"(?:{expand(patterns_file()['patterns'][name])})"


@cache
def pattern(name: str) -> re.Pattern[str]:
    return re.compile(pattern_text(name))
