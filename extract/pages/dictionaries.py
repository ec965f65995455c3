"""What PDFium does not tell of a PDF: the names of a font's glyphs, and a page's unit. pdfminer reads them."""

import re
import unicodedata
from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property
from mmap import ACCESS_READ, mmap
from pathlib import Path
from typing import Any, Self

from drivecat.extract.pages.page import UNMAPPED

SYMBOLIC = 4  # among a font's flags
ALIKE = str.maketrans("−‐‑–—\xad\xa0", "------ ")
TELLING = re.compile(r"[\d.,/μ×-]")


def disagree(one: str, other: str) -> bool:
    """Whether two readings of a glyph could give another figure, unit or name. No reading is no disagreement."""
    if not is_named(one) or not is_named(other):
        return False
    one, other = (unicodedata.normalize("NFKC", text).translate(ALIKE).lower() for text in (one, other))
    if one in other or other in one:  # a ligature is its letters
        return False
    both = one + other
    return bool(TELLING.search(both)) or both.isascii() and both.isalpha()


def is_named(text: str) -> bool:
    return bool(text) and text != UNMAPPED and unicodedata.category(text[0]) not in ("Cc", "Cn", "Co", "Cs")


def characters_by_name(font: dict[str, Any]) -> dict[int, str]:
    """For each code of a font's dictionary, the character that its glyph's name stands for, where that is known."""
    from pdfminer.encodingdb import EncodingDB, name2unicode
    from pdfminer.pdftypes import dict_value, list_value, resolve1
    from pdfminer.psparser import literal_name

    kind, encoding = literal_name(font.get("Subtype")), resolve1(font.get("Encoding"))
    descriptor = dict_value(font.get("FontDescriptor", {}))
    is_symbolic = resolve1(descriptor.get("Flags", 0)) & SYMBOLIC or "Symbol" in str(font.get("BaseFont"))
    if kind not in ("Type1", "MMType1", "TrueType") or kind == "TrueType" and is_symbolic:
        return {}
    base = resolve1(encoding.get("BaseEncoding")) if isinstance(encoding, dict) else encoding
    has_own_encoding = is_symbolic or any(key.startswith("FontFile") for key in descriptor)
    characters = {} if not base and has_own_encoding else dict(EncodingDB.get_encoding(literal_name(base)))
    code = 0
    for entry in map(resolve1, list_value(encoding.get("Differences", [])) if isinstance(encoding, dict) else ()):
        if isinstance(entry, int):
            code = entry
            continue
        characters.pop(code, None)
        with suppress(KeyError, ValueError):
            characters[code] = name2unicode(literal_name(entry))
        code += 1
    return characters


class Dictionaries:
    """pdfminer is slow to import, so it is loaded only for a file that may have something to tell."""

    def __init__(self, path: Path) -> None:
        self._file = path.open("rb")
        self._disputes: dict[object, frozenset[str]] = {}

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self._file.close()

    def user_unit(self, index: int) -> float:
        if not self._may_have(rb"/UserUnit") or index >= len(self._pages):
            return 1
        from pdfminer.pdftypes import resolve1

        unit = resolve1(self._pages[index].attrs.get("UserUnit"))
        return unit if isinstance(unit, int | float) and unit > 0 else 1

    def disputed(self, index: int) -> frozenset[str]:
        """The characters that a Unicode map of the page gives for a glyph whose name says otherwise."""
        if not self._may_have_names or index >= len(self._pages):
            return frozenset()
        try:
            return frozenset().union(*self._disputes_in(self._pages[index].resources, set()))
        except Exception:  # PDFium has opened the page, and what pdfminer cannot read is no evidence against it
            return frozenset()

    def _may_have(self, pattern: bytes) -> bool:
        with mmap(self._file.fileno(), 0, access=ACCESS_READ) as data:
            return data.find(b"/ObjStm") >= 0 or data.find(pattern) >= 0

    @cached_property
    def _may_have_names(self) -> bool:
        """Whether the file packs its dictionaries, or has a Unicode map for a font with glyph names."""
        with mmap(self._file.fileno(), 0, access=ACCESS_READ) as data:
            places = [match.start() for match in re.finditer(rb"/ToUnicode", data)]
            fonts = (data[data.rfind(b"obj", 0, place) : data.find(b"endobj", place)] for place in places)
            return data.find(b"/ObjStm") >= 0 or any(re.search(rb"Type1|TrueType", font) for font in fonts)

    @cached_property
    def _pages(self) -> list[Any]:
        from pdfminer.pdfpage import PDFPage

        try:
            return list(PDFPage.get_pages(self._file))
        except Exception:  # pdfminer has many ways to fail on a damaged file that PDFium mends
            return []

    def _disputes_in(self, resources: Any, seen: set[object]) -> Iterator[frozenset[str]]:
        from pdfminer.pdftypes import dict_value, stream_value

        for reference in dict_value(dict_value(resources).get("Font", {})).values():
            key = getattr(reference, "objid", id(reference))
            if key not in self._disputes:
                self._disputes[key] = _disputes_of(dict_value(reference))
            yield self._disputes[key]
        for reference in dict_value(dict_value(resources).get("XObject", {})).values():
            if reference.objid not in seen:
                seen.add(reference.objid)
                yield from self._disputes_in(stream_value(reference).get("Resources", {}), seen)


def _disputes_of(font: dict[str, Any]) -> frozenset[str]:
    if "ToUnicode" not in font or not (named := characters_by_name(font)):
        return frozenset()
    from io import BytesIO

    from pdfminer.cmapdb import CMapParser, FileUnicodeMap
    from pdfminer.pdftypes import stream_value

    mapped = FileUnicodeMap()
    CMapParser(mapped, BytesIO(stream_value(font["ToUnicode"]).get_data())).run()
    return frozenset(text[:1] for code, text in mapped.cid2unichr.items() if disagree(text, named.get(code, "")))
