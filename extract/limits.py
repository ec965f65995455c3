"""How much is read. The limits are far above real catalogs; past one, the file is refused."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from drivecat.extract.errors import UnreadableFile

if TYPE_CHECKING:
    from drivecat.extract.pages.page import Char

MAX_MEGABYTES = 500
MAX_PAGES = 2_000
PAGE_SECONDS = 60
READER_MEGABYTES = 2_000
OCR_MEGABYTES = 3_000  # for a process that has read a scan
MAX_MEGAPIXELS = 80  # of one image; an A3 page at 600 dpi has 70
FEWEST_DIGITS = 4  # on a page with a table


def check_size(path: Path) -> None:
    megabytes = path.stat().st_size / 1e6
    if megabytes > MAX_MEGABYTES:
        raise UnreadableFile(f"the file has {megabytes:,.0f} MB, and the limit is {MAX_MEGABYTES} MB. Split it.")


def check_pages(pages: int) -> None:
    if pages > MAX_PAGES:
        raise UnreadableFile(f"the PDF has {pages:,} pages, and the limit is {MAX_PAGES:,}. Split it.")


def may_hold_table(chars: Sequence["Char"]) -> bool:
    """False for pages whose drawings need not be read."""
    return sum(char.text.isdigit() for char in chars) >= FEWEST_DIGITS
