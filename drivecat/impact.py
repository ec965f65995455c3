"""Sizes a folder of applications on two builds, and says where the answer differs."""

from contextlib import closing
from dataclasses import dataclass, field
from pathlib import Path

from drivecat import Catalog
from drivecat.common.errors import DrivecatError
from drivecat.sizing.batch import size_sheet
from drivecat.sizing.formats import SHEETS
from drivecat.sizing.keys import Invalid
from drivecat.sizing.query import Session
from drivecat.sizing.reading.sheet import read_sheet

_CHANGES = ("no longer passes", "best part changed", "now passes")


@dataclass(frozen=True)
class Effect:
    """`old` and `new` are the order codes of the best part, or None where nothing passes."""

    change: str
    application: str
    old: str | None
    new: str | None
    reason: str | None = None


@dataclass
class Impact:
    """`faults` are applications that could not be sized; `skipped` are sheets of other things, such as traces."""

    sized: int = 0
    effects: list[Effect] = field(default_factory=list)
    faults: list[str] = field(default_factory=list)
    skipped: list[str] = field(default_factory=list)

    def add(self, application: str, old: str | None, new: str | None, reason: str | None = None) -> None:
        self.sized += 1
        if old != new:
            change = _CHANGES[0 if new is None else 2 if old is None else 1]
            self.effects.append(Effect(change, application, old, new, reason))


def application_files(folder: Path) -> list[Path]:
    if not folder.exists():
        raise DrivecatError(f"{folder} does not exist. Give --applications a folder of the files that you size.")
    paths = sorted(folder.rglob("*")) if folder.is_dir() else [folder]
    files = [p for p in paths if p.suffix.lower() in (".toml", *SHEETS) and not p.name.startswith((".", "~$"))]
    if not files:
        raise DrivecatError(f"{folder} holds no TOML file or sheet. Give --applications the files that you size.")
    return files


def _size_file(impact: Impact, path: Path, before: Catalog, now: Catalog) -> None:
    failures, answers = [], []
    for catalog in (before, now):
        try:
            answers.append(catalog.size(path, limit=1).best)
        except DrivecatError as error:  # on one build alone, it means that the series asked for came or went
            failures.append(str(error))
            answers.append(None)
    if len(failures) == 2:
        impact.faults.append(failures[-1])
        return
    old, new = answers
    reason = next(iter(failures), None)
    if old and not reason and (new is None or new.part != old.part):
        same = next((candidate for candidate in now.size(path).candidates if candidate.part == old.part), None)
        if same is None:
            reason = f"{old.part} is not among the candidates"
        elif same.verdict == "pass":
            reason = f"{old.part} still passes"
        else:
            reason = f"{old.part}: {same.verdict} on {same.governing_check}"
    impact.add(str(path), old.order_code if old else None, new.order_code if new else None, reason)


def _size_sheet(impact: Impact, path: Path, before: Path, now: Path) -> None:
    try:
        sheet = read_sheet(path)
    except DrivecatError:
        impact.skipped.append(str(path))
        return
    with closing(Session(before)) as old_session, closing(Session(now)) as new_session:
        answers = (size_sheet(session, sheet.kind, sheet.lines(), 1) for session in (old_session, new_session))
        for old, new in zip(*answers, strict=True):
            name = f"{path}, row {new.line.number}" + (f" ({new.line.name})" if new.line.name else "")
            if old.line.fault and new.line.fault:
                impact.faults.append(f"{name}: {new.line.fault}")
            else:
                impact.add(name, old.best_order_code, new.best_order_code, new.line.fault)


def compare(files: list[Path], before: Path, now: Path) -> Impact:
    """A file that is at fault does not stop the rest."""
    impact = Impact()
    with Catalog(before) as old, Catalog(now) as new:
        for path in files:
            if path.suffix.lower() == ".toml":
                _size_file(impact, path, old, new)
                continue
            try:
                _size_sheet(impact, path, before, now)
            except Invalid as error:
                impact.faults.append(f"{path}: {error}")
    impact.effects.sort(key=lambda effect: _CHANGES.index(effect.change))
    return impact
