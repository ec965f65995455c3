import pytest

from drivecat.common.errors import DrivecatError
from drivecat.transform import SHIPPED_ERRATA
from drivecat.transform.errata_files import load_errata
from tests.drawing import LEFT, draw_pdf, frames_of

ROWS = [
    ["Model", LEFT, "QG060", LEFT],
    ["Ratio", LEFT, "5", "10"],
    ["Nominal torque T_{2N}", "Nm", "400", "30"],
    ["Emergency stop torque", "Nm", "3 times T_{2N}", LEFT],
    ["Max. radial load", "N", "500/600", "600"],
]
ENTRY = "[[erratum]]\npart = 'QG060-005'\ncolumn = 'nominal_torque_nm'\nreason = 'A zero too many.'\n"


@pytest.fixture
def errata(tmp_path):
    def load(text):
        (tmp_path / "errata.toml").write_text(text, encoding="utf-8")
        return load_errata(tmp_path / "errata.toml")

    return load


@pytest.fixture
def build(tmp_path, errata):
    paths = [draw_pdf(tmp_path / name, "QG gearboxes", ROWS) for name in ("a.pdf", "b.pdf")]
    return lambda text: frames_of(*paths, errata=errata(text) + load_errata(SHIPPED_ERRATA))


def test_a_correction_holds_in_every_file_and_for_what_derives_from_it(build):
    frames = build(ENTRY + "printed = 400\ncorrected = 40")
    assert frames["gearboxes"].select("nominal_torque_nm", "emergency_torque_nm").rows() == [(40, 120), (30, 90)]
    sources = frames["sources"].filter(part="QG060-005", column_name="nominal_torque_nm")
    assert sources.select("value", "printed_value", "erratum").rows() == [(40, 400, "A zero too many.")] * 2
    assert frames["findings"].filter(rule="erratum_applied")["status"].to_list() == ["corrected"]
    assert "stale_erratum" not in frames["findings"]["rule"]


def test_accepting_changes_no_value(build):
    frames = build(ENTRY + "printed = 400\naccepted = true")
    assert frames["sources"].drop_nulls("erratum").select("value", "printed_value").unique().rows() == [(400, 400)]


def test_an_erratum_can_supply_a_cell_that_was_not_read(build):
    entry = ENTRY.replace("nominal_torque_nm", "max_radial_load_n").replace("-005", "-*")
    frames = build(entry + "printed = '500/600'\ncorrected = 500")
    assert frames["gearboxes"]["max_radial_load_n"].to_list() == [500, 600]
    assert "unreadable_cell" not in frames["findings"]["rule"]


@pytest.mark.parametrize(("part", "now"), [("QG060-005", "has 400"), ("QG[90", "has no such value")])
def test_an_erratum_that_no_longer_matches_is_a_finding(build, part, now):
    frames = build(ENTRY.replace("QG060-005", part) + "printed = 410\ncorrected = 41")
    assert frames["gearboxes"]["nominal_torque_nm"].to_list() == [400, 30]
    message = frames["findings"].filter(rule="stale_erratum")["message"].item()
    assert message.startswith("errata.toml, erratum 1 expects 410")
    assert now in message


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (ENTRY + "printed = 4,5", "not valid TOML"),
        (ENTRY.replace("[[erratum]]", "[erratum]"), r"begin each entry with the line \[\[erratum\]\]"),
        (ENTRY + "printed = 4\ncorected = 5", "erratum 1: `corected` is not a key. Did you mean `corrected`"),
        (ENTRY + "printed = 4", "either a number for `corrected`, or `accepted = true`"),
        (ENTRY + "printed = 4\ncorrected = nan", "either a number"),
        (ENTRY + "printed = 4\ncorrected = -4", "must be above 0 and at most 10,000,000"),
        (ENTRY + "printed = 4\ncorrected = '4'", "either a number"),
        (ENTRY + "printed = true\ncorrected = 4", "give `printed`"),
        (ENTRY + "printed = 4\ncorrected = 5\nitem = [1]", "give `item` as text"),
        (ENTRY + "printed = 4\ncorrected = 5\nlabel = 'x'", "`label` is not a key"),
        (ENTRY + "corrected = 4", "give `printed`"),
        (ENTRY.replace("torque_nm", "torque"), "Did you mean `nominal_torque_nm`"),
        (ENTRY.replace("A zero too many.", ""), "give `reason`"),
    ],
)
def test_a_faulty_entry_gets_its_number_and_the_mend(errata, text, message):
    with pytest.raises(DrivecatError, match=rf"errata\.toml.*{message}"):
        errata(text)
