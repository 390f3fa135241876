from typing import NamedTuple

from django.conf import settings
from django.db import models

from factors.analysis.screening.concerns import KINDS, Concern
from inventory.models.report import STATUS_TONES

TONES = STATUS_TONES | {"withdrawn": "neutral", "repudiated": "error"}
CONCERN_TONES = {"limit": "error", "near": "neutral"}


class ConcernGroup(NamedTuple):
    kind: str
    label: str
    tone: str
    concerns: list[Concern]

    @property
    def others(self) -> int:
        return len(self.concerns) - 1


class Review(models.Model):
    """Where one submitted version stands with the agency. Only `reports.workflow` writes it."""

    class Status(models.TextChoices):
        SUBMITTED = "submitted"
        IN_REVIEW = "in_review", "In review"
        RETURNED = "returned"
        ACCEPTED = "accepted"
        WITHDRAWN = "withdrawn"
        REPUDIATED = "repudiated"

    UNDECIDED = (Status.SUBMITTED, Status.IN_REVIEW)

    submission = models.OneToOneField("reports.Submission", models.PROTECT, primary_key=True, related_name="review")
    status = models.CharField(max_length=20, choices=Status, default=Status.SUBMITTED)
    reviewer = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, blank=True, related_name="+")
    started_at = models.DateTimeField(null=True, blank=True)
    decided_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, blank=True, related_name="+")
    decided_by_name = models.CharField(max_length=254, blank=True, help_text="As it was at the time.")
    decided_at = models.DateTimeField(null=True, blank=True)
    reason = models.TextField(blank=True, help_text="Why it was returned. The operator reads this.")
    amendment = models.ForeignKey("reports.Amendment", models.PROTECT, null=True, blank=True, related_name="reviews")
    superseded = models.BooleanField(default=False, help_text="Another version has taken its place.")
    need = models.PositiveSmallIntegerField(default=0, help_text="The sum of the weights of its kinds of concern.")
    concerns = models.JSONField(default=list, blank=True, help_text="For the agency alone. The gravest is first.")
    # Copies, so that the queue is counted and ordered from this table's indexes alone.
    agency = models.ForeignKey("accounts.Agency", models.PROTECT, related_name="+", db_index=False)
    year = models.PositiveSmallIntegerField()
    submitted_at = models.DateTimeField()

    class Meta:
        indexes = [
            models.Index(fields=["agency", "status", "superseded", "decided_at"], name="queue_by_status"),
            models.Index(fields=["agency", "year"], name="queue_by_year"),
            models.Index(
                fields=["agency", "-need", "submitted_at", "submission"],
                condition=models.Q(status__in=["submitted", "in_review"]),
                name="queue_by_need",
            ),
        ]

    def __str__(self) -> str:
        return f"Review of submission {self.pk}: {self.status}"

    @property
    def is_undecided(self) -> bool:
        return self.status in self.UNDECIDED

    @property
    def tone(self) -> str:
        return TONES[self.status]

    @property
    def concern_groups(self) -> list[ConcernGroup]:
        by_kind: dict[str, list[Concern]] = {}
        for stored in self.concerns:
            by_kind.setdefault(stored["kind"], []).append(Concern(**stored))
        return [
            ConcernGroup(kind, KINDS[kind].label, CONCERN_TONES.get(kind, "warning"), found)
            for kind, found in by_kind.items()
        ]
