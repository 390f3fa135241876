from decimal import Decimal

import pytest

from factors.analysis.screening.concerns import KINDS, Concern, need
from factors.analysis.screening.outliers import Intensity, is_outlier, outliers
from factors.analysis.screening.totals import TotalPair
from factors.results.figures import Status, Total


@pytest.mark.parametrize(
    ("rate", "peers", "expected"),
    [
        (100, [1, 1, 1, 1], False),  # too few peers
        (2.9, [1, 1, 1, 1, 1], False),
        (3.1, [1, 1, 1, 1, 1], True),
        (0.3, [1, 1, 1, 1, 1], True),
        (10, [1, 1, 1, 1, 1e6], True),  # one wild peer hides nothing
        # Here the median is 1 and the deviation a factor of 2, so the line is 2 ** (3.5 / 0.6745) = 36.5.
        (36, [0.25, 0.5, 1, 2, 4], False),
        (37, [0.25, 0.5, 1, 2, 4], True),
    ],
)
def test_what_counts_as_an_outlier(rate, peers, expected):
    assert is_outlier(rate, peers) is expected


def test_a_facility_with_many_kilns_is_one_peer():
    assert list(outliers(Intensity("K1", "kiln", {"SO2": 100}), "K1", {}, [[{"SO2": 1}] * 9])) == []


def test_the_gravest_reason_outranks_all_the_rest():
    gravest, *rest = (Concern(kind, "") for kind in KINDS)

    assert need([gravest]) > need(rest * 5)


def test_no_figure_is_not_a_fall_of_100_percent():
    before = Total("CO", "CO", "air", Status.FIGURE, Decimal(5))
    pair = TotalPair(before, Total("CO", "CO", "air", Status.NO_DATA), before)

    assert (pair.differs, pair.percent) == (True, None)
