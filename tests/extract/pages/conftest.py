import pytest

from tests.extract.pages.handmade import only_page, write_pdf


@pytest.fixture
def page_of(tmp_path):
    """Writes a PDF as `write_pdf` does, and reads its page."""

    def read(*arguments, reader="pdfium", **options):
        return only_page(write_pdf(tmp_path / "page.pdf", *arguments, **options), reader)

    return read
