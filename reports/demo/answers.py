"""Answering the checks as the demo's operators would."""

from datetime import datetime

from accounts.models import User
from factors.checks.gap_options import NO_FACTOR, GapAdviser, most_cautious, take_option
from factors.checks.gaps import GAP_CODES
from factors.checks.reasons import give_reasons
from inventory.drafts import edit_draft, replace_with, stored_form
from inventory.editing.draft import Draft
from inventory.models import Report

REASONS = {
    "no-estimate": NO_FACTOR,
    "default-efficiency-used": "The supplier's rating for this filter could not be found.",
}
# The mistyped versions are waved through, which gives the reviewer something to return.
OTHERWISE = "The figures are as our production records give them."


def answer_checks(report: Report, user: User, at: datetime | None = None) -> Report:
    """Accept the most cautious stand-ins, then give a reason for what is left."""
    draft = Draft(report)
    document, adviser = draft.document, GapAdviser(draft.document, draft.library, draft.program)
    for gap in (finding for finding in draft.inventory.blocking if finding.code in GAP_CODES):
        if option := most_cautious(adviser.options_for(gap.substance)):
            document = take_option(document, option)
    if document != draft.document:
        draft = Draft(edit_draft(report.pk, user, replace_with(stored_form(document)), at=at))
    answers = {finding: REASONS.get(finding.code, OTHERWISE) for finding in draft.inventory.blocking}
    return edit_draft(report.pk, user, replace_with(stored_form(give_reasons(draft.document, answers))), at=at)
