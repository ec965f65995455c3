"""A PDF that is too large, hangs or crashes its reader costs only that file."""

import sys

import pypdfium2
import pytest

from drivecat.common.errors import DrivecatError
from drivecat.extract import limits, pool
from drivecat.extract.cache import PageCache
from drivecat.extract.errors import UnreadableFile
from drivecat.extract.jobs import Job
from drivecat.extract.packing import pack, unpack
from tests.drawing import read

FAULTS = {
    "import time; time.sleep(600)": "took more than",
    "import os, signal; os.kill(os.getpid(), signal.SIGTERM)": "crashed the reader",
    "import os; os._exit(1)": "crashed the reader",
    "raise KeyError(7)": "the reader failed on it",
    "bytearray(10**10)": "needs more than",
}


@pytest.fixture
def ask(tmp_path):
    def read_all(*paths):
        with pool.Pool(2) as readers:
            jobs = [Job(path, "pdfium", PageCache(tmp_path / "cache" / path.name), "document") for path in paths]
            futures = list(map(readers.submit, jobs))
            return [future.exception() or unpack(future.result()) for future in futures]

    return read_all


def plant(monkeypatch, code):
    """Has the reading processes run this code when they open a file named bad.pdf."""
    trap = "import drivecat.extract.worker as w; count = w.count_pages; "
    trap += f"w.count_pages = lambda path: (exec({code!r}) if path.name == 'bad.pdf' else None) or count(path); "
    monkeypatch.setattr(pool, "START", pool.START.replace("from drivecat", f"{trap}from drivecat"))


@pytest.mark.parametrize("fault", FAULTS)
def test_a_fault_in_the_reader_costs_one_file(ask, fault, root, tmp_path, monkeypatch):
    if "bytearray" in fault and sys.platform != "linux":
        pytest.skip("memory is limited on Linux only")
    good, bad = root / "raw_pdfs/apex-overview.pdf", tmp_path / "bad.pdf"
    bad.write_bytes(good.read_bytes())
    plant(monkeypatch, fault)
    monkeypatch.setattr(limits, "PAGE_SECONDS", 5)
    answers = ask(bad, good, bad, good)
    for error in answers[::2]:
        assert isinstance(error, UnreadableFile)
        assert FAULTS[fault] in str(error)
    assert all(document.problem is None for document in answers[1::2])


def test_too_many_pages_are_refused(ask, tmp_path):
    with pypdfium2.PdfDocument.new() as document:
        for _ in range(limits.MAX_PAGES + 1):
            document.new_page(10, 10).close()
        document.save(tmp_path / "long.pdf")
    assert "2,001 pages, and the limit is 2,000" in str(ask(tmp_path / "long.pdf")[0])


def test_too_many_bytes_are_refused(root, monkeypatch):
    monkeypatch.setattr(limits, "MAX_MEGABYTES", 0)
    with pytest.raises(UnreadableFile, match="the limit is 0 MB"):
        read(root / "raw_pdfs/apex-overview.pdf")


def test_a_pdf_read_in_parts_gives_the_same_document(ask, root, monkeypatch):
    path = root / "raw_pdfs/apex-disc-couplings.pdf"
    monkeypatch.setattr(pool, "PATIENCE_SECONDS", 0)
    [document] = ask(path)
    assert document == unpack(pack(read(path, []), document.profile_stamp))


def test_a_file_shorter_than_it_says_is_refused(root, tmp_path):
    first, _, rest = (root / "raw_pdfs/apex-overview.pdf").read_bytes().partition(b"\n")
    (tmp_path / "cut.pdf").write_bytes(first + b"\n99 0 obj <</Linearized 1/L 900000>> endobj\n" + rest)
    with pytest.raises(UnreadableFile, match="truncated"):
        read(tmp_path / "cut.pdf")


def test_a_process_that_cannot_start_is_not_blamed_on_the_pdf(ask, root, monkeypatch):
    monkeypatch.setattr(pool, "START", "import a_library_that_is_missing")
    [error] = ask(root / "raw_pdfs/apex-overview.pdf")
    assert isinstance(error, DrivecatError)
    assert "could not start (ModuleNotFoundError: No module named 'a_library_that_is_missing')" in str(error)


def test_a_page_may_have_limits_of_its_own(ask, root, tmp_path, monkeypatch):
    (bad := tmp_path / "bad.pdf").write_bytes((root / "raw_pdfs/apex-overview.pdf").read_bytes())
    plant(monkeypatch, "import mmap, time; w.allowance.extend(0.2, 5000); mmap.mmap(-1, 3 * 10**9); time.sleep(600)")
    assert "a page took more than 0.2 s" in str(ask(bad)[0])
