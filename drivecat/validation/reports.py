"""The report as text, CSV, JSON and JUnit XML."""

import io
import json
import re
import textwrap
from collections.abc import Sequence
from dataclasses import asdict, astuple, dataclass, fields
from xml.etree import ElementTree

from drivecat.output import display, write_csv
from drivecat.validation.findings import SEVERITIES, Finding, causes, grouped, levels, tally
from drivecat.warehouse import checks
from drivecat.warehouse.history import Build

_WIDTH = 120
_MOST_ENTRIES = {"error": 10, "warning": 3}  # in a group, unless all are asked for; other levels show 2
_PLACE = ("message", "part", "item", "column_name", "file", "page", "x0", "top", "x1", "bottom")
_NOT_XML = re.compile("[\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True)
class Report:
    """`findings` are those to show; `earlier` are those that --new leaves out."""

    catalog: str
    build: Build | None
    findings: Sequence[Finding]
    earlier: Sequence[Finding] | None
    fail_on: str

    @property
    def passed(self) -> bool:
        return not any(finding.reaches(self.fail_on) for finding in self.findings)

    @property
    def conclusion(self) -> str:
        if self.earlier is None:
            return f"{tally(self.findings)}."
        return f"New: {tally(self.findings)}. Reported before: {tally(self.earlier)}."


def _wrap(text: str, indent: str) -> str:
    return textwrap.fill(
        display(text), _WIDTH, initial_indent=indent, subsequent_indent=" " * 6, break_on_hyphens=False
    )


def as_text(report: Report, everything: bool) -> str:
    lines = []
    for group in grouped(report.findings):
        lines.append(_wrap(f"{group.level.upper()} {group.rule}: {group.summary}", ""))
        most = _MOST_ENTRIES.get(group.level, 2)
        entries = [each for cause in group.causes for each in cause.by_message()] if everything else group.causes
        shown = entries if everything or len(entries) <= most + 1 else entries[:most]
        lines += [_wrap(entry.line(None if everything else 2), "    ") for entry in shown]
        if hidden := len(entries) - len(shown):
            lines.append(f"    and {hidden} more like these; --all lists them")
    return "\n".join([*lines, "", report.conclusion]).lstrip() + "\n"


def as_csv(report: Report, everything: bool) -> str:
    """A row for each cause with its first place, or with `everything` for each place."""
    text = io.StringIO()
    rows = [
        [*astuple(finding), len(cause.findings)]
        for cause in causes(report.findings)
        for finding in (cause.findings if everything else [cause.first])
    ]
    write_csv(text, [[*(field.name for field in fields(Finding)), "count"], *rows])
    return text.getvalue()


def as_json(report: Report) -> str:
    counts = levels(report.findings)
    answer = {
        "passed": report.passed,
        "counts": {level: counts[level] for level in (*SEVERITIES, "accepted", "corrected")},
        "findings": [
            asdict(cause.first)
            | {
                "count": len(cause.findings),
                "places": [{key: getattr(f, key) for key in _PLACE} for f in cause.findings],
            }
            for cause in causes(report.findings)
        ],
    }
    return json.dumps(answer, indent=2) + "\n"


def _xml(text: str) -> str:
    return _NOT_XML.sub("\ufffd", display(text))


def as_junit(report: Report) -> str:
    """A test case for each group, which fails if it reaches --fail-on, and a passing one for each silent rule."""
    suite, groups = ElementTree.Element("testsuite", name="drivecat validate"), grouped(report.findings)
    for group in groups:
        name = _xml(f"{group.level}: {group.summary}")
        case = ElementTree.SubElement(suite, "testcase", classname=_xml(group.rule), name=name)
        if group.findings[0].reaches(report.fail_on):
            body = ElementTree.SubElement(case, "failure", type=group.level, message=_xml(group.causes[0].line(2)))
        else:
            body = ElementTree.SubElement(case, "system-out")
        body.text = "\n".join(_xml(entry.line()) for cause in group.causes for entry in cause.by_message())
    for rule in sorted({"schema", *checks.names()} - {group.rule for group in groups}):
        ElementTree.SubElement(suite, "testcase", classname=rule, name="no findings")
    totals = {"tests": str(len(suite)), "failures": str(len(suite.findall("*/failure"))), "errors": "0"}
    suite.attrib.update(totals)
    suites = ElementTree.Element("testsuites", totals)
    suites.append(suite)
    ElementTree.indent(suites)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{ElementTree.tostring(suites, encoding="unicode")}\n'
