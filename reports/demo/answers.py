"""Answering the checks as the demo's operators would."""

from datetime import datetime

from accounts.models import User
from factors.checks.gap_options import NO_FACTOR, GapAdviser, take_way
from factors.checks.gaps import GAP_CODES
from factors.checks.reasons import give_reasons
from inventory.drafts import edit_draft, replace_with, stored_form
from inventory.editing.draft import WorkingCopy
from inventory.models import Report

REASONS = {
    "no-estimate": NO_FACTOR,
    "default-efficiency-used": "The supplier's rating for this filter could not be found.",
}
# The mistyped versions are waved through, which gives the reviewer something to return.
OTHERWISE = "The figures are as our production records give them."


def answer_checks(report: Report, user: User, at: datetime | None = None) -> Report:
    """Take an upper bound where one fills a gap, then give a reason for what is left."""
    copy = WorkingCopy(report)
    document, adviser = copy.document, GapAdviser(copy.document, copy.library, copy.program)
    for gap in (finding for finding in copy.inventory.blocking if finding.code in GAP_CODES):
        for way in adviser.ways_forward(gap.substance):
            if way.kind == "upper-bound":
                document = take_way(document, way)
    if document != copy.document:
        copy = WorkingCopy(edit_draft(report.pk, user, replace_with(stored_form(document)), at=at))
    answers = {finding: REASONS.get(finding.code, OTHERWISE) for finding in copy.inventory.blocking}
    return edit_draft(report.pk, user, replace_with(stored_form(give_reasons(copy.document, answers))), at=at)
