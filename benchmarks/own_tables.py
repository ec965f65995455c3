"""Prints the tables that drivecat finds as `peer_tables.py` prints a peer's: cells of text, with no meaning given.

python -m benchmarks.own_tables a.pdf b.pdf
"""

import gc
import json
import sys
from collections.abc import Iterator
from pathlib import Path

from drivecat.extract.grids.page_grids import find_grids
from drivecat.extract.pages.read import read_pages


def tables(path: Path) -> Iterator[list[list[str | None]]]:
    for page in read_pages(path):
        for grid in find_grids(page).grids:
            yield [[cell.text if cell else None for cell in row] for row in grid.slots]


if __name__ == "__main__":
    gc.set_threshold(100_000)  # as in a reading process
    print(json.dumps([table for name in sys.argv[1:] for table in tables(Path(name))]))
