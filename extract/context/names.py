"""The names in a title: a brand such as Flexo®, and a designation such as "Type B2" or "QX series".

A name is a word that no language has, and that the document never writes in lower case.
"""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, cached_property
from itertools import dropwhile

from drivecat.extract.language.profile import Profile
from drivecat.extract.language.text import plain
from drivecat.extract.language.units import find_units
from drivecat.extract.language.vocabulary import (
    IDEOGRAPHS,
    LONGEST_PHRASE,
    fold,
    languages_of,
    pattern,
    pattern_text,
    vocabulary,
    words_of,
)
from drivecat.extract.language.wording import sort_words

MOST_WORDS = 3  # of a name
LONGEST_TITLE = 12  # words; a longer line is a sentence
_WORD = re.compile(rf"[^\W_{IDEOGRAPHS}]+(?:[+-][^\W_{IDEOGRAPHS}]+)*\+?|\S")
_MARKED = re.compile(r"([^\W_][\w+-]*) ?(?:\^\{)?®")
_CODE = r"(?:[A-Z][A-Z0-9+]{0,5}|\d{3}\.\d{3}|\d{1,4}[A-Z]{0,3})(?:-[A-Z0-9]{1,4}| \d(?![\d.,]))?(?![\w.,]\w|[a-z\d])"
_NOUNS = {"coupling", "gearbox", "pinion"}


@cache
def _designations() -> tuple[re.Pattern[str], re.Pattern[str]]:
    codes = rf"({_CODE}(?:{pattern_text('list_joint')}{_CODE})*)"
    before, after = pattern_text("designation_before"), pattern_text("designation_after")
    return re.compile(rf"(?:{before})+{codes}"), re.compile(rf"(?<![\w/.-]){codes}{after}(?! {pattern_text('hub')})")


def by_profile(texts: Iterable[str], profile: Profile) -> str | None:
    if profile.series_name and not profile.series:
        return profile.series_name
    for text in map(plain, texts):
        if match := next(filter(None, (form.search(text) for form in profile.series)), None):
            name = (
                match.expand(profile.series_name)
                if profile.series_name
                else next(filter(None, match.groups()), match[0])
            )
            if profile.series_name or len(name) < 3 or not _is_vocabulary(words_of(name)):
                return name
    return None


def _is_vocabulary(words: Sequence[str]) -> bool:
    return (
        bool(words)
        and all(len(word) < 3 or vocabulary().match([word])[0] for word in words)
        and max(map(len, words)) > 2
    )


