"""One heading, taken apart into keys, symbols, units and words."""

import re
from dataclasses import dataclass, field
from functools import cache

from drivecat.extract.errors import UnreadableText
from drivecat.extract.meaning.profile import Profile
from drivecat.extract.meaning.text import marks, plain
from drivecat.extract.meaning.units import Units, find_units
from drivecat.extract.meaning.vocabulary import KeyPattern, Quantity, vocabulary
from drivecat.extract.pages.page import UNMAPPED

_TOKEN = re.compile(r"Ø|[\u3400-\u9fff]+|[^\W\d]\w*|\d+|[()]")
_VALUE = re.compile(r"(?:[≤≥<>±~+–-] ?|\ufffd{1,2} ?(?=[\d.,]+.?$))?[.,]?\d|[-–—]+$")
_AMOUNT = re.compile(r"(= ?|(?<![×x]) )[-+]?\d[\d.,]*(?<! 10) ?(?:° ?[CF]|%|rpm|min\^?-1|1/min|h|m/s)(?![\w/])")
_CONDITION = re.compile(r"\((?:with|at|bei|mit|n_?1|unloaded)[^)]*\)")
_FOREIGN = re.compile(rf"[{UNMAPPED}\u3400-\u9fff]")
_NO_UNITS = Units((), None, False, "")
Words = frozenset[str]


@dataclass(frozen=True, eq=False)
class Heading:
    """`main` is `words` less conditions such as "at full load". `named` are the quantities that its symbols name.

    `axis` is set if the heading is just the label of a key, such as "Size"; `mentions` if it has one among other words.
    """

    text: str
    keys: dict[str, str] = field(default_factory=dict)
    units: Units = _NO_UNITS
    words: Words = frozenset()
    main: Words = frozenset()
    symbols: tuple[str, ...] = ()
    named: frozenset[Quantity] = frozenset()
    axis: str | None = None
    mentions: str | None = None
    marks: tuple[str, ...] = ()
    fault: str | None = None
    is_choice: bool = False  # one of several under a wider heading

    @property
    def is_value(self) -> bool:
        return not self.keys and bool(_VALUE.match(self.units.rest if self.units.units else self.text))

    @property
    def is_unit(self) -> bool:
        return bool(self.units.units) and not self.units.rest

    @property
    def says_more_than_keys(self) -> bool:
        return bool(self.words or self.symbols or self.units.units or self.units.power or self.fault or self.is_blind)

    @property
    def is_blind(self) -> bool:
        """Whether its label is in glyphs that the PDF does not name, or in Chinese words that are not known."""
        return not self.words and bool(_FOREIGN.search(self.text))


