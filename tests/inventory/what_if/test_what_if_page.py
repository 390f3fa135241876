"""The kiln fires 60,000 t at 0.335 kg of SO2 a tonne, which is 20,100 kg."""

import pytest
from django.urls import reverse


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
