"""The words of a text, sorted into concepts, conditions, symbols and what is left over."""

import re
from collections import Counter
from dataclasses import dataclass
from functools import lru_cache

from drivecat.extract.language.vocabulary import IDEOGRAPHS, LONGEST_PHRASE, Concepts, fold, respelt, vocabulary

UNKNOWN_WORD = "?"  # a word that no language has counts as a concept of its own, with this before it
_TOKEN = re.compile(
    rf"Ø|[{IDEOGRAPHS}]|[^\W\d{IDEOGRAPHS}][^\W{IDEOGRAPHS}]*(?:(?<=\d)[/,]\d\b|(?<=\d\d)[.,]000h?\b)*|\d+|[()\[\]×^÷#]"
)
_JOINED = re.compile(
    r"(?:(?<=[a-z]{3})|(?<= [a-z]{2}))(?=[A-Z][a-z]{2})"
)  # words that have lost the space between them
_DUTIES = {"continuous", "acceleration", "emergency", "no_load"}  # even in a condition, they say which figure is meant
_CONTINUOUS_DUTY = "S1"  # of IEC 60034-1
_LATIN = re.compile(r"[A-Za-zÀ-ɏ]")


@dataclass(frozen=True)
class Wording:
    """`main` are the concepts outside brackets, `aside` those within, and `condition` those after a word like "at".

    `names` are unknown words in capitals. `leftover` are digits and operators that nothing explains.
    """

    main: Concepts = frozenset()
    aside: Concepts = frozenset()
    condition: Concepts = frozenset()
    symbols: tuple[str, ...] = ()
    names: tuple[str, ...] = ()
    leftover: tuple[str, ...] = ()

    @property
    def stated(self) -> Concepts:
        return self.main | self.aside

    @property
    def all(self) -> Concepts:
        return self.main | self.aside | self.condition


def known(concepts: Concepts) -> Concepts:
    return frozenset(c for c in concepts if c[0] != UNKNOWN_WORD and c != "descriptive")


def _looks_like_symbol(token: str) -> bool:
    is_short = len(token) <= 2 or len(token) == 3 and token.isupper()
    return token < "\u3000" and (is_short or bool(re.search(r"[\d_]|^[MT](?:nom|max)$", token)))


def _classify(tokens: list[str], folded: list[str], at: int, has_prose: bool) -> tuple[int, str, Concepts]:
    """How many tokens the next item takes, what sort it is, and its meaning."""
    token = tokens[at]
    if token in "()[]#" or token.isdigit() or token in "×^÷":
        return 1, "mark", frozenset()
    count, meaning = vocabulary().match(folded[at : at + LONGEST_PHRASE])
    is_small_word = meaning <= {"filler", "condition", "descriptive"} or len(token) == 1
    if count > 1 or count and not (_looks_like_symbol(token) and is_small_word):
        return count, "word", meaning
    if count and (token.islower() and has_prose or len(token) > 1 and (token.istitle() or has_prose)):
        return 1, "word", meaning
    if _looks_like_symbol(token):
        return 1, "symbol", frozenset()
    if meaning := respelt(folded[at]):
        return 1, "word", meaning
    return 1, "unknown", frozenset({UNKNOWN_WORD + folded[at]})


class _Sorter:
    def __init__(self, is_capitals: bool) -> None:
        self.is_capitals = is_capitals
        self.main: set[str] = set()
        self.aside: set[str] = set()
        self.condition: set[str] = set()
        self.symbols: list[str] = []
        self.names: list[str] = []
        self.leftover: list[str] = []
        self.bracket: list[str] | None = None  # the digits in the open bracket, until a word there explains them
        self.in_condition = self.in_bracket = self.outer_condition = False

    def mark(self, token: str) -> None:
        if token in "([":
            self.in_bracket, self.outer_condition, self.bracket = True, self.in_condition, []
        elif token in ")]":
            self.leftover += self.bracket or []
            self.in_bracket, self.in_condition, self.bracket = False, self.outer_condition, None
        elif token == "#":  # an amount, such as 1500 rpm
            self.in_condition |= bool(self.main)
        elif self.in_bracket:
            self.bracket = None if self.bracket is None else [*self.bracket, token]
        elif not self.in_condition:
            self.leftover.append(token)

    def word(self, token: str, sort: str, meaning: Concepts) -> None:
        if "filler" in meaning:
            return
        self.bracket = None
        if "condition" in meaning:
            self.in_condition = True
        elif "end_of_condition" in meaning:
            before = self.aside if self.in_bracket else self.main
            self.condition |= before
            before.clear()
            self.in_condition = False
        elif sort == "unknown" and token.isupper() and not self.is_capitals:
            self.names.append(token)
        else:
            (self.condition if self.in_condition else self.aside if self.in_bracket else self.main).update(meaning)

    def symbol(self, token: str) -> None:
        if token == _CONTINUOUS_DUTY and self.main:
            self.condition.add("continuous")
        elif not self.in_bracket or not self.main:
            self.symbols.append(token)


@lru_cache(maxsize=16384)
def sort_words(text: str) -> Wording:
    tokens = _TOKEN.findall(_JOINED.sub(" ", text).replace("@", " at "))
    folded = list(map(fold, tokens))
    has_prose = any(len(token) > 3 and token.isalpha() for token in tokens) or "#" in tokens
    sorter, at, is_bilingual = _Sorter(text.isupper()), 0, False
    of_ideographs: set[str] = set()
    while at < len(tokens):
        count, sort, meaning = _classify(tokens, folded, at, has_prose)
        if sort == "mark":
            sorter.mark(tokens[at])
        elif sort == "symbol":
            sorter.symbol(tokens[at])
        else:
            sorter.word(tokens[at], sort, meaning)
            is_bilingual |= sort == "word" and "filler" not in meaning and bool(_LATIN.match(tokens[at]))
            of_ideographs |= meaning - {"filler"} if tokens[at] >= "\u3000" else set()
        at += count
    main = {c for c in sorter.main if not (is_bilingual and c[0] == UNKNOWN_WORD and not _LATIN.match(c[1]))}
    if len(of_ideographs) > 1 and known(frozenset(of_ideographs)) == of_ideographs:  # the English may be loose
        main = set(known(frozenset(main)))
    aside = sorter.aside | sorter.condition & _DUTIES if main else set()
    return Wording(
        frozenset(main or sorter.aside),
        frozenset(aside),
        frozenset(sorter.condition),
        tuple(sorter.symbols),
        tuple(sorter.names),
        tuple(sorter.leftover + (sorter.bracket or [])),
    )


@lru_cache(maxsize=16384)
def _meaning(word: str) -> Concepts:
    return sort_words(word).all if word >= "\u3000" else vocabulary().match([fold(word)])[1]


def count_concepts(text: str) -> Counter[str]:
    """For whole pages. It goes word by word, which is quick, and misses phrases."""
    counts: Counter[str] = Counter()
    for word, count in Counter(re.findall(rf"[{IDEOGRAPHS}]+|[^\W\d_{IDEOGRAPHS}]{{4,}}", text)).items():
        counts.update(dict.fromkeys(_meaning(word), count))
    return counts
