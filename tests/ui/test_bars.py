from decimal import Decimal

import lxml.etree
import pytest

from factors.results.amounts import Amount
from ui.bars import bar_against_line
from ui.palette import palette


def shapes(share, **options):
    return list(lxml.etree.fromstring(bar_against_line(share and Decimal(share), "<A&B>", "chart-2", **options)))


# The line is at 280 of 400.
@pytest.mark.parametrize(("share", "length"), [(None, 0), ("0", 0), ("0.00001", 2), ("0.5", 140), ("1.25", 350)])
def test_a_bar_is_to_scale_and_a_small_one_still_shows(share, length):
    _, bar, _ = shapes(share)
    assert (float(bar.get("width")), bar.get("fill")) == (length, palette()["chart-2"])


def test_a_bar_too_long_to_fit_has_a_break():
    _, bar, gap, _ = shapes("3")
    assert (float(bar.get("width")), gap.get("stroke")) == (400, palette()["surface"])


def drawn(*ends):
    amount = Amount(*(end and Decimal(end) for end in ends))
    return list(lxml.etree.fromstring(bar_against_line(amount, "", "chart-2")))


def test_a_range_is_solid_to_its_floor_and_pale_to_its_ceiling():
    _, pale, solid, _ = drawn("0.5", "0.5", "1.25")
    assert (float(solid.get("width")), float(pale.get("width")), pale.get("fill-opacity")) == (140, 350, "0.35")


def test_with_no_ceiling_an_arrow_runs_on_from_the_floor():
    _, arrow, solid, _ = drawn("0.5", "0.5", None)
    assert (float(solid.get("width")), arrow[0].get("d")) == (140, "M140.0 10H397")


def test_a_limit_shades_its_room_and_marks_where_warnings_start():
    _, room, _, mark, _ = shapes("0.5", warn_from=Decimal("0.75"))
    assert room.get("width") == "280"
    assert mark.get("d").startswith("M210 ")
