"""From a scan to its characters and rules. `read_scan` is all of it, step by step."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from statistics import fmean

from drivecat.extract.geometry import Box
from drivecat.extract.pages.ocr.cutouts import Cutter
from drivecat.extract.pages.ocr.engine import Engine, Letter
from drivecat.extract.pages.ocr.ink import Ink, find_ink
from drivecat.extract.pages.ocr.neighbours import among_neighbours
from drivecat.extract.pages.ocr.pixels import CAP, halved, place_of
from drivecat.extract.pages.ocr.readings import Reader, spell
from drivecat.extract.pages.ocr.scan import Scan
from drivecat.extract.pages.ocr.scripts import raised_text, split_lowered, split_raised, with_lowered, with_raised
from drivecat.extract.pages.ocr.snippets import Snippet, find_snippets, find_upward, worth_reading
from drivecat.extract.pages.ocr.spelling import Speller
from drivecat.extract.pages.ocr.typeset import CAP_IN_EMS, has_plain_ones, typeset
from drivecat.extract.pages.page import DOUBTFUL, UNMAPPED, Char, Rule

LEGIBLE = 0.9  # mean confidence
SAMPLE = 5  # words that tell which way up a scan is


@dataclass(frozen=True)
class Print:
    """What a scan shows, in its pixels. `lines` are the boxes of its text."""

    scan: Scan
    chars: list[Char]
    lines: list[Box]
    horizontals: list[Rule]
    verticals: list[Rule]


def read_scan(scan: Scan, engine: Engine, speller: Speller, on_step: Callable[[], object]) -> Print:
    # Where there is text, and which way up.
    lines = [Box(*(2 * at for at in box)) for box in engine.detect(halved(scan.grey))]
    on_step()
    if _is_upside_down(scan, lines, engine):
        high, wide = scan.grey.shape
        scan, lines = scan.upside_down(), [Box(wide - b.x1, high - b.bottom, wide - b.x0, high - b.top) for b in lines]

    # Its ink, apart from the rules.
    ink = find_ink(scan.grey, lines)
    chars, upward = _read_upward(ink, lines, engine, speller)
    snippets = [s for s in find_snippets(ink) if not any(box.holds(*s.middle) for box in upward)]

    # What it says.
    reader = Reader(engine, Cutter(ink, snippets), speller)
    texts: dict[Snippet, list[Char]] = {}
    for snippet in worth_reading(snippets):
        texts[snippet] = _read_snippet(snippet, reader)
        on_step()
    if not has_plain_ones(texts):
        texts |= {s: typeset([Letter("I", x, 1) for x in s.bars], s) for s in texts if s.bars}
    chars += [char for text in among_neighbours(texts) for char in text]
    return Print(scan, chars, [*upward, *(snippet.box for snippet in snippets)], ink.horizontals, ink.verticals)


def _legibility(letters: Sequence[Letter]) -> float:
    return fmean([0 if letter.text == DOUBTFUL else letter.confidence for letter in letters] or [0])


def _is_upside_down(scan: Scan, lines: Sequence[Box], engine: Engine) -> bool:
    """Whether a sample of its words reads better that way."""
    words = [box for box in lines if 2.5 * box.height < box.width < 8 * box.height]
    sample = [scan.grey[place_of(box)] for box in words[:: len(words) // SAMPLE + 1]]

    def legibility(step: int) -> float:
        return fmean([_legibility(engine.read(picture[::step, ::step]).letters) for picture in sample] or [1])

    upright = legibility(1)
    return upright < 0.98 and legibility(-1) > upright


def _read_upward(ink: Ink, lines: Sequence[Box], engine: Engine, speller: Speller) -> tuple[list[Char], list[Box]]:
    """The headings that read upwards, and their boxes."""
    high, turned = len(ink.grey), ink.turned()
    snippets = list(find_upward(turned, [Box(high - b.bottom, b.x0, high - b.top, b.x1) for b in lines]))
    reader = Reader(engine, Cutter(turned, snippets), speller)
    chars, boxes = [], []
    for snippet in snippets:
        letters = reader.read(snippet)
        if len(letters) > 2 and _legibility(letters) > LEGIBLE:
            level = _read_snippet(snippet, reader)
            chars += [char._replace(x0=char.x0 - high, x1=char.x1 - high, quarters=3) for char in level]
            boxes.append(Box(snippet.top, high - snippet.x1, snippet.bottom, high - snippet.x0))
    return chars, boxes


def _read_snippet(snippet: Snippet, reader: Reader) -> list[Char]:
    if snippet.is_dash:
        size = CAP / CAP_IN_EMS
        return [Char("-", snippet.x0, snippet.x1, snippet.bottom + 0.22 * size, size, 0)]
    body, raised = split_raised(snippet)
    chars = _typeset(body, reader)
    if any(char.text in DOUBTFUL + UNMAPPED for char in chars) and (parts := split_lowered(body)):
        subscript = spell(reader.read(parts[1])).replace(" ", "").replace(DOUBTFUL, UNMAPPED)
        chars = with_lowered(_typeset(parts[0], reader), parts[1], subscript or UNMAPPED)
    for run in raised:
        chars = with_raised(chars, run, raised_text(run, reader))
    return chars


def _typeset(snippet: Snippet, reader: Reader) -> list[Char]:
    """Ink that says nothing is in doubt, for a blank cell would mean something else."""
    letters = reader.read(snippet)
    return typeset(letters if spell(letters).strip() else [Letter(DOUBTFUL, 0, 0)], snippet)
