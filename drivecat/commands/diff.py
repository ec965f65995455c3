"""List what changed since the build before: lowered ratings first, then parts withdrawn, changed and added.

Examples:
  drivecat diff
  drivecat diff --applications machines
  drivecat diff --since 1 --format csv
"""

import argparse
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import asdict, astuple, fields
from pathlib import Path
from typing import TYPE_CHECKING

from duckdb import DuckDBPyConnection

from drivecat import output
from drivecat.common.errors import DrivecatError
from drivecat.common.wording import count, some
from drivecat.warehouse import changes, history
from drivecat.warehouse.catalog import reading
from drivecat.warehouse.changes import Change
from drivecat.warehouse.history import Build

if TYPE_CHECKING:
    from drivecat.impact import Impact


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--applications", type=Path, metavar="DIR", help="also name the applications in it whose best part changed"
    )
    parser.add_argument("--since", type=int, metavar="BUILD", help="compare with this `build_id` of the view `builds`")
    parser.add_argument("--all", action="store_true", help="give each part its own line in the table")
    output.add_format(parser)


def _baseline(db: DuckDBPyConnection, args: argparse.Namespace) -> tuple[Build, Build]:
    """The build to compare with, and the latest. They are the same if there is nothing to compare."""
    builds = history.builds(db)
    if not builds:
        raise DrivecatError(f"{args.catalog} holds no build. Run `drivecat build`.")
    latest = builds[-1]
    if args.since is not None:
        for build in builds:
            if build.build_id == args.since:
                return build, latest
        raise DrivecatError(f"{args.catalog} has no build {args.since}. Give a number from 1 to {latest.build_id}.")
    if len(builds) == 1:
        output.note("The catalog holds one build, so there is nothing to compare it with.")
    elif history.is_confirmed(args.catalog, latest):
        output.note(f"The last build found nothing new. `--since {builds[-2].build_id}` shows the changes before it.")
    else:
        return builds[-2], latest
    return latest, latest


def _name(change: Change) -> str:
    return f"{change.part} [{change.item}]" if change.item else change.part


def _print_changes(found: Sequence[Change], each_part: bool) -> None:
    """One printed cell may serve many parts, so equal changes share a line."""
    if not found:
        print("No changes.")
        return
    alike: dict[tuple[object, ...], list[str]] = defaultdict(list)
    for c in found:
        values = ["unknown" if value is None and c.column_name else value for value in (c.old, c.new)]
        source = c.file and f"{c.file} p. {c.page}" + ", derived" * bool(c.derivation) + ", erratum" * bool(c.erratum)
        alike[c.change, c.column_name or c.view_name, *values, source, each_part and _name(c)].append(_name(c))
    rows = [(key[0], some(names, 2), *key[1:-1]) for key, names in alike.items()]
    print(output.table(["change", "parts", "what", "old", "new", "source"], rows), end="\n\n")
    kinds = Counter(change.change for change in found)
    summary = ", ".join(f"{number} {kind}" for kind, number in kinds.items())
    print(f"{count(len(found), 'change')}: {summary}.{' --all lists each.' if len(rows) < len(found) else ''}")


def _print_effects(impact: "Impact", form: str) -> None:
    if impact.effects or form == "csv":
        columns = ["change", "application", "old", "new", "reason"]
        output.print_rows(columns, [astuple(effect) for effect in impact.effects], form)
    if form == "table":
        print(f"The best part changes in {len(impact.effects)} of {count(impact.sized, 'application')}.")


def _print(found: Sequence[Change], impact: "Impact | None", args: argparse.Namespace) -> None:
    if args.format == "json":
        effects = {"applications": [asdict(effect) for effect in impact.effects]} if impact else {}
        output.print_json({"changes": [asdict(change) for change in found], **effects})
    elif args.format == "table":
        _print_changes(found, args.all)
        if impact:
            print()
            _print_effects(impact, "table")
    elif impact:
        _print_effects(impact, "csv")
    else:
        output.print_rows([field.name for field in fields(Change)], [astuple(change) for change in found], "csv")


def _impact(db: DuckDBPyConnection, args: argparse.Namespace, before: Build) -> "Impact":
    from drivecat import impact

    files = impact.application_files(args.applications)
    with history.checked_out(db, before.build_id) as earlier:
        return impact.compare(files, earlier, args.catalog)


def _label(build: Build) -> str:
    return f"build {build.build_id} ({build.built_at:%Y-%m-%d %H:%M} UTC)"


def run(args: argparse.Namespace) -> int:
    with reading(args.catalog) as db:
        before, latest = _baseline(db, args)
        found = changes.since(db, before.build_id) if before != latest else []
        impact = _impact(db, args, before) if args.applications else None
    if before != latest:
        output.note(f"From {_label(before)} to {_label(latest)}:")
    _print(found, impact, args)
    if impact is None:
        return 0
    if impact.skipped:
        output.note(f"Not read as sheets of applications: {some(impact.skipped, 5)}. `drivecat size` says why.")
    for fault in impact.faults:
        output.note(f"drivecat: {fault}")
    return 2 if impact.faults else 0
