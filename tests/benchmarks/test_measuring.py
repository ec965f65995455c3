"""The benchmarks count and weigh fairly. Nothing here depends on how long anything takes."""

import sys
from collections import Counter

import pytest

from benchmarks import corpus, peers, process, report, values

WANTED = Counter([(16.0, 10.0, 29.0), (16.0, 12.0, 33.0), (16.0, 10.0, 34.0), (16.0, 12.0, 42.0)])
HEADING = ["Size", "Fit", "Ø10", "Ø 12*"]


@pytest.mark.parametrize(
    ("rows", "count"),
    [
        pytest.param([["16", "h6", "29", "33"], [None, "k6", "34", "42"]], 4, id="size in the upper row"),
        pytest.param([["", "h6", "29", "33"], ["16", "k6", "34", "42"]], 4, id="size in the lower row"),
        pytest.param([["16", "h6", "29 4)", "3 3"]], 2, id="marks and spaces"),
        pytest.param([["16", "h6", "33", "29"]], 0, id="wrong bore"),
        pytest.param([["16", "h6", "", ""], ["21", "h6", "29", "33"]], 0, id="wrong size"),
        pytest.param([["16", "h6", "29 33", None]], 0, id="merged cells"),
        pytest.param([["16", "h6", "29", ""], ["16", "h6", "29", ""]], 1, id="found twice"),
    ],
)
def test_values_found_in_a_peers_table(rows, count):
    assert values.found(WANTED, values.in_tables([[HEADING, *rows]])) == count


def test_a_figure_printed_twice_must_be_found_twice():
    table = [HEADING, ["16", "h6", "29", "33"]]
    assert values.found(WANTED + WANTED, values.in_tables([table])) == 2
    assert values.found(WANTED + WANTED, values.in_tables([table, table])) == 4


@pytest.mark.parametrize(("text", "number"), [("05", 5), ("1,5", 1.5), ("1,050", 1050), ("464)", 46), ("H7", None)])
def test_numbers(text, number):
    assert values.number(text) == number


def test_the_catalog_is_scored_on_the_same_values(catalog, root):
    wanted = values.expected([root / "tests" / "data" / "answers"] * 2)
    assert values.found(wanted, values.in_catalog(catalog)) == wanted.total() == 246


def test_larger_corpora_have_the_same_pages_and_other_bytes(root, tmp_path):
    pdfs = corpus.gather([root / "raw_pdfs"], tmp_path / "corpus")
    copies = corpus.distinct_copies(pdfs, tmp_path / "copies", 2)
    assert len({path.read_bytes() for path in [*pdfs, *copies]}) == 3 * len(pdfs) == 15
    assert corpus.count_pages([corpus.join(copies, tmp_path / "long.pdf")]) == 2 * corpus.count_pages(pdfs)


def test_peak_memory_counts_child_processes():
    child = "import time; held = b'x' * 200_000_000; time.sleep(1)"
    parent = f"import subprocess, sys; subprocess.run([sys.executable, '-c', {child!r}])"
    assert process.peak_megabytes([sys.executable, "-c", parent]) > 200


def test_a_failed_command_gives_no_time():
    with pytest.raises(process.Failed, match="no such part"):
        process.run([sys.executable, "-c", "raise SystemExit('no such part')"])


def test_a_missing_peer_is_skipped_with_a_note(tmp_path):
    race = peers.Race(tmp_path / "python", [], lambda: process.Run(1, "[]"))
    race.run(["tablers"], 1)
    assert race.targets() == []
    assert [note.split(" is not installed")[0] for note in race.notes] == ["pdfplumber", "tablers"]


def test_a_missed_target_is_marked():
    lines = report.targets_table([report.time_ratio("a", 1, 4, 0.5), report.time_ratio("b", 3, 4, 0.5)]).splitlines()
    assert lines[2:] == ["| a | 0.25 | 0.5 | yes | 1.00 s / 4.00 s |", "| b | 0.75 | 0.5 | **no** | 3.00 s / 4.00 s |"]
