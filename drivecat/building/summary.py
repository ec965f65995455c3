"""What a build tells its user. It is stored in the catalog, so that a build with nothing to do can say it again."""

import json
from dataclasses import asdict, dataclass, replace

from drivecat import output

COLUMNS = ["file", "status", "pages", "gearboxes", "couplings", "linear_drives", "bore_torques", "series"]
MOST_MESSAGES = 20


@dataclass(frozen=True)
class Summary:
    """`rows` follow COLUMNS. `problems` make the exit status 1; `remarks` do not."""

    rows: list[list[object]]
    problems: list[str]
    remarks: list[str]

    def to_json(self) -> str:
        return json.dumps(asdict(self))

    @classmethod
    def from_json(cls, text: str) -> "Summary | None":
        try:
            stored = cls(**json.loads(text))
        except (ValueError, TypeError):
            return None
        return replace(
            stored,
            rows=[[name, "cached" if status == "read" else status, *rest] for name, status, *rest in stored.rows],
        )

    def show(self, form: str, last_line: str) -> int:
        output.print_rows(COLUMNS, self.rows, form)
        for line in (*self.problems, *self.remarks, last_line):
            output.note(line)
        return int(bool(self.problems))
