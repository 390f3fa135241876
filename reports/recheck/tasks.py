"""The work of a re-check: one batch of versions at a time, one record in memory at a time."""

import logging
from collections import Counter

from django.db import Error as DatabaseError
from django.db import transaction

from factors.analysis.revision import Move, moves_since
from factors.base.errors import InputError
from inventory.stored_factors.library import library_with
from jobs.models import Job
from jobs.registry import job
from reports.models import AffectedVersion, AlteredRecordError, RecheckBatch, Submission
from reports.recheck.running import BATCH_JOB, LANES, queue_batch

logger = logging.getLogger(__name__)

UNEXPECTED = "Something went wrong on our side. The site's log has the details."
NEW_OR_LOST = 100.0  # where a figure that appears or vanishes ranks among percentages


def _moves(submission: Submission) -> list[Move]:
    record, report = submission.read(), submission.report
    library = library_with(report.facility, record.document.source_keys, report.year)
    return moves_since(record.document, record.basis, record.inventory, library, report.program)


def _size(move: Move) -> float:
    if move.percent is not None:
        return float(abs(move.percent))
    return NEW_OR_LOST if move.before_value != move.after_value else 0


def _check(submission: Submission) -> AffectedVersion | None:
    try:
        moves = _moves(submission)
    except InputError as error:
        return AffectedVersion(problem=error.message)
    except AlteredRecordError as error:
        return AffectedVersion(problem=str(error))
    except (DatabaseError, OSError):
        raise  # it may pass, so the whole batch is tried again
    except Exception:
        logger.exception("Submission %d could not be re-checked.", submission.pk)
        return AffectedVersion(problem=UNEXPECTED)
    if not moves:
        return None
    return AffectedVersion(
        moves=[move.to_json() for move in moves],
        verdict_moved=any(move.kind == "verdict" for move in moves),
        largest_percent=max(map(_size, moves)),
    )


@job(BATCH_JOB, queue="bulk")
def check_batch(job: Job, batch_id: int) -> None:
    waiting = RecheckBatch.objects.filter(pk=batch_id, checked=0)
    if not (batch := waiting.first()):
        return
    versions = Submission.objects.select_related("record", "report__facility")
    affected, causes = [], Counter[str]()
    for pk in batch.submission_ids:
        if found := _check(versions.get(pk=pk)):
            found.recheck_id, found.submission_id = batch.recheck_id, pk
            affected.append(found)
            causes.update({cause for move in found.moves for cause in move["causes"]})
    with transaction.atomic():
        if waiting.update(checked=len(batch.submission_ids), causes=causes):  # or another run has saved it meanwhile
            AffectedVersion.objects.bulk_create(affected)
            for successor in RecheckBatch.objects.filter(recheck=batch.recheck_id, number=batch.number + LANES):
                queue_batch(successor)
