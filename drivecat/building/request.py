"""What a build is asked to do, and the files that this stands for."""

import argparse
import os
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from drivecat.building.pdfs import DEFAULT_FOLDER, Pdf, find_pdfs
from drivecat.common.errors import DrivecatError
from drivecat.extract.profiles import profile_paths
from drivecat.transform import SHIPPED_ERRATA

MOST_JOBS = 8  # by default


def usual_jobs() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(cores, MOST_JOBS)


@dataclass(frozen=True)
class Request:
    """`no_profiles` and `no_errata` leave out all but those that the request names."""

    catalog: Path
    paths: Sequence[Path] = ()
    profile_folders: Sequence[Path] = ()
    errata_files: Sequence[Path] = ()
    no_profiles: bool = False
    no_errata: bool = False
    no_cache: bool = False
    reader: str = "pdfium"
    jobs: int = field(default_factory=usual_jobs)

    def pdfs(self) -> list[Pdf]:
        return find_pdfs(self.paths)

    def profiles(self) -> list[Path]:
        usual = [] if self.no_profiles else os.environ.get("DRIVECAT_PROFILES", "").split(os.pathsep)
        named = [*self.profile_folders, *(Path(folder) for folder in usual if folder)]
        for folder in named:
            if not folder.is_dir():
                raise DrivecatError(
                    f"{folder}: no such folder of profiles. Name the folder that holds the .toml files."
                )
        if self.no_profiles:
            paths = [path for path in profile_paths(named) if path.parent in named]
        else:
            paths = profile_paths([*named, self.catalog.parent / "profiles"])
        return [Path(os.path.abspath(path)) for path in paths]

    def errata(self) -> list[Path]:
        """Users' files first, so that they overrule the shipped one."""
        for path in self.errata_files:
            if not path.is_file():
                raise DrivecatError(f"{path}: no such errata file. Check the path.")
        if self.no_errata:
            return list(self.errata_files)
        usual = [folder / "errata.toml" for folder in (self.catalog.parent, *(self.paths or [DEFAULT_FOLDER]))]
        paths = [*self.errata_files, *(path for path in usual if path.is_file()), SHIPPED_ERRATA]
        return list({path.resolve(): path for path in paths}.values())


def add_profile_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--profiles",
        type=Path,
        action="append",
        default=[],
        metavar="DIR",
        help="a folder of your own profiles (also read: $DRIVECAT_PROFILES, and profiles/ beside the catalog)",
    )
    parser.add_argument(
        "--no-profiles",
        action="store_true",
        help="read with the general vocabulary alone: use no profiles but those of --profiles",
    )
