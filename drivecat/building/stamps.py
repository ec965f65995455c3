"""Digests that say whether earlier work still holds."""

import hashlib
import os
from collections.abc import Iterable, Sequence
from pathlib import Path

import drivecat
from drivecat.building.inputs import Pdf
from drivecat.version import VERSION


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


def reading_key(profiles: Sequence[Path], reader: str) -> str:
    """With a PDF's hash, this settles what is read from it."""
    return _digest([reader], [*_code("extract"), *profiles])


def fingerprint(key: str, pdfs: Sequence[Pdf], errata: Sequence[Path]) -> str:
    """This settles the whole catalog."""
    return _digest([key, *map(repr, pdfs)], [*_code("transform", "warehouse", "queries", "building"), *errata])
