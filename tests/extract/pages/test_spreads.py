"""Two pages on one sheet are two records; one wide page is one."""

import pytest

from drivecat.extract.pages.read import read_pages
from tests.extract.pages.handmade import text, text_of, write_pdf

A3, A4 = (1190, 842), (842, 595)


def table(x, headings=("Size", "Torque", "Speed"), top=480):
    rows = [headings, *([str(10 * n), str(18 * n), str(900 * n)] for n in range(1, 5))]
    return "".join(text(cell, x + 60 * c, top - 15 * r) for r, row in enumerate(rows) for c, cell in enumerate(row))


def titled(size, **right):
    fold, y = size[0] / 2, size[1] - 90
    return text("Flexo", 50, y, 16) + table(50) + text("Rigido", fold + 50, y, 16) + table(fold + 50, **right)


def pages(tmp_path, content, size):
    return list(read_pages(write_pdf(tmp_path / "spread.pdf", content, size=size)))


@pytest.mark.parametrize(
    ("content", "size"),
    [
        (titled(A3), A3),
        (titled(A3) + "0 800 1190 30 re f 40 40 m 1150 40 l S", A3),
        (titled(A3, headings=("Bore", "Mass", "Length"), top=300), A3),
        (titled(A4) + text("14", 30, 20) + text("15", 800, 20), A4),
    ],
    ids=["plain", "with a running head", "with other tables", "small and numbered"],
)
def test_a_spread_is_two_pages(tmp_path, content, size):
    left, right = pages(tmp_path, content, size)
    assert (left.number, right.number, right.width) == (1, 1, size[0])
    assert [text_of(page).split()[0] for page in (left, right)] == ["Flexo", "Rigido"]
    assert right.box.x0 == size[0] / 2 < min(char.x0 for char in right.chars)


@pytest.mark.parametrize(
    ("content", "size"),
    [
        (titled(A4), A4),
        (titled(A3) + "50 475 m 800 475 l S", A3),
        (titled(A3, headings=("Bore", "Mass", "Length")), A3),
        (titled(A3) + "20 20 1150 802 re S", A3),
        (text("Flexo", 50, 750, 16) + table(50) + table(650), A3),
    ],
    ids=["landscape", "ruled across", "rows that run on", "a drawing's frame", "one title"],
)
def test_a_wide_page_stays_whole(tmp_path, content, size):
    assert len(pages(tmp_path, content, size)) == 1
