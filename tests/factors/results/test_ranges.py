from decimal import Decimal

import pytest

from factors.results.ranges import range_end


@pytest.mark.parametrize(("end_kg", "tonnes"), [(1290, "1.2"), (2710, "2.8"), (3000, "3"), (0, "0")])
def test_an_end_is_rounded_away_from_the_figure(end_kg, tonnes):
    assert range_end(Decimal(2000), Decimal(end_kg), "t") == Decimal(tonnes)