class Lexicon:
    """The vocabulary of one kind of product, with what a profile adds."""

    def __init__(self, profile: Profile) -> None:
        self.profile, self.kind, self.vocabulary = profile, profile.kind, vocabulary()
        self.quantities = [q for q in self.vocabulary.quantities.values() if self.kind in q.kinds]
        self.keys: list[KeyPattern] = profile.keys + [key for key in self.vocabulary.keys if self.kind in key.kinds]
        self.labels = {
            q: [self.bag(text) for text in q.labels + profile.labels.get(q.name, [])] for q in self.quantities
        }
        self.weak = {q: [self.bag(text) for text in q.weak] for q in self.quantities}
        self.known = {q: Words().union(*self.labels[q], *self.weak[q]) for q in self.quantities}
        unused = (
            ("bore", "element", "hub", "fit", "material")
            if self.kind != "coupling"
            else ("shaft", "ratio", "stages", "teeth")
        )
        self.axes = {
            self.bag(text): axis
            for axis, texts in self.vocabulary.axes.items()
            for text in texts + profile.labels.get(axis, [])
            if self.bag(text) and axis not in unused and (axis != "teeth" or self.kind == "linear_drive")
        }
        self.words = Words().union(
            *self.known.values(), *self.axes, self.vocabulary.against, self.vocabulary.conditions
        )
        self._symbols = sorted(((s, q) for q in self.quantities for s in q.symbols), key=lambda pair: -len(pair[0]))
        spelt = (f"({re.escape(s[0])}(?i:{''.join('[ _,]?' + c for c in s[1:])}))" for s, _ in self._symbols)
        self._symbol = re.compile(rf"(?<![A-Za-zÄ-ÖÙ-ü_\d])(?:{'|'.join(spelt)})\.?(?![A-Za-zÄ-ü\d_])")
        self._headings: dict[str, Heading] = {}

    def _word(self, token: str) -> str:
        word = token.lower().replace("ß", "ss") if token != "Ø" else token
        return self.vocabulary.synonyms.get(word, word)

    def _tokens(self, text: str) -> list[str]:
        text = re.sub(r"(?<=[\u3400-\u9fff]) (?=[\u3400-\u9fff])", "", text)
        text = re.sub(r"\bO\. ?D\b", "outer diameter", text)
        return _TOKEN.findall(re.sub(r"(?i)\bno[- ]load", "no_load", text).replace("∆", "Δ"))

    def bag(self, label: str) -> Words:
        words = (word for token in self._tokens(label) for word in self.vocabulary.meanings(self._word(token)))
        return Words(words) - self.vocabulary.fillers - {"(", ")"}

    def read(self, text: str) -> Heading:
        if text not in self._headings:
            self._headings[text] = self._read(text)
        return self._headings[text]

    def _read(self, printed: str) -> Heading:
        text = plain(printed)
        rest = _CONDITION.sub(lambda match: match[0].replace("=", " "), text)  # "(at i = 10)" states no key
        keys: dict[str, str] = {}
        for pattern in self.keys:
            if match := pattern.pattern.search(rest):
                keys.setdefault(pattern.key, pattern.read(match))
                rest = pattern.pattern.sub(" ", rest).strip()
        try:
            units = find_units(_without_amounts(rest))
        except UnreadableText as error:
            return Heading(text, keys, fault=str(error))
        cut = next((m.start() for m in re.finditer(r"\w+", units.rest) if m[0] in self.vocabulary.conditions), None)
        rest = units.rest.replace("∆", "Δ")
        named = frozenset(self._symbols[(m.lastindex or 1) - 1][1] for m in self._symbol.finditer(rest[:cut]))
        symbols = [match[0] for match in self._symbol.finditer(rest)]
        words, main, others = self._sort(self._symbol.sub(" ", rest))
        axis = (
            None
            if named
            else self.axes.get(words)
            or self.axes.get(self.bag(re.sub(r"\(\w+\)", "", rest)))
            or self._axis_twice(words)
        )
        mentioned = [bag for bag in self.axes if bag <= words and self.axes[bag] not in ("model", "type")]
        mentions = axis or (self.axes[max(mentioned, key=len)] if mentioned else None)
        found = tuple(re.sub(r"[ _,.]", "", symbol) for symbol in symbols + others)
        return Heading(text, keys, units, words, main, found, named, axis, mentions, tuple(marks(printed)))

    def _axis_twice(self, words: Words) -> str | None:
        """A label in two languages, such as "Größe / Size"."""
        bags = [bag for bag in self.axes if bag <= words]
        axes = {self.axes[bag] for bag in bags if not any(bag < other for other in bags)}
        axes -= {"type"} if len(axes) > 1 else set()
        axes -= {"model"} if len(axes) > 1 else set()
        return axes.pop() if len(axes) == 1 and Words().union(*bags) == words else None

    def _sort(self, text: str) -> tuple[Words, Words, list[str]]:
        """All words, those outside conditions and brackets, and the tokens that are symbols."""
        words: set[str] = set()
        main: set[str] = set()
        symbols = []
        depth, condition = 0, False
        for token in self._tokens(text):
            word = self._word(token)
            if token in "()":
                depth += 1 if token == "(" else -1
            elif word in self.vocabulary.conditions:
                condition = condition or not depth
            elif (
                word in self.vocabulary.fillers
                and len(token) > 1
                or token.isdigit()
                or token[0] >= "\u3400"
                and word not in self.words
            ):
                continue
            elif token.isupper() and word not in self.words and not text.isupper() and len(token) > 3:
                symbols.append(token)  # such as the series in "ROTEX size"
            elif word != "no_load" and _is_symbol(token) and (word not in self.words or len(token) == 1):
                symbols += [token] if not depth or not words and not _FOREIGN.search(text) else []
            else:
                words.update(meanings := self.vocabulary.meanings(word))
                main.update(() if depth or condition else meanings)
        return Words(words), Words(main), symbols


def _without_amounts(text: str) -> str:
    """The °C of "speed at 20 °C" is no unit of the heading."""
    return _AMOUNT.sub(r"\1 ", text) if text[:1].isalpha() else text


def _is_symbol(token: str) -> bool:
    if token[0] >= "\u3400":
        return False
    return len(token) <= 2 or len(token) == 3 and token.isupper() or bool(re.search(r"[\d_]", token))


@cache
def lexicon(profile: Profile) -> Lexicon:
    return Lexicon(profile)


@cache
def no_profile(kind: str) -> Profile:
    return Profile(kind)
