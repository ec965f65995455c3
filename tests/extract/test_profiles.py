import re

import pytest

from drivecat.extract.errors import ProfileError
from drivecat.extract.language.profile import choose, recognized
from drivecat.extract.profile_files import load_profile, parse_profile
from drivecat.extract.profiles import profile_paths
from tests.drawing import draw_pdf, frames_of

START = "vendor = 'Acme'\nkind = 'coupling'\nrecognize = ['Acme']\n"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("vendor = Acme", "not valid TOML.*line 1"),
        ("vendor = 'Acme'\nkind = 'coupling'", "`recognize` is missing"),
        (START.replace("coupling", "couplings"), "`kind`: `couplings` is not known here. Did you mean `coupling`"),
        (START + "recognise = 'x'", "Did you mean `recognize`"),
        (START + "series = ['(']", "`series` no. 1.*not a regular expression"),
        (START + "series = ['X']\nseries_name = '\\1'", "`series_name`.*groups"),
        (START + "[[headings]]\nmatch = 'L'\nquantity = 'lenght_mm'", "`headings` no. 1, `quantity`.*`length_mm`"),
        (START + "[[headings]]\nmatch = 'L'\nquantity = 'length_mm'\nunit = 'Nm'", "Give one of length"),
        (START + "[[headings]]\nmatch = 'L'\nunit = 'furlong'", "not a known unit"),
        (START + "[[headings]]\nmatch = 'L'\ntimes = { DK = -2 }", "above 0"),
        (START + "[[headings]]\nquantity = 'length_mm'", "`match` is missing"),
        (START + "[[about]]\norder_code = '{sise}'", "Did you mean `size`"),
        (START + "[labels]\nsize = 3", "must be text"),
    ],
)
def test_a_faulty_profile_gets_the_file_the_key_and_the_mend(tmp_path, text, message):
    path = tmp_path / "acme.toml"
    path.write_text(text, encoding="utf-8")
    with pytest.raises(ProfileError, match=rf"acme\.toml: .*{message}"):
        load_profile(path)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_profile_saved_by_notepad_loads(tmp_path, encoding):
    (tmp_path / "acme.toml").write_text(START, encoding=encoding)
    assert load_profile(tmp_path / "acme.toml").vendor == "Acme"


def test_a_profile_pasted_from_a_web_page_loads(tmp_path):
    (tmp_path / "acme.toml").write_text(START.replace(" ", "\u00a0"), encoding="utf-8")
    assert load_profile(tmp_path / "acme.toml").vendor == "Acme"


def test_a_users_profile_replaces_the_shipped_one_of_its_name(tmp_path):
    (tmp_path / "rw-couplings.toml").write_text(START, encoding="utf-8")
    assert [path.parent for path in profile_paths([tmp_path]) if path.stem == "rw-couplings"] == [tmp_path]


def test_the_walk_through_in_the_docs_works(cli, root, tmp_path):
    page = (root / "docs/profiles.md").read_text(encoding="utf-8")
    rows = [[cell.strip() for cell in line.split("|")[1:-1]] for line in re.findall(r"(?m)^\| .*", page)[:4]]
    pdf = draw_pdf(tmp_path / "acme.pdf", "Acme Flexo couplings", [rows[0], *rows[2:]])
    build = ["build", pdf, "--catalog", tmp_path / "catalog.duckdb"]
    assert cli(*build).status == 1
    advice = cli("inspect", pdf).out
    assert "Duty torque [Nm]" in advice
    assert "[[headings]]" in advice
    (tmp_path / "profiles").mkdir()
    (tmp_path / "profiles/acme.toml").write_text(re.findall(r"(?s)```toml\n(.*?)```", page)[0], encoding="utf-8")
    assert cli(*build).status == 0
    query = "SELECT vendor, part, rated_torque_nm, max_torque_nm, max_bore_mm, length_mm FROM couplings ORDER BY 3"
    found = cli("sql", query, "--format", "csv", *build[2:]).out.splitlines()[1:]
    assert found == ["Acme,Flexo/20,18.0,36.0,16.0,44.0", "Acme,Flexo/30,45.0,90.0,22.0,58.0"]


def test_a_users_profile_goes_before_the_shipped_ones_of_its_vendor(tmp_path):
    def chosen(vendor):
        (tmp_path / "mine.toml").write_text(f'vendor = "{vendor}"\nkind = "coupling"\nrecognize = "RRJ"')
        profiles = recognized([load_profile(path) for path in profile_paths([tmp_path])], ["Rathi RRJ"])
        return choose(profiles, "coupling", "Rathi RRJ").name

    assert (chosen("Rathi Transpower"), chosen("Another")) == ("mine", "rathi-rrj")


def test_a_heading_that_begins_with_a_figure_can_be_taught(tmp_path):
    rows = [["Size", "Rated torque [Nm]", "Stiffness [Nm/rad]", "<"], ["^", "^", "1.0 T_{KN}", "0.5 T_{KN}"]]
    rows += [["28", "40", "5200", "3300"], ["32", "60", "7800", "5000"]]
    text = 'vendor = "Qx"\nkind = "coupling"\nrecognize = "QX"\n'
    text += "[[headings]]\nmatch = '^1.0 T_KN$'\nquantity = 'dynamic_stiffness_nm_per_rad'"
    frames = frames_of(
        draw_pdf(tmp_path / "a.pdf", "QX series couplings", rows, head=2), profiles=[parse_profile(text, "a")]
    )
    assert frames["couplings"]["dynamic_stiffness_nm_per_rad"].to_list() == [5200, 7800]
