"""The patterns of a profile, made from what a datasheet prints."""

import re
from collections import Counter
from collections.abc import Sequence

import tomlkit
from tomlkit.items import String

from drivecat.extract.grids.sheet import Sheet
from drivecat.extract.language.quantities import KINDS
from drivecat.extract.language.text import plain
from drivecat.extract.language.wording import sort_words
from drivecat.inspection.survey import Survey, TableView

_WORDS = re.compile(r"[^\W\d_][^\W\d_]+(?:[ &-]+[^\W\d_][^\W\d_]+){0,5}(?![\w])")
_FIGURE = re.compile(r"(?:^|[ (=±≤<])[-+]?\d[\d.,]*(?:$|[ )°x×])")
_MOST_TITLES = 12
_ENOUGH = 2  # patterns, to tell one family's PDFs from all others


def escaped(text: str) -> str:
    """Unlike `re.escape`, it leaves spaces and hyphens readable."""
    return re.sub(r"[\\.^$*+?{}\[\]|()]", r"\\\g<0>", text)


def exactly(text: str) -> str:
    return f"^{escaped(text)}$"


def heading(text: str, under: str = "") -> str:
    """Finds a heading, or finds it only under these others. There its unit may follow."""
    return f"^{escaped(f'{under} {text}')}( |$)" if under else exactly(text)


def line(text: str) -> str:
    """Finds a table by one of its titles or headings."""
    return f"(?m){exactly(text)}"


def table_name(table: TableView, survey: Survey) -> str:
    """The title or heading that the fewest other tables share. One with a figure in it comes last."""
    shared = Counter(text for page in survey.pages for other in page.tables for text in other.match.splitlines())
    texts = [text for text in table.match.splitlines() if len(re.findall(r"[^\W\d_]", text)) > 1 and text.isprintable()]
    return min(texts, key=lambda text: (bool(_FIGURE.search(text)), max(shared[text], 1), len(text) > 60), default="")


def any_of(names: Sequence[str]) -> str:
    """One group that finds any of the names as a whole word, the longest first."""
    return rf"(?<!\w)({'|'.join(map(escaped, sorted(names, key=len, reverse=True)))})(?!\w)"


def words(text: str) -> str:
    """Finds the text in any letter case."""
    start, end = (r"\b" if re.match(r"\w", edge) else "" for edge in (text[:1], text[-1:]))
    return f"(?i){start}{escaped(text)}{end}"


def toml_string(pattern: str) -> String:
    """In single quotes, where a backslash is itself."""
    return tomlkit.string(pattern, literal="'" not in pattern and pattern.isprintable())


class PrintedText:
    """The text of a PDF, as a profile's `recognize` sees it."""

    def __init__(self, sheets: Sequence[Sheet]) -> None:
        self._text = "\n".join(plain(text) for sheet in sheets for text in sheet.texts())
        passages = [passage for sheet in [sheet for sheet in sheets if sheet.grids][:1] for passage in sheet.passages]
        largest_first = [passage.text for passage in sorted(passages, key=lambda passage: -round(passage.em))]
        phrases = (max(_WORDS.findall(plain(text)), key=len, default="") for text in largest_first[:_MOST_TITLES])
        titles = [phrase for phrase in dict.fromkeys(phrases) if len(phrase) > 3 and self.has(words(phrase))]
        self._titles = sorted(titles, key=lambda title: sort_words(title).all.isdisjoint(KINDS))

    def has(self, pattern: str | re.Pattern[str]) -> bool:
        return bool(re.search(pattern, self._text))

    def telltales(self, vendor: str = "", series: Sequence[str] = ()) -> list[str]:
        """Patterns for `recognize`: the vendor and the series if they are printed, else titles. None has a figure."""
        vendors = [words(name) for name in (vendor, vendor.partition(" ")[0]) if len(name) > 2]
        names = [words(series[0]) if len(series) == 1 else any_of(series)] if series else []
        found = [*[pattern for pattern in vendors if self.has(pattern)][:1], *filter(self.has, names)]
        titles = [words(title) for title in self._titles if not any(re.fullmatch(known, title) for known in found)]
        return [*found, *titles][:_ENOUGH]
