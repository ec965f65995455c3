"""Findings, and the groups in which reports show them."""

import hashlib
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from drivecat.common.wording import count, some

SEVERITIES = ("error", "warning", "info")
_MOST_PAGES = 12


@dataclass(frozen=True)
class Finding:
    """A row of the view `finding_places`: one value, cell or page that is in doubt."""

    rule: str
    severity: str
    status: str
    summary: str
    message: str
    series: str | None = None
    view_name: str | None = None
    part: str | None = None
    item: str | None = None
    column_name: str | None = None
    file: str | None = None
    page: int | None = None
    x0: float | None = None
    top: float | None = None
    x1: float | None = None
    bottom: float | None = None
    finding_id: int | None = None

    @property
    def level(self) -> str:
        """The severity of an open finding; else what an erratum made of it."""
        return self.severity if self.status == "open" else self.status

    @property
    def identity(self) -> str:
        """The same from one build to the next, even if the table moves to another page."""
        facts = (self.rule, self.level, self.part, self.item, self.column_name, self.message, self.file)
        return hashlib.sha256(repr(facts).encode()).hexdigest()[:20]

    def reaches(self, threshold: str) -> bool:
        return threshold in SEVERITIES and self.level in SEVERITIES[: SEVERITIES.index(threshold) + 1]


@dataclass(frozen=True)
class Cause:
    """A row of the view `findings`: the places that are in doubt for one reason."""

    findings: list[Finding]

    @property
    def first(self) -> Finding:
        return self.findings[0]

    @property
    def parts(self) -> list[str]:
        return list(dict.fromkeys(f"{f.part} [{f.item}]" if f.item else f.part for f in self.findings if f.part))

    @property
    def place(self) -> str:
        pages = sorted({f.page for f in self.findings if f.page})
        files = list(dict.fromkeys(f.file for f in self.findings if f.file))
        if len(files) > 1:
            return some(files, 2)
        return "".join(files) + (f" p. {some([str(page) for page in pages], _MOST_PAGES)}" if pages else "")

    @property
    def message(self) -> str:
        others = len({f.message for f in self.findings}) - 1
        return f"{self.first.message} (and {others} more like it)" if others else self.first.message

    def by_message(self) -> list["Cause"]:
        """Its places, with only those together that say the same."""
        alike: dict[object, list[Finding]] = defaultdict(list)
        for finding in self.findings:
            alike[finding.message, finding.file].append(finding)
        return [Cause(findings) for findings in alike.values()]

    def line(self, most_parts: int | None = None) -> str:
        parts, message = self.parts, self.message
        if len(parts) > 1 or (parts and str(self.first.part) not in message):
            message = f"{some(parts, most_parts)}: {message}"
        return f"{message} ({self.place})" if self.place else message


@dataclass(frozen=True)
class Group:
    """The findings of one rule that share a summary."""

    level: str
    rule: str
    summary: str
    causes: list[Cause]

    @property
    def findings(self) -> list[Finding]:
        return [finding for cause in self.causes for finding in cause.findings]


def causes(findings: Sequence[Finding]) -> list[Cause]:
    places: dict[int | None, list[Finding]] = defaultdict(list)
    for finding in findings:
        places[finding.finding_id].append(finding)
    return [Cause(alike) for alike in places.values()]


def grouped(findings: Sequence[Finding]) -> list[Group]:
    """Causes that would read the same, as one fault of several parts or files does, are shown as one."""
    groups: dict[tuple[str, str, str], dict[object, list[Finding]]] = defaultdict(lambda: defaultdict(list))
    for cause in causes(findings):
        first = cause.first
        groups[first.level, first.rule, first.summary][cause.message] += cause.findings
    return [Group(*key, [Cause(alike) for alike in shown.values()]) for key, shown in groups.items()]


def levels(findings: Sequence[Finding]) -> Counter[str]:
    """How many causes there are of each level."""
    return Counter(cause.first.level for cause in causes(findings))


def tally(findings: Sequence[Finding]) -> str:
    """Such as `1 error, 40 warnings, 2 info, 2 corrected`."""
    counts = levels(findings)
    words = [count(counts.pop(level, 0), level) for level in ("error", "warning")]
    return ", ".join([*words, *(f"{number} {level}" for level, number in counts.items())])
