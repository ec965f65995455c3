import pytest

from tests.drawing import draw_pdf, frames_of

HEAD = ["Size", "Rated torque [Nm]", "Max. torque [Nm]"]
TEN, TWENTY, WEAKER_TEN = ["10", "12", "24"], ["20", "30", "60"], ["10", "11", "24"]


@pytest.fixture
def merged(tmp_path):
    def merge(*editions):
        paths = [
            draw_pdf(
                tmp_path / f"{n}.pdf", "QX series couplings", [HEAD, *rows], notes=[f"Edition {date}"] * bool(date)
            )
            for n, (date, *rows) in enumerate(editions)
        ]
        frames = frames_of(*paths)
        findings = dict(frames["findings"].select("rule", "message").rows())
        return dict(frames["couplings"].select("size", "rated_torque_nm").rows()), findings, frames

    return merge


def test_files_that_agree_merge_and_both_are_sources(merged):
    torques, findings, frames = merged((None, TEN), (None, TEN, TWENTY))
    assert torques == {"10": 12, "20": 30}
    assert set(findings) == {"read_without_profile"}
    assert frames["sources"].filter(part="QX/10", column_name="rated_torque_nm")["is_primary"].to_list() == [
        True,
        False,
    ]


@pytest.mark.parametrize("order", [1, -1])
def test_a_later_edition_that_differs_wins_whole(merged, order):
    torques, findings, _ = merged(*[("2019", TEN, TWENTY), ("03/2021", WEAKER_TEN)][::order])
    assert torques == {"10": 11}
    assert "(2021-03), which differs from the earlier" in findings["superseded_edition"]


@pytest.mark.parametrize("dates", [(None, None), ("2019", None), ("2019", "2019"), ("2019", "10/2019")])
def test_editions_that_do_not_tell_are_an_error_that_names_both(merged, dates):
    torques, findings, frames = merged((dates[0], TEN, TWENTY), (dates[1], WEAKER_TEN, TWENTY))
    assert torques == {"10": None, "20": 30}
    assert "0.pdf" in findings["conflicting_editions"]
    assert "1.pdf" in findings["conflicting_editions"]
    assert frames["findings"].filter(rule="conflicting_editions")["severity"].item() == "error"


def test_a_part_that_only_the_earlier_edition_lists_is_a_finding(merged):
    torques, _, frames = merged(("2019", TEN, TWENTY), ("2021", TEN))
    assert torques == {"10": 12, "20": 30}
    assert frames["findings"].filter(rule="missing_from_later_edition")["part"].to_list() == ["QX/20"]
