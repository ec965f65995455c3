"""The grammar of a heading. It takes one apart, in this order:

    Max. output torque   T_2B     (at 1500 rpm)   [×10³ Nm]     i = 5
    concepts             symbol   condition       scale, unit   key

What is left over and holds a digit or an operator is a fault: values under that heading stay unknown.
"""

import re
from dataclasses import dataclass, field, replace
from functools import cache, lru_cache
from itertools import takewhile

from drivecat.extract.errors import UnreadableText
from drivecat.extract.language.conditions import lone_unit, opens_condition, take_conditions
from drivecat.extract.language.profile import HeadingRule, KeyPattern, Profile
from drivecat.extract.language.quantities import Quantity, quantities, settings
from drivecat.extract.language.text import marks, plain
from drivecat.extract.language.units import Units, find_units
from drivecat.extract.language.vocabulary import Concepts, expand, fold, pattern, patterns_file, vocabulary
from drivecat.extract.language.wording import Wording, known, sort_words
from drivecat.extract.pages.page import DOUBTFUL, UNMAPPED

EITHER = " & "  # joins the values of a key that holds for several
_VALUE = re.compile(rf"(?:[≤≥<>±~+–-] ?|{UNMAPPED}{{1,2}} ?(?=[\d.,]+.?$))?[.,]?[\d{DOUBTFUL}]|[-–—]+$")
_DOUBTFUL_STOP = re.compile(rf"(?<=[A-Za-z][a-z]{{2}}){DOUBTFUL}(?= [A-Za-z])")  # the point of "Max. torque"
_DOUBTFUL_ASIDE = re.compile(  # a blurred sign, tolerance or footnote mark
    rf"(?<=[A-Za-z]\n)(?:{DOUBTFUL}|\(± ?{DOUBTFUL}\))$|(?<=[A-Za-z])\({DOUBTFUL}\)$"
)
_DOUBTFUL_INDEX = re.compile(rf"(?<=\b[A-Z]){DOUBTFUL}(?!\S)")  # a blurred subscript
_LEADING_MARK = re.compile(r"^[1-9]\d?\s(?=([A-Z][a-z]+))")  # a line's number, or a footnote's digit in a circle
_FIGURE = re.compile(r"[\d.,]+")
_CODE = re.compile(r"[A-Z]{2,6}-\d{2,4}[A-Z]{0,3}")  # its letters are no word, even if they spell one
_FOOTNOTE = re.compile(r"\(\d\)")
_LAST_FOOTNOTES = re.compile(r"^((?:[^()]|\([^()]*\))*) (?:\d\d?\) ?)+$")  # as in "Speed 1)6)"
_TRADEMARK = re.compile(r"[\w-]+ ?(?:\^\{)?®\}?")
_LONGEST_LABEL = 12  # words
_COUNTED = ("stage", "hub", "screw", "element", "teeth", "series", "type", "size", "hardness", "polymer", "metal")
_OF_SPEED = {"speed", "input", "output", "motor"}
_GRADES = ("reduced", "micro", "precision")
_COUNTS = {"one": "1", "two": "2", "three": "3"}
_UNUSED_AXES = {
    "coupling": ("shaft", "ratio", "stages", "teeth"),
    "gearbox": ("bore", "element", "hub", "fit", "material", "teeth"),
    "linear_drive": ("bore", "element", "hub", "fit", "material"),
}


