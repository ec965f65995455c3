"""A profile: what the pages of one product family cannot say themselves."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from drivecat.extract.meaning.units import Unit
from drivecat.extract.meaning.vocabulary import KeyPattern, Quantity


@dataclass(frozen=True, eq=False)
class HeadingRule:
    match: re.Pattern[str]
    quantity: Quantity | None = None
    ignore: bool = False
    unit: Unit | None = None
    keys: dict[str, str] = field(default_factory=dict)
    times: dict[str, float] = field(default_factory=dict)  # by element
    reason: str | None = None
    prefer: bool = False
    hubs: list[str] = field(default_factory=list)  # the cell holds one value for each
    first: bool = False  # of several values, take the first
    tolerance: re.Pattern[str] | None = None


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
    vendor: str = "unknown"
    recognize: list[re.Pattern[str]] = field(default_factory=list)
    series: list[re.Pattern[str]] = field(default_factory=list)
    series_name: str | None = None
    shared: re.Pattern[str] | None = None
    edition: re.Pattern[str] | None = None
    decimal: str | None = None
    about: list[About] = field(default_factory=list)
    keys: list[KeyPattern] = field(default_factory=list)
    headings: list[HeadingRule] = field(default_factory=list)
    labels: dict[str, list[str]] = field(default_factory=dict)

    def about_series(self, series: str) -> About:
        """The first entry that matches."""
        return next((about for about in self.about if not about.match or about.match.search(series)), About())


def recognized(profiles: Sequence[Profile], pages: Sequence[str]) -> list[Profile]:
    """Those whose every pattern is somewhere in the document."""
    return [p for p in profiles if all(any(pattern.search(text) for text in pages) for pattern in p.recognize)]


def choose(candidates: Sequence[Profile], kind: str, page: str) -> Profile | None:
    """The profile for a table. One PDF may join several vendors' pages, so the page's own words come first."""
    hits = {profile: sum(bool(pattern.search(page)) for pattern in profile.recognize) for profile in candidates}
    vendors = {profile.vendor for profile, count in hits.items() if count}
    fitting = [p for p in candidates if p.kind == kind and (p.vendor in vendors or not vendors)]
    return max(fitting, key=lambda profile: (hits[profile], len(profile.recognize)), default=None)
