import json
import shutil

import duckdb
import pytest
from PIL import Image
from reportlab.pdfgen.canvas import Canvas

from drivecat.building.build import build_catalog
from drivecat.building.reading import grids_of
from drivecat.building.request import Request
from drivecat.extract import pool
from drivecat.extract.pool import START
from drivecat.transform.fields import TABLES
from drivecat.warehouse.catalog import beside
from tests.drawing import draw_pdf

HEAD = ["Size", "Rated torque [Nm]", "Max. torque [Nm]"]


def sheet(path, series="QX", torque="12"):
    path.parent.mkdir(parents=True, exist_ok=True)
    return draw_pdf(path, f"{series} series couplings", [HEAD, ["10", torque, "24"], ["20", "30", "60"]])


def text_pdf(path, **options):
    canvas = Canvas(str(path), **options)
    canvas.drawString(50, 700, "Our terms of delivery, which hold for all orders of 2026.")
    canvas.save()


BAD = {
    "is empty": lambda path: path.write_bytes(b""),
    "not a PDF": lambda path: path.write_text("<html>Please log in</html>"),
    "truncated or damaged": lambda path: path.write_bytes(sheet(path).read_bytes()[:700]),
    "locked with a password": lambda path: text_pdf(path, encrypt="secret"),
    "only images": lambda path: Image.new("RGB", (300, 400), "grey").save(path, "PDF"),
    "no products": text_pdf,
}


@pytest.fixture
def folder(tmp_path):
    sheet(tmp_path / "pdfs/qx.pdf")
    return tmp_path / "pdfs"


@pytest.fixture
def target(tmp_path):
    return tmp_path / "catalog.duckdb"


@pytest.fixture
def build(cli, folder, target):
    def run(*more):
        outcome = cli("build", folder, "--catalog", target, "--format", "json", *more)
        outcome.files = {row["file"]: row["status"] for row in json.loads(outcome.out or "[]")}
        return outcome

    return run


def query(catalog, sql):
    with duckdb.connect(str(catalog), read_only=True) as db:
        return db.execute(sql).fetchall()


def content(catalog):
    return {name: query(catalog, f"FROM dc_store.{name} ORDER BY ALL") for name in TABLES}


def test_each_bad_file_gets_one_message_and_the_rest_load(build, folder, target):
    for number, make in enumerate(BAD.values()):
        make(folder / f"bad{number}.pdf")
    outcome = build()
    assert outcome.status == 1
    for number, cause in enumerate(BAD):
        [line] = [line for line in outcome.err.splitlines() if f"bad{number}.pdf" in line]
        assert cause in line
    assert query(target, "SELECT count(*) FROM couplings") == [(2,)]
    assert query(target, "SELECT count(*) FROM findings WHERE rule = 'file_not_read'") == [(len(BAD),)]


def test_if_nothing_loads_the_catalog_stays_as_it_was(build, folder, target):
    build()
    before = target.read_bytes()
    (folder / "qx.pdf").write_bytes(b"")
    outcome = build()
    assert outcome.status == 1
    assert "stays as it was" in outcome.err
    assert target.read_bytes() == before


@pytest.mark.parametrize("cause", ["truncated or damaged", "only images"])
def test_a_pdf_that_turns_unreadable_keeps_its_last_good_data(build, folder, target, cause):
    path = sheet(folder / "qy.pdf", "QY")
    build()
    BAD[cause](path)
    for more in ([], ["--no-cache"]):
        outcome = build(*more)
        assert (outcome.status, outcome.files["qy.pdf"]) == (1, "kept")
        assert query(target, "SELECT count(*) FROM couplings WHERE series = 'QY'") == [(2,)]
        assert query(target, "SELECT file FROM findings WHERE rule = 'last_good_data'") == [("qy.pdf",)]
    path.unlink()
    outcome = build()
    assert outcome.status == 0
    assert "No longer in the catalog: qy.pdf" in outcome.err
    assert query(target, "SELECT DISTINCT series FROM couplings") == [("QX",)]


def test_capitals_spaces_accents_and_subfolders(build, folder):
    sheet(folder / "Größe 1" / "Données d'été.PDF", "QY")
    (folder / "notes.txt").write_text("not a datasheet")
    outcome = build()
    assert (outcome.status, outcome.files) == (0, {"Größe 1/Données d'été.PDF": "read", "qx.pdf": "read"})


