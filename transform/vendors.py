"""One spelling for each vendor, such as "Acme Drives" for "ACME DRIVES, INC." and "Acme"."""

import re
import tomllib
import unicodedata
from collections.abc import Iterable
from functools import cache
from pathlib import Path

UNKNOWN = "unknown"
_WORDS = tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))


@cache
def _telling_words(vendor: str) -> tuple[str, ...]:
    plain = "".join(c for c in unicodedata.normalize("NFKD", vendor.casefold()) if not unicodedata.combining(c))
    plain = re.sub("|".join([r"\.", *_WORDS["attached_forms"]]), "", plain)
    words = re.findall(r"[^\W_]+", plain)
    named = words[:1] + [word for word in words[1:] if word not in _WORDS["legal_forms"]]
    return tuple([word for word in named if word not in _WORDS["general"]] or named or [vendor])


def _is_same(one: str, other: str) -> bool:
    """True if the telling words of one name are all in the other, or if the names differ only in their spaces."""
    fewer, more = sorted(map(_telling_words, (one, other)), key=len)
    return set(fewer) <= set(more) or "".join(fewer) == "".join(more)


def _clutter(name: str) -> tuple[int, bool, int, str]:
    return len(re.findall(r"[^\W_]+", name)) - len(_telling_words(name)), name.isupper(), len(name), name


def spellings(from_profiles: Iterable[str], printed: Iterable[str]) -> dict[str, str]:
    """For each name, the vendor's: as a profile has it, else the plainest that is printed.

    A short name that fits two vendors, as "Acme" fits "Acme North" and "Acme South", stays one of its own.
    """
    preferred = set(from_profiles)
    names = sorted({*preferred, *printed} - {UNKNOWN}, key=lambda name: (-len(_telling_words(name)), name))
    vendors: list[list[str]] = []
    for name in names:
        fitting = [vendor for vendor in vendors if any(_is_same(name, known) for known in vendor)]
        equal = [vendor for vendor in fitting if _telling_words(name) in map(_telling_words, vendor)]
        if len(equal or fitting) == 1:
            (equal or fitting)[0].append(name)
        else:
            vendors.append([name])
    return {UNKNOWN: UNKNOWN} | {
        name: min(vendor, key=lambda each: (each not in preferred, _clutter(each)))
        for vendor in vendors
        for name in vendor
    }
