from django.db import models
from django.urls import reverse
from django.utils import timezone

from accounts.models import Agency
from inventory.models.report import current_engine


class Recheck(models.Model):
    """One recalculation of an agency's year, with the factors and rules of the day."""

    agency = models.ForeignKey(Agency, models.CASCADE, related_name="rechecks")
    year = models.PositiveSmallIntegerField()
    total = models.PositiveIntegerField(help_text="How many versions were in force when it began.")
    started_by_name = models.CharField(max_length=254, help_text="As it was at the time.")
    engine = models.CharField(max_length=20, default=current_engine)
    started_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return f"Re-check of {self.year}"

    def get_absolute_url(self) -> str:
        return reverse("reports:recheck", args=[self.agency_id, self.pk])


class RecheckBatch(models.Model):
    """One job's share of a re-check."""

    recheck = models.ForeignKey(Recheck, models.CASCADE, related_name="batches", db_index=False)
    number = models.PositiveIntegerField()
    submission_ids = models.JSONField()
    job = models.ForeignKey("jobs.Job", models.SET_NULL, null=True, related_name="+")
    checked = models.PositiveIntegerField(default=0, help_text="Zero until all its results are saved.")
    causes = models.JSONField(default=dict, help_text="How many reports each cause moved.")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["recheck", "number"], name="one_batch_per_number")]
        verbose_name_plural = "recheck batches"

    def __str__(self) -> str:
        return f"Batch {self.number} of re-check {self.recheck_id}"


class AffectedVersion(models.Model):
    """A version that would come out differently today, or that could not be recalculated."""

    recheck = models.ForeignKey(Recheck, models.CASCADE, related_name="affected", db_index=False)
    submission = models.ForeignKey("reports.Submission", models.PROTECT, related_name="+")
    problem = models.TextField(blank=True, help_text="Why it could not be recalculated.")
    moves = models.JSONField(default=list, help_text="Each is a factors.changes.revision.Move.")
    verdict_moved = models.BooleanField(default=False)
    largest_percent = models.FloatField(default=0, help_text="Only for ordering.")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["recheck", "submission"], name="affected_once")]

    def __str__(self) -> str:
        return f"Submission {self.submission_id} in re-check {self.recheck_id}"
