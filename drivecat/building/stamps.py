"""Digests that say whether earlier work still holds."""

import hashlib
import os
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

import drivecat
from drivecat.building.pdfs import Pdf
from drivecat.extract.pages.ocr import engine_name
from drivecat.version import VERSION


@dataclass(frozen=True)
class Stamps:
    """With a PDF's hash, `pages` settles its grids and `facts` what is read from them.

    `facts` starts with `pages`. `catalog` settles everything.
    """

    pages: str
    facts: str
    catalog: str


def _digest(texts: Iterable[str], files: Iterable[Path]) -> str:
    digest = hashlib.sha256(repr([VERSION, *texts]).encode())
    for path in files:
        digest.update(hashlib.sha256(os.fsencode(path.name) + path.read_bytes()).digest())
    return digest.hexdigest()


def _code(*packages: str) -> list[Path]:
    """The source itself counts, not just its version: people install from git, and edit the vocabulary."""
    found = []
    for top in (Path(place, package) for package in packages for place in drivecat.__path__):
        for root, folders, files in os.walk(top):
            folders[:] = [name for name in folders if name != "__pycache__"]
            found += [Path(root, name) for name in files if name.endswith((".py", ".toml", ".sql"))]
    return sorted(found)


def _surroundings() -> list[str]:
    """What changes the reading of a page, besides our own code."""
    return [engine_name() or "no OCR"]


def pages_key(reader: str) -> str:
    code = [path for path in _code("extract") if path.parent.name != "profiles"]
    return _digest([reader, *_surroundings()], code)


def stamp(reader: str, profiles: Sequence[Path], pdfs: Sequence[Pdf], errata: Sequence[Path]) -> Stamps:
    pages = pages_key(reader)
    facts = pages + _digest([], profiles)
    later_code = _code("transform", "warehouse", "queries", "building")
    return Stamps(pages, facts, _digest([facts, *map(repr, pdfs)], [*later_code, *errata]))
