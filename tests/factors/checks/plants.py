"""A plain, correct brickworks, to be spoiled one way at a time."""

from factors import calculate
from factors.checks.gaps import GAP_CODES
from factors.library import bundled_library
from factors.programs import load_program
from factors.results.prior_year import PriorYear
from tests.factors.cases import GAS_KILN, document

SITE = {
    "operator": "Example Clay Products",
    "street": "1 Example Road",
    "locality": "Exampleton",
    "state": "NC",
    "county_code": "37105",
    "latitude": "35.52",
    "longitude": "-79.2",
    "industry_code": "327120",
    "contact": {"email": "environment@works.example"},
}
KILN = {"source": GAS_KILN, "activity": "50000 short_ton"}


def works(*processes, site=None, **fields):
    return document(*(processes or [KILN]), facility=SITE | (site or {}), **fields)


def worked(given, before=None, **options):
    previous = PriorYear.of(before, worked(before)) if before else None
    return calculate(given, bundled_library(), load_program(given.program), previous, **options)


def beyond_gaps(findings):
    """Leave out the gaps in the published factors, which even the plain kiln has. They have their own tests."""
    return [found for found in findings if found.code not in GAP_CODES]


def raised(given, before=None, **options):
    """List the codes, with repeats, but not the note that a device is already in a figure."""
    return [
        f.code for f in beyond_gaps(worked(given, before, **options).findings) if f.code != "control-already-in-factor"
    ]


def fitted(efficiency, device="fabric-filter", **control):
    return KILN | {"controls": [{"device": device, "efficiency": efficiency, **control}]}


def stated(substance, amount):
    estimate = {"method": "engineering", "substance": substance, "amount": amount, "basis": "A test."}
    return {"kinds": [], "estimates": [estimate]}


def gas(amount):
    return [{"fuel": "natural-gas", "amount": amount}]
