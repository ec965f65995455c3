"""The result of a sheet: a line for each part, and the messages about its rows."""

import json
from collections.abc import Sequence
from pathlib import Path

from drivecat import output
from drivecat.sizing.batch import Batch

_NUMBERS_SHOWN = 8
_WARNINGS_SHOWN = 20
_IN_TABLE = (
    "row",
    "application",
    "rank",
    "part",
    "order_code",
    "verdict",
    "governing_check",
    "margin_percent",
    "warnings",
)


def _rows(numbers: Sequence[int]) -> str:
    more = f" and {len(numbers) - _NUMBERS_SHOWN} more" if len(numbers) > _NUMBERS_SHOWN else ""
    return f"row{'s' if len(numbers) > 1 else ''} {', '.join(map(str, numbers[:_NUMBERS_SHOWN]))}{more}"


def print_batch(batch: Batch, path: Path, form: str) -> None:
    if form == "json":  # one object to a line: indenting would take longer than the query
        lines = (json.dumps(dict(zip(batch.columns, row, strict=True))) for row in batch.rows)
        print("[\n" + ",\n".join(lines) + "\n]")
    elif form == "csv":
        output.print_rows(batch.columns, batch.rows, form)
    else:
        places = [batch.columns.index(name) for name in _IN_TABLE]
        rows = [[round(row[i], 1) if isinstance(row[i], float) else row[i] for i in places] for row in batch.rows]
        output.print_rows(_IN_TABLE, rows, form)
    for text, numbers in batch.assumptions.items():
        output.note(f"Assumed in {_rows(numbers)}. {text}")
    warnings = list(batch.warnings.items())
    for text, numbers in warnings[:_WARNINGS_SHOWN]:
        output.note(f"Warning on {_rows(numbers)}: {text}")
    if rest := sorted({number for _, numbers in warnings[_WARNINGS_SHOWN:] for number in numbers}):
        output.note(f"Further warnings concern {_rows(rest)}. Mend those above to see them.")
    if batch.unmet:
        output.note(f"Nothing passes in {_rows([line.number for line in batch.unmet])}; the nearest miss is shown.")
    for line in batch.faults:
        output.note(f"drivecat: {path}, row {line.number}: {line.fault}")
