"""Starting a re-check, and following it."""

from dataclasses import dataclass
from functools import cached_property

from django.db import transaction
from django.db.models import QuerySet, Sum

from accounts.models import Agency, User
from factors.results.inventory import ENGINE_VERSION
from inventory import audit
from inventory.models.stored_factors import SiteFactor
from inventory.permissions import lock, require_administrator
from inventory.programs import program_named
from jobs.models import Job
from jobs.queue import enqueue, retry
from reports.models import Recheck, RecheckBatch, Submission
from reports.workflow.errors import RefusedError

BATCH_JOB = "recheck.batch"
BATCH_SIZE = 25
# So many batches are queued at once, and each queues its successor. Other bulk work never waits for a whole year.
LANES = 16


def versions_in_force(agency: Agency) -> QuerySet[Submission]:
    return Submission.objects.in_force().filter(review__agency=agency)


def years_to_recheck(agency: Agency) -> list[int]:
    """List the years whose accepted reports an earlier engine calculated, and that this one has not re-checked."""
    earlier = versions_in_force(agency).exclude(engine=ENGINE_VERSION)
    waiting = earlier.exclude(review__year__in=agency.rechecks.filter(engine=ENGINE_VERSION).values("year"))
    return list(waiting.order_by("-review__year").values_list("review__year", flat=True).distinct())


@dataclass
class Progress:
    recheck: Recheck

    @cached_property
    def checked(self) -> int:
        return int(self.recheck.batches.aggregate(checked=Sum("checked", default=0))["checked"])

    @cached_property
    def failed_jobs(self) -> list[Job]:
        unfinished = self.recheck.batches.filter(checked=0).values("job")
        return list(Job.objects.filter(pk__in=unfinished, status=Job.Status.FAILED))

    @property
    def is_finished(self) -> bool:
        return self.checked == self.recheck.total

    @property
    def is_running(self) -> bool:
        return not self.is_finished and not self.failed_jobs

    @cached_property
    def is_outdated(self) -> bool:
        """Say whether the agency has revised or approved a factor since it began, or the engine has changed."""
        if self.recheck.engine != ENGINE_VERSION:
            return True
        agency, since = self.recheck.agency, self.recheck.started_at
        approved = SiteFactor.objects.filter(facility__agency=agency, status=SiteFactor.Status.APPROVED)
        revised = agency.stored_sources.filter(created_at__gt=since, revision__gt=1)
        return revised.exists() or approved.filter(decided_at__gt=since, from_year__lte=self.recheck.year).exists()


@transaction.atomic
def start_recheck(agency: Agency, user: User, year: int) -> Recheck:
    """Re-check the versions now in force. If the same work is already under way, give that instead."""
    require_administrator(user, agency)
    lock(agency)
    latest = agency.rechecks.filter(year=year).first()
    if latest and (progress := Progress(latest)).is_running and not progress.is_outdated:
        return latest
    ids = list(versions_in_force(agency).filter(review__year=year).order_by("pk").values_list("pk", flat=True))
    label = program_named(agency.program).year_label(year)
    if not ids:
        raise RefusedError(f"No report for {label} has been accepted, so there is nothing to re-check.")
    recheck = Recheck.objects.create(agency=agency, year=year, total=len(ids), started_by_name=str(user))
    batches = RecheckBatch.objects.bulk_create(
        RecheckBatch(recheck=recheck, number=number, submission_ids=ids[first : first + BATCH_SIZE])
        for number, first in enumerate(range(0, len(ids), BATCH_SIZE))
    )
    for batch in batches[:LANES]:
        queue_batch(batch)
    audit.record(agency, user, "factors.rechecked", note=label)
    return recheck


def queue_batch(batch: RecheckBatch) -> None:
    batch.job = enqueue(BATCH_JOB, {"batch_id": batch.pk})
    batch.save(update_fields=["job"])


@transaction.atomic
def resume(recheck: Recheck, user: User) -> None:
    require_administrator(user, recheck.agency)
    for job in Progress(recheck).failed_jobs:
        retry(job)
