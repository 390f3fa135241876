"""The totals in force as CSV: one row for each facility, year, substance and medium."""

from collections.abc import Iterator

from django.db.models import QuerySet
from django.http import StreamingHttpResponse

from factors.formats.tables.writing import Value, csv_chunks
from factors.programs import Program
from factors.results.figures import Status
from factors.units.series import float_converter
from reports.models import SubmittedTotal
from reports.totals.pages import Pages
from reports.totals.sums import ENDS, YEAR
from ui.downloads import csv_file
from ui.ids import id_or_404

_COLUMNS = {
    "Facility identifier": "submission__report__facility__identifier",
    "Facility": "submission__report__facility__name",
    "Place": "submission__site__locality",
    "Industry code": "submission__site__industry_code",
    "Year": YEAR,
    "Period": "submission__year_label",
    "Substance code": "substance",
    "Substance": "name",
    "Emitted to": "medium",
    "Already included in": "part_of",
}
_QUALIFIERS = {"": "", "lower": "At least", "upper": "At most", "mixed": "Approximately"}


def _rows(totals: QuerySet[SubmittedTotal], program: Program) -> Iterator[list[Value]]:
    in_mass_unit = float_converter("kg", program.mass_unit)
    unit = program.mass_label
    rows = totals.annotate(**ENDS).values_list(*_COLUMNS.values(), "status", "bound", "kg", *ENDS)
    for *naming, status, bound, kg, least, most in rows.iterator():
        amount = None if kg is None else in_mass_unit(kg)
        yield [*naming, Status(status).label, _QUALIFIERS[bound], amount, unit, kg, least, most]


def totals_csv(pages: Pages) -> StreamingHttpResponse:
    """Stream every total, or those of the query's `year`, `facility`, and substance `code`."""
    query, chosen = pages.query, {}
    if query.get("year"):
        chosen["report__year"] = pages.year
    if facility := query.get("facility"):
        chosen["report__facility"] = id_or_404(facility)
    totals = pages.sums.totals(**chosen).order_by("submission", "pk")
    if code := query.get("code", "").replace("\0", ""):
        totals = totals.filter(substance=code)
    titles = [*_COLUMNS, "Status", "Qualifier", "Amount", "Unit", "Kilograms", "At least (kg)", "At most (kg)"]
    name = f"{pages.agency.slug}-emissions{f'-{pages.year}' if query.get('year') else ''}.csv"
    return csv_file(name, csv_chunks(titles, _rows(totals, pages.program)))