@dataclass(frozen=True, eq=False)
class Heading:
    """`named` are the quantities that its symbols name. `speed_rpm` is the speed in a condition such as "at 1500 rpm".

    `axis` is set if the heading is just the label of a key, such as "Size"; `mentions` if it has one among other words.
    """

    text: str
    keys: dict[str, str] = field(default_factory=dict)
    units: Units = Units()
    words: Wording = Wording()
    named: frozenset[Quantity] = frozenset()
    speed_rpm: float | None = None
    axis: str | None = None
    mentions: str | None = None
    marks: tuple[str, ...] = ()
    fault: str | None = None
    is_value: bool = False
    is_choice: bool = False  # one of several under a wider heading

    @property
    def is_unit(self) -> bool:
        return bool(self.units.units) and not self.units.rest.strip("()[] ")

    @property
    def is_sentence(self) -> bool:
        return self.text.endswith(".") and len(self.text.split()) > _LONGEST_LABEL

    @property
    def is_illegible(self) -> bool:
        """Whether its label is in glyphs that the PDF does not name."""
        return not self.words.all and UNMAPPED in self.text

    @property
    def count(self) -> str | None:
        """The digit for a word such as "single"."""
        return _COUNTS.get("".join(self.words.all))

    @property
    def places(self) -> Concepts:
        """The side of the product that a condition names, as "at the input flange" does and "at input speed" not."""
        is_figure = self.speed_rpm or self.words.condition & {"speed", "torque", "power", "load"}
        return Concepts() if is_figure else self.words.condition & {"input", "output"}

    @property
    def is_speed(self) -> bool:
        """Whether it is a bare "Input speed", whose figures are conditions and no limits."""
        says_speed = "speed" in self.words.main or any(unit.measures == "speed" for unit in self.units.units)
        is_bare = self.words.stated <= _OF_SPEED and not self.named
        return says_speed and is_bare and not self.is_value and bool(self.words.stated or self.words.symbols)

    @property
    def is_input_speed(self) -> bool:
        return self.is_speed and bool(self.words.stated & {"input", "motor"} or {"n1", "ne"} & {*self.words.symbols})

    @property
    def is_at_speeds(self) -> bool:
        """Whether it announces speeds under it, as "Power at rpm" does."""
        has_speed = "speed" in self.words.all or any(unit.measures == "speed" for unit in self.units.units)
        has_other = self.words.main & {"torque", "power"} or any(
            u.measures in ("torque", "power") for u in self.units.units
        )
        return has_speed and bool(has_other) and not self.speed_rpm or self.speed_rpm == 1

    @property
    def title_keys(self) -> dict[str, str]:
        """The keys that it gives to a table as its title. There, "Type A" is a name, and "precision" a boast."""
        has_element = "element" in sort_words(self.text).all or " Sh" in self.keys.get("element", "")
        return {key: text for key, text in self.keys.items() if key != "grade" and (key != "element" or has_element)}

    @property
    def says_more_than_keys(self) -> bool:
        units = self.units.units or self.units.scale or self.speed_rpm
        return bool(self.words.all or self.words.symbols or units or self.fault or self.is_illegible)


@cache
def _key_patterns() -> list[KeyPattern]:
    return [
        KeyPattern(entry["key"], re.compile(expand(entry["pattern"])), entry.get("value"), tuple(entry["kinds"]))
        for entry in patterns_file()["keys"]
    ]


