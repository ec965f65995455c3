"""Prints the tables that one peer finds, as JSON. It runs in the peers' environment and imports nothing of ours.

python peer_tables.py tablers '{"vertical_strategy": "text"}' a.pdf b.pdf
"""

import json
import sys
from collections.abc import Iterator
from contextlib import redirect_stdout
from typing import Any

Table = list[list[str | None]]


def _pdfplumber(path: str, options: dict[str, Any]) -> Iterator[Table]:
    import pdfplumber

    with pdfplumber.open(path) as pdf:
        for page in pdf.pages:
            yield from page.extract_tables(options)
            page.close()


def _pymupdf(path: str, options: dict[str, Any]) -> Iterator[Table]:
    import pymupdf

    with pymupdf.open(path) as pdf:
        for page in pdf:
            yield from (table.extract() for table in page.find_tables(**options).tables)


def _camelot(path: str, options: dict[str, Any]) -> Iterator[Table]:
    import camelot

    return (table.data for table in camelot.read_pdf(path, pages="all", **options))


def _tablers(path: str, options: dict[str, Any]) -> Iterator[Table]:
    import tablers

    with tablers.Document(path) as pdf:
        for page in pdf.pages():
            for table in tablers.find_tables(page, extract_text=True, **options):
                yield [[cell.text for cell in row] for row in table.to_list()]


READERS = {"pdfplumber": _pdfplumber, "pymupdf": _pymupdf, "camelot-py": _camelot, "tablers": _tablers}

if __name__ == "__main__":
    peer, setting, *paths = sys.argv[1:]
    with redirect_stdout(sys.stderr):  # some peers print advice
        tables = [table for path in paths for table in READERS[peer](path, json.loads(setting))]
    print(json.dumps(tables))
