"""What a draft is compared with."""

from datetime import date

from factors import calculate
from factors.document import Document
from factors.programs import Program
from factors.results.prior_year import PriorYear
from inventory.editing.library import library_for
from inventory.models import FiledFigures, Report


def prior_year(report: Report, *, signed_only: bool = False) -> PriorYear | None:
    """Give the year before: its version in force, or else its draft if that can be calculated."""
    if not (earlier := report.previous()):
        return None
    if filed := FiledFigures.objects.filter(report=earlier).first():
        return PriorYear.model_validate(filed.content)
    if signed_only:
        return None
    document = earlier.read()
    inventory = calculate(document, library_for(earlier), earlier.program)
    return PriorYear.of(document, inventory, "draft") if inventory.lines and not inventory.input_errors else None


def latest_finished_year(document: Document, program: Program, today: date) -> int:
    return today.year if program.period_dates(today.year, document.period)[1] < today else today.year - 1
