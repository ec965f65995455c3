"""A profile: what the pages of one product family cannot say themselves. docs/profiles.md describes the fields."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from drivecat.extract.language.quantities import KINDS, Quantity
from drivecat.extract.language.units import Units

UNKNOWN_VENDOR = "unknown"


def as_list(value: object) -> list[Any]:
    """A profile file may give one item where it takes a list."""
    return value if isinstance(value, list) else [value]


@dataclass(frozen=True)
class KeyPattern:
    """Finds a key within a heading or title."""

    key: str
    pattern: re.Pattern[str]
    value: str | None = None
    kinds: tuple[str, ...] = KINDS

    def read(self, match: re.Match[str]) -> str:
        return match.expand(self.value) if self.value else next(filter(None, match.groups()), match[0])


@dataclass(frozen=True, eq=False)
class HeadingRule:
    match: re.Pattern[str]
    table: re.Pattern[str] | None = None
    quantity: Quantity | None = None
    key: str | None = None
    ignore: bool = False
    unit: Units | None = None
    keys: dict[str, str] = field(default_factory=dict)
    times: dict[str, float] = field(default_factory=dict)  # by element
    reason: str | None = None
    prefer: bool = False
    hubs: list[str] = field(default_factory=list)  # the cell holds one value for each
    first: bool = False  # of several values, take the first
    tolerance: re.Pattern[str] | None = None


@dataclass(frozen=True, eq=False)
class TableRule:
    match: re.Pattern[str]
    layout: str | None = None
    ignore: bool = False
    series: str | None = None
    keys: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class About:
    """What holds for the series whose names `match`."""

    match: re.Pattern[str] | None = None
    procedure: str | None = None
    procedure_borrowed: bool = False
    role: str = "standard"
    order_code: str | None = None
    by_element: list[str] | None = None
    purpose: str | None = None
    hub_grip: str | None = None
    output_shafts: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class Profile:
    """Without a `name`, it is the lack of one."""

    kind: str
    name: str | None = None
    is_shipped: bool = False
    vendor: str = UNKNOWN_VENDOR
    recognize: list[re.Pattern[str]] = field(default_factory=list)
    series: list[re.Pattern[str]] = field(default_factory=list)
    series_name: str | None = None
    shared: re.Pattern[str] | None = None
    edition: re.Pattern[str] | None = None
    decimal: str | None = None
    about: list[About] = field(default_factory=list)
    keys: list[KeyPattern] = field(default_factory=list)
    headings: list[HeadingRule] = field(default_factory=list)
    tables: list[TableRule] = field(default_factory=list)
    labels: dict[str, list[str]] = field(default_factory=dict)

    def about_series(self, series: str) -> About:
        """The first entry that matches."""
        return next((about for about in self.about if not about.match or about.match.search(series)), About())


@cache
def no_profile(kind: str) -> Profile:
    return Profile(kind)


def recognized(profiles: Sequence[Profile], pages: Sequence[str]) -> list[Profile]:
    """Those whose every pattern is somewhere in the document."""
    return [p for p in profiles if all(any(pattern.search(text) for text in pages) for pattern in p.recognize)]


def _maker(profile: Profile) -> str:
    return profile.vendor.casefold().strip().partition(" ")[0]


def choose(candidates: Sequence[Profile], kind: str, page: str) -> Profile:
    """The profile for a table. One PDF may join several vendors' pages, so the page's own words come first.

    A user's profile that fits the page in full goes before those that are shipped for its vendor.
    """
    hits = {profile: sum(bool(pattern.search(page)) for pattern in profile.recognize) for profile in candidates}
    vendors = {profile.vendor for profile, count in hits.items() if count}
    fitting = [p for p in candidates if p.kind == kind and (p.vendor in vendors or not vendors)]
    own = {_maker(p) for p in fitting if not p.is_shipped and hits[p] == len(p.recognize)}
    fitting = [p for p in fitting if not p.is_shipped or _maker(p) not in own]
    return max(fitting, key=lambda profile: (hits[profile], len(profile.recognize)), default=no_profile(kind))
