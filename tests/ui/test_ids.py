import pytest
from django.urls import URLResolver, get_resolver

from ui.ids import parse_id


@pytest.mark.parametrize(("text", "found"), [("7", 7), ("007", 7), (str(2**63 - 1), 2**63 - 1)])
def test_an_id_is_plain_digits_that_a_column_can_hold(text, found):
    assert parse_id(text) == found


@pytest.mark.parametrize("text", ["", "-1", "1.0", " 7", "1_0", "²", "٣", str(2**63), "9" * 5000])
def test_anything_else_is_no_id(text):
    assert parse_id(text) is None


def routes(patterns):
    for entry in patterns:
        yield str(entry.pattern)
        if isinstance(entry, URLResolver):
            yield from routes(entry.url_patterns)


def test_no_route_takes_an_unbounded_number():
    found = list(routes(get_resolver().url_patterns))
    assert "reports/<id:pk>/" in found
    assert [route for route in found if "<int:" in route] == []


def test_an_impossible_id_is_a_404_in_the_shape_that_the_caller_expects(client, preparer):
    client.force_login(preparer)
    page, call = client.get(f"/reports/{2**63}/"), client.get(f"/api/v1/reports/{2**63}/")
    assert (page.status_code, page["Content-Type"]) == (404, "text/html; charset=utf-8")
    assert (call.status_code, set(call.json())) == (404, {"error"})
