"""The names that titles give: the series of a table, and the edition of a document."""

import re
from collections.abc import Sequence

from drivecat.extract.grids.sheet import Sheet
from drivecat.extract.meaning.headings import Lexicon
from drivecat.extract.meaning.profile import Profile
from drivecat.extract.meaning.text import plain
from drivecat.extract.meaning.vocabulary import vocabulary

_DATE = re.compile(r"(?:(0[1-9]|1[0-2])[./])?((?:19|20)\d\d)(?:-(0[1-9]|1[0-2]))?(?!\d)")


def series_in(texts: Sequence[str], lexicon: Lexicon) -> str | None:
    """The series that the first telling text names: by the profile, by a word such as "Series", or by a code."""
    profile = lexicon.profile
    if profile.series_name and not profile.series:
        return profile.series_name
    for text in texts:
        if match := next(filter(None, (pattern.search(text) for pattern in profile.series)), None):
            name = (
                match.expand(profile.series_name)
                if profile.series_name
                else next(filter(None, match.groups()), match[0])
            )
            if _is_name(name, lexicon):
                return name
    if profile.kind == "linear_drive" and profile.series:
        return None
    patterns = vocabulary().patterns["names"]
    for group in (patterns["series"], patterns["code"]):
        for text in texts:
            for name in (match[1] for pattern in group for match in pattern.finditer(text)):
                first, _, second = name.partition(" ")
                if _is_name(first, lexicon):
                    return name if _is_name(second, lexicon) else first
    return None


def _is_name(word: str, lexicon: Lexicon) -> bool:
    """False for a symbol, or a common word in capitals."""
    heading, bag = lexicon.read(word), lexicon.bag(word)
    common = len(word) > 2 and (bag <= lexicon.words or vocabulary().search("names", "common", word))
    return bool(word) and not heading.named and not heading.is_unit and not common


def largest_text(sheets: Sequence[Sheet]) -> list[str]:
    """The document's titles, the largest first, in an order that does not depend on that of its pages."""
    found = {(-round(passage.em), plain(passage.text)) for sheet in sheets for passage in sheet.passages}
    return [text for _, text in sorted(found) if re.search(r"[^\W\d]{2}", text)][:4]


def edition(sheets: Sequence[Sheet], profiles: Sequence[Profile]) -> tuple[str | None, str | None]:
    """As printed, and as YYYY or YYYY-MM. Of several that one pattern finds, the latest holds."""
    texts = {plain(passage.text) for sheet in sheets for passage in sheet.passages}
    for pattern in [*(p.edition for p in profiles if p.edition), *vocabulary().patterns["names"]["edition"]]:
        found = [(_date(match[0]) or "", match[0]) for text in texts if (match := pattern.search(text))]
        if found:
            date, printed = max(found)
            return printed, date or None
    return None, None


def _date(text: str) -> str | None:
    match = _DATE.search(text)
    return match and "-".join(filter(None, (match[2], match[1] or match[3])))
