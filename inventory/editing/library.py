"""Which factors a report can use."""

from collections.abc import Iterable

from factors.library import Library
from inventory.models import Facility, Report
from inventory.stored_factors.library import library_with


def library_for(subject: Report | Facility, also: Iterable[str] = ()) -> Library:
    """Give the bundled factors, with the stored sources that a report names and those in `also`."""
    if isinstance(subject, Facility):
        return library_with(subject, also)
    processes = subject.document.get("processes", ())
    users = [*processes, *(estimate for process in processes for estimate in process.get("estimates", ()))]
    named = (user["source"] for user in users if user.get("source"))
    return library_with(subject.facility, [*named, *also], subject.year)
