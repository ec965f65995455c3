"""Finds the picture behind a value of the catalog."""

from contextlib import suppress

from duckdb import DuckDBPyConnection

from drivecat.extract.errors import UnreadableFile
from drivecat.extract.geometry import Box
from drivecat.serve.pictures import Crop, PagePicture, picture_of
from drivecat.serve.workspace import Workspace, content_hash


class Crops:
    """The crops of one request."""

    def __init__(self, workspace: Workspace, db: DuckDBPyConnection) -> None:
        self._db, self._pdfs = db, workspace.pdfs()
        self._pages: dict[tuple[str, int], tuple[PagePicture | None, list[Box]]] = {}

    def of(self, file: str, page: int, cell: Box) -> Crop | None:
        """None if the PDF is gone or has changed since the build: its page might show another figure."""
        if (file, page) not in self._pages:
            query = "SELECT x0, top, x1, bottom FROM page_tables WHERE file = ? AND page = ?"
            tables = [Box(*row) for row in self._db.execute(query, [file, page]).fetchall()]
            self._pages[file, page] = self._picture(file, page), tables
        picture, tables = self._pages[file, page]
        if picture is None:
            return None
        middle = (cell.x0 + cell.x1) / 2, (cell.top + cell.bottom) / 2
        whole_page = Box(0, 0, picture.width, picture.height)
        return Crop(picture, cell, next((table for table in tables if table.holds(*middle)), whole_page))

    def _picture(self, file: str, page: int) -> PagePicture | None:
        built = self._db.execute("SELECT sha256 FROM documents WHERE file = ?", [file]).fetchone()
        path = self._pdfs.get(file)
        if path and built and content_hash(path) == built[0]:
            with suppress(UnreadableFile):
                return picture_of(file, path, built[0], page)
        return None
