"""What a table is about, by its own words and those around it."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from drivecat.extract.grids.grid import Grid
from drivecat.extract.grids.sheet import Sheet
from drivecat.extract.meaning import notes, steps
from drivecat.extract.meaning.headings import lexicon, no_profile
from drivecat.extract.meaning.text import plain
from drivecat.extract.meaning.vocabulary import KINDS, vocabulary


@dataclass(frozen=True)
class Subject:
    """A table of steps or inserts has a `factor`. One of products may be of any of `kinds`. Else `why` says why not."""

    factor: str | None = None
    kinds: list[str] = field(default_factory=list)
    is_pinions: bool = False
    why: str = ""


def kinds_in(text: str) -> list[str]:
    return [kind for kind in reversed(KINDS) if vocabulary().search("signs", kind, text)]


def find_subject(sheet: Sheet, grid: Grid, page: str, document_kinds: Sequence[str]) -> Subject:
    search = vocabulary().search
    caption = "".join(plain(passage.text) for passage in notes.captions(sheet, grid.box)[:1])
    labels = [cell.text for cell in grid.cells() if not cell.figure]
    factor = steps.factor_of(grid, caption) or ("inserts" if steps.has_inserts(grid) else None)
    if factor and not any(lexicon(no_profile(kind)).read(label).named for kind in KINDS for label in labels):
        return Subject(factor)
    headlines = [plain(title.text) for title in notes.titles(sheet, grid.box)[:3]]
    if search("names", "example", "\n".join(headlines[:1] + headlines[-1:])):
        return Subject(why="its title calls it an example or a comparison")
    text, titles = "\n".join(map(plain, labels)), "\n".join([caption, *headlines])
    own = kinds_in(text)
    kinds = own or kinds_in(titles) or kinds_in(page) or list(document_kinds)
    if search("names", "other", titles):  # such as brakes, which have torques and bores too
        named = re.sub(r"(?i)\b(for|für|with|mit)\b.*", "", titles) + "\n" + text
        kinds = [kind for kind in kinds if search("names", kind, named)]
    if search("signs", "other", text) or not kinds:
        return Subject(why="it is not about gearboxes, couplings or linear drives")
    return Subject(kinds=[*kinds, "gearbox"] if kinds == ["linear_drive"] else kinds, is_pinions="linear_drive" in own)
