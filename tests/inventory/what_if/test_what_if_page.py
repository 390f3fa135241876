"""The kiln fires 60,000 t at 0.335 kg of SO2 a tonne, which is 20,100 kg."""

import pytest
from django.urls import reverse

from factors.document import DocumentError
from inventory.drafts import edit_draft


@pytest.fixture
def kiln(report):
    return report.document["processes"][0]["id"]


@pytest.fixture
def what_if(client, report, preparer):
    client.force_login(preparer)
    return lambda **query: client.get(reverse("inventory:what_if", args=[report.pk]), query)


@pytest.mark.parametrize("typed", ["1000", "1,000", " 1 000 ", "1e3", "+1,000.0"])
def test_a_number_is_read_as_on_every_other_page(what_if, typed):
    assert ("Sulfur dioxide", "20,100", "221,100") in what_if(production=typed).context["moved"]  # 11 times


@pytest.mark.parametrize("typed", ["1,5", "1_000", "NaN", "٣"])
def test_an_unclear_number_is_refused_and_kept(what_if, typed):
    page = what_if(production=typed).text
    assert "is not a clear number" in page
    assert f'value="{typed}"' in page


def test_devices_in_series_act_on_all_that_they_remove(what_if, kiln):
    page = what_if(process=kiln, device="dry-scrubber", efficiency="50", device_2="wet-scrubber", efficiency_2="90")
    assert ("Sulfur dioxide", "20,100", "1,005") in page.context["moved"]
    moved = {name for name, *_ in page.context["moved"]}
    assert "Carbon monoxide" not in moved
    assert any("luoride" in name for name in moved)
    assert "Wet scrubber is taken to remove 90% of" in page.text


def test_a_device_can_be_narrowed_to_one_substance(what_if, kiln):
    page = what_if(process=kiln, device="wet-scrubber", efficiency="90", substance="SO2")
    assert (page.context["moved"], page.context["cautions"]) == ([("Sulfur dioxide", "20,100", "2,010")], [])


@pytest.mark.parametrize(
    ("query", "message"),
    [
        ({"device": "other", "efficiency": "90"}, "Choose what the device removes."),
        ({"device": "cyclone", "efficiency": "90", "substance": "acid-gases"}, "Cyclone does not remove these."),
        ({"device_3": "cyclone"}, "efficiency, such as 95."),
        ({"device": "cyclone", "efficiency": "90", "substance": "SO2"}, "does not normally do so"),
    ],
)
def test_a_doubtful_device_is_questioned(what_if, kiln, query, message):
    assert message in what_if(process=kiln, **query).text


def test_a_tiny_change_crosses_nothing_and_warns_of_nothing(what_if):
    context = what_if(production="0.0001").context
    assert (context["crossed"], context["cautions"]) == ([], [])


def test_a_limit_that_cannot_be_judged_gets_no_room(what_if, report, preparer):
    limit = {"substance": "SO2", "limit": "30000 kg"}
    edit_draft(report.pk, preparer, lambda content: content.update(limits=[limit, limit | {"kind": "rolling"}]))
    context = what_if().context
    assert [room["more"] for room in context["rooms"] if room["name"] == "Permit limit"] == ["49.2% more"]
    (unknown,) = (room for room in context["unknown"] if room["name"] == "Permit limit")
    assert (unknown["now"], unknown["more"]) == ("≥ 20,100 of 30,000 kg", "")
    assert "the report for the year before" in unknown["wanted"]


def test_a_draft_refuses_a_scenario(report, preparer):
    trial = {"reported": {}, "production": "0.5"}
    with pytest.raises(DocumentError, match="cannot be reported"):
        edit_draft(report.pk, preparer, lambda content: content["processes"][0].update(what_if=trial))
