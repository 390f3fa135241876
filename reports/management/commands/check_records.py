from typing import Any

from django.core.management.base import BaseCommand, CommandError

from reports.models import Submission
from reports.records.verification.stored import stored_problems


class Command(BaseCommand):
    help = "Check every stored submission, with its totals, attachments and PDF, against its seal."

    def handle(self, *args: Any, **options: Any) -> None:
        checked = altered = 0
        for submission in Submission.objects.order_by("pk").iterator():
            problems = stored_problems(submission)
            checked, altered = checked + 1, altered + bool(problems)
            for problem in problems:
                self.stdout.write(f"{submission}: {problem}")
        if altered:
            raise CommandError(f"Submissions checked: {checked:,}. Not as they were signed: {altered:,}.")
        self.stdout.write(f"Submissions checked: {checked:,}. All are as they were signed.")
