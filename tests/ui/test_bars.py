from decimal import Decimal

import lxml.etree
import pytest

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


def test_a_limit_shades_its_room_and_marks_where_warnings_start():
    _, room, _, mark, _ = shapes("0.5", warn_from=Decimal("0.75"))
    assert room.get("width") == "280"
    assert mark.get("d").startswith("M210 ")
