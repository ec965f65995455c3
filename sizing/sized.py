"""A selection together with the figures that explain it."""

from collections.abc import Mapping
from dataclasses import dataclass

from drivecat.sizing.application import Application
from drivecat.sizing.query import Record
from drivecat.sizing.result import Candidate, Selection


@dataclass(frozen=True)
class Sized:
    application: Application
    selection: Selection
    figures: Mapping[int, Record]
    """What the query worked out for a candidate, by its rank. Only the first few and those singled out have them."""

    def groups(self, candidate: Candidate) -> dict[str, Record]:
        """A candidate's figures by the part of the glossary that names them."""
        figures = self.figures[candidate.rank]
        if self.selection.kind != "drivetrain":
            return {self.selection.kind: figures}
        chain = figures["axis"] | figures["duty"] | (figures["chain"] or {})
        return {name: figures[name] for name in ("gearbox", "coupling") if figures[name]} | {"chain": chain}
