from django.core.files.base import ContentFile

from factors.library import Factor, Source
from inventory.editing.draft import Draft
from inventory.models import Report
from inventory.stored_factors import agency_sources, site_factors


def agency_source(agency, user, replacing=None, basis="pots fired", **values):
    rows = (values or {"CO": "2"}).items()
    factors = [Factor(substance=code, value=value, unit="kg/t", citation="Example study") for code, value in rows]
    source = Source(key="", name="Pottery kiln", publication="Example study", basis=basis, factors=factors)
    return agency_sources.publish(agency, user, source, replacing)


def proposal(report, user, **changes):
    answers = {"process_id": "K1", "substance": "CO", "value": "0.25", "unit": "kg/t", "at_outlet": True}
    answers |= {"evidence": "Three runs.", "file": ContentFile(b"%PDF-1.7", "test.pdf")}
    return site_factors.propose(report, user, **answers | changes)


def fresh(report):
    return Draft(Report.objects.get(pk=report.pk))


def codes(report):
    return {finding.code for finding in fresh(report).inventory.findings}