def test_files_of_one_name_are_told_apart_by_their_folders(cli, tmp_path, target):
    paths = [sheet(tmp_path / series / "sheet.pdf", series) for series in ("QX", "QY")]
    assert cli("build", *paths, paths[0], "--catalog", target).status == 0
    assert query(target, "SELECT file FROM documents ORDER BY 1") == [("QX/sheet.pdf",), ("QY/sheet.pdf",)]


@pytest.mark.parametrize(("name", "message"), [("nowhere", "no such file or folder"), (".", "No PDFs in")])
def test_nothing_to_read_is_bad_usage(cli, tmp_path, target, name, message):
    outcome = cli("build", tmp_path / name, "--catalog", target)
    assert outcome.status == 2
    assert message in outcome.err
    assert not target.exists()


def test_a_row_held_back_is_named_and_exits_1_each_time(build, folder):
    sheet(folder / "qx.pdf", torque="0")
    for _ in range(2):
        outcome = build()
        assert outcome.status == 1
        assert "qx.pdf, page 1: QX/10: rated_torque_nm is 0" in outcome.err


def test_only_what_changed_is_read_again(build, folder, target):
    sheet(folder / "qy.pdf", "QY")
    assert build().files == {"qx.pdf": "read", "qy.pdf": "read"}
    assert "Nothing has changed" in build().err
    sheet(folder / "qy.pdf", "QY", "13")
    assert build().files == {"qx.pdf": "cached", "qy.pdf": "read"}
    (folder / "qx.pdf").rename(folder / "a.pdf")
    assert build().files == {"a.pdf": "cached", "qy.pdf": "cached"}
    assert set(build("--no-cache").files.values()) == {"read"}


def test_errata_and_profiles_renew_what_they_affect(build, target):
    build()
    erratum = "[[erratum]]\npart = 'QX/10'\ncolumn = 'rated_torque_nm'\nprinted = 12\ncorrected = 11\nreason = 'Test'"
    (target.parent / "errata.toml").write_text(erratum)
    assert build().files == {"qx.pdf": "cached"}
    (target.parent / "profiles").mkdir()
    (target.parent / "profiles/acme.toml").write_text("vendor = 'Acme'\nkind = 'coupling'\nrecognize = ['QX']")
    assert build().files == {"qx.pdf": "read"}
    assert query(target, "SELECT vendor, rated_torque_nm FROM couplings WHERE size = '10'") == [("Acme", 11)]
    build("--no-errata")
    assert query(target, "SELECT rated_torque_nm FROM couplings WHERE size = '10'") == [(12,)]


@pytest.mark.parametrize("name", ["errata.toml", "profiles/acme.toml"])
def test_a_faulty_file_of_the_users_stops_the_build(build, target, name):
    (target.parent / "profiles").mkdir()
    (target.parent / name).write_text("vendor = Acme")
    outcome = build()
    assert outcome.status == 2
    assert "not valid TOML" in outcome.err
    assert not target.exists()


def test_serial_parallel_cached_and_damaged_builds_give_one_catalog(cli, catalog, root, target):
    build, expected = ["build", root / "raw_pdfs", "--catalog", target], content(catalog)
    assert cli(*build, "--jobs", "1").status == 0
    assert content(target) == expected
    with duckdb.connect(str(target)) as db:
        db.execute("UPDATE dc_meta.builds SET fingerprint = 'stale'")
        db.execute("UPDATE dc_meta.readings SET blob = 'x', checksum = md5('x') WHERE file LIKE 'rw%'")
        db.execute("UPDATE dc_meta.readings SET blob = 'x' WHERE file LIKE '%paii%'")
    statuses = [row["status"] for row in json.loads(cli(*build, "--jobs", "3", "--format", "json").out)]
    assert statuses == ["cached", "cached", "cached", "read", "read"]
    assert content(target) == expected


def test_the_reference_reader_builds_too(build, target):
    assert build("--reader", "pdfplumber").status == 0
    assert query(target, "SELECT sum(rated_torque_nm) FROM couplings") == [(42,)]


def test_the_vendors_pdfs_build_with_the_reference_and_equal_values_merge(full_catalog):
    files = "SELECT count(DISTINCT file) FROM sources WHERE part = 'L-24-5-37' AND column_name = 'max_speed_m_per_s'"
    assert query(full_catalog, files + " AND value = 4.9 AND printed_value = 3.1") == [(2,)]
    assert query(full_catalog, "SELECT count(*) FROM linear_drives") == [(4,)]
    assert query(full_catalog, "SELECT message FROM findings WHERE severity = 'error'") == []


