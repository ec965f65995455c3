"""The datasheets give the values of their answer files: all of them, and no other."""

import random
import shutil
import subprocess

import pypdfium2
import pytest
from polars.testing import assert_frame_equal

from benchmarks.answers import KEYS, Score, read_answers, score
from drivecat.extract.document import interpret, read_grids
from tests.drawing import SHIPPED, frames_of, read

VENDORS = ["apex-ap-zh", "apex-l24-zh", "ktr-radex-nc", "ktr-rotex-gs"]


def pdfs(folder):
    return sorted(folder.glob("*.pdf"))


@pytest.fixture(scope="module")
def reference(root):
    return frames_of(*pdfs(root / "raw_pdfs"))


def assert_same_products(frames, reference):
    for table in (*KEYS, "factors", "keyways", "inserts", "coupling_dimensions", "linear_drive_inputs", "series"):
        assert_frame_equal(frames[table], reference[table], check_row_order=False)


def test_the_reference_sheets_give_every_answer(reference, root):
    assert score(reference, root / "tests/data/answers") == Score(15_089)


def test_another_producer_and_no_upright_rules_change_nothing(reference, root):
    frames = frames_of(*pdfs(root / "tests/data/restyled"))
    assert score(frames, root / "tests/data/answers") == Score(15_089)
    assert_frame_equal(frames["factors"], reference["factors"], check_row_order=False)


def test_names_and_page_order_change_nothing(reference, root, tmp_path):
    for number, path in enumerate(pdfs(root / "raw_pdfs")):
        with pypdfium2.PdfDocument(path) as source, pypdfium2.PdfDocument.new() as shuffled:
            shuffled.import_pages(source, random.Random(number).sample(range(len(source)), len(source)))
            shuffled.save(tmp_path / f"{9 - number}.pdf")
    assert_same_products(frames_of(*pdfs(tmp_path)), reference)


def test_one_pdf_of_several_vendors_gives_the_same_values(root, tmp_path):
    with pypdfium2.PdfDocument.new() as joined:
        for path in pdfs(root / "raw_pdfs"):
            joined.import_pages(pypdfium2.PdfDocument(path))
        joined.save(tmp_path / "all.pdf")
    assert score(frames_of(tmp_path / "all.pdf"), root / "tests/data/answers") == Score(15_089)


def test_ghostscript_changes_nothing(root, tmp_path):
    program = shutil.which("gs") or shutil.which("gswin64c") or pytest.skip("needs Ghostscript on PATH")
    for path in pdfs(root / "raw_pdfs"):
        subprocess.run([program, "-q", "-sDEVICE=pdfwrite", "-o", tmp_path / path.name, path], check=True)
    assert score(frames_of(*pdfs(tmp_path)), root / "tests/data/answers") == Score(15_089)


def assert_readers_agree(path):
    fast, slow = read(path), interpret(read_grids(path, "pdfplumber"), SHIPPED)[0]
    assert fast.facts == slow.facts
    assert fast.steps == slow.steps
    for ours, theirs in zip(fast.sources, slow.sources, strict=True):
        assert ours[2:6] == pytest.approx(theirs[2:6], abs=0.5)


@pytest.mark.parametrize("folder", ["raw_pdfs", "tests/data/restyled"])
def test_both_readers_give_the_same_facts(folder, root):
    for path in pdfs(root / folder):
        assert_readers_agree(path)


@pytest.mark.parametrize("name", VENDORS)
def test_both_readers_agree_on_the_vendors_own_pdfs(name, shared):
    assert_readers_agree(shared / "datasheets/vendor" / f"{name}.pdf")


@pytest.mark.parametrize("name", VENDORS)
def test_the_vendors_own_pdfs_give_every_answer(name, shared):
    result = score(frames_of(shared / "datasheets/vendor" / f"{name}.pdf"), shared / "answers" / name)
    assert result.right
    assert result == Score(result.right)


def test_without_its_profile_a_sheet_gives_less_and_nothing_wrong(shared):
    others = [profile for profile in SHIPPED if profile.vendor != "KTR"]
    frames = frames_of(shared / "datasheets/vendor/ktr-radex-nc.pdf", profiles=others)
    assert frames["series"]["profile"].is_null().all()
    folder = shared / "answers/ktr-radex-nc"
    result = score(frames, folder)
    assert not [place for place in result.missing + result.wrong if place.startswith("coupling_bores")]
    found = {
        (row["series"], row["hub"], row["size"], row["element"]): row for row in frames["couplings"].rows(named=True)
    }
    for want in read_answers(folder / "couplings.csv"):
        got = found[want["series"], want["hub"], want["size"], want["element"]]
        assert got["rated_torque_nm"] == want["rated_torque_nm"]
        assert all(got[column] in (None, pytest.approx(value)) for column, value in want.items() if value != "?")


@pytest.mark.parametrize(
    ("name", "cause"),
    [("omron-*", "no products: none of its"), ("atlanta-*", "no products")],
)
def test_other_documents_add_nothing(name, cause, shared):
    document = read(next((shared / "datasheets/awkward").glob(name)))
    assert not document.facts
    assert cause in document.why_no_products()


def test_every_value_leads_to_a_cell_that_prints_it(reference, root):
    sources = reference["sources"].filter(is_primary=True).join(reference["cells"], "cell_id")
    for table in KEYS:
        figures = [
            column
            for column, dtype in reference[table].schema.items()
            if dtype.is_float() and column not in ("ratio", "bore_mm")
        ]
        stored = sum(reference[table][column].count() for column in figures)
        assert sources.filter(view_name=table)["value"].count() == stored
    for (file, page), cells in (
        reference["cells"].sample(400, seed=1).partition_by("file", "page", as_dict=True).items()
    ):
        with pypdfium2.PdfDocument(root / "raw_pdfs" / file) as document:
            text, height = document[page - 1].get_textpage(), document[page - 1].get_height()
            for cell in cells.rows(named=True):
                inside = text.get_text_bounded(cell["x0"], height - cell["bottom"], cell["x1"], height - cell["top"])
                assert {char for char in cell["printed"] if char in "0123456789"} <= set(inside)