class Grammar:
    """For one kind of product, with what a profile adds. `rules` are the profile's for the table at hand."""

    def __init__(self, profile: Profile, rules: tuple[HeadingRule, ...]) -> None:
        self.profile, self.kind, self.rules = profile, profile.kind, rules
        self.quantities = [q for q in quantities().values() if self.kind in q.kinds]
        self.labels = {q: (*q.labels, *self._taught(q.name)) for q in self.quantities}
        self.concepts = {q: Concepts().union(q.also, *self.labels[q], *q.weak) for q in self.quantities}
        axes = {axis: labels for axis, labels in settings()["axes"].items() if axis not in _UNUSED_AXES[self.kind]}
        self.axes = {frozenset(label.split()): axis for axis, labels in axes.items() for label in labels}
        self.axes |= {label: axis for axis in axes for label in self._taught(axis)}
        self._axis_symbols: dict[str, str] = {
            s: axis for axis in axes for s in settings()["axis_symbols"].get(axis, ())
        }
        self._axis_symbols |= {text: axis for axis in axes for text in profile.labels.get(axis, ())}
        self._keys = profile.keys + [key for key in _key_patterns() if self.kind in key.kinds]
        self._symbols = sorted(((s, q) for q in self.quantities for s in q.symbols), key=lambda pair: -len(pair[0]))
        spelt = (f"({re.escape(s[0])}(?i:{''.join('[ _,^]?' + c for c in s[1:])}))" for s, _ in self._symbols)
        self._symbol = re.compile(rf"(?<![A-Za-zÄ-ÖÙ-ü_\d])(?:{'|'.join(spelt)})\.?(?![A-Za-zÄ-ü\d_])")
        self._headings: dict[str, Heading] = {}

    def _taught(self, name: str) -> list[Concepts]:
        return list(filter(None, (sort_words(label).stated for label in self.profile.labels.get(name, ()))))

    def parse(self, printed: str) -> Heading:
        if printed not in self._headings:
            self._headings[printed] = self._parse(printed)
        return self._headings[printed]

    def _parse(self, printed: str) -> Heading:
        printed = _LEADING_MARK.sub(_unless_count, _without_harmless_doubts(printed))
        text = plain(printed)
        if _FIGURE.fullmatch(text):
            return Heading(text, units=Units(rest=text), marks=tuple(marks(printed)), is_value=True)
        if pattern("for_life").fullmatch(text):
            return Heading(text, words=Wording(condition=Concepts({"life"})))
        keys, rest = self._take_keys(
            plain(_TRADEMARK.sub(lambda name: name[0].upper(), printed)) if "®" in printed else text
        )
        speed, rest = take_conditions(_FOOTNOTE.sub(" ", _LAST_FOOTNOTES.sub(r"\1", rest)))
        try:
            units = find_units(rest)
        except UnreadableText as error:
            return Heading(text, keys, fault=str(error))
        named, words = self._take_symbols(pattern("standard").sub(" ", units.rest).replace("∆", "Δ"))
        words = Wording(names=(text,), leftover=words.leftover) if _CODE.fullmatch(rest) else words
        if speed and not named and words.stated <= _OF_SPEED:  # all of "Input speed 1500 rpm" is a condition
            words = replace(words, main=Concepts(), aside=Concepts(), condition=words.all)
        keys, words = self._worded_keys(text, keys, words, units)
        is_value = not keys and bool(_VALUE.match(units.rest if units.units else text))
        axis = next((rule.key for rule in self.rules if rule.key and rule.match.search(text)), None)
        axis = axis or (None if named or is_value else self._axis(text, words))
        mentioned = [label for label in self.axes if label <= words.all and self.axes[label] not in ("model", "type")]
        mentions = axis or (self.axes[max(mentioned, key=len)] if mentioned else None)
        fault = _fault(text, words)
        return Heading(text, keys, units, words, named, speed, axis, mentions, tuple(marks(printed)), fault, is_value)

    def _take_keys(self, text: str) -> tuple[dict[str, str], str]:
        rest = re.sub(r"\([^()]*=[^()]*\)", _unless_condition, text)
        keys: dict[str, str] = {}
        for key in self._keys:
            if match := key.pattern.search(rest):
                keys.setdefault(key.key, key.read(match))
                rest = key.pattern.sub(" ", rest).strip()
        if hardness := keys.pop("hardness", None):
            keys["element"] = EITHER.join(f"{number} Sh{hardness[-1]}" for number in re.findall(r"\d+", hardness))
        elif "element" in keys:
            keys["element"] = EITHER.join(re.split(r" ?[&,/] ?", keys["element"]))
        return keys, rest

    def _take_symbols(self, text: str) -> tuple[frozenset[Quantity], Wording]:
        """A symbol within a condition, as in "at 2 % of T2N", names nothing."""
        matches = list(self._symbol.finditer(text))
        words = sort_words(self._symbol.sub(" ", text) if matches else text)
        own = [match for match in matches if not opens_condition(text[: match.start()])]
        symbols = [*(match[0] for match in own), *words.symbols]
        words = replace(words, symbols=tuple(re.sub(r"[ _,.^]", "", symbol) for symbol in symbols))
        return frozenset(self._symbols[(match.lastindex or 1) - 1][1] for match in own), words

    def _worded_keys(
        self, text: str, keys: dict[str, str], words: Wording, units: Units
    ) -> tuple[dict[str, str], Wording]:
        """Keys that concepts state: "two-stage", "reduced backlash", "urethane"."""
        stated, used = words.stated, set()
        counts, grades = stated & _COUNTS.keys(), stated.intersection(_GRADES)
        is_rating = "torque" in stated or any(unit.measures == "power" for unit in units.units)
        if self.kind == "gearbox" and "stage" in stated and len(counts) == 1:
            keys, used = {"stages": _COUNTS[min(counts)]} | keys, {"stage", *counts}
        elif self.kind == "gearbox" and grades and ("backlash" in stated or stated == grades):
            is_coded = re.search(rf"\b[A-Z]{UNMAPPED}", text)  # its code is printed, and is not legible
            keys, used = {"grade": UNMAPPED if is_coded else min(grades)} | keys, set(grades)
        elif self.kind == "coupling" and "polymer" in stated and is_rating and (name := leading_name(text)):
            keys, used = {"element": name} | keys, {"polymer"}
        elif self.kind == "coupling" and "polymer" in stated and known(stated) <= {"polymer", "element"}:
            keys, used = {"element": pattern("standard_choice").sub("", text)} | keys, set(stated)
        return keys, replace(words, main=words.main - used, aside=words.aside - used) if used else words

    def _axis(self, text: str, words: Wording) -> str | None:
        if text in self.profile.labels.get(self._axis_symbols.get(text, ""), ()):
            return self._axis_symbols[text]
        if not words.stated:
            return (
                self._axis_symbols.get(words.symbols[0])
                if words.symbols and (len(words.symbols) == 1 or "(" in text)
                else None
            )
        things = {"coupling", "gearbox"}
        tries = (words.stated, words.stated - things, words.main, words.main - things)
        return next((self.axes[label] for label in tries if label in self.axes), None)


