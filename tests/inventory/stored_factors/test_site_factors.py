from decimal import Decimal

import pytest
from django.core.files.base import ContentFile
from django.urls import reverse

from factors.base.errors import InputError
from factors.frozen import freeze
from inventory.drafts import edit_draft, start_year
from inventory.editing.library import library_for
from inventory.models import SiteFactor
from inventory.stored_factors.site_factors import decide, take_up
from tests.inventory.fixtures import draft_of
from tests.inventory.stored_factors.helpers import agency_source, codes, fresh, proposal

SCRUBBER = {"device": "wet-scrubber", "efficiency": {"SO2": 90, "NOX": 50}}


@pytest.fixture
def scrubbed(agency, administrator, facility, preparer):
    key = agency_source(agency, administrator, SO2="4", NOX="2").key
    return draft_of(
        facility, preparer, processes=[{"id": "K1", "source": key, "activity": "1000 t", "controls": [SCRUBBER]}]
    )


def edit_kiln(report, user, **fields):
    edit_draft(report.pk, user, lambda content: content["processes"][0].update(fields))


def masses(report):
    return {line.substance: line.kg for line in fresh(report).inventory.lines}


@pytest.mark.parametrize(("at_outlet", "sulfur_dioxide"), [(True, 250), (False, 25)])
def test_a_tested_factor_is_never_controlled_twice(scrubbed, preparer, administrator, at_outlet, sulfur_dioxide):
    factor = decide(proposal(scrubbed, preparer, substance="SO2", at_outlet=at_outlet).pk, administrator, approve=True)
    assert masses(scrubbed) == {"SO2": 400, "NOX": 1000}
    take_up(scrubbed, preparer, factor.key)
    assert masses(scrubbed) == {"SO2": sulfur_dioxide, "NOX": 1000}
    draft = fresh(scrubbed)
    assert freeze(draft.document, draft.library, draft.program)[1].line("K1", "SO2").kg == sulfur_dioxide


def test_removing_the_tested_device_is_a_finding(scrubbed, preparer, administrator):
    factor = decide(proposal(scrubbed, preparer, substance="SO2").pk, administrator, approve=True)
    take_up(scrubbed, preparer, factor.key)
    assert "site-factor-out-of-place" not in codes(scrubbed)
    edit_kiln(scrubbed, preparer, controls=[])
    assert "site-factor-out-of-place" in codes(scrubbed)


def test_an_approved_factor_is_offered_three_years_on(client, report, preparer, administrator):
    factor = proposal(report, preparer, substance="hydrogen fluoride", value="0.05")
    later, earlier = (start_year(report.facility_id, preparer, year) for year in (2028, 2024))
    edit_kiln(later, preparer, activity="60000 t")
    assert "site-factor-not-used" not in codes(later)
    decide(factor.pk, administrator, approve=True)
    assert "site-factor-not-used" in codes(later) - codes(earlier)
    client.force_login(preparer)
    assert "Use it for K1" in client.get(later.get_absolute_url()).text
    before = masses(later)
    client.post(reverse("inventory:use_site_factors", args=[later.pk]), {"key": factor.key})
    assert masses(later) == before | {"7664-39-3": Decimal(3000)}
    assert "site-factor-not-used" not in codes(later)


def test_only_an_approved_factor_of_the_same_facility_can_be_named(report, preparer, administrator, rival_facility):
    factor = proposal(report, preparer)
    assert library_for(report, [factor.key]).get(factor.key) is None
    decide(factor.pk, administrator, approve=True)
    assert library_for(report, [factor.key]).get(factor.key)
    assert library_for(rival_facility, [factor.key]).get(factor.key) is None


def test_a_later_test_supersedes_the_first_and_the_draft_says_so(report, preparer, administrator):
    take_up(report, preparer, decide(proposal(report, preparer).pk, administrator, approve=True).key)
    assert masses(report)["CO"] == 15_000
    decide(proposal(fresh(report).report, preparer, value="0.5").pk, administrator, approve=True)
    assert list(map(str, fresh(report).revised.moves)) == ["Carbon monoxide from 15,000 kg to 30,000 kg"]


def test_a_stack_figure_cannot_stand_for_what_never_reached_the_stack(report, preparer):
    edit_kiln(report, preparer, capture=80)
    with pytest.raises(InputError, match="share captured"):
        proposal(fresh(report).report, preparer)


def test_declining_needs_a_reason_and_is_final(report, preparer, administrator):
    factor = proposal(report, preparer)
    with pytest.raises(InputError, match="Say why"):
        decide(factor.pk, administrator, approve=False)
    decide(factor.pk, administrator, approve=False, note="One run only.")
    with pytest.raises(InputError, match="already been declined"):
        decide(factor.pk, administrator, approve=True)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({}, ""),
        ({"file": ("page.html", b"<p>")}, "accepted kinds"),
        ({"file": ("page.pdf", b"<p>")}, "accepted kinds"),
        ({"file": ("big.pdf", b"%PDF" + b" " * 2000)}, "over the limit"),
        ({"unit": "kg/L"}, "unit of the same kind"),
        ({"unit": "lb/ton"}, "either of two units"),
        ({"value": "0"}, "does not show zero"),
        ({"substance": "PM10-PRI"}, "filterable or condensable"),
    ],
)
def test_proposing_on_the_page(client, report, preparer, monkeypatch, change, words):
    monkeypatch.setattr("inventory.site_factors.forms.MAX_EVIDENCE_BYTES", 1000)
    answers = {"process_id": "K1", "substance": "HF", "value": "0.05", "unit": "kg/t", "at_outlet": "outlet"}
    answers |= {"evidence": "Three runs in May.", "file": ("test.pdf", b"%PDF-1.7")} | change
    answers["file"] = ContentFile(*reversed(answers["file"]))
    client.force_login(preparer)
    text = client.post(reverse("inventory:site_factors", args=[report.pk]), answers).text
    if words:
        assert (words in text, "Three runs in May." in text, SiteFactor.objects.count()) == (True, True, 0)
    else:
        download = client.get(reverse("inventory:site_factor_evidence", args=[SiteFactor.objects.get().pk]))
        assert (download.getvalue(), download["Content-Disposition"]) == (
            b"%PDF-1.7",
            'attachment; filename="test.pdf"',
        )