class Names:
    """`printed` is all the text of a document, and `headlines` are its largest lines and the PDF's own title."""

    def __init__(self, printed: Sequence[str], headlines: Sequence[str], vendor: str | None) -> None:
        text = "\n".join(printed)
        marked = map(fold, _MARKED.findall("\n".join([text, *headlines])))
        self._marked = {word for word in marked if _NOUNS.isdisjoint(vocabulary().match([word])[1])}
        self._common = set(map(fold, re.findall(r"(?<![\w./@-])[a-zà-ÿ]{3,}(?![\w/@-]|\.\w)", text)))
        self.first_lines, self._printed = printed[:3], printed
        self._vendor = set(words_of(vendor or ""))
        runs = [run for line in headlines if (run := self._brand_in(line))]
        runs = runs or [run for line in printed[:1] if (run := self._brand_in(line))]  # a running head
        self.brands = Counter([run for run in runs if any(map(self._is_marked, run))] or runs)
        self._brand_words = {
            words_of(word)[0] for run in runs for word in run if word is run[0] or self._is_marked(word)
        }
        self._spellings = {tuple(map(fold, run)): run for run in sorted(runs, key=lambda run: not run[0].isupper())}

    def _is_marked(self, word: str) -> bool:
        return fold(word) in self._marked or words_of(word)[0] in self._marked

    def _is_name(self, word: str) -> bool:
        parts = words_of(word)
        if (
            not parts
            or not word[0].isalnum()
            or word >= "\u3000"
            or word.lstrip("Ø").isdigit()
            or set(parts) <= self._vendor
        ):
            return False
        count, meaning = vocabulary().match(parts)
        if count == len(parts) > 1 or "build" in meaning:
            return False
        if self._is_marked(word):
            return True
        is_code = word.isupper() and len(word) < 3 or any(map(str.isdigit, word)) and word.isupper()
        if is_code:
            return len(word) > 1 and word != "II" and not find_units(word).units and not vocabulary().match(parts)[0]
        is_common = all(len(part) < 3 or part in self._common or vocabulary().match([part])[0] for part in parts)
        return word[0].isupper() and not is_common and not find_units(word).units

    def _is_borrowed(self, words: Sequence[str], at: int) -> bool:
        """A word of another language than that of the noun after it, as in "Rapido couplings"."""
        word, noun = words[at], fold("".join(words[at + 1 : at + 2]))
        if (
            not noun
            or not word[0].isupper()
            or fold(word) in self._common
            or _NOUNS.isdisjoint(vocabulary().match([noun])[1])
        ):
            return False
        own = languages_of(word)
        return (
            vocabulary().match([fold(word)])[1] == {"descriptive"}
            and own.isdisjoint({"en", *languages_of(noun)})
            and bool(own)
        )

    def _runs(self, title: str) -> Iterator[tuple[str, ...]]:
        """Names that stand side by side. Words within a known phrase are none."""
        words = _WORD.findall(pattern("standard").sub(" , ", plain(title)))
        folded, run, at = [fold(word) for word in words], list[str](), 0
        while at <= len(words) <= 2 * LONGEST_TITLE:
            count = vocabulary().match(folded[at : at + LONGEST_PHRASE])[0] if at < len(words) else 0
            if at < len(words) and count < 2 and (self._is_name(words[at]) or self._is_borrowed(words, at)):
                run.append(words[at])
            elif run:
                yield tuple(run[:MOST_WORDS])
                run = []
            at += max(count, 1)

    def _brand_in(self, title: str) -> tuple[str, ...] | None:
        """A trademark, or the first name in a title that says what the product is."""
        names_product = not sort_words(plain(title)).all.isdisjoint(_NOUNS) and len(title.split()) <= LONGEST_TITLE
        runs = list(self._runs(title))
        marked = [run for run in runs if any(map(self._is_marked, run))]
        return next(iter(marked or (runs if names_product else [])), None)

    def brand(self, titles: Sequence[str]) -> str | None:
        """The nearest brand, with the codes that follow it; else that of the whole document."""
        for run in (run for title in titles for run in self._runs(title)):
            if any(words_of(word)[0] in self._brand_words for word in run):
                return " ".join(self._spellings.get(tuple(map(fold, run)), run))
        return None

    def usual_brand(self) -> str | None:
        """What most headlines call the product, if the others only add to it."""
        firsts = Counter(fold(run[-1] if self._is_marked(run[-1]) else run[0]) for run in self.brands.elements())
        if not firsts or 2 * firsts.most_common(1)[0][1] <= firsts.total() and len(firsts) > 1:
            return None
        runs = [run for run in self.brands if firsts.most_common(1)[0][0] in map(fold, run)]
        shortest = min(runs, key=len)
        return " ".join(self._spellings[tuple(map(fold, shortest))])

    def code(self, titles: Sequence[str]) -> str | None:
        """A code that leads a short title, or follows the vendor's name there, as in "QX 200"."""
        for title in (title for title in titles if len(title.split()) <= 6):
            run = next(self._runs(title), None)
            own = " ".join(dropwhile(lambda word: fold(word) in self._vendor, plain(title).split()))
            if run and run[0].isupper() and run[0][0].isalpha() and own.startswith(run[0]):
                return " ".join(word for word in run if word.isupper())
        return None

    def lone_code(self, headline: str) -> list[str]:
        """The one code in a headline, beside its brand and words of the trade, as in "High performance QX"."""
        runs = (run for line in headline.splitlines() if not sort_words(line).condition for run in self._runs(line))
        words = [word for run in runs for word in run if not self._is_marked(word)]
        return words if len(words) == 1 and re.fullmatch(r"[A-Z]{2,4}", words[0]) else []

    def designation(self, titles: Sequence[str]) -> tuple[list[str], bool]:
        """The codes of the nearest title that has some, and whether it calls them a series of their own."""
        for text in (plain(title) for title in titles if len(title.split()) <= 2 * LONGEST_TITLE):
            for match in filter(None, (form.search(pattern("hub_type").sub("", text)) for form in _designations())):
                if codes := [code for code in _listed_codes(match[1]) if len(code) < 2 or not self._is_word(code)]:
                    return codes, "series" in sort_words(match[0]).all
        return [], False

    @cached_property
    def sole_designation(self) -> str | None:
        """The one series or type that any short line of the document speaks of."""
        lines = (line for line in self._printed if len(line.split()) <= LONGEST_TITLE)
        codes = {code for line in lines for code in self.designation([line])[0]}
        return code if len(codes) == 1 and len(code := min(codes)) > 1 and code[0].isalpha() else None

    def _is_word(self, code: str) -> bool:
        return (
            code.isalpha()
            and len(code) > 3
            and (bool(vocabulary().match([fold(code)])[0]) or fold(code) in self._common)
        )


def _listed_codes(text: str) -> list[str]:
    """XY20/52 is short for XY20 and XY52. XY20/Z52 is one type, made of two."""
    codes = pattern("list_joint").split(text)
    first, pair = re.fullmatch(r"([A-Z]+)\d+", codes[0]), re.fullmatch(r"([A-Z]+)\d+/([A-Z]+)\d+", text)
    if pair and pair[1] != pair[2]:
        return [text]
    return [first[1] + code if first and code.isdigit() else code for code in codes]


def shared_letters(sizes: Iterable[str]) -> str | None:
    """The letters with which all sizes begin or end, as in 1010XY, 1020XY."""
    sizes = set(sizes)
    for form in (r"^([A-Z][A-Z+-]*?[A-Z+]|[A-Z])[- ]?\d", r"^\d+[- ]?([A-Z]+)"):
        found = {match[1] if (match := re.match(form, size)) else None for size in sizes}
        if len(found) == 1 and None not in found:
            return found.pop()
    return None