def test_both_editions_in_one_folder_give_the_later(build, folder, root, target):
    shutil.copy(root / "raw_pdfs/apex-afx-afxr.pdf", folder / "z.pdf")
    shutil.copy(root / "tests/data/next-edition/apex-afx-afxr.pdf", folder / "a.pdf")
    assert "AFX is taken from a.pdf (2027)" in build().err
    assert query(target, "SELECT count(*) FROM gearboxes WHERE series = 'AFX' AND ratio = 32") == [(0,)]
    assert query(target, "SELECT nominal_torque_nm FROM gearboxes WHERE part = 'AFX075-005'") == [(150,)]


def test_no_profiles_leaves_out_all_but_the_named_ones(build, target, tmp_path):
    (tmp_path / "profiles").mkdir()
    (tmp_path / "profiles/qx.toml").write_text('vendor = "Quux"\nkind = "coupling"\nrecognize = ["QX series"]\n')
    for flags, profile in [
        ((), "qx"),
        (("--no-profiles",), None),
        (("--no-profiles", "--profiles", tmp_path / "profiles"), "qx"),
    ]:
        assert build(*flags).status == 0
        assert query(target, "SELECT profile FROM series") == [(profile,)]


def refuse_pages(monkeypatch, condition="True"):
    """Makes the reading processes fail when they come to a page whose `index` meets the condition."""
    trap = "import drivecat.extract.worker as w; real = w.each_page; "
    trap += f"w.each_page = lambda *a: real(*a[:3], (1 // 0 if {condition} else index for index in a[3])); "
    monkeypatch.setattr(pool, "START", START.replace("from drivecat", f"{trap}from drivecat"))


def test_a_changed_profile_and_a_preview_parse_no_pdf_again(build, folder, target, monkeypatch):
    sheet(folder / "qy.pdf", "QY")
    build()
    refuse_pages(monkeypatch)
    (target.parent / "profiles").mkdir()
    (target.parent / "profiles/acme.toml").write_text("vendor = 'Acme'\nkind = 'coupling'\nrecognize = ['QX']")
    assert build().files == {"qx.pdf": "read", "qy.pdf": "cached"}
    assert query(target, "SELECT vendor FROM series ORDER BY series") == [("Acme",), ("unknown",)]
    (target.parent / "profiles/acme.toml").write_text("vendor = 'Acme'\nkind = 'coupling'\nrecognize = ['QY']")
    assert build().files == {"qx.pdf": "read", "qy.pdf": "read"}
    assert [each.number for each in grids_of(target, folder / "qx.pdf")] == [1]
    assert "the reader failed" in build("--no-cache").err


def test_a_build_goes_on_at_the_page_where_it_stopped(root, target, monkeypatch):
    request, seen = Request(target, [root / "raw_pdfs/apex-overview.pdf"], jobs=1), []
    refuse_pages(monkeypatch, "index == 2")
    assert build_catalog(request, seen.append).problems
    assert [progress.pages_done for progress in seen[:3]] == [0, 1, 2]
    refuse_pages(monkeypatch, "index < 2")
    assert not build_catalog(request).problems
    assert query(target, "SELECT count(*) FROM linear_drives") == [(4,)]


def test_the_cache_holds_only_the_pdfs_of_the_last_build_and_is_not_needed(build, folder, target):
    cache = beside(target, "cache")
    assert len(grids_of(target, sheet(target.parent / "other.pdf", "QY"))) == 1
    build()
    assert len(list(cache.iterdir())) == 1
    shutil.rmtree(cache)
    cache.touch()  # in the way of the folder
    assert build("--no-cache").status == 0


def test_many_files_are_summed_up_by_cause(cli, folder, target):
    for number in range(150):
        (folder / f"empty{number}.pdf").touch()
        (folder / f"login{number}.pdf").write_text("<html>Please log in</html>")
    build = ("build", folder, "--catalog", target)
    outcome = cli(*build)
    assert [line.split()[:2] for line in outcome.out.splitlines()[2:]] == [["1", "read"], ["300", "failed"]]
    assert "150 files like this: empty0.pdf: the file is empty" in outcome.err
    assert (outcome.status, len((outcome.out + outcome.err).splitlines()) <= 24) == (1, True)
    outcome = cli(*build, "--all")
    assert (outcome.out.count(".pdf"), outcome.err.count(".pdf")) == (301, 300)
    assert len(json.loads(cli(*build, "--format", "json").out)) == 301
