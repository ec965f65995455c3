"""What a selection gives. These classes are public, as `drivecat.Selection`, `Candidate` and `Check`."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal

from drivecat.sizing.formats import Kind as Kind


@dataclass(frozen=True)
class Check:
    """One rule applied to one part. A figure that the catalog lacks is None."""

    name: str
    required: float | None
    allowed: float | None
    unit: str
    status: Literal["pass", "warn", "unknown", "fail"]
    utilization: float | None
    """`required` over `allowed`, or None where the check is not a matter of degree."""


@dataclass(frozen=True)
class Candidate:
    """One part, or one gearbox and coupling, with its checks."""

    rank: int
    part: str
    order_code: str
    verdict: Literal["pass", "unknown", "fail"]
    governing_check: str | None
    margin_percent: float | None
    checks: tuple[Check, ...]
    details: Mapping[str, Any]
    """The other columns of the sizing macro, such as `model` and `ratio`."""


@dataclass(frozen=True)
class Selection:
    """The candidates of an application: those that pass, best first, then the unknown, then the nearest misses."""

    kind: Kind
    duty: Mapping[str, Any]
    candidates: tuple[Candidate, ...]
    counts: Mapping[str, int]
    """How many candidates have each verdict, also those beyond a `limit`."""
    assumptions: tuple[str, ...]
    warnings: tuple[str, ...]
    hints: tuple[str, ...] = ()
    """What would change the answer: a torque limit that allows a smaller gearbox, and what settles each unknown."""

    @property
    def best(self) -> Candidate | None:
        """The first candidate, if it passes."""
        return self.candidates[0] if self.candidates and self.candidates[0].verdict == "pass" else None
