"""The cells of an Excel workbook."""

import io
import posixpath
import re
import zipfile
import zlib
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree

from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from drivecat.common.errors import DrivecatError
from drivecat.common.text import read_bytes
from drivecat.sizing.reading import limits
from drivecat.sizing.reading.numbers import Cell

_ERROR_OR_FORMULA = re.compile(rb"""t=["']e["']|<(\w+:)?f[ >/]""")
_FAR_CELL = re.compile(rb"""\br=["']([A-Z]{2,3})\d+["'][^>]*(?<!/)>""")  # one with content, from column AA on
_ROW_NUMBER = re.compile(rb"""\br=["'](\d+)["']""")


@dataclass(frozen=True)
class Worksheet:
    name: str
    is_hidden: bool
    cells: CalamineSheet
    broken: dict[int, dict[int, str]]
    """By row and column, what to say of each error and uncalculated formula. Calamine reads them as empty."""
    delimiter = None

    @property
    def height(self) -> int:
        return self.cells.end[0] + 1 if self.cells.end else 0

    def rows(self) -> Iterator[list[Cell]]:
        if not self.cells.start:
            return
        margin: list[Cell] = [""] * self.cells.start[1]
        for index, values in enumerate(self.cells.iter_rows()):
            row = margin + [_cell(value) for value in values]
            for column, text in self.broken.get(index, {}).items():
                row += [""] * (column + 1 - len(row))
                row[column] = text
            yield row


def _cell(value: object) -> Cell:
    return float(value) if isinstance(value, int | float) and not isinstance(value, bool) else str(value).strip()


def _column_number(letters: str) -> int:
    return sum(26**power * (ord(letter) - 64) for power, letter in enumerate(reversed(letters)))


def _sheet_files(archive: zipfile.ZipFile) -> dict[str, str]:
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.attrib["Id"]: posixpath.join("/xl", link.attrib["Target"]).lstrip("/") for link in links}
    sheets = ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet")
    return {s.attrib["name"]: targets[link] for s in sheets for key, link in s.items() if key.endswith("}id")}


def _broken_cells(xml: bytes) -> dict[int, dict[int, str]]:
    broken: dict[int, dict[int, str]] = defaultdict(dict)
    if not _ERROR_OR_FORMULA.search(xml):
        return broken
    for _, row in ElementTree.iterparse(io.BytesIO(xml)):
        if not row.tag.endswith("}row"):
            continue
        for cell in row:
            value, place = cell.findtext("{*}v"), re.fullmatch(r"([A-Z]+)(\d+)", cell.get("r", ""))
            uncalculated = cell.find("{*}f") is not None and not value and cell.get("t") != "str"
            if place and (cell.get("t") == "e" or uncalculated):
                broken[int(place[2]) - 1][_column_number(place[1]) - 1] = value or "a formula that was never calculated"
        row.clear()
    return broken


def _check_extent(path: Path, name: str, xml: bytes) -> None:
    """Calamine holds a sheet as one rectangle, so a stray cell far away could fill the memory."""
    width = max((_column_number(letters.decode()) for letters in set(_FAR_CELL.findall(xml))), default=0)
    if width and width * max(map(int, _ROW_NUMBER.findall(xml)), default=1) > limits.WORKBOOK_CELLS:
        raise DrivecatError(
            f'{path}: the sheet "{name}" spans more than {limits.WORKBOOK_CELLS:,} cells. '
            "Delete the rows and columns beyond the table, or copy it to a new workbook."
        )


def _worksheets(path: Path, data: bytes) -> Iterator[Worksheet]:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        limits.check_size(path, sum(member.file_size for member in archive.infolist()), limits.TABLE_MB)
        files = _sheet_files(archive)
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        for sheet in book.sheets_metadata:
            if sheet.typ == SheetTypeEnum.WorkSheet:
                xml = archive.read(files[sheet.name])
                _check_extent(path, sheet.name, xml)
                is_hidden = sheet.visible != SheetVisibleEnum.Visible
                yield Worksheet(sheet.name, is_hidden, book.get_sheet_by_name(sheet.name), _broken_cells(xml))


def read_workbook(path: Path) -> list[Worksheet]:
    if path.is_file():
        limits.check_size(path, path.stat().st_size, limits.TABLE_MB)
    try:
        return list(_worksheets(path, read_bytes(path)))
    except (CalamineError, zipfile.BadZipFile, zlib.error, ElementTree.ParseError, KeyError) as error:
        raise DrivecatError(
            f"{path} cannot be read as a workbook. Save it as .xlsx without a password, or as CSV."
        ) from error
