"""A PDF that is too large, hangs or crashes its reader costs only that file."""

import sys

import pypdfium2
import pytest
from drivecat.extract import limits, pool
from drivecat.extract.errors import UnreadableFile
from drivecat.extract.packing import pack, unpack

from tests.drawing import read

FAULTS = {
    "import time; time.sleep(600)": "took more than",
    "import os, signal; os.kill(os.getpid(), signal.SIGTERM)": "crashed the reader",
    "raise KeyError(7)": "the reader failed on it",
    "bytearray(10**10)": "needs more than",
}


def ask(*paths):
    with pool.Pool(2, "pdfium", []) as readers:
        futures = [readers.submit(path) for path in paths]
        return [future.exception() or unpack(future.result()) for future in futures]


@pytest.mark.parametrize("fault", FAULTS)
def test_a_fault_in_the_reader_costs_one_file(fault, root, tmp_path, monkeypatch):
    if "bytearray" in fault and sys.platform != "linux":
        pytest.skip("memory is limited on Linux only")
    good, bad = root / "raw_pdfs/apex-overview.pdf", tmp_path / "bad.pdf"
    bad.write_bytes(good.read_bytes())
    trap = "import drivecat.extract.worker as w; count = w.count_pages; "
    trap += f"w.count_pages = lambda path: exec({fault!r}) if path.name == 'bad.pdf' else count(path); from drivecat"
    monkeypatch.setattr(pool, "START", pool.START.replace("from drivecat", trap))
    monkeypatch.setattr(limits, "PAGE_SECONDS", 5)
    answers = ask(bad, good, bad, good)
    for error in answers[::2]:
        assert isinstance(error, UnreadableFile)
        assert FAULTS[fault] in str(error)
    assert all(document.problem is None for document in answers[1::2])


def test_too_many_pages_are_refused(tmp_path):
    with pypdfium2.PdfDocument.new() as document:
        for _ in range(limits.MAX_PAGES + 1):
            document.new_page(10, 10).close()
        document.save(tmp_path / "long.pdf")
    assert "2,001 pages, and the limit is 2,000" in str(ask(tmp_path / "long.pdf")[0])


def test_too_many_bytes_are_refused(root, monkeypatch):
    monkeypatch.setattr(limits, "MAX_MEGABYTES", 0)
    with pytest.raises(UnreadableFile, match="the limit is 0 MB"):
        read(root / "raw_pdfs/apex-overview.pdf")


def test_a_pdf_read_in_parts_gives_the_same_document(root, monkeypatch):
    path = root / "raw_pdfs/apex-disc-couplings.pdf"
    monkeypatch.setattr(pool, "PART", 2)
    assert ask(path) == [unpack(pack(read(path, [])))]


def test_a_file_shorter_than_it_says_is_refused(root, tmp_path):
    first, _, rest = (root / "raw_pdfs/apex-overview.pdf").read_bytes().partition(b"\n")
    (tmp_path / "cut.pdf").write_bytes(first + b"\n99 0 obj <</Linearized 1/L 900000>> endobj\n" + rest)
    with pytest.raises(UnreadableFile, match="truncated"):
        read(tmp_path / "cut.pdf")
