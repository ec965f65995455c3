"""Who issued a document, and which edition it is."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence

from drivecat.extract.language.profile import Profile
from drivecat.extract.language.vocabulary import IDEOGRAPHS, fold, pattern
from drivecat.extract.language.wording import sort_words

MOST_WORDS = 4  # of a company's name
COPYRIGHT, AUTHOR, ADDRESS, MENTION, ASIDE = 8.0, 4.0, 2.0, 1.0, 0.2  # the weights of the places that name a vendor
_DATE = re.compile(r"(?:(?<!\d)(0?[1-9]|1[0-2])[./-])?((?:19|20)\d\d)(?:[./-](0[1-9]|1[0-2]))?(?!\d)")
_WORD = r"[A-ZÀ-Ý][\w+&'’-]*\.?"
_NAME_BEFORE = re.compile(
    rf"(?:(?:{_WORD}|[&+]|\({_WORD}\)),? ){{1,{MOST_WORDS}}}$"
    rf"|[a-z]{{3,}} (?:[a-z]{{3,}} )?(?=$)|[{IDEOGRAPHS}]{{2,12}} ?$"
)
_IDEOGRAPHS_AFTER = re.compile(rf" ?([{IDEOGRAPHS}]{{2,12}})")  # a Japanese firm may put its legal form first
_TWO_MARKS = re.compile(r"(?m)^([A-Z]\w{2,})(?:\^\{)?®\}? [A-Z][\w-]+(?:\^\{)?®")
_TRADEMARK = re.compile(r"(\w{3,})(?:\^\{)?®\}?")
_NAME_AFTER = re.compile(rf" ?(?:[a-z]{{2,3}} )?((?:{_WORD} ?){{1,{MOST_WORDS}}})")


def _squeezed(name: str) -> str:
    return re.sub(r"[\W_]", "", fold(name))


def _key(name: str) -> str:
    return _squeezed(name.split()[0])


def _trimmed(name: str) -> str:
    """Less the words at its ends that any company has, and less what precedes a full stop."""
    words = re.split(r"(?:(?<=\w{4})|(?<=[A-Z]{2}))\. (?=\w)", name.split("(")[0].strip())[-1].replace(",", "").split()
    while words and _is_common(words[-1]):
        words.pop()
    while words and _is_common(words[0]):
        words.pop(0)
    return " ".join(words).rstrip(".")


def _is_common(word: str) -> bool:
    return any(pattern(name).fullmatch(word.rstrip(".")) for name in ("company_filler", "company")) or word in "&+"


def _companies(line: str) -> Iterator[str]:
    for form in pattern("company").finditer(line):
        before = _NAME_BEFORE.search(line[: form.start()])
        is_proper = form[0][0].isupper() or form[0].count(".") > 1 or form[0] >= "\u3000" or "©" in line
        if before and is_proper and (not before[0][0].islower() or "©" in line or not before.start()):
            yield _trimmed(before[0])
        elif form[0] >= "\u3000" and (after := _IDEOGRAPHS_AFTER.match(line, form.end())):
            yield after[1]


def _mentions(lines: Sequence[str], author: str) -> Iterator[tuple[str, float]]:
    yield from ((name, AUTHOR) for name in _companies(author))
    for line in lines:
        claim, names = pattern("copyright").search(line), list(_companies(line))
        if claim and (claim[1] or "©" in line) and (after := _NAME_AFTER.match(line, claim.end())):
            names.insert(0, next(_companies(after[1]), None) or _trimmed(after[1].split(". ")[0]))
        is_aside = pattern("trademark").search(line)
        yield from (
            (name, COPYRIGHT if claim and not n else ASIDE if is_aside else MENTION) for n, name in enumerate(names)
        )
        yield from (
            (m[1], ASIDE) for m in pattern("ask").finditer(line) if "?" in "".join(sort_words(m[1].lower()).all)
        )


def _as_printed(domain: str, text: str) -> str:
    spelt = re.search(
        rf"(?<![\w.@/-])(?=[A-Z]|[a-z]+ [a-z])(?i:{'[ +-]?'.join(map(re.escape, domain.replace('-', '')))})\b(?!\.\w)",
        text,
    )
    if not spelt and len(first := domain.partition("-")[0]) > 3 and first != domain:
        return _as_printed(first, text)
    return spelt[0] if spelt else domain.upper() if len(domain) <= 3 else domain.capitalize()


def _logos(headlines: Sequence[str]) -> list[str]:
    """A trademark that stands alone is the maker's, if the titles beside it begin with another."""
    marks = [match for line in headlines if (match := _TRADEMARK.match(line))]
    of_products = {fold(match[1]) for match in marks if match.end() < len(match.string)}
    return [match[1] for match in marks if of_products and fold(match[1]) not in of_products]


def find_vendor(lines: Sequence[str], headlines: Sequence[str], author: str) -> str | None:
    """By the copyright line, the PDF's author, a company's name in an address or title block, or a web address.

    A company that calls itself a distributor is none. Of two trademarks in a row, the first is the maker's.
    """
    text = "\n".join(lines)
    mentions = [(name, weight) for name, weight in _mentions(lines, author) if len(name) > 1]
    domains = Counter((match[1] or match[2]).lower() for match in pattern("web_address").finditer(text))
    for domain, count in domains.items():
        known = [name for name, _ in mentions if _squeezed(domain).startswith(_key(name))]
        mentions.append((known[0] if known else _as_printed(domain, text), min(ADDRESS * count, COPYRIGHT - 1)))
    resellers = {_key(name) for line in lines if pattern("reseller").search(line) for name in _companies(line)}
    mentions += [(match[1], ASIDE) for match in _TWO_MARKS.finditer("\n".join(headlines))]
    mentions += [(name, ASIDE) for name in _logos(headlines)]
    scores: Counter[str] = Counter()
    spellings: dict[str, Counter[str]] = {}
    for key, name, weight in ((_key(name), name, weight) for name, weight in mentions if _key(name) not in resellers):
        scores[key] += weight * (0.5 if name >= "\u3000" else 1)  # type: ignore[assignment]
        spellings.setdefault(key, Counter())[name] += weight * (1 if name.isupper() else 1.1)  # type: ignore[assignment]
    return spellings[scores.most_common(1)[0][0]].most_common(1)[0][0] if scores else None


def find_edition(lines: Sequence[str], profiles: Sequence[Profile]) -> tuple[str | None, str | None]:
    """As printed, and as YYYY or YYYY-MM. Only text that says it is one counts. Of several, the latest holds."""
    for form in [*(profile.edition for profile in profiles if profile.edition), pattern("edition")]:
        found = [(_date(match[0]) or "", match[0]) for line in lines if (match := form.search(line))]
        if found:
            date, printed = max(found)
            return printed, date or None
    return None, None


def _date(text: str) -> str | None:
    match = _DATE.search(text)
    return match and "-".join(filter(None, (match[2], match[1] and match[1].zfill(2) or match[3])))