def types_in(printed: str) -> list[str]:
    """What follows the word "type", as in "Displacements of type M, I and SG", or stands under it."""
    match = pattern("type_before").search(printed.replace("^{®}", ""))
    listed = pattern("type_before").sub("", match.string[match.end() :]) if match else ""
    return [
        name
        for line in listed.splitlines()
        for part in pattern("list_joint").split(plain(line))
        if (name := part.strip())
    ]


def leading_name(text: str) -> str:
    """The words before those of the trade, as in "NBR torque". A polymer is a name too."""
    names = takewhile(lambda word: known(sort_words(word).all) <= {"polymer"} and not lone_unit(word), text.split())
    return " ".join(word for word in names if sort_words(word).all or word.isupper())


def _without_harmless_doubts(printed: str) -> str:
    """Glyphs in doubt that can be no unit and no scale."""
    printed = _DOUBTFUL_STOP.sub(".", _DOUBTFUL_ASIDE.sub("", printed))
    return _DOUBTFUL_INDEX.sub(UNMAPPED, printed) if re.search("[a-z]{4}", printed) else printed


def _unless_count(mark: re.Match[str]) -> str:
    """The digit of "2 Stage" or "3 Times" is no footnote."""
    concepts = vocabulary().match([fold(mark[1])])[1] - {"descriptive"}
    return "" if concepts and concepts.isdisjoint(_COUNTED) and not lone_unit(mark[1]) else mark[0]


def _unless_condition(bracket: re.Match[str]) -> str:
    """The "i = 10" of "(at i = 10)" states no key."""
    return bracket[0].replace("=", " ") if opens_condition(bracket[0][:-1]) or "n_1" in bracket[0] else bracket[0]


def _fault(text: str, words: Wording) -> str | None:
    if DOUBTFUL in text:
        return "a heading has glyphs that are in doubt"
    return f"“{' '.join(words.leftover)}” in the heading “{text}” is not understood" if words.leftover else None


@lru_cache(maxsize=64)
def _grammar(profile: Profile, rules: tuple[HeadingRule, ...]) -> Grammar:
    return Grammar(profile, rules)


def grammar(profile: Profile, table: str = "") -> Grammar:
    """`table` is the text of a table's titles and headings, to which a rule of the profile may be kept."""
    return _grammar(profile, tuple(rule for rule in profile.headings if not rule.table or rule.table.search(table)))
