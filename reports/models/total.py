from django.db import models

from reports.models.frozen import FrozenModel, FrozenQuerySet


class SubmittedTotal(FrozenModel):
    """One substance's total, copied out of the record for sorting and summing. The record has the exact figure."""

    submission = models.ForeignKey("reports.Submission", models.PROTECT, related_name="totals")
    substance = models.CharField(max_length=100, db_index=True)
    name = models.TextField()
    medium = models.CharField(max_length=10)
    status = models.CharField(max_length=20, help_text="Whether there is a figure, and if not, why.")
    kg = models.FloatField(null=True, help_text="Null is not zero: see the status.")
    point_kg = models.FloatField(null=True)
    fugitive_kg = models.FloatField(null=True)
    at_least_kg = models.FloatField(null=True, help_text="Null if the first engine made it: see the bound.")
    at_most_kg = models.FloatField(null=True, help_text="Null where there is no ceiling.")
    bound = models.CharField(max_length=10, blank=True)
    part_of = models.CharField(max_length=100, blank=True, help_text="Another total that already includes this one.")
    reportable = models.BooleanField()

    objects = FrozenQuerySet.as_manager()

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["submission", "substance", "medium"], name="one_total_per_substance")
        ]

    def __str__(self) -> str:
        return f"{self.name} to {self.medium}"
