"""Sizes a sheet and prints the result as it comes: a line for each part, then the messages about the rows."""

import json
import sys
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from itertools import chain, islice
from pathlib import Path
from typing import Any

from drivecat import output
from drivecat.common.errors import DrivecatError
from drivecat.sizing import batch
from drivecat.sizing.keys import Invalid
from drivecat.sizing.query import Session
from drivecat.sizing.reading import limits
from drivecat.sizing.reading.sheet import read_sheet

Results = Iterator[Sequence[Any]]

_NUMBERS_SHOWN = 8
_WARNINGS_SHOWN = 20
_FAULTS_SHOWN = 1000
_LINES_IN_A_TABLE = 30_000  # aligning them needs them all in memory
_IN_TABLE = ("row", "application", "rank", "part", "order_code", "verdict", "governing_check", "margin_percent")


@dataclass
class _Rows:
    """The rows that a message concerns: the numbers of the first few, and how many there are."""

    first: list[int] = field(default_factory=list)
    count: int = 0

    def add(self, number: int) -> None:
        self.count += 1
        if self.count <= _NUMBERS_SHOWN:
            self.first.append(number)

    def __str__(self) -> str:
        more = f" and {self.count - _NUMBERS_SHOWN} more" if self.count > _NUMBERS_SHOWN else ""
        return f"row{'s' if self.count > 1 else ''} {', '.join(map(str, self.first))}{more}"


class _Messages:
    """What is said below the result."""

    def __init__(self) -> None:
        self.assumptions: dict[str, _Rows] = defaultdict(_Rows)
        self.warnings: dict[str, _Rows] = defaultdict(_Rows)
        self.faults: dict[int, str] = {}
        self.further_warnings, self.further_faults, self.unmet = _Rows(), _Rows(), _Rows()

    def noting(self, answers: Iterable[batch.Answer]) -> Results:
        for answer in answers:
            self._note(answer, answer.line.number)
            yield from answer.results

    def _note(self, answer: batch.Answer, number: int) -> None:
        for text in answer.assumptions:
            self.assumptions[text].add(number)
        for text in answer.warnings:
            if text in self.warnings or len(self.warnings) < _WARNINGS_SHOWN:
                self.warnings[text].add(number)
        if any(text not in self.warnings for text in answer.warnings):
            self.further_warnings.add(number)
        if answer.line.fault and len(self.faults) < _FAULTS_SHOWN:
            self.faults[number] = answer.line.fault
        elif not answer.best_order_code:
            (self.further_faults if answer.line.fault else self.unmet).add(number)

    def lines(self, path: Path) -> Iterator[str]:
        yield from (f"Assumed in {rows}. {text}" for text, rows in self.assumptions.items())
        yield from (f"Warning on {rows}: {text}" for text, rows in self.warnings.items())
        if self.further_warnings.count:
            yield f"Further warnings stand in the result, in {self.further_warnings}."
        if self.unmet.count:
            yield f"Nothing passes in {self.unmet}; the nearest miss is shown."
        yield from (f"drivecat: {path}, row {number}: {fault}" for number, fault in self.faults.items())
        if self.further_faults.count:
            yield f"drivecat: {path}: further faults stand in the result, in {self.further_faults}."


def _print_json(columns: Sequence[str], results: Results) -> None:
    """One object to a line: indenting would take longer than the query."""
    for number, result in enumerate(results):
        sys.stdout.write((",\n" if number else "[\n") + json.dumps(dict(zip(columns, result, strict=True))))
    print("\n]")


def _print_table(columns: Sequence[str], results: Results) -> None:
    """The warnings on an application stand with its first part."""
    places = [columns.index(name) for name in _IN_TABLE]

    def cells(result: Sequence[Any]) -> list[object]:
        warnings = result[-2:] if result[columns.index("rank")] in (1, None) else result[-2:-1]
        values = (round(result[i], 1) if isinstance(result[i], float) else result[i] for i in places)
        return [*values, "; ".join(filter(None, warnings))]

    while rows := [cells(result) for result in islice(results, _LINES_IN_A_TABLE)]:
        output.print_rows([*_IN_TABLE, "warnings"], rows, "table")


def _print(columns: Sequence[str], results: Results, form: str) -> None:
    results = chain([next(results)], results)  # a fault of the catalog shows before anything is printed
    if form == "csv":
        output.write_csv(sys.stdout, chain([columns], results))
    elif form == "json":
        _print_json(columns, results)
    else:
        _print_table(columns, results)


def run(path: Path, kind: str | None, top: int | None, form: str, catalog: Path) -> int:
    """The exit status: 2 if a row is at fault, else 1 if nothing passes in some row."""
    sheet, messages = read_sheet(path, kind), _Messages()
    if sheet.grid.source.height * (top or batch.ALL_CANDIDATES) > limits.SHEET_RESULT_LINES:
        raise DrivecatError(f"{path} has too many rows to list so many parts for each. Use a lower --top.")
    with closing(Session(catalog)) as session:
        answers = batch.size_sheet(session, sheet.kind, sheet.lines(), top)
        try:
            _print(batch.columns(sheet.kind), messages.noting(answers), form)
        except Invalid as error:
            raise DrivecatError(f"{path}: {error}") from error
    for message in chain(sheet.grid.remarks, messages.lines(path)):
        output.note(message)
    return 2 if messages.faults else int(bool(messages.unmet.count))
