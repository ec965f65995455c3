"""Where the time of a cold build goes. It runs the stages in turn, and prints the processor time of each as JSON.

python -m benchmarks.stages FOLDER NEW_CATALOG

Each stage imports what it needs when it starts, so that the loading of libraries is counted too.
"""

import gc
import json
import sys
import time
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from drivecat.transform.inputs import Input

LOADING = "Loading Python, PDFium, DuckDB, Polars and pandera"


class Stopwatch:
    def __init__(self) -> None:
        self.seconds: dict[str, float] = {}

    def lap(self, stage: str) -> None:
        """The time since the last lap was that of this stage."""
        self.seconds[stage] = self.seconds.get(stage, 0) + time.process_time() - sum(self.seconds.values())


def read(folder: Path, watch: Stopwatch) -> list["Input"]:
    from drivecat.building.pdfs import find_pdfs
    from drivecat.extract.diagrams.finding import find_diagrams
    from drivecat.extract.document import interpret
    from drivecat.extract.encoding import encode
    from drivecat.extract.grids.page_grids import find_grids
    from drivecat.extract.language.lexicon import trade_words
    from drivecat.extract.packing import pack, unpack
    from drivecat.extract.pages.read import read_pages
    from drivecat.extract.profile_files import load_checked_profile
    from drivecat.extract.profiles import profile_paths
    from drivecat.transform.inputs import Input

    profiles, inputs = list(map(load_checked_profile, profile_paths())), []
    watch.lap(LOADING)
    for pdf in find_pdfs([folder]):
        pages = []
        for page in read_pages(pdf.path, None, "pdfium", tuple, trade_words):
            watch.lap("Pages: glyphs and rules, and which of them show")
            pages.append(replace(find_grids(page), diagrams=find_diagrams(page)))
            watch.lap("Grids: words, tables, cells and diagrams")
        document, _ = interpret(pages, profiles)
        watch.lap("Meaning: headings, layouts, names and facts")
        encode(pages)
        packed = unpack(pack(document))
        watch.lap("Keeping grids and facts for the next build")
        inputs.append(Input(pdf.name, "", pdf.sha256, "failed" if packed.problem else "read", packed.problem, packed))
    return inputs


def store(inputs: list["Input"], catalog: Path, watch: Stopwatch) -> None:
    from drivecat.transform import SHIPPED_ERRATA, schemas  # noqa: F401
    from drivecat.transform.errata_files import load_errata
    from drivecat.transform.pipeline import transform
    from drivecat.warehouse.rebuild import Publication, Rebuild

    errata = load_errata(SHIPPED_ERRATA)
    watch.lap(LOADING)
    frames = transform(inputs, errata).frames
    watch.lap("Transforming and validating the rows")
    with Rebuild(catalog) as job:
        job.publish(lambda: Publication(frames, [], "", ""))
    watch.lap("DuckDB: tables, views, checks and sizing macros")


if __name__ == "__main__":
    gc.set_threshold(100_000)  # as in a build
    stopwatch = Stopwatch()
    store(read(Path(sys.argv[1]), stopwatch), Path(sys.argv[2]), stopwatch)
    print(json.dumps(stopwatch.seconds))
