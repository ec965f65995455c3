"""The cells of an Excel workbook, as text."""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

import duckdb
import fastexcel

from drivecat.common.errors import DrivecatError
from drivecat.common.text import read_bytes

_LOSES_DIGITS_BELOW = 1e-3  # fastexcel writes a number with nine decimals
_ERROR_OR_FORMULA = re.compile(rb"""t=["']e["']|<(\w+:)?f[ >/]""")


def _sheet_files(archive: zipfile.ZipFile) -> dict[str, str]:
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.attrib["Id"]: posixpath.join("/xl", link.attrib["Target"]).lstrip("/") for link in links}
    sheets = ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet")
    return {s.attrib["name"]: targets[link] for s in sheets for key, link in s.items() if key.endswith("}id")}


def _broken_cells(xml: bytes) -> Iterator[tuple[int, int, str]]:
    """Row, column and text of each error and uncalculated formula. fastexcel reads them as empty cells."""
    if not _ERROR_OR_FORMULA.search(xml):
        return
    for cell in ElementTree.fromstring(xml).iterfind(".//{*}c"):
        value, place = cell.findtext("{*}v"), re.fullmatch(r"([A-Z]+)(\d+)", cell.get("r", ""))
        uncalculated = cell.find("{*}f") is not None and not value and cell.get("t") != "str"
        if place and (cell.get("t") == "e" or uncalculated):
            column = sum(26**power * (ord(letter) - 64) for power, letter in enumerate(reversed(place[1])))
            yield int(place[2]) - 1, column - 1, value or "a formula that was never calculated"


def _cells(book: fastexcel.ExcelReader, name: str, xml: bytes) -> list[list[str]]:
    texts = book.load_sheet(name, header_row=None, skip_rows=0, dtypes="string")
    if not texts.width:
        return []
    figures = book.load_sheet(name, header_row=None, skip_rows=0, dtypes="float")
    margin = [""] * texts.selected_columns[0].absolute_index
    with duckdb.connect() as db:
        pairs = zip(db.from_arrow(texts).fetchall(), db.from_arrow(figures).fetchall(), strict=True)
    rows = [
        margin + [repr(x) if x and abs(x) < _LOSES_DIGITS_BELOW else text or "" for text, x in zip(*pair, strict=True)]
        for pair in pairs
    ]
    for row, column, text in _broken_cells(xml):
        if row < len(rows) and column < len(rows[row]):
            rows[row][column] = text
    return rows


def read_workbook(path: Path) -> list[list[list[str]]]:
    """The rows of each sheet."""
    data = read_bytes(path)
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            book = fastexcel.read_excel(data)
            files = _sheet_files(archive)
            return [_cells(book, name, archive.read(files[name])) for name in book.sheet_names]
    except (fastexcel.FastExcelError, zipfile.BadZipFile, ElementTree.ParseError, KeyError) as error:
        raise DrivecatError(
            f"{path} cannot be read as a workbook. Save it as .xlsx without a password, or as CSV."
        ) from error
