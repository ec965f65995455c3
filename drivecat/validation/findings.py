"""Findings, and the groups in which reports show them."""

import hashlib
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from drivecat.common.wording import count, some

SEVERITIES = ("error", "warning", "info")


@dataclass(frozen=True)
class Finding:
    """A row of the view `findings`."""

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
class Entry:
    """Findings that say the same thing of several parts."""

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
        return (self.first.file or "") + (f" p. {', '.join(map(str, pages))}" if pages else "")

    def line(self, most_parts: int | None = None) -> str:
        parts, message = self.parts, self.first.message
        if len(parts) > 1 or (parts and str(self.first.part) not in message):
            message = f"{some(parts, most_parts)}: {message}"
        return f"{message} ({self.place})" if self.place else message


@dataclass(frozen=True)
class Group:
    """The findings of one rule that share a summary."""

    level: str
    rule: str
    summary: str
    entries: list[Entry]

    @property
    def findings(self) -> list[Finding]:
        return [finding for entry in self.entries for finding in entry.findings]


def gravest_first(findings: Sequence[Finding]) -> list[Finding]:
    rank = {severity: n for n, severity in enumerate(SEVERITIES)}
    return sorted(
        findings,
        key=lambda f: (rank.get(f.level, len(rank)), f.level, f.rule, f.summary, f.file or "", f.part or "", f.message),
    )


def grouped(findings: Sequence[Finding]) -> list[Group]:
    groups: dict[tuple[str, str, str], dict[object, list[Finding]]] = defaultdict(lambda: defaultdict(list))
    for finding in findings:
        groups[finding.level, finding.rule, finding.summary][finding.message, finding.file].append(finding)
    return [Group(*key, [Entry(alike) for alike in entries.values()]) for key, entries in groups.items()]


def tally(findings: Sequence[Finding]) -> str:
    """Such as `1 error, 40 warnings, 2 info, 2 corrected`."""
    levels = Counter(finding.level for finding in findings)
    words = [count(levels.pop(level, 0), level) for level in ("error", "warning")]
    return ", ".join([*words, *(f"{number} {level}" for level, number in levels.items())])
