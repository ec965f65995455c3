"""The patterns of a profile, made from what a datasheet prints."""

import re
from collections import Counter
from collections.abc import Sequence

import tomlkit
from tomlkit.items import String

from drivecat.inspection.survey import Survey, TableView

_FIGURE = re.compile(r"(?:^|[ (=±≤<])[-+]?\d[\d.,]*(?:$|[ )°x×])")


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


def table_name(table: TableView, survey: Survey, heading: str | None = None) -> str:
    """The title or heading that the fewest other tables share; with `heading`, of those that have that too.

    One with a figure in it comes last.
    """
    tables = [other.match.splitlines() for page in survey.pages for other in page.tables]
    shared = Counter(text for lines in tables if heading is None or heading in lines for text in lines)
    texts = [text for text in table.match.splitlines() if len(re.findall(r"[^\W\d_]", text)) > 1 and text.isprintable()]
    return min(texts, key=lambda text: (bool(_FIGURE.search(text)), max(shared[text], 1), len(text) > 60), default="")


def any_of(names: Sequence[str]) -> str:
    """One group that finds any of the names as a whole word, the longest first."""
    return rf"(?<!\w)({'|'.join(map(escaped, sorted(names, key=len, reverse=True)))})(?!\w)"


def words(text: str) -> str:
    """Finds the text in any letter case."""
    start, end = (r"\b" if re.match(r"\w", edge) else "" for edge in (text[:1], text[-1:]))
    return f"(?i){start}{escaped(text)}{end}"


def in_words(pattern: str) -> str | None:
    """The text that `words` made this pattern of."""
    text = re.sub(r"\\(.)", r"\1", pattern.removeprefix("(?i)").removeprefix(r"\b").removesuffix(r"\b"))
    return text if words(text) == pattern else None


def toml_string(pattern: str) -> String:
    """In single quotes, where a backslash is itself."""
    return tomlkit.string(pattern, literal="'" not in pattern and pattern.isprintable())
