"""What a build tells its user. It is stored in the catalog, so that a build with nothing to do can say it again."""

import json
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from drivecat import output
from drivecat.common.wording import count, some

COLUMNS = ["file", "status", "pages", "gearboxes", "couplings", "linear_drives", "bore_torques", "series"]
# More than these are summed up, so that all of it fits one screen.
MOST_FILES = 12
MOST_NOTES = 10
MOST_SERIES = 4


class Note(NamedTuple):
    """One line about one `noun`: a file, row or page. A `problem` makes the exit status 1."""

    line: str
    cause: str
    noun: str
    is_problem: bool = False


@dataclass(frozen=True)
class Summary:
    """`rows` follow COLUMNS."""

    rows: list[list[Any]]
    notes: list[Note]
    last_line: str = ""

    @property
    def problems(self) -> list[str]:
        return [note.line for note in self.notes if note.is_problem]

    @property
    def remarks(self) -> list[str]:
        return [note.line for note in self.notes if not note.is_problem]

    def to_json(self) -> str:
        return json.dumps([self.rows, self.notes])

    @classmethod
    def from_json(cls, text: str) -> "Summary | None":
        try:
            rows, notes = json.loads(text)
            rows = [[name, "cached" if status == "read" else status, *rest] for name, status, *rest in rows]
            return cls(rows, [Note(*note) for note in notes])
        except (ValueError, TypeError):
            return None

    def ending(self, line: str) -> "Summary":
        return replace(self, last_line=line)

    def show(self, form: str, everything: bool) -> None:
        sum_files = form == "table" and len(self.rows) > MOST_FILES and not everything
        sum_notes = len(self.notes) > MOST_NOTES and not everything
        if sum_files:
            output.print_rows(["files", *COLUMNS[1:]], _by_status(self.rows), form)
        else:
            output.print_rows(COLUMNS, self.rows, form)
        lines = _by_cause(self.notes) if sum_notes else [*self.problems, *self.remarks]
        if sum_files or sum_notes:
            lines.append("The same command with --all lists every file and message.")
        for line in (*lines, self.last_line):
            output.note(line)


def _by_status(rows: Sequence[Sequence[Any]]) -> list[list[object]]:
    groups = defaultdict(list)
    for _, status, *rest in rows:
        groups[status].append(rest)
    totals: list[list[object]] = []
    for status, group in sorted(groups.items(), reverse=True):
        *figures, names = zip(*group, strict=True)
        series = list(dict.fromkeys(name for listed in names if listed for name in listed.split(", ")))
        totals.append([len(group), status, *(sum(filter(None, each)) for each in figures), some(series, MOST_SERIES)])
    return totals


def _by_cause(notes: Sequence[Note]) -> list[str]:
    """Problems first, and the commonest of them first."""
    groups = defaultdict(list)
    for note in notes:
        groups[note.cause].append(note)
    ranked = sorted(groups.values(), key=lambda group: (not group[0].is_problem, -len(group)))
    lines = [
        f"{count(len(group), group[0].noun)} like this: {group[0].line}" if group[1:] else group[0].line
        for group in ranked[:MOST_NOTES]
    ]
    if rest := ranked[MOST_NOTES:]:
        lines.append(f"And {count(sum(map(len, rest)), 'message')} of {count(len(rest), 'other cause')}.")
    return lines
